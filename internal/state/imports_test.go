package state_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// The state reads pairs alone. With the analyzer's types in reach, it could become a second analyzer.
func TestStateDoesNotDependOnTheAnalysis(t *testing.T) {
	const internal = "github.com/okami-dialog/okami/internal/"
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".").Output()
	packages := strings.Fields(string(out))
	if err != nil || !slices.Contains(packages, internal+"plan") {
		t.Fatalf("go list gave %q, %v", out, err)
	}
	for _, path := range packages {
		if strings.HasPrefix(path+"/", internal+"analyzer/") || strings.HasPrefix(path+"/", internal+"discourse/") {
			t.Errorf("the state depends on %s", path)
		}
	}
}
