# Places in Miyazaki Prefecture.
names:
  - is: city
    part_of: miyazaki
    list:
      miyazaki_city: [宮崎市]
      miyakonojo: [都城市, 都城]
      nobeoka: [延岡市, 延岡]
      nichinan: [日南市, 日南]
      kobayashi: [小林市]
      hyuga: [日向市]
      kushima: [串間市, 串間]
      saito: [西都市, 西都]
      ebino: [えびの市]
      takachiho: [高千穂町, 高千穂]
  - is: sight
    part_of: takachiho
    list:
      takachiho_gorge: [高千穂峡]
  - is: sight
    part_of: kushima
    list:
      cape_toi: [都井岬]
  - is: island
    part_of: miyazaki_city
    list:
      aoshima: [青島]
  - is: shrine
    part_of: nichinan
    list:
      udo_jingu: [鵜戸神宮]
  - is: shrine
    part_of: takachiho
    list:
      amano_iwato: [天岩戸神社]
  - is: beach
    part_of: miyazaki
    list:
      nichinan_coast: [日南海岸]
  - is: resort_area
    part_of: miyazaki_city
    list:
      seagaia: [シーガイア]
  - is: resort_area
    part_of: ebino
    list:
      ebino_kogen: [えびの高原]
  - is: station
    part_of: miyazaki_city
    list:
      miyazaki_station: [宮崎駅]
  - is: airport
    part_of: miyazaki_city
    list:
      miyazaki_airport: [宮崎空港]
  - is: sight
    part_of: miyazaki
    list:
      obi_castle_town: [飫肥]
      horikiri_pass: [堀切峠]
      manai_falls: [真名井の滝]
