// Package discourse remembers what has been said: the meaning of recent sentences,
// the topic scope within which they count as context, and the wishes that still stand.
package discourse

import (
	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/semrep"
)

// Act is what a sentence does in the dialog.
type Act string

// The acts.
const (
	Request  Act = "request"
	Yes      Act = "yes"
	No       Act = "no"
	Question Act = "question"
	Inform   Act = "inform"
	Other    Act = "other"
)

// Answer is how a turn responds to a question. It is empty when nothing was asked.
type Answer string

// The answers.
const (
	Agreed   Answer = "yes"
	Declined Answer = "no"
	Neither  Answer = "neither"
)

// Turn is the meaning of one speaker's turn. Like all that it holds, it never changes once remembered.
type Turn struct {
	Number    int
	Guest     bool
	Sentences []*Sentence
	Answer    Answer
}

// Ends returns where in the turn each sentence ends.
func (t *Turn) Ends() []int {
	ends := make([]int, len(t.Sentences))
	for i, s := range t.Sentences {
		ends[i] = s.Span[1]
	}
	return ends
}

// Asks reports whether the turn holds a question.
func (t *Turn) Asks() bool {
	for _, s := range t.Sentences {
		if s.Asks {
			return true
		}
	}
	return false
}

// Sentence is the meaning of one sentence under one reading.
type Sentence struct {
	Turn  int
	Guest bool
	Span  semrep.Span
	// Mentions are the sentence's words in order, and then any taken over from earlier turns.
	Mentions []Mention
	Links    []Link
	Act      Act
	// Asks marks a sentence that waits for an answer, by its form: a question, or 教えてください.
	Asks bool
	// Topic indexes the mention marked by は or a topic-shifting が, or is Nowhere.
	Topic int
	// Lemmas are the dictionary forms of all tokens, for the classifiers that read a later turn against this one.
	Lemmas []string
	// Announces is set on a sentence that points ahead to a list: 以下の条件でお願いします.
	Announces *Announcement
	// Item marks an item of a list, and LeadIn is the sentence that led into the list, if any did.
	Item   bool
	LeadIn *Sentence
}

// Announcement is what a lead-in says of the list to come.
type Announcement struct {
	Attitude
	// Phrase is the one that stands for the list.
	Phrase int
}

// Nowhere is the index of no mention.
const Nowhere = -1

// Role is the part that a word plays in meaning.
type Role uint8

// The roles.
const (
	// Content words name things, events, qualities, figures and attributes.
	Content Role = iota
	// Light words carry only attitude: いい, ある, ほう.
	Light
	// Pointer words stand for something else: それ, 両方, どこ.
	Pointer
	// Marker words manage the conversation: はい, やっぱり.
	Marker
)

// Mention is one word in the sense that the analysis chose.
type Mention struct {
	Term
	// Plain is the Term before a neighbour narrowed it: 預かる before 荷物 made it luggage storage.
	Plain Term
	Role  Role
	Class Class
	// Named marks a proper name, known to the pack or not.
	Named bool
	Value semrep.Value
	// Surface is the word as written, after normalisation.
	Surface string
	// Span is the word itself, and Extent the words that express it as a request: 駅から近い for 近い.
	Span, Extent semrep.Span
	Phrase       int
	// Particle follows the word's phrase: は, から, について. It is empty but for the phrase's last content word.
	Particle string
	// Governor indexes the word that this one depends on, and Conjunct the next one coordinated with it.
	// Either may be Nowhere.
	Governor, Conjunct int
	Attitude
	// Attribute is what the word is a value of when taken by itself, or None.
	Attribute concepts.ID
	// Requested marks the one mention that stands for a request of the guest's, under Attribute's class.
	Requested bool
	// From is set on a mention whose words stand in an earlier turn.
	From *semrep.Origin
	// Tail is the text between this word and the next: particles, endings and punctuation.
	Tail string
	Purpose
}

// Purpose is what a guest's word is for in their plan.
type Purpose struct {
	Use semrep.Role
	// Shares has several entries where one word serves several things: ツインとシングルを1部屋ずつ.
	Shares              []Share
	Condition, Replaces *semrep.Ref
	Correction          bool
}

// Share is a part of the plan, and whether a word is refused there. That may go against its grammar: 夕食は外で食べます.
type Share struct {
	semrep.Scope
	Negated bool
}

// Carry appends a word of an earlier turn to the sentence, which takes it over whole, and returns it.
func (s *Sentence) Carry(m Mention, turn int) *Mention {
	m.From, m.Span, m.Extent = &semrep.Origin{Turn: turn, Span: m.Span}, s.Span, s.Span
	m.Phrase, m.Governor, m.Conjunct = CarriedPhrase-m.Phrase, Nowhere, Nowhere
	s.Mentions = append(s.Mentions, m)
	return &s.Mentions[len(s.Mentions)-1]
}

// CarriedPhrase is where the Phrase of a carried mention counts down from, since it stands in no phrase of its sentence.
const CarriedPhrase = -2

// Carried reports whether a mention is one that the guest's answer took over from the question.
func (m *Mention) Carried() bool { return m.From != nil && m.Phrase <= CarriedPhrase }

// Attitude is what the words around a mention say of it.
type Attitude struct {
	Negated bool
	Stance  semrep.Stance
	Mood    semrep.Mood
	Focus   semrep.Focus
	// Alternative marks one of several that would each do.
	Alternative bool
	// Wished marks a mention under a word of wanting or liking: たい, お願い, いい.
	Wished bool
	// Reason marks a mention in a clause that gives a reason: ので, から.
	Reason bool
}

// Link is an attribute-value pair whose ends are mentions of its sentence.
type Link struct {
	// Subject is Nowhere where the subject was left unsaid; Owner then stands for it.
	Subject, Value int
	Attribute      concepts.ID
	Owner          Term
}

// Ends returns a link's subject and value as the words alone give them, which is how a search meets them.
func (s *Sentence) Ends(l *Link) (subject, value *Term) {
	if l.Subject == Nowhere {
		return &l.Owner, &s.Mentions[l.Value].Plain
	}
	return &s.Mentions[l.Subject].Plain, &s.Mentions[l.Value].Plain
}

// SubjectOf returns the term for a link's subject, said or not.
func (s *Sentence) SubjectOf(l *Link) *Term {
	if l.Subject == Nowhere {
		return &l.Owner
	}
	return &s.Mentions[l.Subject].Term
}
