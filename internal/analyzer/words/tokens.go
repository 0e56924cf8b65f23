package words

import (
	"fmt"
	"regexp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// NewTokenizer returns a tokenizer that knows the pack's words. It waits for the dictionary to load.
func NewTokenizer(d *domain.Domain) (*morph.Tokenizer, error) {
	t, err := morph.NewTokenizer(nouns(d))
	if err != nil {
		return nil, fmt.Errorf("adding the words of pack %s to the tokenizer: %w", d.Pack.Name(), err)
	}
	return t, nil
}

// nouns lists the pack's words for things. Those for events and qualities may inflect, and so stay the tokenizer's own.
func nouns(d *domain.Domain) (words []string) {
	for id := range d.Traits {
		if t := &d.Traits[id]; t.Role == discourse.Content && t.Category == domain.EntityWord && !d.Hierarchy.IsA(t.Term.Concept, d.Kinds.Position) {
			words = append(words, d.Hierarchy.Words(concepts.ID(id))...)
		}
	}
	return slices.DeleteFunc(words, cutsLongerWords)
}

// cutsLongerWords reports whether a word ends in の and one character, which may only begin the
// text's next word: 上の階 in 上の階級. The lexicon still finds such a word across tokens.
func cutsLongerWords(word string) bool {
	_, size := utf8.DecodeLastRuneInString(word)
	return strings.HasSuffix(word[:len(word)-size], "の")
}

// tokenize returns the sentence's tokens, corrected where the dictionary, whose costs come from newspapers, misreads chat.
func (r *Reader) tokenize() []morph.Token {
	tokens := r.recut(r.tokensFrom(0))
	for i := 0; i < len(tokens); i++ {
		t := &tokens[i]
		switch code := codeAt(r.Text, t.Start); {
		case r.nameAt(t.Start) != nil:
		case code != "":
			end := i
			for end < len(tokens) && tokens[end].Start < t.Start+len(code) {
				end++
			}
			*t = morph.Token{Surface: r.Text[t.Start:tokens[end-1].End], Lemma: code, POS: [4]string{"名詞", "一般"}, Start: t.Start, End: tokens[end-1].End, Unknown: true}
			tokens = slices.Delete(tokens, i+1, end)
		// それで and そこで join sentences, but before a verdict they are a pronoun and its particle.
		case t.POS[0] == "接続詞" && (t.Surface == "それで" || t.Surface == "そこで") && r.verdictFollows(tokens[i+1:]):
			cut := t.End - len("で")
			particle := morph.Token{Surface: "で", Lemma: "で", POS: [4]string{"助詞", "格助詞", "一般"}, Start: cut, End: t.End}
			t.Surface, t.End, t.POS = r.Text[t.Start:cut], cut, [4]string{"名詞", "代名詞", "一般"}
			t.Lemma = t.Surface
			tokens = slices.Insert(tokens, i+1, particle)
		default:
			r.correctHomograph(t)
		}
	}
	if r.Prose {
		return r.joinExpanded(tokens)
	}
	return tokens
}

// tokensFrom tokenises the text from a byte on, with each name as one token.
func (r *Reader) tokensFrom(start int) []morph.Token {
	var nouns [][2]int
	for _, name := range r.names {
		if name.start >= start {
			nouns = append(nouns, [2]int{name.start - start, name.end - start})
		}
	}
	tokens := r.Tokenizer.TokenizeAround(r.Text[start:], nouns)
	for i := range tokens {
		t := &tokens[i]
		t.Start, t.End = t.Start+start, t.End+start
		if name := r.nameAt(t.Start); name != nil {
			t.POS = name.tags()
		}
	}
	return tokens
}

// tokenAt returns the index of the token that holds a byte.
func (r *Reader) tokenAt(at int) int {
	return sort.Search(len(r.tokens), func(i int) bool { return r.tokens[i].End > at })
}

// mostCuts bounds how often the rest of a sentence is tokenised afresh.
const mostCuts = 8

// recut undoes a topic's は running into the next word: 夕食はなし as 話, 朝食はいらない as 入らない. No such word
// follows a noun with no particle between, so the text is cut after は and the rest read afresh.
func (r *Reader) recut(tokens []morph.Token) []morph.Token {
	for i, cuts := 1, 0; i < len(tokens) && cuts < mostCuts; i++ {
		t, before := tokens[i], &tokens[i-1]
		switch {
		case swallowsTopic(&t) && r.nameAt(t.Start) == nil && (before.POS[0] == "名詞" || before.POS[1] == "副助詞" || before.POS[1] == "並立助詞") && !isSymbols(before.Surface):
			tokens[i] = morph.Token{Surface: "は", Lemma: "は", POS: [4]string{"助詞", "係助詞"}, Start: t.Start, End: t.Start + len("は")}
		// The same befalls the end of じゃあ: じゃあやめます as 殺めます.
		case before.Surface == "じゃ" && strings.HasPrefix(t.Surface, "あや"):
			i--
			tokens[i] = morph.Token{Surface: "じゃあ", Lemma: "じゃあ", POS: [4]string{"接続詞"}, Start: before.Start, End: t.Start + len("あ")}
		default:
			continue
		}
		tokens, cuts = append(tokens[:i+1], r.tokensFrom(tokens[i].End)...), cuts+1
	}
	return tokens
}

// correctHomograph gives a token that is cut right, but taken for another word, its true lemma and tags.
func (r *Reader) correctHomograph(t *morph.Token) {
	switch rest := r.Text[t.End:]; {
	// In 朝食あり夕食なし, あり ends its clause; it is not the classical form that modifies a noun.
	case t.Lemma == "あり" && t.POS[0] == "動詞" && !r.Prose:
		t.Lemma, t.Conjugation, t.Form = "ある", "五段・ラ行", "連用形"
	// つけなくて is the verb, though the dictionary also has the noun.
	case t.Surface == "つけ" && t.POS[0] == "名詞" && HasAnyPrefix(rest, "な", "て", "ず", "ま"):
		t.Lemma, t.POS, t.Conjugation, t.Form = "つける", [4]string{"動詞", "自立"}, "一段", "連用形"
	// いい is the stem of 言う only before ます or たい.
	case t.Surface == "いい" && t.POS[0] == "動詞" && !HasAnyPrefix(rest, "ま", "た", "なが", "にく", "やす"):
		t.Lemma, t.POS, t.Conjugation, t.Form = "いい", [4]string{"形容詞", "自立"}, "形容詞・イイ", "基本形"
	// 行った is "went" unless it has an object.
	case t.Surface == "行っ" && t.Lemma == "行う" && !r.Prose && !strings.HasSuffix(r.Text[:t.Start], "を"):
		t.Lemma = "行く"
	}
}

// joinExpanded makes one token of those that share a character as it was typed, as the three dots of … do,
// so that the tokens of prose join to its text. The token is tagged as the last word among them.
func (r *Reader) joinExpanded(tokens []morph.Token) []morph.Token {
	joined, typedEnd := tokens[:0], 0
	for _, t := range tokens {
		span := r.SpanOf(t.Start, t.End)
		if span[0] < typedEnd && typedEnd <= span[1] && len(joined) > 0 {
			before := joined[len(joined)-1]
			joined = joined[:len(joined)-1]
			start, end := before.Start, t.End
			if IsPunctuation(&t) && !IsPunctuation(&before) {
				t = before
			}
			t.Start, t.End, t.Surface = start, end, r.Text[start:end]
			if t.Conjugation == "" {
				t.Lemma = t.Surface
			}
		}
		joined, typedEnd = append(joined, t), span[1]
	}
	return joined
}

// verdictFollows reports whether the tokens are none, a stop, or start with a light word or an action to take.
func (r *Reader) verdictFollows(tokens []morph.Token) bool {
	if len(tokens) == 0 || len(tokens) == 1 && IsPunctuation(&tokens[0]) {
		return true
	}
	senses, _ := r.Pack.Senses(tokens[0].Lemma)
	return senses != nil && (r.Traits[senses[0]].Role == discourse.Light || tokens[0].POS[1] == "サ変接続" && len(tokens) <= 5)
}

// address matches a URL or an e-mail address.
var address = regexp.MustCompile(`^((https?://|www\.)[\w\-./?%&=#:+@〜]*[\w/=]|[\w.+\-]{1,64}@[\w\-]+(\.[\w\-]+)+|[a-z][a-z\d\-.]{1,64}\.(com|jp|net|org)(/[\w\-./?%&=#]*)?)`)

// codeAt returns the code that starts at a byte: an address, or a long run of ASCII letters and digits
// that holds both, such as a reservation number. No word or figure inside one means anything.
func codeAt(text string, start int) string {
	const shortest = 8
	if start < len(text) && text[start] < utf8.RuneSelf && strings.ContainsAny(text[start:min(len(text), start+64)], ".:") {
		if found := address.FindString(text[start:]); found != "" {
			return found
		}
	}
	letters, digits := 0, 0
	for _, c := range []byte(text[start:min(len(text), start+64)]) {
		if '0' <= c && c <= '9' {
			digits++
		} else if 'a' <= c|0x20 && c|0x20 <= 'z' {
			letters++
		} else {
			break
		}
	}
	// Ten capitals in a row are a code even if chance has left the digits out.
	code := text[start : start+letters+digits]
	if len(code) < shortest || letters == 0 || digits == 0 && (len(code) < shortest+2 || strings.ToUpper(code) != code) {
		return ""
	}
	return code
}

func swallowsTopic(t *morph.Token) bool {
	if !strings.HasPrefix(t.Surface, "は") || t.Surface == "は" {
		return false
	}
	switch t.Lemma {
	case "はなし", "はなす", "はなつ", "はいる", "はい", "はく", "はう", "はな", "はなる", "はかない", "はやる", "はや":
		return true
	}
	return false
}

// IsPunctuation reports whether a token is a mark or an emoji rather than a word.
func IsPunctuation(t *morph.Token) bool {
	return t.POS[0] == "記号" && t.POS[1] != "アルファベット" || t.Unknown && isSymbols(t.Surface)
}

// Inflects reports whether a token is a verb or an adjective.
func Inflects(t *morph.Token) bool { return t.POS[0] == "動詞" || t.POS[0] == "形容詞" }

// HasAnyPrefix reports whether a text starts with any of the prefixes.
func HasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if len(s) >= len(prefix) && s[:len(prefix)] == prefix {
			return true
		}
	}
	return false
}
