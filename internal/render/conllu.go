package render

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// CoNLLU is the format of Universal Dependencies. The arcs between phrases are the parser's;
// those inside a phrase, and every label, follow by rule from the IPA tags.
func CoNLLU(b *bytes.Buffer, parsed Parsed) error {
	if parsed.Number == 0 {
		fmt.Fprintf(b, "# newdoc id = %d\n", parsed.Document)
	}
	text := []rune(Clean(parsed.Text))
	fmt.Fprintf(b, "# sent_id = %d-%d\n# text = %s\n", parsed.Document, parsed.Number, strings.TrimSpace(string(text)))
	if parsed.Error != "" {
		fmt.Fprintf(b, "# error = %s\n", Clean(parsed.Error))
	}
	for i, w := range universal(parsed.Phrases) {
		misc := "BunsetuBILabel=I"
		if w.opensPhrase {
			misc = "BunsetuBILabel=B"
		}
		if w.arc != "" {
			misc = "Arc=" + w.arc + "|" + misc
		}
		if end := w.Span[1]; end >= len(text) || !unicode.IsSpace(text[end]) && !unicode.IsSpace(text[end-1]) {
			misc += "|SpaceAfter=No"
		}
		tags := slices.DeleteFunc(w.POS[:], func(tag string) bool { return tag == "" })
		fmt.Fprintf(b, "%d\t%s\t%s\t%s\t%s\t_\t%d\t%s\t_\t%s\n",
			i+1, w.Text, cmp.Or(w.Lemma, w.Text), w.tag, cmp.Or(strings.Join(tags, "-"), "_"), w.head+1, w.relation, misc)
	}
	b.WriteByte('\n')
	return nil
}
