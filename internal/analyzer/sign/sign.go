// Package sign names the operators by which light words and function words bear on what comes before them.
// The pack gives a light word its operator, phrases finds the signs, and attitude reads them.
package sign

// Op is what a light word or a function word does to the attitude of what comes before it.
type Op uint8

// The operators. Their numbers are features of the dialog model, so a new one goes last.
const (
	None               Op = iota
	Formal                // ほう, ところ
	Exists                // ある, 付き
	Negates               // ない, なし
	Declines              // 不要, 結構
	Needs                 // 必要
	Insists               // 必須
	Wants                 // たい, お願い
	Likes                 // いい, 助かる
	Accepts               // 大丈夫
	Minds                 // 構う, 問題
	Cares                 // こだわる
	Dislikes              // 苦手, 困る
	Thinks                // 思う
	Does                  // する, なる
	Can                   // できる
	Tells                 // 教える
	Concedes              // ても, でも
	Supposes              // ば, たら, なら, と
	WasSo                 // た
	Questions             // か
	GivesReason           // ので, から
	Contrasts             // けど, が
	Limits                // だけ, のみ
	LimitsWithNegative    // しか
	Wonders               // かな
	RatherThan            // より
	Obliges               // ならない, いけない after a negative condition
)

// Sign is an operator at its place in the sentence.
type Sign struct {
	Op Op
	At int
}
