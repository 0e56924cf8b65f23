// Package dates reads a day as logs and spreadsheets write it.
package dates

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"
)

var (
	japan = time.FixedZone("JST", 9*60*60)

	weekday   = regexp.MustCompile(`(?i)\([^)]*\)|[月火水木金土日]曜日?|\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b[.,]?`)
	timeOfDay = regexp.MustCompile(`(?i)(?:^|T|,?\s+|(日)\s*)(?:午[前後]\s*)?(\d\d?)[:時](?:(\d\d?)分?)?(?::?\d\d?秒?(?:[.,]\d+)?)?\s*([AP]M)?\s*(Z|UTC|GMT|JST|[-+]\d\d(?::?\d\d)?)?(?:\s+[A-Z]{3})?$`)
	yearFirst = regexp.MustCompile(`^(\d{4}|(?:令和|平成|[RH])\s*(?:\d\d?|元))\s*[-/.年 ]\s*(\d\d?)\s*[-/.月 ]\s*(\d\d?)\s*日?\.?$`)
	yearLast  = regexp.MustCompile(`^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$`)
	ordinal   = regexp.MustCompile(`(\d)(st|nd|rd|th)\b`)
	number    = regexp.MustCompile(`^\d+(\.\d+)?$`)

	errDayOrMonth = errors.New("could have the day or the month first; write it as YYYY-MM-DD")

	dashes = strings.NewReplacer("‐", "-", "−", "-", "–", "-", "ー", "-")

	// The year before each era's first.
	eras = map[string]int{"令和": 2018, "R": 2018, "平成": 1988, "H": 1988}
)

// Parse gives midnight UTC on the day of a date or timestamp. Nothing, or a time of day
// alone, gives the zero time.
func Parse(written string) (time.Time, error) {
	if written == "" {
		return time.Time{}, nil
	}
	if date, err := time.Parse(time.DateOnly, written); err == nil {
		return date, nil
	}
	const longestDate = 100
	if len(written) > longestDate {
		return time.Time{}, Unreadable(written)
	}
	text := strings.TrimSpace(weekday.ReplaceAllString(dashes.Replace(norm.NFKC.String(written)), " "))
	if number.MatchString(text) {
		return numericDate(text)
	}
	var sinceMidnightUTC time.Duration
	isUTC := false
	if m := timeOfDay.FindStringSubmatch(text); m != nil {
		text = strings.TrimSpace(strings.TrimSuffix(text, m[0]) + m[1])
		zone := strings.ToUpper(m[5])
		isUTC = zone != "" && zone != "JST" && strings.Trim(zone, "+-:0ZUTCGM") == ""
		hour := atoi(m[2])
		if strings.EqualFold(m[4], "PM") {
			hour = hour%12 + 12
		}
		sinceMidnightUTC = time.Duration(hour) * time.Hour
	}
	if text == "" {
		return time.Time{}, nil
	}
	date, err := calendarDate(text, written)
	if err == nil && isUTC {
		// Servers log in UTC, but a guest's 明日 counts from the day in Japan.
		date = dayOf(date.Add(sinceMidnightUTC).In(japan))
	}
	return date, err
}

func calendarDate(text, written string) (time.Time, error) {
	var year, month, day int
	if m := yearFirst.FindStringSubmatch(text); m != nil {
		year, month, day = atoi(m[1]), atoi(m[2]), atoi(m[3])
		for era, start := range eras {
			if inEra, ok := strings.CutPrefix(m[1], era); ok {
				year = start + max(1, atoi(strings.TrimSpace(inEra)))
			}
		}
	} else if m := yearLast.FindStringSubmatch(text); m != nil {
		year, month, day = atoi(m[3]), min(atoi(m[1]), atoi(m[2])), max(atoi(m[1]), atoi(m[2]))
		if day <= 12 && day != month {
			return time.Time{}, fmt.Errorf("date %.40q %w", written, errDayOrMonth)
		}
	} else {
		words := strings.FieldsFunc(ordinal.ReplaceAllString(text, "$1"), func(r rune) bool { return strings.ContainsRune(" ,.-/", r) })
		for _, layout := range []string{"Jan 2 2006", "January 2 2006", "2 Jan 2006", "2 January 2006", "2006 Jan 2", "2 Jan 06"} {
			if date, err := time.Parse(layout, strings.Join(words, " ")); err == nil {
				return date, nil
			}
		}
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != month || date.Day() != day || year < 1900 || year > 9000 {
		return time.Time{}, Unreadable(written)
	}
	return date, nil
}

// numericDate tells Excel serials, YYYYMMDD and Unix times apart by their length.
func numericDate(text string) (time.Time, error) {
	digits, _, _ := strings.Cut(text, ".")
	n, _ := strconv.ParseInt(digits, 10, 64)
	switch len(digits) {
	case 5:
		return time.Date(1899, 12, 30+int(n), 0, 0, 0, 0, time.UTC), nil
	case 8, 12, 14:
		return calendarDate(digits[:4]+"-"+digits[4:6]+"-"+digits[6:8], text)
	case 10:
		return dayOf(time.Unix(n, 0).In(japan)), nil
	case 13:
		return dayOf(time.UnixMilli(n).In(japan)), nil
	}
	return time.Time{}, Unreadable(text)
}

// Unreadable is the error for a text that is no date.
func Unreadable(written string) error {
	return fmt.Errorf("cannot read the date %.40q; write it as YYYY-MM-DD", written)
}

func dayOf(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
}

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// IsWritten is true of a date that nobody could take for an id.
func IsWritten(text string) bool {
	date, err := Parse(text)
	return err == nil && !date.IsZero() && !number.MatchString(norm.NFKC.String(text)) || errors.Is(err, errDayOrMonth)
}

// EndsInTime reports whether the text ends in a time of day.
func EndsInTime(text string) bool { return timeOfDay.MatchString(text) }
