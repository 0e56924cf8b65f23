package dialog_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/dialog"
)

// BenchmarkTurnLength shows how a turn's cost grows up to the limit, for shapes that strain different parts.
func BenchmarkTurnLength(b *testing.B) {
	for _, shape := range [][2]string{
		{"clauses", "駅に近くて朝食がおいしい宿がいいのですが、"},
		{"sentences", "大人2名で京都に泊まりたいです。"},
		{"unpunctuated", "部屋予約したいです朝食いりません"},
		{"list", "温泉と"},
		{"modifiers", "部屋の"},
		{"topics", "朝食は"},
		{"compound", "温泉旅館"},
		{"unknown", "ヌ"},
		{"figures", "2泊3名"},
		{"pronouns", "それを、"},
	} {
		for _, length := range []int{100, 1000, dialog.MaxTurnLength} {
			text := strings.Repeat(shape[1], (length-3)/len([]rune(shape[1]))) + "ですか"
			b.Run(fmt.Sprint(shape[0], "/", length), func(b *testing.B) {
				session := startTalk()
				b.ReportAllocs()
				for b.Loop() {
					// The second turn has the first as its context.
					s := session.Clone()
					for _, speaker := range []dialog.Speaker{dialog.Agent, dialog.User} {
						if _, err := s.Add(speaker, text); err != nil {
							b.Fatal(err)
						}
					}
				}
			})
		}
	}
}
