# Places in Kagawa Prefecture.
names:
  - is: city
    part_of: kagawa
    list:
      takamatsu: [高松市, 高松]
      marugame: [丸亀市, 丸亀]
      sakaide: [坂出市, 坂出]
      zentsuji: [善通寺市, 善通寺]
      kanonji: [観音寺市, 観音寺]
      sanuki: [さぬき市]
      higashikagawa: [東かがわ市, 東かがわ]
      mitoyo: [三豊市, 三豊]
      kotohira: [琴平町, 琴平]
  - is: island
    part_of: kagawa
    list:
      shodoshima: [小豆島]
      naoshima: [直島]
      teshima: [豊島]
  - is: shrine
    part_of: kotohira
    list:
      kotohiragu: [金刀比羅宮, こんぴらさん, 金比羅, 金毘羅, こんぴら]
  - is: hot_spring_resort
    part_of: kotohira
    list:
      kotohira_onsen: [こんぴら温泉, 琴平温泉]
  - is: park
    part_of: takamatsu
    list:
      ritsurin: [栗林公園]
  - is: sight
    part_of: takamatsu
    list:
      yashima: [屋島]
  - is: sight
    part_of: shodoshima
    list:
      kankakei: [寒霞渓]
      angel_road: [エンジェルロード]
  - is: beach
    part_of: mitoyo
    list:
      chichibugahama: [父母ヶ浜, 父母ケ浜]
  - is: castle
    part_of: marugame
    list:
      marugame_castle: [丸亀城]
  - is: museum
    part_of: naoshima
    list:
      chichu_museum: [地中美術館]
  - is: theme_park
    part_of: marugame
    list:
      reoma: [レオマワールド]
  - is: port
    part_of: takamatsu
    list:
      takamatsu_port: [高松港]
  - is: station
    part_of: takamatsu
    list:
      takamatsu_station: [高松駅]
  - is: airport
    part_of: takamatsu
    list:
      takamatsu_airport: [高松空港]
  - is: sight
    part_of: kagawa
    list:
      shikoku_aquarium: [四国水族館]
      zenigata: [銭形砂絵]
