# Places in Shiga Prefecture.
names:
  - is: city
    part_of: shiga
    list:
      otsu: [大津市, 大津]
      hikone: [彦根市, 彦根]
      nagahama: [長浜市, 長浜]
      omihachiman: [近江八幡市, 近江八幡]
      kusatsu_shiga: [草津市, 草津]
      moriyama: [守山市, 守山]
      ritto: [栗東市, 栗東]
      koka: [甲賀市, 甲賀]
      yasu: [野洲市, 野洲]
      konan_shiga: [湖南市]
      takashima: [高島市]
      higashiomi: [東近江市, 東近江]
      maibara: [米原市, 米原]
  - is: lake
    part_of: shiga
    list:
      lake_biwa: [琵琶湖, びわ湖, びわこ]
  - is: hot_spring_resort
    part_of: otsu
    list:
      ogoto_onsen: [雄琴温泉, 雄琴, おごと温泉]
  - is: castle
    part_of: hikone
    list:
      hikone_castle: [彦根城]
  - is: castle
    part_of: omihachiman
    list:
      azuchi_castle: [安土城]
  - is: mountain
    part_of: [otsu, kyoto_city]
    list:
      hiei: [比叡山]
  - is: mountain
    part_of: [maibara, gifu]
    list:
      ibuki: [伊吹山]
  - is: temple
    part_of: otsu
    list:
      enryakuji: [延暦寺, 比叡山延暦寺]
      ishiyamadera: [石山寺]
  - is: district
    part_of: koka
    list:
      shigaraki: [信楽]
  - is: island
    part_of: nagahama
    list:
      chikubushima: [竹生島]
  - is: ski_resort
    part_of: otsu
    list:
      biwako_valley: [びわ湖バレイ, びわ湖テラス]
  - is: station
    part_of: otsu
    list:
      otsu_station: [大津駅]
  - is: station
    part_of: maibara
    list:
      maibara_station: [米原駅]
  - is: station
    part_of: hikone
    list:
      hikone_station: [彦根駅]
  - is: station
    part_of: kusatsu_shiga
    list:
      kusatsu_station: [草津駅]
  - is: sight
    part_of: shiga
    list:
      metasequoia_avenue: [メタセコイア並木]
      shirahige_shrine: [白鬚神社]
      la_collina: [ラコリーナ]
