package values

import (
	"slices"

	"github.com/okami-dialog/okami/semrep"
)

// rate reads money with what it buys in front: 1人1泊1万5千円以内, 一泊あたり、1万円.
func (s *scanner) rate() (Match, bool) {
	start := s.pos
	lead, _ := leadIns.take(s)
	per, explicit := s.rateBases()
	if len(per) == 0 || lead.Change {
		return Match{}, false
	}
	// After a plain 1人 a pause may close a head count, unless the topic has just been named: 予算は1人、1万円.
	// Straight after a date, 1泊1人、 gives the stay itself.
	before, gap := s.previous(start)
	if sure := explicit || len(per) > 1 && (before.Date == nil || gap != "" && gap != "から"); sure {
		s.eat("で", "は")
		s.eat("、", ",")
	} else if s.follows(start, "予算は", "予算は、", "料金は") {
		s.eat("、", ",")
	}
	s.eat(" ")
	amount := s.pos
	m, ok := s.question()
	if !ok {
		s.pos = amount
		m, ok = s.quantity()
	}
	if !ok || m.Quantity == nil {
		return Match{}, false
	}
	q := m.Quantity
	if q.Unit == "" && q.Amount >= 500 {
		q.Unit = Yen
	}
	q.Per = addUnits(per, q.Per...)
	q.Approximate = q.Approximate || lead.Approximate
	if q.Bound == "" {
		q.Bound = lead.Bound
	}
	m.Rule = "rate"
	return m, q.Unit == Yen
}

// rateBases reads a run of 1人, 1泊 and 1部屋, and reports whether a word for "per" came with it.
func (s *scanner) rateBases() (per []semrep.Unit, explicit bool) {
	closed := s.follows(s.pos, "で", "から", "に", "名", "人")
	for {
		start := s.pos
		// In 2人で1泊、1人1万円 the night has closed its own clause.
		if len(per) > 0 && !(closed && per[0] == Night && s.at("、")) {
			s.eat("、", " ", "・", "/", "の")
		}
		q, _, ok := s.figure()
		if !ok || q.Amount != 1 || !isRateBase(q.Unit) || slices.Contains(per, q.Unit) {
			s.pos = start
			return per, explicit
		}
		per = append(per, q.Unit)
		if q.Unit == Night {
			s.daysAfterNights(q)
		}
		if s.eat("あたり", "当たり", "当り", "辺り", "につき", "に付き", "ごとに", "ごと", "毎") {
			explicit = true
		} else {
			s.eat("分")
		}
	}
}

func isRateBase(u semrep.Unit) bool {
	switch u {
	case Person, Night, Room, Day, Hour, Unit, Time, Meal, Group:
		return true
	}
	return false
}

// rateSuffix reads the "/人" or "(1泊あたり)" after money.
func (s *scanner) rateSuffix(q *semrep.Quantity) {
	for {
		start := s.pos
		if s.eat("(") {
			if per, _ := s.rateBases(); len(per) > 0 && s.eat(")") {
				q.Per = addUnits(q.Per, per...)
				continue
			}
		} else if s.eat("/") || len(q.Per) > 0 && s.eat("・") {
			s.eat("1", "一")
			if c, ok := counters.take(s); ok && isRateBase(c.unit) {
				q.Per = addUnits(q.Per, c.unit)
				continue
			}
		}
		s.pos = start
		break
	}
	if len(q.Per) > 0 && q.Bound == "" {
		bound, approximate := s.limits()
		q.Bound, q.Approximate = bound, q.Approximate || approximate
	}
}

// looseRate passes a 1人あたり that no amount follows directly. It counts nobody.
func (s *scanner) looseRate() bool {
	start := s.pos
	per, explicit := s.rateBases()
	if len(per) == 0 || !explicit && !((slices.Contains(per, Night) || !s.at("、")) && s.atBoardAndPrice()) &&
		!s.at("の予算", "のご予算", "の料金", "の値段", "の金額", "の上限", "の宿泊費", "の宿泊料") {
		return s.back(start)
	}
	s.loosePer, s.looseAt, s.looseSpan = addUnits(s.loosePer, per...), len(s.found), [2]int{start, s.pos}
	return true
}

// atBoardAndPrice reports whether what a price includes, and then the price, lie ahead: (1泊)2食付きで1万円.
func (s *scanner) atBoardAndPrice() bool {
	defer s.back(s.pos)
	s.eat("、", " ")
	if _, ok := s.counted("食"); !ok && !s.eat("朝食", "夕食", "朝夕食", "食事", "素泊まり", "素泊り", "税") {
		return false
	}
	s.eat("付き", "付", "つき", "込み", "込")
	s.eat("で")
	s.eat("、", " ")
	s.rateBases()
	m, ok := s.quantity()
	return ok && m.Quantity.Unit == Yen
}

// attachLooseRate gives a loose 1人あたり to the next amount of money, or else to the one before it.
// With no money in the sentence it is a value itself, for the dialog to complete.
func (s *scanner) attachLooseRate() {
	if len(s.loosePer) == 0 {
		return
	}
	var money *semrep.Quantity
	for i, m := range s.found {
		if m.Quantity != nil && m.Quantity.Unit == Yen {
			money = m.Quantity
			if i >= s.looseAt {
				break
			}
		}
	}
	if money != nil {
		money.Per = addUnits(s.loosePer, money.Per...)
		return
	}
	share := Match{Start: s.looseSpan[0], End: s.looseSpan[1], Rule: "share", Quantity: &semrep.Quantity{Amount: 1, Unit: Share, Per: s.loosePer}}
	s.found = slices.Insert(s.found, s.looseAt, share)
}

func addUnits(units []semrep.Unit, more ...semrep.Unit) []semrep.Unit {
	for _, u := range more {
		if !slices.Contains(units, u) {
			units = append(units, u)
		}
	}
	return units
}
