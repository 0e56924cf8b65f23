package words

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// longestTail bounds the tokens of an afterthought.
const longestTail = 16

// findInversion looks for a phrase left hanging after the predicate it belongs to, and notes it in
// the draft. It returns the predicate's last token, or -1.
func (r *Reader) findInversion(d *draft) int {
	tokens := r.tokens
	stop := len(tokens)
	for stop > 0 && IsPunctuation(&tokens[stop-1]) {
		stop--
	}
	if stop < 3 || !hangs(&tokens[stop-1], &tokens[stop-2]) {
		return -1
	}
	for seam := stop - 3; seam >= max(0, stop-longestTail); seam-- {
		tail := seam + 1
		for tail < stop && (tokens[tail].POS[1] == "読点" || isBlank(&tokens[tail])) {
			tail++
		}
		t := &tokens[seam]
		plain := tail > seam+1 && (t.Form == "基本形" || strings.Contains(t.POS[1], "終助詞") && seam > 0 && tokens[seam-1].POS[0] != "名詞")
		if !endsSentence(tokens, seam) && !plain || tail >= stop-1 || !mayFollowGap(t, &tokens[tail]) {
			continue
		}
		clause := seam
		for clause > 0 && !endsClause(tokens, clause-1) {
			clause--
		}
		if !r.takesAfterthought(tokens[clause:seam+1], &tokens[stop-1]) {
			return -1
		}
		d.inversion = inversion{d.words + tokens[clause].Start, d.words + tokens[tail].Start, d.words + tokens[stop-1].End}
		return seam
	}
	return -1
}

// hangs reports whether a sentence's last word needs a head.
func hangs(last, before *morph.Token) bool {
	if last.POS[0] == "助動詞" {
		return last.Surface == "で" && before.POS[0] == "名詞"
	}
	switch last.POS[1] {
	case "格助詞", "係助詞", "副助詞", "連体化":
		return before.POS[0] == "名詞" && before.Surface != "ん" || before.POS[1] == "格助詞" || before.POS[1] == "副助詞"
	}
	return last.Surface == "の" && before.POS[0] == "名詞"
}

func endsClause(tokens []morph.Token, i int) bool {
	t, next := &tokens[i], &tokens[i+1]
	if next.POS[0] == "助詞" || next.POS[0] == "助動詞" || next.POS[1] == "非自立" || IsPunctuation(next) {
		return false
	}
	return t.POS[1] == "読点" || isBlank(t) || t.POS[1] == "接続助詞" && t.Surface != "て" && t.Surface != "と" && t.Surface != "ば" || endsSentence(tokens, i)
}

// takesAfterthought reports whether a clause has room for a phrase with this particle. A greeting or
// an acknowledgement has none, and after a statement 料金は? is a question of its own.
func (r *Reader) takesAfterthought(clause []morph.Token, particle *morph.Token) bool {
	start, end := clause[0].Start, clause[len(clause)-1].End
	if particle.Surface != "の" && slices.ContainsFunc(clause, func(t morph.Token) bool { return t.POS[0] == "助詞" && t.Surface == particle.Surface }) {
		return false
	}
	if strings.Contains(r.Text[particle.End:], "?") && !strings.HasSuffix(r.Text[:end], "か") {
		return false
	}
	meant := false
	for i := range r.Words {
		if w := &r.Words[i]; start <= w.Start && w.End <= end {
			t := &r.Traits[w.Senses[0]]
			if t.Role == discourse.Marker && w.End == r.Words[len(r.Words)-1].End || t.Role == discourse.Marker && !meant && HasAnyPrefix(r.Text[w.End:], "ござ", "ま", "し", "いた", "致") {
				return false
			}
			meant = meant || t.Role != discourse.Marker && !(t.Operator == sign.Tells && strings.HasSuffix(r.Text[:end], "た"))
		}
	}
	return meant
}
