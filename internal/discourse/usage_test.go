package discourse

import (
	"fmt"
	"testing"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

func noun(lemma string, concept concepts.ID) Word {
	return NewWord(lemma, concept, Noun, semrep.Span{})
}
func verb(lemma string) Word { return NewWord(lemma, concepts.None, Verb, semrep.Span{}) }

func said(turn int, dependent, head Word) Usage {
	return Usage{Relations: []Relation{{Dependent: dependent, Head: head, Case: "を", Place: Place{Turn: turn}}}}
}

func levelOf(m *Memory, knowledge *Index, turn int, dependent, head Word) Level {
	var e Elsewhere
	e.Reset(m, knowledge, Place{Turn: turn})
	return e.Find(Query{Dependent: &dependent, Head: &head, Least: ByClass}).Level
}

func TestLogAndIndexMatchAtTheSameLevels(t *testing.T) {
	usage := said(0, noun("部屋", 7), verb("磨く"))
	log, index := &Memory{}, &Index{}
	log.Note(usage)
	index.Add(usage)
	for _, test := range []struct {
		turn            int
		dependent, head Word
		want            Level
	}{
		{1, noun("部屋", 7), verb("磨く"), Identical},
		{1, noun("客室", 7), verb("磨く"), BySynonym},
		{1, noun("歯車", 0), verb("磨く"), ByClass},
		{1, noun("部屋", 7), verb("回す"), ByClass},
		{1, noun("部屋", 7), noun("窓", 0), ByDefault},
		{1, noun("客室", 7), verb("回す"), ByDefault},
		{0, noun("部屋", 7), verb("磨く"), ByDefault},
	} {
		inLog, inIndex := levelOf(log, nil, test.turn, test.dependent, test.head), levelOf(&Memory{}, index, test.turn, test.dependent, test.head)
		if inLog != test.want || inIndex != test.want {
			t.Errorf("%s %s in turn %d: %v and %v, want %v", test.dependent.Lemma, test.head.Lemma, test.turn, inLog, inIndex, test.want)
		}
	}
}

func TestUsageIsBoundedAndSnapshotsAreIndependent(t *testing.T) {
	var m Memory
	nth := func(i int) (Word, Word) { return noun(fmt.Sprint("n", i), 0), verb(fmt.Sprint("v", i)) }
	knows := func(m *Memory, i int) bool {
		dependent, head := nth(i)
		return levelOf(m, nil, -2, dependent, head) == Identical
	}
	var early Memory
	for i := range 1000 {
		dependent, head := nth(i)
		if m.Note(said(i, dependent, head)); i == 5 {
			early = m
		}
	}
	if !knows(&m, 1000-usageGeneration) || knows(&m, 999-2*usageGeneration) {
		t.Error("the log should hold between one generation and two")
	}
	if !knows(&early, 0) || knows(&early, 6) {
		t.Error("a snapshot changed with the memory")
	}
}
