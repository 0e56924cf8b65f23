package discourse

import (
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/methods"
	"github.com/okami-dialog/okami/internal/analyzer/words"
	"github.com/okami-dialog/okami/internal/input/logs"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/learning/linear"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// newAnalyzer returns the built-in analyzer without some methods.
func newAnalyzer(without ...string) (*analyzer.Analyzer, error) {
	pack, err := frames.Hotel()
	if err != nil {
		return nil, err
	}
	config := analyzer.Config{Pack: pack, Syntax: syntax.Default()}
	if config.Off, err = criteria.ParseSwitches(without); err != nil {
		return nil, err
	}
	if config.Model, err = acts.PackModel(pack); err != nil {
		return nil, err
	}
	return analyzer.New(config)
}

// Train learns gaps from the text of dialogs and documents, and referents and transitive verbs from the documents' labels.
func Train(dialogs []logs.Dialog, documents []treebank.Document, seed uint64) (*methods.Model, error) {
	// What the present model would repair or resolve must not shape the next one.
	a, err := newAnalyzer("repair", "share", "pronoun", "ellipsis")
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 0))
	m := &methods.Model{Referents: trainReferents(a, documents, random), Transitive: transitiveVerbs(documents)}
	m.Gaps, err = trainGaps(a, textsOf(dialogs, documents), random)
	return m, err
}

// textsOf returns each turn's text once, and enough prose to show what its compounds look like.
func textsOf(dialogs []logs.Dialog, documents []treebank.Document) (texts []string) {
	const proseShare = 4
	for _, d := range dialogs {
		for _, turn := range d.Turns {
			texts = append(texts, turn.Text)
		}
	}
	for i := 0; i < len(documents); i += proseShare {
		for _, s := range documents[i].Sentences {
			texts = append(texts, s.Text)
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

// The gap model sees each text as written or only unpunctuated, and once more with particles dropped.
var (
	lightDamage = []Damage{{}, {}, {Punctuation: 1}, {Punctuation: 1}, {Punctuation: 1, Spaces: true}}
	heavyDamage = []Damage{{0.3, 1, false}, {0.5, 1, false}, {0.7, 1, false}, {1, 1, false}, {1, 1, false}, {0.5, 1, true}, {0.5, 0.5, false}, {0.7, 0, false}}
)

func trainGaps(a *analyzer.Analyzer, texts []string, random *rand.Rand) (*linear.Model, error) {
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		return nil, err
	}
	type example struct {
		features []linear.Feature
		filler   int
	}
	var examples []example
	reader := &a.Stages().Words
	for _, text := range texts {
		for _, kinds := range [][]Damage{lightDamage, heavyDamage} {
			after := kinds[random.IntN(len(kinds))].apply(tokenizer, text, random)
			for _, gap := range reader.Gaps(after.text) {
				if filler := slices.Index(words.Fillers[:], after.dropped[gap.At]); filler >= 0 {
					examples = append(examples, example{gap.Features, filler})
				}
			}
		}
	}
	const epochs, rate, decay, smallest = 2, 0.15, 0.002, 0.25
	t, scores := linear.NewTrainer(len(words.Fillers), rate, decay), make([]float32, len(words.Fillers))
	for range epochs {
		for _, i := range random.Perm(len(examples)) {
			clear(scores)
			t.Add(scores, examples[i].features)
			linear.Softmax(scores)
			for j := range scores {
				scores[j] = -scores[j]
			}
			scores[examples[i].filler]++
			t.Step(examples[i].features, scores)
		}
	}
	return t.Model(smallest), nil
}

// trainReferents fits a softmax over each anaphor's candidates. Any of the right ones will do.
func trainReferents(a *analyzer.Analyzer, documents []treebank.Document, random *rand.Rand) *linear.Model {
	var examples []anaphorCase
	for _, d := range documents {
		for _, c := range anaphorCases(a, d) {
			if slices.Contains(c.right, true) {
				for i := range c.candidates {
					c.candidates[i].Sentence = nil // only the features are needed, and the sentences are large
				}
				examples = append(examples, c)
			}
		}
	}
	const epochs, rate, decay, smallest = 6, 0.1, 0.002, 0.05
	t := linear.NewTrainer(1, rate, decay)
	for range epochs {
		for _, i := range random.Perm(len(examples)) {
			c := examples[i]
			chances, right := make([]float32, len(c.candidates)), float32(1e-9)
			for j := range chances {
				t.Add(chances[j:j+1], c.candidates[j].Features)
			}
			linear.Softmax(chances)
			for j, chance := range chances {
				if c.right[j] {
					right += chance
				}
			}
			for j, chance := range chances {
				gradient := -chance
				if c.right[j] {
					gradient += chance / right
				}
				t.Step(c.candidates[j].Features, []float32{gradient})
			}
		}
	}
	return t.Model(smallest)
}

// transitiveVerbs returns the verbs that have an object, said or not, in most of their active uses.
func transitiveVerbs(documents []treebank.Document) *linear.Model {
	uses, objects := map[string]int{}, map[string]int{}
	for _, d := range documents {
		for _, s := range d.Sentences {
			for _, u := range s.Units {
				words := morphemesOf(&s, u)
				verb := slices.IndexFunc(words, func(m treebank.Morpheme) bool { return m.POS == "動詞" })
				if verb < 0 || slices.ContainsFunc(words, func(m treebank.Morpheme) bool { return m.Lemma == "れる" || m.Lemma == "られる" }) {
					continue
				}
				if verb > 0 && words[verb].Lemma == "する" {
					verb--
				}
				uses[words[verb].Lemma]++
				if slices.ContainsFunc(u.Relations, func(r treebank.Relation) bool { return r.Type == "ヲ" }) {
					objects[words[verb].Lemma]++
				}
			}
		}
	}
	var verbs []linear.Feature
	for lemma, n := range objects {
		if n >= 2 && 3*n >= 2*uses[lemma] {
			verbs = append(verbs, linear.Hash(lemma))
		}
	}
	return linear.Set(verbs)
}
