package semrep_test

import (
	"testing"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

func hierarchy(t *testing.T) *concepts.Hierarchy {
	type names = []string
	h, faults := concepts.New([]concepts.Definition{
		{Name: "lodging"}, {Name: "hotel", Is: names{"lodging"}}, {Name: "car"},
		{Name: "area", Single: true}, {Name: "nights", Single: true}, {Name: "has"},
		{Name: "rate", Sub: names{"room_type"}}, {Name: "room_type"},
		{Name: "kanagawa", Proper: true}, {Name: "hakone", PartOf: names{"kanagawa"}, Proper: true}, {Name: "kyoto", Proper: true},
		{Name: "bath"}, {Name: "open_air", Is: names{"bath"}}, {Name: "pool"},
		{Name: "smoking", Excludes: names{"non_smoking"}}, {Name: "non_smoking"},
	})
	if faults != nil {
		t.Fatal(faults)
	}
	return h
}

func pair(subject, attribute, concept string) semrep.Pair {
	return semrep.Pair{Subject: subject, Attribute: attribute, Value: semrep.Value{Concept: concept}}
}

func not(p semrep.Pair) semrep.Pair {
	p.Negated = true
	return p
}

func nights(amount, upTo float64) semrep.Pair {
	return semrep.Pair{Subject: "hotel", Attribute: "nights", Value: semrep.Value{Quantity: &semrep.Quantity{Amount: amount, UpTo: upTo, Unit: "night"}}}
}

func unknown(text string) semrep.Pair {
	return semrep.Pair{Subject: "hotel", Attribute: "has", Value: semrep.Value{Concept: "bath", Guessed: true, Text: text}}
}

func TestCompare(t *testing.T) {
	h := hierarchy(t)
	for name, c := range map[string]struct {
		a, b semrep.Pair
		want semrep.Relation
	}{
		"the same":            {pair("hotel", "area", "kyoto"), pair("hotel", "area", "kyoto"), semrep.Identical},
		"a kind of subject":   {pair("hotel", "area", "kyoto"), pair("lodging", "area", "kyoto"), semrep.Related},
		"a part of the value": {pair("hotel", "area", "hakone"), pair("hotel", "area", "kanagawa"), semrep.Related},
		"another place":       {pair("hotel", "area", "hakone"), pair("hotel", "area", "kyoto"), semrep.Conflicting},
		"another subject":     {pair("hotel", "area", "hakone"), pair("car", "area", "kyoto"), semrep.Unrelated},
		"two facilities":      {pair("hotel", "has", "bath"), pair("hotel", "has", "pool"), semrep.Unrelated},
		"opposites":           {pair("hotel", "has", "smoking"), pair("hotel", "has", "non_smoking"), semrep.Conflicting},
		"the kind refused":    {not(pair("hotel", "has", "bath")), pair("hotel", "has", "open_air"), semrep.Conflicting},
		"one kind refused":    {pair("hotel", "has", "bath"), not(pair("hotel", "has", "open_air")), semrep.Related},
		"two places refused":  {not(pair("hotel", "area", "hakone")), not(pair("hotel", "area", "kyoto")), semrep.Unrelated},
		"primary and sub":     {pair("hotel", "rate", ""), pair("hotel", "room_type", ""), semrep.Linked},
		"equal figures":       {nights(2, 0), nights(2, 0), semrep.Identical},
		"within a range":      {nights(2, 3), nights(3, 0), semrep.Related},
		"outside a range":     {nights(2, 3), nights(4, 0), semrep.Conflicting},
		"one unknown word":    {unknown("泥湯"), unknown("泥湯"), semrep.Identical},
		"two unknown words":   {unknown("泥湯"), unknown("砂湯"), semrep.Unrelated},
	} {
		if got, back := semrep.Compare(h, c.a, c.b), semrep.Compare(h, c.b, c.a); got != c.want || back != c.want {
			t.Errorf("%s: got %s, and %s the other way; want %s", name, got, back, c.want)
		}
	}
}

func TestEquivalent(t *testing.T) {
	h := hierarchy(t)
	kyoto, bath := pair("hotel", "area", "kyoto"), pair("hotel", "has", "bath")
	both := []semrep.Pair{kyoto, bath}
	if !semrep.Equivalent(h, both, []semrep.Pair{pair("lodging", "has", "bath"), kyoto, kyoto}) {
		t.Error("order, repetition and a wider subject should not matter")
	}
	for _, other := range [][]semrep.Pair{{kyoto}, {kyoto, not(bath)}, {kyoto, pair("hotel", "has", "open_air")}} {
		if semrep.Equivalent(h, both, other) || semrep.Equivalent(h, other, both) {
			t.Errorf("%v should differ from %v", other, both)
		}
	}
}
