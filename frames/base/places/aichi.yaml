# Places in Aichi Prefecture.
names:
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
      gamagori_onsen: [蒲郡温泉]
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
      lagunasia: [ラグーナテンボス, ラグナシア, ラグーナ]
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
      minami_ward_nagoya: [名古屋市南区, 南区]
      moriyama_ward_nagoya: [名古屋市守山区, 守山区]
      midori_ward_nagoya: [名古屋市緑区, 緑区]
      tempaku_ward_nagoya: [名古屋市天白区, 天白区]
  - is: city
    part_of: nagoya
    list:
      naka_ward_nagoya: [名古屋市中区, 中区]
      nakamura_ward_nagoya: [名古屋市中村区, 中村区]
      atsuta_ward_nagoya: [名古屋市熱田区, 熱田区, 熱田]
      chikusa_ward_nagoya: [名古屋市千種区, 千種区]
      higashi_ward_nagoya: [名古屋市東区, 東区]
      minato_ward_nagoya: [名古屋市港区, 港区]
      mizuho_ward_nagoya: [名古屋市瑞穂区, 瑞穂区]
      showa_ward_nagoya: [名古屋市昭和区, 昭和区]
      nakagawa_ward_nagoya: [名古屋市中川区, 中川区]
      meito_ward_nagoya: [名古屋市名東区, 名東区]
      nishi_ward_nagoya: [名古屋市西区, 西区]
      kita_ward_nagoya: [名古屋市北区, 北区]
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
      fushimi_station: [伏見駅]
      kamimaezu_station: [上前津駅]
      sakurayama_station: [桜山駅]
      sanno_station: [山王駅]
      kasumori_station: [烏森駅]
      marunouchi_station: [丸の内駅]
      hisaya_odori_station: [久屋大通駅]
  - is: park
    part_of: nagoya
    list:
      tsuruma_park: [鶴舞公園]
      tokugawaen: [徳川園]
      noritake: [ノリタケの森]
  - is: hot_spring_resort
    part_of: minamichita
    list:
      utsumi_onsen: [内海温泉]
  - is: hot_spring_resort
    part_of: toyota
    list:
      sanage_onsen: [猿投温泉]
  - is: hot_spring_resort
    part_of: inuyama
    list:
      inuyama_onsen: [犬山温泉]
  - is: museum
    part_of: nagakute
    list:
      toyota_museum: [トヨタ博物館]
  - is: sight
    part_of: aichi
    list:
      sakushima: [佐久島]
