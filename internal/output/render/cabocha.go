package render

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/okami-dialog/okami/dialog"
)

// CaboCha is that parser's lattice format. Only a token's line has a tab, which tells the word
// EOS or * from the lines that start with them. The dictionary is loaded without readings, so the
// last two features are always *.
func CaboCha(b *bytes.Buffer, parsed Parsed) error {
	for i, phrase := range parsed.Phrases {
		tokens := phrase.Tokens
		if strings.ContainsFunc(phrase.Text, unicode.IsSpace) || !plain(phrase.Text) {
			tokens = slices.DeleteFunc(slices.Clone(tokens), func(t dialog.Token) bool { return surface(t) == "" })
		}
		content, function := headTokens(tokens)
		fmt.Fprintf(b, "* %d %d%s %d/%d 0.000000\n", i, phrase.Head, arcLetter(phrase), content, function)
		for _, t := range tokens {
			b.WriteString(surface(t))
			b.WriteByte('\t')
			lemma := strings.TrimSpace(Clean(t.Lemma))
			if strings.ContainsAny(lemma, `,"`) {
				lemma = "" // Most readers split the features at every comma.
			}
			for _, feature := range [...]string{t.POS[0], t.POS[1], t.POS[2], t.POS[3], t.Conjugation, t.Form, lemma} {
				b.WriteString(cmp.Or(feature, "*"))
				b.WriteByte(',')
			}
			b.WriteString("*,*\n")
		}
	}
	b.WriteString("EOS\n")
	return nil
}

// PlainArcs returns the format with coordination and apposition as plain dependencies, the only kind that CaboCha itself writes.
func (format TreeFormat) PlainArcs() TreeFormat {
	return func(b *bytes.Buffer, parsed Parsed) error {
		parsed.Phrases = slices.Clone(parsed.Phrases)
		for i := range parsed.Phrases {
			parsed.Phrases[i].Arc = ""
		}
		return format(b, parsed)
	}
}

// surface drops ASCII spaces, as MeCab does. A full-width one stays a token.
func surface(t dialog.Token) string { return strings.ReplaceAll(Clean(t.Text), " ", "") }

// headTokens finds a phrase's last content word, and its last function word or else the content word again.
func headTokens(tokens []dialog.Token) (content, function int) {
	for i, t := range tokens {
		switch {
		case t.POS[0] == "記号":
		case t.POS[0] == "助詞" || t.POS[0] == "助動詞":
			function = i
		case i > 0 && (t.POS[1] == "非自立" || t.POS[1] == "接尾") && (t.POS[0] != "名詞" || t.POS[1] == "非自立"):
			function = i
		default:
			content, function = i, i
		}
	}
	return content, function
}
