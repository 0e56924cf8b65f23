package words

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// longestRetag bounds the tokens that one misread word may have been cut into.
const longestRetag = 4

// retag corrects the words whose tags fit neither their place nor their use in other sentences.
func (r *Reader) retag() {
	if r.Off.Has(criteria.Repairing) || r.Off.Has(criteria.Retagging) || r.Elsewhere.Empty() {
		return
	}
	for i := 0; i < len(r.tokens); i++ {
		if !r.retagAsNoun(i) {
			r.retagAsVerb(i)
		}
	}
}

// retagAsNoun joins tokens that stand where only a noun can and spell one used elsewhere: a name such as かすみ or ゆらり.
func (r *Reader) retagAsNoun(last int) bool {
	tokens := r.tokens
	if t := &tokens[last]; t.POS[0] == "名詞" || t.POS[0] == "記号" || last+1 == len(tokens) || !needsNoun(&tokens[last+1], t) {
		return false
	}
	for first := max(0, last+1-longestRetag); first <= last; first++ {
		surface := r.Text[tokens[first].Start:tokens[last].End]
		if utf8.RuneCountInString(surface) < 2 || first == last && tokens[last].POS[0] == "助詞" {
			continue
		}
		if use := r.Elsewhere.UseOf(surface, func(u *discourse.Use) bool { return u.Class == discourse.Noun }); use != nil {
			noun := morph.Token{Surface: surface, Lemma: surface, POS: [4]string{"名詞", "一般"}, Start: tokens[first].Start, End: tokens[last].End}
			r.tokens = slices.Replace(tokens, first, last+1, noun)
			r.noteRetag(&noun, "noun", use)
			return true
		}
	}
	return false
}

func needsNoun(particle, before *morph.Token) bool {
	switch particle.Surface {
	case "を", "が", "へ", "の", "は", "に", "で":
		// A finished predicate takes の and が of its own, and a stem takes に before a verb of motion.
		inflected := before.Form != "" && before.Form != "連用形" && before.Form != "未然形" && !strings.HasPrefix(before.Form, "命令")
		return particle.Surface == "を" || before.POS[0] != "助詞" && !inflected && (particle.Surface != "に" || before.POS[0] != "動詞")
	}
	return false
}

// retagAsVerb makes a verb of a noun that follows an object, spells the stem of a verb used
// elsewhere, and has no particle: 荷物を預かり部屋へ運ぶ.
func (r *Reader) retagAsVerb(i int) {
	t := &r.tokens[i]
	if i == 0 || i+1 == len(r.tokens) || r.tokens[i-1].Surface != "を" || t.POS[0] != "名詞" {
		return
	}
	if next := &r.tokens[i+1]; next.POS[1] != "読点" && (next.POS[0] != "名詞" || next.POS[1] == "接尾") {
		return
	}
	last, size := utf8.DecodeLastRuneInString(t.Surface)
	lemmas := []string{t.Surface + "る"}
	const stems, plain = "いきぎしちにびみり", "うくぐすつぬぶむる"
	if at := strings.IndexRune(stems, last); at >= 0 {
		lemmas = append(lemmas, t.Surface[:len(t.Surface)-size]+plain[at:at+size])
	}
	for _, lemma := range lemmas {
		if use := r.Elsewhere.UseOf(lemma, func(u *discourse.Use) bool { return u.Class == discourse.Verb }); use != nil {
			t.Lemma, t.POS, t.Form = lemma, [4]string{"動詞", "自立"}, "連用形"
			r.noteRetag(t, "verb", use)
			return
		}
	}
}

func (r *Reader) noteRetag(t *morph.Token, class string, use *discourse.Use) {
	r.Mends = append(r.Mends, Mend{Repair{Kind: WrongTag, Level: discourse.Identical, Restored: class, Evidence: criteria.Evidence{Use: use}}, t.Start})
}
