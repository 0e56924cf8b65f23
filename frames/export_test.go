package frames

import (
	"io/fs"
	"slices"
	"strings"
)

// LoadAsIfLater is LoadFS as it would be had the first release lacked the concepts for which later is true.
func LoadAsIfLater(files fs.FS, later func(concept string) bool) (*Pack, error) {
	without := func(list string) string {
		return strings.Join(slices.DeleteFunc(slices.Collect(strings.Lines(list)), func(line string) bool { return later(strings.Fields(line)[0]) }), "")
	}
	return load(layer{"p", files}, without(releasedBase), without(releasedHotel))
}

// ReleasedNames lists the concepts of the first release's hotel pack and base.
func ReleasedNames() (names []string) {
	for c := range readClaims(releasedBase + releasedHotel) {
		if c.word == "" && c.unit == "" {
			names = append(names, c.concept)
		}
	}
	return names
}
