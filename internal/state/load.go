package state

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/japanese/values"
	"github.com/okami-dialog/okami/semrep"
)

const (
	rulesFile   = "state.yaml"
	rulesFormat = 1
)

// loadRules reads a pack's state.yaml, if it has one. What is wrong with it comes as frames.Faults.
func loadRules(pack *frames.Pack) (rules, error) {
	data, path, err := pack.ReadFile(rulesFile)
	if errors.Is(err, fs.ErrNotExist) {
		return rules{}, nil
	} else if err != nil {
		return rules{}, frames.Faults{{File: path, Message: err.Error()}}
	}
	l := &loader{hierarchy: pack.Concepts(), file: path, slots: map[string]int{}}
	if top := l.parse(data); top != nil && l.checkFormat(top) {
		l.readRules(top)
	}
	if len(l.faults) > 0 {
		slices.SortStableFunc(l.faults, func(a, b frames.Fault) int { return cmp.Compare(a.Line, b.Line) })
		return rules{}, l.faults
	}
	return l.rules, nil
}

// checkFormat comes first, since a newer file's other faults would only mislead.
func (l *loader) checkFormat(top *yaml.Node) bool {
	for i := 0; top.Kind == yaml.MappingNode && i+1 < len(top.Content); i += 2 {
		if top.Content[i].Value != "format" {
			continue
		}
		format := l.number(top.Content[i+1], 1, 1<<20)
		if format > rulesFormat {
			l.fault(top.Content[i], "format %d is newer than this okami reads (%d); update okami", format, rulesFormat)
		}
		return format == rulesFormat
	}
	l.fault(top, "expected \"format: %d\"", rulesFormat)
	return false
}

func (l *loader) readRules(top *yaml.Node) {
	each := func(read func(slot string, n *yaml.Node)) reader {
		return func(n *yaml.Node) { l.entries(n, func(key, value *yaml.Node) { read(l.slot(key), value) }) }
	}
	l.fields(top, fields{
		"format": func(*yaml.Node) {}, "about": l.conceptsInto(&l.about),
		"place": l.readPlace, "period": l.readPeriod, "party": l.readParty,
		"counts": each(l.readCount), "flags": each(l.readFlag), "money": each(l.readMoney),
		"clocks": each(l.readClock), "texts": each(l.readText),
	})
	var numbers []string
	if l.period != nil {
		numbers = append(numbers, l.period.length)
	}
	if l.party != nil {
		numbers = append(numbers, l.party.total, l.party.adults, l.party.children)
	}
	for _, c := range l.counts {
		numbers = append(numbers, c.slot)
	}
	for _, n := range l.multipliers {
		if n.Value == "" || !slices.Contains(numbers, n.Value) {
			l.fault(n, "%q is not the slot of a count, a party or a period's length", n.Value)
		}
	}
}

func (l *loader) readPlace(n *yaml.Node) {
	r := &placeRule{}
	l.place = r
	l.fields(n, fields{"attribute": l.attributeInto(&r.attribute), "finest": l.slotInto(&r.finest), "levels": func(n *yaml.Node) {
		l.entries(n, func(slot, kind *yaml.Node) { r.levels = append(r.levels, level{l.slot(slot), l.concept(kind)}) })
	}}, "attribute")
}

func (l *loader) readPeriod(n *yaml.Node) {
	r := &periodRule{}
	l.period = r
	l.fields(n, fields{
		"start": l.slotInto(&r.start), "month": l.slotInto(&r.month),
		"day": l.slotInto(&r.day), "part": l.slotInto(&r.part), "length": l.slotInto(&r.length),
		"begins": l.conceptsInto(&r.begins), "ends": l.conceptsInto(&r.ends),
	})
}

func (l *loader) readParty(n *yaml.Node) {
	r := &partyRule{adultAge: 18, implied: map[concepts.ID]int{}}
	l.party = r
	l.fields(n, fields{
		"total": l.slotInto(&r.total), "adults": l.slotInto(&r.adults), "children": l.slotInto(&r.children),
		"adult_age": func(n *yaml.Node) { r.adultAge = l.number(n, 1, 99) },
		"implied": func(n *yaml.Node) {
			l.entries(n, func(concept, count *yaml.Node) { r.implied[l.concept(concept)] = l.number(count, 1, mostCounted) })
		},
	}, "total")
}

func (l *loader) readCount(slot string, n *yaml.Node) {
	r := countRule{slot: slot}
	l.fields(n, fields{"attribute": l.attributeInto(&r.attribute), "of": l.conceptInto(&r.of)}, "attribute")
	l.counts = append(l.counts, r)
}

func (l *loader) readFlag(slot string, n *yaml.Node) {
	r := flagRule{slot: slot}
	l.fields(n, fields{"concept": l.conceptInto(&r.concept), "among": l.conceptInto(&r.among), "counted": func(n *yaml.Node) {
		if len(n.Content) > 2 {
			l.fault(n, "expected one concept with its least amount")
		}
		l.entries(n, func(concept, least *yaml.Node) {
			r.counted, r.least = l.concept(concept), l.number(least, 1, mostCounted)
		})
	}}, "concept")
	l.flags = append(l.flags, r)
}

func (l *loader) readMoney(slot string, n *yaml.Node) {
	r := moneyRule{slot: slot}
	l.fields(n, fields{"attribute": l.attributeInto(&r.attribute), "per": func(n *yaml.Node) {
		l.entries(n, func(unit, slot *yaml.Node) {
			if !slices.Contains(values.Units(), semrep.Unit(unit.Value)) {
				l.fault(unit, "unknown unit %q; expected one of %s", unit.Value, fmt.Sprint(values.Units()))
			}
			r.per, l.multipliers = append(r.per, rate{semrep.Unit(unit.Value), slot.Value}), append(l.multipliers, slot)
		})
	}}, "attribute")
	l.money = append(l.money, r)
}

func (l *loader) readClock(slot string, n *yaml.Node) {
	r := clockRule{slot: slot}
	l.fields(n, fields{"events": l.conceptsInto(&r.events), "earliest": func(n *yaml.Node) { r.earliest = l.number(n, 0, 12) }}, "events")
	l.clocks = append(l.clocks, r)
}

func (l *loader) readText(slot string, n *yaml.Node) {
	r := textRule{slot: slot}
	l.fields(n, fields{"attribute": l.attributeInto(&r.attribute)}, "attribute")
	l.texts = append(l.texts, r)
}
