# Japan, its regions and its prefectures. Regions overlap, so a prefecture may
# be part of several; the first is the usual one.
names:
  - is: country
    list:
      japan: [日本, 国内, 日本国内, 全国]
  - is: region
    part_of: japan
    list:
      honshu: [本州]
      east_japan: [東日本]
      west_japan: [西日本]
      north_japan: [北日本]
  - is: region
    part_of: [honshu, east_japan, north_japan]
    list:
      tohoku: [東北地方, 東北, みちのく]
  - is: region
    part_of: tohoku
    list:
      kita_tohoku: [北東北]
      minami_tohoku: [南東北]
  - is: region
    part_of: [honshu, east_japan]
    list:
      kanto: [関東地方, 関東, 関東圏]
      shutoken: [首都圏, 東京圏]
  - is: region
    part_of: kanto
    list:
      kita_kanto: [北関東]
      minami_kanto: [南関東, 一都三県]
  - is: region
    part_of: honshu
    list:
      chubu: [中部地方, 中部]
  - is: region
    part_of: chubu
    list:
      hokuriku: [北陸地方, 北陸]
      tokai: [東海地方, 東海, 中京圏]
      koshinetsu: [甲信越地方, 甲信越]
  - is: region
    part_of: koshinetsu
    list:
      shinetsu: [信越地方, 信越]
  - is: region
    part_of: [honshu, west_japan]
    list:
      kansai: [関西地方, 関西, 近畿地方, 近畿, 関西圏, 近畿圏]
      chugoku: [中国地方, 中国]
  - is: region
    part_of: kansai
    list:
      keihanshin: [京阪神]
  - is: region
    part_of: chugoku
    list:
      sanin: [山陰地方, 山陰]
      sanyo: [山陽地方, 山陽]
  - is: region
    part_of: west_japan
    list:
      shikoku: [四国地方, 四国]
      kyushu: [九州地方, 九州]
      setouchi: [瀬戸内地方, 瀬戸内, 瀬戸内海, せとうち]
  - is: region
    part_of: kyushu
    list:
      northern_kyushu: [九州北部, 北部九州]
      southern_kyushu: [九州南部, 南九州]
  - is: prefecture
    part_of: [north_japan, east_japan]
    list:
      hokkaido: [北海道, ほっかいどう, 道内]
  - is: prefecture
    part_of: [tohoku, kita_tohoku]
    list:
      aomori: [青森県, 青森, あおもり]
      iwate: [岩手県, 岩手]
      akita: [秋田県, 秋田]
  - is: prefecture
    part_of: [tohoku, minami_tohoku]
    list:
      miyagi: [宮城県, 宮城, みやぎ]
      yamagata: [山形県, 山形, やまがた]
      fukushima: [福島県, 福島, ふくしま]
  - is: prefecture
    part_of: [kanto, kita_kanto, shutoken]
    list:
      ibaraki: [茨城県, 茨城, いばらき]
      tochigi: [栃木県, 栃木, とちぎ]
      gunma: [群馬県, 群馬, ぐんま, 上州]
  - is: prefecture
    part_of: [kanto, minami_kanto, shutoken]
    list:
      saitama: [埼玉県, 埼玉, さいたま]
      chiba: [千葉県, 千葉]
      tokyo: [東京都, 東京, 都内, とうきょう, Tokyo]
      kanagawa: [神奈川県, 神奈川, かながわ]
  - is: prefecture
    part_of: [koshinetsu, shinetsu, hokuriku]
    list:
      niigata: [新潟県, 新潟, にいがた, 越後]
  - is: prefecture
    part_of: hokuriku
    list:
      toyama: [富山県, 富山, とやま]
      ishikawa: [石川県, 石川, いしかわ]
      fukui: [福井県, 福井]
  - is: prefecture
    part_of: [koshinetsu, shutoken]
    list:
      yamanashi: [山梨県, 山梨, やまなし]
  - is: prefecture
    part_of: [koshinetsu, shinetsu]
    list:
      nagano: [長野県, 長野, 信州]
  - is: prefecture
    part_of: tokai
    list:
      gifu: [岐阜県, 岐阜, ぎふ]
      shizuoka: [静岡県, 静岡, しずおか]
      aichi: [愛知県, 愛知, あいち]
  - is: prefecture
    part_of: [tokai, kansai]
    list:
      mie: [三重県, 三重]
  - is: prefecture
    part_of: kansai
    list:
      shiga: [滋賀県, 滋賀]
      nara: [奈良県, 奈良]
      wakayama: [和歌山県, 和歌山, わかやま, 紀州]
  - is: prefecture
    part_of: [kansai, keihanshin]
    list:
      kyoto: [京都府, 京都, きょうと, Kyoto]
      osaka: [大阪府, 大阪, おおさか, Osaka]
      hyogo: [兵庫県, 兵庫, ひょうご]
  - is: prefecture
    part_of: [chugoku, sanin]
    list:
      tottori: [鳥取県, 鳥取, とっとり]
      shimane: [島根県, 島根, しまね]
  - is: prefecture
    part_of: [chugoku, sanyo, setouchi]
    list:
      okayama: [岡山県, 岡山, おかやま]
      hiroshima: [広島県, 広島, ひろしま]
      yamaguchi: [山口県, 山口, やまぐち]
  - is: prefecture
    part_of: shikoku
    list:
      tokushima: [徳島県, 徳島, とくしま]
      kochi: [高知県, 高知, 土佐]
  - is: prefecture
    part_of: [shikoku, setouchi]
    list:
      kagawa: [香川県, 香川, 讃岐, うどん県]
      ehime: [愛媛県, 愛媛, えひめ]
  - is: prefecture
    part_of: [kyushu, northern_kyushu]
    list:
      fukuoka: [福岡県, 福岡, ふくおか]
      saga: [佐賀県, 佐賀]
      nagasaki: [長崎県, 長崎, ながさき]
      kumamoto: [熊本県, 熊本, くまもと]
      oita: [大分県, 大分, おおいた, おんせん県]
  - is: prefecture
    part_of: [kyushu, southern_kyushu]
    list:
      miyazaki: [宮崎県, 宮崎, みやざき]
      kagoshima: [鹿児島県, 鹿児島, かごしま, 薩摩]
  - is: prefecture
    part_of: west_japan
    list:
      okinawa: [沖縄県, 沖縄, おきなわ, Okinawa]
