package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/semrep"
)

func pairRows(text []rune, pairs []semrep.Pair) [][]string {
	var rows [][]string
	for _, p := range pairs {
		if folded(p, pairs) {
			continue
		}
		uses := []string{string(p.Role)}
		if p.Correction && p.Replaces == nil {
			uses = append(uses, "correction")
		}
		if p.Class != "" {
			uses = append(uses, "request "+p.Class)
		}
		rows = append(rows, []string{statement(p), source(text, p), listed(uses)})
	}
	return rows
}

// mostFolded bounds the pairs that are compared with each other.
const mostFolded = 200

// folded reports whether a pair says only what another line already shows: that a word came up, which is
// the subject or scope of another pair, or one of the words of a request.
func folded(p semrep.Pair, pairs []semrep.Pair) bool {
	if p.Role != "" || p.Class != "" || len(pairs) > mostFolded {
		return false
	}
	mentioned := p.Subject == "self" && !p.Negated && p.Stance == ""
	return slices.ContainsFunc(pairs, func(o semrep.Pair) bool {
		within := o.Span[0] <= p.Span[0] && p.Span[1] <= o.Span[1] && (o.From == nil) == (p.From == nil)
		switch {
		case o.Role == "" && o.Class == "":
			return mentioned && o.Subject == p.Value.Concept
		case within && o.From == nil:
			return true
		}
		return mentioned && o.Subject == p.Value.Concept || inScope(p.Value, o.Scope)
	})
}

func inScope(v semrep.Value, s semrep.Scope) bool {
	night := v.Quantity != nil && v.Quantity.Ordinal || v.Concept == "first_day" || v.Concept == "last_day"
	aged := v.Quantity != nil && s.Age != nil && v.Quantity.Amount == float64(*s.Age)
	return night && s.Nights != nil || aged || v.Concept != "" && v.Concept == s.Person
}

// statement gives a whole pair: "room.smoking != smoking (refused) for single_room".
func statement(p semrep.Pair) string { return p.Subject + "." + p.Attribute + " " + assertion(p) }

func assertion(p semrep.Pair) string {
	text := "= " + p.Value.String()
	if p.Negated {
		text = "!" + text
	}
	notes := []string{string(p.Stance), string(p.Mood), string(p.Focus)}
	if p.Alternative {
		notes = append(notes, "alternative")
	}
	if all := listed(notes); all != "" {
		text += " (" + all + ")"
	}
	if scope := p.Scope.String(); scope != "" {
		text += " for " + scope
	}
	if p.Replaces != nil {
		text += " instead of " + p.Replaces.Value
	}
	if c := p.Condition; c != nil && c.Negated {
		text += " unless " + c.Value
	} else if c != nil {
		text += " if " + c.Value
	}
	return text
}

func listed(notes []string) string {
	return strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), ", ")
}

// source gives the words that express a pair.
func source(text []rune, p semrep.Pair) string {
	words := quoted(cut(text, p.Span))
	if p.From != nil {
		words += fmt.Sprintf(" from turn %d", p.From.Turn)
	}
	return words
}
