// Package semrep represents meaning as attribute-value pairs and compares them.
// Every dependency says that an attribute of an entity or event has a value, so meanings
// compare in the same way whatever constructions, and however many sentences, express them.
package semrep

// Span is [start, end) in code points of a turn's text as it was given.
type Span [2]int

// Pair says that an attribute of a subject has a value. Subject and Attribute name concepts;
// a subject that the pack lacks stands as its own word.
type Pair struct {
	Subject   string `json:"subject"`
	Attribute string `json:"attribute"`
	// Class is set on the one pair that stands for each of the guest's requests.
	Class   string `json:"class,omitempty"`
	Value   Value  `json:"value"`
	Negated bool   `json:"negated"`
	Stance  Stance `json:"stance,omitempty"`
	Mood    Mood   `json:"mood,omitempty"`
	Focus   Focus  `json:"focus,omitempty"`
	// Alternative marks one of several values of which any will do: 和室か洋室.
	Alternative bool `json:"alternative,omitempty"`
	// Role is what the value does to the guest's plan. It is empty where the pair does not bear on the plan.
	Role Role `json:"role,omitempty"`
	// Scope is the part of the plan that the pair holds for. The zero Scope is all of it.
	Scope Scope `json:"scope,omitzero"`
	// Condition is the pair that this one depends on, and Replaces the one whose place it takes.
	Condition *Ref `json:"condition,omitempty"`
	Replaces  *Ref `json:"replaces,omitempty"`
	// Correction marks a pair with a role in a turn that takes something back: やっぱり, いえ, AではなくB.
	Correction bool `json:"correction,omitempty"`
	// Span is the words of this turn that express the pair.
	Span Span `json:"span"`
	// From is where the value's words stand, if in an earlier turn.
	From *Origin `json:"from,omitempty"`
}

// Origin is a stretch of an earlier turn.
type Origin struct {
	Turn int  `json:"turn"`
	Span Span `json:"span"`
}

// Stance is how much the speaker wants a value. The empty Stance is a plain wish or statement.
type Stance string

// The stances. Refused and NotNeeded go with Pair.Negated.
const (
	Must         Stance = "must"          // 絶対に禁煙で
	NiceToHave   Stance = "nice_to_have"  // あれば嬉しい
	Acceptable   Stance = "acceptable"    // 和室でも構わない
	NoPreference Stance = "no_preference" // あってもなくてもいい
	NotNeeded    Stance = "not_needed"    // なくても大丈夫
	Refused      Stance = "refused"       // 喫煙室は困る
)

// Mood is the kind of clause that a pair stands in. The empty Mood is a statement or request.
type Mood string

// The moods.
const (
	Question  Mood = "question"  // 駐車場はありますか
	Condition Mood = "condition" // 雨なら
	Past      Mood = "past"      // 去年は箱根に泊まりました
)

// Focus is the particle that sets a value against others of its kind.
type Focus string

// The kinds of focus.
const (
	Also Focus = "also" // 夕食も
	Only Focus = "only" // 朝食だけ
)
