package agent

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"testing"
)

var numbers = flag.Int("numbers", 10, "how many random reservation numbers to say")

// A number may hold what looks like a word or a figure: TV, 5F, 4KM.
func TestEveryReservationNumberIsHeard(t *testing.T) {
	list := []string{"RTHWMV2TV6C", "RPEPC5F7NW0", "RREF4KM8QZ5", "RR9CP3BAR59", "R7YPE5X09JR"}
	random := rand.New(rand.NewPCG(1, 2))
	issued, neverIssued := regexp.MustCompile(`\d`), regexp.MustCompile(`\d{3}`)
	for total := len(list) + *numbers; len(list) < total; {
		number := []byte{'R'}
		for range 10 {
			number = append(number, "0123456789ABCDEFGHJKMNPQRSTVWXYZ"[random.IntN(32)])
		}
		if issued.Match(number) && !neverIssued.Match(number) {
			list = append(list, string(number))
		}
	}
	asked := shared.Start(Options{Today: today})
	talk(t, asked, "予約を確認したいです")
	for i, number := range list {
		c := asked.Clone()
		text := []string{number, "予約番号は" + number + "です", number + "の予約です"}[i%3]
		if r := talk(t, c, text); c.memory.Number != number || r.Asks != AsksName {
			t.Errorf("%s: heard %q and asks %q", text, c.memory.Number, r.Asks)
		}
	}
}
