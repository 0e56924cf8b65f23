// Package acts is the fifth stage: it says what each sentence does, which of a guest's words are requests,
// and how a turn answers a question. All that the dialog model decides belongs here, with its features
// and its file, and so does its review of the polarity that the grammar gave a request.
package acts

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Config is what a Reader is made from. Readers may share one.
type Config struct {
	*domain.Domain
	Model *Bound
	// NoContext says that the memory is kept empty, so that the lack of a question shows nothing.
	NoContext bool
}

// Reader is the stage's working memory. It is not safe for concurrent use.
type Reader struct {
	Config
	*search.Tree
	memory *discourse.Memory
	// asked lists the attributes that the other speaker has just asked for.
	asked   []concepts.ID
	views   []view
	choices []choice

	features, shared, common, replyFeatures []linear.Feature
	outputs, commonOutputs, chances         []float32
}

// Read sets the Act of a tree's sentence and, for a guest, the words that are Requested and under which
// attribute. The turn holds the sentences before this one. Examples may be nil.
func (r *Reader) Read(t *search.Tree, turn *discourse.Turn, memory *discourse.Memory, examples *Examples) {
	r.Tree, r.memory, r.asked = t, memory, t.Asked
	s, example := t.Meaning, examples.add(t)
	s.Act = plainAct(s)
	if !t.Prose {
		s.Lemmas = r.lemmas()
	}
	if !t.Prose && s.Guest {
		r.viewMentions(s)
		r.findRequests(s, r.chooseAct(s, turn, example), example)
	}
	r.takeAct(s)
}

// findRequests marks a guest's requests, given the chance that the sentence holds any.
func (r *Reader) findRequests(s *discourse.Sentence, chance float32, example *SentenceExample) {
	if r.Model.Requests != nil || example != nil {
		r.scoreRequests(s, example)
		r.chooseRequests(s, chance)
		r.reviewPolarity(s)
	}
	r.requestByFrames(s)
	r.preferCompositions(s)
	r.widenRequests(s)
}
