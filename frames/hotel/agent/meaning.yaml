# What the agent makes of concepts and attributes. A name stands for all that is a kind of it.
format: 1

# What the guest wants done.
cues:
  assent: [assent]
  dissent: [dissent, mistake, dislike, bad]
  doubt: [second_thought, probably, worry, difficult, regrettable, undecided, consult, expensive]
  wait: [wait, later_on, tentative, hesitate, think, consider, consult, filled_pause, not_yet]
  # Together these put a decision off: 後で連絡します, 妻に聞いてみます.
  later: [after, later_on]
  get_in_touch: [inform, telephone, want, come]
  confidant: [companion]
  # A question of these alone is put to oneself: どうしようかな.
  musing: [how, do, filled_pause]
  resume: [continue, back_again]
  introduce: [say]
  withhold: [anonymous]
  # Denying one of these alone cancels: 行けなくなりました.
  attend: [go, stay]
  formerly: [in_the_past]
  day: [same_day]
  vacancy: [be_vacant]
  day_trip: [day_trip]
  apart: [separate_rooms]
  pets: [pet, pets_allowed]
  room: [room]
  # An area that narrows nothing.
  anywhere: [japan]
  # Words that pick no hotel out, though its name holds them; nor does what a pastime is done to.
  in_many_names: [lodging, light, marker, pointer]
  pastime: [see, observe, meet, eat, enjoy, experience, touch]
  # Denying one of these is no objection: 間違いありません.
  objection: [mind, mistake, change, worry]
  # A yes needs one of these.
  consent: [assent, go_ahead, request_kindly, good, acceptable, want, do, can, pronoun, reserve, change, cancel, information, suit, same, continue, procedure]
  # What a yes may hold when it has no word of assent: その内容で確定してください.
  affirming: [marker, light, pointer, figure, reserve, change, cancel, information, suit, same, continue, procedure, lodging, plan, place, adult, child, personal_name, meal, meal_arrangement]
  pardon: [pardon]
  same: [same]
  vague: [interrogative, light]
  retell: [say, show, explain, information, option, light]
  greet: [greeting]
  thank: [thanks]
  leave: [farewell]
  quit: [give_up, decline, compromise]
  # Said alone, as in やめます, these give up what is under way.
  stop: [absent]
  # So do these after a second thought: やっぱりいいです.
  never_mind: [good, unneeded]
  restart: [start_over]
  reserve: [reserve]
  look_up: [look_up, booking_number]
  change: [change, increase, decrease]
  cancel: [cancel]
  another: [other, next_one, new_booking, newly_built]
  other: [other, next_one]
  more: [more]
  most: [most, cheapest]
  which: [which, compare]
  cheap: [cheap, fall]
  dear: [expensive]
  near_station: [near_station]
  first: [beginning, former, top_of_list]
  middle: [middle_of_list]
  last: [ending, latter, bottom_of_list]
  that: [pronoun]
  you_choose: [entrust, recommend, undecided]
  details: [detailed]
  not_yet: [not_yet]
  stay: [lodging, stay, reserve]
  back: [put_back, earlier, original, before]
  second_thought: [second_thought]
  listener: [listener]
  time: [time, clock_time, opening_hours]
  decide: [want, think, tell, choose]
  unknown: [forget, lose]
  children: [trip_with_children, child, child_offering, baby_offering]
  adults: [adult]
  family: [family, offspring]
  # Ways that a lodging is, and things that it has.
  character: [mood_value, view, near]
  thing: [baby_goods, premises, artifact, shuttle, laundry, food]
  # Qualities that say little without their subject: 部屋が広い.
  relative: [size_value, taste_value, plentiful]
  # A landmark that fills one of the whereabouts is something to be near.
  landmark: [transit_point, sight, shop, venue, institution, sea, lake, river]
  whereabouts: [location]
  near: [near]
  lodging: [lodging]
  prefecture: [prefecture]
  # A yes by themselves, whatever the learned answer.
  outright: [assent, acceptable]
  # What is said against an offer, and what only weighs one up: 2番も気になる.
  fault: [bad, expensive, far, small, noisy, smelly, dark, boring, difficult, regrettable, troublesome, undecided, dislike, crowded, underwhelming]
  pondering: [worry, hesitate, consider]
  figure: [figure]
  spoken_of: [topic]
  splurge: [splurge]
  # A question that holds only these besides its topic is answered by the topic's facts.
  of_facts: [in_advance, free_of_charge, charged, near, far, timing_value, deposit, time, before, after, fee, walk, be_vacant, size_value]

  # A sentence goes into the note unless it holds only the booking's fields and these.
  routine: [marker, light, pointer, reserve, change, cancel, information, suit, same, continue, procedure, say, inform, telephone, mistake,
    look_up, start_over, give_up, put_back, original, tentative, hesitate, wait, decline, compromise, consult, entrust, recommend, undecided, compare, choose,
    forget, lose, show, explain, option, next_one, anonymous, be_vacant, beginning, ending, top_of_list, middle_of_list, bottom_of_list, before, after,
    price_value, price, budget, schedule, name, phone_number, booking_number, stay_area, stay_date, stay_length, party_size, personal_name, withdraw_request, pass_on]
  # Nor do these put it there, unless they are refused.
  circumstance: [person, stay, go, come, arrive, accompany, business_trip, day_trip, sightseeing, detailed, separate_rooms, half_board]
  small_talk: [weather, enjoy, fun, cold, hot, warm, cool, first_time, after_a_while, excellent, kind_hearted, busy, regrettable, difficult, bad, worry]
  # These are read back by themselves, and marked for the staff. So are pets.
  need: [allergy_care, gluten_free, vegetarian, halal, kosher, low_salt, soft_meal, illness, injury, impaired, legs, pregnant_woman, disabled_person,
    wheelchair, walking_stick, accessible, handrail, care_assistance, medicine, assistance_dog]
  allergy: [allergy_care]
  allergen: [food, pet, illness, artifact, plant]
  food: [food]
  doing: [do]
  # These are routine beside a count or the budget, and otherwise a request: ご飯を増やして.
  adjust: [increase, decrease]
  using: [eat, drink, enter, bathe, see, enjoy]
  meals: [meal, meal_arrangement]
  area: [area]
  withdraw: [withdraw_request]

  # A call for the staff: one of them, or talk with anyone or by telephone.
  staff: [staff, human]
  anyone: [person]
  talk: [say, connect, take_over, invite, consult, in_person]
  call: [telephone]
  call_back: [call_back]
  pass_on: [pass_on]

# The parts of a booking, by the attributes and concepts that speak of them.
parts:
  area: [stay_area]
  date: [stay_date, stay_season, schedule]
  nights: [stay_length]
  party: [party_size, child_count]
  name: [name]
  phone: [phone_number, telephone]
  rooms: [room_count]
  budget: [budget, budget_level]

# The attributes behind the figures that a close runner-up reading may count differently.
counts:
  adults: [party_size]
  children: [child_count]
  nights: [stay_length]
  rooms: [room_count]

# What the catalog can answer, by what a question mentions.
facts:
  parking: [parking, parking_fee, park_vehicle, car]
  luggage: [luggage_storage, luggage]
  check_in: [check_in, arrive]
  check_out: [check_out]
  cancellation: [cancel, cancellation_fee, cancellation_policy, free_cancellation, refund]
  fees: [tax, extra_fee, handling_fee, tax_included, tax_excluded, separately_charged]
  child_price: [child_rate]
  access: [station, near_station, access, route, distance, good_access]
  address: [address, where]
  meals: [meal, room_only, plan]
  price: [price, budget, in_total, cost]
  room: [capacity, room_type, room_count]
  details: [detailed, characteristic, information, difference, atmosphere]

wishes:
  # These say why or with whom the guest travels. They rank lodgings only through `met_by`.
  background: [person, cheap, expensive, vehicle, trip_purpose, price_value, attribute, enjoy, experience, convenient, timing_value, years_old, abstraction]
  # So do these when they are named themselves, since ホテル is also said of any lodging.
  loose: [hotel, trip]
  # These ask for nothing, when they are named themselves rather than a kind of them.
  empty: [lodging, room, plan, meal, service, facility, sight, near, cuisine, check_in, check_out, breakfast, dinner, half_board, room_only, meals]
  # The catalog always says which of these a lodging or room is, so it can confirm a refusal.
  always_stated: [lodging, room_kind]
  # What a lodging must have for a guest who brings a pet.
  with_pet: [pets_allowed]
  # The hotel hears of these even when the catalog confirms them.
  to_prepare: [anniversary, birthday, parking, shuttle, baby_offering, dietary_need, celebration_service, pet, wheelchair, late_check_out, kids_menu]
  # What recommends a lodging when no wish does, the most attractive first.
  highlights: [hot_spring, open_air_bath, ocean_view, fuji_view, lake_view, near_station, pool, kaiseki, large_bath, sauna, night_view, garden, local_cuisine, pets_allowed, homely, free_parking, restaurant, coin_laundry, free_wifi]
  # A chosen lodging that lacks one of these is weighed against others again. Other wishes become a note.
  decisive: [lodging_type, room_type, bath_type, access, surroundings]

# Features of the catalog that meet a wish, besides the wish itself and its kinds.
met_by:
  station: [near_station]
  station_front: [near_station]
  train: [near_station]
  public_transport: [near_station]
  access: [good_access]
  skiing: [near_ski_resort]
  business_trip: [business_hotel]
  car: [parking]
  child: [child_friendly]
  infant: [child_friendly]
  schoolchild: [child_friendly]
  baby: [baby_offering]
  trip_with_children: [child_friendly]
  family: [family_friendly, child_friendly]
  dog: [pets_allowed]
  small_dog: [pets_allowed]
  pet: [pets_allowed]
  wheelchair: [accessible]
  splurge: [luxurious]
  hot_spring_inn: [hot_spring]
  hot_spring_resort: [hot_spring]
  western_room: [twin_room, double_room, single_room]
  relaxing: [quiet, calm]
  calm: [quiet]
