# Places in Shimane Prefecture.
names:
  - is: city
    part_of: shimane
    list:
      matsue: [松江市, 松江]
      hamada: [浜田市]
      izumo: [出雲市, 出雲, いずも]
      masuda: [益田市, 益田]
      oda: [大田市]
      yasugi: [安来市, 安来]
      gotsu: [江津市, 江津]
      unnan: [雲南市]
      tsuwano: [津和野町, 津和野]
      okuizumo: [奥出雲町, 奥出雲]
  - is: shrine
    part_of: izumo
    list:
      izumo_taisha: [出雲大社]
  - is: shrine
    part_of: matsue
    list:
      yaegaki: [八重垣神社]
  - is: hot_spring_resort
    part_of: matsue
    list:
      tamatsukuri_onsen: [玉造温泉, 玉造]
      shinjiko_onsen: [松江しんじ湖温泉]
  - is: hot_spring_resort
    part_of: oda
    list:
      yunotsu_onsen: [温泉津温泉, 温泉津]
  - is: lake
    part_of: matsue
    list:
      lake_shinji: [宍道湖]
  - is: castle
    part_of: matsue
    list:
      matsue_castle: [松江城]
  - is: sight
    part_of: oda
    list:
      iwami_ginzan: [石見銀山]
  - is: museum
    part_of: yasugi
    list:
      adachi_museum: [足立美術館]
  - is: island
    part_of: shimane
    list:
      oki_islands: [隠岐諸島, 隠岐, 隠岐の島]
  - is: station
    part_of: matsue
    list:
      matsue_station: [松江駅]
  - is: station
    part_of: izumo
    list:
      izumoshi_station: [出雲市駅]
  - is: airport
    part_of: izumo
    list:
      izumo_airport: [出雲空港, 出雲縁結び空港]
  - is: airport
    part_of: masuda
    list:
      iwami_airport: [石見空港, 萩・石見空港]
  - is: airport
    part_of: oki_islands
    list:
      oki_airport: [隠岐空港]
  - is: hot_spring_resort
    part_of: izumo
    list:
      yunokawa_onsen_shimane: [湯の川温泉]
  - is: hot_spring_resort
    part_of: gotsu
    list:
      arifuku_onsen: [有福温泉]
  - is: sight
    part_of: izumo
    list:
      hinomisaki: [日御碕]
  - is: beach
    part_of: izumo
    list:
      inasa: [稲佐の浜]
  - is: sight
    part_of: shimane
    list:
      mihonoseki: [美保関]
      yushien: [由志園]
