package note

import (
	"testing"

	"github.com/okami-dialog/okami/semrep"
)

func TestWriteAndRead(t *testing.T) {
	text := Write([]Remark{
		{Text: "枕は選べますか？", Kind: Wish, Turn: 2, Span: semrep.Span{0, 8}},
		{Text: "羽毛アレルギーです。\n", Kind: Need, Turn: 2, Span: semrep.Span{8, 19}},
		{Text: "花束を\nお願いします", Kind: Wish, Turn: 4, Span: semrep.Span{19, 29}},
	})
	if want := "【要配慮】枕は選べますか？羽毛アレルギーです。\n花束を お願いします"; text != want {
		t.Errorf("got %q, want %q", text, want)
	}
	// The last is a note of the kind that listed words.
	for _, text := range []string{"", text, "駐車場、卵不可"} {
		if again := Write(Read(text)); again != text {
			t.Errorf("%q came back as %q", text, again)
		}
	}
}
