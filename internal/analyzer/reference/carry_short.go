package reference

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// wording is what a reply of light words is made of.
type wording struct {
	// ops has a bit for the operator of each word.
	ops       uint64
	negatives int
	// absence marks なし or ない as a word of its own, and afterMinding one that belongs to 問題 or 構う.
	absence, afterMinding bool
	// either marks あってもなくても, pronoun それで, and plea お願いします.
	either, pronoun, plea bool
	// assents and dissents tell how the turn opens, and confirms that the question was よろしいですか.
	asks, assents, dissents, confirms bool
}

// uses reports whether any word has one of the operators.
func (w wording) uses(ops ...sign.Op) bool {
	return slices.ContainsFunc(ops, func(op sign.Op) bool { return w.ops&(1<<op) != 0 })
}

func (w wording) denied() bool { return w.negatives > 0 }

// noObjection is 問題ありません or 構いません.
func (w wording) noObjection() bool {
	return w.uses(sign.Minds) && w.negatives == 1 && (!w.absence || w.afterMinding)
}

// polite is 結構です or 大丈夫です, which may be a yes or a no.
func (w wording) polite() bool { return w.uses(sign.Declines, sign.Accepts) }

// shortReplies gives the verdict of each wording. The first that holds wins.
var shortReplies = []struct {
	verdict verdict
	holds   func(wording) bool
}{
	// ありますか
	{silent, func(w wording) bool { return w.asks && !w.uses(sign.Wants) }},
	// こだわりません, あってもなくても
	{indifferent, func(w wording) bool { return w.uses(sign.Cares) && w.denied() || w.either }},
	// あれば嬉しいです
	{hopes, func(w wording) bool {
		return w.uses(sign.Exists) && w.uses(sign.Likes) && (!w.denied() || w.uses(sign.Needs, sign.Insists))
	}},
	// いえ、問題ありません
	{silent, func(w wording) bool { return w.noObjection() && w.dissents }},
	// 問題ありません
	{agrees, wording.noObjection},
	// 困ります
	{denies, func(w wording) bool { return w.uses(sign.Dislikes) && !w.denied() }},
	// いりません
	{lacks, func(w wording) bool { return w.uses(sign.Needs) && w.denied() }},
	// なしで
	{lacks, func(w wording) bool { return w.absence && !w.uses(sign.Dislikes, sign.Insists) }},
	// 付けません
	{lacks, func(w wording) bool {
		return w.uses(sign.Exists, sign.Does) && w.denied() && !w.uses(sign.Dislikes, sign.Insists, sign.Wants, sign.Tells)
	}},
	// それで結構です
	{agrees, func(w wording) bool { return w.polite() && (w.confirms || w.pronoun) && !w.dissents }},
	// はい、大丈夫です
	{agrees, func(w wording) bool { return w.polite() && w.assents && !w.uses(sign.Declines) }},
	// いえ、結構です, to よろしいですか
	{denies, func(w wording) bool { return w.polite() && w.confirms }},
	// 結構です
	{lacks, wording.polite},
	// 必要です
	{has, func(w wording) bool { return !w.denied() && w.uses(sign.Exists, sign.Needs, sign.Insists) }},
	// ないと困ります
	{has, func(w wording) bool { return w.absence && w.uses(sign.Dislikes) }},
	// それではありません
	{silent, func(w wording) bool { return w.denied() || w.dissents }},
	// それで, お願いします
	{agrees, func(w wording) bool { return w.pronoun && !w.uses(sign.Tells) || w.uses(sign.Wants) && w.plea }},
}

// elliptical reads a sentence of light words, whose subject is the thing asked about: なくてもいいです.
func (c *carrier) elliptical(s *discourse.Sentence) verdict {
	if slices.ContainsFunc(s.Mentions, func(m discourse.Mention) bool { return m.Stance == semrep.NoPreference }) {
		return indifferent
	}
	w := c.wordingOf(s)
	for _, reply := range shortReplies {
		if reply.holds(w) {
			return reply.verdict
		}
	}
	return silent
}

func (c *carrier) wordingOf(s *discourse.Sentence) wording {
	w := wording{
		negatives: countNegatives(s.Lemmas), pronoun: slices.Contains(s.Lemmas, "それで"), plea: slices.ContainsFunc(s.Lemmas, isPlea),
		asks: s.Asks, assents: c.assents(), dissents: c.dissents(), confirms: c.confirms,
	}
	previous := sign.None
	for i := range s.Mentions {
		m := &s.Mentions[i]
		op := c.Traits[m.Concept].Operator
		if op == sign.Negates && !w.absence {
			w.absence, w.afterMinding = true, previous == sign.Minds
			w.either = previous == sign.Exists && s.Mentions[i-1].Phrase != m.Phrase
		}
		w.ops, previous = w.ops|1<<op, op
		w.pronoun = w.pronoun || c.MentionIs(m, "pronoun") && m.Particle != "は"
	}
	if !w.denied() && len(s.Mentions) == 1 && w.uses(sign.Needs) && s.Mentions[0].Negated { // いらん
		w.negatives++
	}
	return w
}

func countNegatives(lemmas []string) (count int) {
	for i, lemma := range lemmas {
		if lemma == "ない" || lemma == "無い" || lemma == "ず" || lemma == "ん" && i > 0 && lemmas[i-1] == "ます" {
			count++
		}
	}
	return count
}

// isPlea tells the verbs that ask the other to go ahead from others of wanting, such as 考える.
func isPlea(lemma string) bool {
	return lemma == "お願い" || lemma == "願う" || lemma == "頼む" || lemma == "おねがい"
}
