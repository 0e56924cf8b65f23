package values

import "github.com/okami-dialog/okami/semrep"

// The units of a Quantity.
const (
	Person      semrep.Unit = "person"
	Night       semrep.Unit = "night"
	Day         semrep.Unit = "day"
	Room        semrep.Unit = "room"
	Yen         semrep.Unit = "yen"
	Minute      semrep.Unit = "minute"
	Hour        semrep.Unit = "hour"
	Week        semrep.Unit = "week"
	Month       semrep.Unit = "month"
	Year        semrep.Unit = "year"
	Age         semrep.Unit = "age" // in years: 生後6ヶ月 is 0.5
	Floor       semrep.Unit = "floor"
	RoomNumber  semrep.Unit = "room_number"
	Meal        semrep.Unit = "meal"
	Unit        semrep.Unit = "unit"  // 台: beds, cars, machines
	Piece       semrep.Unit = "piece" // つ, 個
	Group       semrep.Unit = "group"
	Seat        semrep.Unit = "seat"
	Time        semrep.Unit = "time" // 回
	Metre       semrep.Unit = "metre"
	SquareMetre semrep.Unit = "square_metre"
	Tatami      semrep.Unit = "tatami"
	Star        semrep.Unit = "star"
	Percent     semrep.Unit = "percent"
	Grade       semrep.Unit = "grade" // years of school: 中学1年 is 7
	Item        semrep.Unit = "item"  // 件, 軒
	Number      semrep.Unit = "number"
	Share       semrep.Unit = "share"  // a rate with no amount: 1人あたり is one share per person
	Digits      semrep.Unit = "digits" // a phone number or code; Amount is 0
	Other       semrep.Unit = "other"  // any other counter, so that 3種類 is not taken for a bare 3
)

// Units lists every unit that Scan gives, apart from the empty unit of a bare number.
func Units() []semrep.Unit {
	return []semrep.Unit{
		Person, Night, Day, Room, Yen, Minute, Hour, Week, Month, Year, Age, Floor, RoomNumber, Meal, Unit,
		Piece, Group, Seat, Time, Metre, SquareMetre, Tatami, Star, Percent, Grade, Item, Number, Share, Digits, Other,
	}
}

// counter is a word after a figure. One of it is size of the unit.
type counter struct {
	unit semrep.Unit
	size float64
}

var counters = newTable(map[string]counter{
	"人 名 人様 名様 人さま 名さま にん めい": {Person, 1},
	"泊 連泊 晩 はく ぱく":            {Night, 1},
	"日 日間":                    {Day, 1},
	"部屋 室 へや ルーム":             {Room, 1},
	"円 えん yen":                {Yen, 1},
	"分 分間":                    {Minute, 1},
	"時間":                      {Hour, 1},
	"週 週間":                    {Week, 1},
	"ヶ月 ケ月 か月 カ月 ヵ月 箇月 ヶ月間 か月間 カ月間 ヵ月間": {Month, 1},
	"年 年間":               {Year, 1},
	"歳 才 さい 歳児 才児":       {Age, 1},
	"階 F":                {Floor, 1},
	"号室 番の部屋":            {RoomNumber, 1},
	"食":                  {Meal, 1},
	"台 だい":               {Unit, 1},
	"つ 個 こ コ":            {Piece, 1},
	"組 家族 グループ 世帯":       {Group, 1},
	"席":                  {Seat, 1},
	"回":                  {Time, 1},
	"m メートル":             {Metre, 1},
	"km Km KM キロ キロメートル": {Metre, 1000},
	"cm センチ センチメートル":     {Metre, 0.01},
	"m2 平米 平方メートル へいべい": {SquareMetre, 1},
	"畳 帖":     {Tatami, 1},
	"つ星 ツ星 星": {Star, 1},
	"% パーセント": {Percent, 1},
	"割":       {Percent, 10},
	"年生":      {Grade, 1},
	"件 軒":     {Item, 1},
	"番 号 番線 番地 号館 号車 号線 丁目": {Number, 1},
	"種類 種 か所 ヶ所 カ所 ヵ所 箇所 周年 型 インチ 点 枚 本 匹 頭 棟 品 度 倍 kg 駅 段 世代 ドル 人前 階建て ベッド 区 択 プラン ナンバー 店 間": {Other, 1},
})

// nativeStems are the native numerals that take a counter: ひと部屋, ふた晩.
var nativeStems = newTable(map[string]float64{"ひと": 1, "ふた": 2})

// nativeCounts are figures whose kana fuse numeral and counter.
var nativeCounts = newTable(map[string]semrep.Quantity{
	"ひとり ひとり様 ひとりさま 独り": {Amount: 1, Unit: Person},
	"ゼロ人 ゼロ名":           {Unit: Person},
	"ゼロ":                {},
	"ふたり ふたり様 ふたりさま":    {Amount: 2, Unit: Person},
	"さんにん":              {Amount: 3, Unit: Person},
	"よにん":               {Amount: 4, Unit: Person},
	"ごにん":               {Amount: 5, Unit: Person},
	"ろくにん":              {Amount: 6, Unit: Person},
	"いっぱく":              {Amount: 1, Unit: Night},
	"にはく":               {Amount: 2, Unit: Night},
	"さんぱく":              {Amount: 3, Unit: Night},
	"よんぱく よんはく":         {Amount: 4, Unit: Night},
	"みっつ":               {Amount: 3, Unit: Piece},
	"よっつ":               {Amount: 4, Unit: Piece},
	"ひと月":               {Amount: 1, Unit: Month},
	"半日":                {Amount: 0.5, Unit: Day},
	"半年":                {Amount: 6, Unit: Month},
	"いちまん いちまんえん いちまん円": {Amount: 10000, Unit: Yen},
})

// isCount reports whether more of the unit can be added to a standing figure.
func isCount(u semrep.Unit) bool {
	switch u {
	case Person, Night, Day, Room, Yen, Minute, Hour, Week, Meal, Unit, Piece, Group, Seat, Item:
		return true
	}
	return false
}
