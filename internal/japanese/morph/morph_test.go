package morph

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"
)

func TestNormalize(t *testing.T) {
	for original, want := range map[string]string{
		"ﾊﾞｽで１０分":              "バスで10分",
		"か\u3099ら は゜ん":         "がら ぱん",
		"1~2～3〰4":              "1〜2〜3〜4",
		"Ｗｉ－Ｆｉ‐a−b":            "Wi-Fi-a-b",
		"a\x00b\tc\r\n\u3000":  "a b c\n\n ",
		"\ufeff宿\u200b♨\ufe0f": "宿♨",
		"㈱…\xff":               "(株)...\ufffd",
	} {
		if got := Normalize(original).Normal; got != want {
			t.Errorf("Normalize(%q) = %q, want %q", original, got, want)
		}
	}
}

func TestSpan(t *testing.T) {
	text := Normalize("\ufeffﾊﾞｽ😀㈱で")
	for part, want := range map[string][2]int{"バ": {1, 3}, "バス": {1, 4}, "😀": {4, 5}, "株": {5, 6}, "で": {6, 7}} {
		at := strings.Index(text.Normal, part)
		if got := text.Span(at, at+len(part)); got != want {
			t.Errorf("span of %s = %v, want %v", part, got, want)
		}
	}
	if got := text.Span(99, 100); got != [2]int{7, 7} {
		t.Errorf("span past the end = %v", got)
	}
}

func TestNormalizeAgreesAcrossForms(t *testing.T) {
	letters := rapid.StringOf(rapid.SampledFrom([]rune("がぱヴｶﾞﾊﾟ宿é１Ａa ㌔한")))
	rapid.Check(t, func(t *rapid.T) {
		s := letters.Draw(t, "s")
		if a, b := Normalize(s).Normal, Normalize(norm.NFD.String(s)).Normal; a != b {
			t.Fatalf("composed gives %q, decomposed %q", a, b)
		}
	})
}

func TestSentences(t *testing.T) {
	for _, marked := range []string{
		"はい。|2泊です!?|予算は1.5万円",
		"はい\n\n|大人2名",
		"「空いてる?」と聞いた。|以上",
		"空いてますか?と聞いた",
		"楽しみです♪|駅は近いですか😀😀|海も",
		"温泉♨に入りたい",
		"海の🏨がいい",
		"了解👍 |あと朝食も",
		"お願いします.|朝食つきで",
		"えっと...京都で",
		"(未定です。|あとで決めます",
		"!?はい",
	} {
		text := strings.ReplaceAll(marked, "|", "")
		var got, want []string
		for _, r := range Sentences(text) {
			got = append(got, text[r[0]:r[1]])
		}
		for part := range strings.SplitSeq(marked, "|") {
			want = append(want, strings.TrimSpace(part))
		}
		if !slices.Equal(got, want) {
			t.Errorf("Sentences(%q) = %q, want %q", text, got, want)
		}
	}
}

func describe(tokens []Token) string {
	var parts []string
	for _, t := range tokens {
		parts = append(parts, t.Lemma+":"+strings.TrimRight(t.POS[0]+"-"+t.POS[1], "-"))
	}
	return strings.Join(parts, " ")
}

func TestTokenize(t *testing.T) {
	tokenizer, err := NewTokenizer([]string{"ゆったり亭", "ゆったり亭", "かけ流し", "露天風呂付き", "はな", "ですの", "小さい子", ""})
	if err != nil {
		t.Fatal(err)
	}
	for sentence, want := range map[string]string{
		"ゆったり亭に泊まった":  "ゆったり亭:名詞-一般 に:助詞-格助詞 泊まる:動詞-自立 た:助動詞",
		"かけ流しがいいですので": "かけ流し:名詞-一般 が:助詞-格助詞 いい:形容詞-自立 です:助動詞 ので:助詞-接続助詞",
		"(50%)〜?":     "(:記号-括弧開 50:名詞-数 %:名詞-接尾 ):記号-括弧閉 〜:記号-一般 ?:記号-一般",
		"小さい子供":       "小さい:形容詞-自立 子供:名詞-一般",
		"小さい子が":       "小さい子:名詞-一般 が:助詞-格助詞",
		"𠮷田と山﨑":       "𠮷田:名詞-固有名詞 と:助詞-並立助詞 山﨑:名詞-固有名詞",
		"1.5万":        "1:名詞-数 .:名詞-数 5:名詞-数 万:名詞-数",
		"サウナ・プール":     "サウナ:名詞-一般 ・:記号-一般 プール:名詞-一般",
		"":            "",
	} {
		if got := describe(tokenizer.Tokenize(sentence)); got != want {
			t.Errorf("Tokenize(%q)\n got %s\nwant %s", sentence, got, want)
		}
	}
	want := Token{Surface: "安かっ", Lemma: "安い", POS: [4]string{"形容詞", "自立"}, Conjugation: "形容詞・アウオ段", Form: "連用タ接続", Start: 15, End: 24}
	if diff := cmp.Diff(want, tokenizer.Tokenize("かけ流しで安かった")[2]); diff != "" {
		t.Error(diff)
	}
}

func TestAnyTextIsCovered(t *testing.T) {
	tokenizer, err := NewTokenizer([]string{"かけ流し"})
	if err != nil {
		t.Fatal(err)
	}
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"かけ流し", "。", "「", "」", "\xff", "\ufffd", "\x00", "ﾞ", standIn, "😀", "\n"}))
	rapid.Check(t, func(t *rapid.T) {
		original := strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), "")
		text := Normalize(original)
		for _, s := range []string{original, text.Normal} {
			at := 0
			for _, token := range tokenizer.Tokenize(s) {
				if token.Start != at || token.Surface != s[at:token.End] || token.POS[0] == "" {
					t.Fatalf("token %+v at byte %d of %q", token, at, s)
				}
				at = token.End
			}
			if at != len(s) {
				t.Fatalf("tokens end at %d of %d", at, len(s))
			}
		}
		kept := ""
		for _, r := range Sentences(text.Normal) {
			kept += text.Normal[r[0]:r[1]]
			if span := text.Span(r[0], r[1]); span[0] >= span[1] || span[1] > utf8.RuneCountInString(original) {
				t.Fatalf("sentence %v has span %v", r, span)
			}
		}
		if strings.Join(strings.Fields(kept), "") != strings.Join(strings.Fields(text.Normal), "") {
			t.Fatalf("sentences of %q hold only %q", text.Normal, kept)
		}
	})
}
