package morph

import (
	_ "embed"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/ipa"
)

//go:generate go run ./inflectgen
//go:embed inflections.tsv
var inflections string

// standIn is a private-use character that the dictionary reads as a common noun.
const standIn = "\uE000"

// class holds what all words of one IPA connection class share.
type class struct {
	pos                 [4]string
	conjugation, form   string
	ending, lemmaEnding string
}

// dictionary is the IPA dictionary without its entry text, which is most of its memory.
type dictionary struct {
	dict.Dict
	classes   []class
	irregular map[int]string
	// firstTwin is the first unknown-word entry that is really a known symbol in another width.
	firstTwin int
}

var loadDictionary = sync.OnceValue(func() *dictionary {
	d := &dictionary{Dict: *ipa.DictShrink(), irregular: map[int]string{}}
	d.readClasses()
	d.adaptUnknownWords()
	return d
})

// Preload loads the dictionary, which otherwise happens on first use.
func Preload() { loadDictionary() }

func (d *dictionary) readClasses() {
	d.classes = make([]class, d.Connection.Row)
	for id, m := range d.Morphs {
		if c := &d.classes[m.LeftID]; c.pos[0] == "" {
			for level, name := range d.POSTable.POSs[id] {
				c.pos[level] = strings.TrimPrefix(d.POSTable.NameList[name], "*")
			}
		}
	}
	for line := range strings.Lines(inflections) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		id, err := strconv.Atoi(fields[0])
		switch {
		case err != nil: // a comment
		case len(fields) == 2:
			d.irregular[id] = fields[1]
		default:
			c := &d.classes[id]
			c.conjugation, c.form, c.ending, c.lemmaEnding = fields[1], fields[2], fields[3], fields[4]
		}
	}
}

// adaptUnknownWords fits the dictionary, which was made for full-width newsprint, to normalised text.
// It works on copies, since kagome shares the original.
func (d *dictionary) adaptUnknownWords() {
	d.CharCategory, d.GroupList, d.InvokeList = slices.Clone(d.CharCategory), slices.Clone(d.GroupList), slices.Clone(d.InvokeList)
	unknown := &d.UnkDict
	unknown.Morphs, unknown.Index, unknown.IndexDup = slices.Clone(unknown.Morphs), maps.Clone(unknown.Index), maps.Clone(unknown.IndexDup)

	// One stray kana would otherwise swallow all the hiragana after it.
	d.GroupList[d.CharCategory['あ']] = false
	// The stock entry reads an unknown symbol as a verbal noun, and a run of them as one word.
	symbol, other := d.CharCategory['#'], d.CharCategory[0]
	unknown.Morphs[unknown.Index[int32(symbol)]] = unknown.Morphs[unknown.Index[int32(other)]]
	d.GroupList[symbol], d.InvokeList[symbol] = false, false
	// The middle dot separates katakana words more often than it joins them.
	d.CharCategory['・'] = symbol

	d.firstTwin = len(unknown.Morphs)
	for _, r := range `!"#$%&'()*+,-./:;<=>?@[\]^_{|}` {
		d.readAs(r, string(r-'!'+'！'))
	}
	d.readAs('〜', "～")
	d.readAs([]rune(standIn)[0], "温泉")
}

// readAs gives a character a category of its own, with the entries of a known word.
func (d *dictionary) readAs(r rune, word string) {
	ids := d.Index.Search(word)
	if len(ids) == 0 {
		return
	}
	category := int32(len(d.GroupList))
	d.CharCategory[r] = byte(category)
	d.GroupList, d.InvokeList = append(d.GroupList, false), append(d.InvokeList, false)
	d.UnkDict.Index[category], d.UnkDict.IndexDup[category] = int32(len(d.UnkDict.Morphs)), int32(len(ids)-1)
	for _, id := range ids {
		d.UnkDict.Morphs = append(d.UnkDict.Morphs, d.Morphs[id])
	}
}

// lemma returns the dictionary form of the known entry id.
func (d *dictionary) lemma(id int, c *class, surface string) string {
	if lemma, ok := d.irregular[id]; ok {
		return lemma
	}
	if c.ending == c.lemmaEnding {
		return surface
	}
	return strings.TrimSuffix(surface, c.ending) + c.lemmaEnding
}
