package frames

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/okami-dialog/okami/internal/input/yamlfile"
)

// format is the newest version of the pack format that this release reads.
const format = 1

//go:embed base hotel
var builtIn embed.FS

// layer is one folder of a pack: the base, a pack that is extended, or the pack itself.
type layer struct {
	label string
	files fs.FS
}

func (l layer) path(name string) string { return filepath.Join(l.label, filepath.FromSlash(name)) }

func builtInLayer(name string) layer {
	files, _ := fs.Sub(builtIn, name) // fails only on a malformed name
	return layer{"(built in) " + name, files}
}

// Hotel returns the built-in pack for hotel reservation, loading it on first use.
func Hotel() (*Pack, error) { return hotel() }

var hotel = sync.OnceValues(func() (*Pack, error) {
	top := builtInLayer("hotel")
	layers := []layer{builtInLayer("base"), top}
	return assemble(Pack{name: readManifest(top).name, layers: layers, sources: readSources(layers)})
})

// Load reads the pack in a folder. If the pack has faults, the error is a Faults that lists them all.
func Load(dir string) (*Pack, error) {
	if info, err := os.Stat(dir); err != nil {
		return nil, fmt.Errorf("domain pack: %w", err)
	} else if !info.IsDir() {
		return nil, fmt.Errorf("domain pack: %s is a file; name the folder that holds pack.yaml", dir)
	}
	return LoadFS(os.DirFS(dir), dir)
}

// LoadFS is Load for any file system, such as an embedded one. The label stands before file names in faults.
func LoadFS(files fs.FS, label string) (*Pack, error) {
	return load(layer{label, files}, releasedBase, releasedHotel)
}

// Name is a proper name known only at run time, such as that of a hotel in a catalog.
type Name struct {
	// Concept is the new concept's name, and Kind that of the concept which it is one of.
	Concept, Kind string
	Words         []string
}

// With returns a pack that also knows the names.
func (p *Pack) With(names []Name) (*Pack, error) {
	more := source{}
	for _, n := range names {
		d := definition{place: place{file: "added names"}}
		d.Name, d.Is, d.Proper = n.Concept, []string{n.Kind}, true
		for _, word := range n.Words {
			d.Words = append(d.Words, normalWord(word))
		}
		more.definitions = append(more.definitions, d)
	}
	return assemble(Pack{name: p.name, layers: p.layers, sources: append(slices.Clone(p.sources), &more), clashes: p.clashes})
}

// load reads a user's pack, given the lists of what the first release's base and hotel pack defined.
func load(top layer, base, hotel string) (*Pack, error) {
	head := readManifest(top)
	if head.unreadable {
		return nil, yamlfile.Join[Faults](head.Faults)
	}
	layers, released := []layer{builtInLayer("base")}, base
	if head.extendsHotel {
		layers, released = append(layers, builtInLayer("hotel")), base+hotel
	}
	own := append(readSources([]layer{top}), &head.source)
	builtIn, clashes := giveWay(readSources(layers), own, readClaims(released))
	return assemble(Pack{name: head.name, layers: append(layers, top), sources: slices.Concat(builtIn, own), clashes: clashes})
}

// readSources parses the layers' files side by side, and returns them in a fixed order:
// layer by layer, and within one a folder's own files before those of its subfolders.
func readSources(layers []layer) (sources []*source) {
	var reading sync.WaitGroup
	for _, l := range layers {
		names, err := yamlFiles(l.files, ownReaders...)
		if err != nil {
			sources = append(sources, &source{File: yamlfile.File{Faults: yamlfile.Faults{{File: l.label, Message: err.Error()}}}})
		}
		for _, name := range names {
			s := &source{File: yamlfile.File{Path: l.path(name)}}
			sources = append(sources, s)
			reading.Go(func() { s.read(s.Parse(fs.ReadFile(l.files, name))) })
		}
	}
	reading.Wait()
	return sources
}

// ownReaders are the YAML files of a pack that are not part of its lexicon.
var ownReaders = []string{manifestFile, "state.yaml", "agent"}

func yamlFiles(files fs.FS, except ...string) (names []string, err error) {
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case strings.HasPrefix(entry.Name(), ".") || slices.Contains(except, name):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && (path.Ext(name) == ".yaml" || path.Ext(name) == ".yml"):
			names = append(names, name)
		}
		return nil
	})
	slices.SortStableFunc(names, func(a, b string) int { return strings.Count(a, "/") - strings.Count(b, "/") })
	return names, err
}

// assemble completes a pack from its sources.
func assemble(p Pack) (_ *Pack, err error) {
	b := builder{pack: &p}
	b.build(p.sources)
	if err := yamlfile.Join[Faults](b.faults); err != nil {
		return nil, err
	}
	p.ownNames = p.hierarchy
	if len(p.clashes) > 0 {
		if p.builtInView, err = assemble(Pack{name: p.name, layers: p.layers, sources: towardBuiltIn(p.clashes).sources(p.sources)}); err != nil {
			return nil, err
		}
		p.builtInView.ownNames = p.hierarchy
	}
	return &p, nil
}

const manifestFile = "pack.yaml"

type manifest struct {
	source
	name         string
	extendsHotel bool
	// unreadable stops the load, since the other files of a newer format would give only false faults.
	unreadable bool
}

func readManifest(l layer) *manifest {
	m := &manifest{unreadable: true}
	m.Path = l.path(manifestFile)
	data, err := fs.ReadFile(l.files, manifestFile)
	if errors.Is(err, fs.ErrNotExist) {
		m.Fault(nil, `missing; a pack starts with this file, holding "format: 1" and a name`)
	} else if top := m.Format(m.Parse(data, err), format); top != nil {
		m.unreadable = false
		m.Fields(top, fields{"name": yamlfile.Into(&m.name, m.Text), "extends": m.readExtends}, "name")
	}
	return m
}

func (m *manifest) readExtends(n *node) {
	if m.extendsHotel = m.Text(n) == "hotel"; !m.extendsHotel {
		m.Fault(n, "only the built-in pack, hotel, can be extended")
	}
}

// Warnings lists what does not stop the pack from loading but is surely a mistake: text that is not read.
func (p *Pack) Warnings() (warnings Faults) {
	own := p.layers[len(p.layers)-1]
	names, _ := yamlFiles(own.files) // Load has reported any error
	for _, name := range names {
		if data, err := fs.ReadFile(own.files, name); err == nil {
			for _, unread := range yamlfile.Unread(own.path(name), data) {
				warnings = append(warnings, unread)
			}
		}
	}
	return warnings
}
