// Package phrases is the second stage: it reads what each phrase's function words say, before any arc
// is drawn. Particles, forms and signs (ない, たい, ば) belong here, and whether the sentence asks.
package phrases

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/discourse"
)

// Sentence is the stage's output: the words, and the phrases that they make.
type Sentence struct {
	*words.Sentence
	Phrases []Phrase
	// Asks marks a sentence that waits for an answer.
	Asks bool
}

// Reader is the stage's working memory. It is not safe for concurrent use.
type Reader struct {
	*domain.Domain
	Sentence
	signs []sign.Sign
}

// Read describes a sentence's phrases. The result is valid until the next call.
func (r *Reader) Read(s *words.Sentence) *Sentence {
	r.Sentence, r.signs = Sentence{Sentence: s, Phrases: r.Phrases[:0]}, r.signs[:0]
	next := 0
	for i, chunk := range s.Syntax.Phrases {
		ph := Phrase{Tokens: s.Syntax.Tokens[chunk.Start:chunk.End], FirstWord: next}
		for next < len(s.Words) && s.Words[next].Phrase == i {
			next++
		}
		ph.EndWord = next
		ph.Content = r.lastContent(&ph)
		ph.readEnding()
		r.readSigns(&ph)
		r.Phrases = append(r.Phrases, ph)
	}
	r.Asks = r.asks()
	return &r.Sentence
}

// lastContent returns the index of the phrase's last word that is neither light nor a marker, or -1.
func (r *Reader) lastContent(ph *Phrase) int {
	for i := ph.EndWord - 1; i >= ph.FirstWord; i-- {
		if role := r.Traits[r.Words[i].Senses[0]].Role; role == discourse.Content || role == discourse.Pointer {
			return i
		}
	}
	return -1
}

// asks reports whether the sentence waits for an answer.
func (r *Reader) asks() bool {
	if strings.Contains(r.Text[r.Phrases[len(r.Phrases)-1].Start():], "?") {
		return true
	}
	told := false
	for _, s := range r.Phrases[len(r.Phrases)-1].Signs {
		if s.Op == sign.Questions || s.Op == sign.Wants && told {
			return true
		}
		told = told || s.Op == sign.Tells
	}
	return !r.Guest && !r.Prose && r.invites()
}

// invites reports whether an agent's turn ends in one of the forms that politely wait for an answer
// without asking: 朝食もお付けできますが, 2泊ですね.
func (r *Reader) invites() bool {
	if r.Rest != "" {
		return false
	}
	ending := strings.TrimRight(r.Text, "。.…、!・ ")
	if r.callsForValue(ending) {
		return true
	}
	for _, form := range [...]string{"すが", "んが", "けど", "けれど", "けれども", "ですね", "ですよね", "ようか", "しょう"} {
		if strings.HasSuffix(ending, form) {
			return true
		}
	}
	return false
}

// callsForValue reports whether an attribute is followed by no more than a plea for it: お名前をお願いします, お名前をどうぞ, お名前を.
func (r *Reader) callsForValue(text string) bool {
	for _, w := range slices.Backward(r.Words) {
		switch t := &r.Traits[w.Senses[0]]; {
		case t.Category == domain.AttributeWord:
			rest := text[min(w.End, len(text)):]
			return rest == "を" || rest == "は" || strings.Contains(rest, "願い") || strings.HasSuffix(rest, "どうぞ") ||
				strings.HasPrefix(rest, "を") && (strings.Contains(rest, "伺い") || strings.HasSuffix(rest, "ください"))
		case t.Role == discourse.Content && !strings.HasPrefix(r.Text[w.End:], "でお願い"): // お名前をカタカナでお願いします
			return false
		}
	}
	return false
}
