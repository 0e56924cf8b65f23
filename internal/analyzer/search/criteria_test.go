package search_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
)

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

// winner describes the best reading of a dialog's last turn by its arcs, senses and links, and lists the criteria that it earned.
// That turn has | between its phrases.
func winner(t *testing.T, off criteria.Switches, dialog string, g leaning) (reading []string, earned []criteria.Criterion) {
	t.Helper()
	rig := stagetest.New(t, strings.ReplaceAll(dialog, "|", ""))
	rig.Search.Off = off
	for s := range rig.AfterPhrases() {
		var cut []string
		for _, ph := range s.Phrases {
			cut = append(cut, s.Text[ph.Start():ph.End()])
		}
		if !slices.Equal(cut, strings.Split(dialog[strings.LastIndex(dialog, "/")+1:], "|")) {
			t.Fatalf("%s was cut into other phrases: %v", dialog, cut)
		}
		search.SearchWith(&rig.Search, g, s, rig.Memory)
		reading = describe(rig, rig.Search.Settle(0, nil))
		for _, step := range rig.Search.Explain().Steps {
			for _, hit := range step.Hits {
				earned = append(earned, hit.Criterion)
			}
		}
	}
	return reading, earned
}

// describe lists a tree's arcs, senses and links.
func describe(rig *stagetest.Rig, tree *search.Tree) (reading []string) {
	for i, node := range tree.Phrases {
		reading = append(reading, fmt.Sprintf("%d>%d", i, node.Head))
	}
	s := tree.Meaning
	for _, m := range s.Mentions {
		reading = append(reading, m.Surface+":"+m.Value.Concept)
	}
	for _, l := range s.Links {
		reading = append(reading, rig.Search.Hierarchy.Name(l.Attribute)+"="+s.Mentions[l.Value].Surface)
	}
	return reading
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
		criterion criteria.Criterion
		turns     string
		grammar   torn
		// want is in the winner only while the criterion is on.
		want string
	}{
		{criteria.LongArc, "兄の|古い|時計の|針", torn{[]int{3, 2, 3, -1}, 0, 2}, "0>2"},
		{criteria.NamedParticle, "空港から|笑って|戻ります", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.UnitAndValue, "泊数は|3です", chain(2), "3:nights"},
		{criteria.FrequentPair, "ホテルを|磨いて|探しています", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.QualityFits, "おいしい|今日の|料理", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.LikeConjuncts, "電車と|駅前の|バス", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.KindOrPart, "東京都の|府中", chain(2), "府中:fuchu_tokyo"},
		{criteria.PairInContext, "ホテルは駅前がいいです。/駅前の|駐車場が|ある|ホテル", torn{[]int{1, 2, 3, -1}, 0, 3}, "0>3"},
		{criteria.ClauseMatchesNoun, "温泉が|ある|友人の|旅館", torn{[]int{1, 2, 3, -1}, 1, 3}, "1>3"},
		{criteria.NounFillsClause, "食べた|写真の|料理", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.LinkedInContext, "駐車料金を知りたいです。/朝食付きで。/いくらの|ホテル", chain(2), "room_rate=いくら"},
		{criteria.ConceptInContext, "駐車料金を知りたいです。/いくらの|ホテル", chain(2), "parking_fee=いくら"},
		{criteria.NameInContext, "京都駅に着きます。/大きい|公園の|駅", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.ReliableRelation, "ねじを回します。/ねじを|握って|回します", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.SemiReliableRelation, "ねじも回します。/ねじを|握って|回します", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
		{criteria.OneSense, "そばを食べます。/A:朝食はいかがですか。/予算は安めで。/そばです", chain(1), "そば:soba"},
		{criteria.LikeRoot, "旅館です。/ビジネス", chain(1), "ビジネス:business_hotel"},
		{criteria.SimilarRelation, "客室を磨きます。/部屋を|汚して|磨きます", torn{[]int{1, 2, -1}, 0, 2}, "0>2"},
	}
	for _, test := range tests {
		t.Run(test.criterion.String(), func(t *testing.T) {
			// The other criteria have their say too, so the grammar leans just enough to offset them.
			low, cost := float32(-3), float32(20)
			for cost-low > 0.02 && test.grammar.phrase >= 0 {
				middle := (low + cost) / 2
				if without, _ := winner(t, 1<<test.criterion, test.turns, leaning{test.grammar, middle}); slices.Contains(without, test.want) {
					low = middle
				} else {
					cost = middle
				}
			}
			without, _ := winner(t, 1<<test.criterion, test.turns, leaning{test.grammar, cost})
			with, earned := winner(t, 0, test.turns, leaning{test.grammar, cost})
			if !slices.Contains(with, test.want) || slices.Contains(without, test.want) {
				t.Errorf("want %s only with the criterion\n   with: %v %v\nwithout: %v", test.want, with, earned, without)
			}
			if !slices.Contains(earned, test.criterion) && test.criterion != criteria.LongArc {
				t.Errorf("the winner's trace lacks it: %v", earned)
			}
		})
	}
}
