concepts:
  cycle_tour: {is: event, words: [サイクリングツアー, 自転車旅]}
  solo_ride: {is: cycle_tour, words: [単独走]}
  ride_bicycle: {is: offering, words: [貸自転車]}
  packed_food: {is: food, words: [携行食]}
  packed_lunch: {is: packed_food, words: [おにぎり弁当]}
  packed_snack: {is: packed_food, words: [行動食]}
  full_support: {is: offering, includes: [packed_lunch], words: [全部入りパック]}
  rest_cabin: {is: premises, words: [山小屋]}
  muster: {is: event, words: [集合]}
  cabin_figure: {is: figure, unit: room}
  serving_figure: {is: figure, unit: meal}
attributes:
  tour_area: {class: tour.area, is: location, of: cycle_tour, values: area, particles: [の, で], single: true}
  tour_date: {class: tour.date, is: time, of: cycle_tour, values: [calendar_date, vague_date], particles: [に, から], single: true}
  tour_length: {class: tour.length, is: duration, of: cycle_tour, values: [nights, days], single: true}
  riders: {class: tour.party, is: head_count, of: [cycle_tour, adult], values: people, particles: [で], single: true}
  cabin_rooms: {class: tour.rooms, is: count, of: [cycle_tour, rest_cabin], values: cabin_figure, single: true}
  spend: {class: tour.budget, of: cycle_tour, values: money, particles: [で], single: true, words: [予算]}
  extra: {class: tour.extra, of: cycle_tour, values: [packed_food, full_support, ride_bicycle]}
frames:
  muster: {time: [に]}
names:
  - is: district
    part_of: kyoto_city
    list:
      kogarashi_ridge: [木枯峠町]
background:
  - [cycle_tour, extra, ride_bicycle]
