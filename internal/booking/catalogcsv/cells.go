package catalogcsv

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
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
var wholeNumber = regexp.MustCompile(`^(?:[¥\\]|jpy|徒歩)? ?(\d+|\d{1,3}(?:[, ]\d{3})+)(?:\.00?)? ?(?:円|名|人|室|部屋|分|yen|jpy)?(?: ?\(?税込み?\)?)?$`)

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
