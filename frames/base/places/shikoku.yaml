# Places in Shikoku.
names:
  # Tokushima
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
  # Kagawa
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
  # Ehime
  - is: city
    part_of: ehime
    list:
      matsuyama: [松山市, 松山]
      imabari: [今治市, 今治]
      uwajima: [宇和島市, 宇和島]
      yawatahama: [八幡浜市, 八幡浜]
      niihama: [新居浜市, 新居浜]
      saijo: [西条市, 西条]
      ozu: [大洲市, 大洲]
      iyo: [伊予市, 伊予]
      shikokuchuo: [四国中央市, 四国中央]
      seiyo: [西予市, 西予]
      toon_city: [東温市, 東温]
      uchiko: [内子町, 内子]
      tobe: [砥部町, 砥部]
  - is: hot_spring_resort
    part_of: matsuyama
    list:
      dogo_onsen: [道後温泉, 道後, 道後温泉本館]
  - is: castle
    part_of: matsuyama
    list:
      matsuyama_castle: [松山城]
  - is: castle
    part_of: imabari
    list:
      imabari_castle: [今治城]
  - is: mountain
    part_of: ehime
    list:
      ishizuchi: [石鎚山]
  - is: sight
    part_of: [ehime, kochi]
    list:
      shikoku_karst: [四国カルスト]
  - is: island
    part_of: imabari
    list:
      omishima: [大三島]
  - is: station
    part_of: matsuyama
    list:
      matsuyama_station: [松山駅]
  - is: airport
    part_of: matsuyama
    list:
      matsuyama_airport: [松山空港]
  # Kochi
  - is: city
    part_of: kochi
    list:
      kochi_city: [高知市]
      muroto: [室戸市, 室戸]
      aki: [安芸市]
      nankoku: [南国市]
      tosa_city: [土佐市]
      susaki: [須崎市, 須崎]
      sukumo: [宿毛市, 宿毛]
      tosashimizu: [土佐清水市, 土佐清水]
      shimanto: [四万十市, 四万十]
      konan_kochi: [香南市, 香南]
      kami: [香美市]
  - is: beach
    part_of: kochi_city
    list:
      katsurahama: [桂浜]
  - is: castle
    part_of: kochi_city
    list:
      kochi_castle: [高知城]
  - is: shopping_area
    part_of: kochi_city
    list:
      hirome_market: [ひろめ市場]
  - is: sight
    part_of: kochi_city
    list:
      harimayabashi: [はりまや橋]
  - is: sight
    part_of: tosashimizu
    list:
      cape_ashizuri: [足摺岬]
  - is: sight
    part_of: muroto
    list:
      cape_muroto: [室戸岬]
  - is: sight
    part_of: kami
    list:
      ryugado: [龍河洞]
  - is: river
    part_of: kochi
    list:
      shimanto_river: [四万十川]
      niyodo_river: [仁淀川]
  - is: hot_spring_resort
    part_of: tosashimizu
    list:
      ashizuri_onsen: [あしずり温泉]
  - is: station
    part_of: kochi_city
    list:
      kochi_station: [高知駅]
  - is: airport
    part_of: nankoku
    list:
      kochi_airport: [高知空港, 高知龍馬空港]
