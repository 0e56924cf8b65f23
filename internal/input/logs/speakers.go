package logs

import (
	"cmp"
	"errors"
	"strings"

	"github.com/okami-dialog/okami/internal/input/table"
)

var usualSpeakers = speakers{}.
	with(User, strings.Fields(`user usr u customer cust c guest g client caller visitor human
		客 お客 お客様 お客さま お客さん 御客様 顧客 利用者 宿泊者 宿泊客 予約者 相談者 ユーザー ユーザ ゲスト カスタマー`)).
	with(Agent, strings.Fields(`agent a assistant operator op o system sys s bot chatbot ai gpt model staff clerk
		hotel reception receptionist support wizard okami account
		システム オペレーター オペレータ エージェント アシスタント ボット チャットボット スタッフ フロント ホテル
		コンシェルジュ サポート 店員 係 係員 予約係 受付 担当 担当者 従業員 案内 宿 旅館 女将`))

var errNoSpeaker = errors.New("no speaker")

// speakers maps a normalised name to User or Agent.
type speakers map[string]string

func newSpeakers(o Options) speakers { return speakers{}.with(User, o.Users).with(Agent, o.Agents) }

func (s speakers) with(speaker string, names []string) speakers {
	for _, name := range names {
		if name = table.Normalize(name); name != "" {
			s[name] = speaker
		}
	}
	return s
}

// find returns User, Agent or "". A number or a note after a name does not
// matter: operator_1, 客(山田).
func (s speakers) find(name string) string {
	const longestName = 200
	if len(s) == 0 && (name == User || name == Agent) {
		return name
	}
	if len(name) > longestName {
		return ""
	}
	name = strings.TrimSuffix(table.Normalize(name), ":")
	bare := name
	if strings.HasSuffix(name, ")") {
		bare, _, _ = strings.Cut(name, "(")
	}
	// A letter and a number, such as A1, is more often an id than a speaker.
	if unnumbered := strings.TrimRight(bare, "0123456789"); len(unnumbered) > 1 {
		bare = unnumbered
	}
	return cmp.Or(s[name], s[bare], usualSpeakers[bare])
}

func (s speakers) knows(name string) bool { return s.find(name) != "" }

// isSure is false of a usual name of one letter, such as A, which says nothing of who B is.
func (s speakers) isSure(name string) bool {
	name = table.Normalize(name)
	return len(name) > 1 || s[name] != ""
}

func (s speakers) resolve(name string) (string, error) {
	if speaker := s.find(name); speaker != "" {
		return speaker, nil
	}
	if name == "" {
		return "", errNoSpeaker
	}
	return "", unknownSpeaker(name)
}

// isMachinery is true of the chat-API roles that are no party to the dialog.
func (s speakers) isMachinery(role string) bool {
	switch role = table.Normalize(role); role {
	case "system", "developer", "tool", "function":
		return s[role] == ""
	}
	return false
}
