package dialog_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/semrep"
)

func TestSameMeaning(t *testing.T) {
	const trip = "私は東京から浜松の大学に行く。"
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{trip, "私は浜松の大学に行く。出発地は東京だ。", true},
		{trip, "私は浜松の大学に行く。出発地は大阪だ。", false},
		{trip, "私は東京の大学に浜松から行く。", false},
		{"駅に近いホテル", "ホテルは駅の近くがいい", true},
		{"駅に近いホテル", "海に近いホテル", false},
		{"広い部屋がいいです", "お部屋は広いほうがいい", true},
		{"朝食付きで", "朝ごはんを付けてください", true},
		{"朝食付きで", "朝食なしで", false},
		{"大人２名", "大人はふたりです", true},
	} {
		if same, err := hotelEngine().SameMeaning(c.a, c.b); err != nil || same != c.same {
			t.Errorf("%s and %s: same = %v, %v; want %v", c.a, c.b, same, err, c.same)
		}
	}
}

func TestPairs(t *testing.T) {
	for turns, want := range map[string]string{
		"お部屋は広いですか|A:はい、広めです。|いくらのホテル":                     "hotel.room_rate=?",
		"駐車場はありますか|A:はい、ございます。|いくらのホテル":                    "hotel.parking_fee=?",
		"駐車場はありますか|A:ございます。|部屋はツインがいいです|A:承知しました。|いくらのホテル": "hotel.room_rate=?",
		"部屋はツインがいいです|A:承知しました。|車を駐車したいです|A:はい。|いくらのホテル":    "hotel.parking_fee=?",
		"駐車場の料金はいくらですか":                                    "parking.parking_fee=?",
		"チェックインは何時からですか":                                   "check_in.time=?",
		"東京から行きます":             "go.origin=tokyo",
		"札幌は行ってみたい":            "go.destination=sapporo",
		"露天風呂付き客室がいい":          "room.room_fixture=in_room_open_air_bath",
		"海が見える部屋":              "lodging.lodging_ambience=ocean_view",
		"温泉とプールがある宿":           "lodging.bath_type=hot_spring",
		"ツインルームプランで":           "room.room_type=twin_room",
		"A:お名前をお願いします|やまだたろう":  "person.name=「やまだたろう」",
		"A:お名前を伺えますか。|千葉です":    "person.name=「千葉」",
		"鈴木じゃなくて鈴本です":          "person.name=「鈴本」",
		"ホテルゾンネンブルグを予約したい":     "reserve.object=「ホテルゾンネンブルグ」",
		"RPEPC5F7NW0です":        "self.topic=「RPEPC5F7NW0」",
		"A:お名前をお願いします|松本さくらです": "person.name=「松本さくら」",
		"私、伊藤と申します":            "say.object=「伊藤」",
		"じゃあやめときます":            "self.remark=absent",
		"A:お名前をお願いします|じゃあそれで":  "self.topic=pronoun",
		"分かりません":               "self.remark=!tell",
	} {
		if got := pairTexts(talk(t, turns)); !slices.Contains(got, want) {
			t.Errorf("%s\n got %v\nwant %s among them", turns, got, want)
		}
	}
}

func TestBackgroundKnowledgeSettlesArcs(t *testing.T) {
	for _, c := range [][3]string{
		{"バスの時刻表を先ほど言った電話番号へ送ってください", "時刻表を", "送って"},
		{"Xホテルの車で行く行き方を教えて", "ホテルの", "行き方"},
		{"地図をさっき伝えた住所に郵送してください", "地図を", "郵送"},
	} {
		phrases, head := talk(t, c[0]).Sentences[0].Phrases, "nothing"
		for _, p := range phrases {
			if strings.Contains(p.Text, c[1]) && p.Head >= 0 {
				head = phrases[p.Head].Text
			}
		}
		if !strings.Contains(head, c[2]) {
			t.Errorf("%s: %s depends on %s, want %s", c[0], c[1], head, c[2])
		}
	}
}

func TestAttitudes(t *testing.T) {
	// Each line is a text, a concept in it, and that concept's polarity, stance and mood.
	const cases = `
朝食はなくても構いません breakfast !not_needed
夕食はなしでお願いします dinner !refused
夕食はいりません dinner !not_needed
夕食は友人と済ませるので、無くて大丈夫です dinner !not_needed
夕食は外で食べてくるつもりです dinner !refused
朝食は付けて、夕食はいらない breakfast -
朝食あり夕食なし breakfast -
朝食あり夕食なし dinner !refused
朝食は大丈夫です breakfast !not_needed
和室で結構です japanese_room acceptable
朝食はあってもなくてもいいです breakfast no_preference
眺めはどうでもいい view no_preference
ベッドよりも布団が好みです bed !refused
ベッドよりも布団が好みです futon -
都会というよりは自然がいい downtown !refused
温泉がいいんじゃないかなと思います hot_spring -
駐車場がないと困ります parking must
禁煙でなければなりません non_smoking must
絶対に禁煙で non_smoking must
できれば和室で japanese_room nice_to_have
プールがあると嬉しいです pool nice_to_have
駐車場はありませんか parking question
温泉のある旅館ない？ hot_spring question
卵アレルギーがあります egg !refused
タオルは持参します towel !refused
狭い部屋はやだ small !refused
さっきの和室は取り消しで japanese_room !refused
京都の旅館はいらない kyoto -
去年は箱根に泊まりました hakone past
雨ならキャンセルします rain condition
14日はだめになったので20日で calendar_date !refused
夕食は外でとります dinner !refused
相部屋だと不安です dormitory !refused
お食事のほうは、夕食だけで大丈夫です meal -
朝夕ともつけなくて大丈夫です half_board !not_needed
朝は要らないかな breakfast !not_needed
箱根はやめて草津にします hakone !refused
お盆は避けて9月で vague_date !refused
1番安いのは cheap -
夕食は、コースが良くて、朝は、いりません dinner -
2泊で食事はいらない nights -
大人2名、子供なし people -`
	for line := range strings.Lines(cases[1:]) {
		c := strings.Fields(line)
		turn := talk(t, c[0])
		at := slices.IndexFunc(turn.Pairs, func(p semrep.Pair) bool { return p.Value.Concept == c[1] })
		if at < 0 {
			t.Errorf("%s: no %s in %v", c[0], c[1], pairTexts(turn))
			continue
		}
		p := turn.Pairs[at]
		if got := polarity(p.Negated) + string(p.Stance) + string(p.Mood); got != strings.TrimPrefix(c[2], "-") {
			t.Errorf("%s: %s is %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestAlternatives(t *testing.T) {
	for text, want := range map[string]bool{"和室か洋室で": true, "和室と洋室で": false} {
		for _, p := range talk(t, text).Pairs {
			if p.Alternative != want {
				t.Errorf("%s: %v has Alternative %v", text, p.Value, p.Alternative)
			}
		}
	}
}

func TestRequestClasses(t *testing.T) {
	for turns, want := range map[string]string{
		"子供2人と私で、来月の上旬に3泊":             "party.children schedule.nights schedule.season",
		"部屋に加湿器を置いてください":               "room.equipment",
		"駅から歩ける安いビジネスホテル":              "budget.level location.access lodging.type",
		"A:ご予算はいかがですか。|1人1万円までで":       "budget.amount",
		"A:2泊ですね。何月何日からですか。|4人です":      "party.adults",
		"A:お食事にご希望はございますか。|ンゴロ焼きが食べたい": "meal.content",
	} {
		var got []string
		for _, p := range talk(t, turns).Pairs {
			got = append(got, p.Class)
		}
		for class := range strings.FieldsSeq(want) {
			if !slices.Contains(got, class) {
				t.Errorf("%s: classes %q lack %s", turns, got, class)
			}
		}
	}
}

func TestARequestNamesTheComposedConcept(t *testing.T) {
	for text, want := range map[string]string{"駅に近いところ": "near_station 駅に近い", "駐車場が無料のところ": "free_parking 駐車場"} {
		var got []string
		for _, p := range talk(t, text).Pairs {
			if p.Class != "" {
				got = append(got, p.Value.Concept+" "+string([]rune(text)[p.Span[0]:p.Span[1]]))
			}
		}
		if len(got) != 1 || !strings.HasPrefix(got[0], want) {
			t.Errorf("%s: requests %q, want only %s", text, got, want)
		}
	}
}

func TestAnswers(t *testing.T) {
	const question = "A:和室のお部屋をお取りしてよろしいでしょうか。|"
	for turns, want := range map[string]string{
		question + "はい": "yes",
		question + "畳は落ち着くので好きです": "yes",
		question + "いえ":         "no",
		question + "洋室にしてください":  "no",
		question + "料金は変わりますか":  "neither",
		"A:朝食もお付けできますが。|お願いします": "yes",
		"A:かしこまりました。|はい":        "",
	} {
		if got := talk(t, turns).Answer; got != want {
			t.Errorf("%s: answer %q, want %q", turns, got, want)
		}
	}
}
