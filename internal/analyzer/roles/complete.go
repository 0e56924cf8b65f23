package roles

import (
	"slices"
	"strings"
	"time"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

func (r *Reading) today() time.Time {
	return time.Date(r.Today.Year(), r.Today.Month(), r.Today.Day(), 0, 0, 0, 0, time.UTC)
}

// completeValues fills in what a value leaves to its neighbours or to the question.
func (r *Reading) completeValues() {
	for _, w := range r.words {
		switch q := w.Value.Quantity; {
		case w.carried() || w.Value.Asked:
		case q != nil && w.is(r.Base.Number, r.Base.Pieces):
			r.completeNumber(w)
		case q != nil && w.is(r.Base.Money):
			r.completeRate(w)
		case w.Value.Date != nil && w.previous.is(r.Base.Ending) && w.previous.marked("の", "") && w.Value.Date.Name != "": // 最後の金曜
			last := *w.Value.Date
			last.Part, w.Value.Date, w.previous.spokenFor = semrep.Late, &last, true
		}
	}
}

func (w *word) becomes(concept concepts.ID, value semrep.Value) {
	h := w.stage.Hierarchy
	value.Concept, value.Text = h.Name(concept), w.Value.Text
	w.Term, w.Value = discourse.NewTerm(h, concept, value.Text), value
}

// completeNumber reads a figure with no unit as what stands before it or was asked for: 大人2, 部屋は2つ, 28で.
func (r *Reading) completeNumber(w *word) {
	n, whole := w.value().Amount()
	alone, number := w.before() == nil, w.is(r.Base.Number)
	if !whole {
		return
	}
	for _, c := range r.Counts {
		if w.before().is(c.Of, c.Attribute) || alone && (r.asks(c.Attribute) || r.asks(c.Of) && r.asks(r.k.count, r.Base.Pieces)) {
			w.Attribute = c.Attribute
			return
		}
	}
	asksDay := slices.ContainsFunc(r.asked, func(o *word) bool { return o.Value.Asked && o.Value.Date != nil && strings.HasSuffix(o.Surface, "日") })
	switch day, ok := values.NextDay(r.today().AddDate(0, 0, -1), n); {
	case !number:
	case r.countsPeople(w):
		counted := *w.Value.Quantity
		counted.Unit = values.Person
		w.becomes(r.Base.People, semrep.Value{Quantity: &counted})
	case alone && asksDay && ok:
		w.becomes(r.k.calendarDate, semrep.Value{Date: &semrep.Date{Year: day.Year(), Month: int(day.Month()), Day: n, MonthAssumed: true}})
	case alone && n <= 24 && r.asks(r.k.clockTime):
		w.becomes(r.k.clockTime, semrep.Value{Clock: &semrep.Clock{Hour: n, HalfDayOpen: true}})
	}
}

func (r *Reading) countsPeople(w *word) bool {
	named := w.previous.is(r.Base.Adult, r.Base.Child, r.Base.HeadCount) && (!w.previous.is(r.k.companion) || w.previous.joins())
	return named || r.asks(r.Base.HeadCount) && r.Is(w.Attribute, r.Base.HeadCount) && (w.before() == nil || w.after() == nil)
}

// completeRate gives an amount the rate of それぞれ, or that in which it was asked for: 1泊あたりのご予算は?
func (r *Reading) completeRate(w *word) {
	q := *w.Value.Quantity
	whole := w.follows(r.Base.InTotal, r.k.everyone) || w.previous.is(r.Base.People) && w.previous.Value.Quantity.Amount > 1
	if (w.follows(r.k.apiece) || q.Each) && !slices.Contains(q.Per, values.Person) {
		q.Per = append(slices.Clip(q.Per), values.Person)
	}
	for _, o := range r.asked {
		if asked := o.Value.Quantity; q.Per == nil && !whole && asked != nil && (o.Value.Asked || asked.Unit == values.Share) {
			q.Per = asked.Per
		}
	}
	w.Value.Quantity = &q
}

// takeSuggestion lets a turn that opens by liking what it was told take over the place that was put forward.
func (r *Reading) takeSuggestion() {
	if !r.Refers || r.Prompt == nil || r.Place == nil || len(r.Turn.Sentences) == 0 || !r.welcomes() {
		return
	}
	var found *discourse.Mention
	for _, s := range r.Prompt.Sentences {
		for i := range s.Mentions {
			m := &s.Mentions[i]
			switch level := r.LevelOf(m.Concept); {
			case !r.Hierarchy.Proper(m.Concept) || level == concepts.None || m.Negated || m.Particle == "から" || m.Value.Rivals != nil || m.From != nil:
			case found != nil && r.LevelOf(found.Concept) != level:
				return
			case found == nil || r.Within(m.Concept, found.Concept):
				found = m
			}
		}
	}
	if found != nil {
		r.Turn.Sentences[0].Carry(*found, r.Prompt.Number).Attitude = discourse.Attitude{Stance: semrep.Acceptable}
	}
}

// welcomes reports an opening such as いいですね or ではそこで in a turn with no place of its own. A mere はい may only be listening.
func (r *Reading) welcomes() bool {
	for _, s := range r.Turn.Sentences {
		if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool {
			return r.Hierarchy.Proper(m.Concept) && (m.From == nil || m.Carried() || m.Requested)
		}) {
			return false
		}
	}
	if r.Turn.Sentences[0].Act == discourse.No {
		return false
	}
	words := r.wordsOf(r.Turn.Sentences[0], nil)
	if slices.ContainsFunc(words, func(w *word) bool { return w.agreed() && !w.Negated && w.Concept == r.k.near }) { // その近くでお探ししましょうか
		return true
	}
	for _, w := range words {
		if w.Role == discourse.Content || w.Negated || w.is(r.k.dissent, r.k.absent) || w.sentence.Asks {
			break
		}
		if w.is(r.k.good) && (w.previous == nil || w.previous.Role != discourse.Light) || w.is(r.k.pronoun) && w.marked("で", "に", "が") {
			return true
		}
	}
	return false
}
