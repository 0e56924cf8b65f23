package render

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/okami-dialog/okami/semrep"
)

// CoNLLU is the format of Universal Dependencies. The arcs between phrases are the parser's;
// those inside a phrase, and every label, follow by rule from the IPA tags.
func CoNLLU(b *bytes.Buffer, parsed Parsed) error {
	if parsed.Number == 0 {
		fmt.Fprintf(b, "# newdoc id = %d\n", parsed.Document)
	}
	text := []rune(Clean(parsed.Text))
	words, whole := universal(parsed.Phrases), semrep.Span{}
	if len(words) > 0 {
		whole = semrep.Span{words[0].Span[0], words[len(words)-1].Span[1]}
	}
	fmt.Fprintf(b, "# sent_id = %d-%d\n# text = %s\n", parsed.Document, parsed.Number, strings.TrimSpace(cut(text, whole)))
	if parsed.Error != "" {
		fmt.Fprintf(b, "# error = %s\n", Clean(parsed.Error))
	}
	for i, w := range words {
		misc := "BunsetuBILabel=I"
		if w.opensPhrase {
			misc = "BunsetuBILabel=B"
		}
		if w.arc != "" {
			misc = "Arc=" + w.arc + "|" + misc
		}
		if i == len(words)-1 || !spaced(text, w.Span, words[i+1].Span) {
			misc += "|SpaceAfter=No"
		}
		tags := slices.DeleteFunc(w.POS[:], func(tag string) bool { return tag == "" })
		fmt.Fprintf(b, "%d\t%s\t%s\t%s\t%s\t_\t%d\t%s\t_\t%s\n",
			i+1, w.Text, cmp.Or(w.Lemma, w.Text), w.tag, cmp.Or(strings.Join(tags, "-"), "_"), w.head+1, w.relation, misc)
	}
	b.WriteByte('\n')
	return nil
}

// spaced reports whether white space stands between two words, in a gap or at the edge of either.
func spaced(text []rune, left, right semrep.Span) bool {
	return strings.ContainsFunc(cut(text, semrep.Span{max(left[1]-1, 0), right[0] + 1}), unicode.IsSpace)
}
