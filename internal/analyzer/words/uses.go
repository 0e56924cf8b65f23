package words

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/discourse/knowledge"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/semrep"
)

// IndexKnowledge readies the relations of knowledge files for look-up, with the pack's synonyms.
func IndexKnowledge(pack *frames.Pack, counts knowledge.Counts) *discourse.Index {
	word := func(lemma string, class discourse.Class) discourse.Word {
		concept := concepts.None
		if senses, _ := pack.Senses(lemma); senses != nil {
			concept = senses[0]
		}
		return discourse.NewWord(lemma, concept, class, semrep.Span{})
	}
	var u discourse.Usage
	for _, r := range counts.Sorted() {
		dependent, head := word(r.Noun, discourse.Noun), word(r.Head, discourse.Noun+discourse.Class(slices.Index(knowledge.Classes, r.Class)))
		u.Relations = append(u.Relations, discourse.Relation{Dependent: dependent, Head: head, Case: r.Particle, Reliable: true, Place: discourse.Outside})
		u.Uses = append(u.Uses, discourse.Use{Word: dependent, Place: discourse.Outside}, discourse.Use{Word: head, Place: discourse.Outside})
	}
	index := &discourse.Index{}
	index.Add(u)
	return index
}

// classOf returns the part of speech of a word, given the token after it, which may be nil.
func classOf(w *Word, next *morph.Token) discourse.Class {
	switch pos := w.Last.POS; {
	case pos[0] == "動詞", pos[1] == "サ変接続" && next != nil && next.POS[0] == "動詞" && (isSupport(next) || next.Lemma == "できる" || next.Lemma == "出来る" || next.POS[1] != "自立"):
		return discourse.Verb
	case pos[0] == "形容詞", pos[1] == "形容動詞語幹" && (next == nil || next.POS[0] != "助詞" || next.POS[1] == "副詞化"):
		return discourse.Adjective
	case pos[0] == "名詞":
		return discourse.Noun
	}
	return discourse.NoClass
}

// describeUses describes each word as other sentences may match it.
func (r *Reader) describeUses() {
	tokens, at := r.tokens, 0
	for i := range r.Words {
		w := &r.Words[i]
		for at < len(tokens) && tokens[at].Start < w.End {
			at++
		}
		var next *morph.Token
		if at < len(tokens) {
			next = &tokens[at]
		}
		concept := w.Senses[0]
		if w.Guessed {
			concept = concepts.None
		}
		w.Use = discourse.NewWord(w.Lemma, concept, classOf(w, next), r.SpanOf(w.Start, w.End))
	}
}
