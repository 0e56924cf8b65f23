package roles

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// kinds are the concepts of the base pack that this stage's rules refer to, besides those of plan.Base.
type kinds struct {
	quality, attribute, figure, count, name, calendarDate, clockTime     concepts.ID
	person, companion, everyone, place, near                             concepts.ID
	change, cancel, mistake, firstDay, lastDay                           concepts.ID
	secondThought, occasion, apiece, dissent, pronoun, how, where        concepts.ID
	tell, exist, want, good, need, unneeded, absent, dislike, formalNoun concepts.ID
}

func findKinds(h *concepts.Hierarchy) kinds {
	f := h.Find
	return kinds{
		quality: f("quality"), attribute: f("attribute"), figure: f("figure"),
		count: f("count"), name: f("name"), calendarDate: f("calendar_date"), clockTime: f("clock_time"),
		person: f("person"), companion: f("companion"), everyone: f("everyone"), place: f("place"), near: f("near"),
		change: f("change"), cancel: f("cancel"), mistake: f("mistake"), firstDay: f("first_day"), lastDay: f("last_day"),
		secondThought: f("second_thought"), occasion: f("occasion"), apiece: f("apiece"), dissent: f("dissent"),
		pronoun: f("pronoun"), how: f("how"), where: f("where"),
		tell: f("tell"), exist: f("exist"), want: f("want"), good: f("good"), need: f("need"), unneeded: f("unneeded"), absent: f("absent"),
		dislike: f("dislike"), formalNoun: f("formal_noun"),
	}
}

// look is a concept as the model sees it, at three widths. The two wider are the same in every pack,
// so what is learned of hotels serves a clinic.
type look struct {
	name, sort, field linear.Feature
	// foreign marks a thing or event other than what the dialog is to arrange: the parking in 駐車場は1泊だけ.
	foreign bool
}

// A concept's sort is its nearest ancestor among sorts or fields, and its field the nearest among fields.
var (
	fields = []string{
		"entity", "event", "quality", "attribute", "figure", "light", "marker", "pointer", "person", "area",
		"movement", "change", "increase", "decrease", "mistake", "accompany", "say",
	}
	foreignFields = fields[:2]
	sorts         = []string{
		"people", "money", "nights", "days", "hours", "minutes", "years_old", "calendar_date", "vague_date", "clock_time", "number", "before", "after",
		"self", "child", "offspring", "adult", "companion", "couple", "group", "student", "everyone", "personal_name",
		"spot", "home", "position", "outside", "premises", "artifact", "vehicle", "food", "offering", "beginning", "ending",
		"depart", "go_back", "reside", "transfer", "eat", "cancel", "cost", "keep_down", "rise", "fall", "bring_forward", "be_late",
		"consult", "meet", "take_part", "aversion", "early", "late", "long", "short", "same", "undecided", "price_value",
		"price", "time", "duration", "head_count", "count", "location", "name", "age", "origin",
		"formal_noun", "exist", "absent", "unneeded", "need", "want", "good", "acceptable", "mind", "care", "dislike", "think", "do", "become", "can", "tell",
		"pronoun", "other", "interrogative", "assent", "dissent", "thanks", "greeting", "second_thought", "in_the_past", "in_total", "among", "remainder", "occasion",
	}
)

func (s *Stage) findLooks() []look {
	h := s.Hierarchy
	isField, isSort := map[concepts.ID]bool{}, map[concepts.ID]bool{}
	for i, name := range slices.Concat(fields, sorts) {
		isField[h.Find(name)], isSort[h.Find(name)] = i < len(fields), true
	}
	looks := make([]look, h.Len()+1)
	for id := range concepts.ID(len(looks)) {
		nearest := func(among map[concepts.ID]bool) string {
			if at := slices.IndexFunc(h.Ancestors(id), func(kind concepts.ID) bool { return among[kind] }); at >= 0 {
				return h.Name(h.Ancestors(id)[at])
			}
			return "thing"
		}
		name, sort, field := h.Name(id), nearest(isSort), nearest(isField)
		if h.Proper(id) { // One town is as good as another.
			name = h.Name(h.Ancestors(id)[min(1, len(h.Ancestors(id))-1)]) + " by name"
		}
		if part := s.partInPlan(id); part != "" {
			sort, field = part+" "+sort, part
		}
		looks[id] = look{linear.Hash(name), linear.Hash(sort), linear.Hash(field), slices.Contains(foreignFields, field)}
	}
	return looks
}

// partInPlan names what the plan makes of a concept, or returns "".
func (s *Stage) partInPlan(id concepts.ID) string {
	switch {
	case s.Period != nil && s.Is(id, s.Period.Ends...):
		return "ends"
	case s.bounds(id):
		return "begins"
	case s.Is(id, s.About...):
		return "about"
	}
	for _, m := range s.Money {
		if s.Is(id, m.Attribute) {
			return "limit"
		}
	}
	return ""
}

// bounds reports whether an event is one whose day or time the plan keeps.
func (s *Stage) bounds(id concepts.ID) bool {
	return s.timed(id) || s.Period != nil && (s.Is(id, s.Period.Begins...) || s.Is(id, s.Period.Ends...))
}

// timed reports whether a clock of the plan gives the time of an event.
func (s *Stage) timed(id concepts.ID) bool {
	for _, c := range s.Clocks {
		if s.Is(id, c.Events...) {
			return true
		}
	}
	return false
}
