package booking

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
)

// Vocabulary turns what a catalog says, a concept's name or any of its words, into the concept's name.
type Vocabulary struct {
	hierarchy *concepts.Hierarchy
	byWord    map[string][]concepts.ID
}

// ErrUnknownWord is the cause of a Vocabulary's error for a word that has no fitting sense.
var ErrUnknownWord = errors.New("is not")

// NewVocabulary indexes the hierarchy's words.
func NewVocabulary(hierarchy *concepts.Hierarchy) *Vocabulary {
	v := &Vocabulary{hierarchy, make(map[string][]concepts.ID)}
	for id := concepts.ID(1); int(id) <= hierarchy.Len(); id++ {
		for _, word := range append([]string{hierarchy.Name(id)}, hierarchy.Words(id)...) {
			if key := foldWord(word); !slices.Contains(v.byWord[key], id) {
				v.byWord[key] = append(v.byWord[key], id)
			}
		}
	}
	return v
}

func foldWord(word string) string { return strings.ReplaceAll(foldName(word), "_", "") }

// Kind resolves a kind of lodging.
func (v *Vocabulary) Kind(word string) (string, error) {
	return v.resolve(word, "a known kind of lodging, such as ホテル or 旅館", v.below("lodging"))
}

// Prefecture resolves one of the prefectures.
func (v *Vocabulary) Prefecture(word string) (string, error) {
	isPrefecture := v.below("prefecture")
	return v.resolve(word, "a prefecture", func(id concepts.ID) bool { return v.hierarchy.Proper(id) && isPrefecture(id) })
}

// Place resolves a named place inside a prefecture, given by its concept's name.
// The prefecture tells apart places of one name: 湯村温泉 is in both 兵庫県 and 山梨県.
func (v *Vocabulary) Place(word, prefecture string) (string, error) {
	whole := v.hierarchy.Find(prefecture)
	return v.resolve(word, "a known place in "+v.Word(prefecture)+"; name its city, or leave the cell empty", func(id concepts.ID) bool {
		return v.hierarchy.Proper(id) && (id == whole || v.hierarchy.PartOf(id, whole))
	})
}

// IsCity reports whether the word is the full name of a city, such as 札幌市, or of a prefecture.
func (v *Vocabulary) IsCity(word string) bool {
	return slices.ContainsFunc(v.byWord[foldWord(word)], func(id concepts.ID) bool {
		whole := v.below("city")(id) && strings.HasSuffix(word, "市") || v.below("prefecture")(id) && v.Word(v.hierarchy.Name(id)) == word
		return whole && v.hierarchy.Proper(id)
	})
}

// Feature resolves something that a hotel or a room has, or a sight that it is near.
func (v *Vocabulary) Feature(word string) (string, error) {
	isArea := v.below("area")
	return v.resolve(word, "a known feature", func(id concepts.ID) bool { return !v.hierarchy.Proper(id) || !isArea(id) })
}

// Amenity is Feature for a word that is known to name a fitting: in バス付き, バス is a bath and no bus.
func (v *Vocabulary) Amenity(word string) (string, error) {
	isVehicle := v.below("vehicle")
	if name, err := v.resolve(word, "", func(id concepts.ID) bool { return !v.hierarchy.Proper(id) && !isVehicle(id) }); err == nil {
		return name, nil
	}
	return v.Feature(word)
}

// Word returns a concept's usual word, or its name if it has none.
func (v *Vocabulary) Word(name string) string {
	if words := v.hierarchy.Words(v.hierarchy.Find(name)); len(words) > 0 {
		return words[0]
	}
	return name
}

func (v *Vocabulary) below(kind string) func(concepts.ID) bool {
	top := v.hierarchy.Find(kind)
	return func(id concepts.ID) bool { return v.hierarchy.IsA(id, top) }
}

func (v *Vocabulary) resolve(word, expected string, fits func(concepts.ID) bool) (string, error) {
	if id := v.hierarchy.Find(word); id != concepts.None && fits(id) {
		return word, nil
	}
	var names, usual []string
	for _, id := range v.byWord[foldWord(word)] {
		if name := v.hierarchy.Name(id); fits(id) {
			if names = append(names, name); v.Word(name) == word {
				usual = append(usual, name)
			}
		}
	}
	switch {
	case len(names) == 0:
		return "", fmt.Errorf("%q %w %s", word, ErrUnknownWord, expected)
	case len(names) == 1:
		return names[0], nil
	case len(usual) == 1:
		return usual[0], nil
	}
	return "", fmt.Errorf("%q has several meanings; write one of %s", word, strings.Join(names, ", "))
}
