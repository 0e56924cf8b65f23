// Package discourse trains the discourse methods' model and measures each method, on and off.
package discourse

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/morph"
)

// Damage drops particles and punctuation, as hurried typing and speech recognisers do.
type Damage struct {
	// Particles and Punctuation are the chances that one is dropped.
	Particles, Punctuation float64
	// Spaces leaves a space where punctuation was.
	Spaces bool
}

// damaged is a text after Damage.
type damaged struct {
	text string
	// places gives the new place of each old code point, and of the end.
	places []int
	// dropped gives what was dropped first at a new place.
	dropped map[int]string
}

// droppable are the particles that give a role and little else. Without から or まで a sentence means something different.
var droppable = []string{"は", "が", "を", "に", "の", "で", "と", "も", "へ"}

func (d Damage) apply(tokenizer *morph.Tokenizer, text string, random *rand.Rand) damaged {
	runes, normal := []rune(text), morph.Normalize(text)
	drops := make([]string, len(runes))
	tokens := tokenizer.Tokenize(normal.Normal)
	for i, t := range tokens {
		chance, label := 0.0, t.Surface
		// 1.5万 and 10,000 keep their marks.
		inFigure := i > 0 && i+1 < len(tokens) && tokens[i-1].POS[1] == "数" && tokens[i+1].POS[1] == "数"
		switch {
		case (t.POS[1] == "格助詞" || t.POS[1] == "係助詞" || t.POS[1] == "連体化") && slices.Contains(droppable, t.Surface):
			chance = d.Particles
		case strings.Trim(t.Surface, "。!?\n") == "":
			chance, label = d.Punctuation, "。"
		case (t.Surface == "、" || t.Surface == ",") && !inFigure:
			chance, label = d.Punctuation, "、"
		}
		if span := normal.Span(t.Start, t.End); chance > 0 && random.Float64() < chance {
			for at := span[0]; at < span[1]; at++ {
				drops[at] = label
			}
		}
	}
	out, kept := damaged{dropped: map[int]string{}}, []rune{}
	for at, r := range runes {
		out.places = append(out.places, len(kept))
		switch {
		case drops[at] == "":
			kept = append(kept, r)
		case out.dropped[len(kept)] == "":
			out.dropped[len(kept)] = drops[at]
		}
		if d.Spaces && (drops[at] == "。" || drops[at] == "、") && at+1 < len(runes) {
			kept = append(kept, ' ')
		}
	}
	out.text, out.places = string(kept), append(out.places, len(kept))
	return out
}

func (d damaged) move(span logs.Span) logs.Span {
	clamp := func(at int) int { return d.places[max(0, min(at, len(d.places)-1))] }
	return logs.Span{clamp(span[0]), clamp(span[1])}
}

// Dialogs returns copies whose guest turns are damaged, with the labels moved to match.
func (d Damage) Dialogs(dialogs []logs.Dialog, seed uint64) ([]logs.Dialog, error) {
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 0))
	dialogs = slices.Clone(dialogs)
	for i := range dialogs {
		turns := slices.Clone(dialogs[i].Turns)
		dialogs[i].Turns = turns
		for j := range turns {
			if turns[j].Speaker != logs.User {
				continue
			}
			after := d.apply(tokenizer, turns[j].Text, random)
			if turns[j].Text = after.text; turns[j].Gold == nil {
				continue
			}
			gold := *turns[j].Gold
			gold.Acts, gold.Requests, turns[j].Gold = slices.Clone(gold.Acts), slices.Clone(gold.Requests), &gold
			for k := range gold.Acts {
				gold.Acts[k].Span = after.move(gold.Acts[k].Span)
			}
			for k := range gold.Requests {
				gold.Requests[k].Span = after.move(gold.Requests[k].Span)
			}
		}
	}
	return dialogs, nil
}
