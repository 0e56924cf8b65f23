package syntax

import "github.com/okami-dialog/okami/internal/learning/nn"

const (
	wordWidth   = 64
	wordState   = 32
	phraseWidth = 64
	phraseState = 64
	arcWidth    = 96
	matchWidth  = 32
	wordOutputs = 8
	arcOutputs  = 16

	keyDropout = 0.15
	dropout    = 0.3
	// hideRate is how often training hides what a content word is, so that the network learns to do without.
	hideRate = 0.45
)

// reach is how many heads a phrase chooses among: the nearest ones and the last of the sentence.
const reach = 32

// Columns of the network's output for an arc.
const (
	AttachColumn = iota
	CoordinationColumn
	// These three score whole trees in a Forest.
	TreeArcColumn
	SiblingColumn
	FarthestColumn
	// SpareColumn and those after it are for training alone.
	SpareColumn
)

// Network reads the words of a sentence in both directions to find boundaries,
// then its phrases in both directions to score each phrase's possible heads.
type Network struct {
	words, phrases, gaps           *nn.Param
	wordReader, phraseReader       [2]nn.GRU
	boundaryHidden, boundaryOutput *nn.Param
	gather                         *nn.Param
	asDependent, asHead            *nn.Param
	dependentMatch, headMatch      *nn.Param
	arcOutput                      *nn.Param
}

func newNetwork(wordRows, phraseRows int) *Network {
	return &Network{
		words:          nn.NewTable(wordRows, wordWidth),
		phrases:        nn.NewTable(phraseRows, phraseWidth),
		gaps:           nn.NewTable(7*gapValues, arcWidth),
		wordReader:     [2]nn.GRU{nn.NewGRU(wordWidth, wordState), nn.NewGRU(wordWidth, wordState)},
		phraseReader:   [2]nn.GRU{nn.NewGRU(phraseWidth, phraseState), nn.NewGRU(phraseWidth, phraseState)},
		boundaryHidden: nn.NewLayer(4*wordState, 32),
		boundaryOutput: nn.NewLayer(32, wordOutputs),
		gather:         nn.NewLayer(4*wordState+wordWidth, phraseWidth),
		asDependent:    nn.NewLayer(2*phraseState+phraseWidth, arcWidth),
		asHead:         nn.NewLayer(2*phraseState+phraseWidth, arcWidth),
		dependentMatch: nn.NewLayer(phraseWidth, matchWidth),
		headMatch:      nn.NewLayer(phraseWidth, matchWidth),
		arcOutput:      nn.NewLayer(arcWidth+matchWidth, arcOutputs),
	}
}

// Tables returns the embeddings.
func (n *Network) Tables() []*nn.Param { return []*nn.Param{n.words, n.phrases, n.gaps} }

// Layers returns every other parameter.
func (n *Network) Layers() []*nn.Param {
	layers := []*nn.Param{n.boundaryHidden, n.boundaryOutput, n.gather, n.asDependent, n.asHead, n.dependentMatch, n.headMatch, n.arcOutput}
	for _, reader := range append(n.wordReader[:], n.phraseReader[:]...) {
		layers = append(layers, reader.Input, reader.State)
	}
	return layers
}

// WordKeys returns, for each token, the hashes whose embeddings make up its vector.
func (s *Sentence) WordKeys() *nn.Bags {
	s.bags.Reset()
	for i := range s.words {
		w := &s.words[i]
		keys := s.number(4, w.lemma, w.ending, w.first, w.last, w.marker, w.pos, w.tag, w.shape, s.register, s.style, mix(s.style, w.marker))
		s.bags.Add(keys[4*bit(w.hidden):]...)
	}
	return &s.bags
}

// PhraseKeys returns the same for each phrase.
func (s *Sentence) PhraseKeys() *nn.Bags {
	s.bags.Reset()
	for i := range s.Phrases {
		p := &s.profiles[i]
		keys := s.number(5, p.lemma, mix(p.lemma, p.ending), p.tag, p.ending, p.endings, mix(p.punctuation, p.brackets), p.outline, p.openingTag, mix3(s.style, p.ending, p.punctuation))
		s.bags.Add(keys[2*bit(s.words[p.core].hidden):]...)
	}
	return &s.bags
}

// ReadWords runs the network over the tokens. Row i of the result starts with the log odds that token i opens a phrase.
func (s *Sentence) ReadWords(g *nn.Graph) *nn.Matrix {
	n := s.model.Network
	for i := 0; g.Noise != nil && i < len(s.words); i++ {
		s.words[i].hidden = s.words[i].role == content && g.Noise.Float32() < hideRate
	}
	s.wordVectors = g.Dropout(g.Embed(n.words, s.model.words.rows(s.WordKeys()), keyDropout), dropout)
	s.wordStates = g.Dropout(g.Read(s.wordVectors, n.wordReader), dropout)
	s.previous = s.previous[:0]
	for i := range s.words {
		s.previous = append(s.previous, int32(max(i-1, 0)))
	}
	around := g.Join(g.Pick(s.wordStates, s.previous), s.wordStates)
	return g.Linear(g.Rectify(g.Linear(around, n.boundaryHidden)), n.boundaryOutput)
}

// phraseVectors is what the network knows of each phrase as a dependent and as a head.
type phraseVectors struct{ asDependent, asHead, dependentMatch, headMatch *nn.Matrix }

// ReadPhrases runs the network over the phrases. It needs the graph that ReadWords used.
func (s *Sentence) ReadPhrases(g *nn.Graph) {
	n := s.model.Network
	s.firsts, s.cores, s.lasts = s.firsts[:0], s.cores[:0], s.lasts[:0]
	for i, phrase := range s.Phrases {
		s.firsts, s.cores, s.lasts = append(s.firsts, int32(phrase.Start)), append(s.cores, s.profiles[i].core), append(s.lasts, int32(phrase.End-1))
	}
	parts := g.Join(g.Join(g.Pick(s.wordStates, s.firsts), g.Pick(s.wordStates, s.lasts)), g.Pick(s.wordVectors, s.cores))
	own := g.Embed(n.phrases, s.model.phrases.rows(s.PhraseKeys()), keyDropout)
	own = g.Dropout(g.Add(own, g.Linear(parts, n.gather)), dropout)
	states := g.Join(g.Dropout(g.Read(own, n.phraseReader), dropout), own)
	s.vectors = phraseVectors{g.Linear(states, n.asDependent), g.Linear(states, n.asHead), g.Linear(own, n.dependentMatch), g.Linear(own, n.headMatch)}
}

// Candidates returns how many heads a phrase chooses among.
func (s *Sentence) Candidates(dependent int) int { return min(len(s.Phrases)-1-dependent, reach) }

// Candidate returns the place of head among the dependent's candidates; ok is false if it is out of reach.
func (s *Sentence) Candidate(dependent, head int) (place int, ok bool) {
	last := s.Candidates(dependent) - 1
	if head == len(s.Phrases)-1 {
		return last, true
	}
	return min(head-dependent-1, last), head-dependent-1 < last
}

// ScoreHeads returns a row for each candidate of each phrase in [from, to), after ReadPhrases.
func (s *Sentence) ScoreHeads(g *nn.Graph, from, to int) *nn.Matrix {
	n := s.model.Network
	s.dependents, s.heads = s.dependents[:0], s.heads[:0]
	s.bags.Reset()
	for dependent := from; dependent < to; dependent++ {
		for place, count := 0, s.Candidates(dependent); place < count; place++ {
			head := dependent + 1 + place
			if place == count-1 {
				head = len(s.Phrases) - 1
			}
			s.dependents, s.heads = append(s.dependents, int32(dependent)), append(s.heads, int32(head))
			between := s.gap(dependent, head)
			s.bags.Add(between.distance, gapValues+between.commas, 2*gapValues+between.topics, 3*gapValues+between.predicates,
				4*gapValues+between.brackets, 5*gapValues+between.likeness, 6*gapValues+between.wording)
		}
	}
	v := &s.vectors
	hidden := g.Embed(n.gaps, &s.bags, 0)
	g.Add(hidden, g.Pick(v.asDependent, s.dependents))
	g.Add(hidden, g.Pick(v.asHead, s.heads))
	match := g.Multiply(g.Pick(v.dependentMatch, s.dependents), g.Pick(v.headMatch, s.heads))
	return g.Linear(g.Join(g.Rectify(hidden), match), n.arcOutput)
}
