package intent

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/semrep"
)

// sentence is a reader of one sentence's pairs.
type sentence struct {
	reader
	span semrep.Span
	text string
	// request and question are its acts, if it has them.
	request, question bool
	// matter holds the pairs that say something besides the booking's fields and the conversation itself.
	matter []semrep.Pair
}

// split divides a turn into sentences that leave out none of its text.
func (r *reader) split(turn dialog.Turn) (list []sentence) {
	text := []rune(turn.Text)
	for i, at := range turn.Sentences {
		s := sentence{reader: *r, span: semrep.Span{0, len(text)}}
		if i > 0 {
			s.span[0] = at.Span[0]
		}
		if i+1 < len(turn.Sentences) {
			s.span[1] = turn.Sentences[i+1].Span[0]
		}
		within := func(span semrep.Span) bool { return s.span[0] <= span[0] && span[0] < s.span[1] }
		does := func(act string) bool {
			return slices.ContainsFunc(turn.Acts, func(a dialog.Act) bool { return within(a.Span) && a.Act == act })
		}
		s.text, s.request, s.question = string(text[s.span[0]:s.span[1]]), does("request"), does("question")
		s.pairs = where(r.pairs, func(p semrep.Pair) bool { return within(p.Span) })
		s.matter = where(s.pairs, func(p semrep.Pair) bool { return !s.routine(p) })
		list = append(list, s)
	}
	return list
}

func where(pairs []semrep.Pair, test func(semrep.Pair) bool) []semrep.Pair {
	return slices.DeleteFunc(slices.Clone(pairs), func(p semrep.Pair) bool { return !test(p) })
}

// routine reports a pair that a field of the booking holds, or that only carries the conversation on.
func (r *reader) routine(p semrep.Pair) bool {
	v := p.Value
	switch {
	case v.Asked || v.Date != nil || isHotel(v.Concept) || r.identifies(v.Text):
		return true
	case v.Clock != nil:
		return r.in.Guest.ArrivalTime != ""
	case v.Quantity != nil:
		return r.routineFigure(p)
	case r.need(p) != "":
		return false
	case r.valueIs(p, "adjust"):
		return r.in.Told.Mentioned.Has(Trip|Budget) || r.any(func(o semrep.Pair) bool { return o.Value.Quantity != nil && r.routineFigure(o) })
	case r.fills(p, "area", "date", "nights", "party", "name", "phone", "rooms"), r.valueIs(p, "routine"), r.Proper(v.Concept) && r.Is(v.Concept, "area"):
		return true
	case p.Negated:
		return slices.Contains(r.Wishes["empty"], v.Concept) && r.valueIs(p, "meals")
	}
	return r.valueIs(p, "circumstance") || known(p) && slices.Contains(slices.Concat(r.Wishes["empty"], r.Wishes["loose"]), v.Concept)
}

// identifies reports a word that was taken as part of the guest's name, or as a reservation's number.
func (r *reader) identifies(word string) bool {
	return word != "" && strings.Contains(r.in.Guest.Name, word) || isNumber(word)
}

// routineFigure leaves out 5歳, 3階 and 2泊目.
func (r *reader) routineFigure(p semrep.Pair) bool {
	q := p.Value.Quantity
	return numbers(q) || !q.Ordinal && slices.Contains([]string{"", "person", "night", "day", "room", "yen", "digits", "meal", "item", "piece"}, string(q.Unit))
}

// need returns the kind of need that a pair speaks of, or "".
func (r *reader) need(p semrep.Pair) note.Kind {
	switch {
	case r.valueIs(p, "pets"):
		if p.Negated {
			return ""
		}
		return note.Pet
	case r.valueIs(p, "need") && !(p.Negated && r.valueIs(p, "allergy") && p.Stance != semrep.Must):
		return note.Need
	}
	return ""
}

// remarks sets what the turn adds to the note, and takes out of it.
func (r *reader) remarks(sentences []sentence) {
	in := &r.in
	for _, s := range sentences {
		w := s.withdraws()
		in.Withdraws, in.Retracts = append(in.Withdraws, w.removes...), in.Retracts || w.amends || len(w.removes) > 0
		kind := s.kind()
		if w.amends && !kind.Firm() {
			kind = note.Refusal
		}
		if kind == "" || w.spent {
			continue
		}
		remark := note.Remark{Text: s.text, Kind: kind, Turn: r.Turn, Span: s.span}
		if r.Pending == move.AskAllergy && len(in.Remarks) == 0 {
			remark.Text = r.Question + remark.Text
		}
		s.describe(&remark)
		in.Remarks = append(in.Remarks, remark)
		if s.names("allergy") || r.Pending == move.AskAllergy {
			// Whatever else the analysis makes of it, a food beside an allergy is no wish.
			in.Told.NoWishes = append(in.Told.NoWishes, s.wishes("food").Where(func(w search.Wish) bool { return !w.Refused })...)
		}
		in.Told.Pet = in.Told.Pet || kind == note.Pet && !s.asksSomething()
	}
	// A question beside a need is part of it: 枕は選べますか。そばアレルギーです。
	if slices.ContainsFunc(in.Remarks, func(m note.Remark) bool { return m.Kind.Firm() }) {
		for i, m := range in.Remarks {
			if m.Kind == note.Asked {
				in.Remarks[i].Kind, in.Remarks[i].Wishes = note.Wish, nil
			}
		}
	}
	in.Told.Allergy = r.affirms("allergy") && !slices.ContainsFunc(sentences, sentence.namesAllergen)
}

// namesAllergen reports a word that could be what an allergy is to.
func (s sentence) namesAllergen() bool {
	return slices.ContainsFunc(s.matter, func(p semrep.Pair) bool {
		return p.Value.Quantity == nil && !s.valueIs(p, "allergy") && (!known(p) || p.Negated || s.valueIs(p, "allergen") || s.Is(p.Subject, "allergy"))
	}) || s.any(func(p semrep.Pair) bool { return p.Negated && s.Is(p.Subject, "allergy") })
}

func (s sentence) asksSomething() bool { return s.question || s.any(asked) }

func (s sentence) has(kind note.Kind) bool {
	return s.any(func(p semrep.Pair) bool { return s.need(p) == kind })
}

// kind returns why the sentence belongs in the note, or "".
func (s sentence) kind() note.Kind {
	switch {
	case s.has(note.Need), s.Pending == move.AskAllergy && len(s.matter) > 0:
		return note.Need
	case s.has(note.Pet):
		return note.Pet
	case slices.ContainsFunc(s.matter, negated):
		return note.Refusal
	case s.request && !s.any(func(p semrep.Pair) bool { return !p.Negated || !s.valueIs(p, "doing") }): // a request of which nothing was read
		return s.unreadKind()
	case len(s.matter) == 0 || s.aside():
		return ""
	case s.asksSomething():
		return s.questionKind()
	case !slices.ContainsFunc(s.matter, func(p semrep.Pair) bool { return known(p) || p.Value.Clock != nil }):
		return s.unreadKind()
	}
	return note.Wish
}

// aside reports small talk, a comment on an offer, or a call for the staff.
func (s sentence) aside() bool {
	smallTalk := !slices.ContainsFunc(s.matter, func(p semrep.Pair) bool { return !s.valueIs(p, "small_talk") || p.Class != "" })
	return smallTalk || s.wantsPerson() || s.any(s.comments) && !s.any(s.requests)
}

func (s sentence) questionKind() note.Kind {
	switch {
	case s.request && slices.ContainsFunc(s.matter, func(p semrep.Pair) bool {
		return p.Value.Clock != nil || p.Value.Quantity != nil || s.IsAny(p.Value.Concept, s.Wishes["to_prepare"])
	}):
		return note.Wish // That there is a shuttle does not order one.
	case s.any(open) && !s.request:
		return ""
	}
	return note.Asked
}

// shortestUnread, in characters, tells a statement that was not understood from a mumble.
const shortestUnread = 5

func (s sentence) unreadKind() note.Kind {
	// A word or two, where a name or a place is awaited, is an attempt at that.
	attempt := len(s.matter) < 3 && slices.Contains([]move.Awaited{move.Name, move.Phone, move.Number, move.Area}, s.Pending.Awaits())
	if attempt || length(s.text) < shortestUnread {
		return ""
	}
	return note.Unread
}

// describe sets what a remark asks for.
func (s sentence) describe(remark *note.Remark) {
	held := remark.Kind == note.Wish || remark.Kind == note.Asked
	for _, p := range s.matter {
		w, isWish := readWish(s.Index, p)
		if isWish && !w.Background && !p.Negated && !slices.Contains(remark.Things, p.Value.Text) {
			remark.Things = append(remark.Things, p.Value.Text)
		}
		// 露天風呂に入りたい asks for no more than the bath.
		held = held && (s.valueIs(p, "using") || isWish && w.Searchable() && !s.IsAny(w.Concept, s.Wishes["to_prepare"]))
	}
	if held {
		for _, w := range s.wishes("").Where(search.Wish.Searchable) {
			remark.Wishes = append(remark.Wishes, w.Key())
		}
	}
}

// wishes returns the sentence's wishes that fall under a cue, or all of them.
func (s sentence) wishes(cue string) (list search.Wishes) {
	for _, p := range s.matter {
		if w, ok := readWish(s.Index, p); ok && (cue == "" || s.valueIs(p, cue)) {
			list = list.With(w)
		}
	}
	return list
}
