package logs

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/okami-dialog/okami/internal/input/dates"
	"github.com/okami-dialog/okami/internal/input/table"
)

// Column names, the surest first.
var (
	speakerNames = strings.Fields(`speaker role 話者 発話者 発言者 話し手 役割 ロール sender from author who speaker_name speaker_id 話者名 話者id 送信者 送信者タイプ sender_type`)
	// These may head the speakers, or only say whose dialog it is.
	personNames = strings.Fields(`送信者名 発言者名 発話者名 sender_name 名前 氏名 ユーザー名 name user_name`)
	textNames   = strings.Fields(`text utterance 発話 発話内容 発言 発言内容 content message テキスト メッセージ 本文 内容 発話文 セリフ body sentence`)
	idNames     = strings.Fields(`dialog_id dialogue_id conversation_id session_id chat_id thread_id 対話id 会話id セッションid
		ダイアログid チャットid 対話番号 会話番号 対話no 会話no dialog dialogue conversation session 対話 会話 セッション`)
	dateNames = strings.Fields(`date 日付 対話日 会話日 年月日 日時 datetime timestamp created_at sent_at 送信日時 発話日時 タイムスタンプ 送信日`)
)

// columns holds indexes into a row, -1 for a column that is not there.
type columns struct {
	speaker, text, id, date int
	width                   int
	systemIsPrompt          bool
	// isChat marks a messenger's export: one dialog over several days, with notices among the messages.
	isChat bool
}

func isHeader(row table.Row) bool {
	return row.Column(textNames...) >= 0 && (len(row.Cells) == 1 || row.Column(speakerNames...) >= 0 || row.Column(idNames...) >= 0 || row.Column(personNames...) >= 0)
}

// findColumns reads the layout from a table's first rows, and returns the
// index of the first row of data.
func (l *log) findColumns(rows []table.Row) (c columns, first int, found bool) {
	c = columns{speaker: l.speakerColumn(rows), text: -1, id: -1, date: -1}
	first = slices.IndexFunc(rows, func(row table.Row) bool { return l.speakers.knows(row.Cell(c.speaker)) })
	header := table.FindHeader(rows, speakerNames, textNames)
	if header < 0 && first < 0 {
		header = slices.IndexFunc(rows, isHeader)
	}
	if header < 0 && first > 0 && rows[first-1].Column(slices.Concat(speakerNames, textNames, idNames, dateNames)...) >= 0 {
		header = first - 1
	}
	switch {
	case header >= 0 && (first < 0 || header < first || rows[header].Column(speakerNames...) != c.speaker):
		first = header + 1
		c.readHeader(rows[header], rows[first:])
	case first >= 0 && l.takeTurns(rows[first:], c.speaker):
		c.guess(slices.DeleteFunc(slices.Clone(rows), func(row table.Row) bool { return !l.speakers.knows(row.Cell(c.speaker)) }))
		// Rows above may be a title, or turns by someone unknown.
		for first > 0 && rows[first-1].Cell(c.speaker) != "" && rows[first-1].Cell(c.text) != "" {
			first--
		}
	}
	if c.text < 0 {
		return c, 0, false
	}
	c.systemIsPrompt = slices.ContainsFunc(rows[first:], func(row table.Row) bool { return strings.EqualFold(row.Cell(c.speaker), "assistant") })
	return c, first, true
}

// takeTurns tells the speakers of a table with no header from a column that happens to hold 旅館 or ホテル.
func (l *log) takeTurns(rows []table.Row, column int) bool {
	count := map[string]int{}
	for _, row := range rows {
		if name := row.Cell(column); name != "" {
			count[l.speakers.find(name)]++
		}
	}
	return count[User] > 0 && count[""] <= 3*(count[User]+count[Agent])
}

// speakerColumn finds the column with the most known names, or -1. One with
// both speakers counts double, since an id such as "a" is a known name too.
func (l *log) speakerColumn(rows []table.Row) int {
	var names []map[string]int
	for _, row := range rows {
		for i, cell := range row.Cells {
			if len(names) == i {
				names = append(names, map[string]int{})
			}
			if speaker := l.speakers.find(cell); speaker != "" && len(row.Cells) > 1 {
				names[i][speaker]++
			}
		}
	}
	best, most := -1, 0
	for i, count := range names {
		if weight := (count[User] + count[Agent]) * len(count); weight > most {
			best, most = i, weight
		}
	}
	return best
}

func idIn(row table.Row, column int) string {
	return norm.NFC.String(width.Fold.String(row.Cell(column)))
}

func (c *columns) readHeader(header table.Row, rows []table.Row) {
	c.width, c.isChat = len(header.Cells), header.Column("送信者タイプ", "sender_type", "送信日") >= 0
	if named := header.Column(speakerNames...); named >= 0 {
		c.speaker = named
	}
	c.id, c.date = header.Column(idNames...), header.Column(dateNames...)
	if c.text = header.Column(textNames...); c.text < 0 && header.Column("送信者タイプ", "sender_type") < 0 {
		c.text = c.wordiest(rows)
	}
	if bare := header.Column("id"); c.id < 0 && bare >= 0 && !c.numbersRows(bare, rows) {
		c.id = bare
	}
	if person := header.Column(personNames...); c.speaker < 0 && person >= 0 && (c.id < 0 || c.changesInDialog(person, rows)) {
		c.speaker = person
	}
	if c.date < 0 {
		c.date = c.dateColumn(rows, func(i int) bool { return header.Column("time", "時刻", "時間") == i })
	}
}

func (c *columns) changesInDialog(column int, rows []table.Row) bool {
	for i := 1; i < len(rows); i++ {
		if name := rows[i].Cell(column); idIn(rows[i], c.id) == idIn(rows[i-1], c.id) && name != "" && name != rows[i-1].Cell(column) {
			return true
		}
	}
	return false
}

// guess lays out a table with no header from what its columns hold.
func (c *columns) guess(rows []table.Row) {
	c.width = len(rows[0].Cells)
	for _, row := range rows {
		if row.Delimiter == "" {
			c.width = max(c.width, len(row.Cells)) // a sheet leaves out empty last cells
		} else if len(row.Cells) > 1 {
			c.width = min(c.width, len(row.Cells))
		}
	}
	c.date = c.dateColumn(rows, func(int) bool { return true })
	c.text = c.wordiest(rows)
	// Columns after the text are notes.
	for i := range max(c.text, c.speaker) {
		cell := rows[0].Cell(i)
		switch {
		case i == c.speaker || i == c.text || i == c.date || cell == "" || dates.EndsInTime(cell):
		case c.id < 0 && !c.numbersRows(i, rows) && comesInRuns(i, rows):
			c.id = i
		case c.id >= 0 && c.date < 0 && isRecentDate(cell):
			c.date = i
		}
	}
}

// isRecentDate lets a bare number, such as an Excel serial, pass for a date.
func isRecentDate(cell string) bool {
	date, err := dates.Parse(cell)
	return err == nil && date.Year() >= 2000 && date.Year() < 2060
}

func (c *columns) dateColumn(rows []table.Row, eligible func(int) bool) int {
	for i := range c.width {
		if len(rows) > 0 && i != c.text && dates.IsWritten(rows[0].Cell(i)) && eligible(i) {
			return i
		}
	}
	return -1
}

// wordiest finds the text: the column with the most Japanese, or else the
// most letters after the speaker.
func (c *columns) wordiest(rows []table.Row) int {
	best, most := -1, -1
	for i := range c.width {
		if i == c.speaker || i == c.id || i == c.date {
			continue
		}
		weight := 0
		for _, row := range rows {
			for _, r := range row.Cell(i) {
				if r > unicode.MaxLatin1 {
					weight += 20
				} else if unicode.IsLetter(r) && i > c.speaker {
					weight++
				}
			}
		}
		if weight >= most {
			best, most = i, weight
		}
	}
	return best
}

// numbersRows is true of a column that differs in every row though speakers
// take turns: it counts rows, not dialogs.
func (c *columns) numbersRows(column int, rows []table.Row) bool {
	seen, takeTurns := map[string]bool{}, false
	for _, row := range rows {
		id := idIn(row, column)
		if seen[id] || id == "" {
			return false
		}
		seen[id] = true
		takeTurns = takeTurns || row.Cell(c.speaker) != rows[0].Cell(c.speaker)
	}
	return takeTurns
}

// comesInRuns is true when no value returns after another, as turn numbers and labels do.
func comesInRuns(column int, rows []table.Row) bool {
	seen, last := map[string]bool{}, ""
	for _, row := range rows {
		if value := idIn(row, column); value != "" && value != last {
			if seen[value] {
				return false
			}
			seen[value], last = true, value
		}
	}
	return true
}
