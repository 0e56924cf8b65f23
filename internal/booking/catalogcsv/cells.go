package catalogcsv

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/table"
)

const (
	maxNameLength = 100
	maxTextLength = 2000
	maxPrice      = 10_000_000
)

func parseName(cell string) (string, error) {
	return parseLimited(strings.Join(strings.FieldsFunc(cell, func(r rune) bool { return r != '　' && unicode.IsSpace(r) }), " "), maxNameLength)
}

func parseText(cell string) (string, error) { return parseLimited(cell, maxTextLength) }

// parseLimited keeps control characters out, since the text is later shown in terminals.
func parseLimited(cell string, limit int) (string, error) {
	if utf8.RuneCountInString(cell) > limit {
		return "", fmt.Errorf("longer than %d characters", limit)
	}
	if strings.ContainsFunc(cell, isControl) {
		return "", fmt.Errorf("%q holds a control character", cell)
	}
	return norm.NFC.String(cell), nil
}

// isControl includes what reorders text or breaks a line unseen, such as U+202E and U+2028.
func isControl(r rune) bool {
	return r != '\n' && r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

func fold(cell string) string { return strings.ToLower(norm.NFKC.String(cell)) }

// Shift_JIS has the yen sign where ASCII has the backslash. 12.000 is left out, as it may be twelve thousand.
var wholeNumber = regexp.MustCompile(`^(?:[¥\\]|jpy|徒歩)? ?(\d+|\d{1,3}(?:[, ]\d{3})+)(?:\.00?)? ?(?:円|名|人|室|部屋|分|yen|jpy)?$`)

func numberIn(least, most int) func(string) (int, error) {
	return func(cell string) (int, error) {
		if m := wholeNumber.FindStringSubmatch(fold(cell)); m != nil {
			digits := strings.ReplaceAll(strings.ReplaceAll(m[1], ",", ""), " ", "")
			if n, err := strconv.Atoi(digits); err == nil && least <= n && n <= most {
				return n, nil
			}
		}
		return 0, fmt.Errorf("%q is not a whole number from %d to %d", cell, least, most)
	}
}

func parseFee(cell string) (int, error) {
	if isOneOf(cell, "free", "無料") {
		return 0, nil
	}
	return numberIn(0, maxPrice)(cell)
}

func optional(parse func(string) (int, error)) func(string) (*int, error) {
	return func(cell string) (*int, error) {
		n, err := parse(cell)
		return &n, err
	}
}

func formatOptional(n *int) string {
	if n == nil {
		return ""
	}
	return strconv.Itoa(*n)
}

// isOneOf takes words as table.Normalize leaves them.
func isOneOf(cell string, words ...string) bool { return slices.Contains(words, table.Normalize(cell)) }

func parseFact(cell string) (booking.Fact, error) {
	switch {
	case isOneOf(cell, "yes", "y", "true", "1", "あり", "有", "有り", "可", "はい", "○", "〇", "◯"):
		return booking.Yes, nil
	case isOneOf(cell, "no", "n", "false", "0", "なし", "無", "無し", "不可", "いいえ", "×"):
		return booking.No, nil
	}
	return booking.Unknown, fmt.Errorf("%q is neither yes nor no", cell)
}

func formatFact(fact booking.Fact) string { return string(fact) }

func parseBool(cell string) (bool, error) {
	fact, err := parseFact(cell)
	return fact == booking.Yes, err
}

func formatBool(yes bool) string {
	if yes {
		return string(booking.Yes)
	}
	return string(booking.No)
}

func parseMeals(cell string) (booking.Meals, error) {
	switch word := strings.TrimSuffix(strings.TrimSuffix(table.Normalize(cell), "付き"), "付"); word {
	case "none", "no", "roomonly", "素泊まり", "素泊り", "素泊", "なし", "食事なし":
		return booking.Meals{}, nil
	case "breakfast", "朝食", "朝食のみ", "1泊朝食":
		return booking.Meals{Breakfast: true}, nil
	case "dinner", "夕食", "夕食のみ", "1泊夕食":
		return booking.Meals{Dinner: true}, nil
	case "both", "halfboard", "2食", "二食", "1泊2食", "一泊二食", "朝夕", "朝夕食", "夕朝食", "朝食夕食", "夕食朝食":
		return booking.Meals{Breakfast: true, Dinner: true}, nil
	}
	return booking.Meals{}, fmt.Errorf("%q is not one of 素泊まり (none), 朝食付き (breakfast), 夕食付き (dinner) and 2食付き (both)", cell)
}

func parsePerRoom(cell string) (bool, error) {
	perRoom := isOneOf(cell, "room", "室", "1室", "部屋")
	if !perRoom && !isOneOf(cell, "person", "人", "名", "1人", "1名") {
		return false, fmt.Errorf("%q is neither person nor room", cell)
	}
	return perRoom, nil
}

func formatPerRoom(perRoom bool) string {
	if perRoom {
		return "room"
	}
	return "person"
}

// Excel adds seconds, and shows 24:00 as 24:00:00.
var clockTime = regexp.MustCompile(`^(\d{1,2})(?::([0-5]\d)(?::00)?|時(?:([0-5]?\d)分)?) ?(am|pm)?$`)

func parseClock(cell string) (string, error) {
	const latestHour = 29
	if m := clockTime.FindStringSubmatch(fold(cell)); m != nil {
		hour, minute := atoi(m[1]), atoi(cmp.Or(m[2], m[3]))
		if m[4] != "" && hour <= 12 {
			if hour %= 12; m[4] == "pm" {
				hour += 12
			}
		}
		if hour <= latestHour {
			return fmt.Sprintf("%02d:%02d", hour, minute), nil
		}
	}
	return "", fmt.Errorf("%q is not a time such as 15:00", cell)
}

// atoi reads digits that a pattern has matched; none at all are 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// A yearly date needs its word: a spreadsheet would silently turn a bare 12-29 into this year's.
var (
	fullDate   = regexp.MustCompile(`^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?(?:[ t]0?0:00(?::00)?)?$`)
	yearlyDate = regexp.MustCompile(`^(?:every|毎年) ?(\d{1,2})[-/.月](\d{1,2})日?$`)
)

func parseNight(cell string) (night booking.Date, yearly bool, err error) {
	var year, month, day int
	if m := fullDate.FindStringSubmatch(fold(cell)); m != nil {
		year, month, day = atoi(m[1]), atoi(m[2]), atoi(m[3])
	} else if m := yearlyDate.FindStringSubmatch(fold(cell)); m != nil {
		year, month, day, yearly = booking.LeapYear, atoi(m[1]), atoi(m[2]), true
	} else {
		return 0, false, fmt.Errorf(`%q is not a date; write the year first, as in 2027-08-10, or "every 08-10" for each year`, cell)
	}
	night = booking.NewDate(year, time.Month(month), day)
	if _, m, d := night.Time().Date(); int(m) != month || d != day || year == 0 {
		return 0, false, fmt.Errorf("%q is not in the calendar", cell)
	}
	return night, yearly, nil
}

func formatNight(night booking.Date, yearly bool) string {
	if yearly {
		return night.Time().Format("every 01-02")
	}
	return night.String()
}

// parseFeatures takes any usual separator. A space parts features only where the whole is not one, as "free wifi" is.
func parseFeatures(words *booking.Vocabulary, cell string) ([]string, error) {
	var features, unknown []string
	for item := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune("、,，;；|｜\n", r) }) {
		parts := strings.Fields(item)
		if _, err := words.Feature(strings.TrimSpace(item)); err == nil {
			parts = []string{strings.TrimSpace(item)}
		}
		for _, part := range parts {
			if feature, err := words.Feature(part); err != nil {
				unknown = append(unknown, err.Error())
			} else if !slices.Contains(features, feature) {
				features = append(features, feature)
			}
		}
	}
	if len(unknown) > 0 {
		return nil, errors.New(strings.Join(unknown, ", and "))
	}
	return features, nil
}

// wordFor returns a concept's usual word if that reads back as the same concept, and otherwise its name.
func wordFor(words *booking.Vocabulary, name string, resolve func(string) (string, error)) string {
	if back, _ := resolve(words.Word(name)); back == name {
		return words.Word(name)
	}
	return name
}

func formatFeatures(words *booking.Vocabulary, features []string) string {
	list := make([]string, len(features))
	for i, feature := range features {
		list[i] = wordFor(words, feature, words.Feature)
	}
	return strings.Join(list, "、")
}
