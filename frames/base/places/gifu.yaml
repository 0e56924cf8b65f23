# Places in Gifu Prefecture.
names:
  - is: city
    part_of: gifu
    list:
      gifu_city: [岐阜市]
      ogaki: [大垣市, 大垣]
      tajimi: [多治見市, 多治見]
      seki: [関市]
      nakatsugawa: [中津川市, 中津川]
      mino: [美濃市, 美濃]
      mizunami: [瑞浪市, 瑞浪]
      hashima: [羽島市, 羽島]
      ena: [恵那市, 恵那]
      minokamo: [美濃加茂市, 美濃加茂]
      toki: [土岐市, 土岐]
      kakamigahara: [各務原市, 各務原]
      kani_city: [可児市, 可児]
      yamagata_city_gifu: [山県市]
      mizuho: [瑞穂市]
      motosu: [本巣市, 本巣]
      gujo: [郡上市, 郡上, 郡上八幡]
      kaizu: [海津市, 海津]
      sekigahara: [関ケ原町, 関ケ原, 関ヶ原]
  - is: city
    part_of: hida
    list:
      takayama: [高山市, 高山, 飛騨高山]
      hida_city: [飛騨市, 飛騨古川]
      gero: [下呂市, 下呂]
      shirakawa_village: [白川村]
  - is: district
    part_of: gifu
    list:
      hida: [飛騨]
  - is: sight
    part_of: shirakawa_village
    list:
      shirakawago: [白川郷]
  - is: sight
    part_of: nakatsugawa
    list:
      magome: [馬籠宿, 馬籠]
  - is: sight
    part_of: ena
    list:
      enakyo: [恵那峡]
  - is: hot_spring_resort
    part_of: gero
    list:
      gero_onsen: [下呂温泉]
  - is: hot_spring_resort
    part_of: takayama
    list:
      takayama_onsen: [飛騨高山温泉]
      fukuji_onsen: [福地温泉]
      okuhida_onsen: [奥飛騨温泉, 奥飛騨, 奥飛騨温泉郷]
      hirayu_onsen: [平湯温泉, 平湯]
      shin_hotaka_onsen: [新穂高温泉, 新穂高]
  - is: hot_spring_resort
    part_of: gifu_city
    list:
      nagaragawa_onsen: [長良川温泉]
  - is: river
    part_of: gifu
    list:
      nagara_river: [長良川]
  - is: castle
    part_of: gifu_city
    list:
      gifu_castle: [岐阜城]
  - is: resort_area
    part_of: gujo
    list:
      hirugano: [ひるがの高原]
  - is: station
    part_of: gifu_city
    list:
      gifu_station: [岐阜駅]
  - is: station
    part_of: takayama
    list:
      takayama_station: [高山駅]
  - is: station
    part_of: hashima
    list:
      gifu_hashima_station: [岐阜羽島駅]
  - is: park
    part_of: gifu_city
    list:
      gifu_park: [岐阜公園]
  - is: park
    part_of: gifu
    list:
      yoro_park: [養老公園]
  - is: mountain
    part_of: gifu_city
    list:
      kinkazan: [金華山]
  - is: sight
    part_of: takayama
    list:
      takayama_jinya: [高山陣屋]
      shin_hotaka_ropeway: [新穂高ロープウェイ]
  - is: station
    part_of: gero
    list:
      gero_station: [下呂駅]
  - is: sight
    part_of: gifu
    list:
      monet_pond: [モネの池]
