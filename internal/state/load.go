package state

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/input/yamlfile"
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
	}
	l := &loader{File: yamlfile.File{Path: path}, hierarchy: pack.NamesIn(rulesFile), slots: map[string]int{}}
	if top := l.Parse(data, err); top != nil {
		l.readRules(l.Format(top, rulesFormat))
	}
	if err := yamlfile.Join[frames.Faults](l.Faults); err != nil {
		return rules{}, err
	}
	return l.rules, nil
}

func (l *loader) readRules(top *node) {
	each := func(read func(slot string, n *node)) reader {
		return func(n *node) {
			for key, value := range l.Entries(n) {
				read(l.slot(key), value)
			}
		}
	}
	l.Fields(top, fields{
		"about": l.conceptsInto(&l.about),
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
			l.Fault(n, "%q is not the slot of a count, a party or a period's length", n.Value)
		}
	}
}

func (l *loader) readPlace(n *node) {
	r := &placeRule{}
	l.place = r
	l.Fields(n, fields{"attribute": l.attributeInto(&r.attribute), "finest": l.slotInto(&r.finest), "levels": func(n *node) {
		for slot, kind := range l.Entries(n) {
			r.levels = append(r.levels, level{l.slot(slot), l.concept(kind)})
		}
	}}, "attribute")
}

func (l *loader) readPeriod(n *node) {
	r := &periodRule{}
	l.period = r
	l.Fields(n, fields{
		"start": l.slotInto(&r.start), "month": l.slotInto(&r.month),
		"day": l.slotInto(&r.day), "part": l.slotInto(&r.part), "length": l.slotInto(&r.length),
		"begins": l.conceptsInto(&r.begins), "ends": l.conceptsInto(&r.ends),
	})
}

func (l *loader) readParty(n *node) {
	r := &partyRule{adultAge: 18, implied: map[concepts.ID]int{}}
	l.party = r
	l.Fields(n, fields{
		"total": l.slotInto(&r.total), "adults": l.slotInto(&r.adults), "children": l.slotInto(&r.children),
		"adult_age": func(n *node) { r.adultAge = l.Number(n, 1, 99) },
		"implied": func(n *node) {
			for concept, count := range l.Entries(n) {
				r.implied[l.concept(concept)] = l.Number(count, 1, mostCounted)
			}
		},
	}, "total")
}

func (l *loader) readCount(slot string, n *node) {
	r := countRule{slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.attribute), "of": l.conceptInto(&r.of)}, "attribute")
	l.counts = append(l.counts, r)
}

func (l *loader) readFlag(slot string, n *node) {
	r := flagRule{slot: slot}
	l.Fields(n, fields{"concept": l.conceptInto(&r.concept), "among": l.conceptInto(&r.among), "counted": func(n *node) {
		if len(n.Content) > 2 {
			l.Fault(n, "expected one concept with its least amount")
		}
		for concept, least := range l.Entries(n) {
			r.counted, r.least = l.concept(concept), l.Number(least, 1, mostCounted)
		}
	}}, "concept")
	l.flags = append(l.flags, r)
}

func (l *loader) readMoney(slot string, n *node) {
	r := moneyRule{slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.attribute), "per": func(n *node) {
		for unit, slot := range l.Entries(n) {
			if !slices.Contains(values.Units(), semrep.Unit(unit.Value)) {
				l.Fault(unit, "unknown unit %q; expected one of %s", unit.Value, fmt.Sprint(values.Units()))
			}
			r.per, l.multipliers = append(r.per, rate{semrep.Unit(unit.Value), slot.Value}), append(l.multipliers, slot)
		}
	}}, "attribute")
	l.money = append(l.money, r)
}

func (l *loader) readClock(slot string, n *node) {
	r := clockRule{slot: slot}
	l.Fields(n, fields{"events": l.conceptsInto(&r.events), "earliest": func(n *node) { r.earliest = l.Number(n, 0, 12) }}, "events")
	l.clocks = append(l.clocks, r)
}

func (l *loader) readText(slot string, n *node) {
	r := textRule{slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.attribute)}, "attribute")
	l.texts = append(l.texts, r)
}
