# Places in Yamagata Prefecture.
names:
  - is: city
    part_of: yamagata
    list:
      yamagata_city_yamagata: [山形市]
      yonezawa: [米沢市, 米沢]
      shinjo: [新庄市, 新庄]
      sagae: [寒河江市, 寒河江]
      kaminoyama: [上山市, 上山]
      murayama: [村山市]
      nagai: [長井市]
      tendo: [天童市, 天童]
      higashine: [東根市, 東根]
      obanazawa: [尾花沢市, 尾花沢]
      nanyo: [南陽市, 南陽]
  - is: city
    part_of: shonai
    list:
      tsuruoka: [鶴岡市, 鶴岡]
      sakata: [酒田市, 酒田]
  - is: district
    part_of: yamagata
    list:
      shonai: [庄内]
  - is: resort_area
    part_of: [yamagata, miyagi]
    list:
      zao: [蔵王, 蔵王山, 蔵王連峰]
  - is: hot_spring_resort
    part_of: [yamagata_city_yamagata, zao]
    list:
      zao_onsen: [蔵王温泉, 山形蔵王]
  - is: hot_spring_resort
    part_of: obanazawa
    list:
      ginzan_onsen: [銀山温泉]
  - is: hot_spring_resort
    part_of: tendo
    list:
      tendo_onsen: [天童温泉]
  - is: hot_spring_resort
    part_of: kaminoyama
    list:
      kaminoyama_onsen: [かみのやま温泉, 上山温泉]
  - is: hot_spring_resort
    part_of: tsuruoka
    list:
      atsumi_onsen: [あつみ温泉]
      yunohama_onsen: [湯野浜温泉, 湯野浜]
      yutagawa_onsen: [湯田川温泉]
  - is: hot_spring_resort
    part_of: yonezawa
    list:
      onogawa_onsen: [小野川温泉]
      shirabu_onsen: [白布温泉]
  - is: hot_spring_resort
    part_of: nanyo
    list:
      akayu_onsen: [赤湯温泉, 赤湯]
  - is: hot_spring_resort
    part_of: yamagata
    list:
      hijiori_onsen: [肘折温泉, 肘折]
      semi_onsen: [瀬見温泉]
  - is: temple
    part_of: yamagata_city_yamagata
    list:
      risshakuji: [立石寺, 山寺]
  - is: mountain
    part_of: yamagata
    list:
      dewa_sanzan: [出羽三山]
      gassan: [月山]
  - is: mountain
    part_of: tsuruoka
    list:
      haguro: [羽黒山]
  - is: mountain
    part_of: [yamagata, akita]
    list:
      chokai: [鳥海山]
  - is: river
    part_of: yamagata
    list:
      mogami_river: [最上川]
  - is: aquarium
    part_of: tsuruoka
    list:
      kamo_aquarium: [加茂水族館]
  - is: ski_resort
    part_of: [yamagata_city_yamagata, zao]
    list:
      zao_ski: [蔵王温泉スキー場, 蔵王スキー場]
  - is: station
    part_of: yamagata_city_yamagata
    list:
      yamagata_station: [山形駅]
  - is: station
    part_of: yonezawa
    list:
      yonezawa_station: [米沢駅]
  - is: airport
    part_of: higashine
    list:
      yamagata_airport: [山形空港]
  - is: airport
    part_of: shonai
    list:
      shonai_airport: [庄内空港]
  - is: hot_spring_resort
    part_of: higashine
    list:
      sakuranbo_onsen: [さくらんぼ東根温泉]
  - is: sight
    part_of: sakata
    list:
      sankyo_warehouses: [山居倉庫]
  - is: shrine
    part_of: yonezawa
    list:
      uesugi_shrine: [上杉神社]
