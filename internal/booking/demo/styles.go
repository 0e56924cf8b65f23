package demo

import "github.com/okami-dialog/okami/internal/booking"

// A style is a pattern for lodgings of one sort. Features are lists of concept names, parted by spaces.
type style struct {
	kind, suffix string
	// price is the least that an adult pays for a weeknight without meals.
	price, breakfast, dinner int
	childPercent             int
	seasonal, urban          bool
	checkIn, last, checkOut  string
	meals                    []booking.Meals
	// Each lodging has all of always, about half of sometimes, and in a hot-spring resort all of spring.
	always, sometimes, spring string
	rooms                     []room
}

type room struct {
	id, name                 string
	capacity, stock, percent int
	features                 string
}

var (
	roomOnly  = booking.Meals{}
	breakfast = booking.Meals{Breakfast: true}
	dinner    = booking.Meals{Dinner: true}
	halfBoard = booking.Meals{Breakfast: true, Dinner: true}
	anyMeals  = []booking.Meals{roomOnly, breakfast, dinner, halfBoard}
)

const (
	everywhere = "free_wifi air_conditioner television refrigerator hair_dryer towel toothbrush shampoo kettle credit_card"
	western    = " bed non_smoking in_room_bath washlet"
	japanese   = " japanese_room futon non_smoking washlet"
)

// styles is in the order of the columns of places.txt.
var styles = []style{{
	kind: "business_hotel", suffix: "ホテル", price: 5200, breakfast: 900, childPercent: 50, urban: true,
	checkIn: "15:00", last: "24:00", checkOut: "10:00", meals: []booking.Meals{roomOnly, breakfast},
	always:    "desk coin_laundry all_day_front_desk vending_machine elevator nightwear near_convenience_store",
	sometimes: "large_bath sauna buffet humidifier trouser_press wired_lan microwave smoking_area workspace self_check_in newly_built",
	rooms: []room{
		{"single", "シングル", 1, 40, 100, "single_room" + western},
		{"smoking", "喫煙シングル", 1, 8, 100, "single_room bed smoking in_room_bath washlet"},
		{"twin", "ツイン", 2, 20, 100, "twin_room" + western},
	},
}, {
	kind: "city_hotel", suffix: "国際ホテル", price: 9000, breakfast: 2200, dinner: 5500, childPercent: 50, urban: true,
	checkIn: "14:00", last: "24:00", checkOut: "11:00", meals: anyMeals,
	always:    "restaurant buffet all_day_front_desk elevator accessible english_spoken room_service pajamas desk city_centre near_shopping_area",
	sometimes: "gym bar lounge indoor_pool beauty_treatment night_view stylish french_cuisine crib air_purifier late_check_out allergy_care concierge",
	rooms: []room{
		{"double", "ダブル", 2, 30, 100, "double_room double_bed" + western},
		{"twin", "高層階ツイン", 2, 30, 115, "twin_room high_floor city_view" + western},
		{"family", "ファミリールーム", 4, 15, 120, "family_room western_room separate_bath_toilet sofa" + western},
	},
}, {
	kind: "ryokan", suffix: "旅館", price: 7500, breakfast: 1500, dinner: 4500, childPercent: 70, seasonal: true,
	checkIn: "15:00", last: "19:00", checkOut: "10:00", meals: anyMeals,
	always:    "large_bath yukata japanese_style japanese_cuisine local_cuisine gift_shop child_friendly",
	sometimes: "private_bath sauna table_tennis karaoke free_shuttle kids_menu historic garden local_sake massage quiet",
	spring:    "natural_hot_spring hot_spring_large_bath open_air_bath",
	rooms: []room{
		{"standard", "和室10畳", 4, 16, 100, japanese},
		{"large", "和室15畳", 6, 8, 110, "large_room" + japanese},
		{"mixed", "和洋室", 4, 6, 125, "japanese_western_room futon" + western},
	},
}, {
	kind: "luxury_ryokan", suffix: "亭", price: 19000, breakfast: 3000, dinner: 9000, childPercent: 70, seasonal: true,
	checkIn: "15:00", last: "18:00", checkOut: "11:00", meals: []booking.Meals{breakfast, halfBoard},
	always:    "luxurious quiet calm japanese_style large_bath private_open_air_bath kaiseki in_room_dining yukata garden free_shuttle",
	sometimes: "wagyu historic secluded beauty_treatment cypress_bath colourful_yukata celebration_service allergy_care vegetarian lounge",
	spring:    "free_flowing_spring hot_spring_large_bath private_hot_spring",
	rooms: []room{
		{"standard", "和室12畳", 4, 8, 100, "garden_view in_room_bath" + japanese},
		{"bath", "露天風呂付き客室", 4, 5, 135, "in_room_open_air_bath" + japanese},
		{"detached", "離れ特別室", 6, 2, 180, "detached_room suite japanese_western_room in_room_open_air_bath futon" + western},
	},
}, {
	kind: "resort_hotel", suffix: "リゾート", price: 11000, breakfast: 2200, dinner: 5000, childPercent: 50, seasonal: true,
	checkIn: "15:00", last: "22:00", checkOut: "11:00", meals: anyMeals,
	always:    "pool large_bath restaurant buffet family_friendly child_friendly kids_menu crib elevator accessible gift_shop pajamas",
	sometimes: "kids_space baby_food open_air_bath sauna gym beauty_treatment bar tennis_court game_corner free_shuttle coin_laundry allergy_care",
	spring:    "natural_hot_spring hot_spring_large_bath",
	rooms: []room{
		{"twin", "ツイン", 2, 30, 100, "twin_room balcony" + western},
		{"family", "ファミリー和洋室", 5, 15, 110, "family_room japanese_western_room futon separate_bath_toilet" + western},
		{"suite", "スイート", 4, 3, 220, "suite western_room high_floor balcony separate_bath_toilet" + western},
	},
}, {
	kind: "minshuku", suffix: "荘", price: 4000, breakfast: 800, dinner: 2500, childPercent: 70,
	checkIn: "16:00", last: "21:00", checkOut: "10:00", meals: []booking.Meals{roomOnly, breakfast, halfBoard},
	always:    "homely small_scale home_cooking pets_allowed",
	sometimes: "quiet retro private_bath bicycle_rental barbecue_site coin_laundry local_cuisine",
	rooms: []room{
		{"small", "和室6畳", 2, 4, 100, japanese},
		{"large", "和室10畳", 5, 3, 105, japanese},
	},
}}

// settings gives the features that come with the settings of places.txt.
var settings = map[string]string{
	"sea":   "near_sea ocean_view seafood",
	"lake":  "near_lake lake_view",
	"river": "near_river river_view",
	"hills": "mountain_view starry_sky",
	"ski":   "near_ski_resort mountain_view drying_room",
	"fuji":  "fuji_view",
}

// A name is a colour, an animal and the style's suffix. The lengths of the lists share
// no factor, so no pair repeats, and neighbours differ in both words.
var (
	colours = []string{"瑠璃", "琥珀", "翡翠", "真珠", "珊瑚", "若草", "群青", "山吹", "桜色", "空色", "茜色", "藍色", "銀色", "金色", "水色", "桃色", "虹色", "紅色"}
	animals = []string{"クジラ", "ラッコ", "ペンギン", "キリン", "パンダ", "コアラ", "アルパカ", "フクロウ", "カワウソ", "イルカ", "ラクダ", "ペリカン", "アザラシ", "カピバラ", "オカピ", "マンモス", "ヤモリ"}
)
