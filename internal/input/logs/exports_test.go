package logs

import (
	"os"
	"strings"
	"testing"
)

func TestExports(t *testing.T) {
	const (
		start     = " u:明日から箱根に泊まりたいです a:何泊のご予定ですか。"
		overnight = "f#1@2026-12-18" + start + " u:2泊です\n大人2名です a:夕食はお付けしますか。@12-19 u:はい、お願いします"
		atOnce    = start + " u:2泊です。大人2名です a:夕食はお付けしますか。 u:はい、お願いします"
		whoIsWho  = `f: the file does not say which side these speakers are on: "森下あおい", "宿みなも"; name the guest with --user-name and the staff with --agent-name`
	)
	for file, want := range map[string]string{
		"line-mobile.txt": overnight, "line-ampm.txt": overnight, "line-en.txt": overnight, "line-oa.csv": overnight,
		"zoom.vtt": "f#1" + atOnce, "teams.vtt": "f#1" + atOnce, "rasa.json": "s-a@2026-12-18" + atOnce,
	} {
		data, err := os.ReadFile("testdata/exports/" + file)
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range []Options{{Users: []string{"森下あおい"}}, {Agents: []string{"宿みなも"}}, {}} {
			if strings.HasSuffix(file, ".txt") && o.Users == nil && o.Agents == nil {
				want = whoIsWho
			}
			if got := strings.Join(readText(string(data), o), "|"); got != want {
				t.Errorf("%s with %v:\n got %q\nwant %q", file, o, got, want)
			}
		}
	}
}

const (
	lineHead = "[LINE] 客とのトーク履歴\n保存日時：2026/12/21 09:00\n\n"
	cue      = "\n00:01.000 --> 00:02.000 align:start\n"
)

var exportSamples = []sample{
	{"LINE, unquoted lines", lineHead + "2026/12/18(金)\n14:02\t客\t日程は\n\n2026/12/25(金)\nです\n14:03\t客\t[写真]\n14:03\t客が参加しました\n" +
		"14:04\t宿\tメッセージの送信を取り消しました\n14:05\tみなも\t\"松\"です\n", "f#1@2026-12-18 u:日程は\n\n2026/12/25(金)\nです a:\"松\"です"},
	{"LINE, joined", lineHead + "2026/12/18(金)\n14:02\t客\tはい\n" + lineHead + "R8/12/19(土)\n14:02\t客\tいいえ\n", "f#1@2026-12-18 u:はい|f#2@2026-12-19 u:いいえ"},
	{"LINE, month first", "[LINE] Chat history with 客\n\nSat, 01/02/2027\n2:02 PM\t客\tはい\n2:02 PM\t客\t[Sticker]\n", "f#1@2027-01-02 u:はい"},
	{"LINE, day first", "[LINE] Chat history with 客\n\nMon, 01/02/2027\n14:02\t客\tはい\n", "f#1@2027-02-01 u:はい"},
	{"LINE, through a spreadsheet", "2026/12/18(金),,\n14:02,客,はい\n14:02,客,[スタンプ]\n2026/12/19(土),,\n14:02,宿,どうも\n", "f#1@2026-12-18 u:はい a:どうも@12-19"},
	{"LINE Official Account", "Sender type,Sender name,Date,Time,Message\nAccount,客,2026/12/18,14:02:10,何泊ですか\nUser,宿,2026/12/18,14:02:10,スタンプを送信しました\n" +
		"User,宿,2026/12/19,14:02:10,2泊です\n", "f#1@2026-12-18" + exchange + "@12-19"},
	{"voices", "WEBVTT\n\nNOTE 客: 3泊\n\nSTYLE\n::cue {}\n" + cue + "<v.loud 山田 (宿)>何泊ですか</v> <v 客><b>2泊</b>です\n到着: 15時 &amp; <ruby>箱根<rt>はこね</rt></ruby>\n\nid" + cue + "はい\n",
		"f#1" + exchange + "\n到着: 15時 & 箱根 u:はい"},
	{"SubRip", "1\n00:00:00,000 --> 00:00:04,500\nフロント: 何泊ですか\n\n2\n00:00:05,000 --> 00:00:09,500\nYamada Taro: 2泊です\n3\n00:00:10,000 --> 00:00:11,000\n15:00に着きます\n",
		"f#1" + exchange + " u:15:00に着きます"},
	{"times between turns", "00:00:01\nA: 何泊ですか\n00:00:05\nU: 2泊です\n", "f#1" + exchange},
	{"Rasa", `[{"sender_id":"a","events":[{"event":"user","text":"/greet"},{"event":"bot","text":null},{"event":"user","text":"はい"},{"event":"restart"},{"event":"user","text":"いいえ"}]}]`, "a u:はい|a u:いいえ"},
	{"Rasa's broker", `{"sender_id":"a","event":"bot","text":"何泊ですか","timestamp":1797570120.1}` + "\n" + `{"sender_id":"a","event":"slot"}` + "\n" + `{"sender_id":"a","event":"user","text":"2泊です"}`, "a@2026-12-18" + exchange},
}

func TestWhatCannotBeReadGetsOneMessage(t *testing.T) {
	const unrecognised, whoIsWho = "the layout is not recognised", `these speakers are on: "山田", "鈴木";`
	for text, want := range map[string]string{
		"[" + strings.Repeat(`{"user":"U1","text":"はい","ts":"1"},`+"\n", 300) + "]": unrecognised,
		`{"messages":[{"from":"山田","text":"はい"}]}`:                                  unrecognised,
		"送信者タイプ,送信者名,送信日\nUser,山田,2026/12/18\n":                                     unrecognised,
		strings.Repeat(`{"date":"soon","turns":[]}`+"\n", 300):                      "none of its 300 records can be read; the first, at line 1: cannot read the date",
		strings.Repeat(`{"events":[{"type":"message"}]}`+"\n", 3):                   unrecognised,
		"宿,種別,特徴\n" + strings.Repeat("甲,旅館,露天風呂\n乙,ホテル,サウナ\n", 3):                   unrecognised,
		"2026.12.18 金曜日\n14:02 山田 はい\n14:03 鈴木 どうも\n":                               unrecognised,
		"話者,発話\n" + strings.Repeat("山田,はい\n鈴木,どうも\n", 200):                          whoIsWho,
		strings.Repeat("[2026/12/18 14:02:10] 山田: はい\n鈴木: どうも\n", 3):                whoIsWho,
		"WEBVTT\n" + cue + "客: はい\n" + cue + "山田: はい\n" + cue + "鈴木: はい\n":          whoIsWho,
		"会話ID,名前,内容\n1,山田,はい\n1,鈴木,どうも\n":                                           whoIsWho,
		"WEBVTT\n" + cue + "A: はい\n" + cue + "B: はい\n":                              `are on: "A", "B";`,
		"WEBVTT\n" + cue + "はい\n" + cue + "どうも\n":                                   "does not say who speaks",
		"[LINE] Chat history with 客\n\nWed, 01/07/2026\n14:02\t客\tはい\n":             "could have the day or the month first",
	} {
		if got := readText(text, Options{}); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%.60q: got %.200q, want %q", text, got, want)
		}
	}
	got := readText("話者,発話\n"+strings.Repeat("山田,はい\nフロント,どうも\n", 50), Options{})
	if len(got) != 3 || got[2] != `f: further records skipped: 49; the unknown speakers are "山田"` {
		t.Errorf("got %.100q", got)
	}
}
