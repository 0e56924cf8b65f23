package search

import (
	"slices"

	"github.com/okami-dialog/okami/internal/booking"
)

// In reports whether a hotel, which may be nil, lies in an area. An empty area is anywhere.
func (ix *Index) In(hotel *booking.Hotel, area string) bool {
	return hotel != nil && (area == "" || hotel.In(ix.Hierarchy, ix.Hierarchy.Find(area)))
}

// HotelsIn returns the hotels of an area.
func (ix *Index) HotelsIn(area string) (hotels []*booking.Hotel) {
	for i := range ix.Catalog.Hotels {
		if hotel := &ix.Catalog.Hotels[i]; ix.In(hotel, area) {
			hotels = append(hotels, hotel)
		}
	}
	return hotels
}

// Around returns an area, and then each wider one up to its prefecture.
func (ix *Index) Around(area string) []string {
	areas := []string{area}
	if area == "" || ix.Is(area, "prefecture") {
		return areas
	}
	for _, whole := range ix.Hierarchy.Wholes(ix.Hierarchy.Find(area)) {
		name := ix.Hierarchy.Name(whole)
		if areas = append(areas, name); ix.Is(name, "prefecture") {
			return areas
		}
	}
	return areas[:1]
}

// Widest returns as far as a search of an area may reach: its prefecture, if it lies in one.
func (ix *Index) Widest(area string) string {
	areas := ix.Around(area)
	return areas[len(areas)-1]
}

// SpansPrefectures reports whether the catalog is wide enough for the area to be worth asking.
func (ix *Index) SpansPrefectures() bool {
	hotels := ix.Catalog.Hotels
	return slices.ContainsFunc(hotels, func(h booking.Hotel) bool { return h.Prefecture != hotels[0].Prefecture })
}

// LikelyPrefectures returns a few that have hotels: those nearest the area, and those that meet most wishes.
func (s Search) LikelyPrefectures() (prefectures []string) {
	hotels := s.HotelsIn("")
	for _, whole := range s.Hierarchy.Wholes(s.Hierarchy.Find(s.Area)) {
		if near := s.HotelsIn(s.Hierarchy.Name(whole)); len(near) > 0 {
			hotels = near
			break
		}
	}
	points := map[string]int{}
	for _, hotel := range hotels {
		if points[hotel.Prefecture]++; points[hotel.Prefecture] == 1 {
			prefectures = append(prefectures, hotel.Prefecture)
		}
		for _, w := range s.Needs.Wishes {
			points[hotel.Prefecture] += w.Weight * rank(!w.Refused && s.Has(hotel, nil, w.Features...))
		}
	}
	slices.SortStableFunc(prefectures, func(a, b string) int { return points[b] - points[a] })
	return prefectures[:min(len(prefectures), MostOffers)]
}
