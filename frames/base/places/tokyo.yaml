# Places in Tokyo.
names:
  - is: district
    part_of: tokyo
    list:
      tokyo_wards: [東京23区, 23区, 東京都心]
      tama_area: [多摩地域, 多摩]
      izu_islands: [伊豆諸島, 伊豆七島]
  - is: city
    part_of: tokyo_wards
    list:
      chiyoda: [千代田区, 千代田]
      shinjuku: [新宿区, 新宿]
      bunkyo: [文京区]
      taito: [台東区]
      sumida: [墨田区, 墨田]
      koto_city: [江東区]
      shinagawa: [品川区, 品川]
      meguro: [目黒区, 目黒]
      ota_tokyo: [大田区]
      setagaya: [世田谷区, 世田谷]
      shibuya: [渋谷区, 渋谷]
      nakano_tokyo: [中野区, 中野]
      suginami: [杉並区, 杉並]
      toshima: [豊島区, 豊島]
      kita: [北区]
      arakawa: [荒川区]
      itabashi: [板橋区, 板橋]
      nerima: [練馬区, 練馬]
      adachi: [足立区]
      katsushika: [葛飾区, 葛飾]
      edogawa: [江戸川区]
  - is: city
    part_of: tokyo_wards
    prominent: true
    list:
      chuo_tokyo: [中央区]
      minato: [港区]
  - is: city
    part_of: tama_area
    list:
      hachioji: [八王子市, 八王子]
      tachikawa: [立川市, 立川]
      musashino: [武蔵野市, 武蔵野]
      mitaka: [三鷹市, 三鷹]
      ome_city: [青梅市, 青梅]
      fuchu_tokyo: [府中市, 府中]
      akishima: [昭島市, 昭島]
      chofu: [調布市, 調布]
      machida: [町田市, 町田]
      koganei: [小金井市, 小金井]
      kodaira: [小平市, 小平]
      hino: [日野市]
      higashimurayama: [東村山市, 東村山]
      kokubunji: [国分寺市, 国分寺]
      kunitachi: [国立市]
      fussa: [福生市, 福生]
      komae: [狛江市, 狛江]
      higashiyamato: [東大和市, 東大和]
      kiyose: [清瀬市, 清瀬]
      higashikurume: [東久留米市, 東久留米]
      musashimurayama: [武蔵村山市, 武蔵村山]
      tama_city: [多摩市]
      inagi: [稲城市, 稲城]
      hamura: [羽村市, 羽村]
      akiruno: [あきる野市, あきる野]
      nishitokyo: [西東京市, 西東京]
      okutama: [奥多摩町, 奥多摩]
      hinohara: [檜原村, 檜原]
  - is: district
    part_of: musashino
    list:
      kichijoji: [吉祥寺]
  - is: airport
    part_of: chofu
    list:
      chofu_airport: [調布飛行場]
  - is: station
    part_of: tachikawa
    list:
      tachikawa_station: [立川駅]
  - is: station
    part_of: hachioji
    list:
      hachioji_station: [八王子駅]
  - is: station
    part_of: kichijoji
    list:
      kichijoji_station: [吉祥寺駅]
  - is: station
    part_of: machida
    list:
      machida_station: [町田駅]
  - is: island
    part_of: izu_islands
    list:
      izu_oshima: [伊豆大島]
      hachijojima: [八丈島]
      miyakejima: [三宅島]
      niijima: [新島]
      kozushima: [神津島]
      shikinejima: [式根島]
  - is: airport
    part_of: hachijojima
    list:
      hachijojima_airport: [八丈島空港]
  - is: airport
    part_of: izu_oshima
    list:
      oshima_airport: [大島空港]
  - is: airport
    part_of: miyakejima
    list:
      miyakejima_airport: [三宅島空港]
  - is: airport
    part_of: niijima
    list:
      niijima_airport: [新島空港]
  - is: airport
    part_of: kozushima
    list:
      kozushima_airport: [神津島空港]
  - is: island
    part_of: tokyo
    list:
      ogasawara: [小笠原諸島, 小笠原]
  - is: island
    part_of: ogasawara
    list:
      chichijima: [父島]
  - is: district
    part_of: chiyoda
    list:
      marunouchi: [丸の内]
      otemachi: [大手町]
      akihabara: [秋葉原, アキバ]
      kanda: [神田]
      yurakucho: [有楽町]
      hibiya: [日比谷]
      ochanomizu: [御茶ノ水, お茶の水]
      jimbocho: [神保町]
      iidabashi: [飯田橋]
      suidobashi: [水道橋]
      kudanshita: [九段下]
      kasumigaseki: [霞が関]
      nagatacho: [永田町]
      ichigaya: [市ヶ谷, 市ケ谷]
  - is: station
    part_of: chiyoda
    list:
      tokyo_station: [東京駅]
      akihabara_station: [秋葉原駅]
      yurakucho_station: [有楽町駅]
      kanda_station: [神田駅]
      hibiya_station: [日比谷駅]
      otemachi_station: [大手町駅]
  - is: district
    part_of: chuo_tokyo
    list:
      ginza: [銀座]
      tsukiji: [築地, 築地市場]
      tsukishima: [月島]
      yaesu: [八重洲]
      ningyocho: [人形町]
      hatchobori: [八丁堀]
      kyobashi_tokyo: [京橋]
  - is: district
    part_of: chuo_tokyo
    prominent: true
    list:
      nihonbashi: [日本橋]
  - is: station
    part_of: chuo_tokyo
    list:
      ginza_station: [銀座駅]
  - is: district
    part_of: minato
    list:
      roppongi: [六本木]
      akasaka: [赤坂]
      shimbashi: [新橋]
      odaiba: [お台場, 台場]
      hamamatsucho: [浜松町]
      shiodome: [汐留]
      aoyama: [青山]
      azabu: [麻布, 麻布十番]
      toranomon: [虎ノ門]
      tamachi: [田町]
      takanawa: [高輪]
      akasaka_mitsuke: [赤坂見附]
  - is: station
    part_of: minato
    list:
      shinagawa_station: [品川駅]
      shimbashi_station: [新橋駅]
      hamamatsucho_station: [浜松町駅]
      roppongi_station: [六本木駅]
      tamachi_station: [田町駅]
  - is: port
    part_of: minato
    list:
      takeshiba: [竹芝桟橋, 竹芝]
  - is: district
    part_of: shinjuku
    list:
      kabukicho: [歌舞伎町]
      nishi_shinjuku: [西新宿]
      shin_okubo: [新大久保]
      takadanobaba: [高田馬場]
      kagurazaka: [神楽坂]
      yotsuya: [四谷, 四ツ谷]
      waseda: [早稲田]
  - is: station
    part_of: shinjuku
    list:
      shinjuku_station: [新宿駅]
      shinjuku_nishiguchi_station: [新宿西口駅]
      takadanobaba_station: [高田馬場駅]
  - is: district
    part_of: shibuya
    list:
      harajuku: [原宿]
      omotesando: [表参道]
      ebisu: [恵比寿]
      daikanyama: [代官山]
      yoyogi: [代々木]
      sendagaya: [千駄ヶ谷, 千駄ケ谷]
  - is: station
    part_of: shibuya
    list:
      shibuya_station: [渋谷駅]
      harajuku_station: [原宿駅]
      ebisu_station: [恵比寿駅]
      sendagaya_station: [千駄ヶ谷駅, 千駄ケ谷駅]
      yoyogi_station: [代々木駅]
  - is: district
    part_of: taito
    list:
      asakusa: [浅草]
      ueno: [上野]
      asakusabashi: [浅草橋]
      okachimachi: [御徒町]
      yanaka: [谷中]
  - is: station
    part_of: ueno
    list:
      ueno_station: [上野駅]
  - is: station
    part_of: asakusa
    list:
      asakusa_station: [浅草駅]
  - is: district
    part_of: sumida
    list:
      ryogoku: [両国]
      kinshicho: [錦糸町]
      oshiage: [押上]
  - is: district
    part_of: koto_city
    list:
      toyosu: [豊洲, 豊洲市場]
      ariake: [有明]
      monzen_nakacho: [門前仲町]
      shinkiba: [新木場]
      fukagawa_tokyo: [深川]
      kiyosumi: [清澄白河]
  - is: district
    part_of: toshima
    list:
      ikebukuro: [池袋]
      sugamo: [巣鴨]
  - is: district
    part_of: shinagawa
    list:
      gotanda: [五反田]
      osaki_tokyo: [大崎]
      oimachi: [大井町]
      tennozu: [天王洲]
  - is: district
    part_of: ota_tokyo
    list:
      kamata: [蒲田]
      haneda: [羽田]
  - is: district
    part_of: meguro
    list:
      nakameguro: [中目黒]
      jiyugaoka: [自由が丘]
  - is: district
    part_of: setagaya
    list:
      shimokitazawa: [下北沢]
      futakotamagawa: [二子玉川]
      sangenjaya: [三軒茶屋]
  - is: district
    part_of: suginami
    list:
      koenji: [高円寺]
      ogikubo: [荻窪]
  - is: district
    part_of: kita
    list:
      akabane: [赤羽]
  - is: district
    part_of: arakawa
    list:
      nippori: [日暮里]
  - is: district
    part_of: adachi
    list:
      kitasenju: [北千住]
  - is: district
    part_of: katsushika
    list:
      shibamata: [柴又]
  - is: district
    part_of: edogawa
    list:
      kasai_tokyo: [葛西]
  - is: airport
    part_of: haneda
    list:
      haneda_airport: [羽田空港, 東京国際空港]
  - is: station
    part_of: ikebukuro
    list:
      ikebukuro_station: [池袋駅]
  - is: station
    part_of: tokyo
    list:
      omotesando_station: [表参道駅]
      ochanomizu_station: [御茶ノ水駅]
      suidobashi_station: [水道橋駅]
      iidabashi_station: [飯田橋駅]
  - is: station
    part_of: minato
    prominent: true
    list:
      akasaka_station_tokyo: [赤坂駅]
  - is: station
    part_of: gotanda
    list:
      gotanda_station: [五反田駅]
  - is: station
    part_of: shinagawa
    list:
      meguro_station: [目黒駅]
  - is: station
    part_of: nakameguro
    list:
      nakameguro_station: [中目黒駅]
  - is: station
    part_of: akabane
    list:
      akabane_station: [赤羽駅]
  - is: station
    part_of: chuo_tokyo
    prominent: true
    list:
      nihonbashi_station: [日本橋駅]
  - is: station
    part_of: sumida
    list:
      honjo_azumabashi_station: [本所吾妻橋駅]
      kinshicho_station: [錦糸町駅]
      ryogoku_station: [両国駅]
      oshiage_station: [押上駅]
  - is: station
    part_of: bunkyo
    list:
      edogawabashi_station: [江戸川橋駅]
  - is: station
    part_of: taito
    list:
      tawaramachi_station: [田原町駅]
  - is: station
    part_of: nippori
    list:
      nippori_station: [日暮里駅]
  - is: station
    part_of: kitasenju
    list:
      kitasenju_station: [北千住駅]
  - is: station
    part_of: kamata
    list:
      kamata_station: [蒲田駅]
  - is: station
    part_of: nakano_tokyo
    list:
      nakano_station: [中野駅]
  - is: station
    part_of: koto_city
    list:
      toyosu_station: [豊洲駅]
  - is: district
    part_of: bunkyo
    list:
      korakuen_tokyo: [後楽園]
