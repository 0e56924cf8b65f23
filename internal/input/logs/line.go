package logs

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/okami-dialog/okami/internal/input/dates"
)

// A talk history as the LINE app saves it, with tabs:
//
//	[LINE] 森下とのトーク履歴
//
//	2026/12/18(金)
//	午後2:02	森下	"2泊です
//	大人2名です"
var (
	lineTitle = regexp.MustCompile(`^\[LINE\].*(?:のトーク|Chat.history)|^[^\t:：]*とのトーク履歴\s*$|^Chat history (?:with|in) `)
	// A notice has a time but no name.
	lineMessage = regexp.MustCompile(`^(?:(?:午[前後]|[AP]M) ?)?\d\d?:\d\d(?::\d\d)?(?:[ \x{A0}\x{202F}]?[APap]\.?[Mm]\.?)?\t(?:([^\t]*)\t)?`)
	// In English the phone's region puts the month or the day first.
	lineEnglishDay = regexp.MustCompile(`^([A-Z][a-z]{2}),? (\d\d?/\d\d?/\d{4})$`)
)

func readLineTalk(lines []numberedLine) (turns []spoken, err error) {
	isDay := func(i int) bool {
		text := strings.TrimSpace(lines[i].text)
		// A date that a guest types has no blank line before it and message after it.
		alone := len(turns) == 0 || strings.TrimSpace(lines[i-1].text) == "" && startsWithMessage(lines[i+1:])
		return alone && dates.IsWritten(text)
	}
	var days []numberedLine
	var dayOfTurn []int
	for i, line := range lines {
		if m := lineMessage.FindStringSubmatch(line.text); m != nil {
			turns = append(turns, spoken{name: strings.TrimSpace(m[1]), text: line.text[len(m[0]):], line: line.number})
			dayOfTurn = append(dayOfTurn, len(days))
		} else if isDay(i) {
			days = append(days, numberedLine{strings.TrimSpace(line.text), line.number})
		} else if last := len(turns) - 1; last >= 0 && len(turns[last].text) <= 4*MaxTurnLength {
			turns[last].text += "\n" + line.text
		}
	}
	calendar, err := readLineDays(days)
	if err != nil {
		return nil, err
	}
	for i := range turns {
		turns[i].text, turns[i].date = unquoteLines(strings.TrimSpace(turns[i].text)), calendar[dayOfTurn[i]]
	}
	return slices.DeleteFunc(turns, func(t spoken) bool { return t.name == "" || t.text == "" || lineNotice.MatchString(t.text) }), nil
}

func startsWithMessage(lines []numberedLine) bool {
	i := slices.IndexFunc(lines, func(l numberedLine) bool { return strings.TrimSpace(l.text) != "" })
	return i >= 0 && lineMessage.MatchString(lines[i].text)
}

// unquoteLines undoes the quotes that an iPhone puts round a message of several lines.
func unquoteLines(text string) string {
	if strings.Contains(text, "\n") && strings.HasPrefix(text, `"`) && strings.HasSuffix(text, `"`) {
		return strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
	}
	return text
}

// readLineDays gives no date, and then that of each line. The weekdays tell 01/02 from 02/01.
func readLineDays(days []numberedLine) ([]time.Time, error) {
	monthFirst, monthErr := readDaysAs("1/2/2006", days)
	dayFirst, dayErr := readDaysAs("2/1/2006", days)
	switch {
	case monthErr != nil && dayErr == nil:
		return dayFirst, nil
	case monthErr == nil && dayErr == nil && !slices.Equal(monthFirst, dayFirst):
		return nil, fmt.Errorf("line %d: date %s could have the day or the month first; write it as YYYY-MM-DD", days[0].number, quote(days[0].text))
	}
	return monthFirst, monthErr
}

func readDaysAs(layout string, days []numberedLine) ([]time.Time, error) {
	calendar := []time.Time{{}}
	for _, day := range days {
		date, err := dates.Parse(day.text)
		if m := lineEnglishDay.FindStringSubmatch(day.text); m != nil {
			if date, err = time.Parse(layout, m[2]); err != nil || date.Format("Mon") != m[1] {
				err = dates.Unreadable(day.text)
			}
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", day.number, err)
		}
		calendar = append(calendar, date)
	}
	return calendar, nil
}
