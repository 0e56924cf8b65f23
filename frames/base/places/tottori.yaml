# Places in Tottori Prefecture.
names:
  - is: city
    part_of: tottori
    list:
      tottori_city: [鳥取市]
      yonago: [米子市, 米子]
      kurayoshi: [倉吉市, 倉吉]
      sakaiminato: [境港市, 境港]
      misasa: [三朝町, 三朝]
  - is: sight
    part_of: tottori_city
    list:
      tottori_dunes: [鳥取砂丘]
  - is: sight
    part_of: sakaiminato
    list:
      mizuki_road: [水木しげるロード]
  - is: museum
    part_of: tottori_city
    list:
      sand_museum: [砂の美術館]
  - is: mountain
    part_of: tottori
    list:
      mount_daisen: [大山]
  - is: hot_spring_resort
    part_of: yonago
    list:
      kaike_onsen: [皆生温泉, 皆生]
  - is: hot_spring_resort
    part_of: misasa
    list:
      misasa_onsen: [三朝温泉]
  - is: hot_spring_resort
    part_of: tottori
    list:
      hawai_onsen: [はわい温泉, 羽合温泉]
      iwai_onsen: [岩井温泉]
      togo_onsen: [東郷温泉]
  - is: hot_spring_resort
    part_of: tottori_city
    list:
      tottori_onsen: [鳥取温泉]
  - is: beach
    part_of: tottori
    list:
      uradome: [浦富海岸]
  - is: station
    part_of: tottori_city
    list:
      tottori_station: [鳥取駅]
  - is: station
    part_of: yonago
    list:
      yonago_station: [米子駅]
  - is: airport
    part_of: tottori_city
    list:
      tottori_airport: [鳥取空港, 鳥取砂丘コナン空港]
  - is: airport
    part_of: sakaiminato
    list:
      yonago_airport: [米子空港, 米子鬼太郎空港]
  - is: hot_spring_resort
    part_of: kurayoshi
    list:
      sekigane_onsen: [関金温泉]
  - is: temple
    part_of: misasa
    list:
      sanbutsuji: [三佛寺, 投入堂]
  - is: shrine
    part_of: tottori_city
    list:
      hakuto_shrine: [白兎神社]
  - is: park
    part_of: tottori
    list:
      hanakairo: [とっとり花回廊]
  - is: sight
    part_of: tottori
    list:
      conan_street: [コナン通り, 青山剛昌ふるさと館]
