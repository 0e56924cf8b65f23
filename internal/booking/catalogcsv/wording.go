package catalogcsv

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/table"
)

// wording reads features and places as an owner writes them. What the pack has no concept for stays
// as the owner's text, in the place of a concept's name: it is exported again, and matches no wish.
type wording struct {
	*booking.Vocabulary
	hierarchy *concepts.Hierarchy
	// warnings holds those of the row being read. Each is given once in a file.
	warnings []string
	warned   map[string]bool
}

func newWording(hierarchy *concepts.Hierarchy) *wording {
	return &wording{Vocabulary: booking.NewVocabulary(hierarchy), hierarchy: hierarchy, warned: map[string]bool{}}
}

func (w *wording) warnOnce(about string, message func() string) {
	if !w.warned[about] {
		w.warned[about], w.warnings = true, append(w.warnings, message())
	}
}

// The marks that tick a feature or cross it out: 送迎あり, ペット不可. A cross is looked for first, since 不可 ends in 可.
var (
	crosses = strings.Fields("不可 不可能 なし 無し 無 禁止 お断り 非対応 NG ＮＧ × ✕")
	ticks   = strings.Fields("あり 有り 有 完備 付き つき 付 利用可 利用可能 対応 可能 可 OK ＯＫ ○ 〇 ◯")
)

// cutMark returns what stands before one of the marks, which may be in brackets or after a colon.
func cutMark(item string, marks []string) (rest string, marked bool) {
	for _, mark := range marks {
		if rest, marked = strings.CutSuffix(strings.TrimRight(item, ")）"), mark); marked {
			return strings.TrimRight(rest, " (（:："), true
		}
	}
	return item, false
}

// features takes any usual separator.
func (w *wording) features(cell string) (features []string, err error) {
	for item := range strings.FieldsFuncSeq(norm.NFC.String(cell), func(r rune) bool { return strings.ContainsRune("、,，;；|｜\n", r) }) {
		for _, part := range w.split(strings.Join(strings.Fields(item), " ")) {
			feature, partErr := w.feature(part)
			if err = errors.Join(err, partErr); partErr == nil && !slices.Contains(features, feature) {
				features = append(features, feature)
			}
		}
	}
	if err != nil {
		return nil, errors.New(strings.ReplaceAll(err.Error(), "\n", ", and "))
	}
	return features, nil
}

// split parts an item at spaces, dots and slashes, unless it is one feature, as "free wifi" and バス・トイレなし are.
func (w *wording) split(item string) (parts []string) {
	if w.isFeature(item) {
		return []string{item}
	}
	words := spacedWords(item)
	isEnglish := !strings.ContainsFunc(item, func(r rune) bool { return r > unicode.MaxASCII })
	if isEnglish && !w.areFeatures(words) {
		return []string{item}
	}
	for _, word := range words {
		listed := strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune("・/／", r) })
		if w.isFeature(word) || !w.areFeatures(listed) {
			parts = append(parts, word)
			continue
		}
		for _, one := range listed {
			amenity, _ := w.Amenity(one)
			parts = append(parts, cmp.Or(amenity, one))
		}
	}
	return parts
}

// spacedWords keeps a mark with the word before it: ペット 不可.
func spacedWords(item string) (words []string) {
	for _, word := range strings.Fields(item) {
		if rest, marked := cutMark(word, slices.Concat(crosses, ticks)); marked && rest == "" && words != nil {
			words[len(words)-1] += word
		} else {
			words = append(words, word)
		}
	}
	return words
}

func (w *wording) areFeatures(items []string) bool {
	return !slices.ContainsFunc(items, func(item string) bool { return !w.isFeature(item) })
}

func (w *wording) isFeature(item string) bool {
	_, err := w.ticked(item)
	return !errors.Is(err, booking.ErrUnknownWord)
}

// ticked resolves a feature with or without a tick.
func (w *wording) ticked(item string) (string, error) {
	feature, err := w.Feature(item)
	if _, crossed := cutMark(item, crosses); errors.Is(err, booking.ErrUnknownWord) && !crossed {
		if rest, marked := cutMark(item, ticks); marked {
			return w.Amenity(rest)
		}
	}
	return feature, err
}

func (w *wording) feature(item string) (string, error) {
	feature, err := w.ticked(item)
	if !errors.Is(err, booking.ErrUnknownWord) {
		return feature, err
	}
	// What a hotel lacks needs no concept, since only what it has is searched for.
	if _, crossed := cutMark(item, crosses); crossed {
		return parseName(item)
	}
	return w.keep(item, "feature", err, w.Feature)
}

func (w *wording) place(word, prefecture string) (string, error) {
	place, err := w.Place(word, prefecture)
	if word == "" || !errors.Is(err, booking.ErrUnknownWord) {
		return place, err
	}
	// A district may have a namesake that the pack lacks, but 札幌市 in 京都府 is a slip.
	if w.IsCity(word) {
		return "", err
	}
	return w.keep(word, "place in "+w.Word(prefecture), err, func(word string) (string, error) { return w.Place(word, prefecture) })
}

// keep returns an unknown word as text, with a warning that suggests the nearest word that resolves.
func (w *wording) keep(word, kind string, unknown error, resolve func(string) (string, error)) (string, error) {
	text, err := parseName(word)
	if err != nil {
		return "", err
	}
	if w.hierarchy.Find(text) != concepts.None {
		return "", unknown // it would be taken for that concept
	}
	w.warnOnce(kind+text, func() string {
		message := fmt.Sprintf("%q is not a known %s; it is kept as text, which no search finds", text, kind)
		bare, _ := cutMark(text, ticks)
		if near := w.nearest(bare, resolve); near != "" {
			message += fmt.Sprintf("; did you mean %q?", near)
		}
		return message
	})
	return text, nil
}

// nearest returns the word most like the text among those that resolve, or "" if none is half alike.
func (w *wording) nearest(text string, resolve func(string) (string, error)) (best string) {
	wanted, most := []rune(table.Normalize(text)), 0.5
	for id := concepts.ID(1); int(id) <= w.hierarchy.Len(); id++ {
		for _, word := range w.hierarchy.Words(id) {
			if alike := likeness(wanted, []rune(strings.ToLower(word))); alike > most {
				if _, err := resolve(word); err == nil {
					best, most = word, alike
				}
			}
		}
	}
	return best
}

// likeness is the share of two texts' characters that their longest common subsequence takes.
func likeness(a, b []rune) float64 {
	common := make([]int, len(b)+1)
	for _, r := range a {
		diagonal := 0
		for j := range b {
			if r == b[j] {
				diagonal++
			}
			diagonal, common[j+1] = common[j+1], max(diagonal, common[j], common[j+1])
		}
	}
	return 2 * float64(common[len(b)]) / float64(len(a)+len(b))
}

// wordFor returns a concept's usual word if that reads back as the same concept, and otherwise its name.
func (w *wording) wordFor(name string, resolve func(string) (string, error)) string {
	if back, _ := resolve(w.Word(name)); back == name {
		return w.Word(name)
	}
	return name
}

func (w *wording) formatFeatures(features []string) string {
	list := make([]string, len(features))
	for i, feature := range features {
		list[i] = w.wordFor(feature, w.Feature)
	}
	return strings.Join(list, "、")
}
