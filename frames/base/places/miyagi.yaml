# Places in Miyagi Prefecture.
names:
  - is: city
    part_of: miyagi
    list:
      sendai: [仙台市, 仙台, せんだい]
      ishinomaki: [石巻市, 石巻]
      shiogama: [塩竈市, 塩竈, 塩釜, 塩釜市]
      kesennuma: [気仙沼市, 気仙沼]
      shiroishi: [白石市]
      natori: [名取市, 名取]
      kakuda: [角田市]
      tagajo: [多賀城市, 多賀城]
      iwanuma: [岩沼市, 岩沼]
      tome_city: [登米市, 登米]
      kurihara: [栗原市]
      higashimatsushima: [東松島市, 東松島]
      osaki: [大崎市]
      tomiya: [富谷市, 富谷]
      matsushima: [松島町, 松島, 松島海岸]
      minamisanriku: [南三陸町, 南三陸]
      onagawa: [女川町, 女川]
      rifu: [利府町, 利府]
      zao_town: [蔵王町, 宮城蔵王]
  - is: hot_spring_resort
    part_of: osaki
    list:
      naruko_onsen: [鳴子温泉, 鳴子, 鳴子温泉郷]
      onikobe_onsen: [鬼首温泉]
  - is: hot_spring_resort
    part_of: zao_town
    list:
      togatta_onsen: [遠刈田温泉, 遠刈田]
  - is: hot_spring_resort
    part_of: matsushima
    list:
      matsushima_onsen: [松島温泉]
  - is: sight
    part_of: osaki
    list:
      naruko_gorge: [鳴子峡]
  - is: zoo
    part_of: shiroishi
    list:
      zao_fox_village: [蔵王キツネ村]
  - is: temple
    part_of: matsushima
    list:
      zuiganji: [瑞巌寺]
  - is: shrine
    part_of: shiogama
    list:
      shiogama_shrine: [鹽竈神社, 塩釜神社]
  - is: island
    part_of: ishinomaki
    list:
      tashirojima: [田代島]
  - is: airport
    part_of: natori
    list:
      sendai_airport: [仙台空港]
  - is: venue
    part_of: rifu
    list:
      sekisui_heim_arena: [セキスイハイムスーパーアリーナ]
  - is: hot_spring_resort
    part_of: sendai
    list:
      akiu_onsen: [秋保温泉, 秋保]
      sakunami_onsen: [作並温泉, 作並]
  - is: district
    part_of: sendai
    list:
      kokubuncho: [国分町]
      jozenji_street: [定禅寺通り, 定禅寺通]
      nagamachi: [長町]
      izumi_chuo: [泉中央]
  - is: city
    part_of: sendai
    prominent: true
    list:
      aoba_ward_sendai: [仙台市青葉区, 青葉区]
  - is: city
    part_of: sendai
    list:
      miyagino_ward_sendai: [仙台市宮城野区, 宮城野区, 宮城野]
      wakabayashi_ward_sendai: [仙台市若林区, 若林区]
      taihaku_ward_sendai: [仙台市太白区, 太白区]
      izumi_ward_sendai: [仙台市泉区, 泉区]
  - is: castle
    part_of: sendai
    list:
      sendai_castle: [仙台城, 仙台城跡, 青葉城, 青葉城址]
  - is: sight
    part_of: sendai
    list:
      zuihoden: [瑞鳳殿]
      akiu_falls: [秋保大滝]
  - is: aquarium
    part_of: sendai
    list:
      uminomori: [仙台うみの杜水族館, うみの杜水族館]
  - is: zoo
    part_of: sendai
    list:
      yagiyama_zoo: [八木山動物公園]
  - is: shrine
    part_of: sendai
    list:
      osaki_hachimangu: [大崎八幡宮]
  - is: station
    part_of: sendai
    list:
      sendai_station: [仙台駅]
      nagamachi_station: [長町駅]
      tomizawa_station: [富沢駅]
      izumi_chuo_station: [泉中央駅]
      kotodai_koen_station: [勾当台公園駅]
      itsutsubashi_station: [五橋駅]
      yakushido_station: [薬師堂駅]
      ayashi_station: [愛子駅]
      nigatake_station: [苦竹駅]
      higashi_sendai_station: [東仙台駅]
      hirose_dori_station: [広瀬通駅]
      yagiyama_station: [八木山動物公園駅]
  - is: port
    part_of: sendai
    list:
      sendai_port: [仙台港]
  - is: venue
    part_of: sendai
    list:
      miyagi_stadium_baseball: [宮城球場, 楽天生命パーク]
  - is: hot_spring_resort
    part_of: shiroishi
    list:
      kamasaki_onsen: [鎌先温泉]
  - is: hot_spring_resort
    part_of: miyagi
    list:
      aone_onsen: [青根温泉]
  - is: shopping_area
    part_of: sendai
    list:
      sendai_morning_market: [仙台朝市]
  - is: resort_area
    part_of: miyagi
    list:
      oshika_peninsula: [牡鹿半島]
