# Places in Iwate Prefecture.
names:
  - is: city
    part_of: iwate
    list:
      morioka: [盛岡市, 盛岡]
      miyako: [宮古市]
      ofunato: [大船渡市, 大船渡]
      hanamaki: [花巻市, 花巻]
      kitakami: [北上市]
      kuji: [久慈市, 久慈]
      tono: [遠野市, 遠野]
      ichinoseki: [一関市, 一関]
      rikuzentakata: [陸前高田市, 陸前高田]
      kamaishi: [釜石市, 釜石]
      ninohe: [二戸市, 二戸]
      hachimantai: [八幡平市, 八幡平]
      oshu: [奥州市, 奥州]
      takizawa: [滝沢市]
      hiraizumi: [平泉町, 平泉]
      shizukuishi: [雫石町, 雫石]
      iwaizumi: [岩泉町, 岩泉]
  - is: district
    part_of: [iwate, miyagi]
    list:
      sanriku: [三陸, 三陸海岸]
  - is: hot_spring_resort
    part_of: hanamaki
    list:
      hanamaki_onsen: [花巻温泉, 花巻温泉郷]
      namari_onsen: [鉛温泉]
      osawa_onsen: [大沢温泉]
      shidotaira_onsen: [志戸平温泉]
  - is: hot_spring_resort
    part_of: morioka
    list:
      tsunagi_onsen: [つなぎ温泉, 繋温泉]
  - is: hot_spring_resort
    part_of: shizukuishi
    list:
      oshuku_onsen: [鶯宿温泉]
  - is: temple
    part_of: hiraizumi
    list:
      chusonji: [中尊寺, 中尊寺金色堂]
      motsuji: [毛越寺]
  - is: sight
    part_of: shizukuishi
    list:
      koiwai_farm: [小岩井農場]
  - is: sight
    part_of: iwaizumi
    list:
      ryusendo: [龍泉洞]
  - is: sight
    part_of: ichinoseki
    list:
      geibikei: [猊鼻渓]
      genbikei: [厳美渓]
  - is: beach
    part_of: miyako
    list:
      jodogahama: [浄土ヶ浜, 浄土ケ浜]
  - is: ski_resort
    part_of: hachimantai
    list:
      appi: [安比高原, 安比]
  - is: mountain
    part_of: iwate
    list:
      mount_iwate: [岩手山]
  - is: station
    part_of: morioka
    list:
      morioka_station: [盛岡駅]
  - is: station
    part_of: ichinoseki
    list:
      ichinoseki_station: [一ノ関駅]
  - is: station
    part_of: hanamaki
    list:
      shin_hanamaki_station: [新花巻駅]
  - is: airport
    part_of: hanamaki
    list:
      hanamaki_airport: [花巻空港, いわて花巻空港]
  - is: hot_spring_resort
    part_of: hachimantai
    list:
      matsukawa_onsen: [松川温泉]
  - is: hot_spring_resort
    part_of: kitakami
    list:
      geto_onsen: [夏油温泉]
  - is: hot_spring_resort
    part_of: ichinoseki
    list:
      sukawa_onsen: [須川温泉]
  - is: museum
    part_of: hanamaki
    list:
      kenji_museum: [宮沢賢治記念館]
  - is: sight
    part_of: iwate
    list:
      kitayamazaki: [北山崎]
