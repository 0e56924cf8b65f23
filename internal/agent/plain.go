package agent

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/dialog"
)

// With a pack that has no agent wording, the agent only reads back the state, in these words.
const (
	plainGreeting = "ご希望をお聞かせください。"
	plainNothing  = "恐れ入ります、ご希望を理解できませんでした。"
	plainHeard    = "承りました。"
	plainSoFar    = "ここまでのご希望："
	plainRefused  = "なし"
)

func plainReply(before dialog.State, turn dialog.Turn) Reply {
	items, text := stateItems(turn.State), plainHeard
	if slices.Equal(items, stateItems(before)) && len(turn.Pairs) == 0 {
		text = plainNothing
	}
	if len(items) > 0 {
		text += "\n" + plainSoFar + strings.Join(items, "、")
	}
	return Reply{Text: text}
}

// stateItems words each slot and wish of a state.
func stateItems(state dialog.State) (items []string) {
	var slots map[string]json.RawMessage
	if data, err := json.Marshal(state); err == nil && json.Unmarshal(data, &slots) == nil {
		delete(slots, "wishes")
	}
	for name, value := range slots {
		items = append(items, name+" "+string(bytes.Trim(value, `"`)))
	}
	slices.Sort(items)
	for _, wish := range state.Wishes() {
		if wish.Negated {
			wish.Value.Text += plainRefused
		}
		items = append(items, wish.Value.Text)
	}
	return items
}
