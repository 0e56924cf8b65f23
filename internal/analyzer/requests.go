package analyzer

import (
	"cmp"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/semrep"
)

// SentenceExample is what the classifiers saw of one sentence.
type SentenceExample struct {
	Span       semrep.Span
	Act        []linear.Feature
	Candidates []Candidate
	// Arcs are the st0 keys of the sentence's arcs: the dependent with its particle, and that with its head.
	Arcs [][2]linear.Feature
}

// Candidate is a word that could stand for a request.
type Candidate struct {
	Span     semrep.Span
	Surface  string
	Features []linear.Feature
	Hints    Hints
	// Negated is the grammar's verdict, and Polarity the features for doubting it.
	Negated  bool
	Polarity []linear.Feature
}

// scoring is the working memory of the classifiers.
type scoring struct {
	features, shared, common, replyFeatures []linear.Feature
	outputs, commonOutputs, chances         []float32
	choices                                 []choice
	views                                   []view
}

// choice is a mention's likeliest class.
type choice struct {
	mention, class int
	chance, pooled float32
	dropped        bool
}

// interpret is the last step of a reading: it picks the sentence's act and, for a guest, the
// attribute under which each word is requested, given the tree and pairs that the search made.
func (p *parse) interpret(s *discourse.Sentence, turn *discourse.Turn, best bool) {
	p.viewMentions(s)
	var example *SentenceExample
	if e := p.input.Examples; e != nil && best {
		e.Sentences = append(e.Sentences, SentenceExample{Span: s.Span, Arcs: p.arcKeys()})
		example = &e.Sentences[len(e.Sentences)-1]
	}
	s.Act = plainAct(s)
	if p.input.OneSentence {
		return
	}
	s.Lemmas = p.lemmas()
	if !s.Guest {
		return
	}
	requestChance := p.chooseAct(s, turn, example)
	if p.learned.Requests != nil || example != nil {
		p.scoreRequests(s, turn, example)
		p.chooseRequests(s, requestChance)
		p.reviewPolarity(s)
	}
	p.requestByFrames(s)
	p.preferCompositions(s)
	p.widenRequests(s)
}

// preferCompositions hands a request on to the word that took its meaning in: 駅に近い asks for
// near_station rather than for a station.
func (p *parse) preferCompositions(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if !m.Requested || m.Word != "" || m.Governor == discourse.Nowhere || m.Governor >= len(p.chosen) {
			continue
		}
		above := &s.Mentions[m.Governor]
		made := frames.Composition{With: m.Concept, Result: above.Concept}
		if !above.Requested && above.Negated == m.Negated && slices.Contains(p.pack.Frame(p.nodes[p.chosen[m.Governor]].Concept).Compositions, made) && p.fitsConcept(above.Concept, p.pack.Frame(m.Attribute).Values) {
			above.Requested, above.Attribute, m.Requested = true, m.Attribute, false
		}
	}
}

func (p *parse) scoreRequests(s *discourse.Sentence, turn *discourse.Turn, example *SentenceExample) {
	l := p.learned
	p.choices = p.choices[:0]
	p.outputs, p.chances = resized(p.outputs, l.scorer.Outputs()), resized(p.chances, len(l.Classes)+1)
	p.shared = p.sentenceFeatures(p.shared[:0], s, turn)
	p.common, p.commonOutputs = p.commonFeatures(p.common[:0]), resized(p.commonOutputs, len(p.outputs))
	clear(p.commonOutputs)
	l.Requests.Add(p.commonOutputs, p.common)
	for i := range s.Mentions {
		m := &s.Mentions[i]
		// A stray letter or two is no wish.
		if m.Role != discourse.Content || m.Value.Guessed && len(m.Surface) <= 2 {
			continue
		}
		p.features = p.mentionFeatures(p.features[:0], s, i)
		hints := p.hints(s, i)
		if example != nil {
			example.Candidates = append(example.Candidates, Candidate{m.Span, m.Surface, slices.Concat(p.features, p.common), hints, m.Negated, p.polarityFeatures(nil, s, i)})
		}
		if l.Requests == nil {
			continue
		}
		copy(p.outputs, p.commonOutputs)
		l.Requests.Add(p.outputs, p.features)
		l.scorer.Probabilities(p.chances, p.outputs, hints)
		c := choice{mention: i}
		for class := 1; class < len(p.chances); class++ {
			if p.chances[class] > c.chance && p.mayFill(s, i, l.general[class]) {
				c.class, c.chance = class, p.chances[class]
			}
		}
		if c.chance > faintChance {
			p.choices = append(p.choices, c)
		}
	}
}

// mayFill rules out what no evidence could justify: a figure under an attribute that takes figures of another kind.
func (p *parse) mayFill(s *discourse.Sentence, index int, attribute concepts.ID) bool {
	values, m := p.pack.Frame(attribute).Values, &s.Mentions[index]
	switch {
	case attribute == concepts.None:
		return false
	case p.words[index].figure == nil || len(values) == 0:
		return true
	case p.hierarchy.IsA(values[0], p.kinds.pointInTime):
		return m.Value.Date != nil
	case m.Concept == p.kinds.number:
		return p.linkedAs(s, index) != concepts.None
	}
	return p.traits[values[0]].category != figureWord || p.fits(p.chosen[index], values)
}

func resized(buffer []float32, size int) []float32 { return slices.Grow(buffer[:0], size)[:size] }

const (
	faintChance = 0.05
	// likelyEnough is well under a half, since a request's chance is spread over its words and over like classes.
	likelyEnough = 0.28
	onlyRequest  = 0.15
	// Above ownRequest a word is a request even beside another of its class.
	ownRequest = 0.75
)

// chooseRequests marks the likely requests. Linked words that lean to one class are one request
// (駅から近い), so their chances pool in the likeliest of them.
func (p *parse) chooseRequests(s *discourse.Sentence, requestChance float32) {
	for i := range p.choices {
		p.choices[i].pooled = p.choices[i].chance
	}
	for i := range p.choices {
		c := &p.choices[i]
		above := p.views[c.mention].governor
		for j := i + 1; j < len(p.choices) && p.choices[j].mention <= above; j++ {
			d := &p.choices[j]
			if d.mention != above || d.class != c.class || s.Mentions[c.mention].Conjunct != discourse.Nowhere || min(c.chance, d.chance) > ownRequest || d.dropped {
				continue
			}
			if c.chance > d.chance {
				c, d = d, c
			}
			c.dropped, d.pooled = true, d.pooled+c.pooled
			break
		}
	}
	// A sentence that is a request holds at least one wish, so its best word needs less.
	enough := float32(likelyEnough)
	if s.Act == discourse.Request && len(p.choices) > 0 {
		best := slices.MaxFunc(p.choices, func(a, b choice) int { return cmp.Compare(a.pooled, b.pooled) })
		enough = max(onlyRequest, min(enough, best.pooled*requestChance))
	}
	for _, c := range p.choices {
		if m := &s.Mentions[c.mention]; !c.dropped && c.pooled*requestChance >= enough && !m.Value.Asked {
			m.Requested, m.Attribute = true, p.attributeOfClass(m, c.class)
		}
	}
}

// attributeOfClass returns the narrowest attribute of a class that the mention fits.
func (p *parse) attributeOfClass(m *discourse.Mention, class int) concepts.ID {
	if p.learned.classOf[m.Attribute] == class {
		return m.Attribute
	}
	for _, attribute := range p.pack.Frame(m.Concept).FilledAs {
		if p.learned.classOf[attribute] == class {
			return attribute
		}
	}
	return p.learned.general[class]
}

// requestByFrames serves the classes that no model has learned: a word that fills one is a request
// unless it is asked for, lies in the past, or only explains.
func (p *parse) requestByFrames(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		unlearned := p.learned.Requests == nil || p.learned.classOf[m.Attribute] == 0
		if unlearned && m.Role == discourse.Content && p.pack.Frame(m.Attribute).Class != "" && !m.Value.Asked && m.Mood != semrep.Past && !m.Reason && !p.onlyNamesKind(s, i) {
			m.Requested = true
		}
	}
}

// onlyNamesKind reports whether a word is the very kind that its attribute takes, and heads a narrower wish: 静かな宿.
func (p *parse) onlyNamesKind(s *discourse.Sentence, index int) bool {
	m := &s.Mentions[index]
	return m.Word == "" && slices.Contains(p.pack.Frame(m.Attribute).Values, m.Concept) &&
		slices.ContainsFunc(s.Links, func(l discourse.Link) bool { return l.Subject == index })
}

// widenRequests stretches each request over the neighbouring words that are part of it and of no other.
func (p *parse) widenRequests(s *discourse.Sentence) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if !m.Requested || p.words[i].figure != nil && m.Value.Quantity == nil {
			continue
		}
		for j := i - 1; j >= 0; j-- {
			before := &s.Mentions[j]
			if before.Requested || before.Role == discourse.Marker || before.Governor == discourse.Nowhere || before.Governor > i || before.Reason != m.Reason || before.Role == discourse.Content && before.Negated != m.Negated || p.phrases[before.Phrase].comma && before.Phrase != m.Phrase {
				break
			}
			m.Extent[0] = before.Span[0]
		}
		for j := i; j+1 < len(s.Mentions) && s.Mentions[j].Governor == j+1; j++ {
			after := &s.Mentions[j+1]
			if after.Requested || after.Role != discourse.Content || p.words[i].figure != nil || after.Phrase != s.Mentions[j].Phrase && p.traits[after.Concept].category == entityWord && !p.hierarchy.IsA(after.Concept, p.kinds.position) {
				break
			}
			m.Extent[1] = after.Span[1]
		}
	}
}
