package analyzer

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"sync"

	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Methods is what the discourse methods learned. It is about Japanese at large, and so serves every pack.
type Methods struct {
	// Gaps scores the Fillers of a gap, and Referents a candidate for a pronoun or an omitted argument.
	// Transitive holds the verbs that usually take an object.
	Gaps, Referents, Transitive *linear.Model
}

const methodsHeader = "okami discourse model\n1\n"

//go:embed discourse.model
var methodsFile []byte

var builtInMethods = sync.OnceValues(func() (*Methods, error) { return decodeMethods(methodsFile) })

// Encode returns the model as the file that is built in.
func (m *Methods) Encode() []byte {
	return m.Transitive.Append(m.Referents.Append(m.Gaps.Append([]byte(methodsHeader))))
}

func decodeMethods(file []byte) (m *Methods, err error) {
	data, ok := bytes.CutPrefix(file, []byte(methodsHeader))
	if !ok {
		return nil, errors.New("the built-in discourse model is of another version; okami-train discourse makes one")
	}
	m = &Methods{}
	for _, part := range []**linear.Model{&m.Gaps, &m.Referents, &m.Transitive} {
		if *part, data, err = linear.Decode(data); err != nil {
			return nil, fmt.Errorf("damaged discourse model: %w", err)
		}
	}
	return m, nil
}
