package roles

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/plan"
)

const modelHeader = "okami roles model\n1\n"

//go:embed roles.model
var modelFile []byte

var builtInModel = sync.OnceValues(func() (*linear.Model, error) {
	data, ok := bytes.CutPrefix(modelFile, []byte(modelHeader))
	if !ok {
		return nil, errors.New("the built-in roles model is of another version; okami-train roles makes one")
	}
	model, _, err := linear.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("damaged roles model: %w", err)
	}
	return model, nil
})

// Encode returns a model as the file that is built in.
func Encode(model *linear.Model) []byte { return model.Append([]byte(modelHeader)) }

// The chances from which a value replaces one that stands, in a plain statement and in an aside, and
// from which it is passed over though its slot is empty. They were chosen on held-out halves of the train splits.
const (
	sureOwn        = 0.8
	sureAside      = 0.97
	sureIncidental = 0.7
)

type chances [LabelCount]float32

func (c *Candidate) chances(model *linear.Model) (all chances) {
	var scores, buffer chances
	model.Add(scores[:], c.Features)
	for i, label := range c.Labels {
		buffer[i] = scores[label]
	}
	linear.Softmax(buffer[:len(c.Labels)])
	for i, label := range c.Labels {
		all[label] = buffer[i]
	}
	return all
}

func (c chances) likeliest() Label { return Label(slices.Index(c[:], slices.Max(c[:]))) }

// Choose returns a model's label for each candidate.
func (r *Reading) Choose(model *linear.Model) []Label {
	labels := make([]Label, len(r.Candidates))
	for i, c := range r.Candidates {
		labels[i] = r.hedge(c.word, c.chances(model))
	}
	return labels
}

// hedge returns the likeliest label or, in doubt, one that fills a gap and overturns nothing.
func (r *Reading) hedge(w *word, c chances) Label {
	best, among := c.likeliest(), c[own]+c[hint]+c[incidental]
	sure := r.sureOf(w)
	switch {
	case best == own && w.deniesFigure() && c[own] < sure:
		return incidental
	case c[hint] == 0:
	case best == own && c[own] <= sure*among, best == incidental && c[incidental] < sureIncidental*among:
		return hint
	}
	return best
}

// sureOf returns the chance from which a word replaces a value that stands.
func (r *Reading) sureOf(w *word) float32 {
	switch q := r.questionTo(w); {
	case w.carried() && w.kind == plan.PartyKind && (q.foreign || slices.ContainsFunc(r.asked, r.isCount)):
		return 1 // The guest agreed to the room or the plan, not to the head count that came with it.
	case !r.correcting && r.mayPrice(w):
		return 1
	case r.correcting || q.same || w.before().is(w.Attribute):
		return sureOwn
	case w.Reason || w.Negated && w.kind != plan.MoneyKind || q.foreign && !w.carried():
		return sureAside
	}
	return sureOwn
}

// mayPrice reports a count of one in talk of money, which may only say what the sum is for: 1泊、2人で1万円.
func (r *Reading) mayPrice(w *word) bool {
	isSum := func(o *word) bool { return o.is(r.Base.Money) }
	n, _ := w.value().Amount()
	return n == 1 && (w.kind == plan.PartyKind || w.kind == plan.LengthKind) && (w.rightward(isSum) != nil || slices.ContainsFunc(r.asked, isSum))
}

// deniesFigure reports a figure that is ruled out. A sum that is ruled out is still a limit: 3万円は超えたくない.
func (w *word) deniesFigure() bool {
	return w.Negated && w.Value.Quantity != nil && w.kind != plan.MoneyKind
}

func (r *Reading) isCount(w *word) bool { return r.KindOf(w.value()) == plan.CountKind }
