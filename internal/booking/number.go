package booking

import (
	"crypto/rand"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const (
	crockford    = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
	numberLength = 10
)

var (
	threeDigits = regexp.MustCompile(`[0-9]{3}`)
	numberForm  = regexp.MustCompile(`^R[` + crockford + `]{9,}$`)
	lookAlikes  = strings.NewReplacer("O", "0", "I", "1", "L", "1", "-", "", "‐", "", "−", "", "ー", "")
)

// NewNumber returns a random reservation number: R and ten characters of Crockford's
// base 32. It holds a digit, so it is no word, but never three in a row, so no part
// of it reads as a price or a phone number. That leaves over 49 bits.
func NewNumber() string {
	for {
		code := make([]byte, numberLength)
		rand.Read(code)
		for i, b := range code {
			code[i] = crockford[b%32]
		}
		if number := "R" + string(code); strings.ContainsAny(number, crockford[:10]) && !threeDigits.MatchString(number) {
			return number
		}
	}
}

// ParseNumber returns a typed reservation number as it is stored, and whether it has
// the form of one. Width, case, spaces, hyphens and look-alikes (O, I, L) do not matter.
func ParseNumber(typed string) (string, bool) {
	typed = foldName(typed)
	number := lookAlikes.Replace(strings.ToUpper(typed))
	// Without a digit it is a word, such as Renaissance.
	return number, numberForm.MatchString(number) && strings.ContainsAny(typed, crockford[:10])
}

// SameName reports whether two names differ at most in width, case, spaces and the kind of kana.
func SameName(a, b string) bool { return foldName(a) == foldName(b) }

// NameHolds reports whether a word is part of a name, compared as SameName does.
func NameHolds(name, word string) bool {
	word = foldName(word)
	return word != "" && strings.Contains(foldName(name), word)
}

func foldName(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '・' || unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			return -1
		case 'ァ' <= r && r <= 'ヶ':
			return r - 'ァ' + 'ぁ'
		}
		return r
	}, cases.Fold().String(norm.NFKC.String(name)))
}
