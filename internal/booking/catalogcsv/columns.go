package catalogcsv

import (
	"strconv"

	"github.com/okami-dialog/okami/internal/booking"
)

// level says what a column describes.
type level int

const (
	hotelLevel level = iota
	roomLevel
	planLevel
	rateLevel
)

// record is all that one row describes.
type record struct {
	words *wording
	hotel *booking.Hotel
	room  *booking.RoomType
	plan  *booking.Plan
	rate  *rateCells
}

type role int

const (
	detail role = iota
	// A required column must be in the header, and filled on the first row of what it describes.
	required
)

type column struct {
	level level
	role  role
	// names holds the heading that is exported, then others that are read.
	names []string
	codec
}

func (c *column) name() string { return c.names[0] }

type codec struct {
	read  func(r record, cell string) error
	write func(r record) string
}

func field[T any](at func(record) *T, parse func(string) (T, error), format func(T) string) codec {
	return codec{
		func(r record, cell string) error { return set(at(r))(parse(cell)) },
		func(r record) string { return format(*at(r)) },
	}
}

// set returns a function that stores a parser's result unless it failed.
func set[T any](target *T) func(T, error) error {
	return func(value T, err error) error {
		if err == nil {
			*target = value
		}
		return err
	}
}

func text(at func(record) *string, parse func(string) (string, error)) codec {
	return field(at, parse, func(s string) string { return s })
}

func concept(at func(record) *string, resolve func(r record, word string) (string, error)) codec {
	return codec{
		func(r record, cell string) error { return set(at(r))(resolve(r, cell)) },
		func(r record) string {
			return r.words.wordFor(*at(r), func(word string) (string, error) { return resolve(r, word) })
		},
	}
}

func features(at func(record) *[]string) codec {
	return codec{
		func(r record, cell string) error { return set(at(r))(r.words.features(cell)) },
		func(r record) string { return r.words.formatFeatures(*at(r)) },
	}
}

func price(at func(record) **int, least int) codec {
	return field(at, optional(numberIn(least, maxPrice)), formatOptional)
}

func night(at func(record) *nightCell) codec {
	return codec{
		func(r record, cell string) error { return set(at(r))(r.words.night(cell)) },
		func(r record) string { return at(r).String() },
	}
}

// The columns that the builder needs by name.
var (
	hotelID    = &column{hotelLevel, detail, []string{"hotel_id", "施設ID", "施設コード"}, text(func(r record) *string { return &r.hotel.ID }, parseName)}
	hotelName  = &column{hotelLevel, required, []string{"hotel", "hotel_name", "施設名", "ホテル名", "宿名"}, text(func(r record) *string { return &r.hotel.Name }, parseName)}
	prefecture = &column{hotelLevel, required, []string{"prefecture", "都道府県"}, concept(func(r record) *string { return &r.hotel.Prefecture },
		func(r record, word string) (string, error) { return r.words.Prefecture(word) })}
	finerPlace = &column{hotelLevel, detail, []string{"place", "エリア", "地域"}, concept(func(r record) *string { return &r.hotel.Place },
		func(r record, word string) (string, error) { return r.words.place(word, r.hotel.Prefecture) })}
	roomID     = &column{roomLevel, detail, []string{"room_id", "部屋ID", "部屋コード"}, text(func(r record) *string { return &r.room.ID }, parseName)}
	roomName   = &column{roomLevel, required, []string{"room", "room_type", "部屋タイプ", "部屋名", "部屋"}, text(func(r record) *string { return &r.room.Name }, parseName)}
	planName   = &column{planLevel, detail, []string{"plan", "プラン名", "プラン"}, text(func(r record) *string { return &r.plan.Name }, parseName)}
	planMeals  = &column{planLevel, required, []string{"meals", "食事"}, field(func(r record) *booking.Meals { return &r.plan.Meals }, parseMeals, booking.Meals.Label)}
	pricePer   = &column{planLevel, detail, []string{"price_per", "料金単位"}, field(func(r record) *bool { return &r.plan.PerRoom }, parsePerRoom, formatPerRoom)}
	parking    = &column{hotelLevel, detail, []string{"parking", "駐車場"}, field(func(r record) *booking.Fact { return &r.hotel.Parking }, parseFact, formatFact)}
	parkingFee = &column{hotelLevel, detail, []string{"parking_fee", "駐車料金"}, field(func(r record) **int { return &r.hotel.ParkingFee }, optional(parseFee), formatOptional)}
)

var columns = []*column{
	hotelID, hotelName, prefecture, finerPlace,
	{hotelLevel, detail, []string{"kind", "種別", "宿タイプ"}, concept(func(r record) *string { return &r.hotel.Kind },
		func(r record, word string) (string, error) { return r.words.Kind(word) })},
	roomID, roomName,
	{roomLevel, required, []string{"capacity", "定員"}, field(func(r record) *int { return &r.room.Capacity }, numberIn(1, 1000), strconv.Itoa)},
	{roomLevel, required, []string{"stock", "室数", "部屋数", "在庫"}, field(func(r record) *int { return &r.room.Stock }, numberIn(0, 100_000), strconv.Itoa)},
	planName, planMeals,
	pricePer,
	{rateLevel, detail, []string{"from", "開始日"}, night(func(r record) *nightCell { return &r.rate.from })},
	{rateLevel, detail, []string{"to", "終了日"}, night(func(r record) *nightCell { return &r.rate.to })},
	{rateLevel, required, []string{"price", "料金", "大人料金"}, orClosed(price(func(r record) **int { return &r.rate.adult }, 1))},
	{rateLevel, detail, []string{"child_price", "子供料金", "子ども料金"}, price(func(r record) **int { return &r.rate.child }, 0)},
	{rateLevel, detail, []string{"weekend_price", "週末料金"}, price(func(r record) **int { return &r.rate.weekendAdult }, 1)},
	{rateLevel, detail, []string{"weekend_child_price", "週末子供料金"}, price(func(r record) **int { return &r.rate.weekendChild }, 0)},
	{roomLevel, detail, []string{"room_features", "部屋の特徴"}, features(func(r record) *[]string { return &r.room.Features })},
	{hotelLevel, detail, []string{"features", "特徴", "設備"}, features(func(r record) *[]string { return &r.hotel.Features })},
	{hotelLevel, detail, []string{"address", "住所"}, text(func(r record) *string { return &r.hotel.Address }, parseText)},
	{hotelLevel, detail, []string{"access", "アクセス"}, text(func(r record) *string { return &r.hotel.Access }, parseText)},
	{hotelLevel, detail, []string{"station_minutes", "駅徒歩"}, field(func(r record) **int { return &r.hotel.StationMinutes }, optional(numberIn(0, 600)), formatOptional)},
	{hotelLevel, detail, []string{"check_in", "チェックイン"}, text(func(r record) *string { return &r.hotel.CheckIn }, parseClock)},
	{hotelLevel, detail, []string{"last_check_in", "最終チェックイン"}, text(func(r record) *string { return &r.hotel.LastCheckIn }, parseClock)},
	{hotelLevel, detail, []string{"check_out", "チェックアウト"}, text(func(r record) *string { return &r.hotel.CheckOut }, parseClock)},
	parking,
	parkingFee,
	{hotelLevel, detail, []string{"luggage", "荷物預かり"}, field(func(r record) *booking.Fact { return &r.hotel.Luggage }, parseFact, formatFact)},
	{hotelLevel, detail, []string{"fees", "その他料金"}, text(func(r record) *string { return &r.hotel.Fees }, parseText)},
	{hotelLevel, detail, []string{"cancellation", "キャンセル規定"}, text(func(r record) *string { return &r.hotel.Cancellation }, parseText)},
	{hotelLevel, detail, []string{"fictional", "架空"}, field(func(r record) *bool { return &r.hotel.Fictional }, parseBool, formatBool)},
}
