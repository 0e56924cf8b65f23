package reference

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// carrier works out what one turn of the guest's takes over from the question before it.
type carrier struct {
	*domain.Domain
	turn, prompt *discourse.Turn
	offer
	// reply is the sentence that answers.
	reply *discourse.Sentence
	// pointed is set once the guest has picked an option by pointing at it, with this focus: 前者だけ.
	pointed bool
	focus   semrep.Focus
}

// carry adds to a guest's turn the values that it takes over from the question before it.
func carry(d *domain.Domain, turn, prompt *discourse.Turn) {
	if prompt == nil || len(turn.Sentences) == 0 || !prompt.Asks() {
		return
	}
	c := carrier{Domain: d, turn: turn, prompt: prompt, reply: turn.Sentences[0]}
	c.offer = c.offerOf(prompt)
	if len(c.options) == 0 || c.completeAmount() {
		return
	}
	if picked, v := c.pick(); picked != nil {
		for _, o := range picked {
			c.take(o, v)
		}
		return
	}
	switch v := c.verdict(); {
	case v == silent:
	case c.choice && v != indifferent && (v != lacks || !c.uniform()), c.open && v != lacks && v != has && v != indifferent:
	case v == denies:
		c.deny()
	default:
		for _, o := range c.options {
			c.take(o, v)
		}
	}
}

// said reports whether any of the guest's own words passes a test.
func (c *carrier) said(test func(*discourse.Mention) bool) bool {
	for n, s := range c.turn.Sentences {
		// A remark after a plain no only explains it: いらないです。朝は食べないので。
		if n > 0 && s.Act == discourse.Inform && c.turn.Sentences[0].Act == discourse.No && !slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return c.definite(&m) }) {
			continue
		}
		for i := range s.Mentions {
			if m := &s.Mentions[i]; m.From == nil && test(m) {
				return true
			}
		}
	}
	return false
}

// restated reports whether the guest gives a value of their own in place of an offered one.
func (c *carrier) restated(offered *discourse.Mention) bool {
	h := c.Hierarchy
	return c.said(func(m *discourse.Mention) bool {
		switch {
		case m.Role != discourse.Content || m.Value.Asked || isFigure(m) && c.adjusts():
			return false
		case isFigure(m) || isFigure(offered):
			return m.Concept == offered.Concept && (m.Attribute == offered.Attribute || !c.countApart(m, offered)) || m.Value.Date != nil && offered.Value.Date != nil
		}
		return m.Under(h, &offered.Term) || h.Opposed(m.Concept, offered.Concept) ||
			m.Attribute == offered.Attribute && m.Focus != semrep.Also && !m.Negated && !offered.Under(h, &m.Term) && (m.Focus == semrep.Only || !c.assents())
	})
}

// corrected reports whether the guest replaces any of the values offered.
func (c *carrier) corrected() bool {
	return slices.ContainsFunc(c.options, func(o option) bool {
		return slices.ContainsFunc(o.values, func(i int) bool { return c.restated(&o.Mentions[i]) })
	})
}

// adjusts reports whether the guest gives a difference, which takes the offered figure as its base: もう1泊, 1人増えました.
func (c *carrier) adjusts() bool {
	return c.said(func(m *discourse.Mention) bool {
		return m.Value.Quantity != nil && m.Value.Quantity.Change || c.MentionIs(m, "increase") || c.MentionIs(m, "decrease")
	})
}

// countApart reports whether two head counts each say whom they count, and so may be of different people.
func (c *carrier) countApart(a, b *discourse.Mention) bool {
	headCount := c.Hierarchy.Find("head_count")
	return c.Hierarchy.IsA(a.Attribute, headCount) && c.Hierarchy.IsA(b.Attribute, headCount)
}

// definite reports whether a value is a figure or a name, which can be right or wrong but not done without.
func (c *carrier) definite(m *discourse.Mention) bool {
	return isFigure(m) || c.Hierarchy.Proper(m.Concept)
}

func isFigure(m *discourse.Mention) bool {
	return m.Value.Quantity != nil || m.Value.Date != nil || m.Value.Clock != nil
}

// deny reads a no. It refuses a lone value, but of several it is unknown which is wrong,
// until a correction names it and so leaves the others standing.
func (c *carrier) deny() {
	corrected := c.corrected()
	adding := c.said(func(m *discourse.Mention) bool { return m.Focus == semrep.Also && !m.Negated })
	for _, o := range c.options {
		switch {
		case corrected && !c.uniform() && c.said(isFigure), c.adjusts():
			o.values = slices.DeleteFunc(slices.Clone(o.values), func(i int) bool { return !isFigure(&o.Mentions[i]) })
			c.take(o, agrees)
		case adding && !corrected && !isFigure(&o.Mentions[o.values[0]]):
			c.take(o, agrees) // 朝食付きですね。いえ、夕食も。
		case o.Mentions[o.values[0]].Focus == semrep.Only: // A no to 朝食のみ may want more, or less.
		case c.uniform() && !(corrected && isFigure(&o.Mentions[o.values[0]])):
			c.take(o, denies)
		}
	}
}

// take appends an option's values to the reply, with the words that say whom they count and the links between them.
func (c *carrier) take(o option, v verdict) {
	s, first := c.reply, len(c.reply.Mentions)
	placed := map[int]int{}
	var kept []int
	for _, i := range o.values {
		m := &o.Mentions[i]
		// A quoted price is no limit, and what an offered thing has is no wish.
		if c.restated(m) || c.MentionIs(m, "money") && (c.quote || c.Pack.Frame(m.Attribute).Class == "") || c.quote && !c.choice && !isFigure(m) || c.definite(m) && v != agrees && v != denies && v != has {
			continue
		}
		kept = append(kept, i)
		if subject := c.subjectOf(o.Sentence, i); subject != discourse.Nowhere {
			kept = append(kept, subject)
		}
	}
	slices.Sort(kept)
	for _, i := range slices.Compact(kept) {
		placed[i] = len(s.Mentions)
		m := s.Carry(o.Mentions[i], c.prompt.Number)
		m.Attitude = v.attitude(m.Attitude)
		m.Focus = cmp.Or(c.focus, m.Focus)
		if m.Negated && v == denies && c.confirms {
			m.Stance = semrep.Refused
		}
		if !slices.Contains(o.values, i) {
			m.Attribute = concepts.None
		}
	}
	for _, l := range o.Links {
		subject, hasSubject := placed[l.Subject]
		if value, ok := placed[l.Value]; ok && hasSubject {
			s.Links = append(s.Links, discourse.Link{Subject: subject, Value: value, Attribute: l.Attribute})
		}
	}
	c.markRequests(first)
}

// subjectOf returns the people that a figure counts, or the event that a date or time is of.
func (c *carrier) subjectOf(s *discourse.Sentence, index int) int {
	if !isFigure(&s.Mentions[index]) {
		return discourse.Nowhere
	}
	before := index - 1
	if before > 0 && c.MentionIs(&s.Mentions[before], "formal_noun") { // 大人の方が1人
		before--
	}
	if before >= 0 && s.Mentions[index].Value.Quantity != nil && (c.MentionIs(&s.Mentions[before], "adult") || c.MentionIs(&s.Mentions[before], "child")) {
		return before
	}
	if m := &s.Mentions[index]; m.Particle == "の" && m.Governor == index+1 && c.MentionIs(&s.Mentions[index+1], "person") {
		return index + 1
	}
	for _, l := range s.Links {
		if l.Value == index && l.Subject != discourse.Nowhere && s.Mentions[index].Value.Quantity == nil && c.Traits[s.Mentions[l.Subject].Concept].Category == domain.EventWord {
			return l.Subject
		}
	}
	return discourse.Nowhere
}

// markRequests makes the carried values requests, one for each class that the sentence lacks. A plain yes or no is no request.
func (c *carrier) markRequests(first int) {
	s := c.reply
	for i := first; i < len(s.Mentions) && s.Act == discourse.Request; i++ {
		m := &s.Mentions[i]
		class := c.Pack.Frame(m.Attribute).Class
		m.Requested = class != "" && !c.MentionIs(m, "person") && !slices.ContainsFunc(s.Mentions[:i], func(o discourse.Mention) bool {
			return o.Requested && (o.From == nil && !c.pointed || c.Pack.Frame(o.Attribute).Class == class)
		})
	}
}

// completeAmount reads an answer that says what an amount in the question is for: 1人分です.
func (c *carrier) completeAmount() bool {
	var per []semrep.Unit
	for _, m := range c.reply.Mentions {
		switch q := m.Value.Quantity; {
		case q == nil:
		case q.Unit == values.Share:
			per = append(per, q.Per...)
		case q.Amount == 1 && (q.Unit == values.Person || q.Unit == values.Night || q.Unit == values.Room):
			per = append(per, q.Unit)
		default:
			return false
		}
	}
	o := c.options[0]
	at := slices.IndexFunc(o.values, func(i int) bool { return c.MentionIs(&o.Mentions[i], "money") })
	if at < 0 || per == nil || c.quote {
		return false
	}
	o.values = o.values[at : at+1]
	first := len(c.reply.Mentions)
	c.take(o, agrees)
	for i := first; i < len(c.reply.Mentions); i++ {
		if m := &c.reply.Mentions[i]; m.Value.Quantity != nil {
			completed := *m.Value.Quantity
			completed.Per = per
			m.Value.Quantity = &completed
		}
	}
	return true
}
