package analyzer

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/values"
	"github.com/okami-dialog/okami/semrep"
)

// reference is a word of the sentence that stands for an earlier one. It joins the sentence only when
// the turn is complete, since an answer to a question may take over the same word.
type reference struct {
	method   Criterion
	sentence int
	// anaphor is the word that refers, or for an omitted argument its predicate.
	anaphor  int
	referent Referent
	// mention is the referent as this sentence has it.
	mention discourse.Mention
	// link, for an omitted argument, has Nowhere as its Value.
	link *discourse.Link
	// wish marks one that the guest asks for or refuses by these words.
	wish bool
}

// mostReferences bounds the work on one turn.
const mostReferences = 32

// findReferences resolves the pronouns and omitted arguments of the reading that was settled last.
func (p *parse) findReferences(s *discourse.Sentence, number int) {
	if p.noContext {
		return
	}
	for i := 0; i < len(p.words) && len(p.references) < mostReferences; i++ {
		r, ok := reference{}, false
		if !p.off.off(Pronouns) {
			r, ok = p.resolvePronoun(s, i)
		}
		if !ok && !p.off.off(Ellipsis) {
			r, ok = p.resolveOmission(s, i)
		}
		if ok {
			r.sentence, r.anaphor = number, i
			p.references = append(p.references, r)
		}
	}
}

// choose returns the best referent among those that pass the test.
func (p *parse) choose(x Anaphor, test func(Referent) bool) (Referent, bool) {
	list := slices.DeleteFunc(p.Referents(x, p.memory.Recent()), func(r Referent) bool {
		m := r.Word()
		category := p.traits[m.Concept].category
		return m.Value.Asked || category == figureWord || category == attributeWord || p.hierarchy.IsA(m.Concept, p.kinds.position) || !test(p.withKind(r))
	})
	if len(list) == 0 {
		return Referent{}, false
	}
	return p.withKind(list[BestReferent(list)]), true
}

// withKind moves from the last word of a name to the one that gives its kind: from 青葉 to ホテル in ホテル青葉.
func (p *parse) withKind(r Referent) Referent {
	if m := r.Word(); r.Mention > 0 && m.From == nil && (m.Value.Guessed || m.Named) {
		if before := &r.Sentence.Mentions[r.Mention-1]; before.Span[1] == m.Span[0] && before.Word == "" && !before.Named && before.Role == discourse.Content && p.hierarchy.IsA(before.Concept, p.kinds.place) {
			r.Mention--
		}
	}
	return r
}

// nameOf returns a referent with its whole name, and whether it has one: 箱根, ホテル青葉, さくら旅館.
func (p *parse) nameOf(r Referent) (m discourse.Mention, named bool) {
	m, words := *r.Word(), r.Sentence.Mentions
	if m.From != nil {
		return m, m.Named
	}
	joins := func(a, b int) bool {
		return a >= 0 && b < len(words) && words[a].Span[1] == words[b].Span[0] && words[a].Class == discourse.Noun && words[b].Class == discourse.Noun && words[a].Role == discourse.Content && words[b].Role == discourse.Content
	}
	first, last := r.Mention, r.Mention
	for joins(first-1, first) {
		first--
	}
	for joins(last, last+1) {
		last++
	}
	m.From = &semrep.Origin{Turn: r.Sentence.Turn, Span: m.Span}
	// A word that narrows the same attribute describes rather than names: 温泉旅館 is a name only by luck, but may be one.
	if first == last || p.hierarchy.Proper(m.Concept) || !p.hierarchy.IsA(m.Concept, p.kinds.place) || !slices.ContainsFunc(words[first:last+1], func(w discourse.Mention) bool {
		return w.Named || w.Value.Guessed || !r.Sentence.Guest && !w.Same(&m.Term) && p.traits[w.Concept].category == entityWord
	}) {
		return m, m.Named || m.Value.Guessed && m.Concept != p.kinds.entity
	}
	var name strings.Builder
	for _, w := range words[first : last+1] {
		name.WriteString(w.Surface)
	}
	m.Surface, m.Value.Text, m.Named, m.From.Span = name.String(), name.String(), true, semrep.Span{words[first].Span[0], words[last].Span[1]}
	m.Term = discourse.NewTerm(p.hierarchy, m.Concept, m.Surface)
	m.Plain = m.Term
	return m, true
}

func (p *parse) isNamed(r Referent) bool {
	_, named := p.nameOf(r)
	return named
}

// resolvePronoun finds what a pronoun, an ordinal or a noun after その or さっきの stands for.
func (p *parse) resolvePronoun(s *discourse.Sentence, index int) (r reference, ok bool) {
	h, m, x := p.hierarchy, &s.Mentions[index], Anaphor{Sentence: s, Mention: index}
	switch q := m.Value.Quantity; {
	case q != nil && q.Ordinal && countsAnything(q.Unit):
		r.referent, ok = p.nthOffered(int(q.Amount))
	case m.Role == discourse.Pointer && h.IsA(m.Concept, p.kinds.pronoun):
		fits := p.pronounFits(s, index)
		// そこ and そちら are said of a place with a name sooner than of a kind of place.
		if strings.HasSuffix(m.Surface, "こ") || strings.HasSuffix(m.Surface, "ちら") {
			r.referent, ok = p.choose(x, func(c Referent) bool { return fits(c) && c.Sentence.Turn >= s.Turn-2 && p.isNamed(c) })
		}
		if !ok {
			r.referent, ok = p.choose(x, fits)
		}
	case m.Role == discourse.Content && m.Class == discourse.Noun && m.Word == "" && p.isDefinite(s, index):
		r.referent, ok = p.choose(x, func(c Referent) bool {
			o := c.Word()
			// Any lodging may be called ホテル.
			above := h.Ancestors(m.Concept)
			return h.IsA(o.Concept, m.Concept) && (o.Concept != m.Concept || p.isNamed(c)) || len(above) > 5 && h.IsA(o.Concept, above[1]) && p.isNamed(c)
		})
	}
	if !ok {
		return r, false
	}
	r.method = Pronouns
	r.mention, _ = p.nameOf(r.referent)
	r.mention.Attitude, r.mention.Span, r.mention.Phrase, r.mention.Particle = m.Attitude, m.Span, m.Phrase, m.Particle
	// そこから and そこの only place or own what is wished for.
	direct := m.Particle != "から" && m.Particle != "より" && m.Particle != "まで" && !p.phrases[m.Phrase].adnominal
	chosen := m.Wished || m.Negated || m.Particle == "に" && m.Governor != discourse.Nowhere && p.traits[s.Mentions[m.Governor].Concept].operator == does
	r.wish = direct && chosen && m.Mood == "" && !m.Reason && (r.mention.Word == "" || r.mention.Value.Guessed)
	return r, true
}

// countsAnything tells 2番目 and 2つ目, which pick from a list, from 2泊目.
func countsAnything(unit semrep.Unit) bool {
	return unit == "" || unit == values.Number || unit == values.Piece || unit == values.Item
}

// splitPronoun undoes the conjunction それで where it is それ and で: それでお願いします.
func (p *parse) splitPronoun() {
	for i := 0; i+1 < len(p.tokens) && !p.off.off(Pronouns); i++ {
		t := p.tokens[i]
		if t.POS[0] != "接続詞" || t.Surface != "それで" && t.Surface != "そこで" {
			continue
		}
		if senses, _ := p.pack.Senses(p.tokens[i+1].Lemma); senses != nil && p.traits[senses[0]].role == discourse.Light {
			cut := t.End - len("で")
			p.tokens = slices.Replace(p.tokens, i, i+1,
				morph.Token{Surface: p.text[t.Start:cut], Lemma: p.text[t.Start:cut], POS: [4]string{"名詞", "代名詞", "一般"}, Start: t.Start, End: cut},
				morph.Token{Surface: "で", Lemma: "で", POS: [4]string{"助詞", "格助詞", "一般"}, Start: cut, End: t.End})
		}
	}
}

// pronounFits returns the test that a pronoun's referent must pass: そこ needs a place, and a frame may need more.
func (p *parse) pronounFits(s *discourse.Sentence, index int) func(Referent) bool {
	m, h := &s.Mentions[index], p.hierarchy
	var kinds []concepts.ID
	if m.Governor != discourse.Nowhere && isCase(m.Particle) {
		for _, slot := range p.pack.Frame(s.Mentions[m.Governor].Concept).Slots {
			if slices.Contains(slot.Particles, m.Particle) {
				kinds = append(kinds, slot.Values...)
			}
		}
	}
	// In a dialog こちら and これ are the speaker's own side, or what is about to be shown.
	deictic := !p.input.OneSentence && strings.HasPrefix(m.Surface, "こ") && (!s.Guest || m.Surface == "こちら" && !m.Wished)
	return func(r Referent) bool {
		o := r.Word()
		unknown := o.Value.Guessed && o.Concept == p.kinds.entity
		switch {
		case deictic, !p.input.OneSentence && (h.IsA(o.Concept, p.kinds.person) || p.traits[o.Concept].category == eventWord && p.traits[o.Concept].usual == concepts.None):
			return false
		case m.Concept != p.kinds.pronoun && !h.IsA(o.Concept, p.kinds.place) && !(unknown && (o.Named || p.input.OneSentence)):
			return false
		}
		return kinds == nil || unknown || p.takes(kinds, o.Concept)
	}
}

// isDefinite reports whether a noun follows その, あの, この, 例の or さっきの.
func (p *parse) isDefinite(s *discourse.Sentence, index int) bool {
	at := s.Mentions[index].Phrase
	if p.lastContent(&p.phrases[at]) != index {
		return false
	}
	earlier := p.hierarchy.Find("earlier")
	return p.hasDependent(at, func(d *phrase) bool {
		switch d.tokens[0].Surface {
		case "その", "あの", "この", "例", "同じ":
			return true
		}
		return d.adnominal && d.firstWord < d.endWord && p.words[d.firstWord].senses[0] == earlier
	}) || at > 0 && p.phrases[at-1].predicate && p.tree[at-1].head == at && index > 1 && s.Mentions[index-2].Concept == earlier
}

// nthOffered returns one of the things that the other speaker last listed: list items, or else names of one kind.
func (p *parse) nthOffered(n int) (Referent, bool) {
	var items, names []Referent
	recent := p.memory.Recent()
	for i, s := range recent {
		if s.Guest == p.input.Guest && !p.input.OneSentence {
			continue
		}
		var own []Referent
		for j := range s.Mentions {
			m := &s.Mentions[j]
			if m.From != nil || m.Class != discourse.Noun || m.Role != discourse.Content || p.traits[m.Concept].category != entityWord {
				continue
			}
			r := p.withKind(Referent{Sentence: s, Mention: j})
			if last := len(own) - 1; last >= 0 && own[last].Word().Phrase == m.Phrase {
				own = own[:last]
			}
			own = append(own, r)
		}
		named := slices.DeleteFunc(slices.Clone(own), func(r Referent) bool { return !p.isNamed(r) })
		if s.Item && len(own) > 0 {
			items = slices.Insert(items, 0, append(named, own...)[0])
		}
		names = append(named, names...)
		if i+1 < len(recent) && recent[i+1].Turn == s.Turn {
			continue
		}
		if len(items) < 2 {
			items = p.largestKind(names)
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
func (p *parse) largestKind(names []Referent) (best []Referent) {
	kindOf := func(r Referent) concepts.ID {
		above := p.hierarchy.Ancestors(r.Word().Concept)
		return above[max(0, len(above)-4)]
	}
	for _, name := range names[:min(len(names), mostReferents)] {
		if like := slices.DeleteFunc(slices.Clone(names), func(r Referent) bool { return kindOf(r) != kindOf(name) }); len(like) >= len(best) {
			best = like
		}
	}
	return best
}
