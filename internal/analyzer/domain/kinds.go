package domain

import (
	"github.com/okami-dialog/okami/concepts"
)

// Kinds are the concepts of the base pack that the grammar itself refers to.
type Kinds struct {
	Thing, Entity, Event, Quality, Attribute, Role, RelatedTo           concepts.ID
	Place, Area, Position, Person, PersonalName, Self                   concepts.ID
	Figure, Number, CalendarDate, VagueDate, ClockTime                  concepts.ID
	PointInTime, Name, Say, Origin, Aversion                            concepts.ID
	Interrogative, Where, Which, Both                                   concepts.ID
	Former, Latter, Other, Pronoun, Assent, Dissent                     concepts.ID
	IfPossible, WithoutFail, InThePast, Occasion                        concepts.ID
	Topic, Action, Remark, Premises, Near, Pronunciation, SecondThought concepts.ID
}

func findKinds(h *concepts.Hierarchy) Kinds {
	f := h.Find
	return Kinds{
		Thing: f("thing"), Entity: f("entity"), Event: f("event"), Quality: f("quality"), Attribute: f("attribute"),
		Role: f("role"), RelatedTo: f("related_to"), Place: f("place"), Area: f("area"), Position: f("position"),
		Person: f("person"), PersonalName: f("personal_name"), Self: f("self"), Figure: f("figure"), Number: f("number"),
		CalendarDate: f("calendar_date"), VagueDate: f("vague_date"), ClockTime: f("clock_time"),
		PointInTime: f("point_in_time"), Name: f("name"), Say: f("say"), Origin: f("origin"),
		Aversion: f("aversion"), Interrogative: f("interrogative"), Where: f("where"),
		Which: f("which"), Both: f("both"), Former: f("former"), Latter: f("latter"), Other: f("other"),
		Pronoun: f("pronoun"), Assent: f("assent"), Dissent: f("dissent"), IfPossible: f("if_possible"),
		WithoutFail: f("without_fail"), InThePast: f("in_the_past"), Occasion: f("occasion"),
		Premises: f("premises"), Near: f("near"), Topic: f("topic"), Action: f("action"), Remark: f("remark"),
		Pronunciation: f("pronunciation"), SecondThought: f("second_thought"),
	}
}
