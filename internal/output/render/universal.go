package render

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/okami-dialog/okami/dialog"
)

// word is a token with its Universal Dependencies tag and arc.
type word struct {
	dialog.Token
	tag, relation string
	// head indexes the sentence's words; -1 is the root.
	head        int
	opensPhrase bool
	// arc is that of the phrase which this word heads.
	arc string
}

// unit is a run of content words, the last of which is its head, and the function words after them.
// A phrase is usually one unit; 行くことが is two.
type unit struct{ start, head, end int }

// universal turns a tree of phrases into one of words. Spaces are no words.
func universal(phrases []dialog.Phrase) []word {
	var words []word
	units := make([][]unit, len(phrases))
	for i, phrase := range phrases {
		start := len(words)
		for _, t := range phrase.Tokens {
			if t.Text, t.Lemma = strings.TrimSpace(Clean(t.Text)), strings.TrimSpace(Clean(t.Lemma)); t.Text != "" {
				words = append(words, word{Token: t, tag: universalTag(t), head: -1, relation: "root", opensPhrase: len(words) == start})
			}
		}
		retag(words[start:])
		units[i] = splitUnits(words, start)
	}
	attachUnits(words, units, phrases)
	return words
}

// attachUnits works from the right, so that of two subjects the nearer one is the predicate's own.
func attachUnits(words []word, units [][]unit, phrases []dialog.Phrase) {
	// above skips any phrase that has no words.
	above := func(phrase int) *unit {
		for at := phrases[phrase].Head; at >= 0; at = phrases[at].Head {
			if n := len(units[at]); n > 0 {
				return &units[at][n-1]
			}
		}
		return nil
	}
	var root *unit
	taken := map[role]bool{}
	for i, phrase := range slices.Backward(phrases) {
		for j, u := range slices.Backward(units[i]) {
			attachInside(words, u)
			var head *unit
			if j+1 < len(units[i]) {
				head = &units[i][j+1]
			} else {
				head, words[u.head].arc = cmp.Or(above(i), root), phrase.Arc
			}
			if head == nil {
				root = &u
				continue
			}
			words[u.head].head, words[u.head].relation = head.head, once(taken, head.head, relation(words, u, *head))
		}
	}
}

// role is a relation that a head has filled.
type role struct {
	head     int
	relation string
}

// once relabels a second subject or object, as in 象は鼻が長い.
func once(taken map[role]bool, head int, relation string) string {
	kind, second := "subject", relation+":outer"
	switch relation {
	case "nsubj", "csubj":
	case "obj":
		kind, second = "object", "obl"
	default:
		return relation
	}
	if taken[role{head, kind}] {
		return second
	}
	taken[role{head, kind}] = true
	return relation
}

var (
	coarseTags = map[string]string{
		"名詞": "NOUN", "接頭詞": "NOUN", "動詞": "VERB", "形容詞": "ADJ", "連体詞": "ADJ", "副詞": "ADV",
		"接続詞": "CCONJ", "感動詞": "INTJ", "フィラー": "INTJ", "助詞": "ADP", "助動詞": "AUX", "記号": "SYM",
	}
	fineTags = map[[2]string]string{
		{"名詞", "固有名詞"}: "PROPN", {"名詞", "代名詞"}: "PRON", {"名詞", "数"}: "NUM", {"名詞", "形容動詞語幹"}: "ADJ",
		{"動詞", "接尾"}: "AUX", {"助詞", "接続助詞"}: "SCONJ", {"助詞", "終助詞"}: "PART", {"助詞", "副助詞／並立助詞／終助詞"}: "PART",
	}
	determiners = []string{"この", "その", "あの", "どの", "こんな", "そんな", "あんな", "どんな", "ある", "あらゆる"}
)

func universalTag(t dialog.Token) string {
	switch {
	case !strings.ContainsFunc(t.Text, func(r rune) bool { return !unicode.IsPunct(r) }) && !strings.ContainsAny(t.Text, "%％&＆#＃@＠*＊"):
		return "PUNCT"
	case t.POS[0] == "連体詞" && slices.Contains(determiners, t.Lemma):
		return "DET"
	case t.POS[2] == "助動詞語幹":
		return "AUX"
	case t.POS[1] == "非自立" && (t.Lemma == "の" || t.Lemma == "ん"):
		return "SCONJ"
	}
	return cmp.Or(fineTags[[2]string{t.POS[0], t.POS[1]}], coarseTags[t.POS[0]], "X")
}

// retag settles the tags that depend on a neighbour in the phrase.
func retag(words []word) {
	for i := 1; i < len(words); i++ {
		before, w := &words[i-1], &words[i]
		switch {
		case before.POS[1] == "サ変接続" && before.tag == "NOUN" && w.tag == "VERB" && slices.Contains([]string{"する", "できる", "出来る", "いたす"}, w.Lemma):
			before.tag, w.tag = "VERB", "AUX"
		case w.POS[1] == "非自立" && (w.tag == "VERB" || w.tag == "ADJ"):
			w.tag = "AUX"
		}
	}
}

func (w word) isContent() bool {
	return !slices.Contains([]string{"ADP", "AUX", "SCONJ", "PART", "PUNCT"}, w.tag)
}

// splitUnits divides the phrase that runs from start to the last word.
func splitUnits(words []word, start int) []unit {
	if start == len(words) {
		return nil
	}
	var units []unit
	u, found, closed := unit{start: start, head: start}, false, false
	for i := start; i < len(words); i++ {
		switch w := words[i]; {
		case w.isContent() && (w.tag != "SYM" || !found):
			if closed {
				units = append(units, unit{u.start, u.head, i})
				u.start = i
			}
			u.head, found, closed = i, true, false
		case w.tag != "PUNCT" && w.tag != "SYM":
			if closed = found; !found && words[u.head].tag == "PUNCT" {
				u.head = i
			}
		}
	}
	u.end = len(words)
	return append(units, u)
}

var insideRelations = map[string]string{"ADP": "case", "SCONJ": "mark", "PART": "mark", "AUX": "aux", "PUNCT": "punct", "NUM": "nummod", "SYM": "dep"}

func attachInside(words []word, u unit) {
	for i := u.start; i < u.end; i++ {
		if w := &words[i]; i != u.head {
			w.head, w.relation = u.head, cmp.Or(insideRelations[w.tag], "compound")
			if (w.Lemma == "だ" || w.Lemma == "です") && w.tag == "AUX" && isNominal(words[u.head]) {
				w.relation = "cop"
			}
		}
	}
}

func isNominal(w word) bool {
	return slices.Contains([]string{"NOUN", "PROPN", "PRON", "NUM", "SYM", "X"}, w.tag)
}

func isPredicate(words []word, u unit) bool {
	tag := words[u.head].tag
	return tag == "VERB" || tag == "ADJ" || slices.ContainsFunc(words[u.head:u.end], func(w word) bool { return w.tag == "AUX" })
}

var adjunctRelations = map[string]string{"ADV": "advmod", "DET": "det", "CCONJ": "cc", "INTJ": "discourse", "PUNCT": "punct"}

// relation labels the arc from u to head. As in the Japanese UD treebanks, heads stay final,
// so a conjunct is a modifier of the next one.
func relation(words []word, u, head unit) string {
	var particles []string
	last := words[u.head]
	for _, w := range words[u.head+1 : u.end] {
		if w.tag == "ADP" {
			particles = append(particles, w.Lemma)
		}
		if w.tag != "PUNCT" {
			last = w
		}
	}
	marked := strings.Join(particles, "")
	isSubject := marked == "が" || marked == "は" || marked == "も"
	toNoun := isNominal(words[head.head])
	switch tag := words[u.head].tag; {
	case adjunctRelations[tag] != "":
		return adjunctRelations[tag]
	case last.POS[0] == "連体詞":
		return "amod"
	case isPredicate(words, u) && (last.POS[2] == "引用" || last.tag == "PART") && !toNoun:
		return "ccomp"
	case isPredicate(words, u) && isSubject && words[u.head+1].Lemma == "の":
		return "csubj"
	case isPredicate(words, u) && toNoun && (!isPredicate(words, head) || last.tag != "SCONJ" && !strings.HasPrefix(last.Form, "連用")):
		return "acl"
	case isPredicate(words, u):
		return "advcl"
	case isSubject:
		return "nsubj"
	case strings.HasSuffix(marked, "を"):
		return "obj"
	case toNoun && (!isPredicate(words, head) || marked == "" || last.POS[1] == "連体化" || last.POS[1] == "並立助詞"):
		return "nmod"
	}
	return "obl"
}
