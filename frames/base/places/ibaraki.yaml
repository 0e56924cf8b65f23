# Places in Ibaraki Prefecture.
names:
  - is: city
    part_of: ibaraki
    list:
      mito: [水戸市, 水戸]
      hitachi: [日立市, 日立]
      tsuchiura: [土浦市, 土浦]
      koga_ibaraki: [古河市, 古河]
      ishioka: [石岡市, 石岡]
      yuki_city: [結城市]
      ryugasaki: [龍ケ崎市, 龍ケ崎, 龍ヶ崎]
      shimotsuma: [下妻市, 下妻]
      joso: [常総市, 常総]
      hitachiota: [常陸太田市, 常陸太田]
      takahagi: [高萩市, 高萩]
      kitaibaraki: [北茨城市, 北茨城]
      kasama: [笠間市, 笠間]
      toride: [取手市, 取手]
      ushiku: [牛久市, 牛久]
      tsukuba: [つくば市, つくば, 筑波]
      hitachinaka: [ひたちなか市, ひたちなか]
      kashima_ibaraki: [鹿嶋市, 鹿嶋]
      itako: [潮来市, 潮来]
      moriya: [守谷市, 守谷]
      hitachiomiya: [常陸大宮市, 常陸大宮]
      naka: [那珂市, 那珂]
      chikusei: [筑西市, 筑西]
      bando: [坂東市]
      inashiki: [稲敷市, 稲敷]
      kasumigaura: [かすみがうら市, かすみがうら]
      sakuragawa: [桜川市]
      kamisu: [神栖市, 神栖]
      namegata: [行方市]
      hokota: [鉾田市, 鉾田]
      tsukubamirai: [つくばみらい市, つくばみらい]
      omitama: [小美玉市, 小美玉]
      oarai: [大洗町, 大洗]
      daigo: [大子町, 大子]
  - is: park
    part_of: mito
    list:
      kairakuen: [偕楽園]
  - is: park
    part_of: hitachinaka
    list:
      hitachi_seaside_park: [国営ひたち海浜公園, ひたち海浜公園]
  - is: sight
    part_of: daigo
    list:
      fukuroda_falls: [袋田の滝]
  - is: sight
    part_of: ushiku
    list:
      ushiku_daibutsu: [牛久大仏]
  - is: mountain
    part_of: tsukuba
    list:
      mount_tsukuba: [筑波山]
  - is: lake
    part_of: ibaraki
    list:
      lake_kasumigaura: [霞ヶ浦, 霞ケ浦]
  - is: shrine
    part_of: kashima_ibaraki
    list:
      kashima_jingu: [鹿島神宮]
  - is: aquarium
    part_of: oarai
    list:
      aqua_world: [アクアワールド大洗, アクアワールド, 大洗水族館]
  - is: venue
    part_of: kashima_ibaraki
    list:
      kashima_stadium: [カシマスタジアム]
  - is: station
    part_of: mito
    list:
      mito_station: [水戸駅]
  - is: station
    part_of: tsukuba
    list:
      tsukuba_station: [つくば駅]
  - is: airport
    part_of: omitama
    list:
      ibaraki_airport: [茨城空港]
  - is: hot_spring_resort
    part_of: daigo
    list:
      fukuroda_onsen: [袋田温泉]
  - is: hot_spring_resort
    part_of: kitaibaraki
    list:
      izura_onsen: [五浦温泉]
  - is: shrine
    part_of: oarai
    list:
      oarai_isosaki: [大洗磯前神社]
  - is: shrine
    part_of: kasama
    list:
      kasama_inari: [笠間稲荷神社]
  - is: sight
    part_of: hitachiota
    list:
      ryujin_bridge: [竜神大吊橋]
  - is: sight
    part_of: ibaraki
    list:
      nakaminato: [那珂湊]
