package state

import (
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

func (u *update) trackText(r *textRule, text *string, words []*word) {
	for _, w := range words {
		if w.Role != discourse.Content || w.Value.Asked || w.Word == "" || !w.is(u.pack.Frame(r.attribute).Values...) {
			continue
		}
		// An unknown word may look like a name, so it has to be given as one.
		owned := w.Attribute == r.attribute || w.Attribute == 0 && !w.topic().is(u.k.attribute) && !u.asked(u.k.attribute) || w.follows(r.attribute) || u.asked(r.attribute) || w.governor.is(u.k.say)
		inName := w.Value.Guessed && (w.joins() && w.next.is(u.k.place, u.k.food) || w.previous.joins() && w.previous.is(u.k.place))
		switch {
		case !owned || inName || w.inquiry || w.Mood == semrep.Past:
		case w.Value.Guessed && w.marked("の", "が", "と", "に", "から", "も") && !w.next.is(r.attribute, u.k.say, u.k.change) && !w.follows(r.attribute): // 田中さんの紹介
		case !w.Negated && (!w.carried() || *text == ""):
			*text, w.held = w.Value.Text, true
		case w.Negated && *text == w.Value.Text:
			*text = ""
		}
	}
}
