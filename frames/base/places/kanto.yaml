# Places in Kanto, apart from Tokyo and Kanagawa.
names:
  # Ibaraki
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
  # Tochigi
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
  - is: resort_area
    part_of: nikko
    list:
      okunikko: [奥日光]
  - is: shrine
    part_of: nikko
    list:
      nikko_toshogu: [日光東照宮, 東照宮]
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
  # Gunma
  - is: city
    part_of: gunma
    list:
      maebashi: [前橋市, 前橋]
      takasaki: [高崎市, 高崎]
      kiryu: [桐生市, 桐生]
      isesaki: [伊勢崎市, 伊勢崎]
      ota_gunma: [太田市]
      numata: [沼田市, 沼田]
      tatebayashi: [館林市, 館林]
      shibukawa: [渋川市, 渋川]
      fujioka: [藤岡市]
      tomioka: [富岡市, 富岡]
      annaka: [安中市, 安中]
      midori: [みどり市]
      minakami: [みなかみ町, みなかみ, 水上]
      tsumagoi: [嬬恋村, 嬬恋]
      nakanojo: [中之条町, 中之条]
      katashina: [片品村, 片品]
      naganohara: [長野原町, 長野原]
  - is: city
    part_of: gunma
    prominent: true
    list:
      kusatsu_gunma: [草津町, 草津]
  - is: hot_spring_resort
    part_of: kusatsu_gunma
    list:
      kusatsu_onsen: [草津温泉]
  - is: hot_spring_resort
    part_of: minakami
    list:
      minakami_onsen: [水上温泉, みなかみ温泉, 水上温泉郷]
      takaragawa_onsen: [宝川温泉]
      hoshi_onsen: [法師温泉]
      sarugakyo_onsen: [猿ヶ京温泉, 猿ヶ京, 猿ケ京温泉, 猿ケ京]
  - is: hot_spring_resort
    part_of: nakanojo
    list:
      shima_onsen: [四万温泉]
  - is: hot_spring_resort
    part_of: annaka
    list:
      isobe_onsen: [磯部温泉]
  - is: hot_spring_resort
    part_of: shibukawa
    list:
      ikaho_onsen: [伊香保温泉, 伊香保]
  - is: hot_spring_resort
    part_of: tsumagoi
    list:
      manza_onsen: [万座温泉, 万座]
  - is: hot_spring_resort
    part_of: numata
    list:
      oigami_onsen: [老神温泉, 老神]
  - is: resort_area
    part_of: naganohara
    list:
      kitakaruizawa: [北軽井沢]
  - is: park
    part_of: [gunma, fukushima, niigata]
    list:
      oze: [尾瀬, 尾瀬ヶ原, 尾瀬ケ原]
  - is: sight
    part_of: tomioka
    list:
      tomioka_silk_mill: [富岡製糸場]
  - is: sight
    part_of: kusatsu_onsen
    list:
      yubatake: [湯畑]
  - is: mountain
    part_of: [minakami, niigata]
    list:
      tanigawadake: [谷川岳]
  - is: mountain
    part_of: gunma
    list:
      akagi: [赤城山]
      haruna: [榛名山]
  - is: lake
    part_of: takasaki
    list:
      lake_haruna: [榛名湖]
  - is: zoo
    part_of: tomioka
    list:
      gunma_safari: [群馬サファリパーク]
  - is: station
    part_of: takasaki
    list:
      takasaki_station: [高崎駅]
  - is: station
    part_of: maebashi
    list:
      maebashi_station: [前橋駅]
  # Saitama
  - is: city
    part_of: saitama
    list:
      saitama_city: [さいたま市]
      kawagoe: [川越市, 川越, 小江戸川越]
      kumagaya: [熊谷市, 熊谷]
      kawaguchi: [川口市, 川口]
      gyoda: [行田市, 行田]
      chichibu: [秩父市, 秩父]
      tokorozawa: [所沢市, 所沢]
      hanno: [飯能市, 飯能]
      kazo: [加須市, 加須]
      honjo: [本庄市, 本庄]
      higashimatsuyama: [東松山市, 東松山]
      kasukabe: [春日部市, 春日部]
      sayama: [狭山市, 狭山]
      hanyu: [羽生市]
      konosu: [鴻巣市, 鴻巣]
      fukaya: [深谷市, 深谷]
      ageo: [上尾市, 上尾]
      soka: [草加市, 草加]
      koshigaya: [越谷市, 越谷]
      warabi: [蕨市]
      toda: [戸田市]
      iruma: [入間市, 入間]
      asaka: [朝霞市, 朝霞]
      shiki: [志木市, 志木]
      wako: [和光市]
      niiza: [新座市, 新座]
      okegawa: [桶川市, 桶川]
      kuki: [久喜市, 久喜]
      kitamoto: [北本市, 北本]
      yashio: [八潮市, 八潮]
      fujimi: [富士見市]
      misato: [三郷市, 三郷]
      hasuda: [蓮田市, 蓮田]
      sakado: [坂戸市, 坂戸]
      satte: [幸手市, 幸手]
      tsurugashima: [鶴ヶ島市, 鶴ヶ島, 鶴ケ島市, 鶴ケ島]
      hidaka: [日高市]
      yoshikawa: [吉川市]
      fujimino: [ふじみ野市, ふじみ野]
      shiraoka: [白岡市, 白岡]
      nagatoro: [長瀞町, 長瀞]
  - is: shrine
    part_of: chichibu
    list:
      mitsumine_shrine: [三峯神社, 三峰神社]
  - is: venue
    part_of: tokorozawa
    list:
      seibu_dome: [西武ドーム, メットライフドーム, ベルーナドーム]
  - is: theme_park
    part_of: hanno
    list:
      moomin_valley_park: [ムーミンバレーパーク]
  - is: theme_park
    part_of: tokorozawa
    list:
      seibuen: [西武園ゆうえんち]
  - is: zoo
    part_of: saitama
    list:
      tobu_zoo: [東武動物公園]
  - is: shopping_area
    part_of: koshigaya
    list:
      laketown: [越谷レイクタウン]
  - is: station
    part_of: kawagoe
    list:
      kawagoe_station: [川越駅]
  - is: district
    part_of: saitama_city
    list:
      omiya: [大宮]
      urawa: [浦和]
      saitama_shintoshin: [さいたま新都心]
  - is: venue
    part_of: saitama_city
    list:
      saitama_super_arena: [さいたまスーパーアリーナ, 埼玉スーパーアリーナ, たまアリ]
      saitama_stadium: [埼玉スタジアム]
  - is: museum
    part_of: saitama_city
    list:
      railway_museum_omiya: [鉄道博物館]
  - is: station
    part_of: saitama_city
    list:
      omiya_station: [大宮駅]
      urawa_station: [浦和駅]
  # Chiba
  - is: city
    part_of: chiba
    list:
      chiba_city: [千葉市]
      choshi: [銚子市, 銚子]
      ichikawa: [市川市, 市川]
      funabashi: [船橋市, 船橋]
      matsudo: [松戸市, 松戸]
      noda: [野田市]
      mobara: [茂原市, 茂原]
      narita: [成田市, 成田]
      sakura_chiba: [佐倉市, 佐倉]
      togane: [東金市, 東金]
      asahi: [旭市]
      narashino: [習志野市, 習志野]
      kashiwa: [柏市, 柏]
      ichihara: [市原市, 市原]
      nagareyama: [流山市, 流山]
      yachiyo: [八千代市, 八千代]
      abiko: [我孫子市, 我孫子]
      kamagaya: [鎌ケ谷市, 鎌ケ谷, 鎌ヶ谷]
      kimitsu: [君津市, 君津]
      urayasu: [浦安市, 浦安]
      yotsukaido: [四街道市, 四街道]
      sodegaura: [袖ケ浦市, 袖ケ浦, 袖ヶ浦]
      yachimata: [八街市, 八街]
      inzai: [印西市, 印西]
      shiroi: [白井市]
      tomisato: [富里市, 富里]
      sosa: [匝瑳市, 匝瑳]
      katori: [香取市, 香取]
      sammu: [山武市, 山武]
      isumi: [いすみ市, いすみ]
      oamishirasato: [大網白里市, 大網白里]
  - is: city
    part_of: boso
    list:
      tateyama: [館山市, 館山]
      kisarazu: [木更津市, 木更津]
      kamogawa: [鴨川市, 鴨川]
      futtsu: [富津市, 富津]
      minamiboso: [南房総市, 南房総]
      onjuku: [御宿町, 御宿]
  - is: city
    part_of: boso
    prominent: true
    list:
      katsuura: [勝浦市, 勝浦]
  - is: district
    part_of: chiba
    list:
      boso: [房総半島, 房総]
  - is: district
    part_of: boso
    list:
      sotobo: [外房]
      uchibo: [内房]
  - is: district
    part_of: katori
    list:
      sawara: [佐原]
  - is: district
    part_of: chiba_city
    list:
      makuhari: [幕張, 海浜幕張]
  - is: beach
    part_of: chiba
    list:
      kujukuri: [九十九里浜, 九十九里]
  - is: venue
    part_of: makuhari
    list:
      makuhari_messe: [幕張メッセ]
      marine_stadium: [ZOZOマリンスタジアム, マリンスタジアム]
  - is: aquarium
    part_of: kamogawa
    list:
      kamogawa_sea_world: [鴨川シーワールド]
  - is: theme_park
    part_of: futtsu
    list:
      mother_farm: [マザー牧場]
  - is: theme_park
    part_of: sodegaura
    list:
      german_village: [東京ドイツ村]
  - is: temple
    part_of: narita
    list:
      naritasan: [成田山新勝寺, 成田山]
  - is: mountain
    part_of: chiba
    list:
      nokogiriyama: [鋸山]
  - is: sight
    part_of: choshi
    list:
      inubosaki: [犬吠埼]
  - is: sight
    part_of: kisarazu
    list:
      umihotaru: [海ほたる]
  - is: sight
    part_of: chiba
    list:
      yoro_valley: [養老渓谷]
  - is: airport
    part_of: narita
    list:
      narita_airport: [成田空港, 成田国際空港]
  - is: station
    part_of: chiba_city
    list:
      chiba_station: [千葉駅]
  - is: station
    part_of: makuhari
    list:
      kaihin_makuhari_station: [海浜幕張駅]
  - is: station
    part_of: narita
    list:
      narita_station: [成田駅]
  - is: station
    part_of: funabashi
    list:
      funabashi_station: [船橋駅]
  - is: station
    part_of: kashiwa
    list:
      kashiwa_station: [柏駅]
  - is: district
    part_of: urayasu
    list:
      maihama: [舞浜]
      shin_urayasu: [新浦安]
  - is: theme_park
    part_of: maihama
    list:
      tokyo_disney_resort: [東京ディズニーリゾート, ディズニーリゾート, ディズニー, TDR]
  - is: theme_park
    part_of: tokyo_disney_resort
    list:
      tokyo_disneyland: [東京ディズニーランド, ディズニーランド, TDL]
      tokyo_disneysea: [東京ディズニーシー, ディズニーシー, TDS]
  - is: shopping_area
    part_of: maihama
    list:
      ikspiari: [イクスピアリ]
  - is: station
    part_of: maihama
    list:
      maihama_station: [舞浜駅]
  - is: station
    part_of: urayasu
    list:
      shin_urayasu_station: [新浦安駅]
