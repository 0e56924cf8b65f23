package state

import "github.com/okami-dialog/okami/concepts"

// kinds are the general concepts that the tracker refers to. One that the pack lacks is None, and matches nothing.
type kinds struct {
	entity, event, quality, attribute, artifact, food, vehicle                    concepts.ID
	near, digits, dislike, figure, number, pieces, people, money, yearsOld        concepts.ID
	nights, days, hours, minutes, clockTime                                       concepts.ID
	price, time, duration, count, headCount, origin                               concepts.ID
	place, area, spot, position, outside, premises, home                          concepts.ID
	reside, movement, depart, via, accompany, takePart, say, eat, eatingOut       concepts.ID
	person, self, everyone, adult, child, youngster, personalName                 concepts.ID
	companion, offspring, spouse, couple, group, student                          concepts.ID
	parent, consult, meet, gather, walk, deposit, aversion                        concepts.ID
	parentalHome, become, pointInTime, absent, pronoun, beginning, middle, ending concepts.ID
	increase, addition, decrease, rise, fall, keepDown, cost                      concepts.ID
	change, cancel, bringForward, beLate, mistake                                 concepts.ID
	before, after, dayBefore, dayAfter, weekBefore, weekAfter                     concepts.ID
	early, late, long, short, same, expensive, undecided                          concepts.ID
	secondThought, inTotal, apiece, among, remainder, occasion                    concepts.ID
	assent, dissent, greeting, thanks, other, where, how, which                   concepts.ID
	can, tell, exist, care, mind, good, formalNoun                                concepts.ID
}

func findKinds(h *concepts.Hierarchy) kinds {
	f := h.Find
	return kinds{
		entity: f("entity"), event: f("event"), quality: f("quality"), attribute: f("attribute"), artifact: f("artifact"),
		food: f("food"), vehicle: f("vehicle"),
		figure: f("figure"), number: f("number"), pieces: f("pieces"), people: f("people"), money: f("money"),
		yearsOld: f("years_old"),
		nights:   f("nights"), days: f("days"), hours: f("hours"), minutes: f("minutes"), clockTime: f("clock_time"),
		price: f("price"), time: f("time"), duration: f("duration"), count: f("count"), headCount: f("head_count"),
		origin: f("origin"),
		place:  f("place"), area: f("area"), spot: f("spot"), position: f("position"), outside: f("outside"),
		premises: f("premises"), home: f("home"),
		reside: f("reside"), movement: f("movement"), depart: f("depart"), via: f("change_trains"), accompany: f("accompany"),
		takePart: f("take_part"), say: f("say"), eat: f("eat"), eatingOut: f("eating_out"),
		person: f("person"), self: f("self"), everyone: f("everyone"), adult: f("adult"), child: f("child"),
		youngster: f("youngster"), personalName: f("personal_name"),
		companion: f("companion"), offspring: f("offspring"), spouse: f("spouse"), couple: f("couple"), group: f("group"),
		student: f("student"),
		parent:  f("parent"), consult: f("consult"), meet: f("meet"), gather: f("gather"), walk: f("walk"), deposit: f("deposit"),
		aversion: f("aversion"),
		near:     f("near"), digits: f("digits"), dislike: f("dislike"), parentalHome: f("parental_home"),
		become: f("become"), pointInTime: f("point_in_time"), absent: f("absent"), pronoun: f("pronoun"), beginning: f("beginning"), middle: f("middle"), ending: f("ending"),
		increase: f("increase"), addition: f("addition"), decrease: f("decrease"), rise: f("rise"), fall: f("fall"),
		keepDown: f("keep_down"), cost: f("cost"),
		change: f("change"), cancel: f("cancel"), bringForward: f("bring_forward"), beLate: f("be_late"), mistake: f("mistake"),
		before: f("before"), after: f("after"), dayBefore: f("day_before"), dayAfter: f("day_after"), weekBefore: f("week_before"),
		weekAfter: f("week_after"),
		early:     f("early"), late: f("late"), long: f("long"), short: f("short"), same: f("same"),
		expensive: f("expensive"), undecided: f("undecided"),
		secondThought: f("second_thought"), inTotal: f("in_total"), apiece: f("apiece"), among: f("among"), remainder: f("remainder"),
		occasion: f("occasion"),
		assent:   f("assent"), dissent: f("dissent"), greeting: f("greeting"), thanks: f("thanks"), other: f("other"),
		where: f("where"), how: f("how"), which: f("which"),
		can: f("can"), tell: f("tell"), exist: f("exist"), care: f("care"), mind: f("mind"),
		good: f("good"), formalNoun: f("formal_noun"),
	}
}
