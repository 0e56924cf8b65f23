package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// A person's name is found by its frame, not by its tokens, since the tokenizer sees places, figures and verbs in it.
// This file finds the frames, and spelling.go judges what stands in one.

// nameSpan is a person's name, or a gloss on one, in bytes of the sentence.
type nameSpan struct {
	start, end int
	// gloss marks a reading or a description of the kanji, in which no word means itself.
	gloss bool
}

func (n *nameSpan) tags() [4]string {
	if n.gloss {
		return [4]string{"記号", "一般"}
	}
	return [4]string{"名詞", "固有名詞", "人名", "姓"}
}

// givenName is the first name of the turn, and the code point at which it ends.
type givenName struct {
	text string
	end  int
}

// call is how strongly the words around a place call for a name.
type call uint8

const (
	uncalled call = iota
	// possible is the place of a name or of anything else: Xです. It takes a family name with a given name.
	possible
	// likely takes any name that the dictionary lists: X様, or a correction.
	likely
	// asked takes whatever does not read as something else.
	asked
	// announced takes anything: Xと申します.
	announced
)

var englishOpening = regexp.MustCompile(`(?i)^(my name is|name:|i am|i'm|this is|it's) ?`)

// longestName bounds the characters of a name. One in Latin letters may be this long.
const longestName = 40

func (r *Reader) nameAt(start int) *nameSpan {
	if i := slices.IndexFunc(r.names, func(n nameSpan) bool { return n.start == start }); i >= 0 {
		return &r.names[i]
	}
	return nil
}

// addName makes a word of a name, spelled as it was typed.
func (r *Reader) addName(name *nameSpan, t *morph.Token) {
	if name.gloss {
		return
	}
	span := r.SpanOf(name.start, name.end)
	typed := morph.Normalize(string([]rune(r.input.Text)[span[0]:span[1]])).Normal
	r.Words = append(r.Words, Word{Start: t.Start, End: t.End, Lemma: strings.Join(strings.Fields(typed), " "), Last: t, Senses: r.only(r.Kinds.PersonalName), Guessed: true, Nominal: true})
	if r.given.text == "" {
		r.given = givenName{t.Surface, span[1]}
	}
}

// mostNames bounds the names that are sought in a sentence.
const mostNames = 8

// findNames lists the sentence's names and the glosses on them.
func (r *Reader) findNames() {
	if r.Prose || r.glossesEarlierName() {
		return
	}
	for i, next := 0, 0; i < len(r.tokens) && len(r.names) < mostNames; i++ {
		t := &r.tokens[i]
		start, lead := r.nameStart(i)
		if start < next || lead == uncalled || IsPunctuation(t) {
			continue
		}
		if end := r.nameEnd(start, lead); end > start {
			name := nameSpan{start, end, r.isReading(start, end)}
			r.names, next = append(r.names, name), end
			if gloss := r.glossAfter(r.Text[start:end], end); gloss.end > end {
				r.names, next = append(r.names, gloss), gloss.end
			}
		}
	}
}

// nameStart returns where a name may start at token i, and the call that the words before it make.
func (r *Reader) nameStart(i int) (int, call) {
	start := r.tokens[i].Start
	from, _ := r.wordsIn(start, start+1)
	if i == 0 && r.Text[0] < utf8.RuneSelf {
		if opening := englishOpening.FindString(r.Text); opening != "" {
			return len(opening), asked
		}
	}
	if from == 0 {
		return start, r.openingCall(start, 0)
	}
	before := &r.Words[from-1]
	gap := strings.Trim(r.Text[before.End:start], " 、,:「【】=")
	switch sense := before.Senses[0]; {
	case sense != r.Kinds.Name && sense != r.Kinds.Pronunciation, !r.Guest:
	case from > 1 && r.Hierarchy.IsA(r.Words[from-2].Senses[0], r.Kinds.Place) && r.Text[r.Words[from-2].End:before.Start] == "の":
		return start, uncalled // 宿の名前は
	case gap == "" && strings.HasPrefix(r.Text[start:], "は") && start == before.End:
		return start + len("は"), asked // the tokenizer may join は to a name in kana
	case start == before.End && isHiragana([]rune(r.tokens[i].Surface)[0]):
		return start, uncalled // a particle
	case slices.Contains([]string{"", "は", "を", "が", "も", "だけ", "ですが"}, gap):
		return start, asked
	}
	if strings.HasSuffix(gap, "じゃなくて") || strings.HasSuffix(gap, "はなくて") || strings.HasSuffix(gap, "なく") {
		if len(r.names) > 0 || before.Senses[0] == r.Kinds.PersonalName {
			return start, asked
		}
	}
	return start, r.openingCall(start, from)
}

// openingCall is the call at a byte that has some words before it. It is that of the dialog if those say nothing themselves.
func (r *Reader) openingCall(start, wordsBefore int) call {
	const mostFillers = 6
	lead := r.answerCall()
	if wordsBefore > mostFillers || slices.ContainsFunc(r.Words[:wordsBefore], r.saysSomething) || len(r.names) > 0 {
		lead = possible
	}
	if start == 0 {
		return lead
	}
	i := r.tokenAt(start - 1)
	switch t := &r.tokens[i]; {
	case IsPunctuation(t) && t.Surface != "・" && t.Surface != "'" && t.Surface != "-":
		return lead
	case wordsBefore > 0 && r.Words[wordsBefore-1].End == start && !r.saysSomething(r.Words[wordsBefore-1]):
		return lead
	case t.POS[0] == "助詞" && wordsBefore > 0 && r.Words[wordsBefore-1].Senses[0] == r.Kinds.Self:
		return lead
	case t.POS[0] == "助詞", t.POS[0] == "助動詞", t.POS[0] == "感動詞", t.POS[0] == "フィラー", t.POS[0] == "接続詞":
		if wordsBefore == 0 && t.POS[0] != "助詞" {
			return lead
		}
		return possible
	}
	return uncalled
}

// saysSomething is false of what may come before an answer: はい, 私, a phone number or a code.
func (r *Reader) saysSomething(w Word) bool {
	digits := w.Figure != nil && w.Figure.Quantity != nil && w.Figure.Quantity.Unit == "digits"
	return r.Traits[w.Senses[0]].Role != discourse.Marker && w.Senses[0] != r.Kinds.Self && !digits && codeAt(w.Lemma, 0) == ""
}

// answerCall is the call that the dialog makes: a name has been asked for, or was just said and may be corrected.
func (r *Reader) answerCall() call {
	switch prompt := r.memory.Prompt(); {
	case !r.Guest || prompt == nil || r.namedEarlier():
	case slices.Contains(r.Asked, r.Kinds.Name), slices.Contains(r.Asked, r.Kinds.Pronunciation):
		return asked
	case slices.ContainsFunc(prompt.Sentences, r.checksName):
		return likely
	}
	return possible
}

// checksName reports whether a sentence reads back a name and nothing else: 菊地様ですね.
func (r *Reader) checksName(s *discourse.Sentence) bool {
	named := false
	for i := range s.Mentions {
		switch m := &s.Mentions[i]; {
		case m.Concept == r.Kinds.PersonalName:
			named = true
		case m.Value.Asked || m.Role == discourse.Content && r.Hierarchy.IsA(m.Concept, r.Kinds.Place):
			return false
		}
	}
	return named && s.Asks
}

// namedEarlier reports whether an earlier sentence of the turn gave a name.
func (r *Reader) namedEarlier() bool { return r.given.text != "" && r.given.end <= r.Span[0] }

// nameEnd returns the end of the longest name that starts at a byte, or the byte itself.
func (r *Reader) nameEnd(start int, lead call) int {
	best := start
	for end, length := start, 0; end < len(r.Text) && length < longestName; length++ {
		c, size := utf8.DecodeRuneInString(r.Text[end:])
		if !isNameCharacter(c) {
			break
		}
		end += size
		own, closes := endingOf(r.Text[end:])
		if own == possible && lead == possible && !HasAnyPrefix(r.Text[end:], "です", "でござ", "じゃなく", "ではなく") {
			own = uncalled
		}
		// A courtesy or a copula after a whole name is no part of it, though 山田ひで ends as 山田で does.
		if own != uncalled && r.isName(start, end, max(own, lead)) && (best == start || !r.endsName(start, best, end)) {
			best = end
		}
		if closes {
			break
		}
	}
	return best
}

// endsName reports whether the bytes from a name's end to a longer one's are only an ending.
func (r *Reader) endsName(start, end, longer int) bool {
	tail := strings.TrimSpace(r.Text[end:longer])
	return (slices.Contains(shortEndings, tail) || HasAnyPrefix(tail, "様", "さま", "さん")) && r.listing(r.Text[start:longer]) == unlisted
}

func isNameCharacter(c rune) bool {
	return unicode.IsLetter(c) || strings.ContainsRune(" ・'-.=〆", c)
}
