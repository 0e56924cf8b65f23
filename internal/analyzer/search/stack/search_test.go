package stack

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// table scores an attachment by its two phrases; refusing is free.
type table func(dependent, head int) float32

func (t table) Step(dependent, head *Tree) (attach, refuse float32) {
	return t(dependent.Phrase, head.Phrase), 0
}

// allTrees lists every head-final tree without crossings over n phrases.
func allTrees(n int) [][]int {
	trees := [][]int{slices.Repeat([]int{-1}, n)}
	for dependent := n - 2; dependent >= 0; dependent-- {
		var grown [][]int
		for _, heads := range trees {
			for head := dependent + 1; head >= 0; head = heads[head] {
				tree := slices.Clone(heads)
				tree[dependent] = head
				grown = append(grown, tree)
			}
		}
		trees = grown
	}
	return trees
}

func TestWideBeamRanksEveryTree(t *testing.T) {
	var s Searcher
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 6).Draw(t, "phrases")
		costs := rapid.SliceOfN(rapid.IntRange(-9, 3), n*n, n*n).Draw(t, "costs")
		g := table(func(dependent, head int) float32 { return float32(costs[dependent*n+head]) })
		left := allTrees(n)
		results := s.Search(n, g, nil, Options{Beam: 100})
		for i, r := range results {
			heads := Heads(r.Root)
			at := slices.IndexFunc(left, func(tree []int) bool { return slices.Equal(tree, heads) })
			if at < 0 {
				t.Fatalf("%v is repeated or is no tree", heads)
			}
			left = slices.Delete(left, at, at+1)
			var sum float32
			for dependent, head := range heads[:n-1] {
				sum += g(dependent, head)
			}
			if r.Score != sum || i > 0 && r.Score > results[i-1].Score {
				t.Fatalf("result %d, %v, scores %v; its arcs sum to %v", i, heads, r.Score, sum)
			}
		}
		if len(left) > 0 {
			t.Fatalf("missing %v", left)
		}
	})
}

func TestBeamRecoversFromGardenPath(t *testing.T) {
	g := table(func(dependent, head int) float32 {
		return map[[2]int]float32{{0, 1}: 1, {0, 2}: 5}[[2]int{dependent, head}]
	})
	var s Searcher
	for _, c := range []struct {
		options Options
		want    []int
	}{
		{Options{}, []int{1, 2, -1}},
		{Options{Beam: 2}, []int{2, 2, -1}},
		{Options{Beam: 2, Margin: 0.5}, []int{1, 2, -1}},
	} {
		if got := Heads(s.Search(3, g, nil, c.options)[0].Root); !slices.Equal(got, c.want) {
			t.Errorf("with %+v got %v, want %v", c.options, got, c.want)
		}
	}
}

// agreement offers two readings of each phrase and rewards a link between two unlikely ones.
type agreement struct{}

func (agreement) Open(int) []Option { return []Option{{ID: 1}, {ID: 2, Score: -1}} }

func (agreement) Attach(dependent, head *Tree) []Option {
	if dependent.Reading == 2 && head.Reading == 2 {
		return []Option{{ID: 7}, {ID: 8, Score: 5}}
	}
	return []Option{{ID: 7}}
}

func TestJudgeChoosesReadingsAndLinks(t *testing.T) {
	var s Searcher
	best := s.Search(2, table(func(int, int) float32 { return -0.5 }), agreement{}, Options{Beam: 4})[0]
	root := best.Root
	if best.Score != 2.5 || root.Reading != 2 || root.Dependent.Reading != 2 || root.Link != 8 || root.Syntax != -0.5 || root.Before.Dependent != nil {
		t.Errorf("got %+v with score %v", root, best.Score)
	}
}

func TestWorkGrowsInLineWithLength(t *testing.T) {
	const phrases, beam = 5000, 8
	var s Searcher
	for _, score := range []float32{-1, 0, 1} {
		steps := 0
		results := s.Search(phrases, table(func(int, int) float32 { steps++; return score }), nil, Options{Beam: beam})
		if len(Heads(results[0].Root)) != phrases || steps > 4*beam*phrases {
			t.Errorf("attaching at %v took %d steps", score, steps)
		}
	}
	if results := s.Search(0, nil, nil, Options{}); len(results) != 0 {
		t.Errorf("no phrases gave %v", results)
	}
}
