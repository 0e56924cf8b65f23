# Places in Niigata, Yamanashi and Nagano.
names:
  # Niigata
  - is: city
    part_of: niigata
    list:
      niigata_city: [新潟市]
      nagaoka: [長岡市, 長岡]
      sanjo: [三条市]
      kashiwazaki: [柏崎市, 柏崎]
      shibata: [新発田市, 新発田]
      ojiya: [小千谷市, 小千谷]
      kamo: [加茂市]
      tokamachi: [十日町市, 十日町]
      mitsuke: [見附市]
      murakami: [村上市]
      tsubame: [燕市]
      itoigawa: [糸魚川市, 糸魚川]
      myoko: [妙高市, 妙高]
      gosen: [五泉市, 五泉]
      joetsu: [上越市, 上越]
      agano: [阿賀野市, 阿賀野]
      sado: [佐渡市, 佐渡, 佐渡島, 佐渡ヶ島, 佐渡ケ島]
      uonuma: [魚沼市, 魚沼]
      minamiuonuma: [南魚沼市, 南魚沼]
      tainai: [胎内市]
      yahiko: [弥彦村, 弥彦]
      tsunan: [津南町, 津南]
  - is: city
    part_of: niigata
    prominent: true
    list:
      yuzawa_niigata: [湯沢町, 湯沢]
  - is: district
    part_of: niigata
    list:
      tsubame_sanjo: [燕三条]
  - is: district
    part_of: joetsu
    list:
      naoetsu: [直江津]
  - is: hot_spring_resort
    part_of: yuzawa_niigata
    list:
      echigo_yuzawa_onsen: [越後湯沢温泉, 越後湯沢]
  - is: hot_spring_resort
    part_of: shibata
    list:
      tsukioka_onsen: [月岡温泉, 月岡]
  - is: hot_spring_resort
    part_of: murakami
    list:
      senami_onsen: [瀬波温泉, 瀬波]
  - is: hot_spring_resort
    part_of: myoko
    list:
      akakura_onsen: [赤倉温泉, 赤倉]
  - is: hot_spring_resort
    part_of: tokamachi
    list:
      matsunoyama_onsen: [松之山温泉, 松之山]
  - is: hot_spring_resort
    part_of: niigata_city
    list:
      iwamuro_onsen: [岩室温泉, 岩室]
  - is: ski_resort
    part_of: yuzawa_niigata
    list:
      naeba: [苗場スキー場, 苗場]
      gala_yuzawa: [ガーラ湯沢, GALA湯沢]
  - is: ski_resort
    part_of: minamiuonuma
    list:
      joetsu_kokusai: [上越国際スキー場]
  - is: resort_area
    part_of: myoko
    list:
      myoko_kogen: [妙高高原]
  - is: shrine
    part_of: yahiko
    list:
      yahiko_shrine: [彌彦神社, 弥彦神社]
  - is: sight
    part_of: tokamachi
    list:
      kiyotsu_gorge: [清津峡]
  - is: sight
    part_of: sado
    list:
      sado_gold_mine: [佐渡金山]
  - is: venue
    part_of: niigata_city
    list:
      toki_messe: [朱鷺メッセ]
  - is: station
    part_of: niigata_city
    list:
      niigata_station: [新潟駅]
  - is: station
    part_of: nagaoka
    list:
      nagaoka_station: [長岡駅]
  - is: station
    part_of: yuzawa_niigata
    list:
      echigo_yuzawa_station: [越後湯沢駅]
  - is: airport
    part_of: niigata_city
    list:
      niigata_airport: [新潟空港]
  # Yamanashi
  - is: city
    part_of: yamanashi
    list:
      kofu: [甲府市, 甲府]
      fujiyoshida: [富士吉田市, 富士吉田]
      tsuru: [都留市, 都留]
      yamanashi_city: [山梨市]
      otsuki: [大月市, 大月]
      nirasaki: [韮崎市, 韮崎]
      minami_alps: [南アルプス市]
      hokuto_yamanashi: [北杜市, 北杜]
      kai: [甲斐市]
      fuefuki: [笛吹市, 笛吹]
      uenohara: [上野原市, 上野原]
      koshu: [甲州市, 甲州]
      chuo_yamanashi: [中央市]
      fujikawaguchiko: [富士河口湖町, 富士河口湖]
      minobu: [身延町, 身延]
      oshino: [忍野村, 忍野]
      yamanakako: [山中湖村]
  - is: mountain
    part_of: [yamanashi, shizuoka]
    list:
      mount_fuji: [富士山, 富士]
  - is: mountain
    part_of: [yamanashi, nagano]
    list:
      yatsugatake: [八ヶ岳, 八ケ岳]
  - is: mountain
    part_of: [yamanashi, nagano, shizuoka]
    list:
      southern_alps: [南アルプス]
  - is: mountain
    part_of: minobu
    list:
      minobusan: [身延山]
  - is: resort_area
    part_of: yamanashi
    list:
      fuji_five_lakes: [富士五湖]
  - is: resort_area
    part_of: hokuto_yamanashi
    list:
      kiyosato: [清里, 清里高原]
      kobuchizawa: [小淵沢]
  - is: lake
    part_of: [fujikawaguchiko, fuji_five_lakes]
    list:
      lake_kawaguchi: [河口湖]
  - is: lake
    part_of: [yamanakako, fuji_five_lakes]
    list:
      lake_yamanaka: [山中湖]
  - is: lake
    part_of: fuji_five_lakes
    list:
      lake_motosu: [本栖湖]
      lake_sai: [西湖]
      lake_shoji: [精進湖]
  - is: hot_spring_resort
    part_of: fuefuki
    list:
      isawa_onsen: [石和温泉, 石和]
  - is: hot_spring_resort
    part_of: minobu
    list:
      shimobe_onsen: [下部温泉, 下部]
  - is: hot_spring_resort
    part_of: lake_kawaguchi
    list:
      kawaguchiko_onsen: [河口湖温泉, 富士河口湖温泉郷]
  - is: hot_spring_resort
    part_of: yamanashi_city
    list:
      hottarakashi_onsen: [ほったらかし温泉]
  - is: hot_spring_resort
    part_of: kofu
    list:
      yumura_onsen_yamanashi: [湯村温泉]
  - is: theme_park
    part_of: fujiyoshida
    list:
      fujiq: [富士急ハイランド, 富士急]
  - is: sight
    part_of: oshino
    list:
      oshino_hakkai: [忍野八海]
  - is: sight
    part_of: kofu
    list:
      shosenkyo: [昇仙峡]
  - is: district
    part_of: koshu
    list:
      katsunuma: [勝沼]
  - is: shrine
    part_of: kofu
    list:
      takeda_shrine: [武田神社]
  - is: station
    part_of: kofu
    list:
      kofu_station: [甲府駅]
  - is: station
    part_of: fujikawaguchiko
    list:
      kawaguchiko_station: [河口湖駅]
  # Nagano
  - is: city
    part_of: nagano
    list:
      nagano_city: [長野市]
      matsumoto: [松本市, 松本]
      ueda: [上田市, 上田]
      okaya: [岡谷市, 岡谷]
      iida: [飯田市, 飯田]
      suwa: [諏訪市, 諏訪]
      suzaka: [須坂市, 須坂]
      komoro: [小諸市, 小諸]
      ina: [伊那市, 伊那]
      komagane: [駒ヶ根市, 駒ヶ根, 駒ケ根市, 駒ケ根]
      nakano_nagano: [中野市]
      omachi: [大町市, 信濃大町]
      iiyama: [飯山市, 飯山]
      chino_city: [茅野市, 茅野]
      shiojiri: [塩尻市, 塩尻]
      saku: [佐久市, 佐久]
      chikuma: [千曲市, 千曲]
      tomi: [東御市, 東御]
      azumino: [安曇野市, 安曇野]
      karuizawa: [軽井沢町, 軽井沢]
      hakuba: [白馬村, 白馬]
      obuse: [小布施町, 小布施]
      achi: [阿智村, 阿智]
      shimosuwa: [下諏訪町, 下諏訪]
      nagiso: [南木曽町, 南木曽]
      yamanouchi: [山ノ内町]
      otari: [小谷村]
  - is: district
    part_of: nagano
    list:
      kiso: [木曽, 木曽路]
      minami_shinshu: [南信州]
  - is: district
    part_of: nagano_city
    list:
      togakushi: [戸隠]
  - is: district
    part_of: karuizawa
    list:
      kyu_karuizawa: [旧軽井沢]
      naka_karuizawa: [中軽井沢]
  - is: resort_area
    part_of: matsumoto
    list:
      kamikochi: [上高地]
      norikura: [乗鞍高原, 乗鞍]
  - is: resort_area
    part_of: yamanouchi
    list:
      shiga_kogen: [志賀高原]
  - is: resort_area
    part_of: chino_city
    list:
      tateshina: [蓼科, 蓼科高原]
  - is: resort_area
    part_of: nagano
    list:
      utsukushigahara: [美ヶ原, 美ヶ原高原, 美ケ原, 美ケ原高原]
      kirigamine: [霧ヶ峰, 霧ケ峰]
      madarao: [斑尾高原, 斑尾]
      kurumayama: [車山高原]
      nobeyama: [野辺山]
  - is: resort_area
    part_of: ueda
    list:
      sugadaira: [菅平高原, 菅平]
  - is: hot_spring_resort
    part_of: nagano
    list:
      nozawa_onsen: [野沢温泉, 野沢温泉村]
  - is: hot_spring_resort
    part_of: yamanouchi
    list:
      shibu_onsen: [渋温泉]
      yudanaka_onsen: [湯田中温泉, 湯田中]
  - is: hot_spring_resort
    part_of: ueda
    list:
      bessho_onsen: [別所温泉]
      kakeyu_onsen: [鹿教湯温泉, 鹿教湯]
  - is: hot_spring_resort
    part_of: matsumoto
    list:
      asama_onsen: [浅間温泉]
      shirahone_onsen: [白骨温泉, 白骨]
  - is: hot_spring_resort
    part_of: omachi
    list:
      omachi_onsen: [大町温泉, 大町温泉郷]
  - is: hot_spring_resort
    part_of: achi
    list:
      hirugami_onsen: [昼神温泉, 昼神]
  - is: hot_spring_resort
    part_of: suwa
    list:
      kamisuwa_onsen: [上諏訪温泉, 上諏訪]
  - is: hot_spring_resort
    part_of: chikuma
    list:
      togura_kamiyamada_onsen: [戸倉上山田温泉, 戸倉上山田]
  - is: ski_resort
    part_of: hakuba
    list:
      happo_one: [白馬八方尾根スキー場, 八方尾根]
  - is: ski_resort
    part_of: otari
    list:
      tsugaike: [栂池高原, 栂池]
  - is: temple
    part_of: nagano_city
    list:
      zenkoji: [善光寺]
  - is: shrine
    part_of: togakushi
    list:
      togakushi_shrine: [戸隠神社]
  - is: shrine
    part_of: nagano
    list:
      suwa_taisha: [諏訪大社]
  - is: castle
    part_of: matsumoto
    list:
      matsumoto_castle: [松本城]
  - is: castle
    part_of: ueda
    list:
      ueda_castle: [上田城]
  - is: lake
    part_of: nagano
    list:
      lake_suwa: [諏訪湖]
      lake_shirakaba: [白樺湖]
      lake_nojiri: [野尻湖]
  - is: sight
    part_of: nagiso
    list:
      tsumago: [妻籠宿, 妻籠]
  - is: sight
    part_of: shiojiri
    list:
      narai: [奈良井宿]
  - is: sight
    part_of: nagano
    list:
      senjojiki: [千畳敷カール]
  - is: park
    part_of: yamanouchi
    list:
      monkey_park: [地獄谷野猿公苑]
  - is: mountain
    part_of: [nagano, gifu, toyama]
    list:
      northern_alps: [北アルプス]
  - is: mountain
    part_of: nagano
    list:
      japan_alps: [日本アルプス]
  - is: mountain
    part_of: [nagano, gunma]
    list:
      mount_asama: [浅間山]
  - is: mountain
    part_of: [nagano, gifu]
    list:
      ontake: [御嶽山]
      yarigatake: [槍ヶ岳, 槍ケ岳]
      hotaka: [穂高岳, 穂高]
  - is: station
    part_of: nagano_city
    list:
      nagano_station: [長野駅]
  - is: station
    part_of: matsumoto
    list:
      matsumoto_station: [松本駅]
  - is: station
    part_of: karuizawa
    list:
      karuizawa_station: [軽井沢駅]
  - is: station
    part_of: ueda
    list:
      ueda_station: [上田駅]
  - is: airport
    part_of: matsumoto
    list:
      matsumoto_airport: [松本空港, 信州まつもと空港]
