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
      toshima: [豊島区]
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
  - is: mountain
    part_of: hachioji
    list:
      takao: [高尾山]
  - is: theme_park
    part_of: tama_city
    list:
      puroland: [サンリオピューロランド, ピューロランド]
  - is: theme_park
    part_of: inagi
    list:
      yomiuriland: [よみうりランド]
  - is: museum
    part_of: mitaka
    list:
      ghibli_museum: [三鷹の森ジブリ美術館, ジブリ美術館]
  - is: park
    part_of: tachikawa
    list:
      showa_kinen_park: [昭和記念公園]
  - is: park
    part_of: tama_area
    list:
      inokashira_park: [井の頭公園]
  - is: zoo
    part_of: hino
    list:
      tama_zoo: [多摩動物公園]
  - is: venue
    part_of: chofu
    list:
      ajinomoto_stadium: [味の素スタジアム]
  - is: venue
    part_of: fuchu_tokyo
    list:
      tokyo_racecourse: [東京競馬場]
  - is: temple
    part_of: chofu
    list:
      jindaiji: [深大寺]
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
  - is: river
    part_of: tokyo
    list:
      sumida_river: [隅田川]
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
  - is: sight
    part_of: chiyoda
    list:
      imperial_palace: [皇居]
      national_diet: [国会議事堂]
  - is: venue
    part_of: chiyoda
    list:
      budokan: [日本武道館, 武道館]
      tokyo_international_forum: [東京国際フォーラム]
      imperial_theatre: [帝国劇場]
  - is: shrine
    part_of: chiyoda
    list:
      yasukuni: [靖国神社]
      kanda_myojin: [神田明神]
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
  - is: venue
    part_of: chuo_tokyo
    list:
      kabukiza: [歌舞伎座]
  - is: park
    part_of: chuo_tokyo
    list:
      hamarikyu: [浜離宮恩賜庭園, 浜離宮]
  - is: station
    part_of: chuo_tokyo
    list:
      ginza_station: [銀座駅]
  - is: district
    part_of: minato
    list:
      roppongi: [六本木]
      shimbashi: [新橋]
      odaiba: [お台場, 台場]
      hamamatsucho: [浜松町]
      shiodome: [汐留]
      aoyama: [青山]
      azabu: [麻布, 麻布十番]
      toranomon: [虎ノ門]
      tamachi: [田町]
      takanawa: [高輪]
  - is: district
    part_of: minato
    prominent: true
    list:
      akasaka: [赤坂]
  - is: sight
    part_of: minato
    list:
      tokyo_tower: [東京タワー]
      rainbow_bridge: [レインボーブリッジ]
  - is: shopping_area
    part_of: minato
    list:
      roppongi_hills: [六本木ヒルズ]
      tokyo_midtown: [東京ミッドタウン]
  - is: temple
    part_of: minato
    list:
      zojoji: [増上寺]
  - is: station
    part_of: minato
    list:
      shinagawa_station: [品川駅]
      shimbashi_station: [新橋駅]
      hamamatsucho_station: [浜松町駅]
      roppongi_station: [六本木駅]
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
  - is: park
    part_of: shinjuku
    list:
      shinjuku_gyoen: [新宿御苑]
  - is: sight
    part_of: shinjuku
    list:
      tokyo_government_building: [東京都庁, 都庁]
  - is: venue
    part_of: shinjuku
    list:
      national_stadium: [国立競技場, 新国立競技場]
      jingu_stadium: [明治神宮野球場, 神宮球場]
  - is: station
    part_of: shinjuku
    list:
      shinjuku_station: [新宿駅]
  - is: district
    part_of: shibuya
    list:
      harajuku: [原宿]
      omotesando: [表参道]
      ebisu: [恵比寿]
      daikanyama: [代官山]
      yoyogi: [代々木]
  - is: shopping_area
    part_of: shibuya
    list:
      takeshita_street: [竹下通り]
  - is: shrine
    part_of: shibuya
    list:
      meiji_jingu: [明治神宮]
  - is: park
    part_of: shibuya
    list:
      yoyogi_park: [代々木公園]
  - is: venue
    part_of: shibuya
    list:
      yoyogi_gymnasium: [国立代々木競技場, 代々木体育館]
      nhk_hall: [NHKホール]
  - is: station
    part_of: shibuya
    list:
      shibuya_station: [渋谷駅]
      harajuku_station: [原宿駅]
      ebisu_station: [恵比寿駅]
  - is: district
    part_of: taito
    list:
      asakusa: [浅草]
      ueno: [上野]
      asakusabashi: [浅草橋]
      okachimachi: [御徒町]
      yanaka: [谷中]
  - is: temple
    part_of: asakusa
    list:
      sensoji: [浅草寺, 雷門]
  - is: zoo
    part_of: ueno
    list:
      ueno_zoo: [上野動物園]
  - is: park
    part_of: ueno
    list:
      ueno_park: [上野公園, 上野恩賜公園]
  - is: museum
    part_of: ueno
    list:
      tokyo_national_museum: [東京国立博物館]
      national_science_museum: [国立科学博物館]
      western_art_museum: [国立西洋美術館]
  - is: shopping_area
    part_of: ueno
    list:
      ameyoko: [アメ横]
  - is: theme_park
    part_of: asakusa
    list:
      hanayashiki: [浅草花やしき, 花やしき]
  - is: station
    part_of: ueno
    list:
      ueno_station: [上野駅]
  - is: station
    part_of: asakusa
    list:
      asakusa_station: [浅草駅]
  - is: sight
    part_of: sumida
    list:
      skytree: [東京スカイツリー, スカイツリー]
  - is: district
    part_of: sumida
    list:
      ryogoku: [両国]
      kinshicho: [錦糸町]
      oshiage: [押上]
  - is: venue
    part_of: sumida
    list:
      kokugikan: [両国国技館, 国技館]
  - is: aquarium
    part_of: sumida
    list:
      sumida_aquarium: [すみだ水族館]
  - is: museum
    part_of: sumida
    list:
      edo_tokyo_museum: [江戸東京博物館]
  - is: district
    part_of: koto_city
    list:
      toyosu: [豊洲, 豊洲市場]
      ariake: [有明]
      monzen_nakacho: [門前仲町]
      shinkiba: [新木場]
  - is: venue
    part_of: koto_city
    list:
      big_sight: [東京ビッグサイト, ビッグサイト]
      ariake_arena: [有明アリーナ]
  - is: museum
    part_of: koto_city
    list:
      miraikan: [日本科学未来館]
  - is: theme_park
    part_of: koto_city
    list:
      kidzania_tokyo: [キッザニア東京]
  - is: district
    part_of: toshima
    list:
      ikebukuro: [池袋]
      sugamo: [巣鴨]
  - is: district
    part_of: shinagawa
    list:
      gotanda: [五反田]
      oimachi: [大井町]
  - is: district
    part_of: shinagawa
    prominent: true
    list:
      osaki_tokyo: [大崎]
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
  - is: venue
    part_of: bunkyo
    list:
      tokyo_dome: [東京ドーム, 東京ドームシティ]
  - is: sight
    part_of: bunkyo
    list:
      tokyo_university: [東京大学, 東大]
  - is: shopping_area
    part_of: ikebukuro
    list:
      sunshine_city: [サンシャインシティ]
  - is: aquarium
    part_of: ikebukuro
    list:
      sunshine_aquarium: [サンシャイン水族館]
  - is: park
    part_of: edogawa
    list:
      kasai_rinkai_park: [葛西臨海公園]
  - is: park
    part_of: bunkyo
    list:
      rikugien: [六義園]
