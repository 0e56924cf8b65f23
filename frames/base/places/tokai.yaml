# Places in Gifu, Shizuoka, Aichi and Mie.
names:
  # Gifu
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
  # Shizuoka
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
  - is: hot_spring_resort
    part_of: ito
    list:
      ito_onsen: [伊東温泉]
  - is: hot_spring_resort
    part_of: shimoda
    list:
      shimoda_onsen: [下田温泉]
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
  # Aichi
  - is: city
    part_of: aichi
    list:
      nagoya: [名古屋市, 名古屋, なごや]
      toyohashi: [豊橋市, 豊橋]
      okazaki: [岡崎市, 岡崎]
      ichinomiya: [一宮市, 一宮]
      seto: [瀬戸市]
      handa: [半田市, 半田]
      kasugai: [春日井市, 春日井]
      toyokawa: [豊川市, 豊川]
      tsushima_aichi: [津島市, 津島]
      hekinan: [碧南市, 碧南]
      kariya: [刈谷市, 刈谷]
      toyota: [豊田市, 豊田]
      anjo: [安城市, 安城]
      nishio: [西尾市, 西尾]
      gamagori: [蒲郡市, 蒲郡]
      inuyama: [犬山市, 犬山]
      tokoname: [常滑市, 常滑]
      konan_aichi: [江南市, 江南]
      komaki: [小牧市, 小牧]
      inazawa: [稲沢市, 稲沢]
      shinshiro: [新城市, 新城]
      tokai_city: [東海市]
      obu: [大府市, 大府]
      chita: [知多市, 知多]
      chiryu: [知立市, 知立]
      owariasahi: [尾張旭市, 尾張旭]
      takahama: [高浜市]
      iwakura: [岩倉市]
      toyoake: [豊明市, 豊明]
      nisshin: [日進市, 日進]
      tahara: [田原市]
      aisai: [愛西市, 愛西]
      kiyosu: [清須市, 清須]
      kitanagoya: [北名古屋市, 北名古屋]
      yatomi: [弥富市, 弥富]
      miyoshi_aichi: [みよし市]
      ama_city: [あま市]
      nagakute: [長久手市, 長久手]
      minamichita: [南知多町, 南知多]
  - is: district
    part_of: aichi
    list:
      mikawa: [三河]
      chita_peninsula: [知多半島]
      atsumi_peninsula: [渥美半島]
  - is: district
    part_of: tahara
    list:
      irago: [伊良湖, 伊良湖岬]
  - is: island
    part_of: minamichita
    list:
      himakajima: [日間賀島]
      shinojima: [篠島]
  - is: hot_spring_resort
    part_of: gamagori
    list:
      nishiura_onsen: [西浦温泉]
      miya_onsen: [三谷温泉]
  - is: hot_spring_resort
    part_of: shinshiro
    list:
      yuya_onsen: [湯谷温泉]
  - is: castle
    part_of: inuyama
    list:
      inuyama_castle: [犬山城]
  - is: castle
    part_of: okazaki
    list:
      okazaki_castle: [岡崎城]
  - is: museum
    part_of: inuyama
    list:
      meiji_mura: [博物館明治村, 明治村]
  - is: theme_park
    part_of: nagakute
    list:
      ghibli_park: [ジブリパーク]
  - is: theme_park
    part_of: gamagori
    list:
      lagunasia: [ラグーナテンボス, ラグナシア]
  - is: theme_park
    part_of: inuyama
    list:
      little_world: [リトルワールド]
  - is: temple
    part_of: toyokawa
    list:
      toyokawa_inari: [豊川稲荷]
  - is: sight
    part_of: toyota
    list:
      korankei: [香嵐渓]
  - is: venue
    part_of: toyota
    list:
      toyota_stadium: [豊田スタジアム]
  - is: airport
    part_of: tokoname
    list:
      centrair: [中部国際空港, セントレア, 中部空港]
  - is: airport
    part_of: aichi
    list:
      nagoya_airport: [名古屋空港, 小牧空港, 県営名古屋空港]
  - is: station
    part_of: toyohashi
    list:
      toyohashi_station: [豊橋駅]
  - is: district
    part_of: nagoya
    list:
      sakae: [栄]
      meieki: [名駅]
      osu: [大須, 大須商店街]
      kanayama: [金山]
      fushimi_nagoya: [伏見]
  - is: city
    part_of: nagoya
    list:
      naka_ward_nagoya: [名古屋市中区, 中区]
      nakamura_ward_nagoya: [名古屋市中村区, 中村区]
      atsuta_ward_nagoya: [名古屋市熱田区, 熱田区]
      chikusa_ward_nagoya: [名古屋市千種区, 千種区]
      higashi_ward_nagoya: [名古屋市東区, 東区]
      minato_ward_nagoya: [名古屋市港区, 港区]
  - is: castle
    part_of: nagoya
    list:
      nagoya_castle: [名古屋城]
  - is: shrine
    part_of: nagoya
    list:
      atsuta_jingu: [熱田神宮]
  - is: temple
    part_of: nagoya
    list:
      osu_kannon: [大須観音]
  - is: zoo
    part_of: nagoya
    list:
      higashiyama_zoo: [東山動植物園, 東山動物園]
  - is: aquarium
    part_of: nagoya
    list:
      nagoya_aquarium: [名古屋港水族館]
  - is: theme_park
    part_of: nagoya
    list:
      legoland: [レゴランド・ジャパン, レゴランド]
  - is: venue
    part_of: nagoya
    list:
      nagoya_dome: [ナゴヤドーム, 名古屋ドーム, バンテリンドーム]
      gaishi_hall: [日本ガイシホール, ガイシホール]
      port_messe: [ポートメッセなごや]
  - is: museum
    part_of: nagoya
    list:
      scmaglev_park: [リニア・鉄道館, リニア鉄道館]
      nagoya_science_museum: [名古屋市科学館]
      tokugawa_museum: [徳川美術館]
      toyota_industry_museum: [トヨタ産業技術記念館]
  - is: sight
    part_of: nagoya
    list:
      nagoya_tv_tower: [名古屋テレビ塔]
      oasis21: [オアシス21]
  - is: port
    part_of: nagoya
    list:
      nagoya_port: [名古屋港]
  - is: station
    part_of: nagoya
    list:
      nagoya_station: [名古屋駅]
      sakae_station: [栄駅]
      kanayama_station: [金山駅]
  # Mie
  - is: city
    part_of: mie
    list:
      tsu: [津市, 津]
      yokkaichi: [四日市市, 四日市]
      matsusaka: [松阪市, 松阪]
      kuwana: [桑名市, 桑名]
      suzuka: [鈴鹿市, 鈴鹿]
      nabari: [名張市, 名張]
      owase: [尾鷲市, 尾鷲]
      kameyama: [亀山市, 亀山]
      kumano_city: [熊野市]
      inabe: [いなべ市, いなべ]
      iga: [伊賀市, 伊賀, 伊賀上野]
  - is: city
    part_of: ise_shima
    list:
      ise_city: [伊勢市, 伊勢]
      toba: [鳥羽市, 鳥羽]
      shima: [志摩市, 志摩]
  - is: district
    part_of: mie
    list:
      ise_shima: [伊勢志摩]
  - is: shrine
    part_of: ise_city
    list:
      ise_jingu: [伊勢神宮, お伊勢さん]
  - is: shopping_area
    part_of: ise_city
    list:
      okage_yokocho: [おかげ横丁]
  - is: sight
    part_of: ise_city
    list:
      meoto_iwa: [夫婦岩, 二見浦]
  - is: sight
    part_of: kuwana
    list:
      nabana_no_sato: [なばなの里]
  - is: sight
    part_of: shima
    list:
      ago_bay: [英虞湾]
  - is: aquarium
    part_of: toba
    list:
      toba_aquarium: [鳥羽水族館]
  - is: theme_park
    part_of: kuwana
    list:
      nagashima_spa_land: [ナガシマスパーランド, 長島スパーランド, ナガシマリゾート]
  - is: theme_park
    part_of: shima
    list:
      shima_spain_village: [志摩スペイン村, パルケエスパーニャ]
  - is: venue
    part_of: suzuka
    list:
      suzuka_circuit: [鈴鹿サーキット]
  - is: island
    part_of: shima
    list:
      kashikojima: [賢島]
  - is: hot_spring_resort
    part_of: mie
    list:
      yunoyama_onsen: [湯の山温泉]
  - is: hot_spring_resort
    part_of: tsu
    list:
      sakakibara_onsen: [榊原温泉]
  - is: hot_spring_resort
    part_of: kuwana
    list:
      nagashima_onsen: [長島温泉]
  - is: hot_spring_resort
    part_of: toba
    list:
      toba_onsen: [鳥羽温泉]
  - is: mountain
    part_of: mie
    list:
      gozaisho: [御在所岳]
  - is: station
    part_of: ise_city
    list:
      iseshi_station: [伊勢市駅]
      ujiyamada_station: [宇治山田駅]
  - is: station
    part_of: toba
    list:
      toba_station: [鳥羽駅]
  - is: station
    part_of: tsu
    list:
      tsu_station: [津駅]
