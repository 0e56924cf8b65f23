package roles

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

type feature = linear.Feature

// featureList gives each cue twice: for the word's kind, and for every kind, since an aside looks alike whatever it holds.
type featureList struct {
	features       []feature
	kind, template feature
}

// add adds each value under a template of its own.
func (l *featureList) add(values ...feature) {
	for _, v := range values {
		l.template++
		l.more(v)
	}
}

// more adds values under the current template.
func (l *featureList) more(values ...feature) {
	for _, v := range values {
		f := l.template.With(v)
		l.features = append(l.features, f, f.With(l.kind))
	}
}

// bag adds the sorts and names of some words, each once, under a template of its own.
func (l *featureList) bag(words []*word) {
	l.template++
	var seen []feature
	for _, w := range words {
		for _, f := range [...]feature{w.look().sort, w.look().name.With(1)} {
			if !slices.Contains(seen, f) {
				seen = append(seen, f)
			}
		}
	}
	l.more(seen...)
}

func flags(holds ...bool) (f feature) {
	for _, b := range holds {
		f = 2*f + feature(count(b))
	}
	return f
}

func (w *word) look() look {
	if w == nil {
		return look{}
	}
	return w.stage.looks[w.Concept]
}

func (w *word) particle() feature {
	if w == nil {
		return 0
	}
	return linear.Hash(w.Particle)
}

// ending returns the first few characters of a word's tail, without the stop.
func (w *word) ending(characters int) feature {
	tail := strings.TrimRight(w.tail(), "。.! ")
	for at := range tail {
		if characters--; characters < 0 {
			return linear.Hash(tail[:at])
		}
	}
	return linear.Hash(tail)
}

func (w *word) lemma() feature {
	if w == nil || w.Value.Quantity != nil || w.Value.Date != nil || w.Value.Clock != nil || w.Named {
		return w.look().name
	}
	return linear.Hash(w.Value.Text)
}

func (w *word) attitude() feature {
	if w == nil {
		return 0
	}
	return flags(w.Negated, w.Wished, w.Reason).With(linear.Hash(string(w.Mood)))
}

func (r *Reading) features(index int) []feature {
	w := r.Candidates[index].word
	l := featureList{features: make([]feature, 0, 320), kind: r.kindOf(w)}
	if r.addValue(&l, w); w.carried() {
		l.kind, l.template = l.kind.With(1), 1000
		r.addAgreement(&l, w)
		return l.features
	}
	first, last := w, w // A head count and its people are one stretch.
	if w.owner != nil && w.owner.index < w.index {
		first = w.owner
	} else if w.owner != nil {
		last = w.owner
	}
	l.template = 100
	addNeighbours(&l, first, last)
	l.template = 200
	r.addSentence(&l, first, last)
	l.template = 300
	r.addRivals(&l, index)
	l.template = 400
	asked := r.questionTo(w)
	r.addQuestion(&l, w, asked)
	l.template = 500
	r.addSetting(&l, w, last, asked)
	return l.features
}

// kindOf splits the plan's kinds where the cues differ.
func (r *Reading) kindOf(w *word) feature {
	narrower := w.kind == plan.PartyKind && r.isHeadCount(w) || w.kind == plan.PlaceKind && w.is(r.Base.Area) ||
		w.Value.Date != nil || w.Value.Clock != nil || w.kind == plan.Other && w.is(r.k.attribute)
	return feature(w.kind).With(flags(narrower, w.Negated))
}

// addValue describes the word itself, and what the earlier stages made of it.
func (r *Reading) addValue(l *featureList, w *word) {
	self, shape := w.look(), r.shapeOf(w)
	l.add(0, self.name, self.sort, w.lemma(), shape, shape.With(self.sort), shape.With(w.particle()), self.sort.With(w.particle()))
	l.add(flags(w.Requested), flags(w.Requested, w.Wished).With(self.sort), linear.Hash(r.Pack.Frame(w.Attribute).Class).With(flags(w.Requested)))
	l.add(w.attitude(), linear.Hash(string(w.Stance)), linear.Hash(string(w.Focus)), linear.Hash(string(w.Focus)).With(self.sort), flags(w.Alternative, w.Conjunct != discourse.Nowhere))
	l.add(flags(w.inquiry), flags(r.correcting), flags(w.Replaces != nil), flags(r.correcting).With(w.particle()))
	owner, detail := w.owner.look(), w.detail.look()
	l.add(owner.sort, owner.name, owner.sort.With(w.owner.particle()).With(w.particle()), owner.sort.With(w.owner.ending(2)), detail.sort.With(self.sort), flags(r.age(w) != nil).With(owner.sort))
}

func (r *Reading) shapeOf(w *word) feature {
	if q := w.Value.Quantity; q != nil {
		age, aged := w.value().Age()
		grown := aged && r.Party != nil && age >= r.Party.AdultAge
		size := flags(q.Amount == 0, q.Amount == 1, q.Amount < 0, q.Amount >= 4000, grown, age >= 20)
		if q.Unit == values.Digits { // A telephone number has ten or eleven digits, from 0.
			size = flags(len(w.Surface) >= 10, strings.HasPrefix(w.Surface, "0"))
		}
		return size.With(flags(q.Change, q.Each, q.Per != nil, q.Bound == semrep.AtMost, q.Bound == semrep.AtLeast || q.Bound == semrep.Above, q.Unit == values.Week))
	}
	d := w.Value.Date
	if d == nil {
		return flags(w.Value.Guessed, w.Value.Rivals != nil, len(w.Surface) <= len("朝"))
	}
	last := *d
	if d.To != nil {
		last = *d.To
	}
	day, whole := last.Time()
	ahead := day.Sub(r.today()).Hours() / 24
	return flags(d.Day != 0, d.Month != 0, d.MonthAssumed, d.Name != "", d.Until != nil, d.Bound != "", whole && ahead < 0, whole && ahead == 0, whole && ahead == 1)
}

// addNeighbours describes the words on either side, and the function words between.
func addNeighbours(l *featureList, first, last *word) {
	particle, ending := last.particle(), last.ending(2)
	l.add(particle, last.ending(1), ending, last.ending(4), last.ending(8), ending.With(last.attitude()))
	for _, o := range [...]*word{last.next, last.after(), last.head()} {
		look := o.look()
		l.add(o.lemma(), look.name, look.sort, look.field, look.name.With(ending), look.sort.With(ending), look.field.With(particle), look.sort.With(o.attitude()), look.sort.With(o.ending(3)), look.field.With(o.particle()).With(particle))
	}
	second := last.next.rightward(func(*word) bool { return true })
	l.add(second.look().name, second.look().sort.With(last.next.look().sort), last.after().after().look().sort.With(last.after().look().field), last.head().head().look().sort.With(last.head().look().field))
	for _, o := range [...]*word{first.previous, first.before(), first.topic()} {
		look := o.look()
		l.add(o.lemma(), look.name, look.sort, look.field, look.name.With(o.ending(2)), look.sort.With(o.ending(2)), look.field.With(o.particle()), look.sort.With(particle), o.ending(6), look.sort.With(o.attitude()))
	}
	l.add(first.before().before().look().sort.With(first.before().look().field), first.previous.look().field.With(particle).With(last.next.look().field), first.previous.particle().With(particle))
}

// addSentence describes the word's clause, the rest of its sentence, and how that ends.
func (r *Reading) addSentence(l *featureList, first, last *word) {
	var left, clause, right []*word
	first.leftward(func(o *word) bool { left = append(left, o); return false })
	closer := last
	for o := last.next; o != nil && len(right) < 2*nearby; o = o.next {
		if right = append(right, o); closer.next == o && !closer.tailHas("、", ",", "ので", "から", "けど", "すが") {
			clause, closer = append(clause, o), o
		}
	}
	l.bag(left)
	l.bag(clause)
	l.bag(right)
	foreign := func(words []*word) bool {
		return slices.ContainsFunc(words, func(o *word) bool { return o.look().foreign })
	}
	around, act := flags(foreign(left), foreign(clause), foreign(right), first.before() == nil, last.after() == nil), linear.Hash(string(last.sentence.Act))
	l.add(around, around.With(last.particle()), around.With(flags(last.Requested, last.Wished)), around.With(flags(r.correcting)), act, act.With(flags(last.sentence.Asks, last.Requested)))
	final := last
	if len(right) > 0 {
		final = right[len(right)-1]
	}
	for _, o := range [...]*word{closer, final} {
		l.add(o.look().sort, o.ending(10), o.look().sort.With(o.ending(4)), o.look().sort.With(last.particle()))
		l.template++
		tail := []rune(o.tail())
		for i := 0; i+1 < min(len(tail), 12); i++ {
			l.more(feature(tail[i]).With(feature(tail[i+1])))
		}
	}
}

// addRivals describes the turn's other words of the same kind: the second of 2人、あ、やっぱり3人.
func (r *Reading) addRivals(l *featureList, index int) {
	w := r.Candidates[index].word
	var rivals [2]*word
	var around [2]feature
	for i, c := range r.Candidates {
		side := count(i > index)
		if c.word.carried() || i == index {
			continue
		}
		if around[side] |= 1 << c.Kind; c.Kind == w.kind && (side == 0 || rivals[1] == nil) {
			rivals[side] = c.word
		}
	}
	pattern := flags(rivals[0] != nil, rivals[1] != nil)
	l.add(pattern, pattern.With(w.particle()), pattern.With(flags(r.correcting)), pattern.With(w.look().sort), pattern.With(flags(w.Requested)), pattern.With(w.after().look().sort))
	for side, o := range rivals {
		l.template++
		for kind := range plan.ChoiceKind {
			if around[side]&(1<<kind) != 0 {
				l.more(feature(kind))
			}
		}
		if o == nil {
			l.template += 7
			continue
		}
		relation := flags(o.sentence == w.sentence, r.Within(o.Concept, w.Concept), r.Within(w.Concept, o.Concept), o.listedWith(w) || w.listedWith(o), o.Alternative)
		l.add(relation, o.attitude().With(flags(o.Requested, w.Requested)), o.particle().With(w.particle()), o.look().sort.With(o.owner.look().sort).With(w.look().sort).With(w.owner.look().sort),
			o.after().look().sort, o.after().look().sort.With(w.after().look().sort), o.before().look().sort.With(o.ending(2)))
	}
	l.bag(slices.DeleteFunc(slices.Clone(r.words[:min(len(r.words), mostAsked)]), func(o *word) bool { return o.Role != discourse.Marker || o.sentence == w.sentence }))
}

// question says whether anything was asked, whether about some other matter, and whether about a word's own.
type question struct{ asked, foreign, same bool }

func (q question) feature() feature { return flags(q.asked, q.foreign, q.same) }

func (r *Reading) questionTo(w *word) question {
	q := question{asked: r.asked != nil}
	for _, o := range r.asked {
		q.foreign = q.foreign || o.look().foreign && !o.Value.Guessed
		q.same = q.same || o.Concept == w.Concept || o.is(w.Attribute) || o.Value.Asked && o.Attribute == w.Attribute
	}
	return q
}

// addSetting joins the few cues that matter most together: an aside is a reason or a remark in a turn that corrects
// nothing and was asked something else, and a 1泊 in talk of money is a rate.
func (r *Reading) addSetting(l *featureList, w, last *word, asked question) {
	isMoney := func(o *word) bool { return o.is(r.Base.Money, r.Base.Price) || o.look().field == linear.Hash("limit") }
	shape, question := r.shapeOf(w), asked.feature()
	money := flags(w.leftward(isMoney) != nil, w.rightward(isMoney) != nil, slices.ContainsFunc(r.asked, isMoney))
	l.add(money.With(shape), money.With(shape).With(last.particle()), shape.With(question), shape.With(last.after().look().sort), shape.With(flags(w.Requested, r.correcting)))
	remark := flags(last.Reason, w.inquiry, w.Requested || last.Wished, last.Mood != "")
	prompted := flags(r.correcting, asked.same)
	l.add(remark.With(prompted), remark.With(question), remark.With(flags(last.after().look().foreign, last.head().look().foreign, w.topic().look().foreign)).With(prompted))
	inList := func(o *word) bool { return r.isPeople(o) || r.isHeadCount(o) }
	first := last.leftward(func(o *word) bool { return !o.spokenFor && o != w })
	list := flags(inList(first), first.marked("と", "や", ""), inList(last.after()), last.marked("と", "や", ""), last.marked("の"), w.rightward(r.isHeadCount) != nil)
	l.add(list, list.With(question), list.With(w.look().sort))
	// A turn that gives several slots at once is the plan itself.
	var kinds uint
	for _, c := range r.Candidates {
		if c.word.Requested && !c.word.carried() && c.Kind != w.kind {
			kinds |= 1 << c.Kind
		}
	}
	several := feature(min(bits.OnesCount(kinds), 3))
	l.add(several, several.With(flags(w.Requested)), several.With(last.particle()))
}

// addQuestion describes what the word answers.
func (r *Reading) addQuestion(l *featureList, w *word, asked question) {
	l.bag(r.asked)
	question := asked.feature()
	l.add(question, question.With(flags(w.before() == nil, w.after() == nil)), question.With(w.particle()), question.With(flags(r.correcting)), question.With(w.owner.look().sort), question.With(linear.Hash(string(r.Turn.Answer))))
	l.add(flags(r.asks(r.Base.Adult), r.asks(r.Base.Child), w.owner != nil, w.before() == nil))
}

// addAgreement describes a word that the guest takes over: how the other speaker put it, and the reply.
func (r *Reading) addAgreement(l *featureList, w *word) {
	l.add(0, flags(w.Mention.Carried(), w.Requested), linear.Hash(string(r.Turn.Answer)), linear.Hash(string(w.Stance)), linear.Hash(string(w.sentence.Act)), flags(r.correcting))
	l.bag(r.asked)
	l.bag(slices.DeleteFunc(slices.Clone(r.words[:min(len(r.words), nearby)]), (*word).carried))
	foreign := slices.ContainsFunc(r.words, func(o *word) bool { return o.agreed() && o != w && o.look().foreign })
	l.add(flags(foreign), flags(slices.ContainsFunc(r.asked, func(o *word) bool { return o.look().foreign })))
	if origin := r.origin(w); origin != nil {
		addNeighbours(l, origin, origin)
	}
}
