package roles

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// word is a mention among its neighbours. Arcs in chat are often wrong, so this stage
// reads the order of words as well as the tree. The tests and walks take a nil word.
type word struct {
	*discourse.Mention
	stage    *Stage
	sentence *discourse.Sentence
	index    int
	// previous and next stay within the sentence.
	previous, next, governor *word
	kind                     plan.Kind
	label                    Label
	// inquiry marks a word in a question about a fact: 朝食は何時からですか.
	inquiry bool
	// owner is the people that a head count counts, and detail what gives people their age.
	// Both are spoken for, and so have no role of their own.
	owner, detail *word
	spokenFor     bool
}

// nearby bounds every walk along a sentence or up its tree.
const nearby = 8

func setTails(turn *discourse.Turn, text string) {
	offsets := make([]int32, 0, len(text)/3+1)
	for at := range text {
		offsets = append(offsets, int32(at))
	}
	offsets = append(offsets, int32(len(text)))
	for _, s := range turn.Sentences {
		end := s.Span[1]
		for i := len(s.Mentions) - 1; i >= 0; i-- {
			if m := &s.Mentions[i]; m.From == nil {
				m.Tail, end = text[offsets[m.Span[1]]:offsets[max(end, m.Span[1])]], m.Span[0]
			}
		}
	}
}

func (s *Stage) wordsOf(sentence *discourse.Sentence, into []*word) []*word {
	words := make([]word, len(sentence.Mentions))
	for i := range words {
		w := &words[i]
		w.Mention, w.stage, w.sentence, w.index = &sentence.Mentions[i], s, sentence, i
		if w.Governor != discourse.Nowhere {
			w.governor = &words[w.Governor]
		}
		if i > 0 && words[i-1].carried() == w.carried() {
			w.previous, words[i-1].next = &words[i-1], w
		}
		into = append(into, w)
	}
	return into
}

// mostAsked bounds the words of the prompt that are read.
const mostAsked = 40

// listen lays out the words of the turn, and of what it was asked.
func (r *Reading) listen() {
	for i := 0; r.Prompt != nil && i < len(r.Prompt.Sentences); i++ {
		if s := r.Prompt.Sentences[i]; s.Asks || hangs(s) {
			r.asked = r.wordsOf(s, r.asked)
		}
	}
	r.asked = r.asked[max(0, len(r.asked)-mostAsked):]
	r.takeSuggestion()
	for _, s := range r.Turn.Sentences {
		r.words = r.wordsOf(s, r.words)
	}
}

// hangs reports whether a sentence breaks off at a topic or an object, and so asks for it: ご予算は。お名前を。
func hangs(s *discourse.Sentence) bool {
	n := len(s.Mentions)
	return n > 0 && (s.Mentions[n-1].Particle == "は" || s.Mentions[n-1].Particle == "を")
}

// asks reports whether the other speaker has just asked about something of one of the kinds.
func (r *Reading) asks(kinds ...concepts.ID) bool {
	return slices.ContainsFunc(r.asked, func(w *word) bool { return w.is(kinds...) || w.Value.Asked && r.Is(w.Attribute, kinds...) })
}

// origin returns the word of the question that the guest has taken over, or nil.
func (r *Reading) origin(carried *word) *word {
	if at := slices.IndexFunc(r.asked, func(w *word) bool { return w.Span == carried.From.Span }); at >= 0 {
		return r.asked[at]
	}
	return nil
}

func (w *word) value() plan.Value {
	return plan.Value{Value: &w.Value, ID: w.Concept, Attribute: w.Attribute, Of: w.describes()}
}

// describes returns the flag's thing that a neighbour has narrowed to something else: the 朝食 of 朝食は部屋で.
func (w *word) describes() concepts.ID {
	plain := w.Plain.Concept
	if plain != w.Concept && slices.ContainsFunc(w.stage.Flags, func(f plan.Flag) bool { return w.stage.Is(plain, f.Concept) && !w.is(f.Concept) }) {
		return plain
	}
	return concepts.None
}

func (w *word) carried() bool { return w.From != nil }

// agreed reports whether the guest takes a word over. One that a pronoun only refers to is not thereby agreed to.
func (w *word) agreed() bool { return w.carried() && (w.Requested || w.Mention.Carried()) }

// bears reports whether a word has a role that the state acts on.
func (w *word) bears() bool { return w != nil && w.Use != "" && w.Use != semrep.Incidental }

// is reports whether the word is of any of the kinds.
func (w *word) is(kinds ...concepts.ID) bool { return w != nil && w.stage.Is(w.Concept, kinds...) }

// marked reports whether one of the particles follows the word.
func (w *word) marked(particles ...string) bool {
	return w != nil && slices.Contains(particles, w.Particle)
}

// tail returns the text up to the next word, normalised.
func (w *word) tail() string {
	if w == nil {
		return ""
	}
	return norm.NFKC.String(w.Tail)
}

func (w *word) tailHas(parts ...string) bool {
	tail := w.tail()
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(tail, part) })
}

// joins reports whether the next word is in the same phrase.
func (w *word) joins() bool { return w != nil && w.next != nil && w.next.Phrase == w.Phrase }

// listedWith reports whether the word is coordinated with a later one.
func (w *word) listedWith(later *word) bool { return w != nil && w.Conjunct == later.index }

func (w *word) walk(step func(*word) *word, test func(*word) bool) *word {
	for n := 0; w != nil && n < nearby; n++ {
		if w = step(w); w != nil && test(w) {
			return w
		}
	}
	return nil
}

// leftward, rightward and upward return the nearest word that passes a test.
func (w *word) leftward(test func(*word) bool) *word {
	return w.walk(func(w *word) *word { return w.previous }, test)
}

func (w *word) rightward(test func(*word) bool) *word {
	return w.walk(func(w *word) *word { return w.next }, test)
}

func (w *word) upward(test func(*word) bool) *word {
	return w.walk(func(w *word) *word { return w.governor }, test)
}

func isContent(w *word) bool { return w.Role == discourse.Content }

// before, after and head return the nearest content word, reading through light ones.
func (w *word) before() *word { return w.leftward(isContent) }
func (w *word) after() *word  { return w.rightward(isContent) }
func (w *word) head() *word   { return w.upward(isContent) }

func (w *word) under(kinds ...concepts.ID) bool {
	return w.upward(func(o *word) bool { return o.is(kinds...) }) != nil
}

func (w *word) follows(kinds ...concepts.ID) bool {
	return w.leftward(func(o *word) bool { return o.is(kinds...) }) != nil
}

// topic returns the nearest word to the left that は or が sets up as what is spoken of.
func (w *word) topic() *word {
	return w.leftward(func(o *word) bool { return isContent(o) && o.marked("は", "が", "って") })
}

func (w *word) ref() *semrep.Ref {
	return &semrep.Ref{Value: w.Value.String(), Negated: w.Negated, Span: w.Span}
}
