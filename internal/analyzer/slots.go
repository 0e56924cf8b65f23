package analyzer

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
)

func (p *parse) isA(n int32, kind concepts.ID) bool { return p.hierarchy.IsA(p.nodes[n].Concept, kind) }

// fits reports whether a word may fill a slot that takes these concepts.
func (p *parse) fits(n int32, values []concepts.ID) bool {
	return p.fitsConcept(p.nodes[n].Concept, values)
}

func (p *parse) fitsConcept(concept concepts.ID, values []concepts.ID) bool {
	if concept == p.kinds.where {
		concept = p.kinds.area
	}
	for _, ancestor := range p.hierarchy.Ancestors(concept) {
		if slices.Contains(values, ancestor) {
			return true
		}
	}
	return false
}

// open reports whether a word says so little of its kind that it could fill anything: それ, or an unknown noun.
func (p *parse) open(n int32) bool {
	node := &p.nodes[n]
	return node.role == discourse.Pointer || node.word.guessed && (node.Concept == p.kinds.entity || node.word.last.POS[1] == "固有名詞")
}

// offerValue adds a reading for each way in which value can be an attribute of subject.
// The phrase is the value's own, where its particle bears on the choice.
func (p *parse) offerValue(subject, owner, value int32, from *phrase, after gist) {
	if p.nodes[subject].category != attributeWord {
		filled := uint64(0)
		if subject == after.own {
			filled = after.filled
		}
		p.offerSlots(subject, value, from, filled, after)
		return
	}
	attribute := p.nodes[subject].Concept
	values := p.pack.Frame(attribute).Values
	predicated := from == nil && p.nodes[value].category != attributeWord && (p.open(value) || len(values) == 0)
	if !p.fits(value, values) && !predicated {
		return
	}
	s := p.beginArc(after)
	p.addLink(link{owner, value, p.narrow(attribute, owner, value), subject})
	p.finish(s, 0)
}

// narrow returns the owner's own kind of an attribute: the price of a car park is its parking fee.
func (p *parse) narrow(attribute concepts.ID, owner, value int32) concepts.ID {
	if owner != none {
		for _, slot := range p.pack.Frame(p.nodes[owner].Concept).Slots {
			if p.hierarchy.IsA(slot.Attribute, attribute) && p.fits(value, slot.Values) {
				return slot.Attribute
			}
		}
	}
	return attribute
}

// offerSlots adds a reading for each free slot of the subject's frame that the value fits.
func (p *parse) offerSlots(subject, value int32, from *phrase, filled uint64, after gist) {
	slots, event := p.pack.Frame(p.nodes[subject].Concept).Slots, p.nodes[subject].category == eventWord
	particle := ""
	if from != nil {
		particle = from.particle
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
			return p.hierarchy.IsA(slots[j].Attribute, slot.Attribute) && (!named || slices.Contains(slots[j].Particles, particle))
		}) {
			fitting, anyNamed = append(fitting, i), anyNamed || named
		}
	}
	p.fitting = fitting
	for _, i := range fitting {
		slot := &slots[i]
		// A case particle that no slot names rules out the slots that name others.
		if !anyNamed && len(slot.Particles) > 0 && isCase(particle) {
			continue
		}
		s := p.beginArc(after)
		if event && subject == after.own && i < 64 && p.hierarchy.Single(slot.Attribute) {
			s.after.filled |= 1 << i
		}
		p.weighSlot(slot, particle, value)
		p.addLink(link{subject, value, slot.Attribute, none})
		p.finish(s, 0)
	}
}

func isCase(particle string) bool {
	switch particle {
	case "が", "を", "に", "で", "へ", "から", "まで", "と", "より":
		return true
	}
	return false
}

func (p *parse) weighSlot(slot *frames.Slot, particle string, value int32) {
	if slices.Contains(slot.Particles, particle) || particle == "の" && len(slot.Particles) == 0 {
		p.fire(NamedParticle)
	}
	if p.nodes[value].category == qualityWord {
		p.fire(QualityFits)
	}
	if p.clause != criterionCount {
		p.fire(p.clause)
	}
}

// offerUnnamed adds the reading of an arc that no frame explains: the two words are related somehow.
func (p *parse) offerUnnamed(subject, value int32, after gist) {
	s := p.beginArc(after)
	if p.strandsCase(subject) && !p.off.off(NamedParticle) {
		p.hits = append(p.hits, Hit{Criterion: NamedParticle, Points: strandedCase})
	}
	// Figures in a row (明日から2泊) are a list, whatever arcs join them.
	if p.nodes[subject].category != figureWord || p.nodes[value].category != figureWord {
		p.addLink(link{subject, value, p.kinds.relatedTo, none})
	}
	p.finish(s, 0)
}

// strandedCase is what g2 takes from an arc whose case particle the head's frame has no place for.
const strandedCase = -2

// strandsCase reports whether the arc being read brings a case particle to a plain noun, as 東京から浜松の
// would in 東京から浜松の大学に行く. Prose does that in ranges and headings; chat hardly ever does.
func (p *parse) strandsCase(head int32) bool {
	from, to, n := &p.phrases[p.arc[0]], &p.phrases[p.arc[1]], &p.nodes[head]
	if p.input.OneSentence || n.word.phrase != int(p.arc[1]) || n.word.guessed || n.category != entityWord || to.particle != "の" || to.predicate {
		return false
	}
	return from.particle == "から" || from.particle == "を" || from.particle == "へ"
}

// addLink adds a pair to the current step, with the criteria that judge pairs.
func (p *parse) addLink(l link) {
	p.links = append(p.links, l)
	value := &p.nodes[l.value]
	if w := value.word; w.figure != nil && w.senses[0] == p.kinds.number && value.rank > 0 && l.attribute != p.kinds.relatedTo {
		p.fire(UnitAndValue)
	}
	if l.subject == none {
		return
	}
	if subject := &p.nodes[l.subject]; subject.Word == "" && value.Word == "" && subject.Concept != value.Concept && p.isContent(l.subject) && p.hierarchy.Related(subject.Concept, value.Concept) {
		p.fire(KindOrPart)
	}
	p.weighPair(l)
	p.weighAttribute(l.attribute)
}
