package discourse

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

// Class is a word's part of speech as its sentence uses it: 予約 in 予約する is a Verb.
type Class uint8

// The classes.
const (
	NoClass Class = iota
	Noun
	Verb
	Adjective
)

// Word is one use of a word.
type Word struct {
	Lemma string
	// Concept is None for a word that the lexicon lacks, which so has no synonyms.
	Concept concepts.ID
	Class   Class
	Span    semrep.Span
	key     uint64
}

// NewWord returns a word that is ready to look up.
func NewWord(lemma string, concept concepts.ID, class Class, span semrep.Span) Word {
	return Word{lemma, concept, class, span, keyOf(lemma)}
}

// keyOf is FNV-1a with the top bit set, which keeps it apart from the keys of concepts and classes.
func keyOf(lemma string) uint64 {
	key := uint64(14695981039346656037)
	for i := range len(lemma) {
		key = (key ^ uint64(lemma[i])) * 1099511628211
	}
	return key | 1<<63
}

func bitOf(key uint64) uint64 { return 1 << (key >> 20 & 63) }

// Place names a sentence by its turn and its first code point.
type Place struct{ Turn, Start int }

// Outside is the place of what a knowledge file says.
var Outside = Place{Turn: -1}

// Relation is a noun, its particle and the word that it modifies: テープ を 巻く, テープ の 張力.
type Relation struct {
	Dependent, Head Word
	Case            string
	// Reliable marks a relation whose sentence allowed no other head and no other role.
	// Only such a one may serve another text.
	Reliable bool
	Place
}

// Use is the sense and class that a word took in one sentence.
type Use struct {
	Word
	// Settled marks a use that its sentence gave reason for, rather than a default.
	Settled bool
	Place
}

// Usage is what one sentence shows of how its words are used.
type Usage struct {
	Relations []Relation
	Uses      []Use
}

// Level is how closely a relation found elsewhere matches the one in question.
type Level uint8

// The levels, the closest last.
const (
	// ByDefault means that nothing was found.
	ByDefault Level = iota
	// ByClass has one word the same and the other of the same part of speech.
	ByClass
	// BySynonym has one word the same and the other a synonym.
	BySynonym
	Identical
)

func (l Level) String() string {
	return [...]string{"default", "part_of_speech", "synonym", "identical"}[l]
}

// Match is a relation found elsewhere. The zero value is none.
type Match struct {
	*Relation
	Level Level
}

func (m Match) beats(o Match) bool {
	return m.Level > o.Level || m.Level == o.Level && m.Level > ByDefault && m.Reliable && !o.Reliable
}

// Query asks for a relation like this one.
type Query struct {
	Dependent, Head *Word
	// Least is the loosest level wanted.
	Least Level
	// Accept, if set, says which relations count, as by their particle.
	Accept func(*Relation) bool
}

func (q *Query) level(r *Relation) Level {
	if r.Dependent.Class != q.Dependent.Class || r.Head.Class != q.Head.Class {
		return ByDefault
	}
	found, wanted := &r.Head, q.Head
	switch sameDependent, sameHead := r.Dependent.key == q.Dependent.key, r.Head.key == q.Head.key; {
	case sameDependent && sameHead:
		return Identical
	case sameHead:
		found, wanted = &r.Dependent, q.Dependent
	case !sameDependent:
		return ByDefault
	}
	if wanted.Concept != concepts.None && found.Concept == wanted.Concept {
		return BySynonym
	}
	return ByClass
}

// usageLog is a list of sentences, newest first, that snapshots of a Memory share.
type usageLog struct {
	Usage
	// words has a bit for each lemma, so that a search passes most sentences at one AND.
	words  uint64
	length int
	before *usageLog
}

// usageGeneration bounds the log: a Memory keeps between this many sentences and twice as many.
const usageGeneration = 64

// Note remembers how a sentence used its words, whatever its topic.
func (m *Memory) Note(u Usage) {
	if len(u.Relations)+len(u.Uses) == 0 {
		return
	}
	// Every arc of later sentences searches these, so one huge sentence must not make them slow.
	const most = 128
	u.Relations, u.Uses = u.Relations[:min(len(u.Relations), most)], u.Uses[:min(len(u.Uses), most)]
	if m.usage[0] != nil && m.usage[0].length == usageGeneration {
		m.usage = [2]*usageLog{nil, m.usage[0]}
	}
	entry := &usageLog{Usage: u, length: 1, before: m.usage[0]}
	if entry.before != nil {
		entry.length += entry.before.length
	}
	for i := range u.Relations {
		entry.words |= bitOf(u.Relations[i].Dependent.key) | bitOf(u.Relations[i].Head.key)
	}
	for i := range u.Uses {
		entry.words |= bitOf(u.Uses[i].key)
	}
	m.usage[0] = entry
}

// Foresee gives the memory the usage of the whole text, later sentences too, for a second pass.
func (m *Memory) Foresee(whole *Index) { m.whole = whole }
