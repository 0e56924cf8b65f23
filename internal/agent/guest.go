package agent

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/semrep"
)

// A Japanese number has ten or eleven digits, and no international one has over fifteen.
const fewestPhoneDigits, mostPhoneDigits = 10, 15

// takeGuest notes the name, phone number and time of arrival. They outlast a task.
func (s *step) takeGuest(before, after dialog.State) {
	guest, h := s.Guest, s.heard
	for slot, field := range map[string]*string{"name": &s.Guest.Name, "phone": &s.Guest.Phone, "arrival_time": &s.Guest.ArrivalTime} {
		was, _ := before.Text(slot)
		if now, ok := after.Text(slot); ok && (now != was || h.gives(slot)) {
			*field, s.understood = now, true
		}
	}
	if h.any(func(p semrep.Pair) bool {
		return p.Value.Text == s.Guest.Name && strings.HasPrefix(p.Value.Concept, hotelPrefix)
	}) && awaited[s.pending] == AsksChoice {
		s.Guest.Name = guest.Name
	}
	// The state is wary of a name said in passing, but beside a reservation number it can only be the holder's.
	if s.Held == nil && h.number() != "" && s.Guest.Name == guest.Name {
		if i := slices.IndexFunc(h.pairs, func(p semrep.Pair) bool { return h.givesIn(p, "name") && !isNumber(p.Value.Text) }); i >= 0 {
			s.Guest.Name = h.pairs[i].Value.Text
		}
	}
	// Nothing else in a booking has as many digits, whatever was asked: 田中です、090-….
	for _, p := range h.pairs {
		if q := p.Value.Quantity; q != nil && q.Unit == "digits" && !p.Negated && s.Guest.Phone == "" && s.Errand == "" && plausiblePhone(p.Value.Text) {
			s.Guest.Phone, s.understood = p.Value.Text, true
		}
	}
	if s.Guest.Phone != guest.Phone && !s.DoubtedPhone && !plausiblePhone(s.Guest.Phone) {
		s.Guest.Phone, s.DoubtedPhone, s.AskedPhone, s.ReadBack = guest.Phone, true, false, nil
		s.say("odd_phone")
	}
	s.newGuest = s.takeAges() || s.Guest != guest
}

const oldestChild = 12

// takeAges notes the children's ages, and reports whether they changed.
func (s *step) takeAges() bool {
	was := s.Ages
	for _, p := range s.heard.pairs {
		q := p.Value.Quantity
		if q == nil || q.Unit != "age" || q.Amount > oldestChild || q.Bound != "" || p.Mood != "" || p.Value.Asked {
			continue
		}
		if s.Ages = slices.DeleteFunc(slices.Clone(s.Ages), func(age int) bool { return age == int(q.Amount) }); !p.Negated {
			s.Ages = append(s.Ages, int(q.Amount))
			slices.Sort(s.Ages)
		}
	}
	return !slices.Equal(was, s.Ages)
}

func (s *step) agesText() string {
	ages := make([]string, len(s.Ages))
	for i, age := range s.Ages {
		ages[i] = s.line("age", "n", strconv.Itoa(age))
	}
	return s.line("ages", "ages", strings.Join(ages, s.line("dot")))
}

func plausiblePhone(phone string) bool {
	digits := 0
	for _, r := range phone {
		digits += rank(unicode.IsDigit(r))
	}
	return fewestPhoneDigits <= digits && digits <= mostPhoneDigits
}
