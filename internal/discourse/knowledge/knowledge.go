// Package knowledge reads and grows knowledge files: the reliable relations of past texts, one a line.
package knowledge

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/textfile"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

const (
	magic   = "okami knowledge"
	version = 1
	columns = "# noun\tparticle\thead\thead's part of speech\ttimes seen"
)

// Classes are the parts of speech that a head may have.
var Classes = []string{"noun", "verb", "adjective"}

// Relation is a noun, its particle and the word that it modifies, which is of one of the Classes.
type Relation struct{ Noun, Particle, Head, Class string }

// Counts says how often each relation was seen.
type Counts map[Relation]int

// Add counts a relation some more times. One whose words could not be read back is left out.
func (c Counts) Add(r Relation, times int) {
	if r.check() == nil {
		c[r] += min(times, math.MaxInt32-c[r])
	}
}

// Sorted returns the relations in the order of a file.
func (c Counts) Sorted() []Relation {
	return slices.SortedFunc(maps.Keys(c), func(a, b Relation) int {
		return cmp.Or(cmp.Compare(a.Noun, b.Noun), cmp.Compare(a.Particle, b.Particle), cmp.Compare(a.Head, b.Head), cmp.Compare(a.Class, b.Class))
	})
}

func (r Relation) check() error {
	for _, word := range [...]string{r.Noun, r.Particle, r.Head} {
		if word == "" || word[0] == '#' || word != strings.TrimSpace(word) || strings.ContainsFunc(word, unicode.IsControl) {
			return fmt.Errorf("%.30q is not a word", word)
		}
	}
	if !slices.Contains(Classes, r.Class) {
		return fmt.Errorf("the part of speech is %.30q; expected one of %s", r.Class, strings.Join(Classes, ", "))
	}
	return nil
}

// file is a knowledge file's content. Its comments are kept when it grows.
type file struct {
	counts   Counts
	comments []string
}

// ReadFile reads a knowledge file. Its error lists each fault with the line.
func ReadFile(path string) (Counts, error) {
	f, err := readFile(path)
	return f.counts, err
}

func readFile(path string) (file, error) {
	in, err := os.Open(path)
	if err != nil {
		return file{}, fmt.Errorf("knowledge file: %w", err)
	}
	defer in.Close()
	text, err := textfile.NewReader(in, "")
	if err != nil {
		return file{}, fmt.Errorf("%s: %w", path, err)
	}
	return read(textfile.NewLines(text), path)
}

const mostFaults = 20

func read(lines *textfile.Lines, path string) (file, error) {
	f, started := file{counts: Counts{}}, false
	var faults []error
	for len(faults) < mostFaults {
		line, err := lines.Next()
		if err == io.EOF {
			break
		}
		fatal := err != nil || !started
		switch line = strings.TrimSpace(line); {
		case err != nil, line == "", line == columns:
		case !utf8.ValidString(line):
			err = textfile.ErrBadBytes
		case line[0] == '#':
			f.comments = append(f.comments, line)
		case !started:
			started, err = true, checkHeader(line)
		default:
			err = f.counts.addLine(line)
		}
		if err != nil {
			if faults = append(faults, fmt.Errorf("%s:%d: %w", path, max(1, lines.Number()), err)); fatal {
				break
			}
		}
	}
	if faults != nil {
		return file{}, errors.Join(faults...)
	}
	return f, nil
}

func checkHeader(line string) error {
	rest, ok := strings.CutPrefix(line, magic)
	number, err := strconv.Atoi(strings.TrimSpace(rest))
	switch {
	case !ok || err != nil || number < 1:
		return fmt.Errorf("not a knowledge file: expected \"%s %d\", found %.30q", magic, version, line)
	case number > version:
		return fmt.Errorf("knowledge file of version %d; this okami reads version %d, so upgrade it", number, version)
	}
	return nil
}

func (c Counts) addLine(line string) error {
	fields := strings.Split(line, "\t")
	if len(fields) != 5 {
		return fmt.Errorf("expected 5 fields between tabs (noun, particle, head, part of speech, count), found %d", len(fields))
	}
	for i, field := range fields {
		fields[i] = strings.TrimSpace(morph.Normalize(field).Normal)
	}
	r := Relation{fields[0], fields[1], fields[2], fields[3]}
	if err := r.check(); err != nil {
		return err
	}
	times, err := strconv.Atoi(fields[4])
	if err != nil || times < 1 {
		return fmt.Errorf("the count is %.30q; expected a whole number above 0", fields[4])
	}
	c.Add(r, times)
	return nil
}

func (f file) write(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s %d\n", magic, version)
	for _, comment := range f.comments {
		fmt.Fprintln(out, comment)
	}
	fmt.Fprintln(out, columns)
	for _, r := range f.counts.Sorted() {
		fmt.Fprintf(out, "%s\t%s\t%s\t%s\t%d\n", r.Noun, r.Particle, r.Head, r.Class, f.counts[r])
	}
	return out.Flush()
}
