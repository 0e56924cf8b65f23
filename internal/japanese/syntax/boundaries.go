package syntax

import "github.com/okami-dialog/okami/internal/learning/nn"

// boundaryShare is the network's weight in the vote on a boundary.
const boundaryShare = 0.5

// weighBoundaries joins the network's log odds and, unless those leave no doubt, the linear model's.
func (s *Sentence) weighBoundaries(network *nn.Matrix) {
	const certain = 5
	s.odds = s.odds[:0]
	for i := range s.words {
		odds := network.Row(i)[0]
		if i > 0 && -certain <= odds && odds <= certain {
			odds = float32(boundaryShare*odds) + float32((1-boundaryShare)*s.model.Linear.Sum(s.BoundaryFeatures(i)))
		}
		s.odds = append(s.odds, odds)
	}
	for start := 0; start < len(s.words); {
		end := start + 1
		for end < len(s.words) && (s.words[end].role == content || s.isDot(end)) {
			end++
		}
		s.poolDots(start, end)
		start = end
	}
}

func (s *Sentence) isDot(token int) bool { return s.Tokens[token].Surface == "・" }

// poolDots has the middle dots of one list vote together: 駅・港・空港 is cut at all of them or at none.
func (s *Sentence) poolDots(start, end int) {
	var sum, count float32
	for i := start + 1; i < end; i++ {
		if s.isDot(i - 1) {
			sum += s.odds[i]
			count++
		}
	}
	for i := start + 1; i < end; i++ {
		if s.isDot(i - 1) {
			s.odds[i] = sum / count
		}
	}
}
