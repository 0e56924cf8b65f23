# Places in Okinawa Prefecture.
names:
  - is: island
    part_of: okinawa
    list:
      okinawa_island: [沖縄本島]
      yaeyama: [八重山諸島, 八重山]
      kerama: [慶良間諸島, 慶良間, ケラマ]
      kumejima: [久米島]
      iejima: [伊江島]
      minamidaito: [南大東島]
      kitadaito: [北大東島]
      tarama: [多良間島]
  - is: island
    part_of: kerama
    list:
      tokashiki: [渡嘉敷島, 渡嘉敷]
      zamami: [座間味島, 座間味]
      akajima: [阿嘉島]
  - is: island
    part_of: yaeyama
    list:
      taketomi: [竹富島, 竹富]
      iriomote: [西表島, 西表]
      kohama: [小浜島]
      hateruma: [波照間島, 波照間]
      yonaguni: [与那国島, 与那国]
  - is: island
    part_of: miyakojima
    list:
      irabu: [伊良部島]
      shimojishima: [下地島]
      ikema: [池間島]
      kurima: [来間島]
  - is: city
    part_of: yaeyama
    list:
      ishigaki: [石垣市, 石垣, 石垣島]
  - is: city
    part_of: okinawa
    list:
      miyakojima: [宮古島市, 宮古島, 宮古]
  - is: beach
    part_of: ishigaki
    list:
      kabira_bay: [川平湾]
  - is: beach
    part_of: miyakojima
    list:
      maehama: [与那覇前浜]
  - is: airport
    part_of: ishigaki
    list:
      ishigaki_airport: [新石垣空港, 石垣空港]
  - is: airport
    part_of: miyakojima
    list:
      miyako_airport: [宮古空港]
  - is: airport
    part_of: shimojishima
    list:
      shimojishima_airport: [下地島空港]
  - is: airport
    part_of: kumejima
    list:
      kumejima_airport: [久米島空港]
  - is: airport
    part_of: yonaguni
    list:
      yonaguni_airport: [与那国空港]
  - is: airport
    part_of: minamidaito
    list:
      minamidaito_airport: [南大東空港]
  - is: airport
    part_of: kitadaito
    list:
      kitadaito_airport: [北大東空港]
  - is: airport
    part_of: tarama
    list:
      tarama_airport: [多良間空港]
  - is: city
    part_of: okinawa_island
    list:
      naha: [那覇市, 那覇]
      ginowan: [宜野湾市, 宜野湾]
      urasoe: [浦添市, 浦添]
      nago: [名護市, 名護]
      itoman: [糸満市, 糸満]
      okinawa_city: [沖縄市, コザ]
      tomigusuku: [豊見城市, 豊見城]
      uruma: [うるま市, うるま]
      nanjo: [南城市, 南城]
      onna: [恩納村, 恩納]
      chatan: [北谷町, 北谷]
      yomitan: [読谷村, 読谷]
      nakijin: [今帰仁村, 今帰仁]
      kadena: [嘉手納町, 嘉手納]
      motobu: [本部町]
      kunigami: [国頭村]
  - is: district
    part_of: okinawa_island
    list:
      yanbaru: [やんばる]
  - is: aquarium
    part_of: motobu
    list:
      churaumi: [沖縄美ら海水族館, 美ら海水族館, 美ら海, ちゅら海水族館, ちゅらうみ水族館]
  - is: park
    part_of: motobu
    list:
      ocean_expo_park: [海洋博公園]
  - is: island
    part_of: nakijin
    list:
      kouri: [古宇利島]
  - is: island
    part_of: motobu
    list:
      sesoko: [瀬底島]
  - is: island
    part_of: tomigusuku
    list:
      senagajima: [瀬長島]
  - is: island
    part_of: nanjo
    list:
      kudaka: [久高島]
  - is: sight
    part_of: onna
    list:
      manzamo: [万座毛]
      cape_maeda: [真栄田岬, 青の洞窟]
  - is: sight
    part_of: yomitan
    list:
      cape_zanpa: [残波岬]
  - is: sight
    part_of: itoman
    list:
      himeyuri: [ひめゆりの塔]
  - is: sight
    part_of: nanjo
    list:
      sefa_utaki: [斎場御嶽]
  - is: shopping_area
    part_of: chatan
    list:
      american_village: [美浜アメリカンビレッジ, アメリカンビレッジ]
  - is: theme_park
    part_of: nanjo
    list:
      okinawa_world: [おきなわワールド]
  - is: theme_park
    part_of: onna
    list:
      ryukyu_mura: [琉球村]
  - is: castle
    part_of: nakijin
    list:
      nakijin_castle: [今帰仁城跡]
  - is: beach
    part_of: onna
    list:
      manza_beach: [万座ビーチ]
      moon_beach: [ムーンビーチ]
  - is: shopping_area
    part_of: naha
    list:
      kokusai_street: [国際通り]
      makishi_market: [牧志公設市場]
  - is: castle
    part_of: naha
    list:
      shuri_castle: [首里城, 首里城公園]
  - is: district
    part_of: naha
    list:
      shuri: [首里]
      omoromachi: [おもろまち]
      oroku: [小禄]
      makishi: [牧志]
  - is: shrine
    part_of: naha
    list:
      naminoue: [波上宮]
  - is: park
    part_of: naha
    list:
      shikinaen: [識名園]
  - is: port
    part_of: naha
    list:
      tomari_port: [泊港]
  - is: airport
    part_of: naha
    list:
      naha_airport: [那覇空港]
  - is: station
    part_of: naha
    list:
      asahibashi_station: [旭橋駅]
      tsubogawa_station: [壺川駅]
      akamine_station: [赤嶺駅]
      makishi_station: [牧志駅]
      miebashi_station: [美栄橋駅]
      omoromachi_station: [おもろまち駅]
  - is: beach
    part_of: naha
    list:
      naminoue_beach: [波の上ビーチ]
  - is: sight
    part_of: kunigami
    list:
      cape_hedo: [辺戸岬]
  - is: sight
    part_of: motobu
    list:
      bise: [備瀬のフクギ並木]
  - is: sight
    part_of: miyakojima
    list:
      irabu_bridge: [伊良部大橋]
  - is: theme_park
    part_of: nago
    list:
      pineapple_park: [ナゴパイナップルパーク]
  - is: island
    part_of: iriomote
    list:
      yubu: [由布島]
  - is: sight
    part_of: okinawa
    list:
      junglia: [ジャングリア]
