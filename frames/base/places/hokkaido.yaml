# Places in Hokkaido: cities, districts, islands and transport.
names:
  - is: district
    part_of: hokkaido
    list:
      doo: [道央]
      donan: [道南]
      doto: [道東]
      dohoku: [道北]
      tokachi: [十勝]
      okhotsk: [オホーツク]
  - is: city
    part_of: doo
    list:
      sapporo: [札幌市, 札幌, さっぽろ, サッポロ]
      otaru: [小樽市, 小樽]
      muroran: [室蘭市, 室蘭]
      tomakomai: [苫小牧市, 苫小牧]
      chitose: [千歳市, 千歳]
      noboribetsu: [登別市, 登別]
      niseko: [ニセコ町, ニセコ]
      kutchan: [倶知安町, 倶知安]
      toyako: [洞爺湖町, 洞爺湖]
      yoichi: [余市町, 余市]
  - is: city
    part_of: donan
    list:
      hakodate: [函館市, 函館, はこだて]
      hokuto_hokkaido: [北斗市]
      nanae: [七飯町, 七飯]
      matsumae: [松前町, 松前]
      esashi: [江差町, 江差]
  - is: city
    part_of: dohoku
    list:
      asahikawa: [旭川市, 旭川]
      rumoi: [留萌市, 留萌]
      wakkanai: [稚内市, 稚内]
      nayoro: [名寄市, 名寄]
  - is: city
    part_of: doto
    list:
      kushiro: [釧路市, 釧路]
      kitami: [北見市, 北見]
      abashiri: [網走市, 網走]
      nemuro: [根室市, 根室]
      shari: [斜里町, 斜里]
      rausu: [羅臼町, 羅臼]
      teshikaga: [弟子屈町, 弟子屈]
      akkeshi: [厚岸町, 厚岸]
      nakashibetsu: [中標津町, 中標津]
  - is: city
    part_of: [doto, tokachi]
    list:
      obihiro: [帯広市, 帯広]
  - is: city
    part_of: hokkaido
    list:
      yubari: [夕張市, 夕張]
      iwamizawa: [岩見沢市, 岩見沢]
      bibai: [美唄市, 美唄]
      ashibetsu: [芦別市, 芦別]
      ebetsu: [江別市, 江別]
      akabira: [赤平市, 赤平]
      monbetsu: [紋別市, 紋別]
      shibetsu: [士別市, 士別]
      mikasa: [三笠市, 三笠]
      takikawa: [滝川市, 滝川]
      sunagawa: [砂川市, 砂川]
      utashinai: [歌志内市, 歌志内]
      fukagawa: [深川市, 深川]
      furano: [富良野市, 富良野]
      eniwa: [恵庭市, 恵庭]
      date_hokkaido: [伊達市, 伊達]
      kitahiroshima: [北広島市, 北広島]
      ishikari: [石狩市, 石狩]
      biei: [美瑛町, 美瑛]
      sobetsu: [壮瞥町, 壮瞥]
      shakotan: [積丹町, 積丹]
      shiraoi: [白老町, 白老]
      kamifurano: [上富良野町, 上富良野]
      nakafurano: [中富良野町, 中富良野]
      shimukappu: [占冠村, 占冠]
      rusutsu: [留寿都村, 留寿都, ルスツ]
      erimo: [えりも町, えりも]
      oshamambe: [長万部町, 長万部]
      kamikawa: [上川町]
      higashikawa: [東川町]
  - is: city
    part_of: tokachi
    list:
      otofuke: [音更町, 音更]
      shintoku: [新得町, 新得]
  - is: district
    part_of: sapporo
    list:
      susukino: [すすきの, ススキノ, 薄野, すすき野]
      odori_sapporo: [大通]
      maruyama_sapporo: [円山]
  - is: city
    part_of: sapporo
    list:
      chuo_ward_sapporo: [札幌市中央区, 中央区]
      kita_ward_sapporo: [札幌市北区, 北区]
      higashi_ward_sapporo: [札幌市東区, 東区]
      minami_ward_sapporo: [札幌市南区, 南区]
      nishi_ward_sapporo: [札幌市西区, 西区]
      toyohira_ward_sapporo: [札幌市豊平区, 豊平区]
      shiroishi_ward_sapporo: [札幌市白石区, 白石区]
      atsubetsu_ward_sapporo: [札幌市厚別区, 厚別区]
      teine_ward_sapporo: [札幌市手稲区, 手稲区, 手稲]
      kiyota_ward_sapporo: [札幌市清田区, 清田区]
  - is: station
    part_of: sapporo
    list:
      sapporo_station: [札幌駅]
      shin_sapporo_station: [新札幌駅]
      odori_station: [大通駅]
      horohirabashi_station: [幌平橋駅]
      nakajima_koen_station: [中島公園駅]
      bus_center_mae_station: [バスセンター前駅]
  - is: airport
    part_of: sapporo
    list:
      okadama_airport: [丘珠空港]
  - is: station
    part_of: hakodate
    list:
      hakodate_station: [函館駅]
  - is: airport
    part_of: hakodate
    list:
      hakodate_airport: [函館空港]
  - is: station
    part_of: otaru
    list:
      otaru_station: [小樽駅]
  - is: station
    part_of: asahikawa
    list:
      asahikawa_station: [旭川駅]
  - is: airport
    part_of: kushiro
    list:
      kushiro_airport: [釧路空港]
  - is: station
    part_of: kushiro
    list:
      kushiro_station: [釧路駅]
  - is: airport
    part_of: chitose
    list:
      new_chitose_airport: [新千歳空港, 新千歳, 千歳空港]
  - is: island
    part_of: dohoku
    list:
      rishiri: [利尻島, 利尻]
      rebun: [礼文島, 礼文]
  - is: island
    part_of: hokkaido
    list:
      okushiri: [奥尻島, 奥尻]
  - is: station
    part_of: hokuto_hokkaido
    list:
      shin_hakodate_hokuto_station: [新函館北斗駅]
  - is: station
    part_of: obihiro
    list:
      obihiro_station: [帯広駅]
  - is: airport
    part_of: hokkaido
    list:
      asahikawa_airport: [旭川空港]
      memanbetsu_airport: [女満別空港, 女満別]
  - is: airport
    part_of: obihiro
    list:
      obihiro_airport: [帯広空港, とかち帯広空港]
  - is: airport
    part_of: wakkanai
    list:
      wakkanai_airport: [稚内空港]
  - is: airport
    part_of: nakashibetsu
    list:
      nakashibetsu_airport: [中標津空港]
  - is: airport
    part_of: monbetsu
    list:
      monbetsu_airport: [紋別空港]
  - is: airport
    part_of: rishiri
    list:
      rishiri_airport: [利尻空港]
  - is: airport
    part_of: okushiri
    list:
      okushiri_airport: [奥尻空港]
  - is: port
    part_of: tomakomai
    list:
      tomakomai_port: [苫小牧港]
  - is: station
    part_of: susukino
    list:
      susukino_station: [すすきの駅]
  - is: station
    part_of: furano
    list:
      furano_station: [富良野駅]
  - is: station
    part_of: noboribetsu
    list:
      noboribetsu_station: [登別駅]
  - is: port
    part_of: otaru
    list:
      otaru_port: [小樽港]
