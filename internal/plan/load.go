package plan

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

// Load reads a pack's state.yaml. Without one the plan has no slots. What is wrong with it comes as frames.Faults.
func Load(pack *frames.Pack) (*Plan, error) {
	p := &Plan{Pack: pack, Hierarchy: pack.Concepts(), Base: findBase(pack.Concepts())}
	data, path, err := pack.ReadFile(rulesFile)
	if errors.Is(err, fs.ErrNotExist) {
		return p, nil
	}
	l := &loader{File: yamlfile.File{Path: path}, Plan: p, names: pack.NamesIn(rulesFile), slots: map[string]int{}}
	if top := l.Parse(data, err); top != nil {
		l.readRules(l.Format(top, rulesFormat))
	}
	if err := yamlfile.Join[frames.Faults](l.Faults); err != nil {
		return nil, err
	}
	return p, nil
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
		"about": l.conceptsInto(&l.About),
		"place": l.readPlace, "period": l.readPeriod, "party": l.readParty,
		"counts": each(l.readCount), "flags": each(l.readFlag), "money": each(l.readMoney),
		"clocks": each(l.readClock), "texts": each(l.readText), "choices": each(l.readChoice),
	})
	var numbers []string
	if l.Period != nil {
		numbers = append(numbers, l.Period.Length)
	}
	if l.Party != nil {
		numbers = append(numbers, l.Party.Total, l.Party.Adults, l.Party.Children)
	}
	for _, c := range l.Counts {
		numbers = append(numbers, c.Slot)
	}
	for _, n := range l.multipliers {
		if n.Value == "" || !slices.Contains(numbers, n.Value) {
			l.Fault(n, "%q is not the slot of a count, a party or a period's length", n.Value)
		}
	}
}

func (l *loader) readPlace(n *node) {
	r := &Place{}
	l.Place = r
	l.Fields(n, fields{"attribute": l.attributeInto(&r.Attribute), "finest": l.slotInto(&r.Finest), "levels": func(n *node) {
		for slot, kind := range l.Entries(n) {
			r.Levels = append(r.Levels, Level{l.slot(slot), l.concept(kind)})
		}
	}}, "attribute")
}

func (l *loader) readPeriod(n *node) {
	r := &Period{}
	l.Period = r
	l.Fields(n, fields{
		"start": l.slotInto(&r.Start), "month": l.slotInto(&r.Month),
		"day": l.slotInto(&r.Day), "part": l.slotInto(&r.Part), "length": l.slotInto(&r.Length),
		"begins": l.conceptsInto(&r.Begins), "ends": l.conceptsInto(&r.Ends),
		"legs": l.slotInto(&r.Legs), "by_night": l.slotInto(&r.ByNight),
	})
}

func (l *loader) readParty(n *node) {
	r := &Party{AdultAge: 18, Implied: map[concepts.ID]int{}}
	l.Party = r
	l.Fields(n, fields{
		"total": l.slotInto(&r.Total), "adults": l.slotInto(&r.Adults), "children": l.slotInto(&r.Children),
		"adult_age": func(n *node) { r.AdultAge = l.Number(n, 1, 99) },
		"implied": func(n *node) {
			for concept, count := range l.Entries(n) {
				r.Implied[l.concept(concept)] = l.Number(count, 1, MostCounted)
			}
		},
	}, "total")
}

func (l *loader) readCount(slot string, n *node) {
	r := Count{Slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.Attribute), "of": l.conceptInto(&r.Of), "sorts": l.slotInto(&r.Sorts)}, "attribute")
	l.Counts = append(l.Counts, r)
}

func (l *loader) readFlag(slot string, n *node) {
	r := Flag{Slot: slot}
	l.Fields(n, fields{"concept": l.conceptInto(&r.Concept), "among": l.conceptInto(&r.Among), "next_day": yamlfile.Into(&r.NextDay, l.Flag), "counted": func(n *node) {
		if len(n.Content) > 2 {
			l.Fault(n, "expected one concept with its least amount")
		}
		for concept, least := range l.Entries(n) {
			r.Counted, r.Least = l.concept(concept), l.Number(least, 1, MostCounted)
		}
	}}, "concept")
	l.Flags = append(l.Flags, r)
}

func (l *loader) readMoney(slot string, n *node) {
	r := Money{Slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.Attribute), "per": func(n *node) {
		for unit, slot := range l.Entries(n) {
			if !slices.Contains(values.Units(), semrep.Unit(unit.Value)) {
				l.Fault(unit, "unknown unit %q; expected one of %s", unit.Value, fmt.Sprint(values.Units()))
			}
			r.Per, l.multipliers = append(r.Per, Rate{semrep.Unit(unit.Value), slot.Value}), append(l.multipliers, slot)
		}
	}}, "attribute")
	l.Money = append(l.Money, r)
}

func (l *loader) readClock(slot string, n *node) {
	r := Clock{Slot: slot}
	l.Fields(n, fields{"events": l.conceptsInto(&r.Events), "earliest": func(n *node) { r.Earliest = l.Number(n, 0, 12) }}, "events")
	l.Clocks = append(l.Clocks, r)
}

func (l *loader) readText(slot string, n *node) {
	r := Text{Slot: slot}
	l.Fields(n, fields{"attribute": l.attributeInto(&r.Attribute)}, "attribute")
	l.Plan.Texts = append(l.Plan.Texts, r)
}

func (l *loader) readChoice(slot string, n *node) {
	r := Choice{Slot: slot}
	l.Fields(n, fields{"among": l.conceptInto(&r.Among)}, "among")
	l.Choices = append(l.Choices, r)
}
