package words

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// longestPlaceName bounds the tokens of a name that the lexicon lacks.
const longestPlaceName = 5

// joinLongerNames makes one unknown word of a name that only holds a known place: 犬山口駅 is not in 山口, nor 川崎町 in 川崎.
func (r *Reader) joinLongerNames() {
	for i := 0; i < len(r.Words); i++ {
		w := &r.Words[i]
		if w.Guessed || !r.Hierarchy.Proper(w.Senses[0]) {
			continue
		}
		first, last := r.tokenAt(w.Start), r.tokenAt(w.End-1)
		closing := r.closingKind(last)
		for last-first < longestPlaceName && first > 0 && r.prefixesName(first-1, w, closing >= 0) {
			first--
		}
		if closing >= 0 && (r.tokens[first].Start < w.Start || r.renames(w, last, closing)) {
			last = closing
		}
		if start, end := r.tokens[first].Start, r.tokens[last].End; start < w.Start || end > w.End {
			from, to := r.wordsIn(start, end)
			if start <= r.Words[from].Start && r.Words[to-1].End <= end {
				r.Words, i = slices.Replace(r.Words, from, to, Word{Start: start, End: end, Lemma: r.Text[start:end], Last: &r.tokens[last], Guessed: true, Nominal: true}), from
			}
		}
	}
}

var (
	// kindsOfName close the name of a station or a municipality.
	kindsOfName = strings.Fields("駅 駅前 市 町 村 区 郡")
	// directions mostly name a place beside the one that they stand before: 奥日光 and 南大阪.
	directions = strings.Fields("東 西 南 北 新 奥 裏 元")
	// leadIns end words that stand before a name and are no part of it: 山手線東京駅, 出張先大阪市, 初京都.
	leadIns = strings.Fields("線 鉄 先 地 県 旧 現 初 全 各 他 今 夜 朝 昼 春 夏 秋 冬 私 僕 俺 皆 又 即 再 在 某 宿")
)

func lastCharacter(text string) string {
	_, size := utf8.DecodeLastRuneInString(text)
	return text[len(text)-size:]
}

// closingKind returns the token that closes a run of nouns as a station's or a town's name, or -1. The run goes through token i.
func (r *Reader) closingKind(i int) int {
	for end := i; end < min(len(r.tokens), i+longestPlaceName) && (end == i || isNamePiece(&r.tokens[end]) && r.tokens[end].Surface != "線"); end++ {
		surface := r.tokens[end].Surface
		if slices.Contains(kindsOfName, surface) || strings.HasSuffix(surface, "駅") {
			return end
		}
	}
	return -1
}

// isNamePiece reports whether a token can be part of a place's name. Katakana and letters beside one are a brand: ヒルトン福岡駅前.
func isNamePiece(t *morph.Token) bool {
	return (t.POS[0] == "名詞" || t.POS[0] == "接頭詞") && t.POS[1] != "副詞可能" && t.POS[1] != "代名詞" && t.POS[1] != "非自立" && hasKanji(t.Surface)
}

// prefixesName reports whether token i, before a known place, makes another name of it. Chat drops particles
// (家族旅行沖縄), so only a lone kanji does, unless the run is closed as a name.
func (r *Reader) prefixesName(i int, place *Word, closed bool) bool {
	t := &r.tokens[i]
	switch {
	case !isNamePiece(t), slices.Contains(leadIns, lastCharacter(t.Surface)), t.POS[1] == "接尾" && i > 0 && !closed:
		return false
	case slices.Contains(directions, t.Surface):
		return closed && isShort(place) && r.Tokenizer.AsName(strings.TrimSuffix(place.Lemma, "駅")).Family && !r.isOfKind(place, "district")
	}
	lone := utf8.RuneCountInString(t.Surface) == 1
	from, to := r.wordsIn(t.Start, t.End)
	if from == to || r.Words[from].Guessed {
		return closed && t.POS[1] != "サ変接続" || lone
	}
	before := &r.Words[from]
	if r.Hierarchy.Proper(before.Senses[0]) { // 京都嵐山駅 names a place and a part of it, but 伊予三島駅 is not in 三島
		return closed && !r.Hierarchy.PartOf(place.Senses[0], before.Senses[0])
	}
	// A longer known word is meant as itself, as the railway of 近鉄奈良駅 is.
	return closed && before.End-before.Start == len("犬") && before.Figure == nil
}

// renames reports whether what stands between a known place and the close of its run makes a name of somewhere else.
// A city's name opens those of its own stations (金沢港駅), but a town of that name is another one (川崎町).
func (r *Reader) renames(place *Word, last, closing int) bool {
	switch kind := r.tokens[closing].Surface; {
	case closing == last:
		return false
	case closing == last+1:
		if kind == "駅" || kind == "駅前" {
			return r.isCommonplace(place)
		}
		return r.isOtherKind(place, kind)
	case !strings.HasSuffix(kind, "駅") || strings.HasPrefix(r.Text[r.tokens[closing].End:], "前"):
		return false // 京都左京区 is an address, and 仙台東口駅前 a hotel's branch
	}
	if from, to := r.wordsIn(place.End, place.End+1); from < to && !r.Words[from].Guessed && r.Hierarchy.Proper(r.Words[from].Senses[0]) {
		return false // the second place decides
	}
	return isShort(place) || !r.isWide(place.Senses[0])
}

// isShort reports whether a place's name is short enough to turn up in others by chance: 東長崎駅 is in Tokyo.
func isShort(place *Word) bool {
	return utf8.RuneCountInString(strings.TrimSuffix(place.Lemma, "駅")) <= 2
}

// isCommonplace reports whether a name is likely to recur across the country: it is short, and a surname as well
// (富岡, 西条) or not a town's (大山). A station of that name is known only if the lexicon lists it.
func (r *Reader) isCommonplace(place *Word) bool {
	if !isShort(place) || r.isOfKind(place, "district") || r.isOfKind(place, "station") {
		return false
	}
	if r.isOfKind(place, "prefecture") { // 福岡駅 means the capital's station, but 香川 has no city of its name
		capital, _ := r.Pack.Senses(place.Lemma + "市")
		return capital == nil && r.Tokenizer.AsName(place.Lemma).Family
	}
	return r.Tokenizer.AsName(place.Lemma).Family || !r.isOfKind(place, "city")
}

func (r *Reader) isOfKind(w *Word, kind string) bool {
	return r.Hierarchy.IsA(w.Senses[0], r.Hierarchy.Find(kind))
}

// isOtherKind reports whether the lexicon has a place as a municipality or prefecture, and not of this kind.
func (r *Reader) isOtherKind(place *Word, kind string) bool {
	return slices.ContainsFunc(r.Hierarchy.Words(place.Senses[0]), func(word string) bool {
		rest, ok := strings.CutPrefix(word, place.Lemma)
		return ok && rest != kind && (rest == "県" || slices.Contains(kindsOfName, rest))
	})
}

// isWide reports whether a place is large enough to hold others that are named after it.
func (r *Reader) isWide(place concepts.ID) bool { return r.Hierarchy.IsA(place, r.Kinds.Area) }

// locateStations reads a station's name that opens with an area as that area. This is how stations
// are told from their namesakes: 伊予大洲駅, 三河安城駅.
func (r *Reader) locateStations() {
	for i := range r.Words {
		w := &r.Words[i]
		name, isStation := strings.CutSuffix(r.Text[w.Start:w.End], "駅")
		if !w.Guessed || !isStation && !strings.HasPrefix(r.Text[w.End:], "駅") {
			continue
		}
		// One more kanji makes another name: 長野原 is not in 長野.
		for cut := min(len(name)-len("大洲"), len("北海道")); cut >= len("伊予"); cut -= len("伊") {
			if senses, _ := r.Pack.Senses(name[:cut]); len(senses) == 1 && r.Hierarchy.Proper(senses[0]) && r.isWide(senses[0]) && r.isToponym(name[cut:]) {
				w.Senses, w.Guessed = senses, false
				break
			}
		}
	}
}

// isToponym tells the 大洲 of 伊予大洲 from the 文庫 of 金沢文庫.
func (r *Reader) isToponym(text string) bool {
	return r.Tokenizer.AsName(text).Family || r.Tokenizer.Tokenize(text)[0].POS[1] == "固有名詞"
}

// readPlaceNames joins an unknown name to the kind of place beside it: Xホテル, 旅館ハナムラ, ゾンネン村.
func (r *Reader) readPlaceNames() {
	h := r.Hierarchy
	closesName := func(w *Word) bool {
		id := w.Senses[0]
		return !w.Guessed && w.Nominal && h.IsA(id, r.Kinds.Place) && !h.IsA(id, r.Kinds.Position) && !h.Proper(id) && len(h.Wholes(id)) == 0
	}
	opensName := func(w *Word) bool { return closesName(w) && h.IsA(w.Senses[0], r.Kinds.Premises) }
	name := func(w *Word) bool {
		return w.Guessed && w.Nominal && (w.Last.Unknown || w.Last.POS[1] == "固有名詞")
	}
	for i := 0; i+1 < len(r.Words); i++ {
		a, b := &r.Words[i], &r.Words[i+1]
		if a.End != b.Start || !(opensName(a) && name(b) || name(a) && closesName(b)) {
			continue
		}
		if !b.Guessed {
			a.Senses = b.Senses
		}
		a.End, a.Last, a.Guessed, a.Senses = b.End, b.Last, true, a.Senses[:1:1]
		a.Lemma = r.Text[a.Start:a.End]
		r.Words = slices.Delete(r.Words, i+1, i+2)
	}
}
