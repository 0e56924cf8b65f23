package phrases_test

import (
	"slices"
	"testing"

	"github.com/okami-dialog/okami/internal/analyzer/phrases"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/analyzer/stagetest"
)

// last returns a copy of the phrases of a dialog's last sentence, and whether it asks.
func last(t *testing.T, dialog string) (list []phrases.Phrase, asks bool) {
	rig := stagetest.New(t, dialog)
	for s := range rig.AfterWords() {
		read := rig.Phrases.Read(s)
		list, asks = slices.Clone(read.Phrases), read.Asks
	}
	return list, asks
}

func TestParticleAndFormOfTheFirstPhrase(t *testing.T) {
	type form struct {
		particle                               string
		topical, predicate, nominal, adnominal bool
	}
	for text, want := range map[string]form{
		"部屋には冷蔵庫があります。": {particle: "に", topical: true, nominal: true},
		"駅からの道です。":      {particle: "から", nominal: true, adnominal: true},
		"朝食だけを頼みます。":    {particle: "を", nominal: true},
		"予約した部屋です。":     {predicate: true, adnominal: true},
	} {
		list, _ := last(t, text)
		if ph := list[0]; (form{ph.Particle, ph.Topical, ph.Predicate, ph.Nominal, ph.Adnominal}) != want {
			t.Errorf("%s gave %+v, want %+v", text, ph, want)
		}
	}
}

func TestSigns(t *testing.T) {
	for text, want := range map[string][]sign.Op{
		"泊まりたくないので。":    {sign.Wants, sign.Negates, sign.GivesReason},
		"朝食しか食べません。":    {sign.LimitsWithNegative, sign.Negates},
		"遅れるかもしれません。":   nil,
		"泊まらなければなりません。": {sign.Negates, sign.Supposes, sign.Obliges},
	} {
		var got []sign.Op
		list, _ := last(t, text)
		for _, ph := range list {
			for _, s := range ph.Signs {
				got = append(got, s.Op)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s gave %v, want %v", text, got, want)
		}
	}
}

func TestAsks(t *testing.T) {
	for dialog, want := range map[string]bool{
		"温泉はありますか。":     true,
		"料金を教えてください。":   true,
		"和室がいいかな。":      false,
		"A:2泊ですね。":      true,
		"2泊ですね。":        false,
		"A:2泊ですね。承ります。": false,
	} {
		if _, got := last(t, dialog); got != want {
			t.Errorf("%s: asks is %v, want %v", dialog, got, want)
		}
	}
}
