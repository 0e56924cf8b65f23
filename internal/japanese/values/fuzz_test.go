package values

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/okami-dialog/okami/semrep"
)

func FuzzScan(f *testing.F) {
	for i, seed := range split(`1人1泊1万5千円以内 7〜8000円くらい 二三日 12月30日から1月2日まで 来月の第2土曜 令和9年1月5日(火) 今夜9時半過ぎ
		2027/2/30 090-1234-5678 生後6ヶ月 何泊 来年のお盆頃 8月上旬から中旬 3月の三連休 19:00-20:00 1万円台前半 もう1泊 3週間後の金曜`) {
		f.Add(seed, uint16(i*97))
	}
	f.Fuzz(func(t *testing.T, text string, days uint16) {
		sentence, tokens := prepare(t, text)
		if err := checkMatches(sentence, Scan(sentence, tokens, civil(2000, 1, 1+int(days)))); err != nil {
			t.Fatalf("%q: %v", sentence, err)
		}
	})
}

// Byte mutation seldom spells a Japanese word, so this test strings the scanner's own words together.
func TestAnyRunOfValueWordsGivesSoundMatches(t *testing.T) {
	words := slices.Concat(openers.words(), counters.words(), monthParts.words(), weekEdges.words(), bounds.words())
	slices.Sort(words)
	glue := split("0 1 2 3 5 9 10 12 13 24 30 31 99 2027 000 一 二 三 十 千 万 年 月 日 時 分 半 円 泊 の から まで 〜 - / : . , 、 ( ) 第 週 後 前 頃 台 目 あたり")
	piece := rapid.OneOf(rapid.SampledFrom(words), rapid.SampledFrom(glue), rapid.SampledFrom(glue))
	sample := rapid.Custom(func(t *rapid.T) string { return strings.Join(rapid.SliceOfN(piece, 2, 14).Draw(t, "words"), "") })
	for seed := range 5000 {
		sentence := sample.Example(seed)
		if err := checkMatches(sentence, Scan(sentence, nil, sunday.AddDate(0, 0, seed%1500))); err != nil {
			t.Fatalf("%q: %v", sentence, err)
		}
	}
}

func checkMatches(sentence string, matches []Match) error {
	end := 0
	for _, m := range matches {
		if m.Start < end || m.End <= m.Start || m.End > len(sentence) || !utf8.ValidString(sentence[m.Start:m.End]) {
			return fmt.Errorf("bad span [%d, %d)", m.Start, m.End)
		}
		end = m.End
		kinds, sound := 0, m.Rule != ""
		if q := m.Quantity; q != nil {
			kinds++
			sound = sound && q.Amount >= 0 && !math.IsInf(q.Amount, 0) && (q.UpTo == 0 || q.UpTo >= q.Amount) &&
				(q.Unit == "" || slices.Contains(Units(), q.Unit)) && q.Overlaps(*q)
		}
		if m.Date != nil {
			kinds++
			sound = sound && isSoundDate(*m.Date)
		}
		if c := m.Clock; c != nil {
			kinds++
			sound = sound && c.Hour >= 0 && c.Hour < 30 && c.Minute >= 0 && c.Minute < 60 && c.Overlaps(*c) &&
				(c.Until == nil || c.Until.Hour*60+c.Until.Minute >= c.Hour*60+c.Minute)
		}
		if kinds != 1 || !sound {
			return fmt.Errorf("%s gives the unsound value %v", sentence[m.Start:m.End], m)
		}
	}
	return nil
}

// isSoundDate reports whether every day named exists and every range runs forward, unless the date is flagged.
func isSoundDate(d semrep.Date) bool {
	if d.Impossible {
		return true
	}
	var last time.Time
	for _, day := range []*semrep.Date{&d, d.Until, d.From, d.To} {
		if day == nil || day == &d && d.Day == 0 {
			continue
		}
		t, ok := day.Time()
		if !ok || t.Before(last) {
			return false
		}
		last = t
	}
	return d.Overlaps(d)
}
