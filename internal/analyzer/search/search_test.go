package search_test

import (
	"slices"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/discourse"
)

func TestBestReading(t *testing.T) {
	for dialog, wants := range map[string][]string{
		"駅に近いホテルを探しています。":    {"0>1", "1>2", "2>3", "3>-1", "近い:near_station"},
		"冷蔵庫とテレビがある部屋です。":    {"room_fixture=冷蔵庫", "room_fixture=テレビ"},
		"広島に行きます。/府中に泊まります。": {"府中:fuchu_hiroshima"},
		"東京に行きます。/府中に泊まります。": {"府中:fuchu_tokyo"},
	} {
		rig := stagetest.New(t, dialog)
		var got []string
		for tree := range rig.AfterSearch() {
			got = describe(rig, tree)
		}
		for _, want := range wants {
			if !slices.Contains(got, want) {
				t.Errorf("%s gave %v, which lacks %s", dialog, got, want)
			}
		}
	}
}

func TestEachRankSettlesIntoItsOwnMeaning(t *testing.T) {
	rig := stagetest.New(t, "兄の古い時計の針")
	var meanings []*discourse.Sentence
	for s := range rig.AfterPhrases() {
		scores := rig.Search.Search(s, rig.Memory)
		for rank, score := range scores {
			meanings = append(meanings, rig.Search.Settle(rank, nil).Meaning)
			if explained := rig.Search.Explain(); explained.Score != score || score > scores[max(0, rank-1)] {
				t.Errorf("rank %d of %v is explained with the score %v", rank, scores, explained.Score)
			}
		}
	}
	sameHead := func(a, b discourse.Mention) bool { return a.Governor == b.Governor }
	if len(meanings) < 2 || slices.EqualFunc(meanings[0].Mentions, meanings[1].Mentions, sameHead) {
		t.Errorf("want two readings with different arcs among %d", len(meanings))
	}
}
