package acts

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"slices"
	"strings"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Model is what was learned from labelled dialogs. Any part may be nil.
type Model struct {
	// Classes names the request classes that Requests scores.
	Classes []string
	// Requests scores the attribute under which a word is requested, Polarity whether the grammar
	// has misread a refusal, Acts the act of a sentence and Answers a reply to a question.
	// Arcs holds the pairs of words for st0.
	Requests, Polarity, Acts, Answers, Arcs *linear.Model
}

// ModelFile is the name of a pack's model.
const ModelFile = "dialog.model"

const (
	modelMagic   = "okami dialog model\n"
	modelVersion = 1
)

func (m *Model) parts() []**linear.Model {
	return []**linear.Model{&m.Requests, &m.Polarity, &m.Acts, &m.Answers, &m.Arcs}
}

// Encode returns the model as a file.
func (m *Model) Encode() []byte {
	data := fmt.Appendf(nil, "%s%d\n%s\n", modelMagic, modelVersion, strings.Join(m.Classes, "\t"))
	for _, part := range m.parts() {
		data = (*part).Append(data)
	}
	return binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

// DecodeModel reads a file that Encode wrote.
func DecodeModel(file []byte) (*Model, error) {
	data, ok := bytes.CutPrefix(file, []byte(modelMagic))
	if !ok {
		return nil, errors.New("not a dialog model; okami-train dialogs makes one")
	}
	version, data, _ := bytes.Cut(data, []byte("\n"))
	if string(version) != fmt.Sprint(modelVersion) {
		return nil, fmt.Errorf("dialog model of version %.10q; this okami reads version %d, so upgrade it or train the model again", version, modelVersion)
	}
	end := len(file) - crc32.Size
	if len(data) < crc32.Size || crc32.ChecksumIEEE(file[:end]) != binary.LittleEndian.Uint32(file[end:]) {
		return nil, errors.New("damaged dialog model: its checksum is wrong")
	}
	classes, data, _ := bytes.Cut(data[:len(data)-crc32.Size], []byte("\n"))
	m := &Model{Classes: strings.FieldsFunc(string(classes), func(r rune) bool { return r == '\t' })}
	outputs := []int{NewClassScorer(m.Classes).Outputs(), 2, len(Acts), len(Answers), 1}
	for i, part := range m.parts() {
		var err error
		if *part, data, err = linear.Decode(data); err != nil {
			return nil, fmt.Errorf("damaged dialog model: %w", err)
		}
		if *part != nil && (*part).Outputs() != outputs[i] {
			return nil, errors.New("damaged dialog model: its parts do not fit together")
		}
	}
	return m, nil
}

// PackModel returns a pack's model. A pack without one borrows the built-in acts and answers,
// since guests say yes and no alike in any domain.
func PackModel(pack *frames.Pack) (*Model, error) {
	data, path, err := pack.ReadFile(ModelFile)
	borrowed := errors.Is(err, fs.ErrNotExist)
	if borrowed {
		if pack, err = frames.Hotel(); err == nil {
			data, path, err = pack.ReadFile(ModelFile)
		}
	}
	if err != nil {
		return nil, err
	}
	m, err := DecodeModel(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if borrowed {
		return &Model{Acts: m.Acts, Answers: m.Answers}, nil
	}
	return m, nil
}

// Bound is a Model bound to a pack's concepts.
type Bound struct {
	Model
	scorer *ClassScorer
	// classOf gives each attribute its class's index in the scores: 0 for none.
	classOf []int
	// general is the widest attribute of each class, or None if the pack has dropped the class.
	general []concepts.ID
	// classes holds the hash of each attribute's class.
	classes []linear.Feature
}

// Bind readies a model for a pack. Without one, the frames alone decide.
func Bind(m *Model, d *domain.Domain) *Bound {
	l := &Bound{classOf: make([]int, len(d.Traits)), classes: make([]linear.Feature, len(d.Traits))}
	if m != nil {
		l.Model = *m
	}
	l.scorer, l.general = NewClassScorer(l.Classes), make([]concepts.ID, len(l.Classes)+1)
	for i := range d.Traits {
		id := concepts.ID(i)
		class := d.Pack.Frame(id).Class
		l.classes[id] = linear.Hash(class)
		if class == "" {
			continue
		}
		index := slices.Index(l.Classes, class) + 1
		if l.classOf[id] = index; index > 0 && (l.general[index] == concepts.None || d.Hierarchy.IsA(l.general[index], id)) {
			l.general[index] = id
		}
	}
	return l
}
