# Places in Yamanashi Prefecture.
names:
  - is: city
    part_of: yamanashi
    list:
      kofu: [甲府市, 甲府]
      fujiyoshida: [富士吉田市, 富士吉田]
      tsuru: [都留市, 都留]
      yamanashi_city: [山梨市]
      otsuki: [大月市, 大月]
      nirasaki: [韮崎市, 韮崎]
      minami_alps: [南アルプス市]
      hokuto_yamanashi: [北杜市, 北杜]
      kai: [甲斐市]
      fuefuki: [笛吹市, 笛吹]
      uenohara: [上野原市, 上野原]
      koshu: [甲州市, 甲州]
      chuo_yamanashi: [中央市]
      fujikawaguchiko: [富士河口湖町, 富士河口湖]
      minobu: [身延町, 身延]
      oshino: [忍野村, 忍野]
      yamanakako: [山中湖村]
  - is: mountain
    part_of: [yamanashi, shizuoka]
    list:
      mount_fuji: [富士山, 富士]
  - is: mountain
    part_of: [yamanashi, nagano]
    list:
      yatsugatake: [八ヶ岳, 八ケ岳]
  - is: mountain
    part_of: [yamanashi, nagano, shizuoka]
    list:
      southern_alps: [南アルプス]
  - is: mountain
    part_of: minobu
    list:
      minobusan: [身延山]
  - is: resort_area
    part_of: yamanashi
    list:
      fuji_five_lakes: [富士五湖]
  - is: resort_area
    part_of: hokuto_yamanashi
    list:
      kiyosato: [清里, 清里高原]
      kobuchizawa: [小淵沢]
  - is: lake
    part_of: [fujikawaguchiko, fuji_five_lakes]
    list:
      lake_kawaguchi: [河口湖]
  - is: lake
    part_of: [yamanakako, fuji_five_lakes]
    list:
      lake_yamanaka: [山中湖]
  - is: lake
    part_of: fuji_five_lakes
    list:
      lake_motosu: [本栖湖]
      lake_sai: [西湖]
      lake_shoji: [精進湖]
  - is: hot_spring_resort
    part_of: fuefuki
    list:
      isawa_onsen: [石和温泉, 石和]
  - is: hot_spring_resort
    part_of: minobu
    list:
      shimobe_onsen: [下部温泉, 下部]
  - is: hot_spring_resort
    part_of: lake_kawaguchi
    list:
      kawaguchiko_onsen: [河口湖温泉, 富士河口湖温泉郷]
  - is: hot_spring_resort
    part_of: yamanashi_city
    list:
      hottarakashi_onsen: [ほったらかし温泉]
  - is: hot_spring_resort
    part_of: kofu
    list:
      yumura_onsen_yamanashi: [湯村温泉]
  - is: theme_park
    part_of: fujiyoshida
    list:
      fujiq: [富士急ハイランド, 富士急]
  - is: sight
    part_of: oshino
    list:
      oshino_hakkai: [忍野八海]
  - is: sight
    part_of: kofu
    list:
      shosenkyo: [昇仙峡]
  - is: district
    part_of: koshu
    list:
      katsunuma: [勝沼]
  - is: shrine
    part_of: kofu
    list:
      takeda_shrine: [武田神社]
  - is: station
    part_of: kofu
    list:
      kofu_station: [甲府駅]
  - is: station
    part_of: fujikawaguchiko
    list:
      kawaguchiko_station: [河口湖駅]
  - is: sight
    part_of: yamanashi
    list:
      arakurayama: [新倉山浅間公園]
      narusawa_ice_cave: [鳴沢氷穴]
