# Places in Kumamoto Prefecture.
names:
  - is: city
    part_of: kumamoto
    list:
      kumamoto_city: [熊本市]
      yatsushiro: [八代市, 八代]
      hitoyoshi: [人吉市, 人吉]
      arao: [荒尾市, 荒尾]
      minamata: [水俣市, 水俣]
      tamana: [玉名市, 玉名]
      yamaga: [山鹿市, 山鹿]
      kikuchi: [菊池市]
      uto: [宇土市, 宇土]
      kamiamakusa: [上天草市, 上天草]
      uki: [宇城市, 宇城]
      aso: [阿蘇市, 阿蘇]
      amakusa: [天草市, 天草]
      koshi: [合志市, 合志]
      minamiaso: [南阿蘇村, 南阿蘇]
      minamioguni: [南小国町, 南小国]
  - is: hot_spring_resort
    part_of: minamioguni
    list:
      kurokawa_onsen: [黒川温泉, 黒川]
  - is: hot_spring_resort
    part_of: yamaga
    list:
      yamaga_onsen: [山鹿温泉]
      hirayama_onsen: [平山温泉]
  - is: hot_spring_resort
    part_of: hitoyoshi
    list:
      hitoyoshi_onsen: [人吉温泉]
  - is: hot_spring_resort
    part_of: tamana
    list:
      tamana_onsen: [玉名温泉]
  - is: hot_spring_resort
    part_of: kikuchi
    list:
      kikuchi_onsen: [菊池温泉]
  - is: hot_spring_resort
    part_of: kumamoto
    list:
      tsuetate_onsen: [杖立温泉, 杖立]
      waita_onsen: [わいた温泉, わいた温泉郷]
  - is: hot_spring_resort
    part_of: aso
    list:
      uchinomaki_onsen: [内牧温泉, 内牧]
  - is: mountain
    part_of: aso
    list:
      mount_aso: [阿蘇山]
  - is: sight
    part_of: aso
    list:
      kusasenri: [草千里]
      daikanbo: [大観峰]
  - is: castle
    part_of: kumamoto_city
    list:
      kumamoto_castle: [熊本城]
  - is: park
    part_of: kumamoto_city
    list:
      suizenji: [水前寺成趣園, 水前寺公園]
  - is: theme_park
    part_of: arao
    list:
      mitsui_greenland: [三井グリーンランド]
  - is: river
    part_of: kumamoto
    list:
      kuma_river: [球磨川]
  - is: station
    part_of: kumamoto_city
    list:
      kumamoto_station: [熊本駅]
  - is: airport
    part_of: kumamoto
    list:
      kumamoto_airport: [熊本空港, 阿蘇くまもと空港]
  - is: airport
    part_of: amakusa
    list:
      amakusa_airport: [天草空港]
  - is: hot_spring_resort
    part_of: yatsushiro
    list:
      hinagu_onsen: [日奈久温泉]
  - is: hot_spring_resort
    part_of: kumamoto_city
    list:
      ueki_onsen: [植木温泉]
  - is: hot_spring_resort
    part_of: minamata
    list:
      yunoko_onsen: [湯の児温泉]
  - is: shrine
    part_of: aso
    list:
      aso_shrine: [阿蘇神社]
  - is: sight
    part_of: kumamoto
    list:
      nabegataki: [鍋ヶ滝, 鍋ケ滝]
      tsujunkyo: [通潤橋]
  - is: district
    part_of: kumamoto_city
    list:
      chuo_ward_kumamoto: [熊本市中央区, 中央区]
      higashi_ward_kumamoto: [熊本市東区, 東区]
      nishi_ward_kumamoto: [熊本市西区, 西区]
      minami_ward_kumamoto: [熊本市南区, 南区]
      kita_ward_kumamoto: [熊本市北区, 北区]
  - is: sight
    part_of: kumamoto
    list:
      kikuchi_gorge: [菊池渓谷]
