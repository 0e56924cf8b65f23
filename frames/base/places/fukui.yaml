# Places in Fukui Prefecture.
names:
  - is: city
    part_of: fukui
    list:
      fukui_city: [福井市]
      tsuruga: [敦賀市, 敦賀]
      obama: [小浜市, 小浜]
      ono_fukui: [大野市]
      katsuyama: [勝山市, 勝山]
      sabae: [鯖江市, 鯖江]
      awara: [あわら市, あわら]
      echizen: [越前市, 越前]
      sakai_fukui: [坂井市]
  - is: district
    part_of: fukui
    list:
      wakasa: [若狭, 若狭湾]
  - is: hot_spring_resort
    part_of: awara
    list:
      awara_onsen: [あわら温泉, 芦原温泉]
  - is: hot_spring_resort
    part_of: sakai_fukui
    list:
      mikuni_onsen: [三国温泉]
  - is: sight
    part_of: sakai_fukui
    list:
      tojinbo: [東尋坊]
  - is: temple
    part_of: fukui
    list:
      eiheiji: [永平寺]
  - is: museum
    part_of: katsuyama
    list:
      dinosaur_museum: [福井県立恐竜博物館, 恐竜博物館]
  - is: castle
    part_of: sakai_fukui
    list:
      maruoka_castle: [丸岡城]
  - is: lake
    part_of: fukui
    list:
      mikata_lakes: [三方五湖]
  - is: ski_resort
    part_of: katsuyama
    list:
      ski_jam: [スキージャム勝山]
  - is: station
    part_of: fukui_city
    list:
      fukui_station: [福井駅]
  - is: station
    part_of: tsuruga
    list:
      tsuruga_station: [敦賀駅]
  - is: sight
    part_of: fukui
    list:
      ichijodani: [一乗谷, 一乗谷朝倉氏遺跡]
      echizen_ono_castle: [越前大野城]
      kehi_pines: [気比の松原]
      suishohama: [水晶浜]
