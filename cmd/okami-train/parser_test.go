package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

const tinyTreebank = "../../internal/train/parser/testdata/tiny.knp"

func runCommand(cmd *cobra.Command, args ...string) (string, error) {
	var out strings.Builder
	cmd.SetOut(&out)
	cmd.SetErr(&out)
	cmd.SetArgs(args)
	err := cmd.Execute()
	return out.String(), err
}

func TestParserTrainsThenEvaluates(t *testing.T) {
	model := filepath.Join(t.TempDir(), "tiny.model")
	if out, err := runCommand(parserCommand(), tinyTreebank, "-o", model, "--epochs", "2"); err != nil || !strings.Contains(out, "trained 100%") {
		t.Fatalf("training printed %q and returned %v", out, err)
	}
	if out, err := runCommand(evalParserCommand(), tinyTreebank, "--model", model); err != nil || !strings.HasPrefix(out, "sentences 3\narc_f1 ") {
		t.Errorf("evaluation printed %q and returned %v", out, err)
	}
}

func TestParserCommandsNameTheFault(t *testing.T) {
	for _, c := range []struct {
		cmd  *cobra.Command
		args []string
		want string
	}{
		{parserCommand(), []string{tinyTreebank}, "with -o"},
		{parserCommand(), []string{tinyTreebank, "-o", filepath.Join(t.TempDir(), "no", "model")}, "folder does not exist"},
		{evalParserCommand(), []string{tinyTreebank, "--beam", "0"}, "--beam must be at least 1"},
		{evalParserCommand(), []string{tinyTreebank, "--model", tinyTreebank}, "tiny.knp: not an okami parser model"},
		{evalParserCommand(), []string{"parser.go"}, "parser.go: line 1"},
	} {
		if _, err := runCommand(c.cmd, c.args...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v gave %v, want %q", c.args, err, c.want)
		}
	}
}
