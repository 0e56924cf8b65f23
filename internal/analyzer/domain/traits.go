package domain

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

// Category is the broad kind of a concept, which decides how arcs to it are read.
type Category uint8

// The categories.
const (
	EntityWord Category = iota
	EventWord
	QualityWord
	FigureWord
	AttributeWord
)

// Traits is what the stages ask of a concept again and again, worked out once.
type Traits struct {
	Term     discourse.Term
	Role     discourse.Role
	Category Category
	// Operator is what a light word does to the attitude of its arguments.
	Operator sign.Op
	// Usual is the attribute with a request class that the concept fills by default, or None.
	Usual concepts.ID
	// Unit is what a figure of this concept counts, if anything.
	Unit semrep.Unit
	// Linked marks an attribute that c4 or c5 can favour, and HasNames a kind with proper names below it.
	Linked, HasNames bool
}

var lightOperators = map[string]sign.Op{
	"formal_noun": sign.Formal, "exist": sign.Exists, "absent": sign.Negates, "unneeded": sign.Declines, "need": sign.Needs, "insist": sign.Insists,
	"want": sign.Wants, "good": sign.Likes, "acceptable": sign.Accepts, "mind": sign.Minds, "care": sign.Cares, "dislike": sign.Dislikes,
	"think": sign.Thinks, "do": sign.Does, "become": sign.Does, "can": sign.Can, "tell": sign.Tells,
}

func findTraits(pack *frames.Pack, k *Kinds) []Traits {
	h := pack.Concepts()
	roles := map[concepts.ID]discourse.Role{h.Find("light"): discourse.Light, h.Find("pointer"): discourse.Pointer, h.Find("marker"): discourse.Marker}
	categories := map[concepts.ID]Category{k.Event: EventWord, k.Quality: QualityWord, k.Figure: FigureWord, k.Attribute: AttributeWord, k.Entity: EntityWord}
	all := make([]Traits, h.Len()+1)
	for id := concepts.ID(1); int(id) < len(all); id++ {
		t := &all[id]
		t.Term = discourse.NewTerm(h, id, "")
		placed := false
		for _, ancestor := range h.Ancestors(id) {
			t.Role = max(t.Role, roles[ancestor])
			if c, ok := categories[ancestor]; ok && !placed {
				t.Category, placed = c, true
			}
		}
		for _, ancestor := range h.Ancestors(id) {
			if t.Role == discourse.Light && t.Operator == sign.None {
				t.Operator = lightOperators[h.Name(ancestor)]
			}
		}
		for _, attribute := range pack.Frame(id).FilledAs {
			if pack.Frame(attribute).Class != "" {
				t.Usual = attribute
				break
			}
		}
	}
	return all
}

func (d *Domain) findLinked() {
	var attributes []concepts.ID
	for id := range d.Traits {
		if d.Traits[id].Category == AttributeWord {
			attributes = append(attributes, concepts.ID(id))
		}
	}
	for _, id := range attributes {
		d.Traits[id].Linked = len(d.Hierarchy.Wholes(id)) > 0
		for _, other := range attributes {
			d.Traits[id].Linked = d.Traits[id].Linked || d.Hierarchy.Linked(id, other)
		}
	}
}

func (d *Domain) findNamedKinds() {
	for id := range concepts.ID(len(d.Traits)) {
		for _, kind := range d.Hierarchy.Ancestors(id) {
			d.Traits[kind].HasNames = d.Traits[kind].HasNames || d.Hierarchy.Proper(id) && !d.Hierarchy.Proper(kind)
		}
	}
}

func (d *Domain) findUnits() {
	for _, unit := range values.Units() {
		if id := d.Pack.Counted(string(unit)); id != concepts.None {
			d.Traits[id].Unit = unit
		}
	}
}
