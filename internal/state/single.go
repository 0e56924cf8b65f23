package state

import (
	"fmt"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/internal/plan"
)

// clock is a time of day.
type clock struct {
	minutes int
	known   bool
}

func (c clock) String() string {
	if !c.known {
		return ""
	}
	return fmt.Sprintf("%02d:%02d", c.minutes/60%24, c.minutes%60)
}

// takeClock sets or moves the clock of the pair's event, or else the first.
func (u *update) takeClock(f fact) {
	const halfDay = 12
	at := max(slices.IndexFunc(u.Clocks, func(r plan.Clock) bool { return u.Is(f.value.Of, r.Events...) }), 0)
	switch c, said := &u.clocks[at], f.Value.Clock; {
	case said == nil:
		minutes := f.Value.Quantity.Amount
		if u.Is(f.value.ID, u.Base.Hours) {
			minutes *= 60
		}
		c.minutes = max(c.minutes+f.change(int(min(minutes, halfDay*60))), 0)
	case f.sets(c.known):
		*c = clock{said.Hour*60 + said.Minute, true}
		if said.HalfDayOpen && said.Hour < u.Clocks[at].Earliest {
			c.minutes += halfDay * 60
		}
	}
}

// takeWord fills a text slot with the value as written, or a choice with its concept's usual word.
func (u *update) takeWord(f fact) {
	take := func(slot *string, word string) {
		if f.sets(*slot != "") {
			*slot = word
		} else if f.denies() && *slot == word {
			*slot = ""
		}
	}
	for i, r := range u.Texts {
		if u.Fills(r, f.value) {
			take(&u.texts[i], f.Value.Text)
		}
	}
	for i, r := range u.Choices {
		if f.kind == plan.ChoiceKind && u.Is(f.value.ID, r.Among) {
			take(&u.choices[i], u.wordFor(f.value.ID))
		}
	}
}

// wordFor returns a concept's usual word, or its name if it has none.
func (u *update) wordFor(id concepts.ID) string {
	if words := u.Hierarchy.Words(id); len(words) > 0 {
		return words[0]
	}
	return u.Hierarchy.Name(id)
}
