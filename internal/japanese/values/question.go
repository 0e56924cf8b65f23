package values

import "github.com/okami-dialog/okami/semrep"

type questionKind int

const (
	asksPrice questionKind = iota
	asksCount
	asksDate
	asksClock
)

var questionWords = newTable(map[string]questionKind{
	"いくら おいくら 幾ら お幾ら 何万円 何千円":         asksPrice,
	"いくつ おいくつ 幾つ":                     asksCount,
	"いつ 何日 何月 何月何日 何月の何日 何曜 何曜日 なんにち": asksDate,
	"何時 何時何分 なんじ":                     asksClock,
})

// question reads a word that asks for a value: 何泊, いくら, いつ.
func (s *scanner) question() (Match, bool) {
	start := s.pos
	m := Match{Rule: "question word", Asked: true}
	kind, ok := questionWords.take(s)
	switch {
	case !ok, s.at("間"), s.follows(s.pos, "何日") && s.at("くらい", "ぐらい", "ほど", "分", "前", "滞在"):
		s.pos = start
		if !s.eat("何", "なん") {
			return m, false
		}
		c, ok := counters.take(s)
		if !ok || c.unit == Other || c.unit == Piece && !s.follows(s.pos, "個") || s.follows(s.pos, "何分") && s.at("初", "にも") {
			return m, false
		}
		m.Quantity = &semrep.Quantity{Unit: c.unit, Ordinal: s.eat("目")}
	case kind == asksPrice:
		if s.at("丼", "や", "と", "が好", "を食", "が食", "の醤") && !s.at("とな", "とい") { // salmon roe
			return m, false
		}
		m.Quantity = &semrep.Quantity{Unit: Yen}
	case kind == asksCount && s.peekAt(start) == 'お':
		m.Quantity = &semrep.Quantity{Unit: Age}
	case kind == asksCount:
		m.Quantity = &semrep.Quantity{Unit: Piece}
	case kind == asksDate:
		m.Date = &semrep.Date{}
	default:
		m.Clock = &semrep.Clock{}
	}
	if s.atIndefinite() {
		return m, false
	}
	s.approximation()
	return m, true
}

// atIndefinite reports whether a particle turns the question word into "some" or "any": 何軒か, いつでも.
func (s *scanner) atIndefinite() bool {
	if s.at("から", "かか", "かな", "かしら", "か教", "か分", "かわか", "か決", "か知", "か確", "かを", "か?", "かお伺", "かお聞", "かお決") {
		return false
	}
	return s.at("か", "も", "でも", "だって")
}
