package dialog_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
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
	}
}
