package concepts_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/concepts"
)

type names = []string

func inn() *concepts.Hierarchy {
	h, _ := concepts.New([]concepts.Definition{
		{Name: "ryokan", Is: names{"lodging"}, Words: names{"旅館", "りょかん"}},
		{Name: "lodging"},
		{Name: "room", PartOf: names{"lodging"}},
		{Name: "twin", Is: names{"room"}},
		{Name: "bed", PartOf: names{"room"}},
		{Name: "rate", Sub: names{"room_type"}},
		{Name: "weekend_rate", Is: names{"rate"}},
		{Name: "room_type"},
		{Name: "smoking", Excludes: names{"non_smoking"}},
		{Name: "cigar", Is: names{"smoking"}},
		{Name: "non_smoking"},
	})
	return h
}

func TestRelations(t *testing.T) {
	h := inn()
	tests := map[string]func(a, b concepts.ID) bool{"is": h.IsA, "part": h.PartOf, "related": h.Related, "linked": h.Linked, "opposed": h.Opposed}
	for _, c := range []struct {
		a, test, b string
		want       bool
	}{
		{"ryokan", "is", "lodging", true},
		{"ryokan", "is", "ryokan", true},
		{"lodging", "is", "ryokan", false},
		{"room", "is", "lodging", false},
		{"missing", "is", "missing", false},
		{"bed", "part", "lodging", true},
		{"twin", "part", "ryokan", true},
		{"lodging", "part", "room", false},
		{"lodging", "related", "twin", true},
		{"rate", "related", "room", false},
		{"room_type", "linked", "weekend_rate", true},
		{"rate", "linked", "room", false},
		{"non_smoking", "opposed", "cigar", true},
		{"smoking", "opposed", "cigar", false},
	} {
		if got := tests[c.test](h.Find(c.a), h.Find(c.b)); got != c.want {
			t.Errorf("%s %s %s = %v, want %v", c.a, c.test, c.b, got, c.want)
		}
	}
}

func TestEveryFaultIsReportedAndTheRestWorks(t *testing.T) {
	h, faults := concepts.New([]concepts.Definition{
		{Name: "a", Is: names{"b"}},
		{Name: "b", Is: names{"a", "nowhere"}},
		{Name: "a"},
		{Name: "c", PartOf: names{"c"}},
	})
	want := []concepts.Fault{
		{Index: 1, Message: `b: unknown concept "nowhere" in is`},
		{Index: 1, Message: "cycle in is: a -> b -> a"},
		{Index: 2, Message: `duplicate concept "a"`},
		{Index: 3, Message: "cycle in part_of: c -> c"},
	}
	if diff := cmp.Diff(want, faults); diff != "" {
		t.Error(diff)
	}
	if !h.IsA(h.Find("a"), h.Find("b")) || h.IsA(h.Find("b"), h.Find("a")) {
		t.Error("only the link that closes the cycle should be dropped")
	}
}

func ExampleHierarchy_PartOf() {
	h, _ := concepts.New([]concepts.Definition{
		{Name: "kanto", Proper: true},
		{Name: "kanagawa", PartOf: []string{"kanto"}, Proper: true},
		{Name: "hakone", PartOf: []string{"kanagawa"}, Proper: true, Words: []string{"箱根"}},
	})
	hakone := h.Find("hakone")
	fmt.Println(h.Words(hakone), h.PartOf(hakone, h.Find("kanto")))
	// Output: [箱根] true
}
