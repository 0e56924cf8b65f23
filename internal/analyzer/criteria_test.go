package analyzer

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
)

var judge = sync.OnceValues(func() (*Analyzer, error) {
	pack, err := frames.Hotel()
	if err != nil {
		return nil, err
	}
	model, err := PackModel(pack)
	if err != nil {
		return nil, err
	}
	return New(Config{Pack: pack, Syntax: syntax.Default(), Model: model})
})

// torn is a grammar that is sure of every head but one phrase's, for which it has a second choice.
// With it the criteria decide, however the parser is trained.
type torn struct {
	// heads gives each phrase's head; the torn phrase has the one that it leans to. other is its second choice.
	heads         []int
	phrase, other int
}

// leaning is a torn grammar, and what its second choice costs.
type leaning struct {
	torn
	cost float32
}

func (g leaning) Step(dependent, head *stack.Tree) (attach, refuse float32) {
	switch {
	case g.heads[dependent.Phrase] == head.Phrase:
		return 0, 0
	case dependent.Phrase == g.phrase && head.Phrase == g.other:
		return -g.cost, 0
	}
	return -50, 0
}

// winner describes the best reading of the last turn by its arcs, senses and links, and lists the criteria that it earned.
// Turns that start with A: are the agent's. The last has | between its phrases.
func winner(t *testing.T, off Switches, turns []string, g leaning) (reading []string, earned []Criterion) {
	t.Helper()
	a, err := judge()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { a.off = 0 }()
	memory, today := &discourse.Memory{}, time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)
	last := len(turns) - 1
	for i, turn := range turns[:last] {
		text, agent := strings.CutPrefix(turn, "A:")
		a.Analyze(Input{Text: text, Number: i, Guest: !agent, Today: today}, memory)
	}
	a.off = off
	memory.StartTurn(true)
	p := a.start(&Input{Text: strings.ReplaceAll(turns[last], "|", ""), Number: last, Guest: true, Today: today}, memory)
	defer p.end()
	p.read(&p.drafts()[0])
	p.prepare()
	var starts []int
	at := 0
	for text := range strings.SplitSeq(turns[last], "|") {
		starts = append(starts, slices.IndexFunc(p.syntax.Tokens, func(t morph.Token) bool { return t.Start == at }))
		at += len(text)
	}
	if !slices.EqualFunc(starts, p.syntax.Phrases, func(start int, ph syntax.Phrase) bool { return start == ph.Start }) {
		t.Fatalf("%s was cut into other phrases: %v", turns[last], p.syntax.Phrases)
	}
	best := p.searcher.Search(len(p.phrases), g, p, p.findEchoes())[0]
	s := p.settle(best.Root)
	for i, place := range p.tree {
		reading = append(reading, fmt.Sprintf("%d>%d", i, place.head))
	}
	for _, m := range s.Mentions {
		reading = append(reading, m.Surface+":"+m.Value.Concept)
	}
	for _, l := range s.Links {
		reading = append(reading, a.hierarchy.Name(l.Attribute)+"="+s.Mentions[l.Value].Surface)
	}
	for _, step := range p.explain(best, s).Steps {
		for _, hit := range step.Hits {
			earned = append(earned, hit.Criterion)
		}
	}
	return reading, earned
}

func TestEachCriterionChangesTheWinner(t *testing.T) {
	chain := func(n int) torn {
		g := torn{phrase: -1}
		for i := range n {
			g.heads = append(g.heads, i+1)
		}
		g.heads[n-1] = -1
		return g
	}
	tests := []struct {
		criterion Criterion
		turns     string
		grammar   torn
		// want is in the winner only while the criterion is on.
		want string
	}{
		{LongArc, "兄の|古い|時計の|針", torn{[]int{3, 2, 3, -1}, 0, 2}, "0>2"},
		{NamedParticle, "空港から|笑って|戻ります", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{UnitAndValue, "泊数は|3です", chain(2), "3:nights"},
		{FrequentPair, "ホテルを|磨いて|探しています", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{QualityFits, "おいしい|今日の|料理", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{LikeConjuncts, "電車と|駅前の|バス", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{KindOrPart, "東京都の|府中", chain(2), "府中:fuchu_tokyo"},
		{PairInContext, "ホテルは駅前がいいです。/駅前の|駐車場が|ある|ホテル", torn{[]int{1, 2, 3, -1}, 0, 3}, "0>3"},
		{ClauseMatchesNoun, "温泉が|ある|友人の|旅館", torn{[]int{1, 2, 3, -1}, 1, 3}, "1>3"},
		{NounFillsClause, "食べた|写真の|料理", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{LinkedInContext, "駐車料金を知りたいです。/朝食付きで。/いくらの|ホテル", chain(2), "room_rate=いくら"},
		{ConceptInContext, "駐車料金を知りたいです。/いくらの|ホテル", chain(2), "parking_fee=いくら"},
		{NameInContext, "京都駅に着きます。/大きい|公園の|駅", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{ReliableRelation, "ねじを回します。/ねじを|握って|回します", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{SemiReliableRelation, "ねじも回します。/ねじを|握って|回します", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{OneSense, "そばを食べます。/A:朝食はいかがですか。/予算は安めで。/そばです", chain(1), "そば:soba"},
		{LikeRoot, "旅館です。/ビジネス", chain(1), "ビジネス:business_hotel"},
		{SimilarRelation, "客室を磨きます。/部屋を|汚して|磨きます", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
	}
	for _, test := range tests {
		t.Run(test.criterion.String(), func(t *testing.T) {
			turns := strings.Split(test.turns, "/")
			// The other criteria have their say too, so the grammar leans just enough to offset them.
			low, cost := float32(-3), float32(20)
			for cost-low > 0.02 && test.grammar.phrase >= 0 {
				middle := (low + cost) / 2
				if without, _ := winner(t, 1<<test.criterion, turns, leaning{test.grammar, middle}); slices.Contains(without, test.want) {
					low = middle
				} else {
					cost = middle
				}
			}
			without, _ := winner(t, 1<<test.criterion, turns, leaning{test.grammar, cost})
			with, earned := winner(t, 0, turns, leaning{test.grammar, cost})
			if !slices.Contains(with, test.want) || slices.Contains(without, test.want) {
				t.Errorf("want %s only with the criterion\n   with: %v %v\nwithout: %v", test.want, with, earned, without)
			}
			if !slices.Contains(earned, test.criterion) && test.criterion != LongArc {
				t.Errorf("the winner's trace lacks it: %v", earned)
			}
		})
	}
}
