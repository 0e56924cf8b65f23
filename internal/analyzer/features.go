package analyzer

import (
	"slices"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Features are part of the model format: changing one needs a new modelVersion and a way to read the old.

// view is a mention as the classifiers see it.
type view struct {
	lemma, concept linear.Feature
	// kind is the request class that the word usually fills, or else its broad category.
	kind linear.Feature
	// governor is the nearest content word above, and light the nearest light one on the way. Either may be Nowhere.
	governor, light int
	// prompted is 2 if the other speaker has just used the word, 1 for a kin of it. repeated marks the guest's own earlier use.
	prompted linear.Feature
	repeated bool
}

// featureList numbers features by the order in which their templates are written.
type featureList struct {
	features []linear.Feature
	template linear.Feature
}

// add adds one feature for each value under the next template.
func (l *featureList) add(values ...linear.Feature) {
	l.template++
	l.more(values...)
}

// more adds values under the current template.
func (l *featureList) more(values ...linear.Feature) {
	for _, v := range values {
		l.features = append(l.features, l.template.With(v))
	}
}

func flag(holds ...bool) (f linear.Feature) {
	for _, b := range holds {
		if f *= 2; b {
			f++
		}
	}
	return f
}

func (a *Analyzer) kindOf(m *discourse.Mention) linear.Feature {
	switch t := &a.traits[m.Concept]; {
	case t.role != discourse.Content || t.category == attributeWord:
		return a.learned.names[m.Concept]
	case t.category == figureWord && a.pack.Frame(m.Attribute).Class != "":
		return a.learned.classes[m.Attribute]
	case t.usual != concepts.None:
		return a.learned.classes[t.usual]
	default:
		return linear.Feature(t.category).With(flag(m.Value.Guessed))
	}
}

func (p *parse) viewMentions(s *discourse.Sentence) {
	p.views = p.views[:0]
	if !s.Guest || p.input.OneSentence {
		return
	}
	for i := range s.Mentions {
		m := &s.Mentions[i]
		v := view{lemma: linear.Hash(m.Value.Text), concept: p.learned.names[m.Concept], kind: p.kindOf(m), governor: m.Governor, light: discourse.Nowhere}
		if p.words[i].figure != nil {
			v.lemma = linear.Hash(p.words[i].figure.Rule)
		}
		for steps := 0; v.governor != discourse.Nowhere && s.Mentions[v.governor].Role != discourse.Content; steps++ {
			if v.light == discourse.Nowhere {
				v.light = v.governor
			}
			if v.governor = s.Mentions[v.governor].Governor; steps > highest {
				v.governor = discourse.Nowhere
			}
		}
		if m.Role == discourse.Content {
			v.prompted, v.repeated = p.heardBefore(m)
		}
		p.views = append(p.views, v)
	}
}

func (p *parse) heardBefore(m *discourse.Mention) (prompted linear.Feature, repeated bool) {
	prompt := p.memory.Prompt()
	for _, earlier := range p.memory.Recent() {
		inPrompt := prompt != nil && earlier.Turn == prompt.Number
		for i := 0; i < min(len(earlier.Mentions), 2*mostLemmas) && (inPrompt || earlier.Guest); i++ {
			switch o := &earlier.Mentions[i]; {
			case !m.Akin(p.hierarchy, &o.Term):
			case inPrompt && m.Same(&o.Term):
				prompted = 2
			case inPrompt:
				prompted = max(prompted, 1)
			case m.Same(&o.Term):
				repeated = true
			}
		}
	}
	return prompted, repeated
}

// question returns the last sentence of the other speaker's turn that asks something, or else its last, or nil.
func (p *parse) question() *discourse.Sentence {
	prompt := p.memory.Prompt()
	if prompt == nil || len(prompt.Sentences) == 0 {
		return nil
	}
	for _, s := range slices.Backward(prompt.Sentences) {
		if s.Asks {
			return s
		}
	}
	return prompt.Sentences[len(prompt.Sentences)-1]
}

// mostShared bounds the features that every word of a sentence shares.
const mostShared = 24

// sentenceFeatures lists the kinds of word in the sentence and in the question before it.
func (p *parse) sentenceFeatures(into []linear.Feature, s *discourse.Sentence, turn *discourse.Turn) []linear.Feature {
	add := func(f linear.Feature) {
		if len(into) < mostShared && !slices.Contains(into, f) {
			into = append(into, f)
		}
	}
	if q := p.question(); q != nil {
		for i := range q.Mentions {
			if m := &q.Mentions[i]; m.Role == discourse.Content && (m.Attribute != concepts.None || p.traits[m.Concept].category == attributeWord) {
				add(linear.Feature(1).With(p.kindOf(m)))
			}
		}
	}
	for i := range s.Mentions {
		if m := &s.Mentions[i]; m.Role == discourse.Content && (m.Attribute != concepts.None || p.traits[m.Concept].category == attributeWord) {
			add(linear.Feature(2).With(p.views[i].kind))
		}
	}
	return into
}

func (p *parse) hints(s *discourse.Sentence, index int) (h Hints) {
	m, classOf := &s.Mentions[index], p.learned.classOf
	h[usualHint], h[linkHint] = classOf[p.traits[m.Concept].usual], classOf[p.linkedAs(s, index)]
	switch category := p.traits[m.Concept].category; {
	case category == attributeWord:
		h[usualHint] = classOf[m.Concept]
	case category == figureWord && h[linkHint] != 0:
		h[usualHint] = h[linkHint]
	}
	for _, attribute := range p.asked {
		if h[askedHint] == 0 || classOf[attribute] == h[usualHint] && h[usualHint] != 0 {
			h[askedHint] = classOf[attribute]
		}
	}
	for i := index - 1; i >= 0 && i >= index-highest && h[dependentHint] == 0; i-- {
		if p.views[i].governor == index {
			h[dependentHint] = classOf[p.traits[s.Mentions[i].Concept].usual]
		}
	}
	return h
}

// mentionFeatures describes a word by its frame, its place in the tree, its attitude and the context.
func (p *parse) mentionFeatures(into []linear.Feature, s *discourse.Sentence, index int) []linear.Feature {
	m, v, w, names := &s.Mentions[index], &p.views[index], &p.words[index], p.learned.names
	at := func(i int) *view {
		if i < 0 || i >= len(p.views) {
			return &view{governor: discourse.Nowhere, light: discourse.Nowhere}
		}
		return &p.views[i]
	}
	governor, light, previous, next := at(v.governor), at(v.light), at(index-1), at(index+1)
	particle := linear.Hash(m.Particle).With(flag(p.phrases[m.Phrase].topical, p.lastContent(&p.phrases[m.Phrase]) == index))
	attitude := flag(m.Negated, m.Wished, m.Reason).With(linear.Hash(string(m.Mood)))
	heard := v.prompted.With(flag(v.repeated))
	linked := names[p.linkedAs(s, index)]
	sameKindAbove := flag(governor.kind == v.kind, m.Conjunct != discourse.Nowhere)
	l := featureList{features: into}

	l.add(v.lemma)
	l.add()
	for _, ancestor := range p.hierarchy.Ancestors(m.Concept) {
		l.more(names[ancestor])
	}
	l.add(v.concept.With(particle))
	l.add(v.concept.With(governor.concept))
	l.add(v.concept.With(light.concept))
	l.add(v.concept.With(previous.kind))
	l.add(v.concept.With(next.concept))
	l.add(v.concept.With(heard))
	l.add(linked, linked.With(v.kind))
	for _, f := range [...]linear.Feature{0, particle, attitude, heard, governor.concept, governor.kind, light.concept, previous.kind, next.kind, sameKindAbove, particle.With(governor.concept), at(governor.governor).kind, flag(p.input.Number <= 1)} {
		l.add(v.kind.With(f))
	}
	l.add()
	for _, f := range p.shared {
		l.more(v.kind.With(f))
	}
	l.add()
	dependents := linear.Feature(0)
	for i := index - 1; i >= 0 && i >= index-highest; i-- {
		if d := &p.views[i]; d.governor == index && s.Mentions[i].Role == discourse.Content {
			l.more(v.kind.With(d.kind), v.concept.With(d.kind), v.kind.With(d.concept), d.kind, d.concept.With(linear.Hash(s.Mentions[i].Particle)))
			dependents |= flag(d.kind == v.kind, s.Mentions[i].Conjunct == index, true)
		}
	}

	l.add(linear.Hash(w.last.POS[0]).With(linear.Hash(w.last.POS[1])).With(linear.Hash(w.last.POS[2])).With(flag(w.guessed)))
	l.add()
	if w.figure == nil {
		first, _ := utf8.DecodeRuneInString(w.lemma)
		last, _ := utf8.DecodeLastRuneInString(w.lemma)
		l.more(linear.Feature(first).With(0), linear.Feature(last).With(1))
	}
	l.add(particle)
	l.add(attitude, linear.Hash(string(m.Stance)))
	l.add(heard)
	l.add(dependents, dependents.With(sameKindAbove))
	l.add(governor.concept, governor.kind, particle.With(governor.concept))
	l.add(light.concept, light.lemma, particle.With(light.concept), light.concept.With(governor.kind))
	l.add(at(governor.governor).concept, at(governor.light).concept)
	l.add(previous.concept, previous.kind)
	l.add(next.concept, next.kind)
	l.add(p.ending(m.Phrase))
	return l.features
}

// commonFeatures are those that all the words of a sentence have, and whose weights are summed once.
func (p *parse) commonFeatures(into []linear.Feature) []linear.Feature {
	l := featureList{features: into, template: 200}
	l.add(0)
	l.add(p.ending(len(p.phrases) - 1))
	l.add(p.shared...)
	return l.features
}

// ending sums up a phrase by its operators and its particle.
func (p *parse) ending(phrase int) linear.Feature {
	f := linear.Hash(p.phrases[phrase].particle)
	for _, s := range p.signsOf(phrase) {
		f = f.With(linear.Feature(s.operator))
	}
	return f
}

// lemmas returns the dictionary form of each token.
func (p *parse) lemmas() []string {
	lemmas := make([]string, len(p.syntax.Tokens))
	for i := range p.syntax.Tokens {
		lemmas[i] = p.syntax.Tokens[i].Lemma
	}
	return lemmas
}
