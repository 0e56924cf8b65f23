package logs

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/input/textfile"
)

// An export of a chat or a meeting is one dialog whose speakers go by their own names.
// It is read whole, since who is who depends on all the names.

// spoken is a turn whose speaker is still a name.
type spoken struct {
	name, text string
	date       time.Time
	line       int
}

type numberedLine struct {
	text   string
	number int
}

// readExports hands read the lines of each export in a file, which may be several joined.
func (l *log) readExports(lines *textfile.Lines, title *regexp.Regexp, read func([]numberedLine) ([]spoken, error)) {
	var export []numberedLine
	for size, titled := 0, false; !l.stopped; {
		text, err := lines.Next()
		isTitle := title.MatchString(opening(text))
		if len(export) > 0 && (err == io.EOF || isTitle && titled) {
			if turns, err := read(export); err != nil {
				l.fail(0, err)
			} else {
				l.addExport(turns)
			}
			export, size = nil, 0
		}
		if size += len(text) + 1; size > MaxRecordSize {
			err = errDialogTooLarge
		}
		if err != nil {
			if err != io.EOF {
				l.fail(lines.Number(), err)
			}
			return
		}
		export, titled = append(export, numberedLine{text, lines.Number()}), titled || isTitle
	}
}

func (l *log) addExport(turns []spoken) {
	sides, err := l.speakers.sidesOf(turns)
	if err != nil {
		l.fail(0, err)
		return
	}
	for _, t := range turns {
		switch err := checkLength(t.text); {
		case !utf8.ValidString(t.name + t.text):
			l.fail(t.line, textfile.ErrBadBytes)
		case err != nil:
			l.fail(t.line, err)
		case t.name == "":
			l.fail(t.line, errNoSpeaker)
		default:
			l.gather("", t.date, t.line, Turn{Speaker: sides[t.name], Text: t.text})
		}
	}
	l.flush()
}

// sidesOf tells who is who. Of two speakers it is enough to know one.
func (s speakers) sidesOf(turns []spoken) (map[string]string, error) {
	sides := map[string]string{}
	var known, unknown []string
	for _, t := range turns {
		if _, seen := sides[t.name]; seen || t.name == "" || !utf8.ValidString(t.name) {
			continue
		}
		if sides[t.name] = s.find(t.name); sides[t.name] == "" {
			unknown = append(unknown, t.name)
		} else {
			known = append(known, t.name)
		}
	}
	switch {
	case len(sides) == 0 && len(turns) > 0:
		return nil, errors.New(`the file does not say who speaks; each turn needs "name: " or a <v name> tag`)
	case len(unknown) == 0:
		return sides, nil
	case len(known) == 1 && len(unknown) == 1 && s.isSure(known[0]):
		sides[unknown[0]] = map[string]string{User: Agent, Agent: User}[sides[known[0]]]
		return sides, nil
	case len(known) == 1 && !s.isSure(known[0]):
		unknown = slices.Concat(known, unknown)
	}
	return nil, errWhoIsWho(unknown)
}

// What LINE writes in place of something that is not speech.
var lineNotice = regexp.MustCompile(`(?i)^(?:` +
	`\[(?:スタンプ|写真|画像|動画|ファイル|ボイスメッセージ|連絡先|プレゼント|ギフト|sticker|photo|image|video|file|voice message|contact|gift)\]$|` +
	`\[(?:位置情報|アルバム|ノート|投票|イベント|location|albums?|notes?|poll|event)\]|` +
	`☎.?\s*(?:通話|不在着信|グループ|call|missed|canceled|no answer)|` +
	`(?:スタンプ|写真|画像|動画|ファイル|ボイスメッセージ|位置情報)を送信しました。?$|(?:you )?sent an? (?:sticker|photo|image|video|file|voice message|location)\.?$|` +
	`(?:.{1,40}が)?メッセージの送信を取り消しました。?$|.{1,40} unsent a message\.?$)`)
