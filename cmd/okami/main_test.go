package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
)

// TestMain puts a plain build on the PATH, since under the race detector each start would take ten seconds
// to load the dictionary. These tests cover the wiring; the packages behind it cover the cases and the races.
func TestMain(m *testing.M) {
	bin, err := os.MkdirTemp("", "okami-test")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(bin)
	build := exec.Command("go", "build", "-buildvcs=false", "-o", bin, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("go build: %v\n%s", err, output))
	}
	os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	m.Run()
}

func TestScripts(t *testing.T) {
	params := scriptParams("other.db")
	params.Dir = filepath.Join("testdata", "script")
	testscript.Run(t, params)
}

func TestOperatingOnPostgres(t *testing.T) {
	params := scriptParams(pgtest.URL(t))
	params.Files = []string{filepath.Join("testdata", "script", "operate.txtar")}
	testscript.Run(t, params)
}

// scriptParams gives scripts a new database as $DB.
func scriptParams(db string) testscript.Params {
	return testscript.Params{
		Setup: func(env *testscript.Env) error {
			env.Setenv("DB", db)
			env.Setenv("XDG_DATA_HOME", filepath.Join(env.WorkDir, "data"))
			env.Setenv("XDG_STATE_HOME", filepath.Join(env.WorkDir, "state"))
			env.Setenv("RIGHT_TO_LEFT", "\u202e")
			released, err := filepath.Abs(filepath.Join("..", "..", "internal", "released", "testdata", "3410a5c"))
			if err != nil {
				return err
			}
			env.Setenv("RELEASED", released)
			samples, err := filepath.Abs(filepath.Join("..", "..", "docs", "samples"))
			env.Setenv("SAMPLES", samples)
			return err
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus, "unread": runUnread},
	}
}

// wantStatus is "status N program args...": exec, expecting that exit status.
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	var exit *exec.ExitError
	if err := ts.Exec(args[1], args[2:]...); errors.As(err, &exit) {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// runUnread is "unread program args...": exec, with the output going to a pipe whose reader has left.
func runUnread(ts *testscript.TestScript, _ bool, args []string) {
	reader, writer, err := os.Pipe()
	ts.Check(err)
	defer writer.Close()
	ts.Check(reader.Close())
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = ts.MkAbs("."), writer, ts.Stderr()
	ts.Check(cmd.Run())
}
