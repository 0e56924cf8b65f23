package reference

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// standing is how plainly a sentence offers a word. The plainest comes first.
type standing uint8

const (
	proposed standing = iota
	// asTopic is 朝食 in 朝食はいかがですか, and asKind a word that names only a kind: お食事, お子様.
	asTopic
	asKind
	notOffered
)

// mostOffered bounds the words of a sentence that are searched for values.
const mostOffered = 60

// valuesIn lists what a sentence proposes. Its topics, and words that name only a kind, count when it has nothing better.
func (c *carrier) valuesIn(s *discourse.Sentence) []int {
	var by [notOffered][]int
	for i := range s.Mentions[:min(len(s.Mentions), mostOffered)] {
		if standing := c.standingOf(s, i); standing != notOffered {
			by[standing] = append(by[standing], i)
		}
	}
	for _, list := range by[:asKind] {
		if len(list) > 0 {
			return list
		}
	}
	// お子様はベッドを使いますか and お子様用の浴衣 are not about whether children come.
	if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool {
		return m.Role == discourse.Content && c.Traits[m.Concept].Category == domain.EntityWord && !c.MentionIs(&m, "person")
	}) {
		return slices.DeleteFunc(by[asKind], func(i int) bool { return c.MentionIs(&s.Mentions[i], "person") })
	}
	return by[asKind]
}

func (c *carrier) standingOf(s *discourse.Sentence, i int) standing {
	switch m := &s.Mentions[i]; {
	case !putForward(s, m):
		return notOffered
	case m.Concept == c.Hierarchy.Find("adult"), c.MentionIs(m, "child"):
		return standingOfPeople(s, i)
	case c.givesCapacity(s, i):
		return notOffered
	case m.Attribute == c.Kinds.Name && m.Word != "":
		return proposed
	case !c.requestable(m):
		return notOffered
	case c.namesKind(m) && !isFigure(m):
		return c.standingOfKind(s, i)
	case setAside(s, i):
		return notOffered
	case c.Hierarchy.Proper(m.Concept) && i > 0 && c.Hierarchy.PartOf(m.Concept, s.Mentions[i-1].Concept): // 大分の由布院は
		return proposed
	case c.isTopic(s, i):
		return asTopic
	}
	return proposed
}

// putForward rules out what is asked for, given as a reason, supposed or past, and what the agent could not find.
func putForward(s *discourse.Sentence, m *discourse.Mention) bool {
	supposed, missing := s.Asks && m.Mood == semrep.Condition && !isFigure(m), !s.Asks && m.Negated && !m.Wished
	return m.Role == discourse.Content && !m.Value.Asked && !m.Reason && m.Mood != semrep.Past && !supposed && !missing
}

// requestable reports whether a word is a value that a guest could ask for, a time or a rate.
func (c *carrier) requestable(m *discourse.Mention) bool {
	q := m.Value.Quantity
	rate := q != nil && (q.Unit == values.Share || q.Unit == values.Yen)
	return (c.Pack.Frame(m.Attribute).Class != "" || m.Value.Clock != nil || rate) && !c.MentionIs(m, "person")
}

// standingOfPeople leaves out お子様に and お子様の食事, which take the children for granted.
func standingOfPeople(s *discourse.Sentence, i int) standing {
	particle := s.Mentions[i].Particle
	if particle == "に" || particle == "の" && (i+1 == len(s.Mentions) || s.Mentions[i+1].Role != discourse.Light) {
		return notOffered
	}
	return asKind
}

func (c *carrier) standingOfKind(s *discourse.Sentence, i int) standing {
	m := &s.Mentions[i]
	narrowed := i > 0 && s.Mentions[i-1].Particle == "の" && s.Mentions[i-1].Role == discourse.Content // お子様用のお食事
	if !narrowed && m.Particle != "が" && (m.Particle == "は" || m.Particle == "も" || !c.MentionIs(m, "premises")) {
		return asKind
	}
	return notOffered
}

// givesCapacity reports whether a head count only says how many a thing is for: 4人部屋, 4名用.
func (c *carrier) givesCapacity(s *discourse.Sentence, i int) bool {
	m := &s.Mentions[i]
	if q := m.Value.Quantity; q == nil || q.Unit != values.Person || q.Amount <= 1 || i+1 == len(s.Mentions) {
		return false
	}
	next := &s.Mentions[i+1]
	return next.Phrase == m.Phrase && next.Role == discourse.Content && !isFigure(next) && !c.MentionIs(next, "person")
}

// setAside reports whether a date gives way to a later one: 25日は満室ですが、26日でしたら.
func setAside(s *discourse.Sentence, i int) bool {
	m := &s.Mentions[i]
	return m.Particle == "は" && m.Value.Date != nil && slices.ContainsFunc(s.Mentions[i+1:], func(o discourse.Mention) bool { return o.Attribute == m.Attribute && isFigure(&o) })
}

// isTopic reports whether a word is what the sentence is about, unless it is given a price: 朝食は1000円です offers it.
func (c *carrier) isTopic(s *discourse.Sentence, i int) bool {
	m := &s.Mentions[i]
	priced := i+1 < len(s.Mentions) && c.MentionIs(&s.Mentions[i+1], "money")
	return !isFigure(m) && !priced && (topical(s, i) || s.Asks && m.Particle == "が" && m.Mood == "" && !m.Wished)
}

// topical reports whether は marks a word, or the last of the list that it is in.
func topical(s *discourse.Sentence, index int) bool {
	for n := 0; n < highest && s.Mentions[index].Conjunct != discourse.Nowhere; n++ {
		index = s.Mentions[index].Conjunct
	}
	m := &s.Mentions[index]
	if index+1 < len(s.Mentions) && m.Particle == "" && s.Mentions[index+1].Attribute == m.Attribute { // 朝食夕食は
		m = &s.Mentions[index+1]
	}
	return m.Particle == "は"
}
