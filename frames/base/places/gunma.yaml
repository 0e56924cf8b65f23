# Places in Gunma Prefecture.
names:
  - is: city
    part_of: gunma
    list:
      maebashi: [前橋市, 前橋]
      takasaki: [高崎市, 高崎]
      kiryu: [桐生市, 桐生]
      isesaki: [伊勢崎市, 伊勢崎]
      ota_gunma: [太田市]
      numata: [沼田市, 沼田]
      tatebayashi: [館林市, 館林]
      shibukawa: [渋川市, 渋川]
      fujioka: [藤岡市]
      tomioka: [富岡市, 富岡]
      annaka: [安中市, 安中]
      midori: [みどり市]
      minakami: [みなかみ町, みなかみ, 水上]
      tsumagoi: [嬬恋村, 嬬恋]
      nakanojo: [中之条町, 中之条]
      katashina: [片品村, 片品]
      naganohara: [長野原町, 長野原]
  - is: city
    part_of: gunma
    prominent: true
    list:
      kusatsu_gunma: [草津町, 草津]
  - is: hot_spring_resort
    part_of: kusatsu_gunma
    list:
      kusatsu_onsen: [草津温泉]
  - is: hot_spring_resort
    part_of: minakami
    list:
      minakami_onsen: [水上温泉, みなかみ温泉, 水上温泉郷]
      takaragawa_onsen: [宝川温泉]
      hoshi_onsen: [法師温泉]
      sarugakyo_onsen: [猿ヶ京温泉, 猿ヶ京, 猿ケ京温泉, 猿ケ京]
      tanigawa_onsen: [谷川温泉]
  - is: hot_spring_resort
    part_of: nakanojo
    list:
      shima_onsen: [四万温泉]
      sawatari_onsen: [沢渡温泉]
      shiriyaki_onsen: [尻焼温泉]
  - is: hot_spring_resort
    part_of: annaka
    list:
      isobe_onsen: [磯部温泉]
  - is: hot_spring_resort
    part_of: shibukawa
    list:
      ikaho_onsen: [伊香保温泉, 伊香保]
  - is: hot_spring_resort
    part_of: tsumagoi
    list:
      manza_onsen: [万座温泉, 万座]
      kazawa_onsen: [鹿沢温泉]
  - is: hot_spring_resort
    part_of: numata
    list:
      oigami_onsen: [老神温泉, 老神]
  - is: resort_area
    part_of: naganohara
    list:
      kitakaruizawa: [北軽井沢]
  - is: park
    part_of: [gunma, fukushima, niigata]
    list:
      oze: [尾瀬, 尾瀬ヶ原, 尾瀬ケ原]
  - is: sight
    part_of: tomioka
    list:
      tomioka_silk_mill: [富岡製糸場]
  - is: sight
    part_of: kusatsu_onsen
    list:
      yubatake: [湯畑]
  - is: mountain
    part_of: [minakami, niigata]
    list:
      tanigawadake: [谷川岳]
  - is: mountain
    part_of: gunma
    list:
      akagi: [赤城山]
      haruna: [榛名山]
  - is: lake
    part_of: takasaki
    list:
      lake_haruna: [榛名湖]
  - is: zoo
    part_of: tomioka
    list:
      gunma_safari: [群馬サファリパーク]
  - is: station
    part_of: takasaki
    list:
      takasaki_station: [高崎駅]
  - is: station
    part_of: maebashi
    list:
      maebashi_station: [前橋駅]
  - is: hot_spring_resort
    part_of: naganohara
    list:
      kawarayu_onsen: [川原湯温泉]
  - is: lake
    part_of: nakanojo
    list:
      lake_shima: [四万湖, 奥四万湖]
  - is: sight
    part_of: tsumagoi
    list:
      onioshidashi: [鬼押出し園]
  - is: sight
    part_of: numata
    list:
      fukiware: [吹割の滝]
  - is: sight
    part_of: gunma
    list:
      megane_bridge_usui: [碓氷峠]
