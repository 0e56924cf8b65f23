package state

import "github.com/okami-dialog/okami/concepts"

// kinds are the concepts of the base pack that the tracker refers to.
type kinds struct {
	entity, event, attribute, figure, number, pieces, people, money                   concepts.ID
	nights, days, yearsOld, personalName, price, time, count, headCount               concepts.ID
	place, area, spot, position, premises, origin, reside, movement                   concepts.ID
	person, self, everyone, adult, child, companion, offspring, group                 concepts.ID
	accompany, increase, decrease, change, cancel, postpone, bringNearer              concepts.ID
	secondThought, inTotal, apiece, among, remainder, other, dissent                  concepts.ID
	where, how, can, want, tell, exist, formalNoun, before, after                     concepts.ID
	outside, clockTime, early, late, cost, keepDown, depart, vehicle, say, home, food concepts.ID
}

func findKinds(h *concepts.Hierarchy) kinds {
	f := h.Find
	return kinds{
		entity: f("entity"), event: f("event"), attribute: f("attribute"), figure: f("figure"), number: f("number"),
		pieces: f("pieces"), people: f("people"), money: f("money"), nights: f("nights"), days: f("days"),
		yearsOld: f("years_old"), personalName: f("personal_name"), price: f("price"), time: f("time"),
		count: f("count"), headCount: f("head_count"), place: f("place"), area: f("area"), spot: f("spot"),
		position: f("position"), premises: f("premises"), origin: f("origin"), reside: f("reside"),
		movement: f("movement"), person: f("person"), self: f("self"), everyone: f("everyone"), adult: f("adult"),
		child: f("child"), companion: f("companion"), offspring: f("offspring"), group: f("group"),
		accompany: f("accompany"), increase: f("increase"), decrease: f("decrease"), change: f("change"),
		cancel: f("cancel"), postpone: f("postpone"), bringNearer: f("bring_forward"),
		secondThought: f("second_thought"), inTotal: f("in_total"), apiece: f("apiece"), among: f("among"),
		remainder: f("remainder"), other: f("other"), dissent: f("dissent"), where: f("where"), how: f("how"),
		can: f("can"), want: f("want"), tell: f("tell"), exist: f("exist"), formalNoun: f("formal_noun"),
		before: f("before"), after: f("after"), early: f("early"), late: f("late"), cost: f("cost"),
		keepDown: f("keep_down"), depart: f("depart"), vehicle: f("vehicle"), say: f("say"), home: f("home"),
		clockTime: f("clock_time"), outside: f("outside"), food: f("food"),
	}
}
