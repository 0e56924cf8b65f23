package demo

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlite"
)

func hierarchy(t testing.TB) *concepts.Hierarchy {
	t.Helper()
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	return pack.Concepts()
}

func TestThePackKnowsEveryConcept(t *testing.T) {
	h := hierarchy(t)
	lists := []string{everywhere, "near_station good_access parking free_parking luggage_storage"}
	for _, s := range styles {
		lists = append(lists, s.always, s.sometimes, s.spring)
		for _, r := range s.rooms {
			lists = append(lists, r.features)
		}
	}
	for _, features := range settings {
		lists = append(lists, features)
	}
	for name := range strings.FieldsSeq(strings.Join(lists, " ")) {
		if h.Find(name) == concepts.None {
			t.Errorf("unknown feature %s", name)
		}
	}
	for _, hotel := range Hotels(h) {
		if hotel.Place == "" || !h.IsA(h.Find(hotel.Kind), h.Find("lodging")) {
			t.Errorf("%s at %s: place %q, kind %q", hotel.ID, hotel.Address, hotel.Place, hotel.Kind)
		}
	}
}

func TestLodgingsAreFictionalAndDistinct(t *testing.T) {
	hotels := Hotels(hierarchy(t))
	if len(hotels) > len(colours)*len(animals) {
		t.Errorf("%d lodgings are too many for each to have its own colour and animal", len(hotels))
	}
	names := map[string]bool{}
	for _, h := range hotels {
		if !h.Fictional || names[h.Name] {
			t.Errorf("%s is not marked fictional, or its name is taken", h.Name)
		}
		names[h.Name] = true
	}
}

func TestEveryPrefectureServesOrdinaryParties(t *testing.T) {
	byPrefecture := map[string][]booking.Hotel{}
	for _, h := range Hotels(hierarchy(t)) {
		byPrefecture[h.Prefecture] = append(byPrefecture[h.Prefecture], h)
	}
	if len(byPrefecture) != 47 {
		t.Errorf("%d prefectures", len(byPrefecture))
	}
	stay := booking.Stay{CheckIn: booking.NewDate(2047, 12, 28), Nights: 3}
	for prefecture, hotels := range byPrefecture {
		for _, party := range []booking.Party{{Adults: 1}, {Adults: 2, Children: 3}, {Adults: 12}, {Adults: booking.MaxGuests}} {
			served := map[booking.Meals]bool{}
			for _, h := range hotels {
				for _, q := range h.Quotes(booking.Request{Stay: stay, Party: party}) {
					if q.Rooms <= q.Room.Stock {
						served[q.Plan.Meals] = true
					}
				}
			}
			if len(hotels) < 6 || len(served) != 4 {
				t.Errorf("%s: %d lodgings serve %+v only %v", prefecture, len(hotels), party, served)
			}
		}
	}
}

func TestSearchThroughTheHierarchy(t *testing.T) {
	h := hierarchy(t)
	catalog := booking.NewCatalog(1, Hotels(h))
	ryokan, inn := catalog.Hotel("demo-kyoto-3"), catalog.Hotel("demo-kyoto-1")
	for wish, want := range map[string]bool{"hot_spring": true, "ryokan": true, "free_parking": true, "luggage_storage": true, "pool": false, "no_such_thing": false} {
		if got := ryokan.Has(h, h.Find(wish)); got != want {
			t.Errorf("has %s: %v", wish, got)
		}
	}
	for area, want := range map[string]bool{"kansai": true, "kyoto": true, "kameoka": true, "kyoto_city": false, "osaka": false} {
		if got := ryokan.In(h, h.Find(area)); got != want {
			t.Errorf("in %s: %v", area, got)
		}
	}
	if inn.Has(h, h.Find("hot_spring")) || !inn.Room("twin").Has(h, h.Find("western_room")) {
		t.Error("a business hotel has western rooms and no hot spring")
	}
}

func TestSeedStoresTheSameCatalogOnce(t *testing.T) {
	h := hierarchy(t)
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "okami.db"))
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close()
	for range 2 {
		if err := Seed(t.Context(), store, h); err != nil {
			t.Fatal(err)
		}
	}
	catalog, err := store.Catalog(t.Context())
	if err != nil || catalog.Revision != 1 {
		t.Fatalf("got %v, or a revision other than 1", err)
	}
	if want := Hotels(h); !reflect.DeepEqual(want, catalog.Hotels) {
		t.Error(cmp.Diff(want, catalog.Hotels))
	}
}

// BenchmarkFirstUse creates a database, seeds it and loads the catalog.
func BenchmarkFirstUse(b *testing.B) {
	h := hierarchy(b)
	for b.Loop() {
		store, err := sqlite.Open(b.Context(), filepath.Join(b.TempDir(), "okami.db"))
		if err != nil {
			b.Fatal(err)
		}
		if err := Seed(b.Context(), store, h); err != nil {
			b.Fatal(err)
		}
		if _, err := store.Catalog(b.Context()); err != nil {
			b.Fatal(err)
		}
		store.Close()
	}
}
