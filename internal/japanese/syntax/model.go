package syntax

import (
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"sync"
)

// A model file holds the magic, the version, the sizes of the two vocabularies, their hashed keys,
// the weights, and a CRC-32 of all that. The version changes with the features or the network.
const (
	magic   = "okami-parser\n"
	version = 4
	header  = len(magic) + 3*4

	linearWeights = 1 << 19
	// block is how many weights, one signed byte each, share a scale.
	block = 64
)

// Model scores phrase boundaries and arcs. Outside training it is immutable and safe for concurrent use.
type Model struct {
	Network        *Network
	Linear         Linear
	words, phrases vocabulary
}

//go:embed parser.model
var embedded string

var defaultModel = sync.OnceValue(func() *Model {
	m, err := Load([]byte(embedded))
	if err != nil {
		panic("syntax: built-in " + err.Error())
	}
	return m
})

// Default returns the built-in model.
func Default() *Model { return defaultModel() }

// NewModel returns a model of zero weights, with an embedding for each of the word and phrase keys.
func NewModel(wordKeys, phraseKeys []uint32) *Model {
	return &Model{
		Network: newNetwork(len(wordKeys), len(phraseKeys)),
		Linear:  make(Linear, linearWeights),
		words:   newVocabulary(wordKeys),
		phrases: newVocabulary(phraseKeys),
	}
}

// weights lists every array of weights, in the file's order.
func (m *Model) weights() [][]float32 {
	all := [][]float32{m.Linear}
	for _, p := range append(m.Network.Tables(), m.Network.Layers()...) {
		all = append(all, p.Data)
	}
	return all
}

// Bytes returns the model's file, in which each weight is rounded to a byte.
func (m *Model) Bytes() []byte {
	out := []byte(magic)
	for _, n := range slices.Concat([]uint32{version, uint32(len(m.words.keys)), uint32(len(m.phrases.keys))}, m.words.keys, m.phrases.keys) {
		out = binary.LittleEndian.AppendUint32(out, n)
	}
	for _, weights := range m.weights() {
		for part := range slices.Chunk(weights, block) {
			scale := max(slices.Max(part), -slices.Min(part), 1e-9) / math.MaxInt8
			out = binary.LittleEndian.AppendUint32(out, math.Float32bits(scale))
			for _, w := range part {
				out = append(out, byte(int8(math.Round(float64(w/scale)))))
			}
		}
	}
	return binary.LittleEndian.AppendUint32(out, crc32.ChecksumIEEE(out))
}

// Load reads a model file.
func Load(data []byte) (*Model, error) {
	if len(data) < header+4 || string(data[:len(magic)]) != magic {
		return nil, errors.New("not an okami parser model")
	}
	body, rest := data[:len(data)-4], data[len(magic):len(data)-4]
	next := func() uint32 {
		n := binary.LittleEndian.Uint32(rest)
		rest = rest[4:]
		return n
	}
	if found := next(); found > version {
		return nil, fmt.Errorf("parser model has version %d, newer than the version %d that this okami reads: upgrade okami", found, version)
	} else if found < version {
		return nil, fmt.Errorf("parser model has version %d, but this okami reads version %d: train it again", found, version)
	}
	if crc32.ChecksumIEEE(body) != binary.LittleEndian.Uint32(data[len(body):]) {
		return nil, errors.New("parser model is damaged or cut short: its checksum does not match")
	}
	wrongSize := errors.New("parser model is damaged: its size does not match its header")
	wordCount, phraseCount := uint64(next()), uint64(next())
	if (wordCount+phraseCount)*uint64(min(wordWidth, phraseWidth)) > uint64(len(rest)) {
		return nil, wrongSize
	}
	keys := make([]uint32, wordCount+phraseCount)
	for i := range keys {
		keys[i] = next()
	}
	m := NewModel(keys[:wordCount], keys[wordCount:])
	for _, weights := range m.weights() {
		for part := range slices.Chunk(weights, block) {
			if len(rest) < 4+len(part) {
				return nil, wrongSize
			}
			scale := math.Float32frombits(next())
			if !(0 <= scale && scale < 100) {
				return nil, errors.New("parser model is damaged: a weight is out of range")
			}
			for i, b := range rest[:len(part)] {
				part[i] = float32(int8(b)) * scale
			}
			rest = rest[len(part):]
		}
	}
	if len(rest) > 0 {
		return nil, wrongSize
	}
	return m, nil
}
