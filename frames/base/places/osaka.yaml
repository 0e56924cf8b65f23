# Places in Osaka Prefecture.
names:
  - is: city
    part_of: osaka
    list:
      osaka_city: [大阪市]
      sakai_osaka: [堺市, 堺]
      kishiwada: [岸和田市, 岸和田]
      toyonaka: [豊中市, 豊中]
      ikeda: [池田市]
      suita: [吹田市, 吹田]
      izumiotsu: [泉大津市, 泉大津]
      takatsuki: [高槻市, 高槻]
      kaizuka: [貝塚市]
      moriguchi: [守口市, 守口]
      hirakata: [枚方市, 枚方]
      ibaraki_city: [茨木市, 茨木]
      yao: [八尾市, 八尾]
      izumisano: [泉佐野市, 泉佐野]
      tondabayashi: [富田林市, 富田林]
      neyagawa: [寝屋川市, 寝屋川]
      kawachinagano: [河内長野市, 河内長野]
      matsubara: [松原市]
      daito: [大東市]
      izumi_osaka: [和泉市]
      minoh: [箕面市, 箕面]
      kashiwara: [柏原市, 柏原]
      habikino: [羽曳野市, 羽曳野]
      kadoma: [門真市, 門真]
      settsu: [摂津市, 摂津]
      takaishi: [高石市, 高石]
      fujiidera: [藤井寺市, 藤井寺]
      higashiosaka: [東大阪市, 東大阪]
      sennan: [泉南市, 泉南]
      shijonawate: [四條畷市, 四條畷]
      katano: [交野市, 交野]
      osakasayama: [大阪狭山市, 大阪狭山]
      hannan: [阪南市, 阪南]
  - is: airport
    part_of: osaka
    list:
      kansai_airport: [関西国際空港, 関西空港, 関空]
  - is: airport
    part_of: [osaka, hyogo]
    list:
      itami_airport: [大阪国際空港, 伊丹空港, 大阪空港]
  - is: park
    part_of: suita
    list:
      expo_park: [万博記念公園, 万博公園]
  - is: sight
    part_of: suita
    list:
      tower_of_the_sun: [太陽の塔]
  - is: sight
    part_of: sakai_osaka
    list:
      daisen_kofun: [仁徳天皇陵, 大仙古墳]
  - is: shopping_area
    part_of: suita
    list:
      expocity: [エキスポシティ]
  - is: shopping_area
    part_of: izumisano
    list:
      rinku_town: [りんくうタウン]
  - is: theme_park
    part_of: hirakata
    list:
      hirakata_park: [ひらかたパーク, ひらパー]
  - is: venue
    part_of: higashiosaka
    list:
      hanazono: [花園ラグビー場]
  - is: district
    part_of: suita
    list:
      esaka: [江坂]
  - is: hot_spring_resort
    part_of: minoh
    list:
      minoh_onsen: [箕面温泉]
  - is: district
    part_of: osaka_city
    list:
      umeda: [梅田]
      namba: [難波, なんば, ナンバ]
      shinsaibashi: [心斎橋]
      dotonbori: [道頓堀]
      tennoji: [天王寺]
      shin_osaka: [新大阪]
      shinsekai: [新世界]
      osaka_minami: [ミナミ]
      kitashinchi: [北新地]
      honmachi: [本町]
      yodoyabashi: [淀屋橋]
      nakanoshima: [中之島]
      kyobashi_osaka: [京橋]
      nipponbashi: [日本橋]
      tsuruhashi: [鶴橋]
      abeno: [阿倍野]
      tempozan: [天保山]
      amerikamura: [アメリカ村]
      tenma: [天満]
      nanko: [南港]
      tanimachi: [谷町]
      shin_imamiya: [新今宮]
      kitahama: [北浜]
      bentencho: [弁天町]
      maishima: [舞洲]
      nishiyodogawa_ward_osaka: [大阪市西淀川区, 西淀川区]
      higashinari_ward_osaka: [大阪市東成区, 東成区]
      asahi_ward_osaka: [大阪市旭区, 旭区]
      higashisumiyoshi_ward_osaka: [大阪市東住吉区, 東住吉区]
      tsurumi_ward_osaka: [大阪市鶴見区, 鶴見区]
      hirano_ward_osaka: [大阪市平野区, 平野区]
  - is: city
    part_of: osaka_city
    list:
      kita_ward_osaka: [大阪市北区, 北区]
      chuo_ward_osaka: [大阪市中央区, 中央区]
      naniwa_ward_osaka: [大阪市浪速区, 浪速区]
      yodogawa_ward_osaka: [大阪市淀川区, 淀川区]
      konohana_ward_osaka: [大阪市此花区, 此花区]
      nishi_ward_osaka: [大阪市西区, 西区]
      minato_ward_osaka: [大阪市港区, 港区]
      tennoji_ward_osaka: [大阪市天王寺区, 天王寺区]
      suminoe_ward_osaka: [大阪市住之江区, 住之江区]
      nishinari_ward_osaka: [大阪市西成区, 西成区, 西成]
      higashiyodogawa_ward_osaka: [大阪市東淀川区, 東淀川区]
      miyakojima_ward_osaka: [大阪市都島区, 都島区]
      fukushima_ward_osaka: [大阪市福島区, 福島区]
      taisho_ward_osaka: [大阪市大正区, 大正区]
      abeno_ward_osaka: [大阪市阿倍野区, 阿倍野区]
      sumiyoshi_ward_osaka: [大阪市住吉区, 住吉区]
      joto_ward_osaka: [大阪市城東区, 城東区]
      ikuno_ward_osaka: [大阪市生野区, 生野区]
  - is: theme_park
    part_of: osaka_city
    list:
      usj: [ユニバーサル・スタジオ・ジャパン, ユニバーサルスタジオジャパン, ユニバーサルスタジオ, ユニバーサル・スタジオ, USJ, ユニバ]
      spa_world: [スパワールド]
  - is: castle
    part_of: osaka_city
    list:
      osaka_castle: [大阪城, 大阪城公園]
  - is: aquarium
    part_of: osaka_city
    list:
      kaiyukan: [海遊館]
  - is: sight
    part_of: osaka_city
    list:
      tsutenkaku: [通天閣]
      abeno_harukas: [あべのハルカス, ハルカス]
      umeda_sky_building: [梅田スカイビル]
  - is: venue
    part_of: osaka_city
    list:
      kyocera_dome: [京セラドーム大阪, 京セラドーム, 大阪ドーム]
      osakajo_hall: [大阪城ホール]
      intex_osaka: [インテックス大阪]
      namba_grand_kagetsu: [なんばグランド花月, グランド花月]
      nagai_stadium: [長居スタジアム, ヤンマースタジアム長居]
      festival_hall: [フェスティバルホール]
  - is: shopping_area
    part_of: osaka_city
    list:
      kuromon_market: [黒門市場]
      grand_front: [グランフロント大阪]
      tenjinbashisuji: [天神橋筋商店街]
  - is: shrine
    part_of: osaka_city
    list:
      sumiyoshi_taisha: [住吉大社]
      osaka_tenmangu: [大阪天満宮]
  - is: temple
    part_of: osaka_city
    list:
      shitennoji: [四天王寺]
  - is: zoo
    part_of: osaka_city
    list:
      tennoji_zoo: [天王寺動物園]
  - is: port
    part_of: osaka_city
    list:
      osaka_port: [大阪港]
  - is: station
    part_of: umeda
    list:
      osaka_station: [大阪駅]
      umeda_station: [梅田駅]
  - is: station
    part_of: shin_osaka
    list:
      shin_osaka_station: [新大阪駅]
  - is: station
    part_of: namba
    list:
      namba_station: [難波駅, なんば駅]
  - is: station
    part_of: tennoji
    list:
      tennoji_station: [天王寺駅]
  - is: station
    part_of: shinsaibashi
    list:
      shinsaibashi_station: [心斎橋駅]
  - is: station
    part_of: osaka_city
    list:
      universal_city_station: [ユニバーサルシティ駅, ユニバーサルシティ]
      higobashi_station: [肥後橋駅]
      shin_imamiya_station: [新今宮駅]
      kyobashi_station: [京橋駅]
      honmachi_station: [本町駅]
      yodoyabashi_station: [淀屋橋駅]
      nipponbashi_station: [日本橋駅]
      nishikujo_station: [西九条駅]
  - is: hot_spring_resort
    part_of: izumisano
    list:
      inunakiyama_onsen: [犬鳴山温泉]
  - is: aquarium
    part_of: suita
    list:
      nifrel: [ニフレル]
  - is: temple
    part_of: minoh
    list:
      katsuoji: [勝尾寺]
  - is: sight
    part_of: osaka
    list:
      midosuji: [御堂筋]
