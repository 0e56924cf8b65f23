package sqlite

import (
	"context"
	"database/sql"
	"slices"
	"strings"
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

func (t table[T]) read(ctx context.Context, q querier) ([]row[T], error) {
	return all(ctx, q, t.fields, `SELECT `+t.columns+` FROM `+t.name+` ORDER BY position`)
}

func (t table[T]) insert(ctx context.Context, tx querier, rows []row[T]) error {
	const rowsPerStatement = 16
	for chunk := range slices.Chunk(rows, rowsPerStatement) {
		var args []any
		for i := range chunk {
			args = append(args, t.fields(&chunk[i])...)
		}
		values := strings.Repeat(","+placeholders(len(args)/len(chunk)), len(chunk))[1:]
		if _, err := tx.ExecContext(ctx, `INSERT INTO `+t.name+` (`+t.columns+`) VALUES `+values, args...); err != nil {
			return err
		}
	}
	return nil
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

func revision(ctx context.Context, q querier) (int64, error) {
	return one(ctx, q, sql.ErrNoRows, itself[int64], `SELECT revision FROM catalog`)
}

type catalogCache struct {
	latest atomic.Pointer[booking.Catalog]
	// loading keeps all the turns in flight from each reading a new catalog.
	loading sync.Mutex
}

func (c *catalogCache) get(ctx context.Context, q querier) (*booking.Catalog, error) {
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

func readHotels(ctx context.Context, q querier) ([]booking.Hotel, error) {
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

func writeHotels(ctx context.Context, tx querier, list []booking.Hotel) error {
	_, err := tx.ExecContext(ctx, `DELETE FROM rates; DELETE FROM plans; DELETE FROM room_types; DELETE FROM hotels;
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

// ReplaceCatalog commits alone, so that no booking can cache a catalog that is then rolled back.
func (s *store) ReplaceCatalog(ctx context.Context, hotels []booking.Hotel, today booking.Date) (shortfalls []booking.Shortfall, err error) {
	err = s.writer.alone(ctx, func(ctx context.Context, tx querier) error {
		if err := writeHotels(ctx, tx, hotels); err != nil {
			return err
		}
		fields := func(s *booking.Shortfall) []any {
			return []any{&s.HotelID, &s.RoomID, dateColumn{&s.Night}, &s.Reserved, &s.Stock}
		}
		shortfalls, err = all(ctx, tx, fields, `
			SELECT hotel_id, room_id, min(night), reserved, coalesce(stock, 0)
			FROM (SELECT night, hotel_id, room_id, sum(rooms) AS reserved FROM held_nights WHERE night >= ? GROUP BY 1, 2, 3)
			LEFT JOIN hotels h ON h.id = hotel_id
			LEFT JOIN room_types r ON r.hotel = h.position AND r.id = room_id
			WHERE reserved > coalesce(stock, 0) GROUP BY 1, 2 ORDER BY 1, 2`, today.String())
		return err
	})
	return shortfalls, err
}

func (s *store) SeedCatalog(ctx context.Context, generate func() ([]booking.Hotel, error)) error {
	if current, err := revision(ctx, s.reader()); err != nil || current > 0 {
		return err
	}
	hotels, err := generate()
	if err != nil {
		return err
	}
	return s.writer.alone(ctx, func(ctx context.Context, tx querier) error {
		if current, err := revision(ctx, tx); err != nil || current > 0 {
			return err
		}
		return writeHotels(ctx, tx, hotels)
	})
}
