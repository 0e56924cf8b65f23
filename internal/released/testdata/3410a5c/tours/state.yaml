format: 1
about: [cycle_tour, rest_cabin, reserve]
place: {attribute: tour_area, finest: spot, levels: {region: prefecture}}
period: {start: first_day, month: tour_month, day: tour_day, part: tour_part, length: tour_nights, begins: [muster], ends: [go_back]}
party: {total: heads, adults: grown, children: young, adult_age: 16, implied: {solo_ride: 1}}
counts:
  cabins: {attribute: cabin_rooms, of: rest_cabin}
flags:
  lunch: {concept: packed_lunch, among: packed_food, counted: {serving_figure: 1}}
money:
  spend_max: {attribute: spend, per: {person: heads, night: tour_nights}}
clocks:
  muster_time: {events: [muster, arrive], earliest: 6}
texts:
  leader: {attribute: name}
  contact: {attribute: phone_number}
