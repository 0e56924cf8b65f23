package booking

import (
	"encoding/json"
	"errors"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/internal/clock"
)

// Records are stored things that hold guests' names, contacts or words.
type Records struct {
	Reservations []Reservation
	Handovers    []Handover
	Dialogs      []string // IDs
}

// Empty reports whether there are none.
func (r Records) Empty() bool { return len(r.Reservations)+len(r.Handovers)+len(r.Dialogs) == 0 }

// Upcoming returns the number of a confirmed reservation whose stay is not over, or "".
func (r Records) Upcoming(today Date) string {
	for _, reservation := range r.Reservations {
		if reservation.Status == Confirmed && reservation.CheckOut() > today {
			return reservation.Number
		}
	}
	return ""
}

// RetentionStart returns the first day that a period of retention still covers.
// It goes by the real day whatever --today says, since erasure cannot be undone.
func RetentionStart(days int) Date { return DateOf(clock.Today()) - Date(days) }

// Person is what the operator knows of a guest. An empty field is unknown.
type Person struct{ Name, Phone string }

// minPhoneDigits keeps a slip of the hand from matching everybody's dialogs.
const minPhoneDigits = 9

// ErrShortPhone is the error of a Person whose phone number is only a part of one.
var ErrShortPhone = errors.New("give the whole phone number")

// Check returns ErrShortPhone or nil.
func (p Person) Check() error {
	if p.Phone != "" && len(phoneDigits(p.Phone)) < minPhoneDigits {
		return ErrShortPhone
	}
	return nil
}

// Is reports whether a reservation's guest agrees with all that is known of the person, if anything is.
func (p Person) Is(g Guest) bool {
	return p != Person{} && (p.Name == "" || SameName(p.Name, g.Name)) && (p.Phone == "" || phoneDigits(p.Phone) == phoneDigits(g.Phone))
}

// Named reports whether a name that the agent recorded is the person's, and is all that is known of them.
func (p Person) Named(name string) bool { return foldName(name) != "" && p.Is(Guest{Name: name}) }

// GuestName returns the name that the agent has recorded, or "". Every version keeps it in the same place.
func (s Snapshot) GuestName() string {
	var memory struct{ Guest Guest }
	if json.Unmarshal(s.Data, &memory) != nil {
		return ""
	}
	return memory.Guest.Name
}

// Wrote reports whether a guest's text gives the person's phone number. A name is never sought in text, where 山口 may be a place.
func (p Person) Wrote(text string) bool {
	if p.Phone == "" {
		return false
	}
	// Without its leading zero, the number is found after +81 too.
	return strings.Contains(joinDigits(text), strings.TrimPrefix(phoneDigits(p.Phone), "0"))
}

// phoneDigits returns a number as it is dialled within Japan.
func phoneDigits(phone string) string {
	phone = strings.Replace(strings.Replace(joinDigits(phone), "+810", "0", 1), "+81", "0", 1)
	return strings.Join(strings.FieldsFunc(phone, func(r rune) bool { return !unicode.IsDigit(r) }), "")
}

// joinDigits drops what people put between the groups of a phone number.
func joinDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Space, unicode.Pd) || strings.ContainsRune("ー−().・の", r) {
			return -1
		}
		return r
	}, norm.NFKC.String(text))
}
