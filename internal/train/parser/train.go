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
const DefaultEpochs = 30

const (
	// minCount is how often a key must occur to get an embedding.
	minCount = 3
	// chatShare is the part of the sentences that each epoch sees rewritten as chat.
	chatShare = 0.25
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
	network, linear := newNetworkLearner(model.Network, random), newLinearLearner(model, random)
	done, total := 0, o.Epochs*len(sentences)
	for range o.Epochs {
		for _, i := range random.Perm(len(sentences)) {
			phrases := sentences[i].Phrases
			if random.Float32() < chatShare {
				phrases = chatty(&sentences[i], random)
			}
			e := newExample(model, tokenizer, phrases)
			if len(e.Phrases) > 0 {
				remaining := 1 - float32(done)/float32(total)
				network.learn(e, remaining)
				// The linear models need fewer epochs than the network, and would overfit in more.
				if total-done <= linearEpochs*len(sentences) {
					linear.learn(e)
				}
			}
			e.Release()
			if done++; o.Progress != nil {
				o.Progress()
			}
		}
	}
	return model, nil
}

// blankModel returns an untrained model with an embedding for each key that is common enough.
func blankModel(sentences []treebank.Sentence, tokenizer *morph.Tokenizer, random *rand.Rand) *syntax.Model {
	words, phrases := map[uint32]int{}, map[uint32]int{}
	count := func(labelled []treebank.Phrase) {
		e := newExample(nil, tokenizer, labelled)
		defer e.Release()
		for _, key := range e.WordKeys().Items {
			words[key]++
		}
		for _, key := range e.PhraseKeys().Items {
			phrases[key]++
		}
	}
	for i := range sentences {
		if random.Float32() < chatShare {
			count(chatty(&sentences[i], random))
		} else {
			count(sentences[i].Phrases)
		}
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
