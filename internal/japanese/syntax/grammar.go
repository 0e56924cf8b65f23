package syntax

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
)

// outOfReach is the score for a head that is not among a phrase's candidates.
const outOfReach = -12

// forestShare is the weight of the whole trees' verdict on a head, against that of the phrase alone.
const forestShare = 0.8

// caution flattens the probabilities, which are learned from prose, so that chat leaves room for meaning to decide.
// It does not change which tree is best.
const caution = 0.85

// arc holds the scores of one candidate head of a phrase.
type arc struct {
	// here is the log probability of this head, and onward that of this or any later one.
	here, onward float32
	coordinates  bool
}

// scoreArcs has the network spread each phrase's probability over its candidate heads.
func (s *Sentence) scoreArcs() {
	s.arcs, s.rows = s.arcs[:0], s.rows[:0]
	if len(s.Phrases) < 2 {
		return
	}
	s.ReadPhrases(&s.graph)
	// Batches keep the network's memory small however long the sentence is. A forest needs all its scores in one.
	const batch = ForestPhrases
	for from := 0; from < len(s.Phrases)-1; from += batch {
		to := min(from+batch, len(s.Phrases)-1)
		s.arcGraph.Reset()
		scores, row := s.ScoreHeads(&s.arcGraph, from, to), 0
		weighed := len(s.Phrases) > 2 && len(s.Phrases) <= ForestPhrases
		if weighed {
			s.forest.Plant(scores, len(s.Phrases))
			weighed = s.forest.Weigh()
		}
		for dependent := from; dependent < to; dependent++ {
			start := len(s.arcs)
			for place := range s.Candidates(dependent) {
				score := scores.Row(row)[AttachColumn]
				if weighed {
					share, _, _ := s.forest.Shares(dependent, dependent+1+place)
					score = float32((1-forestShare)*score) + float32(forestShare*ln(share+1e-7))
				}
				s.arcs = append(s.arcs, arc{here: caution * score, coordinates: scores.Row(row)[CoordinationColumn] > 0})
				row++
			}
			s.rows = append(s.rows, start)
			normalize(s.arcs[start:])
		}
	}
}

// normalize turns raw scores into log probabilities.
func normalize(arcs []arc) {
	total := arcs[len(arcs)-1].here
	for i := len(arcs) - 1; i >= 0; i-- {
		if i < len(arcs)-1 {
			total += softplus(arcs[i].here - total)
		}
		arcs[i].onward = total
	}
	for i := range arcs {
		arcs[i].here -= total
		arcs[i].onward -= total
	}
}

// Step implements stack.Grammar.
func (s *Sentence) Step(dependent, head *stack.Tree) (attach, refuse float32) {
	arcs := s.arcs[s.rows[dependent.Phrase]:]
	// The dependent was last refused by the phrase that this head has just taken, and has paid for
	// passing it. So its steps add up to the log probability of the head that takes it at last.
	var paid float32
	if head.Dependent != nil {
		place, _ := s.Candidate(dependent.Phrase, head.Dependent.Phrase+1)
		paid = arcs[place].onward
	}
	place, ok := s.Candidate(dependent.Phrase, head.Phrase)
	switch a := arcs[place]; {
	case !ok:
		return outOfReach, a.onward - paid
	case head.Phrase == len(s.Phrases)-1:
		return a.here - paid, outOfReach
	default:
		return a.here - paid, arcs[place+1].onward - paid
	}
}

// appositives end a phrase that gives an example or another name of the noun it attaches to.
var appositives = []string{"など", "等", "なんか", "すなわち", "つまり"}

// ArcType tells plain dependency ('D') from coordination ('P') and apposition ('A').
// Coordination is learned. The treebanks mark too few appositions to learn from, so those go by rule.
func (s *Sentence) ArcType(dependent, head int) byte {
	if dependent < 0 || head <= dependent || head >= len(s.Phrases) {
		return 'D'
	}
	if place, ok := s.Candidate(dependent, head); ok && s.arcs[s.rows[dependent]+place].coordinates {
		return 'P'
	}
	d, h := &s.profiles[dependent], &s.profiles[head]
	if s.words[d.core].noun && s.words[h.core].noun && !h.predicate && slices.Contains(appositives, s.Tokens[d.tail].Surface) {
		return 'A'
	}
	return 'D'
}

const softplusSteps = 32

var softplusTable = func() (table [16*softplusSteps + 1]float32) {
	for i := range table {
		table[i] = float32(math.Log1p(math.Exp(-float64(i) / softplusSteps)))
	}
	return table
}()

// softplus is log(1+exp(x)), from a table.
func softplus(x float32) float32 {
	at := float32(max(x, -x) * softplusSteps)
	if !(at < float32(len(softplusTable)-1)) {
		return max(x, 0)
	}
	i := int(at)
	return max(x, 0) + softplusTable[i] + float32((at-float32(i))*(softplusTable[i+1]-softplusTable[i]))
}
