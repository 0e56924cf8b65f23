# Places in Hyogo Prefecture.
names:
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
      nankinmachi: [南京町, 神戸中華街, 中華街]
      harborland: [神戸ハーバーランド, ハーバーランド]
      suma: [須磨]
      port_island: [ポートアイランド]
      motomachi_kobe: [神戸元町, 元町]
      hyogo_ward_kobe: [神戸市兵庫区, 兵庫区]
      nagata_ward_kobe: [神戸市長田区, 長田区]
      kita_ward_kobe: [神戸市北区, 北区]
      nishi_ward_kobe: [神戸市西区, 西区]
  - is: city
    part_of: kobe
    list:
      chuo_ward_kobe: [神戸市中央区, 中央区]
      nada_ward_kobe: [神戸市灘区, 灘区]
      higashinada_ward_kobe: [神戸市東灘区, 東灘区]
      suma_ward_kobe: [神戸市須磨区, 須磨区]
      tarumi_ward_kobe: [神戸市垂水区, 垂水区]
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
  - is: hot_spring_resort
    part_of: hyogo
    list:
      takedao_onsen: [武田尾温泉]
  - is: theme_park
    part_of: awaji
    list:
      nijigen: [ニジゲンノモリ]
  - is: shrine
    part_of: awaji
    list:
      izanagi_jingu: [伊弉諾神宮]
  - is: aquarium
    part_of: toyooka
    list:
      kinosaki_marine: [城崎マリンワールド]
  - is: temple
    part_of: himeji
    list:
      engyoji: [圓教寺]
