# Countries and cities outside Japan that travellers mention.
names:
  - is: country
    list:
      united_states: [アメリカ合衆国, アメリカ, 米国]
      south_korea: [大韓民国, 韓国]
      taiwan: [台湾]
      thailand: [タイ王国, タイ]
      singapore: [シンガポール]
      vietnam: [ベトナム]
      philippines: [フィリピン]
      indonesia: [インドネシア]
      malaysia: [マレーシア]
      india: [インド]
      australia: [オーストラリア]
      new_zealand: [ニュージーランド]
      canada: [カナダ]
      united_kingdom: [イギリス, 英国]
      france: [フランス]
      germany: [ドイツ]
      italy: [イタリア]
      spain: [スペイン]
      switzerland: [スイス]
      netherlands: [オランダ]
      russia: [ロシア]
      brazil: [ブラジル]
      mexico: [メキシコ]
      finland: [フィンランド]
      sweden: [スウェーデン]
      egypt: [エジプト]
  - is: country
    prominent: true
    list:
      china: [中華人民共和国, 中国]
  - is: island
    part_of: united_states
    list:
      hawaii: [ハワイ]
      guam: [グアム]
      saipan: [サイパン]
  - is: island
    part_of: indonesia
    list:
      bali: [バリ島]
  - is: island
    part_of: philippines
    list:
      cebu: [セブ島]
  - is: city
    part_of: hawaii
    list:
      honolulu: [ホノルル]
  - is: city
    part_of: united_states
    list:
      new_york: [ニューヨーク]
      los_angeles: [ロサンゼルス]
      san_francisco: [サンフランシスコ]
      las_vegas: [ラスベガス]
  - is: city
    part_of: south_korea
    list:
      seoul: [ソウル]
      busan: [釜山, プサン]
  - is: city
    part_of: taiwan
    list:
      taipei: [台北]
  - is: city
    part_of: china
    list:
      beijing: [北京]
      shanghai: [上海]
      hong_kong: [香港]
      macau: [マカオ]
  - is: city
    part_of: thailand
    list:
      bangkok: [バンコク]
  - is: city
    part_of: united_kingdom
    list:
      london: [ロンドン]
  - is: city
    part_of: france
    list:
      paris: [パリ]
  - is: city
    part_of: italy
    list:
      rome: [ローマ]
  - is: city
    part_of: australia
    list:
      sydney: [シドニー]
  - is: city
    part_of: los_angeles
    list:
      hollywood: [ハリウッド]
  - is: city
    part_of: new_york
    list:
      brooklyn: [ブルックリン]
