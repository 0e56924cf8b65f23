package search

import (
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
)

// echo is a pair of the context whose two ends both have a match among the sentence's words.
// Only such a pair can earn c1, so the search looks at no other.
type echo struct {
	discourse.Visible
	discourse.Link
	subject, value *discourse.Term
	// exact marks one whose very words are both here. Their kin then do not match it: after 北海道の料理,
	// the 北海道 of 北海道の食材を使った料理 is not the 食材's.
	exact bool
	// faint marks one that counts for little, being in prose.
	faint bool
}

// mostEchoes bounds the cost of an arc after a very long sentence.
const mostEchoes = 64

// wideSearch is for a sentence in which c1 may fire on a long arc. Its points come only when the arc is
// made, so the tree that waits for it must outlast the variants of the syntax's favourite.
var wideSearch = stack.Options{Beam: 48, Margin: 16}

// findEchoes lists the echoes, and returns the bounds that the search then needs.
func (p *Parser) findEchoes() stack.Options {
	p.echoes = p.echoes[:0]
	if p.Off.Has(criteria.PairInContext) {
		return p.bounds()
	}
	apart := false
	for _, visible := range p.context {
		for i := 0; i < len(visible.Links) && len(p.echoes) < mostEchoes; i++ {
			e := echo{Visible: visible, Link: visible.Links[i]}
			e.subject, e.value = visible.Ends(&visible.Links[i])
			if found, exact, far := p.findEnds(e.subject, e.value); found {
				wish := visible.Mentions[e.Value].Wished && p.Pack.Frame(e.Attribute).Class != ""
				e.exact, e.faint = exact, p.Prose && !(exact && wish)
				apart = apart || far && !e.faint
				p.echoes = append(p.echoes, e)
			}
		}
	}
	for i := 0; i < len(p.Background) && !apart; i++ {
		_, _, apart = p.findEnds(&p.Background[i].Subject, &p.Background[i].Value)
	}
	if apart && len(p.Phrases) <= Nearby {
		return stack.Options{Beam: max(p.bounds().Beam, wideSearch.Beam), Margin: wideSearch.Margin}
	}
	return p.bounds()
}

// findEnds reports whether the sentence has a match for each term, whether both are the very same,
// and whether a phrase lies between two matches.
func (p *Parser) findEnds(a, b *discourse.Term) (found, exact, apart bool) {
	first, last, same := [2]int{-1, -1}, [2]int{}, [2]bool{}
	for end, term := range [2]*discourse.Term{b, a} {
		for i := range p.nodes {
			if n := &p.nodes[i]; n.Akin(p.Hierarchy, term) && p.endMatch(&n.Term, term) > 0 {
				if first[end] < 0 {
					first[end] = n.word.Phrase
				}
				last[end], same[end] = n.word.Phrase, same[end] || n.Same(term)
			}
		}
		if first[end] < 0 {
			return false, false, false
		}
	}
	return true, same[0] && same[1], last[0]-first[1] > 1 || last[1]-first[0] > 1
}
