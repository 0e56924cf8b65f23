package discourse

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
)

// The bounds that keep a turn's cost from growing with the dialog.
const (
	recentSentences   = 12
	standingSentences = 12
	guestSentences    = 3
)

// Memory is the dialog so far. The zero value is empty, and a copy is an independent snapshot.
type Memory struct {
	// recent and standing are newest first, and are replaced rather than changed.
	recent   []*Sentence
	standing []*Sentence
	// guest is the guest's last sentences, back to their own last topic.
	guest  []*Sentence
	prompt *Turn
	last   *Turn
	// usage is the present generation of the log and the one before. whole is set for a second pass.
	usage [2]*usageLog
	whole *Index
}

// Add remembers a sentence.
func (m *Memory) Add(s *Sentence) {
	m.recent = pushed(m.recent, s, recentSentences)
	if s.Guest && s.Topic != Nowhere {
		m.guest = nil
	}
	if s.Guest && (len(s.Links) > 0 || s.Topic != Nowhere) {
		m.guest = pushed(m.guest, s, guestSentences)
	}
	if len(s.Links) > 0 && slices.ContainsFunc(s.Mentions, func(m Mention) bool { return m.Requested }) {
		m.standing = pushed(m.standing, s, standingSentences)
	}
}

func pushed(list []*Sentence, s *Sentence, most int) []*Sentence {
	list = list[:min(len(list), most-1)]
	return append(append(make([]*Sentence, 0, len(list)+1), s), list...)
}

// StartTurn notes who speaks next. A turn answers the one before only if the other speaker had it.
func (m *Memory) StartTurn(guest bool) {
	m.prompt = nil
	if m.last != nil && m.last.Guest != guest {
		m.prompt = m.last
	}
}

// EndTurn notes a finished turn, whose sentences have been added.
func (m *Memory) EndTurn(t *Turn) { m.last = t }

// Prompt returns the turn that the current one responds to, or nil.
func (m *Memory) Prompt() *Turn { return m.prompt }

// Recent returns the last sentences, newest first, whatever their topic.
func (m *Memory) Recent() []*Sentence { return m.recent }

// Visible is a sentence that counts as context, and how much.
type Visible struct {
	*Sentence
	Weight float32
}

// Newer sentences outweigh older ones just enough to settle a contest between them.
const (
	fading         = 0.96
	standingWeight = 0.8
)

// Context appends the sentences that count as context, newest first. The search goes back to the
// last topic, and on to the topic before it while that is the same thing or a whole of which the
// later is a part. The guest's standing requests are visible whatever the topic, and so is the
// guest's own last topic: the other speaker's は does not change what the guest is talking about.
func (m *Memory) Context(h *concepts.Hierarchy, into []Visible) []Visible {
	scope := m.recent[:m.scopeLength(h)]
	weight := float32(1)
	for _, s := range scope {
		into = append(into, Visible{s, weight})
		weight *= fading
	}
	weight = min(weight, standingWeight)
	for _, s := range m.guest {
		if !slices.Contains(scope, s) {
			into = append(into, Visible{s, weight})
			weight *= fading
		}
	}
	for _, s := range m.standing {
		if !slices.Contains(scope, s) && !slices.Contains(m.guest, s) {
			into = append(into, Visible{s, weight})
			weight *= fading
		}
	}
	return into
}

func (m *Memory) scopeLength(h *concepts.Hierarchy) int {
	var later *Term
	length := 0
	for i, s := range m.recent {
		if s.Topic == Nowhere {
			continue
		}
		topic := &s.Mentions[s.Topic].Term
		if later != nil && !later.Akin(h, topic) && !h.PartOf(later.Concept, topic.Concept) {
			return length
		}
		later, length = topic, i+1
	}
	if later == nil {
		return len(m.recent)
	}
	return length
}
