package dialog

import (
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
)

// ownNames turns the concept names of the analysis, which runs on a pack's BuiltInView, into the pack's own.
// It is nil, and costs nothing, for a pack that has taken no built-in name.
type ownNames struct {
	// The view marks the user's names, so those are replaced in any text. A built-in name is a plain word,
	// which is replaced only in a field that holds a name.
	marked *strings.Replacer
	all    map[string]string
}

// nameFields are the fields that hold concept names. nameInJSON finds them in a state.
var (
	nameFields = []string{"Subject", "Attribute", "Concept", "Rivals", "Kind"}
	nameInJSON = regexp.MustCompile(`"(?:subject|attribute|concept)":"[^"]*"`)
)

func newOwnNames(pack *frames.Pack) *ownNames {
	own, view := pack.Concepts(), pack.BuiltInView().Concepts()
	if own == view {
		return nil
	}
	names := &ownNames{all: map[string]string{}}
	var marked []string
	for id := concepts.ID(1); int(id) <= own.Len(); id++ {
		if from, to := view.Name(id), own.Name(id); from != to {
			if names.all[from] = to; own.Find(from) == concepts.None {
				marked = append(marked, from, to)
			}
		}
	}
	names.marked = strings.NewReplacer(marked...)
	return names
}

// withOwnNames returns a copy of any public value with the names replaced.
func withOwnNames[T any](n *ownNames, value T) T {
	if n == nil {
		return value
	}
	renamed := value
	n.rename(reflect.ValueOf(&renamed).Elem(), false)
	return renamed
}

// rename copies whatever it descends into, since slices and pointers are shared with the session.
func (n *ownNames) rename(v reflect.Value, isName bool) {
	switch v.Kind() {
	case reflect.String:
		if own, found := n.all[v.String()]; found && isName {
			v.SetString(own)
		} else {
			v.SetString(n.marked.Replace(v.String()))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Type().Field(i); field.IsExported() {
				// A Repair's Kind is no concept.
				n.rename(v.Field(i), slices.Contains(nameFields, field.Name) && v.Type() != reflect.TypeFor[Repair]())
			}
		}
	case reflect.Slice:
		v.Set(reflect.AppendSlice(v.Slice3(0, 0, 0), v))
		for i := range v.Len() {
			n.rename(v.Index(i), isName)
		}
	case reflect.Pointer:
		if !v.IsNil() {
			target := reflect.New(v.Type().Elem())
			target.Elem().Set(v.Elem())
			v.Set(target)
			n.rename(target.Elem(), isName)
		}
	}
}

func (n *ownNames) inJSON(data []byte) []byte {
	if n == nil {
		return data
	}
	return []byte(n.marked.Replace(nameInJSON.ReplaceAllStringFunc(string(data), func(field string) string {
		key, name, _ := strings.Cut(strings.TrimSuffix(field, `"`), `:"`)
		if own, found := n.all[name]; found {
			return key + `:"` + own + `"`
		}
		return field
	})))
}
