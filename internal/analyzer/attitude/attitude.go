// Package attitude is the fourth stage: it says of each word of a tree whether it is wanted or refused,
// how firmly, and whether it is asked, supposed or past. What the signs above a word do to it belongs
// here, with the focus of も and だけ, and the mood that a list's items take from their lead-in.
package attitude

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/search"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// Reader needs no working memory, and so is safe for concurrent use.
type Reader struct {
	*domain.Domain
	Off criteria.Switches
}

// reading is a Reader at work on one tree.
type reading struct {
	Reader
	*search.Tree
	// recent is the sentences before, newest first.
	recent []*discourse.Sentence
	notes  *criteria.Notes
}

// Read fills in the Attitude of a tree's mentions, and its sentence's place in a list.
func (a Reader) Read(t *search.Tree, memory *discourse.Memory, notes *criteria.Notes) {
	r, s := reading{a, t, memory.Recent(), notes}, t.Meaning
	r.readAttitudes(s)
	r.placeFocus(s)
	r.announce(s)
	r.takeMood(s)
}

// Scope appends the operators that bear on a word, innermost first, and returns the last phrase that they reach.
func Scope(d *domain.Domain, t *search.Tree, word int, chain []sign.Op) (_ []sign.Op, top int) {
	r := reading{Reader: Reader{Domain: d}, Tree: t}
	return r.operatorsAbove(t.Meaning, word, chain)
}

// Supply gives the unsaid subject of a verb of being the attitude that it would have had if it were said.
func Supply(d *domain.Domain, t *search.Tree, verb int, subject *discourse.Mention) {
	r := reading{Reader: Reader{Domain: d}, Tree: t}
	chain, top := r.operatorsAbove(t.Meaning, verb, []sign.Op{sign.Exists})
	subject.Attitude = discourse.Attitude{}
	r.applyOperators(subject, chain)
	if t.Meaning.Asks && t.Phrases[top].Head < 0 {
		subject.Mood = semrep.Question
	}
}

// readAttitudes gives each mention the polarity, stance and mood that the words above it express.
func (r *reading) readAttitudes(s *discourse.Sentence) {
	var buffer [32]sign.Op
	past := slices.IndexFunc(s.Mentions, r.recallsPast)
	verdict := BareVerdict(s)
	for i := len(s.Mentions) - 1; i >= 0; i-- {
		m := &s.Mentions[i]
		if m.Role == discourse.Marker && s.Asks {
			m.Mood = semrep.Question
		}
		if m.Role == discourse.Marker || m.Role == discourse.Light && i != verdict {
			continue
		}
		if m.Conjunct != discourse.Nowhere {
			r.followConjunct(s, i)
			continue
		}
		chain, top := r.operatorsAbove(s, i, buffer[:0])
		r.applyOperators(m, chain)
		r.readClause(s, m, top, past)
		r.readNeighbours(s, i)
	}
}

// BareVerdict returns the first light word of a sentence that has no content (やめます, 分かりません), or Nowhere.
func BareVerdict(s *discourse.Sentence) int {
	if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Content && m.From == nil }) {
		return discourse.Nowhere
	}
	return slices.IndexFunc(s.Mentions, func(m discourse.Mention) bool { return m.Role == discourse.Light })
}

func (r *reading) recallsPast(m discourse.Mention) bool {
	if m.Concept == r.Kinds.InThePast {
		return true
	}
	d, today := m.Value.Date, r.Today
	return d != nil && d.Year != 0 && (d.Year < today.Year() || d.Year == today.Year() && d.Month != 0 && d.Month < int(today.Month()))
}

func (r *reading) followConjunct(s *discourse.Sentence, index int) {
	m, next := &s.Mentions[index], &s.Mentions[s.Mentions[index].Conjunct]
	m.Attitude = next.Attitude
	// 朝食なし、夕食付き: a conjunct with light words of its own has its own polarity.
	if own := r.Phrases[m.Phrase].SignsFrom(r.Words[index].End); slices.ContainsFunc(own, func(s sign.Sign) bool { return s.Op == sign.Negates || s.Op == sign.Exists || s.Op == sign.Declines }) {
		m.Attitude = discourse.Attitude{Mood: next.Mood, Wished: next.Wished}
		r.applyOperators(m, appendOperators(nil, own))
	}
	// In 大人2名、子供なし the figure is listed with what is refused, but is no part of the refusal.
	if (r.Words[index].Figure != nil || r.Hierarchy.Proper(m.Concept)) && m.Concept != next.Concept && m.Particle == "" && !r.Hierarchy.Proper(next.Concept) {
		m.Negated, m.Stance = false, ""
	}
	if m.Particle == "か" {
		m.Alternative, next.Alternative = true, true
	}
}
