package attitude

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
)

// highest bounds how far up the tree a word's attitude is sought.
const highest = 8

func appendOperators(chain []sign.Op, signs []sign.Sign) []sign.Op {
	for _, s := range signs {
		chain = append(chain, s.Op)
	}
	return chain
}

// operatorsAbove collects the operators that bear on a word, innermost first, and the last phrase reached.
func (r *reading) operatorsAbove(s *discourse.Sentence, index int, chain []sign.Op) ([]sign.Op, int) {
	w := &r.Words[index]
	at, signs := w.Phrase, r.Phrases[w.Phrase].SignsFrom(w.End)
	// In 朝食なし温泉付き each noun has only the light words up to the next.
	for next := index + 1; next < r.Phrases[at].EndWord; next++ {
		if s.Mentions[next].Role == discourse.Light {
			continue
		}
		if own := len(signs) - len(r.Phrases[at].SignsFrom(r.Words[next].Start)); own > 0 || w.Figure != nil {
			return appendOperators(chain, signs[:own]), at
		}
		break
	}
	chain = appendOperators(chain, signs)
	for range highest {
		head := r.Phrases[at].Head
		// In 14日はだめなので20日で the topic has its verdict at once, wherever its arc goes.
		if next := at + 1; head > next && r.Phrases[at].Topical && r.Phrases[next].Predicate && !r.Phrases[next].Adnominal && r.Phrases[next].Core == discourse.Nowhere && (r.Phrases[next].Has(sign.GivesReason) || r.Phrases[next].Has(sign.Negates) || r.Phrases[next].Has(sign.Dislikes)) {
			head = next
		}
		if head < 0 || !r.reaches(index, at, head, chain) {
			break
		}
		chain, at = r.appendVerdict(chain, at, head), head
	}
	if clause := r.reasonAbove(w.Phrase); clause >= at {
		head := r.Phrases[clause].Head
		chain = r.appendVerdict(chain[:0], clause, head)
		for at = head; r.Phrases[at].Head == at+1 && r.Phrases[at+1].Own == discourse.Nowhere && len(chain) < highest; at++ {
			chain = appendOperators(chain, r.Phrases[at+1].Signs)
		}
	}
	return chain, at
}

// reasonAbove returns the reason clause that a topic stands in, if a bare verdict follows it, or else -1.
// A topic outlasts its clause: 夕食は外で食べるので、不要です.
func (r *reading) reasonAbove(topic int) int {
	for at, steps := r.Phrases[topic].Head, 0; at >= 0 && steps < 3 && r.Phrases[topic].Topical; at, steps = r.Phrases[at].Head, steps+1 {
		if r.Phrases[at].Has(sign.GivesReason) {
			if head := r.Phrases[at].Head; head >= 0 && r.onlyLightBetween(at, head+1) {
				return at
			}
			break
		}
	}
	return -1
}

// appendVerdict adds the operators of a head, after those of the light phrases just before it.
// Parsers differ on whether 朝食は depends on なくても or on いい, and the meaning must not.
func (r *reading) appendVerdict(chain []sign.Op, at, head int) []sign.Op {
	first := head
	for r.Phrases[head].Own == discourse.Nowhere && first-1 > at && head-first < highest && r.onlyLightBetween(first-2, first) && !r.Phrases[first-1].Comma {
		first--
	}
	for i := first; i <= head; i++ {
		chain = appendOperators(chain, r.Phrases[i].Signs)
	}
	return chain
}

func (r *reading) onlyLightBetween(first, last int) bool {
	for i := first + 1; i < last; i++ {
		if r.Phrases[i].Own != discourse.Nowhere || i > first+highest {
			return false
		}
	}
	return true
}

// reaches reports whether the operators of head bear on a word at or below the phrase that depends on it.
func (r *reading) reaches(index, at, head int, chain []sign.Op) bool {
	from, to, own := &r.Phrases[at], &r.Phrases[head], at == r.Words[index].Phrase
	light, governor := to.Own == discourse.Nowhere, concepts.None
	if !light {
		governor = r.Sense(to.Own)
	}
	negated := slices.Contains(chain, sign.Negates)
	switch {
	case slices.ContainsFunc(chain, closesClause):
		return false
	case !light && governor == r.Kinds.Say && to.Has(sign.RatherThan):
		return true
	case from.Adnominal && light:
		return true
	case from.Adnominal && (from.Predicate || r.Traits[governor].Category != domain.QualityWord):
		// 京都の旅館は嫌 refuses the inn, not Kyoto.
		return !r.fixed(index) && to.Nominal && !(own && r.Hierarchy.PartOf(governor, r.Sense(index)))
	case r.overshadowed(at, head):
		return false
	case from.Predicate && !from.ActsAsNoun, own && negated:
		// 〜じゃなくて goes on to what is wanted instead; 〜なくていい to a verdict on the lack.
		return light && !(from.Comma && negated && !slices.Contains(chain, sign.Concedes))
	}
	return light || r.sharesAttitude(governor, from, index)
}

func closesClause(op sign.Op) bool {
	return op == sign.GivesReason || op == sign.Contrasts || op == sign.RatherThan
}

// fixed reports whether a word is a figure or a name, which sets the scene for a refusal and is seldom part of it.
func (r *reading) fixed(index int) bool {
	return r.Words[index].Figure != nil || r.Hierarchy.Proper(r.Sense(index))
}

// sharesAttitude reports whether a content word passes its attitude down to a word in one of its arguments.
func (r *reading) sharesAttitude(governor concepts.ID, argument *search.Node, index int) bool {
	switch category := r.Traits[governor].Category; {
	case governor == r.Sense(index) && !r.fixed(index):
		return true
	case r.Hierarchy.IsA(governor, r.Kinds.Near):
		return !argument.Topical
	case category == domain.AttributeWord:
		return argument.Particle == "が"
	case category == domain.EventWord:
		return argument.MarksArgument() || !r.fixed(index) || argument.Topical
	}
	// The polarity of 部屋は広くない belongs to 広い.
	return false
}

// overshadowed reports whether the head has a nearer subject or object, which takes its polarity:
// in 2泊で食事はいらない, only the meal is declined.
func (r *reading) overshadowed(at, head int) bool {
	for i := head - 1; i > at && i >= head-search.Nearby; i-- {
		ph, core := &r.Phrases[i], r.Phrases[i].Core
		if r.Phrases[i].Head != head && !(r.Phrases[i].Head == i+1 && r.onlyLightBetween(i, head)) || core == discourse.Nowhere || ph.Also && r.Phrases[at].Also || r.Meaning.Mentions[core].Role == discourse.Pointer {
			continue
		}
		if r.Phrases[at].Predicate || r.Phrases[at].Comma && !r.Phrases[at].Topical || ph.MarksArgument() || r.Phrases[i].Has(sign.Limits) || r.Phrases[at].Has(sign.Negates) {
			return true
		}
	}
	return false
}
