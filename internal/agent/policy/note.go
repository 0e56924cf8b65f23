package policy

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/agent/intent"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

// The longest note, in characters. The store takes 2,000, of which the last part is kept for needs and refusals.
const longestNote, longestFirmNote = 1400, 1900

// keep adds to the note those of the turn's remarks that pass a test.
func (d *decision) keep(test func(note.Remark) bool) {
	for _, r := range d.in.Remarks {
		if !test(r) {
			continue
		}
		if len(d.needs.Wishes.Where(func(w search.Wish) bool { return slices.Contains(r.Wishes, w.Key()) })) < len(r.Wishes) {
			r.Wishes = nil // No lodging is sought for a wish that the state did not take.
		}
		limit, longer := longestNote, append(slices.Clone(d.Remarks), r)
		slices.SortStableFunc(longer, func(a, b note.Remark) int { return cmp.Or(a.Turn-b.Turn, a.Span[0]-b.Span[0]) })
		if r.Kind.Firm() {
			limit = longestFirmNote
		}
		switch {
		case slices.ContainsFunc(d.Remarks, func(o note.Remark) bool { return o.Text == r.Text }):
		case utf8.RuneCountInString(note.Write(longer)) > limit:
			d.say(move.NoteFull)
			continue
		default:
			d.Remarks = longer
			if r.Kind.Firm() {
				d.ReadBack = nil // No yes may store the order without it.
			}
		}
		d.kept = append(d.kept, r)
	}
}

func firm(r note.Remark) bool { return r.Kind.Firm() }

// keepAside keeps what outlasts a turn that did not advance the booking: a need, or a change whose reservation is still to be found.
func (d *decision) keepAside() {
	d.keep(func(r note.Remark) bool {
		return r.Kind.IsNeed() || d.Held == nil && (r.Kind.Firm() || d.Errand == intent.Change && r.Kind == note.Wish)
	})
}

// noteUnstored reports whether the reservation in hand lacks a need or a refusal, and can still take it.
func (d *decision) noteUnstored() bool {
	return d.Held != nil && d.Held.CheckOpen(d.turn.Today) == nil && slices.ContainsFunc(d.Remarks, func(r note.Remark) bool {
		return firm(r) && !strings.Contains(d.Held.Note, strings.TrimSpace(r.Text))
	})
}

// takeRemarks applies what the turn withdraws and states. What it only asks waits for the answer.
func (d *decision) takeRemarks() {
	if len(d.in.Withdraws) > 0 {
		var rest []note.Remark
		for i, r := range d.Remarks {
			if !slices.Contains(d.in.Withdraws, i) {
				rest = append(rest, r)
			}
		}
		d.Remarks, d.understood = rest, true
		d.say(move.Withdrawn)
	}
	d.keep(func(r note.Remark) bool { return r.Kind != note.Asked })
	d.Pet = (d.Pet || d.in.Told.Pet) && slices.ContainsFunc(d.Remarks, func(r note.Remark) bool { return r.Kind == note.Pet })
	d.needs = d.wanted(d.needs)
}

// tellKept says what becomes of the remarks that the turn added, and promises nothing.
func (d *decision) tellKept() {
	has := func(test func(note.Remark) bool) bool { return slices.ContainsFunc(d.kept, test) }
	switch {
	case has(func(r note.Remark) bool { return r.Kind == note.Need }):
		d.say(move.KeptNeed)
	case !d.understood && len(d.kept) > 0 && !has(func(r note.Remark) bool { return r.Kind != note.Unread }):
		d.miss()
		d.say(move.KeptUnread)
		return
	case has(func(r note.Remark) bool { return r.Wishes == nil && r.Kind != note.Asked }):
		d.say(move.KeptWish)
	case has(func(r note.Remark) bool { return r.Wishes == nil }):
		d.say(move.KeptQuestion)
	}
	d.understood = d.understood || len(d.kept) > 0
}

// askAllergy asks, once, what an allergy is to.
func (d *decision) askAllergy() bool {
	if !d.in.Told.Allergy || d.AskedAllergy {
		return false
	}
	d.AskedAllergy, d.understood = true, true
	d.ask(move.AskAllergy)
	return true
}

// note writes the remarks, but for those that a quote holds: each of their wishes is met, or was given up.
func (d *decision) note(q booking.Quote) string {
	return note.Write(slices.DeleteFunc(slices.Clone(d.Remarks), func(r note.Remark) bool {
		return r.Wishes != nil && !d.needs.Wishes.Any(func(w search.Wish) bool {
			return slices.Contains(r.Wishes, w.Key()) && (q.Hotel == nil || !d.ix.Meets(q, w))
		})
	}))
}
