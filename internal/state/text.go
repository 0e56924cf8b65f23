package state

import (
	"slices"
	"strings"
	"unicode/utf8"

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
		case w.Word == "" || !w.is(fillers...) || u.isSelf(w) || w.isCode() && names || !u.givenAs(r, w):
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
	case w.supersedes(), w.is(u.k.digits) && isPhoneNumber(w.Surface), w.Attribute == r.attribute && !w.carried() && (w.introduces() || w.previous.isCode() && w.after() == nil):
		return true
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

// introduces reports whether a word opens its sentence as what the speaker is: 田中ですが、….
func (w *word) introduces() bool {
	_, after := w.around()
	return w.before() == nil && len(after) > 1 && after[0] == "です" && (after[1] == "が" || after[1] == "けど")
}

// isPhoneNumber reports whether a run of digits has the shape of a number in Japan: ten or eleven, from 0.
func isPhoneNumber(text string) bool {
	digits := strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, text)
	return (len(digits) == 10 || len(digits) == 11) && digits[0] == '0'
}

// spelledName joins the words from this one on into a name, where one is called for. The tokenizer
// splits names into places, common nouns and unknown words: 宮崎 葵, 松本さくら, さとう.
func (u *update) spelledName(r *textRule, first *word) string {
	if !u.mayOpenName(first) {
		return ""
	}
	run := []*word{first}
	for last := first; len(run) < nearby && last.Particle == "" && u.continuesName(last.next); last = last.next {
		run = append(run, last.next)
	}
	last := run[len(run)-1]
	// A reading or a telephone number may follow: 山田(やまだ), 田中、090-….
	end := last
	for n := 0; n < nearby && end.Particle == "" && end.next != nil && (end.next.Value.Guessed || end.next.is(u.k.digits)); n++ {
		end = end.next
	}
	opens := first.before() == nil || first.previous.isCode() || u.isSelf(first.previous)
	alone := end.after() == nil && end.Mood != semrep.Question && end.marked("", "で")
	called := end.next.is(u.k.say) && end.next.after() == nil && opens && (first.is(u.k.personalName) || last.is(u.k.personalName))
	if !called && !(alone && (first.previous.is(r.attribute) || opens && u.asked(r.attribute))) {
		return ""
	}
	var name strings.Builder
	for i, w := range run {
		if mark := w.separator(); i > 0 && w.Span[0] > run[i-1].Span[1] && (mark == "'" || mark == "-") {
			name.WriteString(mark)
		} else if i > 0 && w.Span[0] > run[i-1].Span[1] {
			name.WriteByte(' ')
		}
		name.WriteString(w.Surface)
	}
	for w := first; w != end.next; w = w.next {
		w.held = !w.is(u.k.digits)
	}
	return strings.TrimSpace(name.String())
}

func (u *update) mayOpenName(w *word) bool {
	return w.Role == discourse.Content && !w.Negated && (w.Value.Guessed || u.h.Proper(w.Concept)) && !w.is(u.k.event) && !w.isCode() && !u.isSelf(w)
}

// longestGivenName is the most characters of a common noun that are taken for a given name.
const longestGivenName = 4

func (u *update) continuesName(w *word) bool {
	if w == nil || w.Role != discourse.Content || w.Negated || w.Span[0]-w.previous.Span[1] > 1 || slices.Contains([]string{"(", "、", ","}, w.separator()) {
		return false
	}
	return u.mayOpenName(w) || !w.is(u.k.figure, u.k.attribute) && !w.is(u.rules.about...) && !w.isCode() && w.Class == discourse.Noun && utf8.RuneCountInString(w.Surface) <= longestGivenName
}

// isSelf reports whether a word is 私, even if its place made it look like a name.
func (u *update) isSelf(w *word) bool { return w != nil && slices.Contains(u.senses(w), u.k.self) }

// isCode reports whether an unknown word holds digits, as a reservation number does.
func (w *word) isCode() bool {
	return w != nil && w.Value.Guessed && strings.ContainsAny(w.Surface, "0123456789")
}
