# Places in Tochigi Prefecture.
names:
  - is: city
    part_of: tochigi
    list:
      utsunomiya: [宇都宮市, 宇都宮]
      ashikaga: [足利市, 足利]
      tochigi_city: [栃木市]
      sano: [佐野市]
      kanuma: [鹿沼市, 鹿沼]
      nikko: [日光市, 日光]
      oyama: [小山市]
      moka: [真岡市, 真岡]
      otawara: [大田原市, 大田原]
      yaita: [矢板市, 矢板]
      nasushiobara: [那須塩原市, 那須塩原]
      sakura_tochigi: [さくら市]
      nasukarasuyama: [那須烏山市, 那須烏山]
      shimotsuke: [下野市]
      nasu: [那須町, 那須]
      mashiko: [益子町, 益子]
      motegi: [茂木町, 茂木]
  - is: hot_spring_resort
    part_of: nasushiobara
    list:
      shiobara_onsen: [塩原温泉, 塩原, 塩原温泉郷]
      itamuro_onsen: [板室温泉, 板室]
  - is: hot_spring_resort
    part_of: sakura_tochigi
    list:
      kitsuregawa_onsen: [喜連川温泉, 喜連川]
  - is: park
    part_of: ashikaga
    list:
      ashikaga_flower_park: [あしかがフラワーパーク, 足利フラワーパーク]
  - is: venue
    part_of: motegi
    list:
      twin_ring_motegi: [ツインリンクもてぎ]
  - is: station
    part_of: utsunomiya
    list:
      utsunomiya_station: [宇都宮駅]
  - is: station
    part_of: nasushiobara
    list:
      nasushiobara_station: [那須塩原駅]
  - is: museum
    part_of: utsunomiya
    list:
      oya_museum: [大谷資料館]
  - is: hot_spring_resort
    part_of: nikko
    list:
      kinugawa_onsen: [鬼怒川温泉, 鬼怒川]
      yunishigawa_onsen: [湯西川温泉, 湯西川]
      kawaji_onsen: [川治温泉, 川治]
      nikko_yumoto_onsen: [日光湯元温泉, 日光湯元]
      chuzenji_onsen: [中禅寺温泉]
      nikko_onsen: [日光温泉]
      okukinu_onsen: [奥鬼怒温泉]
  - is: resort_area
    part_of: nikko
    list:
      okunikko: [奥日光]
  - is: shrine
    part_of: nikko
    list:
      nikko_toshogu: [日光東照宮, 東照宮]
      futarasan: [日光二荒山神社]
  - is: lake
    part_of: nikko
    list:
      lake_chuzenji: [中禅寺湖]
  - is: sight
    part_of: nikko
    list:
      kegon_falls: [華厳の滝, 華厳滝]
      irohazaka: [いろは坂]
      senjogahara: [戦場ヶ原, 戦場ケ原]
  - is: theme_park
    part_of: nikko
    list:
      edo_wonderland: [日光江戸村]
      tobu_world_square: [東武ワールドスクウェア]
  - is: station
    part_of: nikko
    list:
      nikko_station: [日光駅]
      tobu_nikko_station: [東武日光駅]
      kinugawa_onsen_station: [鬼怒川温泉駅]
  - is: resort_area
    part_of: nasu
    list:
      nasu_kogen: [那須高原]
  - is: hot_spring_resort
    part_of: nasu
    list:
      nasu_onsen: [那須温泉, 那須温泉郷, 那須湯本温泉]
  - is: theme_park
    part_of: nasu
    list:
      nasu_highland: [那須ハイランドパーク, 那須ハイランド]
  - is: zoo
    part_of: nasu
    list:
      nasu_animal_kingdom: [那須どうぶつ王国]
      nasu_safari: [那須サファリパーク]
  - is: temple
    part_of: nikko
    list:
      rinnoji: [輪王寺]
  - is: mountain
    part_of: nasu
    list:
      nasudake: [那須岳]
  - is: mountain
    part_of: nikko
    list:
      nantai: [男体山]
  - is: sight
    part_of: ashikaga
    list:
      ashikaga_school: [足利学校]
  - is: shopping_area
    part_of: sano
    list:
      sano_outlets: [佐野プレミアム・アウトレット, 佐野アウトレット]
