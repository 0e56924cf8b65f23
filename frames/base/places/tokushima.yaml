# Places in Tokushima Prefecture.
names:
  - is: city
    part_of: tokushima
    list:
      tokushima_city: [徳島市]
      naruto: [鳴門市, 鳴門]
      komatsushima: [小松島市, 小松島]
      anan_city: [阿南市, 阿南]
      yoshinogawa: [吉野川市]
      awa: [阿波市]
      mima: [美馬市, 美馬]
      miyoshi_tokushima: [三好市]
  - is: district
    part_of: miyoshi_tokushima
    list:
      iya: [祖谷, 祖谷渓]
  - is: hot_spring_resort
    part_of: iya
    list:
      iya_onsen: [祖谷温泉]
  - is: sight
    part_of: miyoshi_tokushima
    list:
      oboke: [大歩危]
      koboke: [小歩危]
  - is: sight
    part_of: iya
    list:
      kazurabashi: [祖谷のかずら橋, かずら橋]
  - is: sight
    part_of: naruto
    list:
      naruto_whirlpools: [鳴門の渦潮, 鳴門海峡]
  - is: museum
    part_of: naruto
    list:
      otsuka_museum: [大塚国際美術館]
  - is: mountain
    part_of: tokushima_city
    list:
      bizan: [眉山]
  - is: mountain
    part_of: tokushima
    list:
      tsurugisan: [剣山]
  - is: river
    part_of: tokushima
    list:
      yoshino_river: [吉野川]
  - is: station
    part_of: tokushima_city
    list:
      tokushima_station: [徳島駅]
  - is: airport
    part_of: tokushima
    list:
      tokushima_airport: [徳島空港, 徳島阿波おどり空港]
  - is: sight
    part_of: tokushima
    list:
      uzu_no_michi: [渦の道]
      udatsu_street: [うだつの町並み]
