# Places in Kansai, apart from Kyoto and Osaka.
names:
  # Shiga
  - is: city
    part_of: shiga
    list:
      otsu: [大津市, 大津]
      hikone: [彦根市, 彦根]
      nagahama: [長浜市, 長浜]
      omihachiman: [近江八幡市, 近江八幡]
      kusatsu_shiga: [草津市, 草津]
      moriyama: [守山市, 守山]
      ritto: [栗東市, 栗東]
      koka: [甲賀市, 甲賀]
      yasu: [野洲市, 野洲]
      konan_shiga: [湖南市]
      takashima: [高島市]
      higashiomi: [東近江市, 東近江]
      maibara: [米原市, 米原]
  - is: lake
    part_of: shiga
    list:
      lake_biwa: [琵琶湖, びわ湖, びわこ]
  - is: hot_spring_resort
    part_of: otsu
    list:
      ogoto_onsen: [雄琴温泉, 雄琴, おごと温泉]
  - is: castle
    part_of: hikone
    list:
      hikone_castle: [彦根城]
  - is: castle
    part_of: omihachiman
    list:
      azuchi_castle: [安土城]
  - is: mountain
    part_of: [otsu, kyoto_city]
    list:
      hiei: [比叡山]
  - is: mountain
    part_of: [maibara, gifu]
    list:
      ibuki: [伊吹山]
  - is: temple
    part_of: otsu
    list:
      enryakuji: [延暦寺, 比叡山延暦寺]
      ishiyamadera: [石山寺]
  - is: district
    part_of: koka
    list:
      shigaraki: [信楽]
  - is: island
    part_of: nagahama
    list:
      chikubushima: [竹生島]
  - is: ski_resort
    part_of: otsu
    list:
      biwako_valley: [びわ湖バレイ, びわ湖テラス]
  - is: station
    part_of: otsu
    list:
      otsu_station: [大津駅]
  - is: station
    part_of: maibara
    list:
      maibara_station: [米原駅]
  - is: station
    part_of: hikone
    list:
      hikone_station: [彦根駅]
  - is: station
    part_of: kusatsu_shiga
    list:
      kusatsu_station: [草津駅]
  # Hyogo
  - is: city
    part_of: hyogo
    list:
      kobe: [神戸市, 神戸, こうべ]
      himeji: [姫路市, 姫路]
      amagasaki: [尼崎市, 尼崎]
      akashi: [明石市, 明石]
      nishinomiya: [西宮市, 西宮]
      ashiya: [芦屋市, 芦屋]
      itami: [伊丹市, 伊丹]
      aioi: [相生市, 相生]
      kakogawa: [加古川市, 加古川]
      ako: [赤穂市, 赤穂]
      nishiwaki: [西脇市, 西脇]
      takarazuka: [宝塚市, 宝塚]
      miki: [三木市]
      takasago: [高砂市, 高砂]
      kawanishi: [川西市, 川西]
      ono_hyogo: [小野市]
      sanda: [三田市]
      kasai_hyogo: [加西市, 加西]
      tambasasayama: [丹波篠山市, 丹波篠山, 篠山]
      tamba: [丹波市, 丹波]
      shiso: [宍粟市, 宍粟]
      kato: [加東市, 加東]
      tatsuno: [たつの市]
  - is: city
    part_of: awaji_island
    list:
      sumoto: [洲本市, 洲本]
      minamiawaji: [南あわじ市, 南あわじ]
      awaji: [淡路市]
  - is: city
    part_of: tajima
    list:
      toyooka: [豊岡市, 豊岡]
      yabu: [養父市]
      asago: [朝来市, 朝来]
  - is: island
    part_of: hyogo
    list:
      awaji_island: [淡路島, 淡路]
  - is: district
    part_of: hyogo
    list:
      tajima: [但馬]
  - is: district
    part_of: tajima
    list:
      kasumi: [香住]
  - is: hot_spring_resort
    part_of: toyooka
    list:
      kinosaki_onsen: [城崎温泉, 城崎, 城の崎]
  - is: hot_spring_resort
    part_of: tajima
    prominent: true
    list:
      yumura_onsen_hyogo: [湯村温泉]
  - is: hot_spring_resort
    part_of: sumoto
    list:
      sumoto_onsen: [洲本温泉]
  - is: hot_spring_resort
    part_of: ako
    list:
      ako_onsen: [赤穂温泉]
  - is: hot_spring_resort
    part_of: takarazuka
    list:
      takarazuka_onsen: [宝塚温泉]
  - is: castle
    part_of: himeji
    list:
      himeji_castle: [姫路城, 白鷺城]
  - is: castle
    part_of: asago
    list:
      takeda_castle: [竹田城跡, 竹田城]
  - is: venue
    part_of: nishinomiya
    list:
      koshien: [阪神甲子園球場, 甲子園球場, 甲子園]
  - is: venue
    part_of: takarazuka
    list:
      takarazuka_theatre: [宝塚大劇場]
  - is: sight
    part_of: hyogo
    list:
      akashi_bridge: [明石海峡大橋]
  - is: sight
    part_of: toyooka
    list:
      izushi: [出石]
  - is: zoo
    part_of: himeji
    list:
      himeji_central_park: [姫路セントラルパーク]
  - is: ski_resort
    part_of: yabu
    list:
      hachi_kogen: [ハチ高原]
  - is: station
    part_of: himeji
    list:
      himeji_station: [姫路駅]
  - is: station
    part_of: toyooka
    list:
      kinosaki_onsen_station: [城崎温泉駅]
  - is: airport
    part_of: toyooka
    list:
      tajima_airport: [但馬空港]
  - is: hot_spring_resort
    part_of: kobe
    list:
      arima_onsen: [有馬温泉, 有馬]
  - is: district
    part_of: kobe
    list:
      sannomiya: [三宮, 三ノ宮]
      kitano_ijinkan: [北野異人館街, 北野異人館, 異人館]
      nankinmachi: [南京町]
      harborland: [神戸ハーバーランド, ハーバーランド]
      suma: [須磨]
      port_island: [ポートアイランド]
  - is: city
    part_of: kobe
    list:
      chuo_ward_kobe: [神戸市中央区, 中央区]
  - is: mountain
    part_of: kobe
    list:
      rokko: [六甲山, 六甲]
      maya: [摩耶山]
  - is: park
    part_of: kobe
    list:
      meriken_park: [メリケンパーク]
  - is: sight
    part_of: kobe
    list:
      kobe_port_tower: [神戸ポートタワー]
  - is: zoo
    part_of: kobe
    list:
      kobe_animal_kingdom: [神戸どうぶつ王国]
      oji_zoo: [王子動物園]
  - is: shrine
    part_of: kobe
    list:
      ikuta_shrine: [生田神社]
  - is: port
    part_of: kobe
    list:
      kobe_port: [神戸港]
  - is: station
    part_of: kobe
    list:
      kobe_station: [神戸駅]
      shin_kobe_station: [新神戸駅, 新神戸]
  - is: station
    part_of: sannomiya
    list:
      sannomiya_station: [三ノ宮駅, 三宮駅]
  - is: airport
    part_of: kobe
    list:
      kobe_airport: [神戸空港]
  # Nara
  - is: city
    part_of: nara
    list:
      nara_city: [奈良市]
      yamatotakada: [大和高田市, 大和高田]
      yamatokoriyama: [大和郡山市, 大和郡山]
      tenri: [天理市, 天理]
      kashihara: [橿原市, 橿原]
      sakurai: [桜井市]
      gojo: [五條市, 五條]
      gose: [御所市]
      ikoma: [生駒市, 生駒]
      kashiba: [香芝市, 香芝]
      katsuragi: [葛城市, 葛城]
      uda: [宇陀市, 宇陀]
      yoshino: [吉野町, 吉野]
      asuka: [明日香村, 明日香, 飛鳥]
      ikaruga: [斑鳩町, 斑鳩]
      totsukawa: [十津川村, 十津川]
      tenkawa: [天川村, 天川]
  - is: temple
    part_of: ikaruga
    list:
      horyuji: [法隆寺]
  - is: temple
    part_of: sakurai
    list:
      hasedera_nara: [長谷寺]
  - is: temple
    part_of: uda
    list:
      muroji: [室生寺]
  - is: shrine
    part_of: kashihara
    list:
      kashihara_jingu: [橿原神宮]
  - is: shrine
    part_of: sakurai
    list:
      omiwa: [大神神社]
  - is: mountain
    part_of: yoshino
    list:
      yoshinoyama: [吉野山]
  - is: hot_spring_resort
    part_of: tenkawa
    list:
      dorogawa_onsen: [洞川温泉, 洞川]
  - is: hot_spring_resort
    part_of: totsukawa
    list:
      totsukawa_onsen: [十津川温泉]
  - is: temple
    part_of: nara_city
    list:
      todaiji: [東大寺, 奈良の大仏]
      kofukuji: [興福寺]
      yakushiji: [薬師寺]
      toshodaiji: [唐招提寺]
  - is: shrine
    part_of: nara_city
    list:
      kasuga_taisha: [春日大社]
  - is: park
    part_of: nara_city
    list:
      nara_park: [奈良公園]
  - is: sight
    part_of: nara_city
    list:
      heijo_palace: [平城宮跡]
      shosoin: [正倉院]
  - is: district
    part_of: nara_city
    list:
      naramachi: [ならまち]
  - is: mountain
    part_of: nara_city
    list:
      wakakusayama: [若草山]
  - is: station
    part_of: nara_city
    list:
      nara_station: [奈良駅]
      kintetsu_nara_station: [近鉄奈良駅]
  # Wakayama
  - is: city
    part_of: wakayama
    list:
      wakayama_city: [和歌山市]
      kainan: [海南市, 海南]
      hashimoto: [橋本市]
      arida: [有田市]
      gobo: [御坊市, 御坊]
      kinokawa: [紀の川市, 紀の川]
      iwade: [岩出市, 岩出]
      koya: [高野町]
  - is: city
    part_of: nanki
    list:
      tanabe: [田辺市, 田辺]
      shingu: [新宮市, 新宮]
      shirahama: [白浜町, 白浜, 南紀白浜]
      nachikatsuura: [那智勝浦町, 那智勝浦, 紀伊勝浦]
      kushimoto: [串本町, 串本]
      taiji: [太地町, 太地]
  - is: district
    part_of: wakayama
    list:
      nanki: [南紀]
  - is: district
    part_of: [wakayama, mie]
    list:
      kumano: [熊野]
  - is: district
    part_of: [wakayama, mie, nara]
    list:
      kii_peninsula: [紀伊半島]
  - is: district
    part_of: wakayama_city
    list:
      kada: [加太]
  - is: mountain
    part_of: koya
    list:
      koyasan: [高野山]
  - is: temple
    part_of: koyasan
    list:
      kongobuji: [金剛峯寺]
  - is: hot_spring_resort
    part_of: shirahama
    list:
      shirahama_onsen: [白浜温泉, 南紀白浜温泉]
  - is: hot_spring_resort
    part_of: nachikatsuura
    list:
      katsuura_onsen: [南紀勝浦温泉, 勝浦温泉, 南紀勝浦]
  - is: hot_spring_resort
    part_of: tanabe
    list:
      ryujin_onsen: [龍神温泉]
      kawayu_onsen_wakayama: [川湯温泉]
      yunomine_onsen: [湯の峰温泉]
  - is: theme_park
    part_of: shirahama
    list:
      adventure_world: [アドベンチャーワールド]
  - is: theme_park
    part_of: wakayama_city
    list:
      marina_city: [和歌山マリーナシティ, ポルトヨーロッパ]
  - is: beach
    part_of: shirahama
    list:
      shirarahama: [白良浜]
  - is: sight
    part_of: kumano
    list:
      kumano_kodo: [熊野古道]
  - is: sight
    part_of: nachikatsuura
    list:
      nachi_falls: [那智の滝]
  - is: shrine
    part_of: tanabe
    list:
      kumano_hongu: [熊野本宮大社]
  - is: shrine
    part_of: nachikatsuura
    list:
      kumano_nachi: [熊野那智大社]
  - is: castle
    part_of: wakayama_city
    list:
      wakayama_castle: [和歌山城]
  - is: island
    part_of: wakayama_city
    list:
      tomogashima: [友ヶ島, 友ケ島]
  - is: station
    part_of: wakayama_city
    list:
      wakayama_station: [和歌山駅]
  - is: station
    part_of: shirahama
    list:
      shirahama_station: [白浜駅]
  - is: airport
    part_of: shirahama
    list:
      shirahama_airport: [南紀白浜空港, 白浜空港]
