package attitude_test

import (
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

func TestAttitudeOfAWord(t *testing.T) {
	type a = discourse.Attitude
	for _, test := range []struct {
		dialog, word string
		want         a
	}{
		{"和室がいいです。", "和室", a{Wished: true}},
		{"和室でもいいです。", "和室", a{Wished: true, Stance: semrep.Acceptable}},
		{"朝食はいりません。", "朝食", a{Wished: true, Negated: true, Stance: semrep.NotNeeded}},
		{"朝食は結構です。", "朝食", a{Wished: true, Negated: true, Stance: semrep.NotNeeded}},
		{"和室で結構です。", "和室", a{Wished: true, Stance: semrep.Acceptable}},
		{"温泉があれば嬉しいです。", "温泉", a{Wished: true, Stance: semrep.NiceToHave}},
		{"駐車場がないと困ります。", "駐車場", a{Stance: semrep.Must}},
		{"眺めにはこだわりません。", "眺め", a{Stance: semrep.NoPreference}},
		{"和室はありませんか。", "和室", a{Mood: semrep.Question}},
		{"旅館に泊まったことがあります。", "旅館", a{Mood: semrep.Past}},
		{"車で行くので、駐車場が必要です。", "車", a{Reason: true}},
		{"京都の旅館は嫌です。", "旅館", a{Negated: true, Stance: semrep.Refused}},
		{"京都の旅館は嫌です。", "京都", a{}},
		{"朝食しか食べません。", "朝食", a{Focus: semrep.Only}},
		{"朝食付きのプランです。/夕食付きのプランもあります。", "夕食", a{Focus: semrep.Also}},
		{"以下は不要です。\n・朝食", "朝食", a{Wished: true, Negated: true, Stance: semrep.NotNeeded}},
	} {
		rig := stagetest.New(t, test.dialog)
		for tree := range rig.AfterSearch() {
			rig.Attitude.Read(tree, rig.Memory, nil)
			rig.Keep(tree.Meaning)
		}
		if got := rig.Mention(t, test.word).Attitude; got != test.want {
			t.Errorf("%s in %q is %+v, want %+v", test.word, test.dialog, got, test.want)
		}
	}
}
