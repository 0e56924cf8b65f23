# What a guest can ask for. A value with no other cue goes to the attribute whose `values`
# name its nearest ancestor, and among equals to the first one here.
attributes:
  trip_scene: {class: trip.scene, of: stay, values: [trip_purpose, companion, group, offspring, child, woman, man], words: [目的, 用途]}
  stay_area: {class: trip.area, is: location, of: [stay, lodging], values: area, particles: [の, に, で, へ], single: true, words: [地域, エリア, 宿泊地, 旅行先, 滞在先]}
  party_size: {class: party.adults, is: head_count, of: [stay, adult], values: people, particles: [で], single: true, words: [人数, 宿泊人数, 名数]}
  child_count: {class: party.children, is: head_count, of: child, values: [people, number], single: true}
  child_service: {class: kids.child_service, of: lodging, values: [child_offering, schoolchild]}
  baby_service: {class: kids.baby_service, of: lodging, values: [baby_offering, infant]}
  stay_date: {class: schedule.date, is: time, of: stay, values: calendar_date, particles: [から, に, より], single: true, words: [日付, 日程, 日にち, 日時, 宿泊日, 日取り, チェックイン日, 到着日]}
  stay_season: {class: schedule.season, is: time, of: stay, values: vague_date, particles: [に, から], single: true, words: [時期, 季節]}
  stay_length: {class: schedule.nights, is: duration, of: stay, values: [nights, days], single: true, words: [泊数, 宿泊日数, 宿泊数, 日数, 宿泊期間, 滞在期間, 滞在日数]}
  lodging_type: {class: lodging.type, of: stay, values: lodging, words: [宿タイプ, 宿泊タイプ]}
  lodging_ambience: {class: lodging.ambience, is: trait, of: lodging, values: [mood_value, lodging_feature]}
  access: {class: location.access, is: location, of: lodging, values: [transit_point, vehicle, position, venue, institution, access_feature], particles: [の, に, で], words: [アクセス, 交通, 交通の便, 交通アクセス]}
  surroundings: {class: location.surroundings, is: location, of: lodging, values: [shop, shopping_area, nature, neighbourhood], words: [周辺環境, 環境]}
  activity: {class: location.activity, is: location, of: lodging, values: [sight, pastime]}
  budget: {class: budget.amount, of: stay, values: money, particles: [で, に], single: true, sub: [stay_length, party_size], words: [予算, 上限]}
  budget_level: {class: budget.level, is: price, of: [lodging, stay], values: price_value, single: true}
  meal_plan: {class: meal.plan, of: [stay, lodging, plan], values: [meal, meal_arrangement]}
  meal_content: {class: meal.content, of: [meal, lodging], values: [food, dining_style, dietary_need], words: [メニュー, 献立, 食事内容]}
  room_count: {class: room.count, is: count, of: [stay, room], values: rooms, single: true, words: [部屋数, 室数, 客室数]}
  room_type: {class: room.type, of: [room, lodging, stay], values: [room_kind, bedding], words: [部屋タイプ, ルームタイプ, 客室タイプ, 部屋割り]}
  room_ambience: {class: room.ambience, is: trait, of: room, values: [view, size_value, storey, room_feature, visible]}
  room_condition: {class: room.condition, of: [room, lodging], values: room_term}
  bath_type: {class: bath.type, of: lodging, values: bath}
  room_fixture: {class: room.fixture, of: room, values: [fixture, bath]}
  room_equipment: {class: room.equipment, of: [room, lodging], values: equipment, words: [備品]}
  room_amenity: {class: room.amenity, of: [room, lodging], values: amenity}
  bath_ambience: {class: bath.ambience, is: trait, of: bath, values: bath_feature}
  spa_facility: {class: facility.spa, of: lodging, values: spa}
  leisure_facility: {class: facility.leisure, of: lodging, values: leisure}
  general_service: {class: service.general, of: lodging, values: [service, plan_kind]}
  check_in_service: {class: service.check_in, of: lodging, values: check_in}
  check_out_service: {class: service.check_out, of: lodging, values: check_out}

  # Asked about rather than asked for.
  room_rate: {is: price, part_of: room, of: [lodging, room], values: money, single: true, sub: [room_type, room_count, room_ambience, room_condition, meal_plan], words: [宿泊料金, 宿泊費, 宿泊代, 宿泊料, 部屋代, 室料, 宿代, ホテル代]}
  parking_fee: {is: price, part_of: parking, of: [lodging, parking], values: [money, free_of_charge, charged], single: true, sub: [parking_service], words: [駐車料金, 駐車料, 駐車代, 駐車場代, 駐車場料金]}
  parking_service: {is: general_service, of: lodging, values: parking}
  floor: {is: location, of: [room, facility, bath], values: storey, particles: [の, に], single: true, words: [フロア, 階数]}
  booking_number: {of: reserve, values: [digits, number], single: true, words: [予約番号, 予約ID, 確認番号, 受付番号]}
