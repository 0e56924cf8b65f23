package syntax

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/okami-dialog/okami/internal/learning/nn"
)

// eachTree fills in the heads from dependent down to 0 in every way that lets no arcs cross.
func eachTree(heads []int, dependent int, visit func()) {
	if dependent < 0 {
		visit()
		return
	}
	for head := dependent + 1; head >= 0; head = heads[head] {
		heads[dependent] = head
		eachTree(heads, dependent-1, visit)
	}
}

func TestForestMatchesListingEveryTree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var forest Forest
	for n := 7; n >= 2; n-- {
		scores := &nn.NewTable(n*(n-1)/2, arcOutputs).Matrix
		for i := range scores.Data {
			scores.Data[i] = 4*random.Float32() - 2
		}
		// A part is an earlier phrase, a later one and a column.
		shares, total := map[[3]int]float64{}, 0.0
		heads := slices.Repeat([]int{-1}, n)
		eachTree(heads, n-2, func() {
			var parts [][3]int
			for d, h := range heads[:n-1] {
				parts = append(parts, [3]int{d, h, TreeArcColumn})
				if next := slices.Index(heads[d+1:], h); next >= 0 {
					parts = append(parts, [3]int{d, d + 1 + next, SiblingColumn})
				}
				if slices.Index(heads, h) == d {
					parts = append(parts, [3]int{d, h, FarthestColumn})
				}
			}
			weight := 1.0
			for _, p := range parts {
				weight *= math.Exp(float64(scores.Row(p[0]*(2*n-p[0]-1)/2 + p[1] - p[0] - 1)[p[2]]))
			}
			total += weight
			for _, p := range parts {
				shares[p] += weight
			}
		})
		if forest.Plant(scores, n); !forest.Weigh() {
			t.Fatalf("no tree over %d phrases", n)
		}
		for h := range n {
			for d := range h {
				arc, sibling, farthest := forest.Shares(d, h)
				for column, got := range map[int]float32{TreeArcColumn: arc, SiblingColumn: sibling, FarthestColumn: farthest} {
					if want := shares[[3]int{d, h, column}] / total; !(math.Abs(float64(got)-want) < 1e-3) {
						t.Errorf("%d phrases, %d to %d, column %d: got %v, want %v", n, d, h, column, got, want)
					}
				}
			}
		}
	}
}

func TestForestHasNoCrossingTree(t *testing.T) {
	var forest Forest
	forest.Plant(&nn.NewTable(6, arcOutputs).Matrix, 4)
	if forest.Require(0, 2); !forest.Weigh() {
		t.Fatal("one arc left no tree")
	}
	if forest.Require(1, 3); forest.Weigh() {
		t.Error("crossing arcs left a tree")
	}
}

func TestLogarithm(t *testing.T) {
	for x := float32(1e-7); x < 2; x *= 1.1 {
		if got, want := float64(ln(x)), math.Log(float64(x)); math.Abs(got-want) > 1e-3 {
			t.Errorf("ln(%v) is %v, want %v", x, got, want)
		}
	}
}
