# Ways to travel, and where a lodging stands in relation to them.
concepts:
  good_access: {is: access_feature, words: [アクセス良好, 好アクセス, 好立地, 便利, 利便性, 交通至便, 至便, アクセス抜群]}
  poor_access: {is: access_feature, excludes: good_access, words: [不便, 辺鄙, へんぴ]}
  city_centre: {is: access_feature, words: [中心部, 中心地, 市内, 都心, 都心部, 中心街, 市中心部, ど真ん中]}
  near_airport: {is: [transit_point, airport, near], composed: [[near, airport]], words: [空港近く, 空港周辺]}
  near_interchange: {is: [transit_point, interchange, near], composed: [[near, interchange]], words: [インター近く]}
  near_bus_stop: {is: [transit_point, bus_stop, near], composed: [[near, bus_stop]], words: [バス停近く]}
  station_connected: {is: near_station, words: [駅直結, 駅ナカ, 駅ビル]}
  interchange: {is: transit_point, words: [インターチェンジ, インター, IC, 高速出口]}
  bus_stop: {is: transit_point, words: [バス停, 停留所, バス乗り場, バス停留所]}
  bus_terminal: {is: bus_stop, words: [バスターミナル, バスセンター]}
  bicycle: {is: vehicle, words: [自転車, チャリ, ロードバイク]}
