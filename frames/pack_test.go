package frames_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/concepts"
	"github.com/okami-dialog/okami/frames"
)

func hotel(t testing.TB) *frames.Pack {
	t.Helper()
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

func senses(pack *frames.Pack, word string) (names []string) {
	ids, _ := pack.Senses(word)
	for _, id := range ids {
		names = append(names, pack.Concepts().Name(id))
	}
	return names
}

func TestHotelPackHasWordsForEveryRequestClass(t *testing.T) {
	want := strings.Fields(`trip.scene trip.area party.adults party.children kids.child_service kids.baby_service
		schedule.date schedule.season schedule.nights lodging.type lodging.ambience location.access location.surroundings
		location.activity budget.amount budget.level meal.plan meal.content room.count room.type room.ambience room.condition
		room.fixture room.equipment room.amenity bath.type bath.ambience facility.spa facility.leisure service.general
		service.check_in service.check_out`)
	pack := hotel(t)
	var got []string
	for id := range pack.Concepts().Len() {
		for _, attribute := range pack.Frame(concepts.ID(id + 1)).FilledAs {
			if class := pack.Frame(attribute).Class; class != "" && !slices.Contains(got, class) {
				got = append(got, class)
			}
		}
	}
	slices.Sort(want)
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("classes that some concept fills:\n got %v\nwant %v", got, want)
	}
}

func TestSpellingsShareASense(t *testing.T) {
	pack := hotel(t)
	for _, spellings := range [][]string{{"wifi", "Wi-Fi", "WI FI"}, {"プリンター", "プリンタ"}, {"子供", "子ども", "お子様"}} {
		for _, word := range spellings {
			if got, want := senses(pack, word), senses(pack, spellings[0]); len(got) == 0 || got[0] != want[0] {
				t.Errorf("%s means %v, but %s means %v", word, got, spellings[0], want)
			}
		}
	}
}

func TestPlaces(t *testing.T) {
	pack := hotel(t)
	h := pack.Concepts()
	for word, whole := range map[string]string{"箱根": "kanagawa", "京都": "kansai", "草津": "gunma", "出雲大社": "shimane", "石垣島": "okinawa"} {
		if found := senses(pack, word); len(found) == 0 || !h.PartOf(h.Find(found[0]), h.Find(whole)) {
			t.Errorf("%s means %v, which is not part of %s", word, found, whole)
		}
	}
	prefectures := 0
	for i := range h.Len() {
		if id := concepts.ID(i + 1); h.Proper(id) && h.IsA(id, h.Find("prefecture")) {
			prefectures++
		}
	}
	if prefectures != 47 {
		t.Errorf("%d prefectures, want 47", prefectures)
	}
	if got := senses(pack, "府中"); len(got) != 2 {
		t.Errorf("府中 means %v, want both cities", got)
	}
}

func TestWithAddsNamesToACopy(t *testing.T) {
	pack := hotel(t)
	named, err := pack.With([]frames.Name{{Concept: "kumo", Kind: "ryokan", Words: []string{"ｸﾓの宿"}}})
	if err != nil {
		t.Fatal(err)
	}
	if got := senses(named, "クモの宿"); !slices.Equal(got, []string{"kumo"}) {
		t.Errorf("the added name means %v", got)
	}
	if got := senses(pack, "クモの宿"); got != nil {
		t.Errorf("the original pack gained %v", got)
	}
	if _, err := pack.With([]frames.Name{{Concept: "kumo", Kind: "cloud_castle"}}); err == nil {
		t.Error("an unknown kind was accepted")
	}
}
