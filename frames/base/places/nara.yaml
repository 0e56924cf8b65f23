# Places in Nara Prefecture.
names:
  - is: city
    part_of: nara
    list:
      nara_city: [奈良市]
      yamatotakada: [大和高田市, 大和高田]
      yamatokoriyama: [大和郡山市, 大和郡山]
      tenri: [天理市, 天理]
      kashihara: [橿原市, 橿原]
      sakurai: [桜井市]
      gojo: [五條市, 五條]
      gose: [御所市]
      ikoma: [生駒市, 生駒]
      kashiba: [香芝市, 香芝]
      katsuragi: [葛城市, 葛城]
      uda: [宇陀市, 宇陀]
      yoshino: [吉野町, 吉野]
      asuka: [明日香村, 明日香, 飛鳥]
      ikaruga: [斑鳩町, 斑鳩]
      totsukawa: [十津川村, 十津川]
      tenkawa: [天川村, 天川]
  - is: temple
    part_of: ikaruga
    list:
      horyuji: [法隆寺]
  - is: temple
    part_of: sakurai
    list:
      hasedera_nara: [長谷寺]
  - is: temple
    part_of: uda
    list:
      muroji: [室生寺]
  - is: shrine
    part_of: kashihara
    list:
      kashihara_jingu: [橿原神宮]
  - is: shrine
    part_of: sakurai
    list:
      omiwa: [大神神社]
  - is: mountain
    part_of: yoshino
    list:
      yoshinoyama: [吉野山]
  - is: hot_spring_resort
    part_of: tenkawa
    list:
      dorogawa_onsen: [洞川温泉, 洞川]
  - is: hot_spring_resort
    part_of: totsukawa
    list:
      totsukawa_onsen: [十津川温泉]
  - is: temple
    part_of: nara_city
    list:
      todaiji: [東大寺, 奈良の大仏]
      kofukuji: [興福寺]
      yakushiji: [薬師寺]
      toshodaiji: [唐招提寺]
  - is: shrine
    part_of: nara_city
    list:
      kasuga_taisha: [春日大社]
  - is: park
    part_of: nara_city
    list:
      nara_park: [奈良公園]
  - is: sight
    part_of: nara_city
    list:
      heijo_palace: [平城宮跡]
      shosoin: [正倉院]
  - is: district
    part_of: nara_city
    list:
      naramachi: [ならまち]
  - is: mountain
    part_of: nara_city
    list:
      wakakusayama: [若草山]
  - is: station
    part_of: nara_city
    list:
      nara_station: [奈良駅]
      kintetsu_nara_station: [近鉄奈良駅]
  - is: sight
    part_of: nara
    list:
      nigatsudo: [二月堂]
      soni_highland: [曽爾高原]
      tanize_bridge: [谷瀬の吊り橋]
