package roles_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/cases"
	"github.com/okami-dialog/okami/internal/train/roles"
)

// No one role for each kind of value makes all of these hold.
const dozen = `2泊でお願いします => nights=2
2泊で | やっぱり3泊で => nights=3
2泊で | もう1泊追加してください => nights=3
3泊で | 1泊減らしてください => nights=2
2泊で | 駐車場は1泊だけ使います => nights=2
4人です => guests=4
4人です | 1人増えました => guests=5
4人です | 1人来られなくなりました => guests=3
京都に泊まります => place=kyoto
京都に泊まります | 東京から行きます => place=kyoto
京都に2泊して、そのあと奈良に1泊 => place=kyoto legs.2.place=nara
1月10日から泊まります | 12日にチェックアウトします => day=10 nights=2`

func read(t *testing.T, lines string) (dialogs []*roles.Dialog) {
	t.Helper()
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	model, err := acts.PackModel(pack)
	if err != nil {
		t.Fatal(err)
	}
	a, err := analyzer.New(analyzer.Config{Pack: pack, Syntax: syntax.Default(), Model: model})
	if err != nil {
		t.Fatal(err)
	}
	reader := roles.Reader{Analyzer: a}
	for line := range strings.Lines(lines) {
		c, err := cases.Parse(line)
		if err != nil {
			t.Fatal(err)
		}
		dialogs = append(dialogs, reader.Read(c))
	}
	return dialogs
}

func TestRolesAreLearnedFromStatesAlone(t *testing.T) {
	sound, faulty := read(t, dozen), read(t, "2泊でお願いします => nights=7")
	trainer := roles.Trainer{Firm: sound, Others: faulty, Seed: 1, Report: func(line string) { t.Log(line) }}
	model := trainer.Train()
	for _, d := range sound {
		if misses := d.Misses(model); misses != "" {
			t.Error(misses)
		}
	}
	if got := roles.Unreached(slices.Concat(sound, faulty), model); len(got) != 1 || !strings.Contains(got[0], "want nights=7") {
		t.Errorf("got %q; want only the case that no roles can make hold", got)
	}
}
