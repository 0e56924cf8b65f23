// Package criteria names the reasons that the stages give for a decision: the criteria and methods,
// the switches that turn them off, and the evidence that a trace shows.
package criteria

import (
	"fmt"
	"strings"
)

// Criterion is one named reason for or against a step of the analysis, or a method that can be switched off.
type Criterion uint8

// The criteria. docs/discourse.md says when each fires.
const (
	LongArc Criterion = iota
	NamedParticle
	UnitAndValue
	FrequentPair
	QualityFits
	LikeConjuncts
	KindOrPart
	PairInContext
	ClauseMatchesNoun
	NounFillsClause
	LinkedInContext
	ConceptInContext
	NameInContext

	// The discourse methods that score steps. docs/discourse.md describes these and the rest.
	ReliableRelation
	SemiReliableRelation
	SimilarRelation
	LikeRoot
	OneSense
	JoinSeen

	// The methods that work on the text before the search, or on its best reading.
	Repairing
	Retagging
	SharedNoun
	Pronouns
	Ellipsis
	Focusing
	Lists
	count
)

// None is no criterion.
const None = count

var table = [count]struct {
	name, reason string
	// weight is in nats, the scale of the syntactic score.
	weight float32
}{
	LongArc:           {"g1", "a nearer head was possible", -0.05},
	NamedParticle:     {"g2", "the frame names this particle", 0.3},
	UnitAndValue:      {"g3", "a unit meets its value", 0.5},
	FrequentPair:      {"st0", "these words often go together", 0.5},
	QualityFits:       {"s1", "the head has this quality's attribute", 0.3},
	LikeConjuncts:     {"s2", "the conjuncts share a class", 0.3},
	KindOrPart:        {"s3", "one word is a kind or part of the other", 0.2},
	PairInContext:     {"c1", "the pair matches one in the context", 13},
	ClauseMatchesNoun: {"c2", "a pair of the clause is one that the noun can have", 0.2},
	NounFillsClause:   {"c3", "the noun fills a free attribute of the clause", 0.2},
	LinkedInContext:   {"c4", "the context holds a sub- or primary attribute", 0.3},
	ConceptInContext:  {"c5", "the concept has already come up", 0.3},
	NameInContext:     {"c6", "the context holds a name of this kind", 0.2},

	ReliableRelation:     {"reliable", "another sentence has this relation beyond doubt", 1},
	SemiReliableRelation: {"semi-reliable", "another sentence of this text has this relation", 0.3},
	SimilarRelation:      {"similar", "another sentence has this relation with a synonym", 0.15},
	LikeRoot:             {"root", "the sentence before ends in the same kind of word", 0.06},
	OneSense:             {"sense", "the word has this sense elsewhere in the text", 0.35},
	JoinSeen:             {"join", "another sentence joins such fragments", 3},

	Repairing:  {name: "repair"},
	Retagging:  {name: "retag"},
	SharedNoun: {name: "share"},
	Pronouns:   {name: "pronoun"},
	Ellipsis:   {name: "ellipsis"},
	Focusing:   {name: "focus"},
	Lists:      {name: "list"},
}

// String returns the name that --without takes.
func (c Criterion) String() string { return table[c].name }

// Reason says in a few words why the criterion fires.
func (c Criterion) Reason() string { return table[c].reason }

// Weight is the points that the criterion gives at full strength.
func (c Criterion) Weight() float32 { return table[c].weight }

// Switches is a set of criteria that are off.
type Switches uint32

// Has reports whether a criterion is off.
func (s Switches) Has(c Criterion) bool { return s&(1<<c) != 0 }

// Names returns every name that ParseSwitches takes.
func Names() []string {
	var names []string
	for c := range count {
		names = append(names, c.String())
	}
	return names
}

// ParseSwitches returns the set of the named criteria.
func ParseSwitches(names []string) (Switches, error) {
	var set Switches
next:
	for _, name := range names {
		for c := range count {
			if strings.EqualFold(strings.TrimSpace(name), c.String()) {
				set |= 1 << c
				continue next
			}
		}
		return 0, fmt.Errorf("no criterion or method is called %q; the names are %s", name, strings.Join(Names(), ", "))
	}
	return set, nil
}
