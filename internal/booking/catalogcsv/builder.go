package catalogcsv

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/okami-dialog/okami/internal/booking"
)

// builder merges rows into hotels. A fact of a hotel, room type or plan may be
// repeated on its later rows or left empty there, but not contradicted.
type builder struct{ root node }

// node is a hotel, a room type or a plan.
type node struct {
	record
	id, place    string // place is that of its first row
	given        map[*column]given
	children     []*node
	byID, byName map[string]*node
	seasons      map[booking.Season]string
}

type given struct{ cell, place string }

func newBuilder(words *wording) *builder {
	return &builder{node{record: record{words: words}}}
}

// add takes one row and returns its faults.
func (b *builder) add(cells map[*column]string, place string) (faults []error) {
	if meals, err := parseMeals(cells[planMeals]); err == nil && cells[planName] == "" {
		cells[planName] = meals.Label()
	}
	n := &b.root
	for _, keys := range []struct{ id, name *column }{{hotelID, hotelName}, {roomID, roomName}, {planName, planName}} {
		var err error
		if n, err = n.child(keys.id, keys.name, cells, place); err != nil {
			faults = append(faults, err)
		}
		faults = append(faults, n.merge(keys.id.level, cells, place)...)
	}
	if n.hotel.Parking == booking.No && n.hotel.ParkingFee != nil && cells[parking]+cells[parkingFee] != "" {
		faults = append(faults, errors.New("parking_fee: the hotel has no parking"))
	}
	return append(faults, n.addRate(cells, place)...)
}

// child finds or makes the node that a row is about. It returns one even on an error, so that the rest of the row is checked.
func (n *node) child(idColumn, nameColumn *column, cells map[*column]string, place string) (*node, error) {
	// A bad ID or name is reported when its cell is merged.
	id, _ := parseName(cells[idColumn])
	name, _ := parseName(cells[nameColumn])
	named := n.byName[name]
	if found := n.byID[id]; found != nil {
		return found, nil
	}
	if named != nil && id == "" {
		return named, nil
	}
	child := &node{record: n.record, id: cmp.Or(id, name), place: place, given: make(map[*column]given)}
	switch idColumn.level {
	case hotelLevel:
		child.hotel = &booking.Hotel{ID: child.id, Kind: "lodging"}
	case roomLevel:
		child.room = &booking.RoomType{ID: child.id}
	case planLevel:
		child.plan, child.seasons = &booking.Plan{}, make(map[booking.Season]string)
	}
	if child.id == "" {
		return child, nil
	}
	if other := n.byID[child.id]; other != nil {
		return child, fmt.Errorf("%s: empty, and the name %q is another's ID on %s", idColumn.name(), name, other.place)
	}
	if n.byID == nil {
		n.byID, n.byName = make(map[string]*node), make(map[string]*node)
	}
	n.children, n.byID[child.id] = append(n.children, child), child
	if named != nil {
		return child, fmt.Errorf("%s: %q has another %s on %s; guests choose by name, so names must differ", nameColumn.name(), name, idColumn.name(), named.place)
	}
	if name != "" {
		n.byName[name] = child
	}
	return child, nil
}

func (n *node) merge(level level, cells map[*column]string, place string) (faults []error) {
	for _, c := range columns {
		if c.level != level || c == finerPlace && n.hotel.Prefecture == "" {
			continue
		}
		if err := n.mergeCell(c, cells[c], place); err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", c.name(), err))
		}
	}
	return faults
}

func (n *node) mergeCell(c *column, cell, place string) error {
	earlier, seen := n.given[c]
	switch {
	case cell == "" && c.role == required && place == n.place:
		return errors.New("empty, but required")
	case cell == "" || seen && cell == earlier.cell:
		return nil
	}
	before := c.write(n.record)
	if err := c.read(n.record, cell); err != nil {
		return err
	}
	if !seen {
		n.given[c] = given{cell, place}
	} else if c.write(n.record) != before {
		conflict := fmt.Errorf("%q contradicts %q on %s", shorten(cell), shorten(earlier.cell), earlier.place)
		return errors.Join(conflict, c.read(n.record, earlier.cell))
	}
	return nil
}

func shorten(cell string) string {
	const shown = 40
	if runes := []rune(cell); len(runes) > shown {
		return string(runes[:shown]) + "…"
	}
	return cell
}

func (n *node) addRate(cells map[*column]string, place string) []error {
	row := node{record: n.record, place: place, given: make(map[*column]given)}
	row.rate = new(rateCells)
	if faults := row.merge(rateLevel, cells, place); faults != nil {
		return faults
	}
	if _, stated := n.given[pricePer]; !stated {
		// The default is now in use, so a later row may not change it.
		n.given[pricePer] = given{formatPerRoom(false), place}
	}
	rate, err := row.rate.rate(n.plan.PerRoom)
	if err != nil {
		return []error{err}
	}
	if earlier, taken := n.seasons[rate.Season]; taken {
		return []error{fmt.Errorf("plan %q already has a price for these dates on %s", n.plan.Name, earlier)}
	}
	n.seasons[rate.Season], n.plan.Rates = place, append(n.plan.Rates, rate)
	return nil
}

func (b *builder) hotels() (hotels []booking.Hotel) {
	for _, h := range b.root.children {
		for _, r := range h.children {
			for _, p := range r.children {
				r.room.Plans = append(r.room.Plans, *p.plan)
			}
			h.hotel.Rooms = append(h.hotel.Rooms, *r.room)
		}
		if h.hotel.ParkingFee != nil {
			h.hotel.Parking = booking.Yes
		}
		hotels = append(hotels, *h.hotel)
	}
	return hotels
}
