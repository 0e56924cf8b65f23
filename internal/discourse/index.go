package discourse

import "github.com/okami-dialog/okami/concepts"

// Index holds the usage of a whole text, or of knowledge files. The zero value is empty.
// Once it is filled it is safe for concurrent use.
type Index struct {
	relations map[[2]uint64][]*Relation
	uses      map[uint64][]*Use
}

// witnesses is how many sentences are kept for each pattern. Two leave one when a sentence may not vouch for itself.
const witnesses = 2

// Add files a sentence's usage, which must not change afterwards.
func (x *Index) Add(u Usage) {
	if x.relations == nil {
		x.relations, x.uses = map[[2]uint64][]*Relation{}, map[uint64][]*Use{}
	}
	for i := range u.Relations {
		r := &u.Relations[i]
		patterns, n := patternsOf(&r.Dependent, &r.Head, ByClass)
		for _, pattern := range patterns[:n] {
			x.relations[pattern] = witnessed(x.relations[pattern], r, func(o *Relation) (bool, bool) {
				return o.Case == r.Case && o.Reliable == r.Reliable && o.Head.Class == r.Head.Class, o.Place == r.Place
			})
		}
	}
	for i := range u.Uses {
		use := &u.Uses[i]
		x.uses[use.key] = witnessed(x.uses[use.key], use, func(o *Use) (bool, bool) {
			return o.Concept == use.Concept && o.Class == use.Class && o.Settled == use.Settled, o.Place == use.Place
		})
	}
}

// witnessed appends an item unless the list has enough like it, or one like it from the same sentence.
func witnessed[T Relation | Use](list []*T, item *T, compare func(*T) (alike, samePlace bool)) []*T {
	count := 0
	for _, other := range list {
		if alike, samePlace := compare(other); alike {
			if count++; samePlace || count == witnesses {
				return list
			}
		}
	}
	return append(list, item)
}

// patternsOf returns the keys under which a relation is filed, down to a level.
func patternsOf(dependent, head *Word, least Level) (patterns [5][2]uint64, n int) {
	add := func(d, h uint64) { patterns[n], n = [2]uint64{d, h}, n+1 }
	add(dependent.key, head.key)
	if least <= BySynonym && dependent.Concept != concepts.None {
		add(uint64(dependent.Concept)<<8, head.key)
	}
	if least <= BySynonym && head.Concept != concepts.None {
		add(dependent.key, uint64(head.Concept)<<8)
	}
	if least <= ByClass {
		add(uint64(dependent.Class), head.key)
		add(dependent.key, uint64(head.Class))
	}
	return patterns, n
}

// Elsewhere is all that other sentences show of how words are used, as one sentence sees it.
type Elsewhere struct {
	here    Place
	earlier []*usageLog
	indexes []*Index
}

// Reset points the view at a sentence. Knowledge may be nil.
func (e *Elsewhere) Reset(m *Memory, knowledge *Index, here Place) {
	clear(e.earlier)
	clear(e.indexes)
	e.here, e.earlier, e.indexes = here, e.earlier[:0], e.indexes[:0]
	for _, entry := range m.usage {
		for ; entry != nil; entry = entry.before {
			e.earlier = append(e.earlier, entry)
		}
	}
	for _, x := range [...]*Index{m.whole, knowledge} {
		if x != nil {
			e.indexes = append(e.indexes, x)
		}
	}
}

// Empty reports whether no search can find anything.
func (e *Elsewhere) Empty() bool { return len(e.earlier)+len(e.indexes) == 0 }

// Find returns the closest match. Among equals a reliable one wins, and then the latest said before.
func (e *Elsewhere) Find(q Query) (best Match) {
	consider := func(r *Relation) {
		if m := (Match{r, q.level(r)}); m.Level >= q.Least && m.beats(best) && r.Place != e.here && (q.Accept == nil || q.Accept(r)) {
			best = m
		}
	}
	bits := bitOf(q.Dependent.key) | bitOf(q.Head.key)
	for _, entry := range e.earlier {
		for i := 0; entry.words&bits != 0 && i < len(entry.Relations); i++ {
			consider(&entry.Relations[i])
		}
	}
	for _, x := range e.indexes {
		patterns, n := patternsOf(q.Dependent, q.Head, q.Least)
		for _, pattern := range patterns[:n] {
			for _, r := range x.relations[pattern] {
				consider(r)
			}
		}
	}
	return best
}

// UseOf returns a use of a lemma that passes the test, or nil. A settled one wins, and then the latest said before.
func (e *Elsewhere) UseOf(lemma string, accept func(*Use) bool) (best *Use) {
	key := keyOf(lemma)
	consider := func(u *Use) {
		if u.key == key && u.Place != e.here && (best == nil || u.Settled && !best.Settled) && accept(u) {
			best = u
		}
	}
	for _, entry := range e.earlier {
		for i := 0; entry.words&bitOf(key) != 0 && i < len(entry.Uses); i++ {
			consider(&entry.Uses[i])
		}
	}
	for _, x := range e.indexes {
		for _, u := range x.uses[key] {
			consider(u)
		}
	}
	return best
}
