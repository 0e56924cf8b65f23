// Package roles is the last stage. It says what each of a guest's words is for in their plan: its role,
// the leg, night, room or person that it holds for, and what it depends on or replaces.
//
// A role rests on many weak cues, so it is learned: to mend one, add a case and retrain (docs/state.md).
// Scopes, conditions and replacements follow from word order and particles, and are rules.
package roles

import (
	"slices"
	"time"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// Stage is immutable and safe for concurrent use.
type Stage struct {
	*plan.Plan
	k     kinds
	looks []look
	model *linear.Model
}

// New returns the stage for a plan.
func New(p *plan.Plan) (*Stage, error) {
	model, err := builtInModel()
	s := &Stage{Plan: p, k: findKinds(p.Hierarchy), model: model}
	s.looks = s.findLooks()
	return s, err
}

// Input is a turn that the other stages have finished.
type Input struct {
	Turn *discourse.Turn
	Text string
	// Prompt is the turn that it responds to, or nil.
	Prompt *discourse.Turn
	Today  time.Time
	// Refers is whether a turn may take over a place that it only points at.
	Refers bool
}

// Reading is a guest's turn with the words whose role is to be chosen.
type Reading struct {
	*Stage
	Input
	// words holds those of every sentence, and asked those of the prompt's questions.
	words, asked []*word
	// correcting marks a turn that takes something back.
	correcting bool
	Candidates []Candidate
}

// Read fills in the Purpose of each of a guest's words. It returns nil for the other speaker's turn.
func (s *Stage) Read(in Input) *Reading {
	setTails(in.Turn, in.Text)
	if !in.Turn.Guest {
		return nil
	}
	r := &Reading{Stage: s, Input: in}
	r.listen()
	r.completeValues()
	r.findReplacements()
	r.findInquiries()
	r.findPeople()
	r.findCandidates()
	r.Apply(r.Choose(s.model))
	return r
}

func (r *Reading) findCandidates() {
	for _, w := range r.words {
		if w.kind = r.KindOf(w.value()); w.Role != discourse.Content {
			w.kind = plan.Other
		}
	}
	for _, w := range r.words {
		if labels := r.labelsFor(w); labels != nil && len(r.Candidates) < mostCandidates {
			r.Candidates = append(r.Candidates, Candidate{word: w, Kind: w.kind, Labels: labels})
		}
	}
	for i := range r.Candidates {
		r.Candidates[i].Features = r.features(i)
	}
}

// mostCandidates bounds the work on one turn.
const mostCandidates = 96

// Apply gives the candidates these labels, and every word the purpose that follows. Training tries others than the model's.
func (r *Reading) Apply(labels []Label) {
	for _, w := range r.words {
		w.Use, w.Condition, w.Correction, w.label = r.plainRole(w), nil, false, incidental
	}
	for i, c := range r.Candidates {
		w := c.word
		if w.Use, w.label = labelRoles[labels[i]], labels[i]; w.label == incidental && w.kind == plan.Other {
			w.Use = ""
		}
	}
	r.dismissEvents()
	r.findScopes()
	r.findConditions()
	for _, w := range r.words {
		w.Correction = r.correcting && w.bears() && !w.carried()
	}
}

// dismissEvents takes the role from an event that only says which day or time is meant: 24日チェックイン asks for no service.
func (r *Reading) dismissEvents() {
	timing := func(w *word) bool { return w.bears() && (w.kind == plan.DateKind || w.kind == plan.ClockKind) }
	for _, w := range r.words {
		if w.Use == semrep.Own && r.bounds(w.Concept) && w.Concept == w.Plain.Concept && (timing(w.before()) || timing(w.after())) {
			w.Use = ""
		}
	}
}

// plainRole is the role of a word that no slot would hold. It is a wish if it is requested or agreed to.
func (r *Reading) plainRole(w *word) semrep.Role {
	switch {
	case r.waives(w):
		return semrep.Dropped
	case w.Role != discourse.Content || w.Value.Asked || w.kind != plan.Other && w.kind != plan.ChoiceKind:
		return ""
	case w.Mood == semrep.Past || w.inquiry:
		if w.Requested {
			return semrep.Incidental
		}
		return ""
	case w.Stance == semrep.NoPreference || w.governor.is(r.k.cancel):
		return semrep.Dropped
	case w.Mood == semrep.Condition && !w.Requested:
		return ""
	case r.wished(w), w.kind == plan.ChoiceKind && !w.Reason && (w.Mood == "" || w.Wished):
		return semrep.Own
	case w.Negated && !w.carried() && r.Pack.Frame(w.Attribute).Class != "":
		return semrep.Dropped
	}
	return ""
}

// wished reports whether a word is a request, stands in a list with one, or was agreed to.
func (r *Reading) wished(w *word) bool {
	if r.Pack.Frame(w.Attribute).Class == "" || w.Requested {
		return w.Requested
	}
	if w.is(r.k.figure, r.k.person) {
		return false
	}
	listed := w.Conjunct != discourse.Nowhere && w.sentence.Mentions[w.Conjunct].Requested || w.previous.listedWith(w) && w.previous.Requested
	// In 朝食は部屋で食べたい the one request is the meal, which a slot holds; where it is served remains to be kept.
	rest := w.Wished && !w.is(r.k.place) && w.leftward(func(o *word) bool { return o.kind == plan.FlagKind && o.Requested && o.Attribute == w.Attribute }) != nil
	return listed || rest || w.agreed()
}

// waives reports whether a word does without something that it leaves unsaid, unasked: やっぱりいりません.
func (r *Reading) waives(w *word) bool {
	lacks := w.is(r.k.unneeded, r.k.absent) || w.is(r.k.need) && w.Negated
	return lacks && r.correcting && r.asked == nil && !w.sentence.Asks &&
		!slices.ContainsFunc(r.words, func(o *word) bool { return o.Role == discourse.Content })
}

// findInquiries marks each clause that asks for a value. It reaches back to a wish, which stands by itself.
func (r *Reading) findInquiries() {
	asking := false
	for _, w := range slices.Backward(r.words) {
		if w.carried() {
			continue
		}
		wish := w.Role == discourse.Content && w.Wished && w.Mood != semrep.Question && !w.is(r.k.attribute) && !w.under(r.k.tell)
		if w.next == nil || w.Reason || wish && !w.Value.Asked {
			asking = false
		}
		if r.asksValue(w) && !asking {
			asking = true
			w.rightward(func(o *word) bool { o.inquiry = !o.Wished; return o.Wished })
		}
		w.inquiry = asking
	}
}

func (r *Reading) asksValue(w *word) bool {
	return w.Value.Asked && !w.is(r.k.how, r.k.where) || w.is(r.k.attribute) && (w.governor.is(r.k.tell) || w.next == nil && w.marked("は"))
}
