package reference

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// mostReplySentences bounds how far into a turn its answer is sought.
const mostReplySentences = 3

// pick returns the options that the reply points at: 前者, 2番目, 両方, 安い方.
func (c *carrier) pick() ([]option, verdict) {
	if len(c.options) < 2 {
		return nil, silent
	}
	for _, s := range c.turn.Sentences[:min(len(c.turn.Sentences), mostReplySentences)] {
		for i := range s.Mentions {
			m := &s.Mentions[i]
			picked := c.pointedAt(s, i)
			if picked == nil || m.Mood == semrep.Question && !m.Wished || m.Negated && len(picked) == 1 && len(s.Mentions) > i+2 {
				continue
			}
			c.reply, c.pointed, c.choice = s, true, true
			if len(picked) == 1 {
				c.focus = m.Focus
			}
			switch {
			case m.Stance == semrep.NoPreference:
				return picked, indifferent
			case m.Negated:
				return picked, lacks
			}
			return picked, agrees
		}
	}
	return nil, silent
}

func (c *carrier) pointedAt(s *discourse.Sentence, index int) []option {
	m := &s.Mentions[index]
	switch q := m.Value.Quantity; {
	case m.Concept == c.Kinds.Both, m.Concept == c.Kinds.Which && !m.Value.Asked && m.Particle != "か" && !slices.Contains(s.Lemmas, "いう"):
		return c.options
	case m.Concept == c.Kinds.Former:
		return c.nth(1)
	case m.Concept == c.Kinds.Latter:
		return c.nth(len(c.options))
	case q != nil && (q.Unit == values.Number || q.Ordinal && q.Unit == values.Piece):
		return c.nth(int(q.Amount))
	case index+1 == len(s.Mentions) || s.Mentions[index+1].Role == discourse.Light:
		return c.describedBy(m)
	}
	return nil
}

func (c *carrier) nth(n int) []option {
	if n < 1 || n > len(c.options) {
		return nil
	}
	return c.options[n-1 : n]
}

// describedBy returns the option that a word picks when it describes a noun that stands for nothing itself: 安い方, 最初の.
func (c *carrier) describedBy(m *discourse.Mention) []option {
	is := func(kind string) bool { return c.MentionIs(m, kind) }
	switch {
	case is("beginning"), is("before"):
		return c.nth(1)
	case is("ending"), is("after"):
		return c.nth(len(c.options))
	case is("price_value"):
		return c.extreme(is("cheap"), price)
	case is("long"), is("short"):
		return c.extreme(is("short"), c.duration)
	case is("timing_value"):
		return c.extreme(is("early"), moment)
	}
	return nil
}

func price(m *discourse.Mention) (float64, bool) {
	if q := m.Value.Quantity; q != nil && q.Unit == values.Yen {
		return q.Amount, true
	}
	return 0, false
}

func (c *carrier) duration(m *discourse.Mention) (float64, bool) {
	if q := m.Value.Quantity; q != nil && c.MentionIs(m, "length_of_time") {
		return q.Amount, true
	}
	return 0, false
}

func moment(m *discourse.Mention) (float64, bool) {
	if d := m.Value.Date; d != nil {
		day, ok := d.Time()
		return float64(day.Unix()), ok
	}
	if clock := m.Value.Clock; clock != nil {
		return float64(clock.Hour*60 + clock.Minute), true
	}
	return 0, false
}

// extreme returns the option with the least or greatest measure, if at least two have one.
func (c *carrier) extreme(least bool, measure func(*discourse.Mention) (float64, bool)) []option {
	type measured struct {
		option
		size float64
	}
	var all []measured
	for _, o := range c.options {
		for _, i := range o.values {
			if size, ok := measure(&o.Mentions[i]); ok {
				all = append(all, measured{o, size})
			}
		}
	}
	bySize := func(a, b measured) int { return cmp.Compare(a.size, b.size) }
	switch {
	case len(all) < 2:
		return nil
	case least:
		return []option{slices.MinFunc(all, bySize).option}
	}
	return []option{slices.MaxFunc(all, bySize).option}
}
