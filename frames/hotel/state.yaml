# The slots of the dialog state. docs/state.md gives the format.
format: 1
about: [stay, lodging, room, plan, reserve, be_vacant]

place:
  attribute: stay_area
  finest: place
  levels: {prefecture: prefecture}

period:
  start: check_in
  month: month
  day: day
  part: month_part
  length: nights
  begins: [check_in, arrive]
  ends: [check_out, go_back]
  legs: legs
  by_night: by_night

party:
  total: guests
  adults: adults
  children: children
  adult_age: 13
  implied: {solo_trip: 1, couple_trip: 2, honeymoon: 2}

counts:
  rooms: {attribute: room_count, of: room, sorts: room_types}

flags:
  breakfast: {concept: breakfast, among: meal, counted: {meals: 1}, next_day: true}
  dinner: {concept: dinner, among: meal, counted: {meals: 2}}

money:
  budget_total_max:
    attribute: budget
    per: {person: guests, night: nights, room: rooms}

clocks:
  arrival_time: {events: [arrive, check_in], earliest: 12}

texts:
  name: {attribute: name}
  phone: {attribute: phone_number}
