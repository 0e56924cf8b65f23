package yamlfile

import (
	"fmt"
	"strings"
	"testing"
)

func first(faults Faults) string {
	if len(faults) == 0 {
		return ""
	}
	return fmt.Sprintf("%d: %s", faults[0].Line, faults[0].Message)
}

// flatten reads a file of two levels, and gives it as "a.b=[c d]" with its faults.
func flatten(text string) (entries, faults string) {
	f := File{Path: "f"}
	var found []string
	for outer, inner := range f.Entries(f.Parse([]byte(text), nil)) {
		for key, value := range f.Entries(inner) {
			found = append(found, fmt.Sprintf("%s.%s=%v", outer.Value, key.Value, f.Texts(value)))
		}
	}
	return strings.Join(found, " "), first(f.Faults)
}

func TestParse(t *testing.T) {
	repeats := "a0: &a0 [x, x]\n"
	for i := 1; i < 30; i++ {
		repeats += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	for _, c := range []struct{ text, entries, fault string }{
		{"", "", ""},
		{"# a comment\n", "", ""},
		{"---\na: {b: c}\n---\n", "a.b=[c]", ""},
		{"a: {b: c}\n---\nb: 2\n", "a.b=[c]", "2: a second YAML document"},
		{"a: {b: c}\n---\n---\nb: 2\n", "a.b=[c]", ""},
		{"```\na: 1\n", "", "1: not valid YAML"},
		{"a: 1\nb: 2\nc: @\n", "", "3: not valid YAML"},
		{"a: {b: &w [c, d], e: *w}", "a.b=[c d] a.e=[c d]", ""},
		{"a: &x {b: c}\nd: *x", "a.b=[c] d.b=[c]", ""},
		{"a: &x {b: c, d: e}\nf: {<<: *x, d: g}", "a.b=[c] a.d=[e] f.d=[g] f.b=[c]", ""},
		{"a: &x {b: c}\nd: &y {b: e, f: g}\nh: {<<: [*x, *y]}", "a.b=[c] d.b=[e] d.f=[g] h.b=[c] h.f=[g]", ""},
		{"a: {b: &w c}\nd: *w", "a.b=[c]", "2: expected keys with values"},
		{"a: &x\n  b: *x", "", "2: the alias *x is inside its own anchor"},
		{repeats, "", "19: aliases repeat more than"},
	} {
		if entries, fault := flatten(c.text); entries != c.entries || !strings.HasPrefix(fault, c.fault) || (fault == "") != (c.fault == "") {
			t.Errorf("%q: got %q with fault %q, want %q with %q", c.text, entries, fault, c.entries, c.fault)
		}
	}
}

func TestUnread(t *testing.T) {
	for text, line := range map[string]int{
		"a: 1\n": 0, "a: 1\n---\n---\n# end\n": 0, "a: 1\n---\n---\nb: 2\n": 3, "a: 1\n---\n---\n---\nb: 2\n": 4, "a: 1\n---\n---\nb: [\n": 2,
	} {
		if got := Unread("f", []byte(text)); (len(got) > 0) != (line > 0) || line > 0 && got[0].Line != line {
			t.Errorf("%q: got %v, want line %d", text, got, line)
		}
	}
}

func TestFormat(t *testing.T) {
	for text, want := range map[string]string{
		"a: 1\nformat: ２": "", "format: 1": "", "": `0: needs "format: 2"`, "a: 1": `1: needs "format: 2"`, "a: [": "1: not valid",
		"a: 1\nformat: 3": "2: format 3 is newer", "format: 0": "1: expected a whole number from 1 up",
	} {
		f := File{Path: "f"}
		rest := f.Format(f.Parse([]byte(text), nil), 2)
		f.Fields(rest, Fields{"a": func(*Node) {}})
		if (rest != nil) != (want == "") || len(f.Faults) != min(1, len(want)) || !strings.HasPrefix(first(f.Faults), want) {
			t.Errorf("%q: got %v, want %q", text, f.Faults, want)
		}
	}
}
