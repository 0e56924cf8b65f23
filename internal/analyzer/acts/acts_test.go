package acts_test

import (
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
	"github.com/okami-dialog/okami/internal/discourse"
)

func read(t *testing.T, dialog string, model func(*stagetest.Rig)) *stagetest.Rig {
	rig := stagetest.New(t, dialog)
	if model != nil {
		model(rig)
	}
	for tree := range rig.AfterAttitude() {
		rig.Acts.Read(tree, rig.Turn, rig.Memory, nil)
		rig.Keep(tree.Meaning)
	}
	return rig
}

func noModel(rig *stagetest.Rig) { rig.Acts.Model = acts.Bind(nil, rig.Acts.Domain) }

func TestActAndRequests(t *testing.T) {
	for _, test := range []struct {
		dialog    string
		model     func(*stagetest.Rig)
		act       discourse.Act
		requested string
	}{
		{"禁煙の和室をお願いします。", nil, discourse.Request, "禁煙 和室"},
		{"A:朝食はお付けしますか。/はい。", nil, discourse.Yes, ""},
		{"ありがとうございました。", nil, discourse.Other, ""},
		{"A:和室はいかがですか。", nil, discourse.Question, ""},
		{"以下でお願いします。\n・禁煙", nil, discourse.Request, "禁煙"},
		{"和室です。", noModel, discourse.Inform, "和室"},
		{"去年は和室に泊まりました。", noModel, discourse.Inform, ""},
	} {
		sentences := read(t, test.dialog, test.model).Turn.Sentences
		s := sentences[len(sentences)-1]
		var requested []string
		for _, m := range s.Mentions {
			if m.Requested {
				requested = append(requested, m.Surface)
			}
		}
		if got := strings.Join(requested, " "); s.Act != test.act || got != test.requested {
			t.Errorf("%q is %s with the requests %q, want %s with %q", test.dialog, s.Act, got, test.act, test.requested)
		}
	}
}

func TestAnswer(t *testing.T) {
	for _, test := range []struct {
		reply string
		model func(*stagetest.Rig)
		want  discourse.Answer
	}{
		{"お願いします。", nil, discourse.Agreed},
		{"いりません。", nil, discourse.Declined},
		{"いいえ。", noModel, discourse.Declined},
		{"いりません。", noModel, discourse.Neither},
	} {
		rig := read(t, "A:朝食はお付けしますか。/"+test.reply, test.model)
		if got := rig.Acts.Answer(rig.Turn, rig.Memory, nil); got != test.want {
			t.Errorf("%s is %q, want %q", test.reply, got, test.want)
		}
	}
}
