package textfile

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const escape = 0x1b

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	// UTF-32's little-endian mark starts with UTF-16's, so it comes first.
	byteOrderMarks = []struct {
		bytes    string
		encoding encoding.Encoding
	}{
		{"\xef\xbb\xbf", unicode.UTF8},
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", utf16LE},
		{"\xfe\xff", utf16BE},
	}

	errAmbiguous = errors.New("the text could be Shift_JIS or EUC-JP; say which with --encoding shift_jis or --encoding euc-jp")
)

// detectUTF16 counts the units that would be ASCII or kana in either byte order.
func detectUTF16(head []byte) encoding.Encoding {
	hasNUL := bytes.IndexByte(head, 0) >= 0
	if !hasNUL && utf8.Valid(head) && !bytes.ContainsAny(head, "\x01\x02") { // 、 and 。 are U+3001 and U+3002
		return nil
	}
	// Without a NUL the evidence is kana alone, whose high byte is the digit 0.
	weigh := func(high, low byte) int {
		switch {
		case high == 0 && (low >= ' ' && low < 0x7f || low == '\n' || low == '\r' || low == '\t'):
			return 2
		case high == 0x30 && (low > 0x40 || low == 1 || low == 2):
			return 1
		}
		return 0
	}
	little, big := 0, 0
	for i := 0; i+1 < len(head); i += 2 {
		little += weigh(head[i+1], head[i])
		big += weigh(head[i], head[i+1])
	}
	units := len(head) / 2
	switch best := max(little, big); {
	case best < 2 || best*4 < units || !hasNUL && best*5 < units*2:
		return nil
	case big > little:
		return utf16BE
	}
	return utf16LE
}

func isBinary(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < '\a' || b > '\r' && b < 0x1a {
			controls++
		}
	}
	return controls > 4 && controls*20 > len(head) && bytes.IndexByte(head, 0) >= 0
}

// isJapaneseUTF8 is true of valid UTF-8 with kana, which no legacy text is by chance.
func isJapaneseUTF8(line []byte) bool {
	return utf8.Valid(line) && bytes.ContainsFunc(line, isKana)
}

func isKana(r rune) bool { return r >= 0x3041 && r <= 0x30fc }

// detect chooses among the encodings that extend ASCII. It returns nil when
// the sample is plausible in none.
func detect(sample []byte) (encoding.Encoding, error) {
	if utf8.Valid(sample) {
		return unicode.UTF8, nil
	}
	asUTF8 := plausibility(sample, 3)
	asShiftJIS, asEUC := legacyPlausibility(sample, japanese.ShiftJIS), legacyPlausibility(sample, japanese.EUCJP)
	switch best := max(asShiftJIS, asEUC); {
	case asUTF8 > 0 && asUTF8 >= best:
		return unicode.UTF8, nil
	case best < commonKanji:
		return nil, nil
	case min(asShiftJIS, asEUC)*4 >= best*3:
		return nil, errAmbiguous
	case asEUC > asShiftJIS:
		return japanese.EUCJP, nil
	}
	return japanese.ShiftJIS, nil
}

// Evidence for a reading, for each character that it yields.
const (
	kanaOrMark    = 6
	commonKanji   = 4
	halfWidthKana = 2
	undecodable   = -8
)

func legacyPlausibility(sample []byte, e encoding.Encoding) int {
	text, err := e.NewDecoder().Bytes(sample)
	if err != nil {
		return 0
	}
	return plausibility(text, 2)
}

// plausibility scores text as Japanese, in proportion to the bytes that one
// of its characters took, so that encodings compare fairly.
func plausibility(text []byte, bytesPerCharacter int) int {
	score := 0
	encoder := japanese.EUCJP.NewEncoder()
	for _, r := range string(text) {
		switch {
		case r < utf8.RuneSelf:
		case r == utf8.RuneError:
			score += undecodable
		case isKana(r) || r >= 0x3000 && r <= 0x3011 || r >= 0xff01 && r <= 0xff5e:
			score += kanaOrMark
		case r >= 0xff66 && r <= 0xff9f:
			score += halfWidthKana
		case r >= 0x4e00 && r <= 0x9fff:
			// Rows 16 to 47 of JIS X 0208 hold the everyday kanji.
			if code, err := encoder.String(string(r)); err == nil && code[0] >= 0xb0 && code[0] <= 0xcf {
				score += commonKanji
			}
		}
	}
	return score * bytesPerCharacter / 2
}
