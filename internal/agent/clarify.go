package agent

import (
	"slices"
	"strconv"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

// clarify asks which was meant, if a word or a sentence has two readings that lead different ways.
func (s *step) clarify() bool {
	if s.pending == askPlace {
		s.settlePlace()
	}
	for _, p := range s.heard.pairs {
		if len(p.Value.Rivals) == 0 || p.Negated || !s.isAny(p.Attribute, s.parts["area"]) || s.pending == askPlace {
			continue
		}
		places := append([]string{p.Value.Concept}, p.Value.Rivals...)
		if within := s.narrowed(places); len(within) > 0 {
			places = within
		}
		s.Rivals = nil
		var readings []string
		for _, place := range places {
			if word := s.word(s.prefectureOf(place)); word != "" && !slices.Contains(readings, word) {
				s.Rivals, readings = append(s.Rivals, place), append(readings, word)
			}
		}
		if len(readings) > 1 {
			s.Area, s.understood = "", true
			s.ask(askPlace, "word", p.Value.Text, "readings", s.list(readings))
			return true
		}
		s.Area = places[0]
	}
	s.Rivals = nil
	if best, rival := s.closeReadings(); best != "" && s.pending != askReading {
		s.understood = true
		s.ask(askReading, "readings", s.quoted([]string{best})+s.line("and")+s.quoted([]string{rival}))
		return true
	}
	return false
}

// narrowed returns the places that lie in an area named beside them, or before them: 札幌の北区.
func (s *step) narrowed(places []string) []string {
	areas := []string{s.before.area}
	for _, p := range s.heard.pairs {
		if !p.Negated && len(p.Value.Rivals) == 0 && p.Mood != semrep.Past && s.hierarchy.Proper(s.hierarchy.Find(p.Value.Concept)) {
			areas = append(areas, p.Value.Concept)
		}
	}
	for _, area := range slices.Backward(areas) {
		within := slices.DeleteFunc(slices.Clone(places), func(place string) bool {
			return !s.hierarchy.PartOf(s.hierarchy.Find(place), s.hierarchy.Find(area))
		})
		if len(within) > 0 {
			return within
		}
	}
	return nil
}

// settlePlace takes the answer to which of several places of one name was meant.
func (s *step) settlePlace() {
	for _, n := range s.heard.positions(len(s.Rivals), true) {
		if n <= len(s.Rivals) {
			s.Area, s.understood = s.Rivals[n-1], true
		}
	}
	for _, p := range s.heard.pairs {
		for _, place := range s.Rivals {
			if !p.Negated && s.hierarchy.PartOf(s.hierarchy.Find(place), s.hierarchy.Find(p.Value.Concept)) {
				s.Area, s.understood = place, true
			}
		}
	}
}

// closeReadings words two readings of the same words that would book different things.
func (s *step) closeReadings() (best, rival string) {
	for _, r := range s.heard.rivals {
		for _, p := range s.heard.pairs {
			if p.Class == "" || p.Value.Text != r.Value.Text || isQuestion(p) {
				continue
			}
			// A total beside its parts is booked as neither: 大人2人と子供2人で計4人.
			if q, n := p.Value.Quantity, s.needs; q != nil && (!slices.Contains([]int{n.Adults, n.Children, n.Nights, n.Rooms}, int(q.Amount)) || n.hasAdults && n.hasChildren) {
				continue
			}
			if best, rival = s.readingText(p), s.readingText(r); best != "" && rival != "" && best != rival && (p.Value.Quantity != nil || p.Negated != r.Negated) {
				return best, rival
			}
		}
	}
	return "", ""
}

func (s *step) readingText(p semrep.Pair) string {
	if q := p.Value.Quantity; q != nil && !q.Change && !p.Negated {
		for _, key := range []string{"children", "adults", "nights", "rooms"} {
			if s.isAny(p.Attribute, s.counts[key]) {
				return s.line(key, "n", strconv.Itoa(int(q.Amount)))
			}
		}
	} else if w, ok := s.readWish(p); ok && s.edition.knows(w) {
		return w.word
	}
	return ""
}

func (s *step) prefectureOf(place string) string {
	id := s.hierarchy.Find(place)
	for _, whole := range append([]concepts.ID{id}, s.hierarchy.Wholes(id)...) {
		if name := s.hierarchy.Name(whole); s.is(name, "prefecture") {
			return name
		}
	}
	return ""
}
