package syntax

import (
	"math"
	"slices"

	"github.com/okami-dialog/okami/internal/learning/nn"
)

// ForestPhrases is the most phrases that a Forest takes. Its time is cubic, and its products must not underflow.
const ForestPhrases = 24

// ForestBound limits the scores for siblings and farthest dependents, on both sides.
const ForestBound = 5

// A Forest weighs all the trees of a sentence against each other. A tree's score adds up three
// columns of the network's output: one for each arc, one for each two neighbouring dependents of
// a head, and one for each head's farthest dependent. So a verb that has its を takes no second one.
type Forest struct {
	n int
	// Each table is indexed by an earlier phrase times n, plus a later one.
	arc, sibling, farthest []term
	// whole is the weight of all subtrees that span the two phrases. linked is that of all ways to
	// attach the earlier to the later and fill the space between them.
	whole, linked []term
	terms         []term
}

// term is a weight, and the derivative by it of the log of all trees' weight.
type term struct{ weight, slope float64 }

func (t term) share() float32 { return float32(t.weight * t.slope) }

// Plant takes the scores that ScoreHeads gives for a whole sentence of n phrases.
func (f *Forest) Plant(scores *nn.Matrix, n int) {
	size := n * n
	f.n, f.terms = n, slices.Grow(f.terms[:0], 5*size)[:5*size]
	f.arc, f.sibling, f.farthest, f.whole, f.linked = f.terms[:size], f.terms[size:2*size], f.terms[2*size:3*size], f.terms[3*size:4*size], f.terms[4*size:]
	row := 0
	for d := range n - 1 {
		best := scores.Row(row)[TreeArcColumn]
		for i := range n - 1 - d {
			best = max(best, scores.Row(row + i)[TreeArcColumn])
		}
		for at := d*n + d + 1; at < (d+1)*n; at++ {
			score := scores.Row(row)
			f.arc[at].weight = exp(max(score[TreeArcColumn]-best, -16))
			f.sibling[at].weight = exp(min(max(score[SiblingColumn], -ForestBound), ForestBound))
			f.farthest[at].weight = exp(min(max(score[FarthestColumn], -ForestBound), ForestBound))
			row++
		}
	}
}

// Require removes the trees in which the dependent has any other head.
func (f *Forest) Require(dependent, head int) {
	for other := dependent + 1; other < f.n; other++ {
		if other != head {
			f.arc[dependent*f.n+other].weight = 0
		}
	}
}

// Weigh runs the inside-outside algorithm. It reports whether any tree is left.
// The conversions forbid fused multiply-add, as in the network.
func (f *Forest) Weigh() bool {
	n := f.n
	for i := range f.terms {
		f.terms[i].slope = 0
	}
	for h := range n {
		f.whole[h*n+h].weight = 1
		for d := h - 1; d >= 0; d-- {
			f.linked[d*n+h].weight = f.arc[d*n+h].weight * f.fillings(d, h)
			var sum float64
			for far := d; far < h; far++ {
				sum += float64(f.whole[d*n+far].weight * f.linked[far*n+h].weight * f.farthest[far*n+h].weight)
			}
			f.whole[d*n+h].weight = sum
		}
	}
	all := &f.whole[n-1]
	if !(all.weight > 0) {
		return false
	}
	all.slope = 1 / all.weight
	for h := n - 1; h > 0; h-- {
		for d := range h {
			for far := d; far < h; far++ {
				spread(f.whole[d*n+h].slope, &f.whole[d*n+far], &f.linked[far*n+h], &f.farthest[far*n+h])
			}
			slope := f.linked[d*n+h].slope
			f.arc[d*n+h].slope = slope * f.fillings(d, h)
			for next := d + 1; next < h; next++ {
				spread(slope*f.arc[d*n+h].weight, &f.whole[(d+1)*n+next], &f.linked[next*n+h], &f.sibling[d*n+next])
			}
		}
	}
	return true
}

// fillings is the weight of all ways to attach the phrases between a dependent and its head.
func (f *Forest) fillings(d, h int) float64 {
	if d+1 == h {
		return 1
	}
	var sum float64
	for next := d + 1; next < h; next++ {
		sum += float64(f.whole[(d+1)*f.n+next].weight * f.linked[next*f.n+h].weight * f.sibling[d*f.n+next].weight)
	}
	return sum
}

// spread passes the slope of a product on to its factors.
func spread(slope float64, a, b, c *term) {
	a.slope += float64(slope * b.weight * c.weight)
	b.slope += float64(slope * a.weight * c.weight)
	c.slope += float64(slope * a.weight * b.weight)
}

// Shares returns, after Weigh, the probabilities that the later phrase is the earlier one's head,
// that it is the next dependent of the same head, and that it is a head with no farther dependent.
func (f *Forest) Shares(earlier, later int) (arc, sibling, farthest float32) {
	at := earlier*f.n + later
	return f.arc[at].share(), f.sibling[at].share(), f.farthest[at].share()
}

// exp is good to a part in ten thousand. Unlike math.Exp, it gives the same bits on every processor.
func exp(x float32) float64 {
	power := float64(float64(x) * math.Log2E)
	whole := math.Floor(power + 0.5)
	r := float64((power - whole) * math.Ln2)
	series := 1 + float64(r*(1+float64(r*(0.5+float64(r*(1.0/6+float64(r*(1.0/24))))))))
	return series * math.Float64frombits(uint64(1023+int64(whole))<<52)
}

// ln is the same for the logarithm of a positive number.
func ln(x float32) float32 {
	fraction, power := math.Frexp(float64(x))
	z := (fraction - math.Sqrt2/2) / (fraction + math.Sqrt2/2)
	return float32(float64((float64(power)-0.5)*math.Ln2) + float64(z*(2+float64(z*z*(2.0/3)))))
}
