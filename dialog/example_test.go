package dialog_test

import (
	"fmt"
	"io"
	"log"
	"time"

	"github.com/okami-dialog/okami/dialog"
)

func Example() {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	session := engine.NewSession(dialog.SessionOptions{Today: time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)})
	// "Two nights in Hakone from tomorrow. We don't need dinner."
	turn, err := session.Add(dialog.User, "明日から箱根に2泊します。夕食はいりません。")
	if err != nil {
		log.Fatal(err)
	}
	for _, pair := range turn.Pairs {
		if pair.Class != "" {
			fmt.Println(pair.Class, pair.Value, pair.Negated)
		}
	}
	fmt.Println(turn.State.Text("prefecture"))
	// Output:
	// schedule.date 2026-12-21 false
	// trip.area hakone false
	// schedule.nights 2 night false
	// meal.plan dinner true
	// 神奈川県 true
}

func ExampleSession_Add() {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	session := engine.NewSession(dialog.SessionOptions{})
	// The question, "How many nights?", gives the bare 3 its unit.
	if _, err := session.Add(dialog.Agent, "何泊のご予定ですか。"); err != nil {
		log.Fatal(err)
	}
	turn, err := session.Add(dialog.User, "3で")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(turn.State.Number("nights"))
	// Output: 3 true
}

func ExampleSession_Begin() {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	draft := engine.NewSession(dialog.SessionOptions{}).Begin(dialog.User)
	for _, piece := range []string{"朝食は", "なしで"} {
		if _, err := io.WriteString(draft, piece); err != nil {
			log.Fatal(err)
		}
	}
	turn, err := draft.Finish()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(turn.State.Flag("breakfast"))
	// Output: false true
}

func ExampleEngine_SameMeaning() {
	engine, err := dialog.New(dialog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	// "A hotel near the station", and "I'm looking for a hotel. The location is near the station."
	fmt.Println(engine.SameMeaning("駅に近いホテル", "ホテルを探しています。場所は駅の近くです。"))
	// Output: true <nil>
}
