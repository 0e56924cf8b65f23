package values

import (
	"maps"
	"math"
	"time"

	"github.com/okami-dialog/okami/semrep"
)

// yearly is a day or period that comes once a year. It returns the one that begins in the given year.
type yearly func(year int) semrep.Date

func namedDay(name string, month int, day func(year int) int) yearly {
	return func(year int) semrep.Date {
		return semrep.Date{Name: name, Year: year, Month: month, Day: day(year)}
	}
}

func fixed(name string, month, day int) yearly {
	return namedDay(name, month, func(int) int { return day })
}

func nthMonday(name string, month, n int) yearly {
	return namedDay(name, month, func(year int) int { return nthWeekday(year, month, n, time.Monday) })
}

// equinox counts tropical years from the equinox of 1980, which is good until 2099.
func equinox(name string, month int, dayIn1980 float64) yearly {
	return namedDay(name, month, func(year int) int {
		years := float64(min(max(year, 1980), 2099) - 1980)
		return int(dayIn1980 + 0.242194*years - math.Floor(years/4))
	})
}

// between is a period. Months past 12 lie in the next year, and day 0 is the last of the month before.
func between(name string, fromMonth, fromDay, toMonth, toDay int) yearly {
	return func(year int) semrep.Date {
		return period(name, civil(year, fromMonth, fromDay), civil(year, toMonth, toDay))
	}
}

// nationalHolidays follows the law as it has stood since 2022.
var nationalHolidays = map[string]yearly{
	"元日 元旦":        fixed("new_years_day", 1, 1),
	"成人の日":         nthMonday("coming_of_age_day", 1, 2),
	"建国記念の日 建国記念日": fixed("foundation_day", 2, 11),
	"天皇誕生日":        fixed("emperors_birthday", 2, 23),
	"春分の日 春分":      equinox("vernal_equinox_day", 3, 20.8431),
	"昭和の日":         fixed("showa_day", 4, 29),
	"憲法記念日":        fixed("constitution_day", 5, 3),
	"みどりの日":        fixed("greenery_day", 5, 4),
	"こどもの日 子供の日 子どもの日": fixed("childrens_day", 5, 5),
	"海の日":         nthMonday("marine_day", 7, 3),
	"山の日":         fixed("mountain_day", 8, 11),
	"敬老の日":        nthMonday("respect_for_the_aged_day", 9, 3),
	"秋分の日 秋分":     equinox("autumnal_equinox_day", 9, 23.2488),
	"スポーツの日 体育の日": nthMonday("sports_day", 10, 2),
	"文化の日":        fixed("culture_day", 11, 3),
	"勤労感謝の日":      fixed("labour_thanksgiving_day", 11, 23),
}

var customaryTimes = map[string]yearly{
	"クリスマス Xmas": fixed("christmas", 12, 25),
	"クリスマスイブ クリスマスイヴ クリスマス・イブ イブ イヴ": fixed("christmas_eve", 12, 24),
	"大晦日 大みそか おおみそか":                 fixed("new_years_eve", 12, 31),
	"バレンタイン バレンタインデー":                fixed("valentines_day", 2, 14),
	"ホワイトデー":       fixed("white_day", 3, 14),
	"七夕":           fixed("tanabata", 7, 7),
	"ハロウィン ハロウィーン": fixed("halloween", 10, 31),

	"お盆 盆休み お盆休み": between("obon", 8, 13, 8, 16),
	"お盆明け 盆明け":    between("after_obon", 8, 17, 8, 23),
	"ゴールデンウィーク ゴールデンウイーク GW 大型連休": between("golden_week", 4, 29, 5, 6),
	"シルバーウィーク シルバーウイーク":           silverWeek,
	"年末年始":   between("year_end_and_new_year", 12, 29, 13, 3),
	"年越し":    between("turn_of_the_year", 12, 31, 13, 1),
	"年末 年の瀬": yearEnd,
	"お正月 正月 正月休み お正月休み 年始 三が日": between("new_year", 1, 1, 1, 3),
	"年明け":           between("start_of_year", 1, 1, 1, 15),
	"年度末":           between("fiscal_year_end", 3, 21, 3, 31),
	"春休み":           between("spring_holidays", 3, 25, 4, 7),
	"夏休み 夏季休暇 夏期休暇": between("summer_holidays", 7, 20, 8, 31),
	"冬休み":           between("winter_holidays", 12, 25, 13, 7),
	"春":             between("spring", 3, 1, 5, 31),
	"春先":            between("early_spring", 3, 1, 3, 31),
	"初夏":            between("early_summer", 5, 1, 6, 30),
	"梅雨":            between("rainy_season", 6, 5, 7, 20),
	"夏 夏場":          between("summer", 6, 1, 8, 31),
	"真夏":            between("midsummer", 7, 20, 8, 20),
	"秋":             between("autumn", 9, 1, 11, 30),
	"秋口 初秋":         between("early_autumn", 9, 1, 9, 30),
	"晩秋":            between("late_autumn", 11, 1, 11, 30),
	"冬 冬場":          between("winter", 12, 1, 15, 0),
	"真冬":            between("midwinter", 1, 1, 3, 0),
}

var yearEnd = between("year_end", 12, 26, 12, 31)

var namedTimes = func() *table[yearly] {
	all := maps.Clone(nationalHolidays)
	maps.Copy(all, customaryTimes)
	return newTable(all)
}()

// silverWeek runs from the Saturday before 敬老の日 to 秋分の日 or the day off in its place.
func silverWeek(year int) semrep.Date {
	last := firstDay(nationalHolidays["秋分の日 秋分"](year))
	if last.Weekday() == time.Sunday {
		last = last.AddDate(0, 0, 1)
	}
	return period("silver_week", civil(year, 9, nthWeekday(year, 9, 3, time.Monday)-2), last)
}

// holidaysOf marks a year's holidays by their day of the year.
func holidaysOf(year int) (off [368]bool) {
	var national [368]bool
	for _, holiday := range nationalHolidays {
		national[firstDay(holiday(year)).YearDay()] = true
	}
	off = national
	for day := 1; day < 360; day++ {
		// A holiday on a Sunday frees the next working day, and a day between two holidays is free too.
		if national[day] && civil(year, 1, day).Weekday() == time.Sunday {
			next := day
			for national[next] {
				next++
			}
			off[next] = true
		}
		off[day] = off[day] || national[day-1] && national[day+1]
	}
	return off
}

// longWeekend finds the first run of three or more days off that ends on or after from. Every year has one.
func longWeekend(from time.Time) semrep.Date {
	day := from.AddDate(0, 0, -7)
	year, off, run := day.Year(), holidaysOf(day.Year()), 0
	for ; ; day = day.AddDate(0, 0, 1) {
		if day.Year() != year {
			year, off = day.Year(), holidaysOf(day.Year())
		}
		if off[day.YearDay()] || day.Weekday() == time.Saturday || day.Weekday() == time.Sunday {
			run++
			continue
		}
		if run >= 3 && day.After(from) {
			return period("long_weekend", day.AddDate(0, 0, -run), day.AddDate(0, 0, -1))
		}
		run = 0
	}
}
