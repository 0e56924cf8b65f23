// Package booking holds the catalog, prices and reservations, and the Store
// interface behind which they and the server's dialogs are kept. It has no SQL:
// package sqlite implements Store, package demo fills a new one, and package
// catalogcsv reads and writes an operator's catalog.
package booking

import (
	"slices"

	"github.com/okami-dialog/okami/concepts"
)

// Catalog is a snapshot of all that is on sale. It is shared, so nothing in it may be changed.
type Catalog struct {
	// Revision grows with each import. It is 0 for a store that never had a catalog.
	Revision int64
	Hotels   []Hotel
	byID     map[string]*Hotel
}

// NewCatalog indexes hotels, and keeps the slice.
func NewCatalog(revision int64, hotels []Hotel) *Catalog {
	c := &Catalog{Revision: revision, Hotels: hotels, byID: make(map[string]*Hotel, len(hotels))}
	for i := range hotels {
		c.byID[hotels[i].ID] = &hotels[i]
	}
	return c
}

// Hotel returns the hotel with that ID, or nil.
func (c *Catalog) Hotel(id string) *Hotel { return c.byID[id] }

// Fact is a yes or no that the catalog may leave unsaid.
type Fact string

// The values of a Fact.
const (
	Unknown Fact = ""
	Yes     Fact = "yes"
	No      Fact = "no"
)

// Hotel is a lodging of any kind. An empty text or a nil number is something the catalog does not say.
type Hotel struct {
	// ID ties reservations to the hotel from one import to the next.
	ID   string
	Name string
	// Kind, Prefecture, Place and Features are names of concepts: ryokan, kyoto, open_air_bath.
	Kind       string
	Prefecture string
	Place      string
	Features   []string

	Address        string
	Access         string
	StationMinutes *int // on foot
	// CheckIn, LastCheckIn and CheckOut are HH:MM. Hours past 23 belong to the night before.
	CheckIn     string
	LastCheckIn string
	CheckOut    string
	Parking     Fact
	ParkingFee  *int // yen a night
	Luggage     Fact // kept before check-in and after check-out
	// Fees words what is paid at the hotel on top of a quote, such as bath tax.
	Fees         string
	Cancellation string
	Fictional    bool
	Rooms        []RoomType
}

// RoomType is a set of rooms that are sold alike.
type RoomType struct {
	ID       string // unique within the hotel
	Name     string
	Capacity int // guests in one room, children included
	Stock    int
	Features []string
	Plans    []Plan
}

// Meals says which meals a plan includes.
type Meals struct {
	Breakfast bool `json:"breakfast"`
	Dinner    bool `json:"dinner"`
}

// Label returns the usual name of a plan with these meals.
func (m Meals) Label() string {
	switch {
	case m.Breakfast && m.Dinner:
		return "2食付き"
	case m.Breakfast:
		return "朝食付き"
	case m.Dinner:
		return "夕食付き"
	}
	return "素泊まり"
}

// Plan is one way to buy a room type.
type Plan struct {
	Name string // unique within the room type
	Meals
	// PerRoom makes Price.Adult the price of a room, whoever sleeps in it.
	PerRoom bool
	Rates   []Rate
}

// Rate prices the nights of a season. Where seasons overlap, the most specific one holds.
type Rate struct {
	Season
	// Closed takes the nights off sale.
	Closed bool
	// Weekend is for Friday and Saturday nights.
	Weekday, Weekend Price
}

// Price is in yen for one guest and one night, tax included.
type Price struct{ Adult, Child int }

// Room returns the room type with that ID, or nil.
func (h *Hotel) Room(id string) *RoomType {
	if i := slices.IndexFunc(h.Rooms, func(r RoomType) bool { return r.ID == id }); i >= 0 {
		return &h.Rooms[i]
	}
	return nil
}

// Plan returns the plan of that name, or nil.
func (r *RoomType) Plan(name string) *Plan {
	if i := slices.IndexFunc(r.Plans, func(p Plan) bool { return p.Name == name }); i >= 0 {
		return &r.Plans[i]
	}
	return nil
}

// In reports whether the hotel lies in an area of any size: 京都府 is in 関西.
func (h *Hotel) In(hierarchy *concepts.Hierarchy, area concepts.ID) bool {
	// A place may straddle a border, as 蔵王 does, but a hotel stands on one side of it.
	if hierarchy.IsA(area, hierarchy.Find("prefecture")) {
		return hierarchy.Find(h.Prefecture) == area
	}
	for _, name := range []string{h.Place, h.Prefecture} {
		if at := hierarchy.Find(name); hierarchy.IsA(at, area) || hierarchy.PartOf(at, area) {
			return true
		}
	}
	return false
}

// Has reports whether the hotel's kind or one of its features is the wish or a kind of it.
// Parking and luggage keeping count when the catalog states them in their own fields.
func (h *Hotel) Has(hierarchy *concepts.Hierarchy, wish concepts.ID) bool {
	stated := []string{h.Kind}
	if h.Parking == Yes {
		stated = append(stated, "parking")
		if h.ParkingFee != nil && *h.ParkingFee == 0 {
			stated = append(stated, "free_parking")
		}
	}
	if h.Luggage == Yes {
		stated = append(stated, "luggage_storage")
	}
	return anyIsA(hierarchy, stated, wish) || anyIsA(hierarchy, h.Features, wish)
}

// Has reports whether one of the room type's own features is the wish or a kind of it.
func (r *RoomType) Has(hierarchy *concepts.Hierarchy, wish concepts.ID) bool {
	return anyIsA(hierarchy, r.Features, wish)
}

func anyIsA(hierarchy *concepts.Hierarchy, names []string, kind concepts.ID) bool {
	return slices.ContainsFunc(names, func(name string) bool { return hierarchy.IsA(hierarchy.Find(name), kind) })
}

// RoomKey names a room type across the catalog.
type RoomKey struct{ HotelID, RoomID string }

// Availability holds, for each room type, the rooms taken on the fullest night of a stay.
type Availability map[RoomKey]int

// Free returns how many rooms of the type are free on every night of the stay.
func (a Availability) Free(h *Hotel, r *RoomType) int {
	return max(0, r.Stock-a[RoomKey{h.ID, r.ID}])
}

// Covers reports whether the quote's rooms are free.
func (a Availability) Covers(q Quote) bool { return a.Free(q.Hotel, q.Room) >= q.Rooms }
