package acts

import (
	"slices"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Features are part of the model format: changing one needs a new modelVersion and a way to read the old.

// highest bounds how far up the tree, or back along the words, a feature looks.
const highest = 8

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

func (r *Reader) kindOf(m *discourse.Mention) linear.Feature {
	switch t := &r.Traits[m.Concept]; {
	case t.Role != discourse.Content || t.Category == domain.AttributeWord:
		return r.Names[m.Concept]
	case t.Category == domain.FigureWord && r.Pack.Frame(m.Attribute).Class != "":
		return r.Model.classes[m.Attribute]
	case t.Usual != concepts.None:
		return r.Model.classes[t.Usual]
	default:
		return linear.Feature(t.Category).With(linear.Flag(m.Value.Guessed))
	}
}

func (r *Reader) viewMentions(s *discourse.Sentence) {
	r.views = r.views[:0]
	for i := range s.Mentions {
		m := &s.Mentions[i]
		v := view{lemma: linear.Hash(m.Value.Text), concept: r.Names[m.Concept], kind: r.kindOf(m), governor: m.Governor, light: discourse.Nowhere}
		if r.Words[i].Figure != nil {
			v.lemma = linear.Hash(r.Words[i].Figure.Rule)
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
			v.prompted, v.repeated = r.heardBefore(m)
		}
		r.views = append(r.views, v)
	}
}

func (r *Reader) heardBefore(m *discourse.Mention) (prompted linear.Feature, repeated bool) {
	prompt := r.memory.Prompt()
	for _, earlier := range r.memory.Recent() {
		inPrompt := prompt != nil && earlier.Turn == prompt.Number
		for i := 0; i < min(len(earlier.Mentions), 2*mostLemmas) && (inPrompt || earlier.Guest); i++ {
			switch o := &earlier.Mentions[i]; {
			case !m.Akin(r.Hierarchy, &o.Term):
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
func (r *Reader) question() *discourse.Sentence {
	prompt := r.memory.Prompt()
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
func (r *Reader) sentenceFeatures(into []linear.Feature, s *discourse.Sentence) []linear.Feature {
	add := func(f linear.Feature) {
		if len(into) < mostShared && !slices.Contains(into, f) {
			into = append(into, f)
		}
	}
	if q := r.question(); q != nil {
		for i := range q.Mentions {
			if m := &q.Mentions[i]; m.Role == discourse.Content && (m.Attribute != concepts.None || r.Traits[m.Concept].Category == domain.AttributeWord) {
				add(linear.Feature(1).With(r.kindOf(m)))
			}
		}
	}
	for i := range s.Mentions {
		if m := &s.Mentions[i]; m.Role == discourse.Content && (m.Attribute != concepts.None || r.Traits[m.Concept].Category == domain.AttributeWord) {
			add(linear.Feature(2).With(r.views[i].kind))
		}
	}
	return into
}

func (r *Reader) hints(s *discourse.Sentence, index int) (h Hints) {
	m, classOf := &s.Mentions[index], r.Model.classOf
	h[usualHint], h[linkHint] = classOf[r.Traits[m.Concept].Usual], classOf[r.LinkedAs(s, index)]
	switch category := r.Traits[m.Concept].Category; {
	case category == domain.AttributeWord:
		h[usualHint] = classOf[m.Concept]
	case category == domain.FigureWord && h[linkHint] != 0:
		h[usualHint] = h[linkHint]
	}
	for _, attribute := range r.asked {
		if h[askedHint] == 0 || classOf[attribute] == h[usualHint] && h[usualHint] != 0 {
			h[askedHint] = classOf[attribute]
		}
	}
	for i := index - 1; i >= 0 && i >= index-highest && h[dependentHint] == 0; i-- {
		if r.views[i].governor == index {
			h[dependentHint] = classOf[r.Traits[s.Mentions[i].Concept].Usual]
		}
	}
	return h
}

// mentionFeatures describes a word by its frame, its place in the tree, its attitude and the context.
func (r *Reader) mentionFeatures(into []linear.Feature, s *discourse.Sentence, index int) []linear.Feature {
	m, v, w, names := &s.Mentions[index], &r.views[index], &r.Words[index], r.Names
	at := func(i int) *view {
		if i < 0 || i >= len(r.views) {
			return &view{governor: discourse.Nowhere, light: discourse.Nowhere}
		}
		return &r.views[i]
	}
	governor, light, previous, next := at(v.governor), at(v.light), at(index-1), at(index+1)
	particle := linear.Hash(m.Particle).With(linear.Flag(r.Phrases[m.Phrase].Topical, r.Phrases[m.Phrase].Content == index))
	attitude := linear.Flag(m.Negated, m.Wished, m.Reason).With(linear.Hash(string(m.Mood)))
	heard := v.prompted.With(linear.Flag(v.repeated))
	linked := names[r.LinkedAs(s, index)]
	sameKindAbove := linear.Flag(governor.kind == v.kind, m.Conjunct != discourse.Nowhere)
	l := linear.List{Features: into}

	l.Add(v.lemma)
	l.Add()
	for _, ancestor := range r.Hierarchy.Ancestors(m.Concept) {
		l.More(names[ancestor])
	}
	l.Add(v.concept.With(particle))
	l.Add(v.concept.With(governor.concept))
	l.Add(v.concept.With(light.concept))
	l.Add(v.concept.With(previous.kind))
	l.Add(v.concept.With(next.concept))
	l.Add(v.concept.With(heard))
	l.Add(linked, linked.With(v.kind))
	for _, f := range [...]linear.Feature{0, particle, attitude, heard, governor.concept, governor.kind, light.concept, previous.kind, next.kind, sameKindAbove, particle.With(governor.concept), at(governor.governor).kind, linear.Flag(r.Turn <= 1)} {
		l.Add(v.kind.With(f))
	}
	l.Add()
	for _, f := range r.shared {
		l.More(v.kind.With(f))
	}
	l.Add()
	dependents := linear.Feature(0)
	for i := index - 1; i >= 0 && i >= index-highest; i-- {
		if d := &r.views[i]; d.governor == index && s.Mentions[i].Role == discourse.Content {
			l.More(v.kind.With(d.kind), v.concept.With(d.kind), v.kind.With(d.concept), d.kind, d.concept.With(linear.Hash(s.Mentions[i].Particle)))
			dependents |= linear.Flag(d.kind == v.kind, s.Mentions[i].Conjunct == index, true)
		}
	}

	l.Add(linear.Hash(w.Last.POS[0]).With(linear.Hash(w.Last.POS[1])).With(linear.Hash(w.Last.POS[2])).With(linear.Flag(w.Guessed)))
	l.Add()
	if w.Figure == nil {
		first, _ := utf8.DecodeRuneInString(w.Lemma)
		last, _ := utf8.DecodeLastRuneInString(w.Lemma)
		l.More(linear.Feature(first).With(0), linear.Feature(last).With(1))
	}
	l.Add(particle)
	l.Add(attitude, linear.Hash(string(m.Stance)))
	l.Add(heard)
	l.Add(dependents, dependents.With(sameKindAbove))
	l.Add(governor.concept, governor.kind, particle.With(governor.concept))
	l.Add(light.concept, light.lemma, particle.With(light.concept), light.concept.With(governor.kind))
	l.Add(at(governor.governor).concept, at(governor.light).concept)
	l.Add(previous.concept, previous.kind)
	l.Add(next.concept, next.kind)
	l.Add(r.ending(m.Phrase))
	return l.Features
}

// commonFeatures are those that all the words of a sentence have, and whose weights are summed once.
func (r *Reader) commonFeatures(into []linear.Feature) []linear.Feature {
	l := linear.List{Features: into, Template: 200}
	l.Add(0)
	l.Add(r.ending(len(r.Phrases) - 1))
	l.Add(r.shared...)
	return l.Features
}

// ending sums up a phrase by its operators and its particle.
func (r *Reader) ending(phrase int) linear.Feature {
	f := linear.Hash(r.Phrases[phrase].Particle)
	for _, s := range r.Phrases[phrase].Signs {
		f = f.With(linear.Feature(s.Op))
	}
	return f
}

// lemmas returns the dictionary form of each token.
func (r *Reader) lemmas() []string {
	count := 0
	for _, ph := range r.Phrases {
		count += len(ph.Tokens)
	}
	lemmas := make([]string, 0, count)
	for _, ph := range r.Phrases {
		for i := range ph.Tokens {
			lemmas = append(lemmas, ph.Tokens[i].Lemma)
		}
	}
	return lemmas
}
