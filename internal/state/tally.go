package state

import (
	"cmp"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// tally is what some sentences say of the party. Zero is "not said".
type tally struct {
	total, adults, children  int
	moreAdults, moreChildren int
	// plainAdults and plainChildren were counted as such, and so are all of them, however else they are sorted.
	plainAdults, plainChildren int
	// teenagers are adults whom a count of 大人 leaves out. A figure of them takes in those who are named: 高校生と中学生の子供2人.
	teenagers, namedTeenagers int
	// figures marks a tally with a head count of the plan's own.
	figures bool
	list
	// hinted is the adults who were counted in doubt, described the children who were only hinted
	// at or singled out, and grown those who prove to be adults.
	hinted, described, grown int
	// among marks a count that is taken out of the standing total.
	among                    bool
	noChildren, someChildren bool
	denied                   int
	correction               bool
}

// list is the people who are named one by one.
type list struct {
	// listed is the adults who come with the speaker, and offspring the sons and daughters of unknown age.
	listed, offspring, members int
	// speaker marks a list that counts the speaker in, and parents one with both parents.
	speaker, spouse, parents bool
	// whole marks a list that is all who come: 夫婦で行きます.
	whole bool
}

// age is the part of the party that some people belong to.
type age uint8

const (
	anyAge age = iota
	adult
	child
	offspring
)

// group is some people of one age. Their number is 0 if it was not said.
type group struct {
	age
	n int
	// counted marks a figure, and plain one of adults or children as such.
	counted, plain, teenage bool
	who                     concepts.ID
}

func (u *update) groupOf(f fact) group {
	g := group{who: cmp.Or(u.Hierarchy.Find(f.Scope.Person), f.value.ID)}
	years, aged := f.value.Age()
	if f.Scope.Age != nil {
		years, aged = *f.Scope.Age, true
	}
	switch {
	case aged && years < u.Party.AdultAge, !aged && u.Is(g.who, u.Base.Child):
		g.age = child
	case aged, u.Is(g.who, u.Base.Adult, u.Base.Self), u.Is(f.value.ID, u.Base.Couple):
		g.age, g.teenage = adult, aged && years < 20 || u.Is(g.who, u.Base.Student)
	case u.Is(g.who, u.Base.Offspring):
		g.age = offspring
	}
	switch n, _ := f.value.Amount(); {
	case u.Is(f.value.ID, u.Base.People):
		g.n, g.counted, g.plain = n, true, (g.who == u.Base.Child || g.who == u.Base.Adult) && !aged
	case f.Value.Quantity != nil && f.Value.Quantity.Unit == values.Group:
		g.n, g.counted = n*u.Pack.Frame(g.who).Count, true
	default:
		g.n = max(u.Pack.Frame(f.value.ID).Count, u.Pack.Frame(g.who).Count, u.Party.Implied[f.value.ID])
		// Whoever is given an age or a school is somebody in particular.
		if aged || u.TellsAge(g.who) {
			g.n = max(g.n, 1)
		}
	}
	return g
}

func (t *tally) add(u *update, f fact) {
	g := u.groupOf(f)
	t.correction = t.correction || f.Correction
	switch {
	case f.denies() && g.age == child:
		// 幼児はいません says nothing of other children, and only a correction undoes a count of them.
		t.noChildren = t.noChildren || u.party.children == 0 || f.Correction && !u.TellsAge(g.who)
	case f.denies() && g.counted:
		t.denied = g.n
	case f.denies():
	case f.Role == semrep.More || f.Role == semrep.Less:
		t.addChange(g, f, u.party)
	case f.Role == semrep.Own && !g.counted && u.Is(g.who, u.Base.Self, u.Base.Couple): // 夫婦で行きます is a whole list.
		t.addListed(g, u)
		t.whole, t.noChildren = true, t.noChildren || f.Focus == semrep.Only
	case f.Role == semrep.Own:
		t.addOwn(g)
		t.figures = t.figures || g.counted
		t.noChildren = t.noChildren || g.age == adult && f.Focus == semrep.Only
	case f.Role == semrep.Listed:
		t.addListed(g, u)
	case f.Role == semrep.Incidental && g.age == child && u.party.offspring > 0: // 息子と行きます, and then talk of 子供
		t.someChildren = true
	case f.Scope.Room != "" && t.adults > 0 && g.age != child: // 3人はトリプル、1人はシングル count together.
		t.addOwn(group{age: adult, n: g.n})
	case f.Role == semrep.Portion || f.Role == semrep.Hint:
		t.addPart(g, f.Role, u.party)
	}
}

func (t *tally) addOwn(g group) {
	switch g.age {
	case anyAge:
		t.total = cmp.Or(g.n, t.total)
	case adult:
		t.parents, t.noChildren = true, t.noChildren || g.n == 0
		switch {
		case g.plain:
			t.plainAdults += g.n
		case g.teenage:
			t.teenagers += g.n
		default:
			t.adults += g.n
		}
	case child:
		none := g.counted && g.n == 0
		if g.plain {
			t.plainChildren += g.n
			g.n = 0
		}
		t.children, t.noChildren, t.someChildren = t.children+g.n, t.noChildren || none, t.someChildren || !g.counted && g.n == 0
	case offspring:
		t.offspring += g.n
	}
}

func (t *tally) addListed(g group, u *update) {
	t.members++
	t.speaker, t.parents = t.speaker || g.n > 0, t.parents || u.Is(g.who, u.Base.Spouse, u.Base.Couple)
	switch {
	case g.age == child && !g.counted:
		t.described, t.someChildren = t.described+g.n, t.someChildren || g.n == 0
	case g.age == child || g.age == offspring:
		t.addOwn(g)
	case u.Is(g.who, u.Base.Couple, u.Base.Spouse) && g.n > 0: // The speaker is one of a couple, and has one spouse.
		if !t.spouse {
			t.listed += max(g.n-1, 1)
		}
		t.spouse = true
	case g.teenage && g.counted:
		t.teenagers += g.n
	case g.teenage:
		t.namedTeenagers += g.n
	case !u.Is(g.who, u.Base.Self):
		t.listed += g.n
	}
}

func (t *tally) addChange(g group, f fact, p party) {
	young := g.age == child || g.age == offspring && p.children > 0
	switch {
	case p.total == 0 && f.Role == semrep.More && young:
		t.addOwn(g)
	case young && g.n == 0 && f.Role == semrep.Less:
		t.moreChildren -= p.children
	case young:
		t.moreChildren += f.change(max(g.n, 1))
	default:
		t.moreAdults += f.change(max(g.n, 1))
	}
}

// addPart takes people who are some of the party or hint at it, and so tell only what is still unknown.
func (t *tally) addPart(g group, role semrep.Role, p party) {
	part := role == semrep.Portion
	switch {
	case g.age == child:
		t.described, t.among, t.someChildren = t.described+g.n, t.among || part, t.someChildren || g.n == 0
	case g.age == adult && part && p.children > 0:
		t.grown += g.n
	case g.age == adult && part && g.plain && !p.adultsSaid:
		t.plainAdults, t.among = t.plainAdults+g.n, true
	case g.age == adult && !part && g.counted && !g.plain:
		t.hinted += g.n
	case !t.figures && t.total == 0 && !part && p.yieldsTo(g.n):
		t.total = g.n
	}
}
