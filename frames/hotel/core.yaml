# The kinds that the attributes name. The files under lexicon/ fill them.
concepts:
  stay: {is: event, words: [宿泊, 泊まる, 泊る, とまる, 滞在, お泊り, 泊まり, 連泊]}
  trip: {is: [stay, movement], words: [旅行, 旅]}
  trip_purpose: {is: event}
  pastime: {is: event}
  check_in: {is: event, words: [チェックイン]}
  check_out: {is: event, words: [チェックアウト]}

  lodging: {is: premises, words: [宿, 宿泊施設, 宿泊先, 宿泊所, 宿泊場所, やど]}
  hotel: {is: lodging, words: [ホテル]}
  ryokan: {is: lodging, words: [旅館]}
  lodging_feature: {is: quality}
  access_feature: {is: quality}
  neighbourhood: {is: spot}

  room: {is: premises, part_of: lodging, words: [部屋, 客室, ルーム, 室内, 自室]}
  rooms: {is: figure, unit: room}
  room_kind: {is: room}
  bedding: {is: artifact, part_of: room, words: [寝具]}
  view: {is: entity, words: [景色, 眺め, 眺望, 景観, 風景, 見晴らし, ビュー]}
  storey: {is: place, unit: floor}
  top_floor: {is: storey, words: [最上階]}
  room_feature: {is: quality}
  room_term: {is: quality}
  fixture: {is: artifact, part_of: room}
  equipment: {is: artifact, part_of: room}
  amenity: {is: artifact, part_of: room, words: [アメニティ, アメニティグッズ]}

  bath: {is: premises, part_of: lodging, words: [風呂, 浴場, おふろ]}
  hot_spring: {is: bath, words: [温泉]}
  open_air_bath: {is: bath, words: [露天風呂, 露天]}
  bath_feature: {is: quality}

  facility: {is: premises, part_of: lodging, words: [施設, 設備, 館内, 館内施設]}
  spa: {is: facility, words: [スパ]}
  leisure: {is: facility, words: [娯楽施設, レジャー施設]}
  restaurant: {is: [leisure, shop], words: [レストラン]}

  meal: {is: offering, words: [食事, ご飯, ごはん, 御飯]}
  breakfast: {is: meal, words: [朝食, 朝ご飯, 朝ごはん, 朝御飯, 朝飯, モーニング, 朝]}
  lunch: {is: meal, words: [昼食, ランチ, 昼ご飯, 昼ごはん, 昼]}
  dinner: {is: meal, words: [夕食, 夕飯, 夕ご飯, 夕ごはん, 晩ご飯, 晩ごはん, 晩御飯, 夜ご飯, 夜ごはん, 晩飯, ディナー, 夜, 夕]}
  half_board: {is: meal, includes: [breakfast, dinner], words: [朝夕, 朝夕食, 朝夜, 朝晩, 夕朝食, 朝・夕]}
  meal_arrangement: {is: offering}
  meals: {is: [meal_arrangement, figure], unit: meal}
  room_only: {is: meal_arrangement, excludes: [breakfast, dinner], words: [素泊まり, 素泊り, 素泊, すどまり]}
  cuisine: {is: food, words: [料理]}
  dining_style: {is: food}
  dietary_need: {is: offering}

  service: {is: offering, words: [サービス]}
  parking: {is: [service, premises], part_of: lodging, words: [駐車場, 駐車, パーキング, 駐車スペース]}
  free_parking: {is: parking, composed: [[parking, free_of_charge]], words: [無料駐車場]}
  plan: {is: offering, words: [プラン, 宿泊プラン]}
  plan_kind: {is: plan}
  child_offering: {is: offering}
  baby_offering: {is: offering}

frames:
  stay: {destination: {particles: [に, へ, で], values: [lodging, room]}}
  check_in: {destination: [に, へ]}
