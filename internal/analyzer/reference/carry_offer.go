package reference

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// offer is what a question puts to the guest.
type offer struct {
	options []option
	// choice marks options of which one is to be picked, and open a question that asks for a value of the guest's own.
	choice, open bool
	// quote marks a question about a particular thing with a price or a name, whose features are facts.
	quote bool
	// confirms marks よろしいですか, to which 大丈夫です is a yes; to お付けしますか it is a no.
	confirms bool
}

// option is some values of one sentence that go together: ツイン2室.
type option struct {
	*discourse.Sentence
	values []int
}

// isLimit reports whether an amount is put as the guest's limit, not as a price: 予算は2万円, 1万円以内.
func isLimit(s *discourse.Sentence, m *discourse.Mention) bool {
	return m.Value.Quantity.Bound == semrep.AtMost ||
		m.Attribute != concepts.None && slices.ContainsFunc(s.Mentions, func(o discourse.Mention) bool { return o.Concept == m.Attribute && o.Value.Quantity == nil })
}

// uniform reports whether all that is offered falls under one attribute.
func (o *offer) uniform() bool {
	first := o.options[0].Mentions[o.options[0].values[0]].Attribute
	for _, option := range o.options {
		if slices.ContainsFunc(option.values, func(i int) bool { return option.Mentions[i].Attribute != first }) {
			return false
		}
	}
	return true
}

// offerOf reads the last question of a turn. One that holds no value, as いかがでしょうか, is about the sentence before it.
func (c *carrier) offerOf(prompt *discourse.Turn) offer {
	sentences := prompt.Sentences
	last := len(sentences) - 1
	for !sentences[last].Asks {
		last--
	}
	q := sentences[last]
	o, ok := c.formOf(q)
	if !ok {
		return offer{}
	}
	o.options = c.optionsIn(q)
	asksHow := slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool { return m.Value.Asked })
	switch {
	case last > 0 && sentences[last-1].Asks && (slices.Contains(q.Lemmas, "それとも") || slices.Contains(q.Lemmas, "あるいは")):
		o.options, o.choice = append(c.optionsIn(sentences[last-1]), o.options...), true
	case slices.Contains(q.Lemmas, "それとも"):
		o.choice = true
	case len(o.options) == 0 && last > 0 && !o.open && (o.choice || (o.confirms || asksHow) && !slices.ContainsFunc(q.Mentions, c.namesTopic)):
		o.options = c.optionsIn(sentences[last-1])
	}
	// お食事はいかがなさいますか names only a topic; so does 和室・洋室のご希望はございますか, with examples.
	if !o.confirms && len(o.options) > 0 {
		first := o.options[0]
		m := &first.Mentions[first.values[0]]
		o.open = o.open || asksHow && c.namesKind(m)
		o.choice = o.choice || len(o.options) > 1 && c.Hierarchy.Opposed(m.Concept, o.options[1].Mentions[o.options[1].values[0]].Concept)
	}
	o.quote = slices.ContainsFunc(sentences, c.quotes)
	return o
}

// formOf tells a question's form from its words. It fails for one that offers nothing: ほかに, or a cancellation.
func (c *carrier) formOf(q *discourse.Sentence) (o offer, ok bool) {
	for i := range q.Mentions {
		m := &q.Mentions[i]
		switch op := c.Traits[m.Concept].Operator; {
		case m.Concept == c.Kinds.Other, c.MentionIs(m, "cancel"):
			return o, false
		case m.Concept == c.Kinds.Which || m.Alternative:
			o.choice = true
		case m.Value.Asked && !c.MentionIs(m, "how"), op == sign.Tells:
			o.open = true
		case op == sign.Likes || op == sign.Accepts || op == sign.Minds:
			o.confirms = true
		}
	}
	return o, true
}

func (c *carrier) namesTopic(m discourse.Mention) bool {
	return m.Role == discourse.Content && m.Particle == "は" && !c.MentionIs(&m, "premises")
}

// quotes reports whether a sentence gives a price, or names a particular establishment.
func (c *carrier) quotes(s *discourse.Sentence) bool {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if q := m.Value.Quantity; q != nil && q.Unit == values.Yen && !m.Value.Asked && !isLimit(s, m) {
			return true
		}
		if !c.MentionIs(m, "premises") {
			continue
		}
		for _, j := range [...]int{i - 1, i, i + 1} {
			if j >= 0 && j < len(s.Mentions) && adjoin(&s.Mentions[min(i, j)], &s.Mentions[max(i, j)]) && (s.Mentions[j].Value.Guessed || c.Hierarchy.Proper(s.Mentions[j].Concept)) {
				return true
			}
		}
	}
	return false
}

// adjoin reports whether two words may be one name: they share a phrase, or only a space parts them.
func adjoin(first, second *discourse.Mention) bool {
	return first.Phrase == second.Phrase || first.Particle == "" && second.Span[0]-first.Span[1] <= 1 && first.Role == discourse.Content
}

// namesKind reports whether a word is only the kind of thing that its attribute takes: 宿, 食事.
func (c *carrier) namesKind(m *discourse.Mention) bool {
	return m.Word == "" && slices.Contains(c.Pack.Frame(m.Attribute).Values, m.Concept)
}

// optionsIn splits a sentence's values where they are listed, or where an attribute comes round again.
func (c *carrier) optionsIn(s *discourse.Sentence) (options []option) {
	offered := c.valuesIn(s)
	for n, i := range offered {
		m := &s.Mentions[i]
		if n == 0 || listedBetween(s, offered[n-1], i) ||
			slices.ContainsFunc(options[len(options)-1].values, func(j int) bool { return s.Mentions[j].Attribute == m.Attribute }) {
			options = append(options, option{Sentence: s})
		}
		options[len(options)-1].values = append(options[len(options)-1].values, i)
	}
	return options
}

func listedBetween(s *discourse.Sentence, from, to int) bool {
	return slices.ContainsFunc(s.Mentions[from:to], func(m discourse.Mention) bool {
		return m.Particle == "と" || m.Particle == "か" || m.Particle == "や"
	})
}
