package sqlstore

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/okami-dialog/okami/internal/booking"
)

// A row of the catalog. Positions count from 0 in each table, and parent is one in the table above.
type row[T any] struct {
	position, parent int
	item             T
}

type table[T any] struct {
	name, columns string
	fields        func(*row[T]) []any
}

var (
	hotelTable = table[booking.Hotel]{"hotels",
		`position, id, name, kind, prefecture, place, features, address, access, station_minutes,
		check_in, last_check_in, check_out, parking, parking_fee, luggage, fees, cancellation, fictional`,
		func(r *row[booking.Hotel]) []any {
			h := &r.item
			return []any{&r.position, &h.ID, &h.Name, &h.Kind, &h.Prefecture, &h.Place, listColumn{&h.Features}, &h.Address, &h.Access, &h.StationMinutes,
				&h.CheckIn, &h.LastCheckIn, &h.CheckOut, &h.Parking, &h.ParkingFee, &h.Luggage, &h.Fees, &h.Cancellation, &h.Fictional}
		}}
	roomTable = table[booking.RoomType]{"room_types", `position, hotel, id, name, capacity, stock, features`,
		func(r *row[booking.RoomType]) []any {
			t := &r.item
			return []any{&r.position, &r.parent, &t.ID, &t.Name, &t.Capacity, &t.Stock, listColumn{&t.Features}}
		}}
	planTable = table[booking.Plan]{"plans", `position, room_type, name, breakfast, dinner, per_room`,
		func(r *row[booking.Plan]) []any {
			p := &r.item
			return []any{&r.position, &r.parent, &p.Name, &p.Breakfast, &p.Dinner, &p.PerRoom}
		}}
	rateTable = table[booking.Rate]{"rates", `position, plan, first_night, last_night, yearly, closed, adult, child, weekend_adult, weekend_child`,
		func(r *row[booking.Rate]) []any {
			t := &r.item
			return []any{&r.position, &r.parent, dateColumn{&t.From}, dateColumn{&t.To}, &t.Yearly, &t.Closed,
				&t.Weekday.Adult, &t.Weekday.Child, &t.Weekend.Adult, &t.Weekend.Child}
		}}
)

func (t table[T]) read(ctx context.Context, q Querier) ([]row[T], error) {
	return all(ctx, q, t.fields, `SELECT `+t.columns+` FROM `+t.name+` ORDER BY position`)
}

func (t table[T]) insert(ctx context.Context, tx Tx, rows []row[T]) error {
	out := inserter{tx: tx, table: t.name, columns: t.columns}
	for i := range rows {
		if err := out.add(ctx, t.fields(&rows[i])); err != nil {
			return err
		}
	}
	return out.flush(ctx)
}

func flatten[P, C any](parents []row[P], children func(*P) *[]C) (rows []row[C]) {
	for i := range parents {
		for _, child := range *children(&parents[i].item) {
			rows = append(rows, row[C]{len(rows), i, child})
		}
	}
	return rows
}

// nest undoes flatten.
func nest[P, C any](parents []row[P], children func(*P) *[]C, rows []row[C]) {
	lists := make(map[int]*[]C, len(parents))
	for i := range parents {
		lists[parents[i].position] = children(&parents[i].item)
	}
	for _, r := range rows {
		if list := lists[r.parent]; list != nil {
			*list = append(*list, r.item)
		}
	}
}

func roomsOf(h *booking.Hotel) *[]booking.RoomType { return &h.Rooms }
func plansOf(r *booking.RoomType) *[]booking.Plan  { return &r.Plans }
func ratesOf(p *booking.Plan) *[]booking.Rate      { return &p.Rates }

func revision(ctx context.Context, q Querier) (int64, error) {
	return Value[int64](ctx, q, `SELECT revision FROM catalog`)
}

type catalogCache struct {
	latest atomic.Pointer[booking.Catalog]
	// loading keeps all the turns in flight from each reading a new catalog.
	loading sync.Mutex
}

func (c *catalogCache) get(ctx context.Context, q Querier) (*booking.Catalog, error) {
	current, err := revision(ctx, q)
	if err != nil {
		return nil, err
	}
	if cached := c.latest.Load(); cached != nil && cached.Revision == current {
		return cached, nil
	}
	c.loading.Lock()
	defer c.loading.Unlock()
	// A catalog is taken only if its revision still holds after it was read, so no import came between its tables.
	for catalog := c.latest.Load(); ; {
		if current, err = revision(ctx, q); err != nil {
			return nil, err
		}
		if catalog != nil && catalog.Revision == current {
			c.latest.Store(catalog)
			return catalog, nil
		}
		hotels, err := readHotels(ctx, q)
		if err != nil {
			return nil, err
		}
		catalog = booking.NewCatalog(current, hotels)
	}
}

func readHotels(ctx context.Context, q Querier) ([]booking.Hotel, error) {
	hotels, err := hotelTable.read(ctx, q)
	if err != nil {
		return nil, err
	}
	rooms, err := roomTable.read(ctx, q)
	if err != nil {
		return nil, err
	}
	plans, err := planTable.read(ctx, q)
	if err != nil {
		return nil, err
	}
	rates, err := rateTable.read(ctx, q)
	if err != nil {
		return nil, err
	}
	nest(plans, ratesOf, rates)
	nest(rooms, plansOf, plans)
	nest(hotels, roomsOf, rooms)
	list := make([]booking.Hotel, len(hotels))
	for i, h := range hotels {
		list[i] = h.item
	}
	return list, nil
}

func writeHotels(ctx context.Context, tx Tx, list []booking.Hotel) error {
	_, err := tx.Exec(ctx, `DELETE FROM rates; DELETE FROM plans; DELETE FROM room_types; DELETE FROM hotels;
		UPDATE catalog SET revision = revision + 1`)
	if err != nil {
		return err
	}
	hotels := make([]row[booking.Hotel], len(list))
	for i, h := range list {
		hotels[i] = row[booking.Hotel]{position: i, item: h}
	}
	if err := hotelTable.insert(ctx, tx, hotels); err != nil {
		return err
	}
	rooms := flatten(hotels, roomsOf)
	if err := roomTable.insert(ctx, tx, rooms); err != nil {
		return err
	}
	plans := flatten(rooms, plansOf)
	if err := planTable.insert(ctx, tx, plans); err != nil {
		return err
	}
	return rateTable.insert(ctx, tx, flatten(plans, ratesOf))
}

// changeCatalog commits alone, so that no booking can cache a catalog that is then rolled back.
func (s *Store) changeCatalog(ctx context.Context, change Change) error {
	return Alone(ctx, s.DB, together(locking(catalogLock(false)), change))
}

// ReplaceCatalog implements booking.Store.
func (s *Store) ReplaceCatalog(ctx context.Context, hotels []booking.Hotel, today booking.Date) (shortfalls []booking.Shortfall, err error) {
	err = s.changeCatalog(ctx, func(ctx context.Context, tx Tx) error {
		if err := writeHotels(ctx, tx, hotels); err != nil {
			return err
		}
		shortfalls, err = findShortfalls(ctx, tx, today)
		return err
	})
	return shortfalls, err
}

// SeedCatalog implements booking.Store.
func (s *Store) SeedCatalog(ctx context.Context, generate func() ([]booking.Hotel, error)) error {
	if current, err := revision(ctx, s.DB); err != nil || current > 0 {
		return err
	}
	hotels, err := generate()
	if err != nil {
		return err
	}
	return s.changeCatalog(ctx, func(ctx context.Context, tx Tx) error {
		if current, err := revision(ctx, tx); err != nil || current > 0 {
			return err
		}
		return writeHotels(ctx, tx, hotels)
	})
}
