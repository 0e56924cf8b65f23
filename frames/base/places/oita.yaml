# Places in Oita Prefecture.
names:
  - is: city
    part_of: oita
    list:
      oita_city: [大分市]
      beppu: [別府市, 別府]
      nakatsu: [中津市, 中津]
      hita: [日田市, 日田]
      saiki: [佐伯市, 佐伯]
      usuki: [臼杵市, 臼杵]
      tsukumi: [津久見市, 津久見]
      taketa: [竹田市]
      bungotakada: [豊後高田市, 豊後高田]
      kitsuki: [杵築市, 杵築]
      usa_city: [宇佐市, 宇佐]
      bungoono: [豊後大野市, 豊後大野]
      yufu: [由布市, 由布]
      kunisaki: [国東市, 国東, 国東半島]
      kokonoe: [九重町, 九重]
  - is: hot_spring_resort
    part_of: beppu
    list:
      beppu_onsen: [別府温泉, 別府温泉郷, 別府八湯]
      myoban_onsen: [明礬温泉]
      kannawa_onsen: [鉄輪温泉, 鉄輪]
      kankaiji_onsen: [観海寺温泉]
  - is: hot_spring_resort
    part_of: taketa
    list:
      nagayu_onsen: [長湯温泉]
  - is: hot_spring_resort
    part_of: yufu
    list:
      yunohira_onsen: [湯平温泉]
      yufuin_onsen: [由布院温泉, 由布院, 湯布院, 湯布院温泉, ゆふいん]
  - is: hot_spring_resort
    part_of: hita
    list:
      hita_onsen: [日田温泉]
      amagase_onsen: [天ヶ瀬温泉, 天ヶ瀬, 天ケ瀬温泉, 天ケ瀬]
  - is: sight
    part_of: beppu
    list:
      beppu_hells: [別府地獄めぐり, 海地獄, 血の池地獄, 地獄めぐり, 地獄巡り]
  - is: sight
    part_of: nakatsu
    list:
      yabakei: [耶馬渓]
  - is: lake
    part_of: yufuin_onsen
    list:
      kinrinko: [金鱗湖]
  - is: mountain
    part_of: oita
    list:
      yufudake: [由布岳]
      kuju: [くじゅう連山, 久住高原]
  - is: shrine
    part_of: usa_city
    list:
      usa_jingu: [宇佐神宮]
  - is: aquarium
    part_of: oita_city
    list:
      umitamago: [うみたまご]
  - is: zoo
    part_of: oita_city
    list:
      takasakiyama: [高崎山]
  - is: zoo
    part_of: usa_city
    list:
      african_safari: [アフリカンサファリ]
  - is: theme_park
    part_of: oita
    list:
      harmonyland: [ハーモニーランド]
  - is: station
    part_of: oita_city
    list:
      oita_station: [大分駅]
  - is: station
    part_of: beppu
    list:
      beppu_station: [別府駅]
  - is: station
    part_of: yufuin_onsen
    list:
      yufuin_station: [由布院駅, 湯布院駅]
  - is: airport
    part_of: kunisaki
    list:
      oita_airport: [大分空港]
  - is: hot_spring_resort
    part_of: kokonoe
    list:
      sujiyu_onsen: [筋湯温泉]
      hosenji_onsen: [宝泉寺温泉]
  - is: sight
    part_of: kokonoe
    list:
      yume_bridge: [九重夢大吊橋]
  - is: theme_park
    part_of: beppu
    list:
      kijima_park: [城島高原パーク]
  - is: sight
    part_of: oita
    list:
      usuki_buddhas: [臼杵石仏]
  - is: resort_area
    part_of: oita
    list:
      kuju_range: [くじゅう, くじゅう花公園]
