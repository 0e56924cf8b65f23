package analyzer

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/discourse"
)

// kinds are the concepts of the base pack that the grammar itself refers to.
type kinds struct {
	thing, entity, event, quality, attribute, role, relatedTo concepts.ID
	place, area, position, person, personalName, self         concepts.ID
	figure, number, calendarDate, vagueDate, clockTime        concepts.ID
	pointInTime, name, say, origin, aversion                  concepts.ID
	interrogative, where, which, both                         concepts.ID
	former, latter, other, pronoun, assent, dissent           concepts.ID
	ifPossible, withoutFail, inThePast, occasion              concepts.ID
	topic, action, remark, premises, near                     concepts.ID
}

func findKinds(h *concepts.Hierarchy) kinds {
	f := h.Find
	return kinds{
		thing: f("thing"), entity: f("entity"), event: f("event"), quality: f("quality"), attribute: f("attribute"),
		role: f("role"), relatedTo: f("related_to"), place: f("place"), area: f("area"), position: f("position"),
		person: f("person"), personalName: f("personal_name"), self: f("self"), figure: f("figure"), number: f("number"),
		calendarDate: f("calendar_date"), vagueDate: f("vague_date"), clockTime: f("clock_time"),
		pointInTime: f("point_in_time"), name: f("name"), say: f("say"), origin: f("origin"),
		aversion: f("aversion"), interrogative: f("interrogative"), where: f("where"),
		which: f("which"), both: f("both"), former: f("former"), latter: f("latter"), other: f("other"),
		pronoun: f("pronoun"), assent: f("assent"), dissent: f("dissent"), ifPossible: f("if_possible"),
		withoutFail: f("without_fail"), inThePast: f("in_the_past"), occasion: f("occasion"),
		premises: f("premises"), near: f("near"), topic: f("topic"), action: f("action"), remark: f("remark"),
	}
}

// category is the broad kind of a concept, which decides how arcs to it are read.
type category uint8

const (
	entityWord category = iota
	eventWord
	qualityWord
	figureWord
	attributeWord
)

// traits is what the search asks of a concept again and again, worked out once.
type traits struct {
	term     discourse.Term
	role     discourse.Role
	category category
	// operator is what a light word does to the attitude of its arguments.
	operator operator
	// usual is the attribute with a request class that the concept fills by default, or None.
	usual concepts.ID
}

var lightOperators = map[string]operator{
	"formal_noun": formal, "exist": exists, "absent": negates, "unneeded": declines, "need": needs, "insist": insists,
	"want": wants, "good": likes, "acceptable": accepts, "mind": minds, "care": cares, "dislike": dislikes,
	"think": thinks, "do": does, "become": does, "can": can, "tell": tells,
}

func findTraits(pack *frames.Pack, k *kinds) []traits {
	h := pack.Concepts()
	roles := map[concepts.ID]discourse.Role{h.Find("light"): discourse.Light, h.Find("pointer"): discourse.Pointer, h.Find("marker"): discourse.Marker}
	categories := map[concepts.ID]category{k.event: eventWord, k.quality: qualityWord, k.figure: figureWord, k.attribute: attributeWord, k.entity: entityWord}
	all := make([]traits, h.Len()+1)
	for id := concepts.ID(1); int(id) < len(all); id++ {
		t := &all[id]
		t.term = discourse.NewTerm(h, id, "")
		placed := false
		for _, ancestor := range h.Ancestors(id) {
			t.role = max(t.role, roles[ancestor])
			if c, ok := categories[ancestor]; ok && !placed {
				t.category, placed = c, true
			}
		}
		for _, ancestor := range h.Ancestors(id) {
			if t.role == discourse.Light && t.operator == noOperator {
				t.operator = lightOperators[h.Name(ancestor)]
			}
		}
		for _, attribute := range pack.Frame(id).FilledAs {
			if pack.Frame(attribute).Class != "" {
				t.usual = attribute
				break
			}
		}
	}
	return all
}
