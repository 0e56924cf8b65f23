# Places in Nagano Prefecture.
names:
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
      tobira_onsen: [扉温泉]
      utsukushigahara_onsen: [美ヶ原温泉, 美ケ原温泉]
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
      kiso_komagatake: [木曽駒ヶ岳, 木曽駒ケ岳]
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
  - is: hot_spring_resort
    part_of: shimosuwa
    list:
      shimosuwa_onsen: [下諏訪温泉]
  - is: hot_spring_resort
    part_of: chino_city
    list:
      tateshina_onsen: [蓼科温泉]
  - is: hot_spring_resort
    part_of: hakuba
    list:
      hakuba_happo_onsen: [白馬八方温泉]
  - is: hot_spring_resort
    part_of: komagane
    list:
      hayataro_onsen: [早太郎温泉]
  - is: hot_spring_resort
    part_of: karuizawa
    list:
      hoshino_onsen: [星野温泉]
  - is: sight
    part_of: azumino
    list:
      daio_wasabi: [大王わさび農場]
  - is: sight
    part_of: kamikochi
    list:
      kappabashi_kamikochi: [河童橋]
  - is: sight
    part_of: iida
    list:
      tenryukyo: [天竜峡, 天龍峡]
  - is: park
    part_of: ina
    list:
      takato_park: [高遠城址公園]
  - is: shopping_area
    part_of: karuizawa
    list:
      karuizawa_outlets: [軽井沢プリンスショッピングプラザ, 軽井沢アウトレット]
