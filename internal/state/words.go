package state

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// word is a mention among its neighbours. Arcs in chat are often wrong, so the tracker
// reads the order of words as well as the tree. Every method takes a nil word.
type word struct {
	*discourse.Mention
	h        *concepts.Hierarchy
	sentence *discourse.Sentence
	index    int
	// previous and next stay within the sentence.
	previous, next, governor *word
	// inquiry marks a word in a question about a fact: 朝食は何時からですか. It replaces nothing.
	inquiry bool
	// held marks a word that is a slot's business, and so no wish.
	held bool
}

// nearby bounds every walk along a sentence or up its tree.
const nearby = 8

func (w *word) carried() bool { return w.From != nil }

// is reports whether the word is of any of the kinds.
func (w *word) is(kinds ...concepts.ID) bool {
	return w != nil && isAny(w.h, w.Concept, kinds)
}

func isAny(h *concepts.Hierarchy, id concepts.ID, kinds []concepts.ID) bool {
	return slices.ContainsFunc(kinds, func(kind concepts.ID) bool { return h.IsA(id, kind) })
}

// marked reports whether one of the particles follows the word.
func (w *word) marked(particles ...string) bool {
	return w != nil && slices.Contains(particles, w.Particle)
}

// joins reports whether the next word is in the same phrase.
func (w *word) joins() bool { return w != nil && w.next != nil && w.next.Phrase == w.Phrase }

// abuts reports whether no more than a particle or two stands between a word and a later one.
func (w *word) abuts(later *word) bool { return later.Span[0]-w.Span[1] <= 3 || w.carried() }

// meant reports whether the word gives a value, for or against, for the occasion at hand.
func (w *word) meant() bool {
	return w.Role == discourse.Content && !w.Value.Asked && w.Mood != semrep.Past
}

// affirmed reports whether the word gives a value that is to hold.
func (w *word) affirmed() bool { return w.meant() && !w.Negated && w.Stance != semrep.NoPreference }

// head returns the nearest content word above, reading through light words.
func (w *word) head() *word {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.governor; w != nil && w.Role == discourse.Content {
			return w
		}
	}
	return nil
}

// under reports whether a word of one of the kinds stands above this one.
func (w *word) under(kinds ...concepts.ID) bool {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.governor; w.is(kinds...) {
			return true
		}
	}
	return false
}

// before returns the nearest content word to the left, and after that to the right.
func (w *word) before() *word {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.previous; w != nil && w.Role == discourse.Content {
			return w
		}
	}
	return nil
}

func (w *word) after() *word {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.next; w != nil && w.Role == discourse.Content {
			return w
		}
	}
	return nil
}

// follows reports whether a word of one of the kinds stands shortly before this one.
func (w *word) follows(kinds ...concepts.ID) bool {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.previous; w.is(kinds...) {
			return true
		}
	}
	return false
}

// topic returns the nearest word to the left that は or が sets up as what is spoken of.
func (w *word) topic() *word {
	for n := 0; w != nil && n < nearby; n++ {
		if w = w.previous; w.marked("は", "が", "って") && w.Role == discourse.Content {
			return w
		}
	}
	return nil
}

// supersedes reports whether a figure takes the place of one just refused: the 4日 of 3日じゃなくて4日.
func (w *word) supersedes() bool {
	old := w.previous
	return old != nil && old.Negated && !w.Negated && old.Concept == w.Concept && (w.Value.Date != nil || w.Value.Quantity != nil || w.Value.Clock != nil || w.Word != "")
}

// secondOption reports whether a word is only an alternative to the one before it: 群馬か栃木, 1泊もしくは2泊.
func (w *word) secondOption() bool {
	first := w.previous
	return first != nil && !first.Negated && first.Conjunct == w.index && (first.Alternative || first.Concept == w.Concept && first.Value.Quantity != nil)
}

// supposed reports whether a word tells of what only may happen: 1人増えるかもしれません, 1人増えた場合.
func (w *word) supposed() bool {
	return !w.Wished && (w.Mood == semrep.Condition || slices.Contains(w.sentence.Lemmas, "かも"))
}

// around returns the lemmas before and after a word that is one token and does not inflect.
func (w *word) around() (before, after []string) {
	lemmas := w.sentence.Lemmas
	at := slices.Index(lemmas[:min(len(lemmas), 16*nearby)], w.Surface)
	if at < 0 || w.carried() {
		return nil, nil
	}
	return lemmas[:at], lemmas[at+1:]
}

// separator returns the token before a noun.
func (w *word) separator() string {
	if before, _ := w.around(); len(before) > 0 {
		return before[len(before)-1]
	}
	return ""
}

func (w *word) bracketed() bool { return w.separator() == "(" }

// conceded reports whether a noun is only allowed as well: 奈良でもいい.
func (w *word) conceded() bool {
	_, after := w.around()
	return w.Stance == semrep.Acceptable && (w.marked("でも") || len(after) > 1 && after[0] != "が" && after[1] == "も")
}

// simile reports whether a noun is only what something is like: ハワイのような宿, 日曜日みたいなもの.
func (w *word) simile() bool {
	_, after := w.around()
	if len(after) > 1 && after[0] == "の" {
		after = after[1:]
	}
	return len(after) > 0 && slices.Contains([]string{"よう", "みたい", "っぽい", "風"}, after[0])
}

// pastTense reports whether a verb is in the た form, which the analyzer takes for the past only beside a word of time.
func (w *word) pastTense() bool {
	if w == nil {
		return false
	}
	lemmas := w.sentence.Lemmas
	at := slices.Index(lemmas[:min(len(lemmas), 16*nearby)], w.Value.Text)
	if at < 0 {
		return false
	}
	for _, lemma := range lemmas[at+1:] {
		if !slices.Contains([]string{"する", "ます", "て", "くる"}, lemma) {
			return lemma == "た"
		}
	}
	return false
}

// mostCounted is the largest count that is believed.
const mostCounted = 999

// amount returns the whole number that a word gives, or for a range its lower end.
func (w *word) amount() (int, bool) {
	if w == nil {
		return 0, false
	}
	q := w.Value.Quantity
	if q == nil || q.Ordinal || w.Value.Asked || q.Amount > mostCounted || q.Amount < -mostCounted {
		return 0, false
	}
	return int(q.Amount), q.Amount == float64(int(q.Amount))
}
