package search

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
)

// guessFromNeighbours narrows a noun of unknown kind once the tree is known: what is eaten is a food,
// and what is listed with a hair dryer is the same sort of thing.
func (p *Parser) guessFromNeighbours(s *discourse.Sentence) {
	narrow := func(index int, kind concepts.ID) {
		m := &s.Mentions[index]
		if m.Value.Guessed && m.Concept == p.Kinds.Entity && p.Hierarchy.IsA(kind, p.Kinds.Entity) {
			m.Term, m.Value.Concept = discourse.NewTerm(p.Hierarchy, kind, m.Word), p.Hierarchy.Name(kind)
		}
	}
	for _, l := range s.Links {
		values := p.Pack.Frame(l.Attribute).Values
		for _, slot := range p.Pack.Frame(s.SubjectOf(&l).Concept).Slots {
			if slot.Attribute == l.Attribute {
				values = slot.Values
			}
		}
		if len(values) > 0 {
			narrow(l.Value, values[0])
		}
	}
	for i, m := range s.Mentions {
		if m.Conjunct == discourse.Nowhere {
			continue
		}
		for _, ends := range [2][2]int{{i, m.Conjunct}, {m.Conjunct, i}} {
			known := s.Mentions[ends[1]].Concept
			for _, kind := range p.Pack.Frame(p.Traits[known].Usual).Values {
				if p.Hierarchy.IsA(known, kind) {
					narrow(ends[0], kind)
				}
			}
		}
	}
}

// shareWithConjuncts gives each conjunct the pairs of the next: in 温泉とプールがある宿 the inn has both.
func (p *Parser) shareWithConjuncts(s *discourse.Sentence) {
	for i := len(s.Mentions) - 1; i >= 0 && len(s.Links) < 4*len(s.Mentions); i-- {
		next := s.Mentions[i].Conjunct
		if next == discourse.Nowhere {
			continue
		}
		for _, l := range s.Links[max(0, len(s.Links)-64):] {
			inside := l.Subject != discourse.Nowhere && l.Subject > i && l.Subject < next
			if l.Value != next || inside {
				continue
			}
			if l.Value = i; p.fits(p.chosen[i], p.Pack.Frame(l.Attribute).Values) || l.Attribute == p.Kinds.RelatedTo {
				s.Links = append(s.Links, l)
			}
		}
	}
}

// compose narrows words that mean something more together with a neighbour: 近い with 駅 is near_station.
func (p *Parser) compose(s *discourse.Sentence) {
	for _, l := range s.Links {
		if l.Subject == discourse.Nowhere {
			continue
		}
		for _, ends := range [2][2]int{{l.Subject, l.Value}, {l.Value, l.Subject}} {
			m, other := &s.Mentions[ends[0]], &p.nodes[p.chosen[ends[1]]]
			for _, c := range p.Pack.Frame(m.Concept).Compositions {
				if m.Word == "" && !p.Hierarchy.Proper(m.Concept) && p.Hierarchy.IsA(other.Concept, c.With) && !p.Hierarchy.IsA(m.Concept, c.Result) {
					m.Term, m.Value.Concept = p.Traits[c.Result].Term, p.Hierarchy.Name(c.Result)
					break
				}
			}
		}
	}
}

// usualAttribute is what a mention is a value of on the evidence of the frames alone.
func (p *Parser) usualAttribute(s *discourse.Sentence, index int) concepts.ID {
	h, m := p.Hierarchy, &s.Mentions[index]
	linked, usual := p.LinkedAs(s, index), p.Traits[m.Concept].Usual
	if m.Concept == p.Kinds.Where {
		usual = p.Traits[p.Kinds.Area].Usual
	}
	switch {
	case m.Role != discourse.Content && m.Concept != p.Kinds.Where, p.Pack.Frame(linked).Class != "":
		return linked
	case usual != concepts.None && (linked == concepts.None || h.IsA(usual, linked) || h.IsA(linked, p.Kinds.Role) && !h.IsA(linked, p.Kinds.Origin)):
		return usual
	case m.Concept == p.Kinds.PersonalName && (linked == concepts.None || h.IsA(linked, p.Kinds.Role)):
		return p.Kinds.Name
	}
	return linked
}

// findTopic returns the first content word marked by は, or else one marked by a topic-shifting が.
func (p *Parser) findTopic(s *discourse.Sentence) int {
	topic := discourse.Nowhere
	for i := range p.Phrases {
		ph := &p.Phrases[i]
		last := ph.Content
		if last < 0 || last != ph.EndWord-1 || s.Mentions[last].Role != discourse.Content || !ph.Nominal {
			continue
		}
		// The topic of プランの料金は is the plan.
		if owner := p.tree[i].whole.owner; owner != none {
			last = p.nodes[owner].mention
		}
		if ph.Topical {
			return last
		}
		// A が that picks one of several (駅前がいい) stays within the topic; one that opens a sentence shifts it.
		if ph.Particle == "が" && i == 0 && p.tree[i].head == len(p.Phrases)-1 && p.tree[len(p.Phrases)-1].whole.own != none {
			topic = last
		}
	}
	return topic
}
