# Places in Ishikawa Prefecture.
names:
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
      katamachi: [片町]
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
  - is: hot_spring_resort
    part_of: nomi
    list:
      tatsunokuchi_onsen: [辰口温泉]
  - is: hot_spring_resort
    part_of: wajima
    list:
      wajima_onsen: [輪島温泉]
  - is: sight
    part_of: wajima
    list:
      senmaida: [白米千枚田]
  - is: temple
    part_of: kanazawa
    list:
      myoryuji: [妙立寺, 忍者寺]
  - is: temple
    part_of: komatsu
    list:
      natadera: [那谷寺]
  - is: shrine
    part_of: kanazawa
    list:
      oyama_shrine: [尾山神社]
