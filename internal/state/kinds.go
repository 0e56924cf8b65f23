package state

import "github.com/okami-dialog/okami/concepts"

// kinds are the general concepts that the tracker refers to. One that the pack lacks is None, and matches nothing.
type kinds struct {
	care, mind, good, via, keepDown, cost, expensive, artifact, spot, entity, event, quality, attribute, food, vehicle concepts.ID
	figure, number, pieces, people, money, nights, days, clockTime                                                     concepts.ID
	yearsOld, age, price, time, count, headCount                                                                       concepts.ID
	place, area, position, outside, premises, home                                                                     concepts.ID
	origin, reside, movement, depart, accompany, takePart, say                                                         concepts.ID
	person, self, everyone, adult, child, youngster, personalName                                                      concepts.ID
	companion, offspring, spouse, couple, group, student                                                               concepts.ID
	increase, decrease, rise, fall, change, cancel, bringForward                                                       concepts.ID
	before, after, dayBefore, dayAfter, weekBefore, weekAfter                                                          concepts.ID
	early, late, long, short, undecided, mistake, eat, eatingOut                                                       concepts.ID
	secondThought, inTotal, apiece, among, remainder, other                                                            concepts.ID
	assent, dissent, where, how, which, more                                                                           concepts.ID
	occasion, addition, hours, minutes, beLate, greeting, thanks, vagueDate                                            concepts.ID
	can, want, tell, exist, become, formalNoun                                                                         concepts.ID
}

func findKinds(h *concepts.Hierarchy) kinds {
	f := h.Find
	return kinds{
		care: f("care"), mind: f("mind"), good: f("good"), via: f("change_trains"), keepDown: f("keep_down"), cost: f("cost"), expensive: f("expensive"), artifact: f("artifact"), spot: f("spot"), entity: f("entity"), quality: f("quality"), event: f("event"), attribute: f("attribute"), food: f("food"), vehicle: f("vehicle"),
		figure: f("figure"), number: f("number"), pieces: f("pieces"), people: f("people"), money: f("money"),
		nights: f("nights"), days: f("days"), clockTime: f("clock_time"), yearsOld: f("years_old"), age: f("age"),
		price: f("price"), time: f("time"), count: f("count"), headCount: f("head_count"),
		place: f("place"), area: f("area"), position: f("position"), outside: f("outside"), premises: f("premises"), home: f("home"),
		origin: f("origin"), reside: f("reside"), movement: f("movement"), depart: f("depart"),
		accompany: f("accompany"), takePart: f("take_part"), say: f("say"),
		person: f("person"), self: f("self"), everyone: f("everyone"), adult: f("adult"), child: f("child"),
		youngster: f("youngster"), personalName: f("personal_name"), companion: f("companion"), offspring: f("offspring"),
		spouse: f("spouse"), couple: f("couple"), group: f("group"), student: f("student"),
		increase: f("increase"), decrease: f("decrease"), rise: f("rise"), fall: f("fall"), change: f("change"),
		cancel: f("cancel"), bringForward: f("bring_forward"), before: f("before"), after: f("after"),
		dayBefore: f("day_before"), dayAfter: f("day_after"), weekBefore: f("week_before"), weekAfter: f("week_after"),
		early: f("early"), late: f("late"), long: f("long"), short: f("short"), undecided: f("undecided"),
		mistake: f("mistake"), eat: f("eat"), eatingOut: f("eating_out"),
		secondThought: f("second_thought"), inTotal: f("in_total"), apiece: f("apiece"), among: f("among"),
		remainder: f("remainder"), other: f("other"), assent: f("assent"), dissent: f("dissent"),
		where: f("where"), how: f("how"), which: f("which"), more: f("more"),
		occasion: f("occasion"), addition: f("addition"), hours: f("hours"), minutes: f("minutes"), beLate: f("be_late"), greeting: f("greeting"), thanks: f("thanks"),
		vagueDate: f("vague_date"),
		can:       f("can"), want: f("want"), tell: f("tell"), exist: f("exist"), become: f("become"), formalNoun: f("formal_noun"),
	}
}
