# Places in Shizuoka Prefecture.
names:
  - is: district
    part_of: shizuoka
    list:
      izu: [伊豆, 伊豆半島]
  - is: district
    part_of: izu
    list:
      higashi_izu: [東伊豆, 東伊豆町]
      nishi_izu: [西伊豆, 西伊豆町]
      minami_izu: [南伊豆, 南伊豆町]
      naka_izu: [中伊豆]
  - is: city
    part_of: shizuoka
    list:
      shizuoka_city: [静岡市]
      hamamatsu: [浜松市, 浜松]
      numazu: [沼津市, 沼津]
      mishima: [三島市, 三島]
      fujinomiya: [富士宮市, 富士宮]
      shimada: [島田市]
      fuji_city: [富士市]
      iwata: [磐田市, 磐田]
      yaizu: [焼津市, 焼津]
      kakegawa: [掛川市, 掛川]
      fujieda: [藤枝市, 藤枝]
      gotemba: [御殿場市, 御殿場]
      fukuroi: [袋井市, 袋井]
      susono: [裾野市]
      kosai: [湖西市]
      omaezaki: [御前崎市, 御前崎]
      kikugawa: [菊川市, 菊川]
      makinohara: [牧之原市, 牧之原]
  - is: city
    part_of: izu
    list:
      atami: [熱海市, 熱海, あたみ]
      ito: [伊東市, 伊東]
      shimoda: [下田市, 下田]
      izu_city: [伊豆市]
      izunokuni: [伊豆の国市, 伊豆の国]
      kawazu: [河津町, 河津]
      matsuzaki: [松崎町]
  - is: hot_spring_resort
    part_of: atami
    list:
      atami_onsen: [熱海温泉]
      izusan_onsen: [伊豆山温泉]
      ajiro_onsen: [網代温泉]
  - is: hot_spring_resort
    part_of: ito
    list:
      ito_onsen: [伊東温泉]
  - is: hot_spring_resort
    part_of: shimoda
    list:
      shimoda_onsen: [下田温泉]
      rendaiji_onsen: [蓮台寺温泉]
  - is: hot_spring_resort
    part_of: higashi_izu
    list:
      hokkawa_onsen: [北川温泉]
      atagawa_onsen: [熱川温泉, 熱川]
      inatori_onsen: [稲取温泉, 稲取]
  - is: hot_spring_resort
    part_of: yaizu
    list:
      yaizu_onsen: [焼津温泉]
  - is: hot_spring_resort
    part_of: izu_city
    list:
      shuzenji_onsen: [修善寺温泉, 修善寺]
      toi_onsen: [土肥温泉, 土肥]
      yugashima_onsen: [湯ヶ島温泉, 湯ヶ島, 湯ケ島温泉, 湯ケ島]
  - is: hot_spring_resort
    part_of: izunokuni
    list:
      izu_nagaoka_onsen: [伊豆長岡温泉, 伊豆長岡]
      ohito_onsen: [大仁温泉]
  - is: hot_spring_resort
    part_of: nishi_izu
    list:
      dogashima_onsen: [堂ヶ島温泉, 堂ヶ島, 堂ケ島温泉, 堂ケ島]
  - is: hot_spring_resort
    part_of: minami_izu
    list:
      shimogamo_onsen: [下賀茂温泉, 下賀茂]
  - is: hot_spring_resort
    part_of: hamamatsu
    list:
      kanzanji_onsen: [舘山寺温泉, 舘山寺]
  - is: hot_spring_resort
    part_of: shizuoka
    list:
      sumatakyo_onsen: [寸又峡温泉, 寸又峡]
  - is: resort_area
    part_of: ito
    list:
      izu_kogen: [伊豆高原]
  - is: resort_area
    part_of: fujinomiya
    list:
      asagiri: [朝霧高原]
  - is: lake
    part_of: hamamatsu
    list:
      lake_hamana: [浜名湖]
  - is: island
    part_of: atami
    list:
      hatsushima: [初島]
  - is: beach
    part_of: shizuoka_city
    list:
      miho: [三保の松原, 三保松原]
  - is: beach
    part_of: ito
    list:
      jogasaki: [城ヶ崎海岸, 城ケ崎海岸]
  - is: beach
    part_of: shimoda
    list:
      shirahama_izu: [白浜大浜海水浴場, 伊豆白浜]
  - is: beach
    part_of: atami
    list:
      atami_sun_beach: [熱海サンビーチ]
  - is: sight
    part_of: shizuoka_city
    list:
      nihondaira: [日本平]
  - is: sight
    part_of: mishima
    list:
      mishima_skywalk: [三島スカイウォーク]
  - is: mountain
    part_of: ito
    list:
      omuroyama: [大室山]
  - is: mountain
    part_of: izu
    list:
      amagi: [天城山, 天城]
  - is: shrine
    part_of: shizuoka_city
    list:
      kunozan: [久能山東照宮]
  - is: shrine
    part_of: mishima
    list:
      mishima_taisha: [三嶋大社]
  - is: shrine
    part_of: atami
    list:
      kinomiya: [来宮神社]
  - is: shopping_area
    part_of: gotemba
    list:
      gotemba_outlets: [御殿場プレミアム・アウトレット, 御殿場プレミアムアウトレット, 御殿場アウトレット]
  - is: zoo
    part_of: susono
    list:
      fuji_safari: [富士サファリパーク]
  - is: zoo
    part_of: ito
    list:
      izu_shaboten: [伊豆シャボテン動物公園, 伊豆シャボテン公園]
  - is: venue
    part_of: shizuoka
    list:
      fuji_speedway: [富士スピードウェイ]
  - is: venue
    part_of: fukuroi
    list:
      ecopa: [エコパスタジアム, エコパアリーナ, エコパ]
  - is: castle
    part_of: hamamatsu
    list:
      hamamatsu_castle: [浜松城]
  - is: castle
    part_of: shizuoka_city
    list:
      sunpu_castle: [駿府城]
  - is: river
    part_of: shizuoka
    list:
      oi_river: [大井川]
  - is: port
    part_of: numazu
    list:
      numazu_port: [沼津港]
  - is: port
    part_of: shizuoka_city
    list:
      shimizu_port: [清水港]
  - is: city
    part_of: shizuoka_city
    list:
      shimizu_ward_shizuoka: [静岡市清水区, 清水区]
  - is: station
    part_of: shizuoka_city
    list:
      shizuoka_station: [静岡駅]
  - is: station
    part_of: hamamatsu
    list:
      hamamatsu_station: [浜松駅]
  - is: station
    part_of: atami
    list:
      atami_station: [熱海駅]
  - is: station
    part_of: mishima
    list:
      mishima_station: [三島駅]
  - is: station
    part_of: ito
    list:
      ito_station: [伊東駅]
  - is: station
    part_of: numazu
    list:
      numazu_station: [沼津駅]
  - is: airport
    part_of: shizuoka
    list:
      shizuoka_airport: [静岡空港, 富士山静岡空港]
  - is: hot_spring_resort
    part_of: kawazu
    list:
      kawazu_onsen: [河津温泉, 河津温泉郷]
  - is: hot_spring_resort
    part_of: numazu
    list:
      heda_onsen: [戸田温泉]
  - is: hot_spring_resort
    part_of: shizuoka_city
    list:
      umegashima_onsen: [梅ヶ島温泉, 梅ケ島温泉]
  - is: sight
    part_of: izu_city
    list:
      joren_falls: [浄蓮の滝]
  - is: sight
    part_of: minami_izu
    list:
      irozaki: [石廊崎]
  - is: museum
    part_of: atami
    list:
      moa_museum: [MOA美術館]
  - is: aquarium
    part_of: shimoda
    list:
      shimoda_aquarium: [下田海中水族館]
  - is: aquarium
    part_of: numazu
    list:
      mito_sea_paradise: [伊豆・三津シーパラダイス, 三津シーパラダイス]
      numazu_aquarium: [沼津港深海水族館]
  - is: theme_park
    part_of: susono
    list:
      grinpa: [ぐりんぱ]
  - is: theme_park
    part_of: ito
    list:
      granpal: [伊豆ぐらんぱる公園, ぐらんぱる公園]
  - is: shrine
    part_of: fujinomiya
    list:
      sengen_taisha: [富士山本宮浅間大社]
  - is: station
    part_of: izu_city
    list:
      shuzenji_station: [修善寺駅]
  - is: station
    part_of: shimoda
    list:
      izukyu_shimoda_station: [伊豆急下田駅]
  - is: station
    part_of: fuji_city
    list:
      shin_fuji_station: [新富士駅]
