package dialog_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/output/render"
)

func TestTokensAndPhrasesJoinToTheText(t *testing.T) {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		t.Fatal(err)
	}
	pieces := strings.Split("少し考えます|部屋|は|20|の|いいです|、|。|「| |　|…|‥|㈱|㍿|㌔|㎡|℃|№|½|⒈|⑴|‼|™|ﷺ|゜|¨|ｶﾞ|か\u3099|\u200b|\ufe0f|👩\u200d💻|・|1.", "|")
	random := rand.New(rand.NewPCG(1, 1))
	bare := func(text string) string { return strings.Join(strings.Fields(text), "") }
	for i := range 300 {
		text := "少し考えます…"
		if i > 0 {
			text = ""
			for range 1 + random.IntN(7) {
				text += pieces[random.IntN(len(pieces))]
			}
		}
		sentence, err := engine.NewSession(dialog.SessionOptions{}).Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		var phrases, tokens string
		for _, phrase := range sentence.Phrases {
			if phrases += phrase.Text; len(phrase.Tokens) == 0 {
				t.Errorf("%q has a phrase with no tokens", text)
			}
			for _, token := range phrase.Tokens {
				tokens += token.Text
			}
		}
		// Invisible characters around the sentence are outside its span, like white space.
		if want := bare(string([]rune(text)[sentence.Span[0]:sentence.Span[1]])); bare(tokens) != want || bare(phrases) != want ||
			strings.Trim(bare(text), "\u200b\ufe0f") != strings.Trim(want, "\u200b\ufe0f") {
			t.Errorf("%q gave the phrases %q and the tokens %q", text, phrases, tokens)
		}
		if len(sentence.Phrases) > 0 { // the parse command gives a line with none a placeholder
			checkCoNLLU(t, render.Parsed{Text: text, Sentence: sentence})
		}
	}
}

// checkCoNLLU holds a sentence to the format's rules: ten columns, one tree, and forms that join to the text.
func checkCoNLLU(t *testing.T, parsed render.Parsed) {
	t.Helper()
	var b bytes.Buffer
	if err := render.CoNLLU(&b, parsed); err != nil {
		t.Fatal(err)
	}
	_, body, _ := strings.Cut(b.String(), "# text = ")
	lines := strings.Split(strings.TrimRight(body, "\n"), "\n")
	joined, heads, roots := "", []int{0}, 0
	for _, line := range lines[1:] {
		cells := strings.Split(line, "\t")
		if len(cells) != 10 || slices.Contains(cells, "") || (cells[6] == "0") != (cells[7] == "root") {
			t.Fatalf("bad line in\n%s", &b)
		}
		if joined += cells[1]; !strings.Contains(cells[9], "SpaceAfter=No") {
			joined += " "
		}
		head, _ := strconv.Atoi(cells[6])
		if heads = append(heads, head); head == 0 {
			roots++
		}
	}
	for at := range heads {
		for range heads {
			at = heads[at]
		}
		if at != 0 {
			t.Fatalf("a cycle in\n%s", &b)
		}
	}
	if roots != 1 || !slices.Equal(strings.Fields(joined), strings.Fields(lines[0])) {
		t.Errorf("%q has %d roots and joins to %q:\n%s", parsed.Text, roots, joined, &b)
	}
}
