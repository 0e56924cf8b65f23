package agent

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/semrep"
)

// terms tests names of concepts against the script's tables.
type terms struct {
	*script
	hierarchy *concepts.Hierarchy
}

func (t terms) isAny(name string, kinds []string) bool {
	id := t.hierarchy.Find(name)
	return id != concepts.None && slices.ContainsFunc(kinds, func(kind string) bool { return t.hierarchy.IsA(id, t.hierarchy.Find(kind)) })
}

func (t terms) is(name, cue string) bool { return t.isAny(name, t.cues[cue]) }

// mentions reports whether any side of a pair is one of the kinds.
func (t terms) mentions(p semrep.Pair, kinds []string) bool {
	return t.isAny(p.Subject, kinds) || t.isAny(p.Attribute, kinds) || !p.Value.Guessed && t.isAny(p.Value.Concept, kinds)
}

// word returns a concept's usual word.
func (t terms) word(name string) string {
	if words := t.hierarchy.Words(t.hierarchy.Find(name)); len(words) > 0 {
		return words[0]
	}
	return ""
}

// heard is the meaning of a guest's turn, without its text.
type heard struct {
	terms
	// pairs are those that the turn expresses itself, and borrowed those that it takes from earlier turns.
	pairs, borrowed, rivals []semrep.Pair
	answer                  string
	// asks is set if some sentence is a question.
	asks bool
}

func newHeard(t terms, turn dialog.Turn, pending question) heard {
	h := heard{terms: t, rivals: turn.Rivals}
	// Only a yes-or-no question has a yes or a no.
	if awaited[pending] == AsksConfirm || pending == askOnlyChoice {
		h.answer = turn.Answer
	}
	for _, p := range turn.Pairs {
		if p.From == nil {
			h.pairs = append(h.pairs, p)
		} else {
			h.borrowed = append(h.borrowed, p)
		}
	}
	// An attribute with no value is asked for in 料金は, but only pointed at in 日付が違います.
	h.asks = h.any(func(p semrep.Pair) bool { return p.Mood == semrep.Question }) ||
		h.any(h.wantsTold) && !h.says("dissent") && !h.says("change") && pending != askCorrection ||
		slices.ContainsFunc(turn.Acts, func(a dialog.Act) bool { return a.Act == "question" })
	return h
}

func isQuestion(p semrep.Pair) bool { return p.Mood == semrep.Question || p.Value.Asked }

// wantsTold reports an open value that is not the guest's own to give.
func (h heard) wantsTold(p semrep.Pair) bool {
	return p.Value.Asked && !slices.ContainsFunc([]string{"name", "phone", "nights", "party"}, func(part string) bool { return h.isAny(p.Attribute, h.parts[part]) })
}

func (h heard) any(test func(semrep.Pair) bool) bool { return slices.ContainsFunc(h.pairs, test) }

func (h heard) valueIs(p semrep.Pair, cue string) bool {
	return !p.Value.Guessed && h.is(p.Value.Concept, cue)
}

// says reports whether the turn affirms a cue.
func (h heard) says(cue string) bool {
	return !h.denies(cue) && h.any(func(p semrep.Pair) bool { return !p.Negated && h.mentions(p, h.cues[cue]) })
}

// denies reports whether the turn negates a cue: 予約しないで.
func (h heard) denies(cue string) bool {
	return h.any(func(p semrep.Pair) bool { return p.Negated && h.valueIs(p, cue) })
}

// accepts reports whether the turn puts up with a cue: 高くてもいい.
func (h heard) accepts(cue string) bool {
	return h.any(func(p semrep.Pair) bool { return !p.Negated && p.Stance == semrep.Acceptable && h.valueIs(p, cue) })
}

// recallsBooking reports whether the turn speaks of a reservation made before: さっきの予約, 先日予約した.
func (h heard) recallsBooking() bool {
	return (h.says("back") || h.says("formerly")) && h.says("reserve")
}

// wonders reports whether a cue stands in a question or a condition: キャンセルしたらどうなりますか.
func (h heard) wonders(cue string) bool {
	return h.any(func(p semrep.Pair) bool {
		return (p.Mood == semrep.Question || p.Mood == semrep.Condition) && h.mentions(p, h.cues[cue])
	})
}

// about reports whether the turn speaks of a part of a booking.
func (h heard) about(part string) bool {
	return h.any(func(p semrep.Pair) bool { return h.mentions(p, h.parts[part]) })
}

// gives reports whether the turn has a value for a part of a booking.
func (h heard) gives(part string) bool {
	return h.any(func(p semrep.Pair) bool { return h.givesIn(p, part) })
}

func (h heard) givesIn(p semrep.Pair, part string) bool {
	return h.isAny(p.Attribute, h.parts[part]) && !p.Value.Asked && !p.Negated && p.Stance != semrep.NoPreference
}

// asksAbout reports whether the turn asks for the value of a part of a booking.
func (h heard) asksAbout(part string) bool {
	return h.any(func(p semrep.Pair) bool { return p.Value.Asked && h.isAny(p.Attribute, h.parts[part]) })
}

// givesRange reports a count that is left open: 2、3泊.
func (h heard) givesRange(part string) bool {
	return h.any(func(p semrep.Pair) bool {
		return h.givesIn(p, part) && p.Value.Quantity != nil && p.Value.Quantity.UpTo > p.Value.Quantity.Amount
	})
}

func (h heard) indifferent() bool {
	return h.says("you_choose") || h.says("not_yet") || h.denies("decide") || h.any(func(p semrep.Pair) bool {
		return p.Stance == semrep.NoPreference || p.Stance == semrep.Acceptable && (p.Value.Guessed || p.Value.Concept == "" || p.Value.Asked)
	})
}

func (h heard) refuses() bool {
	return h.says("dissent") || h.answer == "no" && !h.says("assent") && !h.denies("objection")
}

// clearYes reports a yes that asks nothing and holds no dissent, doubt or negation. The answer is
// learned and so sometimes wrong; the pairs are a second witness. Allowed is a cue that is no objection here.
func (h heard) clearYes(allowed string) bool {
	if h.answer != "yes" || h.asks || !h.consents() {
		return false
	}
	for _, cue := range []string{"dissent", "doubt", "wait", "later", "quit", "restart", "change", "cancel", "other", "more", "pardon"} {
		if cue != allowed && h.any(func(p semrep.Pair) bool { return !p.Negated && h.valueIs(p, cue) }) {
			return false
		}
	}
	strays := h.any(func(p semrep.Pair) bool {
		return !p.Value.Guessed && p.Value.Concept != "" && !h.valueIs(p, "affirming") && !h.valueIs(p, "objection")
	})
	if !h.says("assent") && (strays || h.says("thank") && h.only("thank")) {
		return false
	}
	return !h.any(func(p semrep.Pair) bool {
		return p.Mood == semrep.Condition || p.Negated && !(h.valueIs(p, "objection") && !h.valueIs(p, allowed))
	})
}

// consents reports whether some word of the turn agrees. The learned answer leans to yes, even for 👎 or さあ.
func (h heard) consents() bool {
	return h.denies("objection") || h.any(func(p semrep.Pair) bool { return !p.Negated && h.valueIs(p, "consent") })
}

func isNumber(text string) bool {
	_, ok := booking.ParseNumber(text)
	return ok
}

// number returns the reservation number in the turn, or "".
func (h heard) number() string {
	for _, p := range h.pairs {
		for _, text := range []string{p.Value.Text, p.Subject} {
			if number, ok := booking.ParseNumber(text); ok && h.hierarchy.Find(text) == concepts.None {
				return number
			}
		}
	}
	return ""
}

// hotels returns the IDs of the catalog's hotels that the turn names, but for those that it turns down.
func (h heard) hotels() (ids []string) {
	var refused []string
	for _, p := range h.pairs {
		if id, ok := strings.CutPrefix(p.Value.Concept, hotelPrefix); ok && p.Negated {
			refused = append(refused, id)
		}
		for _, name := range []string{p.Subject, p.Value.Concept} {
			if id, ok := strings.CutPrefix(name, hotelPrefix); ok && !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
	}
	return slices.DeleteFunc(ids, func(id string) bool { return slices.Contains(refused, id) })
}

// positions returns the places in a list of that length that the turn points at, counted from 1.
// They may lie beyond it. A bare figure counts only if bare is set.
func (h heard) positions(length int, bare bool) (found []int) {
	for _, p := range h.pairs {
		n := 0
		switch q := p.Value.Quantity; {
		case p.Negated:
		case q != nil && !q.Change && (q.Unit == "number" || q.Ordinal && q.Unit != "night" && q.Unit != "day" && q.Unit != "person" || bare && q.Unit == ""):
			n = int(min(q.Amount, 1000))
		case h.valueIs(p, "first"):
			n = 1
		case h.valueIs(p, "middle"):
			n = (length + 1) / 2
		case h.valueIs(p, "last") && !h.any(func(p semrep.Pair) bool { return h.mentions(p, h.facts["check_in"]) }):
			n = length
		}
		if n > 0 && !slices.Contains(found, n) {
			found = append(found, n)
		}
	}
	return found
}

// names reports whether the turn has a word of a cue as a value, rather than as a subject that is taken for granted.
func (h heard) names(cue string) bool {
	return h.any(func(p semrep.Pair) bool { return h.valueIs(p, cue) })
}

var bookingParts = []string{"area", "date", "nights", "party", "name", "phone"}

func (h heard) aboutAnyPart() bool { return slices.ContainsFunc(bookingParts, h.about) }
func (h heard) givesAnyPart() bool { return slices.ContainsFunc(bookingParts, h.gives) }

func (h heard) givesZero(part string) bool {
	return h.any(func(p semrep.Pair) bool {
		return h.isAny(p.Attribute, h.parts[part]) && !p.Value.Asked && p.Value.Quantity != nil && p.Value.Quantity.Amount == 0
	})
}

// only reports whether the turn has nothing but those cues.
func (h heard) only(cues ...string) bool {
	return !h.any(func(p semrep.Pair) bool {
		return !slices.ContainsFunc(cues, func(cue string) bool { return h.mentions(p, h.cues[cue]) })
	})
}

// turnsDown reports whether the turn rules out an offer: 2番以外で.
func (h heard) turnsDown() bool {
	return h.any(func(p semrep.Pair) bool {
		q := p.Value.Quantity
		return p.Negated && (q != nil && (q.Unit == "number" || q.Ordinal) || strings.HasPrefix(p.Value.Concept, hotelPrefix))
	})
}
