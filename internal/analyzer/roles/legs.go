package roles

import (
	"slices"

	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/plan"
	"github.com/okami-dialog/okami/semrep"
)

// findLegs scopes dates, lengths and flags to the place of their leg, where the turn tells legs apart:
// it goes on to another place, or picks one out (奈良は2泊に).
func (r *Reading) findLegs() {
	if !slices.ContainsFunc(r.words, isLeg) {
		return
	}
	goesOn := slices.ContainsFunc(r.words, func(w *word) bool { return w.Use == semrep.Next })
	for first := 0; first < len(r.words); {
		length := 1
		for r.words[first+length-1].next != nil {
			length++
		}
		sentence := r.words[first : first+length]
		first += length
		places := slices.DeleteFunc(slices.Clone(sentence), func(w *word) bool { return !isLeg(w) || !goesOn && !w.marked("は", "が", "を", "の") })
		for _, kind := range [...]plan.Kind{plan.DateKind, plan.LengthKind, plan.FlagKind} {
			if len(places) > 0 {
				r.shareOut(slices.DeleteFunc(slices.Clone(sentence), func(w *word) bool { return w.kind != kind || !w.bears() }), places)
			}
		}
	}
}

func isLeg(w *word) bool {
	return w.kind == plan.PlaceKind && !w.Negated && (w.Use == semrep.Own || w.Use == semrep.Next)
}

// shareOut gives each of a sentence's values of one kind to one of its places.
func (r *Reading) shareOut(values, places []*word) {
	for i, w := range values {
		switch {
		case w.kind == plan.LengthKind && len(values) == 1 && (w.Value.Quantity.Each || w.follows(r.k.apiece)): // 1泊ずつ
			w.Shares = nil
			for _, place := range places[:min(len(places), nearby)] {
				w.Shares = append(w.Shares, discourse.Share{Scope: semrep.Scope{Leg: place.name()}, Negated: w.Negated})
			}
		case w.kind != plan.FlagKind && len(values) == len(places):
			w.Shares[0].Leg = places[i].name()
		default:
			w.Shares[0].Leg = nearestPlace(w, places).name()
		}
	}
}

// nearestPlace returns the place before a value, or the one after if the value opens its clause: 7日から奈良に, 最後の1泊は奈良で.
// A start or a meal that follows a whole list of legs is the whole trip's.
func nearestPlace(w *word, places []*word) *word {
	after := slices.IndexFunc(places, func(place *word) bool { return place.index > w.index })
	opens := w.kind == plan.DateKind && w.Use == semrep.Own || w.kind == plan.LengthKind && w.marked("は", "が")
	switch last := places[len(places)-1]; {
	case after < 0 && len(places) > 1 && w.kind != plan.LengthKind && w.Use == semrep.Own && !last.marked("は"):
		return nil
	case after < 0:
		return last
	case after == 0 || opens && !places[after-1].marked("は"):
		return places[after]
	}
	return places[after-1]
}
