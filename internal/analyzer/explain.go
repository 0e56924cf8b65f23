package analyzer

import (
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/discourse"
)

// notesOf returns where the notes on a sentence go, which is nowhere unless it is to be explained.
func (t *run) notesOf(tree *Tree) *criteria.Notes {
	if t.in.Explain <= 0 {
		return nil
	}
	return &tree.Notes
}

// explain gives the reasons for the best few readings. The very best must be the one understood last.
func (t *run) explain(count int) (readings []search.Reading) {
	for rank := range count {
		if rank > 0 {
			t.understand(rank, nil, nil)
		}
		readings = append(readings, t.Search.Explain())
	}
	return readings
}

// closeCall is the gap in score, in nats, within which a rival reading is worth asking about.
const closeCall = 0.5

// rival returns the runner-up if it is close and gives a guest's request another attribute or polarity.
func (t *run) rival(scores []float32, best *discourse.Sentence) *discourse.Sentence {
	if !t.in.Guest || t.in.OneSentence || len(scores) < 2 || scores[0]-scores[1] > closeCall {
		return nil
	}
	other := t.understand(1, nil, nil).Meaning
	for i, m := range other.Mentions {
		if b := &best.Mentions[i]; m.Requested && b.Requested && (m.Attribute != b.Attribute || m.Negated != b.Negated) {
			return other
		}
	}
	return nil
}
