package search

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/discourse"
)

func (p *Parser) isA(n int32, kind concepts.ID) bool {
	return p.Hierarchy.IsA(p.nodes[n].Concept, kind)
}

// fits reports whether a word may fill a slot that takes these concepts.
func (p *Parser) fits(n int32, values []concepts.ID) bool {
	return p.Fits(p.nodes[n].Concept, values)
}

// open reports whether a word says so little of its kind that it could fill anything: それ, or an unknown noun.
func (p *Parser) open(n int32) bool {
	node := &p.nodes[n]
	return node.Role == discourse.Pointer || node.word.Guessed && (node.Concept == p.Kinds.Entity || node.word.Last.POS[1] == "固有名詞")
}

// offerValue adds a reading for each way in which value can be an attribute of subject.
// The phrase is the value's own, where its particle bears on the choice.
func (p *Parser) offerValue(subject, owner, value int32, from *phrases.Phrase, after gist) {
	if p.nodes[subject].Category != domain.AttributeWord {
		filled := uint64(0)
		if subject == after.own {
			filled = after.filled
		}
		p.offerSlots(subject, value, from, filled, after)
		return
	}
	attribute := p.nodes[subject].Concept
	values := p.Pack.Frame(attribute).Values
	predicated := from == nil && p.nodes[value].Category != domain.AttributeWord && (p.open(value) || len(values) == 0)
	if !p.fits(value, values) && !predicated {
		return
	}
	s := p.beginArc(after)
	p.addLink(link{owner, value, p.narrow(attribute, owner, value), subject})
	p.finish(s, 0)
}

// narrow returns the owner's own kind of an attribute: the price of a car park is its parking fee.
func (p *Parser) narrow(attribute concepts.ID, owner, value int32) concepts.ID {
	if owner != none {
		for _, slot := range p.Pack.Frame(p.nodes[owner].Concept).Slots {
			if p.Hierarchy.IsA(slot.Attribute, attribute) && p.fits(value, slot.Values) {
				return slot.Attribute
			}
		}
	}
	return attribute
}

// offerSlots adds a reading for each free slot of the subject's frame that the value fits.
func (p *Parser) offerSlots(subject, value int32, from *phrases.Phrase, filled uint64, after gist) {
	slots, event := p.Pack.Frame(p.nodes[subject].Concept).Slots, p.nodes[subject].Category == domain.EventWord
	particle := ""
	if from != nil {
		particle = from.Particle
	}
	fitting, anyNamed := p.fitting[:0], false
	for i := range slots {
		slot := &slots[i]
		named := particle != "" && slices.Contains(slot.Particles, particle)
		guessed := named && particle != "の" && p.open(value) && !anyNamed
		if i < 64 && filled&(1<<i) != 0 || !guessed && !p.fits(value, slot.Values) {
			continue
		}
		// A narrower attribute, which comes first, stands for the wider one.
		if !slices.ContainsFunc(fitting, func(j int) bool {
			return p.Hierarchy.IsA(slots[j].Attribute, slot.Attribute) && (!named || slices.Contains(slots[j].Particles, particle))
		}) {
			fitting, anyNamed = append(fitting, i), anyNamed || named
		}
	}
	p.fitting = fitting
	for _, i := range fitting {
		slot := &slots[i]
		// A case particle that no slot names rules out the slots that name others.
		if !anyNamed && len(slot.Particles) > 0 && phrases.IsCase(particle) {
			continue
		}
		s := p.beginArc(after)
		if event && subject == after.own && i < 64 && p.Hierarchy.Single(slot.Attribute) {
			s.after.filled |= 1 << i
		}
		p.weighSlot(slot, particle, value)
		p.addLink(link{subject, value, slot.Attribute, none})
		p.finish(s, 0)
	}
}

func (p *Parser) weighSlot(slot *frames.Slot, particle string, value int32) {
	if slices.Contains(slot.Particles, particle) || particle == "の" && len(slot.Particles) == 0 {
		p.fire(criteria.NamedParticle)
	}
	if p.nodes[value].Category == domain.QualityWord {
		p.fire(criteria.QualityFits)
	}
	if p.clause != criteria.None {
		p.fire(p.clause)
	}
}

// offerUnnamed adds the reading of an arc that no frame explains: the two words are related somehow.
func (p *Parser) offerUnnamed(subject, value int32, after gist) {
	s := p.beginArc(after)
	if p.strandsCase(subject) && !p.Off.Has(criteria.NamedParticle) {
		p.hits = append(p.hits, criteria.Hit{Criterion: criteria.NamedParticle, Points: strandedCase})
	}
	// Figures in a row (明日から2泊) are a list, whatever arcs join them.
	if p.nodes[subject].Category != domain.FigureWord || p.nodes[value].Category != domain.FigureWord {
		p.addLink(link{subject, value, p.Kinds.RelatedTo, none})
	}
	p.finish(s, 0)
}

// strandedCase is what g2 takes from an arc whose case particle the head's frame has no place for.
const strandedCase = -2

// strandsCase reports whether the arc being read brings a case particle to a plain noun, as 東京から浜松の
// would in 東京から浜松の大学に行く. Prose does that in ranges and headings; chat hardly ever does.
func (p *Parser) strandsCase(head int32) bool {
	from, to, n := &p.Phrases[p.arc[0]], &p.Phrases[p.arc[1]], &p.nodes[head]
	if p.Prose || n.word.Phrase != int(p.arc[1]) || n.word.Guessed || n.Category != domain.EntityWord || to.Particle != "の" || to.Predicate {
		return false
	}
	return from.Particle == "から" || from.Particle == "を" || from.Particle == "へ"
}

// addLink adds a pair to the current step, with the criteria that judge pairs.
func (p *Parser) addLink(l link) {
	p.links = append(p.links, l)
	value := &p.nodes[l.value]
	if w := value.word; w.Figure != nil && w.Senses[0] == p.Kinds.Number && value.rank > 0 && l.attribute != p.Kinds.RelatedTo {
		p.fire(criteria.UnitAndValue)
	}
	if l.subject == none {
		return
	}
	if subject := &p.nodes[l.subject]; subject.Word == "" && value.Word == "" && subject.Concept != value.Concept && p.isContent(l.subject) && p.Hierarchy.Related(subject.Concept, value.Concept) {
		p.fire(criteria.KindOrPart)
	}
	p.weighPair(l)
	p.weighAttribute(l.attribute)
}
