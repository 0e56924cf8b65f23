# Places in Akita Prefecture.
names:
  - is: city
    part_of: akita
    list:
      akita_city: [秋田市]
      noshiro: [能代市, 能代]
      yokote: [横手市, 横手]
      odate: [大館市, 大館]
      oga: [男鹿市, 男鹿, 男鹿半島]
      yuzawa_akita: [湯沢市, 湯沢]
      kazuno: [鹿角市, 鹿角]
      yurihonjo: [由利本荘市, 由利本荘]
      katagami: [潟上市, 潟上]
      daisen: [大仙市, 大仙]
      kitaakita: [北秋田市, 北秋田]
      nikaho: [にかほ市, にかほ]
      semboku: [仙北市, 仙北]
  - is: district
    part_of: semboku
    list:
      kakunodate: [角館]
  - is: district
    part_of: daisen
    list:
      omagari: [大曲]
  - is: lake
    part_of: semboku
    list:
      lake_tazawa: [田沢湖]
  - is: hot_spring_resort
    part_of: semboku
    list:
      nyuto_onsen: [乳頭温泉, 乳頭, 乳頭温泉郷]
      tamagawa_onsen: [玉川温泉]
  - is: hot_spring_resort
    part_of: oga
    list:
      oga_onsen: [男鹿温泉]
  - is: hot_spring_resort
    part_of: kazuno
    list:
      goshogake_onsen: [後生掛温泉]
      yuze_onsen: [湯瀬温泉]
  - is: station
    part_of: akita_city
    list:
      akita_station: [秋田駅]
  - is: airport
    part_of: akita_city
    list:
      akita_airport: [秋田空港]
  - is: airport
    part_of: kitaakita
    list:
      odate_noshiro_airport: [大館能代空港]
  - is: hot_spring_resort
    part_of: yuzawa_akita
    list:
      oyasukyo_onsen: [小安峡温泉]
      akinomiya_onsen: [秋の宮温泉, 秋の宮温泉郷]
  - is: sight
    part_of: semboku
    list:
      dakigaeri: [抱返り渓谷]
  - is: sight
    part_of: oga
    list:
      nyudozaki: [入道崎]
  - is: station
    part_of: kakunodate
    list:
      kakunodate_station: [角館駅]
  - is: station
    part_of: semboku
    list:
      tazawako_station: [田沢湖駅]
  - is: sight
    part_of: akita
    list:
      namahage_museum: [なまはげ館]
  - is: hot_spring_resort
    part_of: akita
    list:
      oyasukyo: [小安峡]
