package typing

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// bound lists the words that cannot stand alone, so that nobody but a speech recogniser puts a space before them.
var bound = strings.Fields(`は が を に で と も の へ や か から まで より です ます ませ ません ん たい て た だ し ない ね よ ので けど でし まし ござい
	泊 名 人 円 万 千 時 分 半 部屋 室 歳 月 日`)

// spaces closes up a transcript that has a space after each word: 夕食 は いり ませ ん. Spaces that part the items of a form stay.
func (Tidier) spaces(text string) (edits []morph.Edit) {
	if !strings.Contains(text, " ") {
		return nil
	}
	at := 0
	for line := range strings.Lines(text) {
		pieces, boundPieces := strings.Split(line, " "), 0
		for i := 1; i < len(pieces); i++ {
			if isBound(pieces[i-1], pieces[i]) {
				boundPieces++
			}
		}
		transcript := boundPieces >= 2 && 4*boundPieces >= len(pieces)
		end := at + len(pieces[0])
		for i := 1; i < len(pieces); i++ {
			left, right := last(pieces[i-1]), first(pieces[i])
			if isWordy(left) && isWordy(right) && (isBound(pieces[i-1], pieces[i]) || transcript && !(isASCII(left) && isASCII(right))) {
				edits = append(edits, morph.Edit{Start: end, End: end + 1})
			}
			end += 1 + len(pieces[i])
		}
		at += len(line)
	}
	return edits
}

func isBound(before, piece string) bool {
	piece = strings.TrimRight(piece, "。、?!\n")
	// A counter needs a numeral, and after a date 月 and 日 are days of the week.
	counted := (isDigit(last(before)) || strings.ContainsRune("一二三四五六七八九十百千万何時", last(before))) && !strings.ContainsAny(before, "/.")
	return slices.Contains(bound, piece) && (isHiragana(first(piece)) || counted)
}

// lineBreaks joins lines where the break falls inside a sentence, or between a label and its value.
func (t Tidier) lineBreaks(text string) (edits []morph.Edit) {
	var above string
	at, end := 0, 0
	for line := range strings.Lines(text) {
		if below := strings.TrimSpace(line); below != "" {
			start := at + strings.Index(line, below)
			if with, ok := t.joint(above, below); ok {
				edits = append(edits, morph.Edit{Start: end, End: start, With: with})
			}
			above, end = below, start+len(below)
		}
		at += len(line)
	}
	return edits
}

// joint returns what takes the place of the break between two lines, if they belong together.
func (t Tidier) joint(above, below string) (string, bool) {
	if above == "" || startsItem(below) {
		return "", false
	}
	label := strings.TrimFunc(above, func(r rune) bool { return !isWordy(r) })
	if !strings.ContainsRune("。?!", last(above)) && t.labels(label, below) {
		if isWordy(last(above)) {
			return ":", true
		}
		return "", true
	}
	if t.expects(t.Kinds.PersonalName) && t.Tokenizer.AsName(above).Family && t.Tokenizer.AsName(strings.TrimSuffix(below, "です")).Given {
		return " ", true
	}
	above = strings.TrimRight(above, "、,")
	return "", isWordy(last(above)) && t.runsOn(near(above, below))
}

// startsItem reports whether a line opens with a bullet or a number of a list.
func startsItem(line string) bool {
	rest := strings.TrimLeft(line, "0123456789")
	numbered := rest != line && strings.ContainsRune(".)", first(rest)) && !isDigit(first(rest[1:]))
	return numbered || !isWordy(first(line)) && first(line) != '¥'
}

// labels reports whether a word that has a line to itself heads the line below: 人数 and anything, 大人 and 2名, 朝食 and なし.
func (t Tidier) labels(label, below string) bool {
	id := t.sense(label)
	if id == concepts.None {
		id = t.sense(strings.TrimLeft(label, "おご御"))
	}
	if id == concepts.None || t.Traits[id].Role != discourse.Content || t.Hierarchy.Proper(id) {
		return false
	}
	_, opening := near("", below)
	tokens := t.Tokenizer.Tokenize(opening)
	value := &t.Traits[t.sense(tokens[0].Lemma)]
	switch {
	case value.Role == discourse.Light:
		return true
	case t.Traits[id].Category == domain.AttributeWord:
		return value.Category != domain.AttributeWord && !strings.Contains(opening, ":") || isDigit(first(below))
	case tokens[0].POS[1] != "数" && !isDigit(first(below)):
		return false
	}
	// A date or a length of stay under a thing is the next item of a list, though under an event it is the event's.
	return t.Traits[id].Category == domain.EventWord || utf8.RuneCountInString(below) <= reach && !strings.ContainsAny(opening, "泊月日/円")
}

func (t Tidier) sense(word string) concepts.ID {
	if senses, _ := t.Pack.Senses(word); senses != nil {
		return senses[0]
	}
	return concepts.None
}

// runsOn reports whether the first line stops at a particle that needs a head, or the second opens with what cannot open a sentence.
func (t Tidier) runsOn(above, below string) bool {
	opening := t.Tokenizer.Tokenize(below)[0]
	tokens := t.Tokenizer.Tokenize(above + below)
	i := slices.IndexFunc(tokens, func(t morph.Token) bool { return t.End > len(above) })
	right := &tokens[i]
	if opening.POS[0] == "感動詞" || opening.POS[0] == "接続詞" && opening.Surface != "で" {
		return false
	}
	if right.Start < len(above) {
		return !right.Unknown && isHiragana(first(below))
	}
	left := &tokens[i-1]
	switch {
	case right.POS[0] == "助詞", right.POS[0] == "助動詞", right.POS[0] == "動詞" && right.POS[1] != "自立":
		return isHiragana(first(below)) || right.POS[0] == "動詞"
	case left.Surface == "で", left.Surface == "て":
		return t.Traits[t.sense(right.Lemma)].Role == discourse.Light // 2泊で may be a whole answer
	case left.POS[0] == "助詞":
		return left.POS[1] != "接続助詞" && !strings.Contains(left.POS[1], "終助詞") && left.Surface != "まで" && left.POS[1] != "副助詞"
	}
	return left.POS[1] == "数" && right.POS[2] == "助数詞" && t.sense(below) == concepts.None // 泊数 is the next label
}
