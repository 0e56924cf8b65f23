# Places in Saga Prefecture.
names:
  - is: city
    part_of: saga
    list:
      saga_city: [佐賀市]
      karatsu: [唐津市, 唐津]
      tosu: [鳥栖市, 鳥栖]
      taku: [多久市, 多久]
      imari: [伊万里市, 伊万里]
      takeo: [武雄市, 武雄]
      kashima_saga: [鹿島市]
      ogi_city: [小城市, 小城]
      ureshino: [嬉野市, 嬉野]
      kanzaki: [神埼市, 神埼]
      arita: [有田町, 有田]
  - is: district
    part_of: karatsu
    list:
      yobuko: [呼子]
  - is: hot_spring_resort
    part_of: ureshino
    list:
      ureshino_onsen: [嬉野温泉]
  - is: hot_spring_resort
    part_of: takeo
    list:
      takeo_onsen: [武雄温泉]
  - is: hot_spring_resort
    part_of: saga_city
    list:
      furuyu_onsen: [古湯温泉]
  - is: park
    part_of: saga
    list:
      yoshinogari: [吉野ヶ里歴史公園, 吉野ヶ里遺跡, 吉野ヶ里, 吉野ケ里歴史公園, 吉野ケ里遺跡, 吉野ケ里]
  - is: shrine
    part_of: kashima_saga
    list:
      yutoku_inari: [祐徳稲荷神社, 祐徳稲荷]
  - is: castle
    part_of: karatsu
    list:
      karatsu_castle: [唐津城]
  - is: station
    part_of: saga_city
    list:
      saga_station: [佐賀駅]
  - is: airport
    part_of: saga_city
    list:
      saga_airport: [佐賀空港]
  - is: sight
    part_of: saga
    list:
      mifuneyama: [御船山楽園]
      niji_no_matsubara: [虹の松原]
