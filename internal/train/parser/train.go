// Package parser trains the syntax model on treebanks and measures it.
package parser

import (
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/japanese/syntax"
	"github.com/okami-dialog/okami/internal/train/treebank"
)

// DefaultEpochs is how many times the built-in model saw each main sentence.
const DefaultEpochs = 24

const (
	// minCount is how often a key must occur to get an embedding.
	minCount = 5
	// These are the parts of the sentences that each epoch rewrites as chat and as requests.
	chatShare    = 0.2
	requestShare = 0.08
	// The first epoch takes all the other treebanks' sentences, and the last takes this part of them.
	lastOtherShare = 0.25
)

// Options control training.
type Options struct {
	Epochs int
	Seed   uint64
	// Progress, if set, is called after each sentence with the number learned so far, and in the whole run.
	Progress func(done, total int)
}

// Train learns a model that follows the conventions of the main sentences, except in text that is
// clearly like the others. The same sentences and options give the same model.
func Train(main, others []treebank.Sentence, o Options) (*syntax.Model, error) {
	if len(main) == 0 {
		return nil, errors.New("no sentences to train on")
	}
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		return nil, err
	}
	var sentences []lesson
	for style, group := range [][]treebank.Sentence{syntax.MainStyle: main, syntax.OtherStyle: others} {
		for i := range group {
			sentences = append(sentences, lesson{&group[i], tokenize(tokenizer, group[i].Phrases), syntax.Style(style)})
		}
	}
	random := rand.New(rand.NewPCG(o.Seed, 0))
	model := blankModel(sentences, tokenizer, random)
	epochs := make([][]int, o.Epochs)
	total := 0
	for i := range epochs {
		epochs[i] = draw(len(main), len(others), 1-(1-lastOtherShare)*float32(i)/float32(max(o.Epochs-1, 1)), random)
		total += len(epochs[i])
	}
	network := newNetworkLearner(model.Network, rand.New(rand.NewPCG(o.Seed, 1)))

	// One goroutine makes the examples and trains the linear model, while this one trains the network.
	// They share no weights and no random numbers, so their timing cannot change the result.
	batches := make(chan []example, 16)
	go func() {
		defer close(batches)
		linear := newLinearLearner(model.Linear, random)
		for epoch, order := range epochs {
			for indexes := range slices.Chunk(order, batchSize) {
				batch := make([]example, len(indexes))
				for i, index := range indexes {
					batch[i] = vary(model, tokenizer, sentences[index], random)
					if epoch >= o.Epochs-linearEpochs {
						linear.learn(batch[i])
					}
				}
				batches <- batch
			}
		}
	}()
	done := 0
	for batch := range batches {
		for _, e := range batch {
			if len(e.Phrases) > 0 {
				network.learn(e, 1-float32(done)/float32(total))
			}
			e.Release()
			if done++; o.Progress != nil {
				o.Progress(done, total)
			}
		}
	}
	return model, nil
}

// lesson is a sentence and the conventions of its treebank.
type lesson struct {
	*treebank.Sentence
	plain tokenized
	style syntax.Style
}

// draw returns the shuffled indexes for one epoch: all the main sentences and some of the others.
func draw(main, others int, otherShare float32, random *rand.Rand) []int {
	return slices.DeleteFunc(random.Perm(main+others), func(i int) bool { return i >= main && random.Float32() >= otherShare })
}

// vary returns the sentence as it stands, or now and then as chat or as a request.
func vary(model *syntax.Model, tokenizer *morph.Tokenizer, s lesson, random *rand.Rand) example {
	switch draw := random.Float32(); {
	case draw < chatShare:
		return newExample(model, tokenizer, chatty(s.Sentence, random)).in(s.style)
	case draw < chatShare+requestShare:
		if phrases := request(s.Sentence, random); phrases != nil {
			return newExample(model, tokenizer, phrases)
		}
	}
	e := s.plain.example(model).in(s.style)
	e.source = s.Sentence
	return e
}

// blankModel returns an untrained model with an embedding for each key that is common enough.
func blankModel(sentences []lesson, tokenizer *morph.Tokenizer, random *rand.Rand) *syntax.Model {
	words, phrases := map[uint32]int{}, map[uint32]int{}
	for i := range sentences {
		e := vary(nil, tokenizer, sentences[i], random)
		for _, key := range e.WordKeys().Items {
			words[key]++
		}
		for _, key := range e.PhraseKeys().Items {
			phrases[key]++
		}
		e.Release()
	}
	return syntax.NewModel(common(words), common(phrases))
}

func common(counts map[uint32]int) []uint32 {
	var keys []uint32
	for key, count := range counts {
		if count >= minCount {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return keys
}
