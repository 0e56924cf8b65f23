# A very small pack for booking a table.
concepts:
  dining: {is: event, words: [食事, 会食, ディナー, ランチ]}
  restaurant: {is: premises, words: [レストラン, 料理店]}
  seating: {is: premises, part_of: restaurant, words: [席, 座席]}
  private_room: {is: seating, words: [個室]}
  counter_seat: {is: seating, words: [カウンター, カウンター席]}
  terrace: {is: seating, words: [テラス, テラス席]}
  cuisine: {is: food, words: [料理]}
  italian: {is: cuisine, words: [イタリアン]}
  french: {is: cuisine, words: [フレンチ]}
  sushi: {is: cuisine, words: [寿司, すし]}
  drink_plan: {is: offering, words: [飲み放題]}

attributes:
  dining_area: {class: visit.area, is: location, of: [dining, restaurant], values: area, particles: [の, で], single: true, words: [エリア]}
  dining_date: {class: visit.date, is: time, of: dining, values: [calendar_date, vague_date], particles: [に], single: true, words: [日付]}
  dining_time: {class: visit.time, is: time, of: dining, values: clock_time, particles: [に, から], single: true}
  diners: {class: visit.party, is: head_count, of: [dining, adult], values: people, particles: [で], single: true, words: [人数]}
  spend: {class: budget.amount, of: dining, values: money, particles: [で], single: true, words: [予算]}
  seat_type: {class: table.seat, of: [dining, restaurant], values: seating}
  food_type: {class: food.kind, of: [dining, restaurant], values: cuisine, single: true}
  extra: {class: food.extra, of: [dining, restaurant], values: drink_plan}
