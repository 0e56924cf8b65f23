# Places in Kagoshima Prefecture.
names:
  - is: city
    part_of: kagoshima
    list:
      kagoshima_city: [鹿児島市]
      kanoya: [鹿屋市, 鹿屋]
      makurazaki: [枕崎市, 枕崎]
      akune: [阿久根市, 阿久根]
      izumi_kagoshima: [出水市, 出水]
      ibusuki: [指宿市, 指宿]
      tarumizu: [垂水市]
      satsumasendai: [薩摩川内市, 薩摩川内]
      hioki: [日置市, 日置]
      soo: [曽於市, 曽於]
      kirishima: [霧島市, 霧島]
      ichikikushikino: [いちき串木野市, いちき串木野]
      minamisatsuma: [南さつま市, 南さつま]
      shibushi: [志布志市, 志布志]
      minamikyushu: [南九州市]
      isa: [伊佐市, 伊佐]
      aira: [姶良市, 姶良]
  - is: city
    part_of: tanegashima
    list:
      nishinoomote: [西之表市, 西之表]
  - is: city
    part_of: amami_oshima
    list:
      amami_city: [奄美市]
  - is: island
    part_of: kagoshima
    list:
      yakushima: [屋久島, 屋久島町]
      tanegashima: [種子島]
      amami_oshima: [奄美大島, 奄美]
      yoron: [与論島, 与論, ヨロン島]
      tokunoshima: [徳之島]
      okinoerabu: [沖永良部島, 沖永良部]
      kikaijima: [喜界島]
  - is: mountain
    part_of: kagoshima_city
    list:
      sakurajima: [桜島]
      shiroyama_kagoshima: [城山展望台]
  - is: mountain
    part_of: ibusuki
    list:
      kaimondake: [開聞岳]
  - is: hot_spring_resort
    part_of: ibusuki
    list:
      ibusuki_onsen: [指宿温泉]
  - is: hot_spring_resort
    part_of: kirishima
    list:
      kirishima_onsen: [霧島温泉, 霧島温泉郷]
      myoken_onsen: [妙見温泉]
  - is: shrine
    part_of: kirishima
    list:
      kirishima_jingu: [霧島神宮]
  - is: district
    part_of: kagoshima_city
    list:
      tenmonkan: [天文館]
  - is: district
    part_of: minamikyushu
    list:
      chiran: [知覧]
  - is: park
    part_of: kagoshima_city
    list:
      senganen: [仙巌園]
  - is: sight
    part_of: yakushima
    list:
      jomon_sugi: [縄文杉]
      shiratani: [白谷雲水峡]
  - is: station
    part_of: kagoshima_city
    list:
      kagoshima_chuo_station: [鹿児島中央駅, 鹿児島中央]
      kagoshima_station: [鹿児島駅]
  - is: airport
    part_of: kirishima
    list:
      kagoshima_airport: [鹿児島空港]
  - is: airport
    part_of: yakushima
    list:
      yakushima_airport: [屋久島空港]
  - is: airport
    part_of: tanegashima
    list:
      tanegashima_airport: [種子島空港]
  - is: airport
    part_of: amami_oshima
    list:
      amami_airport: [奄美空港]
  - is: airport
    part_of: yoron
    list:
      yoron_airport: [与論空港]
  - is: airport
    part_of: tokunoshima
    list:
      tokunoshima_airport: [徳之島空港]
  - is: airport
    part_of: okinoerabu
    list:
      okinoerabu_airport: [沖永良部空港]
  - is: airport
    part_of: kikaijima
    list:
      kikai_airport: [喜界空港]
  - is: lake
    part_of: ibusuki
    list:
      lake_ikeda: [池田湖]
  - is: sight
    part_of: kagoshima
    list:
      cape_sata: [佐多岬]
  - is: sight
    part_of: tanegashima
    list:
      tanegashima_space_center: [種子島宇宙センター]
  - is: aquarium
    part_of: kagoshima_city
    list:
      ioworld: [いおワールドかごしま水族館, かごしま水族館]
  - is: sight
    part_of: kagoshima
    list:
      ogawa_falls: [雄川の滝]
