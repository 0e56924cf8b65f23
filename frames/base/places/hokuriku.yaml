# Places in Toyama, Ishikawa and Fukui.
names:
  # Toyama
  - is: city
    part_of: toyama
    list:
      toyama_city: [富山市]
      takaoka: [高岡市, 高岡]
      uozu: [魚津市, 魚津]
      himi: [氷見市, 氷見]
      namerikawa: [滑川市, 滑川]
      kurobe: [黒部市, 黒部]
      tonami: [砺波市, 砺波]
      oyabe: [小矢部市, 小矢部]
      nanto: [南砺市, 南砺]
      imizu: [射水市, 射水]
      tateyama_town: [立山町]
  - is: hot_spring_resort
    part_of: kurobe
    list:
      unazuki_onsen: [宇奈月温泉, 宇奈月]
  - is: hot_spring_resort
    part_of: himi
    list:
      himi_onsen: [氷見温泉, 氷見温泉郷]
  - is: mountain
    part_of: tateyama_town
    list:
      mount_tate: [立山, 立山連峰]
  - is: mountain
    part_of: toyama
    list:
      tsurugidake: [剱岳]
  - is: sight
    part_of: tateyama_town
    list:
      kurobe_dam: [黒部ダム]
      murodo: [室堂]
  - is: sight
    part_of: kurobe
    list:
      kurobe_gorge: [黒部峡谷]
  - is: sight
    part_of: [toyama, nagano]
    list:
      alpine_route: [立山黒部アルペンルート, 黒部アルペンルート, アルペンルート, 立山黒部]
  - is: sight
    part_of: nanto
    list:
      gokayama: [五箇山]
  - is: beach
    part_of: takaoka
    list:
      amaharashi: [雨晴海岸]
  - is: station
    part_of: toyama_city
    list:
      toyama_station: [富山駅]
  - is: station
    part_of: takaoka
    list:
      shin_takaoka_station: [新高岡駅]
  - is: airport
    part_of: toyama_city
    list:
      toyama_airport: [富山空港]
  # Ishikawa
  - is: city
    part_of: ishikawa
    list:
      kanazawa: [金沢市, 金沢, かなざわ]
      komatsu: [小松市, 小松]
      kaga: [加賀市, 加賀]
      kahoku: [かほく市]
      hakusan: [白山市]
      nomi: [能美市, 能美]
      nonoichi: [野々市市, 野々市]
  - is: city
    part_of: noto
    list:
      nanao: [七尾市, 七尾]
      wajima: [輪島市, 輪島]
      suzu: [珠洲市, 珠洲]
      hakui: [羽咋市, 羽咋]
  - is: district
    part_of: ishikawa
    list:
      noto: [能登半島, 能登, 奥能登]
  - is: hot_spring_resort
    part_of: [nanao, noto]
    list:
      wakura_onsen: [和倉温泉, 和倉]
  - is: hot_spring_resort
    part_of: kaga
    list:
      katayamazu_onsen: [片山津温泉, 片山津]
      yamashiro_onsen: [山代温泉]
      yamanaka_onsen: [山中温泉]
      kaga_onsen: [加賀温泉, 加賀温泉郷]
  - is: hot_spring_resort
    part_of: komatsu
    list:
      awazu_onsen: [粟津温泉]
  - is: mountain
    part_of: [ishikawa, gifu]
    list:
      mount_haku: [白山]
  - is: island
    part_of: nanao
    list:
      notojima: [能登島]
  - is: aquarium
    part_of: notojima
    list:
      notojima_aquarium: [のとじま水族館]
  - is: beach
    part_of: hakui
    list:
      chirihama: [千里浜]
  - is: shopping_area
    part_of: wajima
    list:
      wajima_market: [輪島朝市]
  - is: airport
    part_of: komatsu
    list:
      komatsu_airport: [小松空港]
  - is: airport
    part_of: noto
    list:
      noto_airport: [能登空港, のと里山空港]
  - is: station
    part_of: kaga
    list:
      kaga_onsen_station: [加賀温泉駅]
  - is: park
    part_of: kanazawa
    list:
      kenrokuen: [兼六園]
  - is: castle
    part_of: kanazawa
    list:
      kanazawa_castle: [金沢城, 金沢城公園]
  - is: museum
    part_of: kanazawa
    list:
      kanazawa_21st_century_museum: [金沢21世紀美術館, 21世紀美術館]
  - is: district
    part_of: kanazawa
    list:
      higashi_chaya: [ひがし茶屋街, 東茶屋街]
      korinbo: [香林坊]
  - is: shopping_area
    part_of: kanazawa
    list:
      omicho_market: [近江町市場]
  - is: hot_spring_resort
    part_of: kanazawa
    list:
      yuwaku_onsen: [湯涌温泉]
  - is: station
    part_of: kanazawa
    list:
      kanazawa_station: [金沢駅]
  # Fukui
  - is: city
    part_of: fukui
    list:
      fukui_city: [福井市]
      tsuruga: [敦賀市, 敦賀]
      obama: [小浜市, 小浜]
      ono_fukui: [大野市]
      katsuyama: [勝山市, 勝山]
      sabae: [鯖江市, 鯖江]
      awara: [あわら市, あわら]
      echizen: [越前市, 越前]
      sakai_fukui: [坂井市]
  - is: district
    part_of: fukui
    list:
      wakasa: [若狭, 若狭湾]
  - is: hot_spring_resort
    part_of: awara
    list:
      awara_onsen: [あわら温泉, 芦原温泉]
  - is: hot_spring_resort
    part_of: sakai_fukui
    list:
      mikuni_onsen: [三国温泉]
  - is: sight
    part_of: sakai_fukui
    list:
      tojinbo: [東尋坊]
  - is: temple
    part_of: fukui
    list:
      eiheiji: [永平寺]
  - is: museum
    part_of: katsuyama
    list:
      dinosaur_museum: [福井県立恐竜博物館, 恐竜博物館]
  - is: castle
    part_of: sakai_fukui
    list:
      maruoka_castle: [丸岡城]
  - is: lake
    part_of: fukui
    list:
      mikata_lakes: [三方五湖]
  - is: ski_resort
    part_of: katsuyama
    list:
      ski_jam: [スキージャム勝山]
  - is: station
    part_of: fukui_city
    list:
      fukui_station: [福井駅]
  - is: station
    part_of: tsuruga
    list:
      tsuruga_station: [敦賀駅]
