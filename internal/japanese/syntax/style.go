package syntax

// Style names the conventions by which a sentence is cut. Treebanks differ on whether a phrase ends
// inside 5月3日 or after a middle dot, and a model that blurs two conventions follows neither.
type Style uint32

const (
	// MainStyle is that of the first treebank in training. Chat and all doubtful text get it.
	MainStyle Style = iota
	// OtherStyle is that of the other treebanks, which for the built-in model are an encyclopedia's.
	OtherStyle
)

// styleDoubt is the log odds by which a sentence must look like the other treebanks to be cut as they are.
const styleDoubt = 0.5

// SetStyle chooses the conventions. It must come before the sentence is read.
func (s *Sentence) SetStyle(style Style) { s.style = uint32(style) }

// StyleFeatures describes the whole sentence. The slice is valid until the next features are asked for.
func (s *Sentence) StyleFeatures() []uint32 {
	n := len(s.words)
	a, b, c := s.word(n-3), s.word(n-2), s.word(n-1)
	s.number(2, s.register, mix(s.register, uint32(min(n/4, 12))), s.scripts, s.word(0).tag, s.word(0).surface,
		mix(b.marker, c.marker), mix(b.surface, c.surface), mix3(a.marker, b.marker, c.marker))
	for i := range min(n, 60) {
		s.features = append(s.features, mix(3<<8, s.words[i].lemma), mix3(3<<8+1, s.word(i-1).marker, s.words[i].marker), mix(3<<8+2, s.words[i].last))
	}
	return s.features
}

func (s *Sentence) guessStyle() Style {
	if s.register != politeRegister && s.model.Linear.Sum(s.StyleFeatures()) > styleDoubt {
		return OtherStyle
	}
	return MainStyle
}
