package reference

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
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

// mostOffered bounds the words of a sentence that are searched for values.
const mostOffered = 60

// offerOf reads the last question of a turn. One that holds no value, as いかがでしょうか, is about the sentence before it.
func (c *carrier) offerOf(prompt *discourse.Turn) (o offer) {
	sentences := prompt.Sentences
	last := len(sentences) - 1
	for !sentences[last].Asks {
		last--
	}
	q := sentences[last]
	for i := range q.Mentions {
		m := &q.Mentions[i]
		switch {
		case m.Concept == c.Kinds.Other, c.MentionIs(m, "cancel"):
			return offer{}
		case m.Concept == c.Kinds.Which || m.Alternative:
			o.choice = true
		case m.Value.Asked && !c.MentionIs(m, "how"), c.Traits[m.Concept].Operator == sign.Tells:
			o.open = true
		case c.Traits[m.Concept].Operator == sign.Likes || c.Traits[m.Concept].Operator == sign.Accepts || c.Traits[m.Concept].Operator == sign.Minds:
			o.confirms = true
		}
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

// valuesIn lists what a sentence proposes. Its topics, and words that name only a kind, count when it has nothing better.
func (c *carrier) valuesIn(s *discourse.Sentence) []int {
	var proposed, topics, kinds []int
	for i := range s.Mentions[:min(len(s.Mentions), mostOffered)] {
		m := &s.Mentions[i]
		q := m.Value.Quantity
		rate := q != nil && (q.Unit == values.Share || q.Unit == values.Yen)
		switch {
		case m.Role != discourse.Content || m.Value.Asked || m.Reason || m.Mood == semrep.Condition && !isFigure(m) && s.Asks || m.Mood == semrep.Past:
		case !s.Asks && m.Negated && !m.Wished: // What the agent could not find is no proposal.
		case m.Concept == c.Hierarchy.Find("adult"), c.MentionIs(m, "child"):
			// お子様に and お子様の食事 take the children for granted.
			if m.Particle != "に" && (m.Particle != "の" || i+1 < len(s.Mentions) && s.Mentions[i+1].Role == discourse.Light) {
				kinds = append(kinds, i)
			}
		case q != nil && q.Unit == values.Person && q.Amount > 1 && i+1 < len(s.Mentions) && s.Mentions[i+1].Phrase == m.Phrase && s.Mentions[i+1].Role == discourse.Content && !isFigure(&s.Mentions[i+1]) && !c.MentionIs(&s.Mentions[i+1], "person"): // 4人部屋, 4名用
		case m.Attribute == c.Kinds.Name && m.Word != "":
			proposed = append(proposed, i)
		case c.Pack.Frame(m.Attribute).Class == "" && m.Value.Clock == nil && !rate, c.MentionIs(m, "person"):
		case c.namesKind(m) && !isFigure(m):
			narrowed := i > 0 && s.Mentions[i-1].Particle == "の" && s.Mentions[i-1].Role == discourse.Content // お子様用のお食事
			if !narrowed && m.Particle != "が" && (m.Particle == "は" || m.Particle == "も" || !c.MentionIs(m, "premises")) {
				kinds = append(kinds, i)
			}
		case m.Particle == "は" && m.Value.Date != nil && slices.ContainsFunc(s.Mentions[i+1:], func(o discourse.Mention) bool { return o.Attribute == m.Attribute && isFigure(&o) }):
			// 25日は満室ですが、26日でしたら sets the first aside.
		case c.Hierarchy.Proper(m.Concept) && i > 0 && c.Hierarchy.PartOf(m.Concept, s.Mentions[i-1].Concept): // 大分の由布院は
			proposed = append(proposed, i)
		case !isFigure(m) && (topical(s, i) || s.Asks && m.Particle == "が" && m.Mood == "" && !m.Wished) && (i+1 == len(s.Mentions) || !c.MentionIs(&s.Mentions[i+1], "money")):
			topics = append(topics, i)
		default:
			proposed = append(proposed, i)
		}
	}
	for _, list := range [...][]int{proposed, topics} {
		if len(list) > 0 {
			return list
		}
	}
	// お子様はベッドを使いますか and お子様用の浴衣 are not about whether children come.
	if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool {
		return m.Role == discourse.Content && c.Traits[m.Concept].Category == domain.EntityWord && !c.MentionIs(&m, "person")
	}) {
		kinds = slices.DeleteFunc(kinds, func(i int) bool { return c.MentionIs(&s.Mentions[i], "person") })
	}
	return kinds
}
