# Places in Mie Prefecture.
names:
  - is: city
    part_of: mie
    list:
      tsu: [津市, 津]
      yokkaichi: [四日市市, 四日市]
      matsusaka: [松阪市, 松阪]
      kuwana: [桑名市, 桑名]
      suzuka: [鈴鹿市, 鈴鹿]
      nabari: [名張市, 名張]
      owase: [尾鷲市, 尾鷲]
      kameyama: [亀山市, 亀山]
      kumano_city: [熊野市]
      inabe: [いなべ市, いなべ]
      iga: [伊賀市, 伊賀, 伊賀上野]
  - is: city
    part_of: ise_shima
    list:
      ise_city: [伊勢市, 伊勢]
      toba: [鳥羽市, 鳥羽]
      shima: [志摩市, 志摩]
  - is: district
    part_of: mie
    list:
      ise_shima: [伊勢志摩]
  - is: shrine
    part_of: ise_city
    list:
      ise_jingu: [伊勢神宮, お伊勢さん, 伊勢参り, お伊勢参り, 伊勢詣で]
  - is: shopping_area
    part_of: ise_city
    list:
      okage_yokocho: [おかげ横丁]
  - is: sight
    part_of: ise_city
    list:
      meoto_iwa: [夫婦岩, 二見浦]
  - is: sight
    part_of: kuwana
    list:
      nabana_no_sato: [なばなの里]
  - is: sight
    part_of: shima
    list:
      ago_bay: [英虞湾]
  - is: aquarium
    part_of: toba
    list:
      toba_aquarium: [鳥羽水族館]
  - is: theme_park
    part_of: kuwana
    list:
      nagashima_spa_land: [ナガシマスパーランド, 長島スパーランド, ナガシマリゾート]
  - is: theme_park
    part_of: shima
    list:
      shima_spain_village: [志摩スペイン村, パルケエスパーニャ]
  - is: venue
    part_of: suzuka
    list:
      suzuka_circuit: [鈴鹿サーキット]
  - is: island
    part_of: shima
    list:
      kashikojima: [賢島]
  - is: hot_spring_resort
    part_of: mie
    list:
      yunoyama_onsen: [湯の山温泉]
  - is: hot_spring_resort
    part_of: tsu
    list:
      sakakibara_onsen: [榊原温泉]
  - is: hot_spring_resort
    part_of: kuwana
    list:
      nagashima_onsen: [長島温泉]
  - is: hot_spring_resort
    part_of: toba
    list:
      toba_onsen: [鳥羽温泉]
  - is: mountain
    part_of: mie
    list:
      gozaisho: [御在所岳]
  - is: station
    part_of: ise_city
    list:
      iseshi_station: [伊勢市駅]
      ujiyamada_station: [宇治山田駅]
  - is: station
    part_of: toba
    list:
      toba_station: [鳥羽駅]
  - is: station
    part_of: tsu
    list:
      tsu_station: [津駅]
  - is: sight
    part_of: mie
    list:
      akame_falls: [赤目四十八滝]
      onigajo: [鬼ヶ城]
