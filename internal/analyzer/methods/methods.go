// Package methods holds the built-in model of the discourse methods: dropped particles, referents and shared objects.
package methods

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"sync"

	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Model is what the discourse methods learned. It is about Japanese at large, and so serves every pack.
type Model struct {
	// Gaps scores the fillers of a gap, and Referents a candidate for a pronoun or an omitted argument.
	// Transitive holds the verbs that usually take an object.
	Gaps, Referents, Transitive *linear.Model
}

const header = "okami discourse model\n1\n"

//go:embed discourse.model
var builtIn []byte

// BuiltIn returns the model that ships with okami.
var BuiltIn = sync.OnceValues(func() (*Model, error) { return decode(builtIn) })

// Encode returns the model as the file that is built in.
func (m *Model) Encode() []byte {
	return m.Transitive.Append(m.Referents.Append(m.Gaps.Append([]byte(header))))
}

func decode(file []byte) (m *Model, err error) {
	data, ok := bytes.CutPrefix(file, []byte(header))
	if !ok {
		return nil, errors.New("the built-in discourse model is of another version; okami-train discourse makes one")
	}
	m = &Model{}
	for _, part := range []**linear.Model{&m.Gaps, &m.Referents, &m.Transitive} {
		if *part, data, err = linear.Decode(data); err != nil {
			return nil, fmt.Errorf("damaged discourse model: %w", err)
		}
	}
	return m, nil
}
