# Places in Yamaguchi Prefecture.
names:
  - is: city
    part_of: yamaguchi
    list:
      shimonoseki: [下関市, 下関]
      ube: [宇部市, 宇部]
      yamaguchi_city: [山口市]
      hagi: [萩市, 萩]
      hofu: [防府市, 防府]
      kudamatsu: [下松市, 下松]
      iwakuni: [岩国市, 岩国]
      hikari: [光市]
      nagato: [長門市, 長門]
      yanai: [柳井市, 柳井]
      mine_city: [美祢市, 美祢]
      shunan: [周南市, 周南]
      sanyo_onoda: [山陽小野田市, 山陽小野田]
  - is: hot_spring_resort
    part_of: yamaguchi_city
    list:
      yuda_onsen: [湯田温泉]
  - is: hot_spring_resort
    part_of: hagi
    list:
      hagi_onsen: [萩温泉]
  - is: hot_spring_resort
    part_of: nagato
    list:
      nagato_yumoto_onsen: [長門湯本温泉, 長門湯本]
      tawarayama_onsen: [俵山温泉]
  - is: sight
    part_of: iwakuni
    list:
      kintaikyo: [錦帯橋]
  - is: sight
    part_of: mine_city
    list:
      akiyoshido: [秋芳洞]
      akiyoshidai: [秋吉台]
  - is: island
    part_of: shimonoseki
    list:
      tsunoshima: [角島, 角島大橋]
  - is: island
    part_of: yamaguchi
    list:
      suo_oshima: [周防大島]
  - is: shrine
    part_of: nagato
    list:
      motonosumi: [元乃隅神社]
  - is: shopping_area
    part_of: shimonoseki
    list:
      karato_market: [唐戸市場]
  - is: aquarium
    part_of: shimonoseki
    list:
      kaikyokan: [海響館]
  - is: station
    part_of: yamaguchi_city
    list:
      shin_yamaguchi_station: [新山口駅]
  - is: station
    part_of: shimonoseki
    list:
      shimonoseki_station: [下関駅]
  - is: station
    part_of: shunan
    list:
      tokuyama_station: [徳山駅]
  - is: airport
    part_of: ube
    list:
      ube_airport: [山口宇部空港, 宇部空港]
  - is: airport
    part_of: iwakuni
    list:
      iwakuni_airport: [岩国空港, 岩国錦帯橋空港]
  - is: hot_spring_resort
    part_of: shimonoseki
    list:
      kawatana_onsen: [川棚温泉]
  - is: temple
    part_of: yamaguchi_city
    list:
      rurikoji: [瑠璃光寺]
  - is: shrine
    part_of: hagi
    list:
      shoin_shrine: [松陰神社]
  - is: shrine
    part_of: hofu
    list:
      hofu_tenmangu: [防府天満宮]
  - is: sight
    part_of: yamaguchi
    list:
      ganryujima: [巌流島]
