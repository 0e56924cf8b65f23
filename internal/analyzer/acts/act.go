package acts

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Acts lists the acts in the order of the model's outputs.
var Acts = [...]discourse.Act{discourse.Request, discourse.Yes, discourse.No, discourse.Question, discourse.Inform, discourse.Other}

// Indexes into Acts.
const (
	requestAct = iota
	yesAct
	noAct
)

const impossible = -100

// plainAct is the act that a sentence's form alone shows. The agent's sentences have no other.
func plainAct(s *discourse.Sentence) discourse.Act {
	switch {
	case s.Asks:
		return discourse.Question
	case slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content }):
		return discourse.Inform
	}
	return discourse.Other
}

// chooseAct sets the act of a guest's sentence, and returns the chance that it holds any wishes.
func (r *Reader) chooseAct(s *discourse.Sentence, turn *discourse.Turn, example *SentenceExample) float32 {
	r.features = r.actFeatures(r.features[:0], s, turn)
	if example != nil {
		example.Act = slices.Clone(r.features)
	}
	if r.Model.Acts == nil {
		return 1
	}
	var chances [len(Acts)]float32
	r.Model.Acts.Add(chances[:], r.features)
	// With nothing asked, only はい or いいえ itself agrees or declines.
	if r.question() == nil && !r.NoContext && r.plainAnswer(s) == discourse.Neither {
		chances[yesAct], chances[noAct] = impossible, impossible
	}
	linear.Softmax(chances[:])
	s.Act = Acts[linear.Likeliest(chances[:])]
	return 1 - doubt*(1-chances[requestAct]-chances[yesAct]-chances[noAct])
}

// doubt is how far a sentence's seeming to be a question, a remark or small talk counts against its wishes.
const doubt = 0.3

// mostLemmas bounds the tokens that a classifier reads at either end of a text.
const mostLemmas = 40

func (r *Reader) actFeatures(into []linear.Feature, s *discourse.Sentence, turn *discourse.Turn) []linear.Feature {
	q := r.question()
	form := r.questionForm(q)
	position := linear.Feature(min(len(turn.Sentences), 2))
	fresh, echoed, figures := r.novelty(s)
	news := linear.Feature(min(fresh, 2)).With(linear.Feature(min(echoed, 1)))
	opening := linear.Hash(s.Lemmas[0])
	whole, ending, manner, bearings := r.gistOfForm(s), r.ending(len(r.Phrases)-1), r.manner(s), r.bearings(s)
	l := linear.List{Features: into}
	l.Add(0, position, form, form.With(position))
	l.Add(news, news.With(form), news.With(opening), news.With(form).With(position), news.With(linear.Flag(s.Asks)), linear.Flag(figures).With(linear.Flag(s.Asks)))
	l.Add(opening.With(form), opening.With(position))
	l.Add(whole, whole.With(form), whole.With(position), whole.With(position).With(form))
	l.Add(ending, ending.With(form), ending.With(news))
	l.Add(linear.Feature(min(len(r.Phrases), 6)))
	// そうですね agrees before それで, but only stalls before a wish of the guest's own.
	rest := r.Rest
	sequel := linear.Hash(rest[:min(len(rest), len("それ"))])
	l.Add(linear.Flag(rest == "").With(position), linear.Flag(rest == "").With(whole), linear.Flag(rest == "").With(news).With(form), sequel.With(whole))
	l.Add()
	if q != nil {
		asked := r.manner(q)
		l.More(asked, asked.With(whole), asked.With(news), asked.With(news).With(position), asked.With(manner))
	}
	l.Add(manner, manner.With(news), manner.With(form), manner.With(bearings))
	l.Add(bearings, bearings.With(form), bearings.With(form).With(position), bearings.With(news))
	addLemmas(&l, s.Lemmas)
	l.Add()
	for i := range s.Mentions[:min(len(s.Mentions), mostLemmas)] {
		m, v := &s.Mentions[i], &r.views[i]
		l.More(v.kind, v.kind.With(form), v.kind.With(v.prompted).With(linear.Flag(m.Negated)))
		if m.Role == discourse.Content {
			l.More(v.prompted.With(linear.Flag(m.Negated, m.Wished, m.Reason, m.Attribute != concepts.None)).With(form))
		}
	}
	l.Add()
	if n := len(turn.Sentences); n > 0 {
		before := r.gistOfForm(turn.Sentences[n-1])
		l.More(before, before.With(whole), before.With(news), before.With(news).With(form))
	}
	l.Add()
	if q != nil && r.Model.Answers != nil {
		chances := r.answerChances(q, s)
		for i, chance := range chances {
			level := linear.Feature(i).With(linear.Feature(chance * 4))
			l.More(level, level.With(form), level.With(news))
		}
	}
	return l.Features
}

// addLemmas adds a text's words, pairs of words, and its last four together.
func addLemmas(l *linear.List, lemmas []string) {
	l.Add()
	lemmas = lemmas[max(0, len(lemmas)-mostLemmas):]
	var previous, last linear.Feature
	for i, lemma := range lemmas {
		f := linear.Hash(lemma)
		l.More(f, previous.With(f))
		if previous = f; i >= len(lemmas)-4 {
			last = last.With(f)
		}
	}
	l.More(last)
}

// novelty counts the sentence's possible wishes that are new, and those that echo the other speaker.
func (r *Reader) novelty(s *discourse.Sentence) (fresh, echoed int, figures bool) {
	for i := range s.Mentions {
		m := &s.Mentions[i]
		switch {
		case m.Role != discourse.Content || r.Pack.Frame(m.Attribute).Class == "":
		case r.views[i].prompted > 0:
			echoed++
		default:
			fresh++
			figures = figures || r.Words[i].Figure != nil
		}
	}
	return fresh, echoed, figures
}

// bearings sums up how the sentence's wishes stand to the other speaker's turn: whether any repeats
// a proposal, any refuses one, and any is new.
func (r *Reader) bearings(s *discourse.Sentence) linear.Feature {
	var repeats, refuses, adds, points, asks bool
	for i := range s.Mentions {
		m, prompted := &s.Mentions[i], r.views[i].prompted
		wish := m.Role == discourse.Content && r.Pack.Frame(m.Attribute).Class != "" && !m.Reason && !slices.Contains(r.Pack.Frame(m.Attribute).Values, m.Concept)
		repeats = repeats || wish && prompted > 0 && !m.Negated
		refuses = refuses || prompted > 0 && m.Negated
		adds = adds || wish && prompted == 0
		asks = asks || m.Value.Asked
		points = points || m.Role == discourse.Pointer && !m.Value.Asked
	}
	return linear.Flag(repeats, refuses, adds, points, asks)
}

// gistOfForm sums a sentence up by its markers, pointers and light words, with each run of content as one blank.
func (r *Reader) gistOfForm(s *discourse.Sentence) (f linear.Feature) {
	blank := false
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if m.Role != discourse.Content {
			f = f.With(r.Names[m.Concept])
		} else if !blank {
			f = f.With(1)
		}
		blank = m.Role == discourse.Content
	}
	return f.With(linear.Flag(s.Asks, slices.Contains(s.Lemmas, "ない") || slices.Contains(s.Lemmas, "ん")))
}

// The forms of a question, by the answer that it invites.
const (
	noQuestion linear.Feature = iota
	statement
	anythingElse
	choiceQuestion
	openQuestion
	proposal
	yesNoQuestion
)

func (r *Reader) questionForm(q *discourse.Sentence) linear.Feature {
	if q == nil {
		return noQuestion
	}
	has := func(kind concepts.ID) bool {
		return slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool { return m.Concept == kind })
	}
	offers := slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool {
		return m.Role == discourse.Content && m.Attribute != concepts.None && !m.Value.Asked && m.Particle != "は"
	})
	switch {
	case !q.Asks:
		return statement
	case has(r.Kinds.Other):
		return anythingElse
	case has(r.Kinds.Which) || slices.Contains(q.Lemmas, "それとも") || slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool { return m.Alternative }):
		return choiceQuestion
	case len(r.asked) > 0 || !offers && slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool { return m.Value.Asked }):
		return openQuestion
	case slices.ContainsFunc(q.Mentions, func(m discourse.Mention) bool { return m.Value.Asked }):
		return proposal
	}
	return yesNoQuestion
}
