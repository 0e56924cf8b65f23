package state

import (
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

func (u *update) trackText(r *textRule, text *string, words []*word) {
	fillers := u.pack.Frame(r.attribute).Values
	names := isAny(u.h, u.k.personalName, fillers)
	for _, w := range words {
		if w.held || !w.meant() || w.inquiry {
			continue
		}
		if names && !w.carried() {
			if name := u.spelledName(r, w); name != "" {
				*text = name
				continue
			}
		}
		switch {
		case w.Word == "" || !w.is(fillers...) || !u.givenAs(r, w):
		case !w.Negated && (!w.carried() || *text == ""):
			*text, w.held = w.Value.Text, true
		case w.Negated && *text == w.Value.Text:
			*text = ""
		}
	}
}

// givenAs reports whether a word is offered as the attribute's value. Many an unknown word only looks like a name.
func (u *update) givenAs(r *textRule, w *word) bool {
	switch {
	case w.Value.Guessed && (w.joins() && w.next.is(u.k.place, u.k.food) || w.previous.joins() && w.previous.is(u.k.place)):
		return false
	case w.follows(r.attribute) || w.next.is(r.attribute, u.k.say):
		return true
	case w.previous.marked("は") && w.previous.Concept == u.k.person && w.previous.previous.joins() && w.Attribute == r.attribute: // 予約者は
		return true
	case w.Value.Guessed && w.marked("の", "が", "と", "に", "から", "も") && !w.next.is(u.k.change): // 田中さんの紹介
		return false
	}
	if w.Value.Guessed && !w.carried() && !u.asked(r.attribute) && (w.before() != nil && !u.correcting || w.after() != nil && !w.after().is(u.k.figure, u.k.attribute) || u.prompt != nil && u.prompt.Asks() && w.next != nil) {
		return false
	}
	return w.Attribute == r.attribute || u.asked(r.attribute) || w.Attribute == 0 && !w.topic().is(u.k.attribute) && !u.asked(u.k.attribute)
}

// spelledName joins the words from this one on into a name, where one is called for. The tokenizer
// splits names into places and unknown words: 宮崎 葵, さとう.
func (u *update) spelledName(r *textRule, first *word) string {
	fits := func(w *word) bool {
		return w != nil && w.Role == discourse.Content && !w.Negated && (w.Value.Guessed || u.h.Proper(w.Concept))
	}
	if !fits(first) || first.is(u.k.event) {
		return ""
	}
	run := []*word{first}
	for last := first; len(run) < nearby && last.Particle == "" && fits(last.next) && last.next.Span[0]-last.Span[1] <= 1; last = last.next {
		run = append(run, last.next)
	}
	last := run[len(run)-1]
	alone := last.after() == nil && last.Mood != semrep.Question && last.marked("", "で")
	called := last.next.is(u.k.say) && last.next.after() == nil && first.before() == nil && last.is(u.k.personalName)
	if !called && !(alone && (first.previous.is(r.attribute) || first.before() == nil && u.asked(r.attribute))) {
		return ""
	}
	var name strings.Builder
	for i, w := range run {
		if w.held = true; i > 0 && w.Span[0] > run[i-1].Span[1] {
			name.WriteByte(' ')
		}
		name.WriteString(w.Surface)
	}
	return strings.TrimSpace(name.String())
}
