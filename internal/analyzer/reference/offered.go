package reference

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// compounded reports whether a sentence's word and the next are nouns of one compound.
func compounded(s *discourse.Sentence, first int) bool {
	if first < 0 || first+1 >= len(s.Mentions) {
		return false
	}
	a, b := &s.Mentions[first], &s.Mentions[first+1]
	plain := func(m *discourse.Mention) bool {
		return m.From == nil && m.Class == discourse.Noun && m.Role == discourse.Content && m.Value.Quantity == nil && m.Value.Date == nil
	}
	return a.Span[1] == b.Span[0] && plain(a) && plain(b)
}

// soundsLikeName reports whether a word of a compound is unknown, proper, or in the hiragana that inns favour.
func soundsLikeName(m *discourse.Mention) bool {
	return m.Named || m.Value.Guessed || !strings.ContainsFunc(m.Surface, func(r rune) bool { return r < 'ぁ' || r > 'ゖ' })
}

// withKind moves from the last word of a name to the one that gives its kind: from 青葉 to ホテル in ホテル青葉.
func (f *Finder) withKind(r Referent) Referent {
	for at := r.Mention; compounded(r.Sentence, at-1) && soundsLikeName(&r.Sentence.Mentions[at]); at-- {
		if before := &r.Sentence.Mentions[at-1]; !soundsLikeName(before) && f.Hierarchy.IsA(before.Concept, f.Kinds.Place) {
			r.Mention = at - 1
			break
		}
	}
	return r
}

// nameOf returns a referent with its origin and whole name, and whether it has a name: 箱根, ホテル青葉, さくら旅館.
func (f *Finder) nameOf(r Referent) (m discourse.Mention, named bool) {
	m = *r.Word()
	if m.From != nil {
		return m, m.Named
	}
	first, last := r.Mention, r.Mention
	for compounded(r.Sentence, first-1) {
		first--
	}
	for compounded(r.Sentence, last) {
		last++
	}
	m.From = &semrep.Origin{Turn: r.Sentence.Turn, Span: m.Span}
	words, place := r.Sentence.Mentions[first:last+1], f.Hierarchy.IsA(m.Concept, f.Kinds.Place)
	// What heads a list item is a name whatever its words; 温泉旅館 elsewhere is a description.
	heading := r.Sentence.Item && !r.Sentence.Guest && first == 0
	if first == last || f.Hierarchy.Proper(m.Concept) || !heading && (!place || !slices.ContainsFunc(words, func(w discourse.Mention) bool { return soundsLikeName(&w) })) {
		return m, m.Named || m.Value.Guessed && place
	}
	var name strings.Builder
	for _, w := range words {
		name.WriteString(w.Surface)
	}
	m.Surface, m.Value.Text, m.Named, m.From.Span = name.String(), name.String(), true, semrep.Span{words[0].Span[0], words[len(words)-1].Span[1]}
	m.Term = discourse.NewTerm(f.Hierarchy, m.Concept, m.Surface)
	m.Plain, m.Value.Guessed = m.Term, true
	return m, true
}

func (f *Finder) isNamed(r Referent) bool {
	_, named := f.nameOf(r)
	return named
}

// nthOffered returns one of the things that the other speaker last listed: list items, or else names of one kind.
func (f *Finder) nthOffered(n int) (Referent, bool) {
	var items, names []Referent
	recent := f.memory.Recent()
	for i, s := range recent {
		if s.Guest == f.Guest && !f.Prose {
			continue
		}
		var own []Referent
		for j := range s.Mentions {
			m := &s.Mentions[j]
			if m.From != nil || m.Class != discourse.Noun || m.Role != discourse.Content || compounded(s, j) {
				continue
			}
			if r := f.withKind(Referent{Sentence: s, Mention: j}); f.Traits[r.Word().Concept].Category == domain.EntityWord && len(own) < mostReferents {
				own = append(own, r)
			}
		}
		named := slices.DeleteFunc(slices.Clone(own), func(r Referent) bool { return !f.isNamed(r) })
		if s.Item && len(own) > 0 {
			items = slices.Insert(items, 0, own[0])
		}
		names = append(named, names...)
		if i+1 < len(recent) && recent[i+1].Turn == s.Turn {
			continue
		}
		if len(items) < 2 {
			items = f.largestKind(names)
		}
		if len(items) >= 2 {
			break
		}
		items, names = nil, nil
	}
	if n < 1 || n > len(items) {
		return Referent{}, false
	}
	return items[n-1], true
}

// largestKind keeps the names whose kind is commonest among them, so that 京都 is not counted among its hotels.
func (f *Finder) largestKind(names []Referent) (best []Referent) {
	kindOf := func(r Referent) concepts.ID {
		above := f.Hierarchy.Ancestors(r.Word().Concept)
		return above[max(0, len(above)-4)]
	}
	for _, name := range names[:min(len(names), mostReferents)] {
		if like := slices.DeleteFunc(slices.Clone(names), func(r Referent) bool { return kindOf(r) != kindOf(name) }); len(like) >= len(best) {
			best = like
		}
	}
	return best
}
