package yamlfile

import (
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]struct {
		top   bool
		fault Fault
	}{
		"":                   {},
		"# a comment\n":      {},
		"a: 1\n":             {top: true},
		"---\na: 1\n---\n":   {top: true},
		"a: 1\n---\nb: 2\n":  {true, Fault{2, "a second YAML document"}},
		"```\na: 1\n":        {false, Fault{1, "not valid YAML"}},
		"a: 1\nb: 2\nc: @\n": {false, Fault{3, "not valid YAML"}},
	} {
		top, fault := Parse([]byte(text))
		if (top != nil) != want.top || (fault != nil) != (want.fault != Fault{}) ||
			fault != nil && (fault.Line != want.fault.Line || !strings.HasPrefix(fault.Message, want.fault.Message)) {
			t.Errorf("%q: got top %v and fault %+v, want %+v", text, top != nil, fault, want)
		}
	}
}
