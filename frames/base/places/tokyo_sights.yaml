# Places in Tokyo: sights, resorts and venues.
names:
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
  - is: river
    part_of: tokyo
    list:
      sumida_river: [隅田川]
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
  - is: venue
    part_of: chuo_tokyo
    list:
      kabukiza: [歌舞伎座]
  - is: park
    part_of: chuo_tokyo
    list:
      hamarikyu: [浜離宮恩賜庭園, 浜離宮]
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
      tokyo_gymnasium: [東京体育館]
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
  - is: sight
    part_of: sumida
    list:
      skytree: [東京スカイツリー, スカイツリー]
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
  - is: museum
    part_of: roppongi
    list:
      mori_art_museum: [森美術館]
      national_art_center: [国立新美術館]
  - is: aquarium
    part_of: minato
    list:
      aqua_park: [アクアパーク品川]
  - is: aquarium
    part_of: shinagawa
    list:
      shinagawa_aquarium: [しながわ水族館]
  - is: shopping_area
    part_of: sumida
    list:
      solamachi: [東京ソラマチ, ソラマチ]
  - is: park
    part_of: chiyoda
    list:
      hibiya_park: [日比谷公園]
      chidorigafuchi: [千鳥ヶ淵, 千鳥ケ淵]
  - is: venue
    part_of: minato
    list:
      suntory_hall: [サントリーホール]
  - is: theme_park
    part_of: akiruno
    list:
      summerland: [東京サマーランド, サマーランド]
  - is: sight
    part_of: tokyo
    list:
      teamlab_tokyo: [チームラボプラネッツ]
