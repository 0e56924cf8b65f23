package values

import (
	"cmp"
	"math"

	"github.com/okami-dialog/okami/semrep"
)

// leadIns are words before a figure, each with what it says of the figure.
var leadIns = newTable(map[string]semrep.Quantity{
	"約 およそ おおよそ だいたい 大体": {Approximate: true},
	"最大 最高 上限":           {Bound: semrep.AtMost},
	"最低 少なくとも":           {Bound: semrep.AtLeast},
	"もう あと さらに 更に プラス +": {Change: true},
	"各": {Each: true},
})

// quantity reads: [lead-in] figure [range] [limits] [ずつ].
func (s *scanner) quantity() (Match, bool) {
	start := s.pos
	lead, _ := leadIns.take(s)
	if _, gap := s.previous(start); s.at("〜") && (gap == "" && len(s.found) == 0 || s.follows(start, "は", " ", "、", ":")) {
		s.eat("〜")
		lead.Bound = semrep.AtMost
	}
	q, rule, ok := s.schoolYear()
	if !ok {
		q, rule, ok = s.amount()
	}
	if !ok {
		return Match{}, false
	}
	bound, approximate := s.limits()
	q.Bound = cmp.Or(bound, q.Bound, lead.Bound)
	q.Approximate = q.Approximate || approximate || lead.Approximate
	if q.Bound == semrep.AtLeast && q.UpTo == 0 {
		s.upperLimit(&q)
	}
	q.Each = s.eat("ずつ", "づつ") || lead.Each
	if q.Unit == Yen {
		s.rateSuffix(&q)
	}
	if s.atUpTo() && q.Bound == "" && q.UpTo == 0 && !q.Ordinal && q.Unit != RoomNumber && q.Unit != Number {
		q.Bound = semrep.AtMost
	}
	if lead.Change {
		// もう3歳 is "already", 見たあと2泊 is "after", and あと1万円以内 is "also".
		if !isCount(q.Unit) || q.Ordinal || bound != "" || s.follows(start, "の", "た", "だ") && s.peekAt(start) == 'あ' {
			return Match{}, false
		}
		q.Change = true
	} else if isCount(q.Unit) && !q.Ordinal {
		s.signSuffix(&q)
	}
	return Match{Rule: rule, Quantity: &q}, true
}

// signSuffix reads the 増 and 減 of 1名増 and 1泊減で, which unlike those of 増える and 減少 open no word.
func (s *scanner) signSuffix(q *semrep.Quantity) {
	start := s.pos
	if !s.eat("増", "減") || s.rest() != "" && !s.at("で", "に", "と", "の", "。", "、") {
		s.pos = start
		return
	}
	if q.Change = true; s.peekAt(start) == '減' {
		q.Amount = -q.Amount
	}
}

// amount reads one figure or a range, with the counter.
func (s *scanner) amount() (q semrep.Quantity, rule string, ok bool) {
	start := s.pos
	if s.eat("星") {
		q, _, ok = s.figure()
		isRating := ok && (q.Unit == "" || q.Unit == Piece) && q.Amount <= 7
		q.Unit = Star
		return q, "stars", isRating
	}
	infant := s.eat("生後")
	q, written, ok := s.figure()
	if !ok {
		return q, "", false
	}
	rule = "count"
	if s.upperEnd(&q, written) {
		rule = "range"
	} else if written.kanji && !s.isKanjiFigure(start, q) {
		return q, "", s.back(start)
	} else if s.text[start:s.pos] == "1番" && s.pos < len(s.text) && !s.at("目", "め", "で", "が", "の", "を", "に", "と", "か", "は", "も", "より", "以外", "だっ", "だな", "じゃ", "。", "、") {
		return q, "", s.back(start) // 1番安い is "cheapest"
	}
	switch {
	case infant && q.Unit == Month:
		q.Unit, q.Amount, q.UpTo = Age, hundredths(q.Amount/12), hundredths(q.UpTo/12)
		return q, "age in months", true
	case infant:
		return q, "", s.back(start)
	case s.band(&q):
		return q, "band", true
	case q.Unit == Night && s.daysAfterNights(q):
		return q, "nights and days", true
	case q.Unit == Yen && q.UpTo == 0:
		rule = "money"
	case q.Unit == "" && q.UpTo == 0:
		rule = "bare number"
	}
	s.fraction(&q)
	if q.Unit != "" && !s.at("目安", "目当", "目的", "目標", "目処", "目途") {
		q.Ordinal = s.eat("目") || (q.Unit == Number || q.Unit == Piece || q.Unit == Night && s.at("めは", "めの", "めに", "めだけ", "めも")) && s.eat("め")
	}
	if q.Unit == Yen && s.eat("弱", "強", "ちょっと", "ちょい", "近く") {
		q.Approximate = true
	}
	return q, rule, true
}

// figure reads a number and its counter, if it has one.
func (s *scanner) figure() (q semrep.Quantity, n number, ok bool) {
	start := s.pos
	honorific := s.eat("お")
	if q, ok = nativeCounts.take(s); ok {
		return q, n, true
	}
	yenSign := s.eat("¥")
	stem, native := nativeStems.take(s)
	if native {
		n.value = stem
	} else if n, ok = s.number(); !ok {
		return q, n, s.back(start)
	}
	if !n.magnitude && !native && s.eat("まん") {
		n.value, n.magnitude = n.value*1e4, true
	}
	q.Amount = n.value
	if c, ok := s.counter(n); ok {
		q.Unit, q.Amount = c.unit, hundredths(n.value*c.size)
	} else if yenSign || n.magnitude {
		q.Unit = Yen
	}
	if honorific && q.Unit != Person && q.Unit != Piece || native && (q.Unit == "" || q.Unit == Other || s.follows(s.pos, "こ", "さい")) {
		return q, n, s.back(start)
	}
	return q, n, true
}

func (s *scanner) counter(n number) (counter, bool) {
	start := s.pos
	if s.eat(" ") && !s.at("円", "名", "泊", "人", "分", "歳") {
		return counter{}, s.back(start)
	}
	word := s.pos
	if s.at("名古屋", "名前", "人気", "人数", "日本", "日程", "食事", "室内", "部屋数", "台風", "だいたい", "家族風呂") && !s.at("名前後") {
		return counter{}, s.back(start)
	}
	c, ok := counters.take(s)
	if !ok {
		// After kanji an unlisted counter is more often part of a name: 兼六園, 五橋.
		return counter{Other, 1}, !n.kanji && s.counterSuffix() || s.back(start)
	}
	switch text := s.text[word:s.pos]; {
	case text == "人前" && s.at("後"):
		s.pos -= len("前")
		c.unit = Person
	case (text == "こ" || text == "コ") && (s.insideToken(s.pos) || s.at("ども")):
		return c, s.back(start) // 大人2こども1
	}
	return c, true
}

// isKanjiFigure tells a figure in kanji from a word spelt the same.
func (s *scanner) isKanjiFigure(start int, q semrep.Quantity) bool {
	switch s.text[start:s.pos] {
	case "十分": // "enough"
		return s.follows(start, "徒歩", "歩いて", "車で", "バスで", "電車で", "タクシーで", "約", "から", "まで") && !s.at("な", "に", "だと") ||
			s.at("以", "圏", "程", "ほど", "くらい", "ぐらい", "前後", "かか")
	case "一番": // "most"
		return s.at("目") || start == 0 && s.at("で", "にし", "をお願")
	case "一度", "一点", "一種", "千", "百":
		return false
	}
	switch q.Unit {
	case "":
		return s.follows(s.pos, "十") && s.at("代") ||
			s.isNumberToken(start) && !isKanji(s.peek()) && !isKatakana(s.peek()) && !s.at("の") && !s.follows(start, "朝")
	case Other, Number:
		return s.isNumberToken(start) && !s.follows(s.pos, "条", "重", "方", "通り", "部", "段")
	case Yen:
		return s.follows(s.pos, "円") || s.isNumberToken(start) &&
			(!isKanji(s.peek()) || bounds.begins(s.rest()) || s.at("位", "程", "前後", "弱", "強", "代", "近く", "迄", "希望", "予算"))
	}
	return true
}

// band reads the 台 of 1万円台 and the 代 of 20代: all figures that share the leading digits.
func (s *scanner) band(q *semrep.Quantity) bool {
	top := max(q.Amount, q.UpTo)
	switch {
	case q.Unit == Other && s.follows(s.pos, "0代", "十代"), q.Unit == "" && q.Amount < 100 && math.Mod(q.Amount, 10) == 0 && s.eat("代"):
		q.Unit, q.UpTo = Age, top+9
		return true
	case q.Unit == Yen && s.eat("台", "代"), s.follows(s.pos, "万台", "千台", "万代", "千代"):
		step := 1.0
		for step < 1e4 && math.Mod(top, step*10) == 0 {
			step *= 10
		}
		q.Unit, q.UpTo = Yen, top+step-1
		if s.eat("前半") {
			q.UpTo -= math.Floor(step / 2)
		} else if s.eat("後半") && q.Amount == top {
			q.Amount += math.Floor(step / 2)
		}
		return true
	}
	return false
}

// daysAfterNights passes the 3日 of 2泊3日, which adds nothing.
func (s *scanner) daysAfterNights(q semrep.Quantity) bool {
	start := s.pos
	apart := s.eat(" ", "、")
	days, ok := s.counted("日間", "日")
	extra := float64(days) - max(q.Amount, q.UpTo)
	return ok && (extra == 1 || !apart && extra >= 0 && extra <= 2) || s.back(start)
}

// fraction reads the smaller part of 1時間半, 1時間20分 and 1歳6ヶ月.
func (s *scanner) fraction(q *semrep.Quantity) {
	if q.UpTo != 0 || q.Unit != Hour && q.Unit != Age && q.Unit != Year && q.Unit != Month && q.Unit != Tatami {
		return
	}
	if s.eat("半") {
		q.Amount += 0.5
	} else if q.Unit == Hour {
		if minutes, ok := s.counted("分"); ok {
			q.Unit, q.Amount = Minute, q.Amount*60+float64(minutes)
		}
	} else if q.Unit == Age {
		if months, ok := s.counted(monthCounters...); ok {
			q.Amount = hundredths(q.Amount + float64(months)/12)
		}
	}
}

var monthCounters = split("ヶ月 ケ月 か月 カ月 ヵ月 箇月")

// schools gives the years of school that come before each kind.
var schools = newTable(map[string]int{"小 小学 小学校 小学生": 0, "中 中学 中学校 中学生": 6, "高 高校 高校生": 9, "大学": 12})

// schoolYear reads 小学3年生 and its short form 小3.
func (s *scanner) schoolYear() (q semrep.Quantity, rule string, ok bool) {
	start := s.pos
	before, ok := schools.take(s)
	if !ok {
		return q, "", false
	}
	short := s.pos-start == len("小")
	if !short {
		s.eat("の")
	}
	year, ok := s.integer()
	ok = ok && year >= 1 && year <= 6 &&
		(s.eat("年生", "年") || short && !counters.begins(s.rest()) && !isNumeral(s.peek()) && !s.at("月", "時"))
	if !ok {
		return q, "", s.back(start)
	}
	return semrep.Quantity{Amount: float64(before + year), Unit: Grade}, "school year", true
}

func hundredths(x float64) float64 { return math.Round(x*100) / 100 }
