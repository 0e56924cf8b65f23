# Places in Aomori Prefecture.
names:
  - is: city
    part_of: aomori
    list:
      aomori_city: [青森市]
      hirosaki: [弘前市, 弘前]
      hachinohe: [八戸市, 八戸]
      kuroishi: [黒石市, 黒石]
      goshogawara: [五所川原市, 五所川原]
      towada: [十和田市, 十和田]
      misawa: [三沢市, 三沢]
      mutsu: [むつ市]
      tsugaru: [つがる市]
      hirakawa: [平川市]
      oma: [大間町, 大間]
      ajigasawa: [鰺ヶ沢町, 鰺ヶ沢, 鰺ケ沢町, 鰺ケ沢]
      fukaura: [深浦町, 深浦]
      owani: [大鰐町, 大鰐]
  - is: district
    part_of: aomori
    list:
      tsugaru_area: [津軽, 津軽半島]
      shimokita: [下北半島]
  - is: lake
    part_of: [towada, aomori, akita]
    list:
      lake_towada: [十和田湖]
  - is: mountain
    part_of: [aomori, akita]
    list:
      shirakami: [白神山地]
  - is: mountain
    part_of: aomori
    list:
      hakkoda: [八甲田山, 八甲田]
      iwakisan: [岩木山]
  - is: mountain
    part_of: mutsu
    list:
      osorezan: [恐山]
  - is: river
    part_of: towada
    list:
      oirase: [奥入瀬渓流, 奥入瀬]
  - is: castle
    part_of: hirosaki
    list:
      hirosaki_castle: [弘前城, 弘前公園]
  - is: hot_spring_resort
    part_of: fukaura
    list:
      furofushi_onsen: [不老ふ死温泉, 不老不死温泉]
  - is: hot_spring_resort
    part_of: towada
    list:
      tsuta_onsen: [蔦温泉]
      yachi_onsen: [谷地温泉]
      oirase_onsen: [奥入瀬渓流温泉, 奥入瀬温泉]
  - is: hot_spring_resort
    part_of: kuroishi
    list:
      aoni_onsen: [青荷温泉]
  - is: hot_spring_resort
    part_of: owani
    list:
      owani_onsen: [大鰐温泉]
  - is: airport
    part_of: misawa
    list:
      misawa_airport: [三沢空港]
  - is: station
    part_of: hachinohe
    list:
      hachinohe_station: [八戸駅]
  - is: station
    part_of: hirosaki
    list:
      hirosaki_station: [弘前駅]
  - is: hot_spring_resort
    part_of: aomori_city
    list:
      asamushi_onsen: [浅虫温泉, 浅虫]
      sukayu_onsen: [酸ヶ湯温泉, 酸ヶ湯, 酸ケ湯温泉, 酸ケ湯]
  - is: sight
    part_of: aomori_city
    list:
      sannai_maruyama: [三内丸山遺跡]
  - is: station
    part_of: aomori_city
    list:
      aomori_station: [青森駅]
      shin_aomori_station: [新青森駅]
  - is: airport
    part_of: aomori_city
    list:
      aomori_airport: [青森空港]
  - is: hot_spring_resort
    part_of: aomori
    list:
      shimofuro_onsen: [下風呂温泉]
  - is: sight
    part_of: aomori
    list:
      cape_tappi: [龍飛崎, 竜飛岬]
  - is: lake
    part_of: fukaura
    list:
      juniko: [十二湖]
  - is: museum
    part_of: towada
    list:
      towada_art_center: [十和田市現代美術館]
  - is: museum
    part_of: aomori_city
    list:
      aomori_art_museum: [青森県立美術館]
      warasse: [ねぶたの家ワ・ラッセ, ワラッセ]
  - is: sight
    part_of: aomori
    list:
      hotokegaura: [仏ヶ浦]
      tanesashi: [種差海岸]
      tsurunomai_bridge: [鶴の舞橋]
