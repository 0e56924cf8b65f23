// Package treebank reads dependency treebanks in the KNP format and scores trees against them.
package treebank

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Document is a run of sentences from one text.
type Document struct {
	ID        string
	Sentences []Sentence
}

// Sentence is one labelled sentence. Spans count code points of Text.
type Sentence struct {
	ID, Text  string
	Phrases   []Phrase
	Units     []Unit
	Morphemes []Morpheme
}

// Phrase is a bunsetsu. Head indexes the sentence's phrases and is -1 for the root.
type Phrase struct {
	Text string
	Span [2]int
	Head int
	// Type is 'D' (plain), 'P' (coordination), 'A' (apposition) or 'I' (partial coordination).
	Type byte
}

// Unit is a basic unit: one content word of a phrase, with its function words.
type Unit struct {
	Text      string
	Span      [2]int
	Phrase    int
	Relations []Relation
}

// Relation is a <rel> tag: a case role, a bridging reference or a coreference.
type Relation struct {
	Type, Mode, Target string
	// Sentence and Unit locate the target; they are "" and -1 for one outside the text, such as the author.
	Sentence string
	Unit     int
}

// Morpheme is a token as the treebank has it, with JUMAN tags.
type Morpheme struct {
	Surface, Lemma, POS, SubPOS, Form string
	Span                              [2]int
}

var (
	documentID = regexp.MustCompile(`^(?:w\d+-\d+|[^- ]*)`)
	arcLine    = regexp.MustCompile(`^[*+] (?:\d+ )?(-?\d+)([DPIA])`)
	relTag     = regexp.MustCompile(`<rel ((?:\w+="[^"]*" ?)+)/>`)
	attribute  = regexp.MustCompile(`(\w+)="([^"]*)"`)
)

// ReadFile reads a KNP file, gzipped if its name ends in .gz.
func ReadFile(path string) ([]Document, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var r io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		if r, err = gzip.NewReader(file); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	documents, err := Read(r)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return documents, nil
}

// Read reads KNP text, or a CaboCha lattice. An error names the line.
func Read(r io.Reader) ([]Document, error) {
	var documents []Document
	var s Sentence
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, 1<<24)
	number := 0
	for lines.Scan() {
		number++
		line := lines.Text()
		if line != "EOS" {
			if err := s.addLine(line); err != nil {
				return nil, fmt.Errorf("line %d: %w", number, err)
			}
			continue
		}
		if len(s.Phrases) > 0 {
			id := documentID.FindString(s.ID)
			if n := len(documents); n == 0 || id == "" || documents[n-1].ID != id {
				documents = append(documents, Document{ID: id})
			}
			last := &documents[len(documents)-1]
			last.Sentences = append(last.Sentences, s)
		}
		s = Sentence{}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("line %d: %w", number+1, err)
	}
	if len(s.Phrases) > 0 {
		return nil, fmt.Errorf("line %d: the last sentence has no EOS", number)
	}
	return documents, nil
}

func (s *Sentence) addLine(line string) error {
	if id, ok := strings.CutPrefix(line, "# S-ID:"); ok {
		s.ID, _, _ = strings.Cut(strings.TrimSpace(id), " ")
		return nil
	}
	if line == "" || strings.HasPrefix(line, "#! ") || len(s.Phrases) == 0 && line[0] == '#' {
		return nil
	}
	var arc []string
	if line[0] == '*' || line[0] == '+' {
		arc = arcLine.FindStringSubmatch(line)
	}
	at := 0
	if n := len(s.Phrases); n > 0 {
		at = s.Phrases[n-1].Span[1]
	} else if arc == nil || line[0] != '*' {
		return fmt.Errorf("expected a phrase line such as \"* 1D\", found %.30q", line)
	}
	switch {
	case arc == nil:
		s.addMorpheme(line, at)
	case line[0] == '*':
		head, err := strconv.Atoi(arc[1])
		if err != nil {
			return fmt.Errorf("head %s is out of range", arc[1])
		}
		s.Phrases = append(s.Phrases, Phrase{Span: [2]int{at, at}, Head: head, Type: arc[2][0]})
	default:
		s.Units = append(s.Units, Unit{Span: [2]int{at, at}, Phrase: len(s.Phrases) - 1, Relations: relations(line)})
	}
	return nil
}

func (s *Sentence) addMorpheme(line string, at int) {
	var m Morpheme
	if surface, _, tabbed := strings.Cut(line, "\t"); tabbed {
		m.Surface = surface
	} else if fields := strings.SplitN(line, " ", 11); len(fields) < 11 {
		m.Surface = fields[0]
	} else {
		m = Morpheme{Surface: fields[0], Lemma: fields[2], POS: fields[3], SubPOS: fields[5], Form: fields[9]}
	}
	m.Span = [2]int{at, at + utf8.RuneCountInString(m.Surface)}
	s.Morphemes = append(s.Morphemes, m)
	s.Text += m.Surface
	phrase := &s.Phrases[len(s.Phrases)-1]
	phrase.Text += m.Surface
	phrase.Span[1] = m.Span[1]
	if n := len(s.Units); n > 0 && s.Units[n-1].Phrase == len(s.Phrases)-1 {
		s.Units[n-1].Text += m.Surface
		s.Units[n-1].Span[1] = m.Span[1]
	}
}

func relations(line string) []Relation {
	var found []Relation
	for _, tag := range relTag.FindAllStringSubmatch(line, -1) {
		relation := Relation{Unit: -1}
		for _, pair := range attribute.FindAllStringSubmatch(tag[1], -1) {
			switch value := pair[2]; pair[1] {
			case "type":
				relation.Type = value
			case "mode":
				relation.Mode = value
			case "target":
				relation.Target = value
			case "sid":
				relation.Sentence = value
			case "id":
				if unit, err := strconv.Atoi(value); err == nil {
					relation.Unit = unit
				}
			}
		}
		found = append(found, relation)
	}
	return found
}
