# Places in Hokkaido: sights, resorts and venues.
names:
  - is: hot_spring_resort
    part_of: sapporo
    list:
      jozankei_onsen: [定山渓温泉, 定山渓]
      hoheikyo_onsen: [豊平峡温泉]
  - is: park
    part_of: sapporo
    list:
      odori_park: [大通公園]
      nakajima_park: [中島公園]
      moerenuma_park: [モエレ沼公園, モエレ沼]
      maruyama_park_sapporo: [円山公園]
  - is: sight
    part_of: sapporo
    list:
      sapporo_clock_tower: [札幌市時計台, 札幌時計台]
      sapporo_tv_tower: [さっぽろテレビ塔]
      hitsujigaoka: [さっぽろ羊ヶ丘展望台, 羊ヶ丘展望台, 羊ヶ丘, さっぽろ羊ケ丘展望台, 羊ケ丘展望台, 羊ケ丘]
      shiroi_koibito_park: [白い恋人パーク]
      hokkaido_university: [北海道大学, 北大]
      hokkaido_government_office: [北海道庁旧本庁舎, 赤れんが庁舎]
      okurayama: [大倉山ジャンプ競技場, 大倉山展望台]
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
      sapporo_beer_garden: [サッポロビール園]
      sapporo_factory: [サッポロファクトリー]
  - is: ski_resort
    part_of: sapporo
    list:
      sapporo_teine: [サッポロテイネ]
      sapporo_kokusai: [札幌国際スキー場]
  - is: hot_spring_resort
    part_of: hakodate
    prominent: true
    list:
      yunokawa_onsen_hokkaido: [湯の川温泉, 湯の川, 湯ノ川温泉]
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
  - is: zoo
    part_of: asahikawa
    list:
      asahiyama_zoo: [旭山動物園, 旭川動物園]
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
  - is: lake
    part_of: chitose
    list:
      lake_shikotsu: [支笏湖]
  - is: hot_spring_resort
    part_of: chitose
    list:
      shikotsuko_onsen: [支笏湖温泉]
      marukoma_onsen: [丸駒温泉]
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
      lake_shikaribetsu: [然別湖]
  - is: lake
    part_of: biei
    list:
      blue_pond: [白金青い池, 青い池]
  - is: park
    part_of: nanae
    list:
      onuma_park: [大沼公園]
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
  - is: hot_spring_resort
    part_of: kamifurano
    list:
      tokachidake_onsen: [十勝岳温泉]
  - is: hot_spring_resort
    part_of: hokkaido
    list:
      nukabira_onsen: [ぬかびら温泉, 糠平温泉]
      toyotomi_onsen: [豊富温泉]
  - is: hot_spring_resort
    part_of: date_hokkaido
    list:
      kitayuzawa_onsen: [北湯沢温泉]
  - is: hot_spring_resort
    part_of: kitami
    list:
      onneyu_onsen: [温根湯温泉, おんねゆ温泉]
  - is: hot_spring_resort
    part_of: nakashibetsu
    list:
      yoroushi_onsen: [養老牛温泉]
  - is: sight
    part_of: shakotan
    list:
      cape_kamui: [神威岬]
  - is: sight
    part_of: nemuro
    list:
      cape_nosappu: [納沙布岬]
  - is: sight
    part_of: shari
    list:
      shiretoko_lakes: [知床五湖]
  - is: museum
    part_of: yoichi
    list:
      nikka_yoichi: [余市蒸溜所]
  - is: ski_resort
    part_of: furano
    list:
      furano_ski: [富良野スキー場]
  - is: sight
    part_of: hokkaido
    list:
      kaminoko_pond: [神の子池]
      shikisai_hill: [四季彩の丘]
      notsuke: [野付半島]
      unkai_terrace: [雲海テラス]
  - is: hot_spring_resort
    part_of: hokkaido
    list:
      tenninkyo_onsen: [天人峡温泉, 天人峡]
