package search

import (
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
)

// knownArc is the options of an arc that has been read before.
type knownArc struct {
	dependent, head gist
	options         []stack.Option
}

// An arc's readings differ only in meaning, so those that no criterion tells apart are kept
// and the rest dropped, lest they crowd other trees out of the beam.
const (
	mostArcReadings = 2
	arcMargin       = 0.1
)

// Attach implements stack.Judge: an arc has a reading for each attribute that the frames allow.
func (p *Parser) Attach(dependentTree, headTree *stack.Tree) []stack.Option {
	dependent, head := p.gistOf(dependentTree), p.gistOf(headTree)
	if head.phrase != p.knownHead {
		p.knownHead, p.known = head.phrase, p.known[:0]
	}
	for i := len(p.known) - 1; i >= 0 && p.known[i].dependent.phrase <= dependent.phrase+Nearby; i-- {
		if k := &p.known[i]; k.dependent == dependent && k.head == head {
			return k.options
		}
	}
	first := len(p.options)
	p.readArc(dependent, head)
	options := bestOptions(p.options[first:], mostArcReadings, arcMargin)
	p.known = append(p.known, knownArc{dependent, head, options})
	return options
}

// Nearby bounds how many phrases back a dependent is sought, so that a head with a thousand dependents costs no more for each.
const Nearby = 16

func (p *Parser) readArc(dependent, head gist) {
	from, to := &p.Phrases[dependent.phrase], &p.Phrases[head.phrase]
	p.arc = [2]int32{dependent.phrase, head.phrase}
	first := len(p.options)
	switch {
	case dependent.core == none:
	case p.coordinates(dependent, head):
		s := p.beginArc(head)
		s.conjunct = true
		if p.shareClass(dependent.core, head.own) {
			p.fire(criteria.LikeConjuncts)
		}
		p.finish(s, 0)
	case from.Predicate && from.Adnominal && head.own != none && to.Nominal:
		p.readRelativeClause(dependent, head)
	case from.Predicate && !p.actsAsNoun(dependent) && !p.passesOn(dependent, head):
		p.readAdverbial(dependent, head)
	case head.own == none:
		p.readThroughLight(dependent, head)
	default:
		p.readNominal(dependent, head, from)
	}
	if len(p.options) == first {
		p.finish(p.beginArc(head), 0)
	}
	p.arc = [2]int32{}
}

// beginArc starts a step with the criteria that hold whatever the arc means.
func (p *Parser) beginArc(after gist) step {
	s := p.begin(after)
	if dependent, head := int(p.arc[0]), int(p.arc[1]); head > 0 {
		p.weighArc(dependent, head)
	}
	return s
}

func (p *Parser) coordinates(dependent, head gist) bool {
	from, to := &p.Phrases[dependent.phrase], &p.Phrases[head.phrase]
	if dependent.own == none || head.own == none || !from.Nominal || !to.Nominal || from.Predicate && !from.ListsNouns() {
		return false
	}
	if from.ListsNouns() {
		return p.nodes[head.own].Category != domain.EventWord || p.nodes[dependent.own].Category == domain.EventWord
	}
	return (from.Particle == "" || from.Also && to.Also) && !from.Topical && p.Syntax.ArcType(int(dependent.phrase), int(head.phrase)) == 'P'
}

// shareClass reports whether two words have a parent or grandparent in common that is narrower than "entity".
func (p *Parser) shareClass(a, b int32) bool {
	ancestors := p.Hierarchy.Ancestors(p.nodes[a].Concept)
	for _, kind := range ancestors[:min(3, len(ancestors))] {
		if len(p.Hierarchy.Ancestors(kind)) > 2 && kind != p.Kinds.Place && p.Hierarchy.IsA(p.nodes[b].Concept, kind) {
			return true
		}
	}
	return false
}

// actsAsNoun reports whether a phrase with a copula or verb still stands to its head as a noun would:
// 2泊で, 和室だと, 食事ですが, 泊まるのは.
func (p *Parser) actsAsNoun(g gist) bool {
	ph := &p.Phrases[g.phrase]
	if ph.MarksArgument() && ph.Particle != "" && ph.Tokens[len(ph.Tokens)-1].POS[1] != "接続助詞" && !ph.Comma {
		return true
	}
	return ph.Nominal && g.own != none && p.nodes[g.own].Category != domain.QualityWord && (ph.Particle == "で" || p.nodes[g.own].Category == domain.AttributeWord) && g.beside == none
}

// passesOn reports whether a clause is what a light head is about: あると→いい, 広い→ほう.
func (p *Parser) passesOn(dependent, head gist) bool {
	return head.own == none && (head.core == none || p.Phrases[dependent.phrase].Adnominal)
}

// readThroughLight relates the arguments of a light word to each other: ホテルは駅前がいい.
func (p *Parser) readThroughLight(dependent, head gist) {
	d, after := dependent.core, head
	if head.core == none {
		after.core, after.owner, after.filled = d, dependent.owner, dependent.filled
		p.finish(p.beginArc(after), 0)
		return
	}
	after.beside = d
	first := len(p.options)
	for _, sibling := range [...]int32{head.core, head.beside} {
		if sibling == none || len(p.options) > first {
			continue
		}
		p.offerValue(d, dependent.owner, sibling, nil, after)
		if len(p.options) == first {
			p.offerValue(sibling, head.owner, d, nil, after)
		}
	}
	if from := &p.Phrases[dependent.phrase]; len(p.options) == first && (from.MarksSubject() || from.Particle == "に" || p.nodes[d].word.Guessed || p.nodes[head.core].word.Guessed) {
		p.offerUnnamed(d, head.core, after)
	}
	if len(p.options) == first {
		p.finish(p.beginArc(after), 0)
	}
}

// readNominal reads a noun's arc to a content word: as a filler of the head's frame, as what the
// head is said of, or as the owner of the attribute that the head names.
func (p *Parser) readNominal(dependent, head gist, from *phrases.Phrase) {
	d, h, first := dependent.core, head.own, len(p.options)
	if p.countsEarlierNoun(dependent, h, from) {
		return
	}
	said, predicated := head, p.isSaidOf(head, d, from)
	said.beside = d
	// 駅が近い is about the nearness of a station, but ホテルは近い about the place of a hotel.
	topicFirst := predicated && (from.Topical && p.nodes[h].Category != domain.EventWord || p.nodes[d].Category == domain.AttributeWord)
	if topicFirst {
		p.offerValue(d, dependent.owner, h, nil, said)
	}
	if len(p.options) == first {
		p.offerValue(h, head.owner, d, from, head)
	}
	if len(p.options) == first && !topicFirst && (predicated || from.Particle == "の" || from.Particle == "に") {
		p.offerValue(d, dependent.owner, h, nil, said)
	}
	switch {
	case len(p.options) > first:
	case p.nodes[h].Category == domain.AttributeWord && (from.Particle == "の" || from == compound):
		head.owner = d
		p.finish(p.beginArc(head), 0)
	case predicated && from != compound && p.nodes[h].Category != domain.EventWord:
		p.offerUnnamed(d, h, said)
	default:
		p.offerUnnamed(h, d, head)
	}
}

// countsEarlierNoun reports whether a figure has found its noun, and so does not count the next: 大人2、子供1.
func (p *Parser) countsEarlierNoun(figure gist, next int32, from *phrases.Phrase) bool {
	bare := from.Particle == "" && from != compound
	return p.nodes[figure.core].Category == domain.FigureWord && p.nodes[next].Category == domain.EntityWord && bare && (figure.beside != none || from.Comma)
}

// isSaidOf reports whether a head can be what is said of a noun: 部屋は広い, 眺めのいい, 部屋を2つ, 予算ですが1万円.
func (p *Parser) isSaidOf(head gist, noun int32, from *phrases.Phrase) bool {
	category := p.nodes[head.own].Category
	adjective := category == domain.QualityWord || p.Phrases[head.phrase].Predicate && p.isA(head.own, p.Kinds.Position)
	return from.MarksSubject() || from.Particle == "の" && adjective || from.Particle == "を" && category == domain.FigureWord || p.nodes[noun].Category == domain.AttributeWord && from.Predicate
}

// readRelativeClause reads a predicate's arc to the noun that it modifies.
func (p *Parser) readRelativeClause(clause, head gist) {
	d, h, first := clause.core, head.own, len(p.options)
	switch {
	case clause.own != none && p.nodes[d].Category == domain.EventWord:
		// 海が見える部屋 is first of all a room with a view; 予約した部屋 is what was reserved.
		p.clause = criteria.ClauseMatchesNoun
		p.offerValue(h, head.owner, d, nil, head)
		if p.clause = criteria.NounFillsClause; len(p.options) == first && p.nodes[h].Category != domain.QualityWord {
			p.offerSlots(d, h, nil, clause.filled, head)
		}
	case clause.own == none:
		// The noun fills the free place of ある or いい, so the clause's argument is the noun's value.
		p.clause = criteria.ClauseMatchesNoun
		p.offerValue(h, head.owner, d, nil, head)
	case clause.beside != none && p.nodes[d].Category == domain.QualityWord:
		// 料理がおいしい旅館: the quality is the food's, and the food is the inn's.
		p.clause, d = criteria.ClauseMatchesNoun, clause.beside
		p.offerValue(h, head.owner, d, nil, head)
	default:
		p.offerValue(h, head.owner, d, nil, head)
	}
	p.clause = criteria.None
	if len(p.options) == first && p.nodes[d].Category == domain.EventWord {
		p.offerUnnamed(d, h, head)
	} else if len(p.options) == first {
		p.offerUnnamed(h, d, head)
	}
}

// readAdverbial reads a predicate's arc to another. Only a quality makes a pair, as the head's manner: 安く泊まる.
func (p *Parser) readAdverbial(dependent, head gist) {
	from := &p.Phrases[dependent.phrase]
	if dependent.own != none && head.own != none && p.nodes[dependent.own].Category == domain.QualityWord && dependent.beside == none && !from.Comma && (from.Particle == "" || from.Particle == "に") {
		p.offerSlots(head.own, dependent.own, nil, head.filled, head)
	}
}

func (p *Parser) isContent(n int32) bool { return p.nodes[n].Role == discourse.Content }
