package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ending is what may follow a name, and the call that it makes by itself.
type ending struct {
	words []string
	call  call
	// closes marks one that no name holds, so that none runs past it.
	closes bool
}

var endings = [...]ending{
	{strings.Fields("ですか でしょうか ですっけ と申し上げ と申し込 と申し伝 さんぽ さんざん さまざま 様々 様子"), uncalled, true},
	{strings.Fields("と申し ともうし って申し と申す"), announced, true},
	{strings.Fields("と言います といいます って言います っていいます いいます 言います という者 と言う者 というもの の名前で 名義 の名義 という名前で って名前で と書いて とかいて"), asked, true},
	{strings.Fields("様 さま さん"), likely, false},
	{strings.Fields("です でござ でお願い でおねがい でよろしく で予約 で取 で登録 でいい で大丈夫 でした になり にして にする にします に変 に直 に訂正 に修正 じゃなく ではなく"), possible, true},
}

// shortEndings may also be a name's last kana, and count only at the end of a clause.
var shortEndings = strings.Fields("で だ だよ だけど や やで やけど よ ね")

// startsEnding holds the first letters of all the endings. At any other letter, which is most, there is none to seek.
var startsEnding = func() map[rune]bool {
	words, starts := slices.Clone(shortEndings), map[rune]bool{}
	for _, e := range endings {
		words = append(words, e.words...)
	}
	for _, word := range words {
		starts[[]rune(word)[0]] = true
	}
	return starts
}()

// endingOf returns the call that the text after a name makes, and whether no name runs on into it.
func endingOf(rest string) (c call, closes bool) {
	if first, _ := utf8.DecodeRuneInString(rest); !startsEnding[first] && unicode.IsLetter(first) {
		return uncalled, false
	}
	rest = strings.TrimPrefix(rest, "」")
	for _, e := range endings {
		if HasAnyPrefix(strings.TrimLeft(rest, " 、"), e.words...) {
			return e.call, e.closes
		}
	}
	endsClause := func(short string) bool {
		after, found := strings.CutPrefix(rest, short)
		next, _ := utf8.DecodeRuneInString(after)
		return found && !unicode.IsLetter(next) && !HasAnyPrefix(after, "?", "'", "-")
	}
	if endsClause("") || slices.ContainsFunc(shortEndings, endsClause) {
		return possible, false
	}
	return uncalled, false
}
