# Places in the Tohoku region.
names:
  # Aomori
  - is: city
    part_of: aomori
    list:
      aomori_city: [青森市]
      hirosaki: [弘前市, 弘前]
      hachinohe: [八戸市, 八戸]
      kuroishi: [黒石市, 黒石]
      goshogawara: [五所川原市, 五所川原]
      towada: [十和田市, 十和田]
      misawa: [三沢市, 三沢]
      mutsu: [むつ市]
      tsugaru: [つがる市]
      hirakawa: [平川市]
      oma: [大間町, 大間]
      ajigasawa: [鰺ヶ沢町, 鰺ヶ沢, 鰺ケ沢町, 鰺ケ沢]
      fukaura: [深浦町, 深浦]
      owani: [大鰐町, 大鰐]
  - is: district
    part_of: aomori
    list:
      tsugaru_area: [津軽, 津軽半島]
      shimokita: [下北半島]
  - is: lake
    part_of: [towada, akita]
    list:
      lake_towada: [十和田湖]
  - is: mountain
    part_of: [aomori, akita]
    list:
      shirakami: [白神山地, 白神]
  - is: mountain
    part_of: aomori
    list:
      hakkoda: [八甲田山, 八甲田]
      iwakisan: [岩木山]
  - is: mountain
    part_of: mutsu
    list:
      osorezan: [恐山]
  - is: river
    part_of: towada
    list:
      oirase: [奥入瀬渓流, 奥入瀬]
  - is: castle
    part_of: hirosaki
    list:
      hirosaki_castle: [弘前城, 弘前公園]
  - is: hot_spring_resort
    part_of: fukaura
    list:
      furofushi_onsen: [不老ふ死温泉, 不老不死温泉]
  - is: hot_spring_resort
    part_of: towada
    list:
      tsuta_onsen: [蔦温泉]
  - is: hot_spring_resort
    part_of: kuroishi
    list:
      aoni_onsen: [青荷温泉]
  - is: hot_spring_resort
    part_of: owani
    list:
      owani_onsen: [大鰐温泉]
  - is: airport
    part_of: misawa
    list:
      misawa_airport: [三沢空港]
  - is: station
    part_of: hachinohe
    list:
      hachinohe_station: [八戸駅]
  - is: station
    part_of: hirosaki
    list:
      hirosaki_station: [弘前駅]
  - is: hot_spring_resort
    part_of: aomori_city
    list:
      asamushi_onsen: [浅虫温泉, 浅虫]
      sukayu_onsen: [酸ヶ湯温泉, 酸ヶ湯, 酸ケ湯温泉, 酸ケ湯]
  - is: sight
    part_of: aomori_city
    list:
      sannai_maruyama: [三内丸山遺跡]
  - is: station
    part_of: aomori_city
    list:
      aomori_station: [青森駅]
      shin_aomori_station: [新青森駅]
  - is: airport
    part_of: aomori_city
    list:
      aomori_airport: [青森空港]
  # Iwate
  - is: city
    part_of: iwate
    list:
      morioka: [盛岡市, 盛岡]
      miyako: [宮古市]
      ofunato: [大船渡市, 大船渡]
      hanamaki: [花巻市, 花巻]
      kitakami: [北上市]
      kuji: [久慈市, 久慈]
      tono: [遠野市, 遠野]
      ichinoseki: [一関市, 一関]
      rikuzentakata: [陸前高田市, 陸前高田]
      kamaishi: [釜石市, 釜石]
      ninohe: [二戸市, 二戸]
      hachimantai: [八幡平市, 八幡平]
      oshu: [奥州市, 奥州]
      takizawa: [滝沢市]
      hiraizumi: [平泉町, 平泉]
      shizukuishi: [雫石町, 雫石]
      iwaizumi: [岩泉町, 岩泉]
  - is: district
    part_of: [iwate, miyagi]
    list:
      sanriku: [三陸, 三陸海岸]
  - is: hot_spring_resort
    part_of: hanamaki
    list:
      hanamaki_onsen: [花巻温泉, 花巻温泉郷]
      namari_onsen: [鉛温泉]
      osawa_onsen: [大沢温泉]
  - is: hot_spring_resort
    part_of: morioka
    list:
      tsunagi_onsen: [つなぎ温泉, 繋温泉]
  - is: hot_spring_resort
    part_of: shizukuishi
    list:
      oshuku_onsen: [鶯宿温泉]
  - is: temple
    part_of: hiraizumi
    list:
      chusonji: [中尊寺, 中尊寺金色堂]
      motsuji: [毛越寺]
  - is: sight
    part_of: shizukuishi
    list:
      koiwai_farm: [小岩井農場]
  - is: sight
    part_of: iwaizumi
    list:
      ryusendo: [龍泉洞]
  - is: sight
    part_of: ichinoseki
    list:
      geibikei: [猊鼻渓]
      genbikei: [厳美渓]
  - is: beach
    part_of: miyako
    list:
      jodogahama: [浄土ヶ浜, 浄土ケ浜]
  - is: ski_resort
    part_of: hachimantai
    list:
      appi: [安比高原, 安比]
  - is: mountain
    part_of: iwate
    list:
      mount_iwate: [岩手山]
  - is: station
    part_of: morioka
    list:
      morioka_station: [盛岡駅]
  - is: station
    part_of: ichinoseki
    list:
      ichinoseki_station: [一ノ関駅]
  - is: station
    part_of: hanamaki
    list:
      shin_hanamaki_station: [新花巻駅]
  - is: airport
    part_of: hanamaki
    list:
      hanamaki_airport: [花巻空港, いわて花巻空港]
  # Miyagi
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
  - is: city
    part_of: sendai
    prominent: true
    list:
      aoba_ward_sendai: [仙台市青葉区, 青葉区]
  - is: city
    part_of: sendai
    list:
      miyagino_ward_sendai: [仙台市宮城野区, 宮城野区]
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
  - is: port
    part_of: sendai
    list:
      sendai_port: [仙台港]
  - is: venue
    part_of: sendai
    list:
      miyagi_stadium_baseball: [宮城球場, 楽天生命パーク]
  # Akita
  - is: city
    part_of: akita
    list:
      akita_city: [秋田市]
      noshiro: [能代市, 能代]
      yokote: [横手市, 横手]
      odate: [大館市, 大館]
      oga: [男鹿市, 男鹿, 男鹿半島]
      yuzawa_akita: [湯沢市, 湯沢]
      kazuno: [鹿角市, 鹿角]
      yurihonjo: [由利本荘市, 由利本荘]
      katagami: [潟上市, 潟上]
      daisen: [大仙市, 大仙]
      kitaakita: [北秋田市, 北秋田]
      nikaho: [にかほ市, にかほ]
      semboku: [仙北市, 仙北]
  - is: district
    part_of: semboku
    list:
      kakunodate: [角館]
  - is: district
    part_of: daisen
    list:
      omagari: [大曲]
  - is: lake
    part_of: semboku
    list:
      lake_tazawa: [田沢湖]
  - is: hot_spring_resort
    part_of: semboku
    list:
      nyuto_onsen: [乳頭温泉, 乳頭, 乳頭温泉郷]
      tamagawa_onsen: [玉川温泉]
  - is: hot_spring_resort
    part_of: oga
    list:
      oga_onsen: [男鹿温泉]
  - is: hot_spring_resort
    part_of: kazuno
    list:
      goshogake_onsen: [後生掛温泉]
  - is: station
    part_of: akita_city
    list:
      akita_station: [秋田駅]
  - is: airport
    part_of: akita_city
    list:
      akita_airport: [秋田空港]
  - is: airport
    part_of: kitaakita
    list:
      odate_noshiro_airport: [大館能代空港]
  # Yamagata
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
  - is: hot_spring_resort
    part_of: yonezawa
    list:
      onogawa_onsen: [小野川温泉]
  - is: hot_spring_resort
    part_of: nanyo
    list:
      akayu_onsen: [赤湯温泉, 赤湯]
  - is: hot_spring_resort
    part_of: yamagata
    list:
      hijiori_onsen: [肘折温泉, 肘折]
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
  # Fukushima
  - is: city
    part_of: fukushima
    list:
      fukushima_city: [福島市]
      koriyama: [郡山市, 郡山]
      iwaki: [いわき市, いわき]
      shirakawa: [白河市, 白河]
      sukagawa: [須賀川市, 須賀川]
      soma_city: [相馬市, 相馬]
      nihonmatsu: [二本松市, 二本松]
      tamura: [田村市]
      minamisoma: [南相馬市, 南相馬]
      date_fukushima: [伊達市, 伊達]
      motomiya: [本宮市]
      miharu: [三春町, 三春]
      hinoemata: [檜枝岐村, 檜枝岐]
  - is: city
    part_of: aizu
    list:
      aizuwakamatsu: [会津若松市, 会津若松]
      kitakata: [喜多方市, 喜多方]
      inawashiro: [猪苗代町, 猪苗代]
      minamiaizu: [南会津町, 南会津]
  - is: district
    part_of: fukushima
    list:
      aizu: [会津]
      hamadori: [浜通り]
  - is: resort_area
    part_of: aizu
    list:
      urabandai: [裏磐梯, 磐梯高原]
  - is: hot_spring_resort
    part_of: fukushima_city
    list:
      iizaka_onsen: [飯坂温泉, 飯坂]
      tsuchiyu_onsen: [土湯温泉, 土湯]
      takayu_onsen: [高湯温泉, 高湯]
  - is: hot_spring_resort
    part_of: koriyama
    list:
      bandai_atami_onsen: [磐梯熱海温泉, 磐梯熱海]
  - is: hot_spring_resort
    part_of: aizuwakamatsu
    list:
      ashinomaki_onsen: [芦ノ牧温泉, 芦ノ牧]
      higashiyama_onsen: [東山温泉, 会津東山温泉]
  - is: hot_spring_resort
    part_of: iwaki
    list:
      iwaki_yumoto_onsen: [いわき湯本温泉, いわき湯本]
  - is: hot_spring_resort
    part_of: nihonmatsu
    list:
      dake_onsen: [岳温泉]
  - is: theme_park
    part_of: iwaki
    list:
      hawaiians: [スパリゾートハワイアンズ, ハワイアンズ]
  - is: aquarium
    part_of: iwaki
    list:
      aquamarine_fukushima: [アクアマリンふくしま]
  - is: castle
    part_of: aizuwakamatsu
    list:
      tsuruga_castle: [鶴ヶ城, 会津若松城, 鶴ケ城]
  - is: sight
    part_of: aizu
    list:
      ouchijuku: [大内宿]
  - is: sight
    part_of: tamura
    list:
      abukumado: [あぶくま洞]
  - is: lake
    part_of: fukushima
    list:
      lake_inawashiro: [猪苗代湖]
  - is: lake
    part_of: urabandai
    list:
      goshikinuma: [五色沼]
  - is: mountain
    part_of: fukushima
    list:
      bandai: [磐梯山]
      adatara: [安達太良山]
  - is: station
    part_of: fukushima_city
    prominent: true
    list:
      fukushima_station: [福島駅]
  - is: station
    part_of: koriyama
    list:
      koriyama_station: [郡山駅]
  - is: station
    part_of: aizuwakamatsu
    list:
      aizuwakamatsu_station: [会津若松駅]
  - is: airport
    part_of: fukushima
    list:
      fukushima_airport: [福島空港]
