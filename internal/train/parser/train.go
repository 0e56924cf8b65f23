// Package parser trains the syntax model on treebanks and measures it.
package parser

import (
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/okami-dialog/okami/internal/morph"
	"github.com/okami-dialog/okami/internal/syntax"
	"github.com/okami-dialog/okami/internal/treebank"
)

// DefaultEpochs is how many times the built-in model saw each sentence.
const DefaultEpochs = 20

const (
	// minCount is how often a key must occur to get an embedding.
	minCount = 5
	// These are the parts of the sentences that each epoch rewrites as chat and as requests.
	chatShare    = 0.2
	requestShare = 0.08
)

// Options control training.
type Options struct {
	Epochs int
	Seed   uint64
	// Progress, if set, is called after each sentence of each epoch.
	Progress func()
}

// Train learns a model. The same sentences and options give the same model.
func Train(sentences []treebank.Sentence, o Options) (*syntax.Model, error) {
	if len(sentences) == 0 {
		return nil, errors.New("no sentences to train on")
	}
	tokenizer, err := morph.NewTokenizer(nil)
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(o.Seed, 0))
	model := blankModel(sentences, tokenizer, random)
	total := o.Epochs * len(sentences)
	network := newNetworkLearner(model.Network, rand.New(rand.NewPCG(o.Seed, 1)))

	// One goroutine makes the examples and trains the linear model, while this one trains the network.
	// They share no weights and no random numbers, so their timing cannot change the result.
	batches := make(chan []example, 16)
	go func() {
		defer close(batches)
		linear := newLinearLearner(model.Boundaries, random)
		for epoch := range o.Epochs {
			for indexes := range slices.Chunk(random.Perm(len(sentences)), batchSize) {
				batch := make([]example, len(indexes))
				for i, index := range indexes {
					batch[i] = vary(model, tokenizer, &sentences[index], random)
					if epoch < linearEpochs {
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
				o.Progress()
			}
		}
	}
	return model, nil
}

// vary returns the sentence as it stands, or now and then as chat or as a request.
func vary(model *syntax.Model, tokenizer *morph.Tokenizer, s *treebank.Sentence, random *rand.Rand) example {
	switch draw := random.Float32(); {
	case draw < chatShare:
		return newExample(model, tokenizer, chatty(s, random))
	case draw < chatShare+requestShare:
		if phrases := request(s, random); phrases != nil {
			return newExample(model, tokenizer, phrases)
		}
	}
	e := newExample(model, tokenizer, s.Phrases)
	e.source = s
	return e
}

// blankModel returns an untrained model with an embedding for each key that is common enough.
func blankModel(sentences []treebank.Sentence, tokenizer *morph.Tokenizer, random *rand.Rand) *syntax.Model {
	words, phrases := map[uint32]int{}, map[uint32]int{}
	for i := range sentences {
		e := vary(nil, tokenizer, &sentences[i], random)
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
