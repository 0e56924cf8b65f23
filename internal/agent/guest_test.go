package agent

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/width"

	"github.com/okami-dialog/okami/internal/input/logs"
)

var (
	guestSplit  = flag.String("split", "dev", "the corpora's split for the simulated guest")
	guestRounds = flag.Int("rounds", 1, "how many simulated guests to make of each dialog")
	guestMisses = flag.Bool("misses", false, "print the simulated guest's failed conversations")
)

const (
	mostGuestTurns = 14
	guestFloor     = 0.97
)

// goal is the reservation that a simulated guest wants.
type goal struct {
	prefecture               string
	checkIn                  time.Time
	nights, adults, children int
	name                     string
}

func (g goal) is(b *Booking) bool {
	return b.Prefecture == g.prefecture && b.CheckIn == g.checkIn.Format(time.DateOnly) &&
		b.Nights == g.nights && b.Adults == g.adults && b.Children == g.children && b.Name == g.name
}

// guest answers whatever a reply's Asks names, in words drawn at random. It reads a read-back as text.
type guest struct {
	goal
	random *rand.Rand
}

func (g guest) oneOf(choices ...string) string { return choices[g.random.IntN(len(choices))] }

// figure writes a number in ASCII, full-width or kanji numerals.
func (g guest) figure(n int) string {
	text := strconv.Itoa(n)
	if n >= 1 && n <= 10 {
		return g.oneOf(text, text, width.Widen.String(text), string([]rune("一二三四五六七八九十")[n-1]))
	}
	return g.oneOf(text, text, width.Widen.String(text))
}

func (g guest) area() string {
	if g.prefecture == "北海道" {
		return g.prefecture
	}
	name := []rune(g.prefecture)
	return g.oneOf(g.prefecture, string(name[:len(name)-1]))
}

func (g guest) date() string {
	d := g.checkIn
	return g.oneOf(d.Format("1月2日"), d.Format("1月2日"), width.Widen.String(d.Format("1月2日")), d.Format("1/2"), d.Format("2006年1月2日"), d.Format("1月の2日"))
}

func (g guest) party() string {
	adults, children, counter := g.figure(g.adults), g.figure(g.children), g.oneOf("人", "名")
	if g.children == 0 {
		return g.oneOf("", "", "大人", "大人が", "全部で") + adults + counter
	}
	child := g.oneOf("子供", "子ども", "こども", "小学生")
	return g.oneOf(
		"大人"+adults+counter+g.oneOf("と", "、", "")+child+children+counter,
		"大人が"+adults+counter+"、"+child+"が"+children+counter,
		child+children+counter+"と大人"+adults+counter,
	)
}

func (g guest) stated(value string) string {
	return value + g.oneOf("", "です", "です。", "でお願いします", "でお願いします。", "で", "になります", "の予定です")
}

func (g guest) reply(r Reply) string {
	switch r.Asks {
	case AsksArea:
		return g.oneOf(g.stated(g.area()), g.area()+"がいいです", g.area()+"に泊まりたいです", "場所は"+g.area()+"です", g.area()+"で探しています", g.area()+"あたりを考えています")
	case AsksDate:
		return g.oneOf(g.stated(g.date()), g.stated(g.date()+"から"), "チェックインは"+g.date()+"です", g.date()+"に泊まります", g.date()+"にチェックインしたいです")
	case AsksNights:
		n := g.figure(g.nights)
		return g.oneOf(g.stated(n+"泊"), g.stated(n+"泊"), n+"泊したいです", g.stated(fmt.Sprintf("%d泊%d日", g.nights, g.nights+1)), n+"晩です", strconv.Itoa(g.nights))
	case AsksParty:
		return g.oneOf(g.stated(g.party()), g.stated(g.party()), g.party()+"で泊まります", "人数は"+g.party()+"です")
	case AsksChoice:
		return g.choice(r.Offers)
	case AsksName:
		return g.oneOf(g.name, g.name+"です", g.name+"です。", g.name+"と申します", g.name+"といいます", "名前は"+g.name+"です", g.name+"でお願いします", "はい、"+g.name+"です")
	case AsksPhone:
		number := g.oneOf("090-0000-1234", "09000001234", "03-0000-5678", "０８０－００００－１２３４")
		return g.oneOf(number, number+"です", "電話番号は"+number+"です", "携帯は"+number+"です")
	case AsksConfirm:
		if wrong := g.corrections(r.Text); wrong != "" {
			return g.oneOf("いいえ、", "違います。", "すみません、", "いえ、", "") + wrong + g.oneOf("です", "です。", "でお願いします", "にしてください")
		}
		return g.oneOf("はい", "はい。", "はい、お願いします", "お願いします", "それでお願いします", "大丈夫です", "はい、間違いありません", "ええ、それで結構です", "予約してください", "OKです", "はい、それで予約をお願いします。", "問題ありません")
	}
	return fmt.Sprintf("%sで、%sから%d泊、%sです", g.prefecture, g.date(), g.nights, g.party())
}

func (g guest) choice(offers []Offer) string {
	offer := offers[g.random.IntN(len(offers))]
	for _, other := range offers {
		if offer.Prefecture != g.prefecture && other.Prefecture == g.prefecture {
			offer = other
		}
	}
	if offer.Prefecture != g.prefecture && g.random.IntN(2) == 0 {
		return g.area() + "の宿がいいです"
	}
	n := g.figure(offer.Number)
	which := g.oneOf(n+"番", n+"番目", n+"つ目", n+"番の宿", n+"番目のホテル", offer.Name, offer.Name, strconv.Itoa(offer.Number))
	return g.oneOf("", "", "では", "じゃあ、") + which + g.oneOf("", "で", "でお願いします", "にします", "がいいです", "を予約したいです")
}

// corrections words all that a read-back has wrong. Any other yes-or-no question proposes a date.
func (g guest) corrections(text string) string {
	var wrong []string
	check := func(right bool, correction string) {
		if !right {
			wrong = append(wrong, correction)
		}
	}
	day := g.checkIn.Format("1月2日(")
	check(strings.Contains(text, day) && !strings.Contains(text, "1"+day), g.oneOf("", "日付は", "チェックインは")+g.date()+g.oneOf("", "から"))
	if text = strings.NewReplacer("様、", "様\n：").Replace(text); strings.Contains(text, "よろしいですか") {
		party := fmt.Sprintf("大人%d名様\n", g.adults)
		if g.children > 0 {
			party = fmt.Sprintf("大人%d名様・お子様%d名様\n", g.adults, g.children)
		}
		check(strings.Contains(text, "（"+g.prefecture), g.oneOf("", "場所は")+g.area())
		check(strings.Contains(text, fmt.Sprintf("から%d泊", g.nights)), g.figure(g.nights)+"泊")
		if g.children == 0 && strings.Contains(text, "お子様") {
			check(false, fmt.Sprintf("大人%d名だけで、子供はなし", g.adults))
		} else {
			check(strings.Contains(text, party), g.party())
		}
		check(strings.Contains(text, "："+g.name+"様"), "名前は"+g.name)
	}
	return strings.Join(wrong, "、")
}

var guestNames = strings.Split("山田,佐藤,鈴木一郎,高橋 美咲,田中花子,渡辺,伊藤健太,中村,小林,加藤由美,山口,石川,森,林,長谷川,宮崎 葵,タナカ,スズキ ハナコ,さとう,東海林,松本,井上翔,清水,金子", ",")

func labelled[T any](slot logs.Slot[T]) (value T) {
	if slot.Value != nil {
		value = *slot.Value
	}
	return value
}

// goalOf returns a dialog's first labelled state that holds a whole reservation.
func goalOf(d logs.Dialog) (g goal, ok bool) {
	for _, turn := range d.Turns {
		if turn.Gold == nil || turn.Gold.State == nil {
			continue
		}
		s := turn.Gold.State
		g = goal{prefecture: labelled(s.Prefecture), nights: labelled(s.Nights), children: labelled(s.Children)}
		g.adults = cmp.Or(labelled(s.Adults), labelled(s.Guests)-g.children)
		if g.checkIn = time.Date(d.Date.Year(), time.Month(labelled(s.Month)), labelled(s.Day), 0, 0, 0, 0, time.UTC); g.checkIn.Before(d.Date) {
			g.checkIn = g.checkIn.AddDate(1, 0, 0)
		}
		if g.prefecture != "" && labelled(s.Month) > 0 && labelled(s.Day) > 0 && g.nights > 0 && g.adults > 0 {
			return g, true
		}
	}
	return g, false
}

// visit plays one conversation, and returns how many turns it took to get the goal, or zero.
func (g guest) visit(t *testing.T, c *Conversation, opening string) int {
	text := opening
	for turn := 1; turn <= mostGuestTurns; turn++ {
		r := talk(t, c, text)
		if r.Booking != nil {
			if _, err := c.agent.config.Store.Cancel(t.Context(), r.Booking.ID, r.Booking.Name, 0); err != nil {
				t.Fatal(err)
			}
			return turn * rank(g.is(r.Booking))
		}
		text = g.reply(r)
	}
	return 0
}

func TestSimulatedGuestCorpus(t *testing.T) {
	dir := os.Getenv("OKAMI_CORPORA")
	if dir == "" {
		t.Skip("OKAMI_CORPORA is not set")
	}
	a := shared
	for _, corpus := range []string{"asdc", "jmultiwoz"} {
		var guests, booked, turns int
		for d, err := range logs.ReadFile(filepath.Join(dir, "dialogs", corpus+"-"+*guestSplit+".jsonl"), logs.Options{KeepGold: true}) {
			if err != nil {
				t.Fatal(err)
			}
			wanted, ok := goalOf(d)
			for round := 0; ok && round < *guestRounds; round++ {
				guests++
				g := guest{wanted, rand.New(rand.NewPCG(uint64(guests), 1))}
				g.name = g.oneOf(guestNames...)
				c := a.Start(Options{Today: d.Date})
				took := g.visit(t, c, firstGuestTurn(d))
				booked, turns = booked+rank(took > 0), turns+took
				if took == 0 && *guestMisses {
					t.Logf("%s wanted %v\n%s", d.ID, g.goal, transcript(c))
				}
			}
		}
		share := float64(booked) / float64(guests)
		t.Logf("%s-%s: %d of %d booked as labelled (%.1f%%), in %.1f turns on average", corpus, *guestSplit, booked, guests, 100*share, float64(turns)/float64(booked))
		if !(share >= guestFloor) {
			t.Errorf("%s: under the floor of %.0f%%", corpus, 100*guestFloor)
		}
	}
}

func firstGuestTurn(d logs.Dialog) string {
	for _, turn := range d.Turns {
		if turn.Speaker == logs.User {
			return turn.Text
		}
	}
	return ""
}

func transcript(c *Conversation) string {
	var b strings.Builder
	for _, turn := range c.Log().Turns {
		if turn.Speaker == logs.User {
			b.WriteString("> ")
		}
		b.WriteString(turn.Text + "\n")
	}
	return b.String()
}
