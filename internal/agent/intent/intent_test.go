package intent

import (
	"log"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/agent/move"
	"github.com/okami-dialog/okami/internal/agent/note"
	"github.com/okami-dialog/okami/internal/agent/script"
	"github.com/okami-dialog/okami/internal/agent/search"
	"github.com/okami-dialog/okami/internal/booking"
)

var (
	today   = time.Date(2026, 12, 20, 0, 0, 0, 0, time.UTC)
	index   *search.Index
	engine  *dialog.Engine
	wording script.Wording
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func TestMain(m *testing.M) {
	pack := must(frames.Hotel())
	files := must(script.Read(pack))
	index = must(search.NewIndex(pack, &files.Meaning, &booking.Catalog{Hotels: []booking.Hotel{
		{ID: "gull", Name: "霧笛カモメ旅館", Kind: "ryokan", Prefecture: "hyogo", Features: []string{"hot_spring", "large_bath"}},
		{ID: "otter", Name: "紅色カワウソホテル", Kind: "hotel", Prefecture: "hyogo"},
		{ID: "camel", Name: "琥珀ラクダ荘", Kind: "hotel", Prefecture: "hyogo"},
	}}))
	engine, wording = must(dialog.New(dialog.Options{Pack: index.Pack})), files.Wording
	m.Run()
}

// hear reads a turn that answers a question, with the three hotels on offer if it asks for a choice.
func hear(pending move.Question, text string) Intent {
	setting := Setting{Today: booking.DateOf(today), Pending: pending, Chosen: pending == move.AskBook}
	session := engine.NewSession(dialog.SessionOptions{Today: today})
	if pending != "" {
		must(session.Add(dialog.Agent, wording.Line(string(pending))))
	}
	if pending == move.AskChoice {
		setting.Offers = []booking.Choice{{HotelID: "gull"}, {HotelID: "otter"}, {HotelID: "camel"}}
	}
	before := session.State()
	return Read(index, setting, before, must(session.Add(dialog.User, text)))
}

// check requires each text, said to the question, to give its value in one field of the Intent.
func check[T any](t *testing.T, pending move.Question, field func(Intent) T, want map[string]T) {
	t.Helper()
	for text, value := range want {
		if diff := cmp.Diff(value, field(hear(pending, text)), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s, to %q (-want +got):\n%s", text, pending, diff)
		}
	}
}

func TestAnswer(t *testing.T) {
	answer := func(in Intent) Answer { return in.Answer }
	check(t, move.AskBook, answer, map[string]Answer{
		"はい": Consent, "異存ありません": Consent, "かまへんよ": Consent, "左様でございます": Consent,
		"はい、そばアレルギーです": UnclearYes,
		"予約してください":     Consent, "間違いありません": Consent,
		"はい、たぶん": HedgedYes, "はい、あとで": UnclearYes, "いいえ": Refusal, "違います": Refusal,
	})
	check(t, move.AskCancel, answer, map[string]Answer{"はい、キャンセルしてください": Consent, "キャンセルしないでください": Refusal})
	check(t, move.AskNumber, answer, map[string]Answer{"忘れました": Refusal})
	check(t, move.AskNights, answer, map[string]Answer{"はい": Assent, "2泊です": 0})
}

func TestSteer(t *testing.T) {
	steer := func(in Intent) Steer { return in.Steer }
	check(t, move.AskChoice, steer, map[string]Steer{
		"最初からやり直したい": Restart, "やめます": Quit, "予約しないで": Quit, "キャンセルで": CallOff,
		"少し考えます": Wait, "妻に相談します": Wait, "もう一度お願いします": Repeat, "お待たせしました": Resume,
		"2番はやめて1番で": 0, "キャンセルしたらどうなりますか": 0,
	})
	check(t, move.AskPhone, steer, map[string]Steer{"なしで": 0})
	check(t, move.AskDate, steer, map[string]Steer{"まだ決めてません": 0})
}

func TestChoice(t *testing.T) {
	check(t, move.AskChoice, func(in Intent) []int { return in.Choice.Positions }, map[string][]int{
		"2番で": {2}, "2": {2}, "最後の": {3}, "真ん中で": {2}, "1番と3番の値段は？": {1, 3}, "2泊で": nil, "2番以外で": nil,
	})
	check(t, move.AskChoice, func(in Intent) []string { return in.Choice.Hotels }, map[string][]string{
		"霧笛カモメ旅館にします": {"gull"}, "カワウソのところ": {"otter"}, "カワウソが見たい": nil,
	})
	check(t, move.AskChoice, func(in Intent) Seek { return in.Choice.Seeks }, map[string]Seek{
		"もっと安いところ": Cheaper, "高いなあ": Cheaper, "もっと高いところ": Dearer, "天井が高い部屋": 0, "他には": Others, "一番安いので": 0, "高くてもいいです": 0,
	})
}

func TestOnlyAChoiceChooses(t *testing.T) {
	check(t, move.AskChoice, func(in Intent) []string { return in.Choice.Rejected }, map[string][]string{
		"2番以外で": {"otter"}, "3番は狭そう": {"camel"}, "1番は微妙なので2番で": {"gull"}, "2番は高いけどそこにします": nil, "2番は遠いですか": nil,
	})
	check(t, move.AskChoice, func(in Intent) bool { return in.Choice.Comments }, map[string]bool{
		"2番も気になる": true, "2番は広そうですね": true, "2番で": false, "2番は朝食付きで": false, "金閣寺の近くの2番で": false,
	})
	check(t, move.AskChoice, func(in Intent) bool { return in.Choice.Any }, map[string]bool{"どれでもいいです": true, "朝食はなんでもいいです": false})
}

func TestRemarks(t *testing.T) {
	kinds := func(in Intent) (kinds []note.Kind) {
		for _, r := range in.Remarks {
			kinds = append(kinds, r.Kind)
		}
		return kinds
	}
	check(t, move.AskBook, kinds, map[string][]note.Kind{
		"花束をお願いします": {note.Wish}, "ご飯を増やしてください": {note.Wish}, "1人増えます": nil, "パクチーが苦手です": {note.Refusal}, "枕を2つ用意していただけますか": {note.Asked},
		"祖母は杖を使います": {note.Need}, "猫も一緒です": {note.Pet}, "ワタシ ブタニク タベラレナイ": {note.Unread},
		"枕は替えられますか。羽毛アレルギーです。": {note.Wish, note.Need},
		"はい、お願いします":            nil, "今日は寒いですね": nil, "3泊で、朝食も付けて": nil, "到着は18時です": nil, "ぬぬぬ": nil,
	})
	check(t, move.AskBook, func(in Intent) bool { return in.Told.Allergy }, map[string]bool{
		"アレルギーがあります": true, "息子がアレルギー持ちです": true, "卵アレルギーがあります": false, "アレルギーはありません": false,
	})
}

func TestStaff(t *testing.T) {
	check(t, move.AskDate, func(in Intent) Staff { return in.Staff }, map[string]Staff{
		"人と話したい": Person, "担当者に代わってください": Person, "オペレーター": Person, "折り返し電話ください": Person,
		"スタッフは英語を話せますか": 0, "友人と話してから決めます": 0, "スタッフが親切な宿がいい": 0,
	})
}

func TestQuery(t *testing.T) {
	query := func(in Intent) Query {
		if in.Query == nil {
			return Query{}
		}
		return *in.Query
	}
	check(t, move.AskChoice, func(in Intent) []move.Topic { return query(in).Topics }, map[string][]move.Topic{
		"駐車場はいくらですか": {move.Parking}, "チェックアウトは何時ですか": {move.CheckOut}, "1番と2番": {move.Overview}, "駐車場も使います": nil,
	})
	check(t, move.AskChoice, func(in Intent) bool { return query(in).Beyond }, map[string]bool{
		"夕食に野菜は多いですか": true, "駐車場に屋根はありますか": true, "駐車場は無料ですか": false, "温泉はありますか": false,
	})
	check(t, move.AskChoice, func(in Intent) Rank { return query(in).Rank }, map[string]Rank{"どれが一番安い？": Cheapest, "どれがおすすめですか": Best})
	check(t, move.AskChoice, func(in Intent) int { return query(in).Supposing.Nights }, map[string]int{"2泊だといくらですか": 2})
	check(t, move.AskPhone, func(in Intent) move.Notice { return in.Explain }, map[string]move.Notice{"なぜ電話番号が必要なんですか": move.WhyPhone})
}

func TestCorrection(t *testing.T) {
	check(t, move.AskBook, func(in Intent) move.Question { return in.Reopens }, map[string]move.Question{
		"日付が違います": move.AskDate, "人数を変えたい": move.AskParty, "人数を3人に変えたい": "",
	})
}

func TestErrand(t *testing.T) {
	check(t, "", func(in Intent) Errand { return in.Errand }, map[string]Errand{
		"予約を確認したいです": LookUp, "予約を変更したい": Change, "キャンセルしたいのですが": Cancel, "行けなくなりました": Cancel,
		"先日予約した者ですが": Mention, "キャンセル料はいくらですか": "",
	})
}
