# Places in Hokkaido.
names:
  - is: district
    part_of: hokkaido
    list:
      doo: [道央]
      donan: [道南]
      doto: [道東]
      dohoku: [道北]
      tokachi: [十勝]
      okhotsk: [オホーツク]
  - is: city
    part_of: doo
    list:
      sapporo: [札幌市, 札幌, さっぽろ, サッポロ]
      otaru: [小樽市, 小樽]
      muroran: [室蘭市, 室蘭]
      tomakomai: [苫小牧市, 苫小牧]
      chitose: [千歳市, 千歳]
      noboribetsu: [登別市, 登別]
      niseko: [ニセコ町, ニセコ]
      kutchan: [倶知安町, 倶知安]
      toyako: [洞爺湖町, 洞爺湖]
      yoichi: [余市町, 余市]
  - is: city
    part_of: donan
    list:
      hakodate: [函館市, 函館, はこだて]
      hokuto_hokkaido: [北斗市]
      nanae: [七飯町, 七飯]
      matsumae: [松前町, 松前]
      esashi: [江差町, 江差]
  - is: city
    part_of: dohoku
    list:
      asahikawa: [旭川市, 旭川]
      rumoi: [留萌市, 留萌]
      wakkanai: [稚内市, 稚内]
      nayoro: [名寄市, 名寄]
  - is: city
    part_of: doto
    list:
      kushiro: [釧路市, 釧路]
      kitami: [北見市, 北見]
      abashiri: [網走市, 網走]
      nemuro: [根室市, 根室]
      shari: [斜里町, 斜里]
      rausu: [羅臼町, 羅臼]
      teshikaga: [弟子屈町, 弟子屈]
      akkeshi: [厚岸町, 厚岸]
      nakashibetsu: [中標津町, 中標津]
  - is: city
    part_of: [doto, tokachi]
    list:
      obihiro: [帯広市, 帯広]
  - is: city
    part_of: hokkaido
    list:
      yubari: [夕張市, 夕張]
      iwamizawa: [岩見沢市, 岩見沢]
      bibai: [美唄市, 美唄]
      ashibetsu: [芦別市, 芦別]
      ebetsu: [江別市, 江別]
      akabira: [赤平市, 赤平]
      monbetsu: [紋別市, 紋別]
      shibetsu: [士別市, 士別]
      mikasa: [三笠市, 三笠]
      takikawa: [滝川市, 滝川]
      sunagawa: [砂川市, 砂川]
      utashinai: [歌志内市, 歌志内]
      fukagawa: [深川市, 深川]
      furano: [富良野市, 富良野]
      eniwa: [恵庭市, 恵庭]
      date_hokkaido: [伊達市, 伊達]
      kitahiroshima: [北広島市, 北広島]
      ishikari: [石狩市, 石狩]
      biei: [美瑛町, 美瑛]
      sobetsu: [壮瞥町, 壮瞥]
      shakotan: [積丹町, 積丹]
      shiraoi: [白老町, 白老]
      kamifurano: [上富良野町, 上富良野]
      nakafurano: [中富良野町, 中富良野]
      shimukappu: [占冠村, 占冠]
      rusutsu: [留寿都村, 留寿都, ルスツ]
      erimo: [えりも町, えりも]
      oshamambe: [長万部町, 長万部]
      kamikawa: [上川町]
      higashikawa: [東川町]
  - is: city
    part_of: tokachi
    list:
      otofuke: [音更町, 音更]
      shintoku: [新得町, 新得]
  - is: district
    part_of: sapporo
    list:
      susukino: [すすきの, ススキノ, 薄野]
      odori_sapporo: [大通]
  - is: district
    part_of: sapporo
    prominent: true
    list:
      maruyama_sapporo: [円山]
  - is: city
    part_of: sapporo
    list:
      chuo_ward_sapporo: [札幌市中央区, 中央区]
      kita_ward_sapporo: [札幌市北区, 北区]
      higashi_ward_sapporo: [札幌市東区, 東区]
      minami_ward_sapporo: [札幌市南区, 南区]
      nishi_ward_sapporo: [札幌市西区, 西区]
      toyohira_ward_sapporo: [札幌市豊平区, 豊平区]
      shiroishi_ward_sapporo: [札幌市白石区, 白石区]
      atsubetsu_ward_sapporo: [札幌市厚別区, 厚別区]
      teine_ward_sapporo: [札幌市手稲区, 手稲区]
      kiyota_ward_sapporo: [札幌市清田区, 清田区]
  - is: hot_spring_resort
    part_of: sapporo
    list:
      jozankei_onsen: [定山渓温泉, 定山渓]
  - is: station
    part_of: sapporo
    list:
      sapporo_station: [札幌駅]
      shin_sapporo_station: [新札幌駅]
  - is: park
    part_of: sapporo
    list:
      odori_park: [大通公園]
      nakajima_park: [中島公園]
      moerenuma_park: [モエレ沼公園]
      maruyama_park_sapporo: [円山公園]
  - is: sight
    part_of: sapporo
    list:
      sapporo_clock_tower: [札幌市時計台, 札幌時計台]
      sapporo_tv_tower: [さっぽろテレビ塔]
      hitsujigaoka: [さっぽろ羊ヶ丘展望台, 羊ヶ丘展望台, 羊ヶ丘, さっぽろ羊ケ丘展望台, 羊ケ丘展望台, 羊ケ丘]
      shiroi_koibito_park: [白い恋人パーク]
      hokkaido_university: [北海道大学, 北大]
  - is: venue
    part_of: sapporo
    list:
      sapporo_dome: [札幌ドーム]
      makomanai_arena: [真駒内アイスアリーナ, 真駒内]
  - is: zoo
    part_of: sapporo
    list:
      maruyama_zoo: [札幌市円山動物園, 円山動物園]
  - is: shrine
    part_of: sapporo
    list:
      hokkaido_jingu: [北海道神宮]
  - is: mountain
    part_of: sapporo
    list:
      moiwa: [藻岩山]
  - is: museum
    part_of: sapporo
    list:
      sapporo_beer_museum: [サッポロビール博物館]
  - is: shopping_area
    part_of: sapporo
    list:
      tanukikoji: [狸小路商店街, 狸小路]
      nijo_market: [二条市場]
  - is: airport
    part_of: sapporo
    list:
      okadama_airport: [丘珠空港]
  - is: ski_resort
    part_of: sapporo
    list:
      sapporo_teine: [サッポロテイネ]
      sapporo_kokusai: [札幌国際スキー場]
  - is: hot_spring_resort
    part_of: hakodate
    list:
      yunokawa_onsen: [湯の川温泉, 湯の川, 湯ノ川温泉]
  - is: mountain
    part_of: hakodate
    list:
      mount_hakodate: [函館山]
  - is: castle
    part_of: hakodate
    list:
      goryokaku: [五稜郭]
  - is: shopping_area
    part_of: hakodate
    list:
      hakodate_morning_market: [函館朝市]
      kanemori_warehouses: [金森赤レンガ倉庫]
  - is: station
    part_of: hakodate
    list:
      hakodate_station: [函館駅]
  - is: airport
    part_of: hakodate
    list:
      hakodate_airport: [函館空港]
  - is: sight
    part_of: otaru
    list:
      otaru_canal: [小樽運河]
  - is: aquarium
    part_of: otaru
    list:
      otaru_aquarium: [おたる水族館, 小樽水族館]
  - is: hot_spring_resort
    part_of: otaru
    list:
      asarigawa_onsen: [朝里川温泉, 朝里川]
  - is: station
    part_of: otaru
    list:
      otaru_station: [小樽駅]
  - is: zoo
    part_of: asahikawa
    list:
      asahiyama_zoo: [旭山動物園]
  - is: station
    part_of: asahikawa
    list:
      asahikawa_station: [旭川駅]
  - is: lake
    part_of: kushiro
    list:
      lake_akan: [阿寒湖, 阿寒]
  - is: hot_spring_resort
    part_of: kushiro
    list:
      akanko_onsen: [阿寒湖温泉]
  - is: park
    part_of: kushiro
    list:
      kushiro_wetland: [釧路湿原]
  - is: airport
    part_of: kushiro
    list:
      kushiro_airport: [釧路空港]
  - is: station
    part_of: kushiro
    list:
      kushiro_station: [釧路駅]
  - is: airport
    part_of: chitose
    list:
      new_chitose_airport: [新千歳空港, 新千歳, 千歳空港]
  - is: lake
    part_of: chitose
    list:
      lake_shikotsu: [支笏湖]
  - is: hot_spring_resort
    part_of: chitose
    list:
      shikotsuko_onsen: [支笏湖温泉]
  - is: hot_spring_resort
    part_of: noboribetsu
    list:
      noboribetsu_onsen: [登別温泉]
      karurusu_onsen: [カルルス温泉]
  - is: zoo
    part_of: noboribetsu
    list:
      noboribetsu_bear_park: [のぼりべつクマ牧場]
  - is: lake
    part_of: toyako
    list:
      lake_toya: [洞爺]
  - is: hot_spring_resort
    part_of: toyako
    list:
      toyako_onsen: [洞爺湖温泉]
  - is: hot_spring_resort
    part_of: kamikawa
    list:
      sounkyo_onsen: [層雲峡温泉, 層雲峡]
  - is: hot_spring_resort
    part_of: otofuke
    list:
      tokachigawa_onsen: [十勝川温泉, 十勝川]
  - is: hot_spring_resort
    part_of: shari
    list:
      utoro_onsen: [ウトロ温泉, ウトロ]
  - is: hot_spring_resort
    part_of: teshikaga
    list:
      kawayu_onsen_hokkaido: [川湯温泉]
  - is: hot_spring_resort
    part_of: higashikawa
    list:
      asahidake_onsen: [旭岳温泉]
  - is: hot_spring_resort
    part_of: niseko
    list:
      niseko_onsen: [ニセコ温泉]
  - is: hot_spring_resort
    part_of: biei
    list:
      shirogane_onsen: [白金温泉]
  - is: resort_area
    part_of: doto
    list:
      shiretoko: [知床, 知床半島]
  - is: resort_area
    part_of: shimukappu
    list:
      tomamu: [トマム]
  - is: resort_area
    part_of: hokkaido
    list:
      kiroro: [キロロ]
  - is: resort_area
    part_of: shintoku
    list:
      sahoro: [サホロ]
  - is: lake
    part_of: teshikaga
    list:
      lake_mashu: [摩周湖]
      lake_kussharo: [屈斜路湖]
  - is: lake
    part_of: hokkaido
    list:
      lake_saroma: [サロマ湖]
  - is: lake
    part_of: biei
    list:
      blue_pond: [白金青い池, 青い池]
  - is: park
    part_of: nanae
    list:
      onuma_park: [大沼公園]
  - is: island
    part_of: dohoku
    list:
      rishiri: [利尻島, 利尻]
      rebun: [礼文島, 礼文]
  - is: island
    part_of: hokkaido
    list:
      okushiri: [奥尻島, 奥尻]
  - is: mountain
    part_of: hokkaido
    list:
      daisetsuzan: [大雪山]
      yotei: [羊蹄山]
  - is: mountain
    part_of: sobetsu
    list:
      showa_shinzan: [昭和新山]
  - is: sight
    part_of: wakkanai
    list:
      cape_soya: [宗谷岬]
  - is: sight
    part_of: erimo
    list:
      cape_erimo: [襟裳岬]
  - is: sight
    part_of: nakafurano
    list:
      farm_tomita: [ファーム富田]
  - is: museum
    part_of: shiraoi
    list:
      upopoy: [ウポポイ]
  - is: museum
    part_of: abashiri
    list:
      abashiri_prison: [博物館網走監獄, 網走監獄]
  - is: venue
    part_of: kitahiroshima
    list:
      es_con_field: [エスコンフィールド]
  - is: station
    part_of: hokuto_hokkaido
    list:
      shin_hakodate_hokuto_station: [新函館北斗駅]
  - is: station
    part_of: obihiro
    list:
      obihiro_station: [帯広駅]
  - is: airport
    part_of: hokkaido
    list:
      asahikawa_airport: [旭川空港]
      memanbetsu_airport: [女満別空港, 女満別]
  - is: airport
    part_of: obihiro
    list:
      obihiro_airport: [帯広空港, とかち帯広空港]
  - is: airport
    part_of: wakkanai
    list:
      wakkanai_airport: [稚内空港]
  - is: airport
    part_of: nakashibetsu
    list:
      nakashibetsu_airport: [中標津空港]
  - is: airport
    part_of: monbetsu
    list:
      monbetsu_airport: [紋別空港]
  - is: airport
    part_of: rishiri
    list:
      rishiri_airport: [利尻空港]
  - is: airport
    part_of: okushiri
    list:
      okushiri_airport: [奥尻空港]
  - is: port
    part_of: tomakomai
    list:
      tomakomai_port: [苫小牧港]
