package dialog

import "github.com/okami-dialog/okami/semrep"

// Turn is the meaning of one turn. Its JSON form is a line of `okami replay --format jsonl`.
type Turn struct {
	Dialog    string     `json:"dialog"`
	Number    int        `json:"turn"`
	Speaker   Speaker    `json:"speaker"`
	Text      string     `json:"text"`
	Sentences []Sentence `json:"sentences"`
	Acts      []Act      `json:"acts"`
	// Answer is "yes", "no" or "neither" if the turn before asked something, and otherwise empty.
	Answer string        `json:"answer,omitempty"`
	Pairs  []semrep.Pair `json:"pairs"`
	// Rivals are requests of a runner-up reading that scores about as well as the best, and differs from it in them.
	Rivals []semrep.Pair `json:"rivals,omitempty"`
	State  State         `json:"state"`
}

// Act is what a sentence does: "request", "yes", "no", "question", "inform" or "other".
type Act struct {
	Span semrep.Span `json:"span"`
	Act  string      `json:"act"`
}

// Sentence is a dependency tree over phrases (bunsetsu).
type Sentence struct {
	Span    semrep.Span `json:"span"`
	Phrases []Phrase    `json:"phrases"`
	// Repairs lists the steps that made one tree of a sentence that came in fragments.
	Repairs []Repair `json:"repairs,omitempty"`
	// Readings explains the best readings, if SessionOptions.Readings asks for any. The first is the one above.
	Readings []Reading `json:"readings,omitempty"`
}

// Phrase is a phrase and its arc.
type Phrase struct {
	Text string      `json:"text"`
	Span semrep.Span `json:"span"`
	// Head indexes the sentence's phrases; -1 is the root. It is a later phrase, except after an inversion.
	Head int `json:"head"`
	// Arc is "coordination" or "apposition", or empty for a plain dependency.
	Arc string `json:"arc,omitempty"`
	// Tokens are given by Session.Parse only.
	Tokens []Token `json:"tokens,omitempty"`
}

// Token is a morpheme, tagged as in the IPA dictionary.
type Token struct {
	Text        string      `json:"text"`
	Span        semrep.Span `json:"span"`
	Lemma       string      `json:"lemma"`
	POS         [4]string   `json:"pos"`
	Conjugation string      `json:"conjugation,omitempty"`
	Form        string      `json:"form,omitempty"`
}

// Reading is one analysis of a sentence, with the reasons for its score.
type Reading struct {
	// Score is in nats. It is Syntax plus all the Points, less a little for each unusual word sense.
	Score   float64       `json:"score"`
	Syntax  float64       `json:"syntax"`
	Phrases []Phrase      `json:"phrases"`
	Frames  []Frame       `json:"frames"`
	Pairs   []semrep.Pair `json:"pairs"`
	Points  []Points      `json:"points"`
	// Relations and Notes are given for the best reading only.
	Relations []Relation `json:"relations,omitempty"`
	Notes     []Note     `json:"notes,omitempty"`
}

// Repair is one step in completing a partial parse.
type Repair struct {
	// Kind is "particle" (one was restored), "boundary" (a sentence end was), "inversion" or "retag".
	Kind string `json:"kind"`
	// Level is how closely another sentence matched: "identical", "synonym", "part_of_speech", or "default" if none did.
	Level string `json:"level"`
	// Phrase and Head are the ends of the join. Head is -1 where nothing was joined.
	Phrase int `json:"phrase"`
	Head   int `json:"head"`
	// Restored is the particle, stop or part of speech that was put in.
	Restored string `json:"restored,omitempty"`
	// Matched lists the words of that other sentence. Background stands in for them if a knowledge file matched.
	Matched    []Words `json:"matched,omitempty"`
	Background string  `json:"background,omitempty"`
}

// Relation is a noun, its particle and the word that it modifies, as evidence for other sentences.
type Relation struct {
	Noun     string `json:"noun"`
	Particle string `json:"particle"`
	Head     string `json:"head"`
	// HeadPOS is "noun", "verb" or "adjective".
	HeadPOS string `json:"head_pos"`
	// Reliable marks one whose head and role were both beyond doubt. The rest serve only their own text.
	Reliable bool `json:"reliable"`
}

// Note is a decision that a discourse method made once the tree was settled.
type Note struct {
	// Method is a name that Options.Without takes.
	Method string `json:"method"`
	// Span is the words that the decision is about, and Text says in English what was decided.
	Span    semrep.Span `json:"span"`
	Text    string      `json:"text"`
	Matched []Words     `json:"matched,omitempty"`
}

// Frame is the frame that was chosen for a word.
type Frame struct {
	Word    string      `json:"word"`
	Span    semrep.Span `json:"span"`
	Concept string      `json:"concept"`
	// Kind is the concept's parent in the hierarchy.
	Kind string `json:"kind,omitempty"`
	// Guessed marks a word that the pack lacks.
	Guessed bool `json:"guessed,omitempty"`
}

// Points is what one criterion gave to one step of the analysis.
type Points struct {
	Criterion string  `json:"criterion"`
	Reason    string  `json:"reason"`
	Points    float64 `json:"points"`
	// Phrase and Head are the ends of the arc. They are equal for a step inside one phrase.
	Phrase int `json:"phrase"`
	Head   int `json:"head"`
	// Matched lists the words that the criterion matched: earlier ones, or in a second pass later ones too.
	Matched []Words `json:"matched,omitempty"`
	// Background is the piece of the pack's knowledge that it matched, as "subject.attribute = value",
	// or the relation of a knowledge file, as "noun particle head".
	Background string `json:"background,omitempty"`
}

// Words is a stretch of some turn.
type Words struct {
	Turn int         `json:"turn"`
	Span semrep.Span `json:"span"`
	Text string      `json:"text"`
}
