# Places in Saitama Prefecture.
names:
  - is: city
    part_of: saitama
    list:
      saitama_city: [さいたま市]
      kawagoe: [川越市, 川越, 小江戸川越]
      kumagaya: [熊谷市, 熊谷]
      kawaguchi: [川口市, 川口]
      gyoda: [行田市, 行田]
      chichibu: [秩父市, 秩父]
      tokorozawa: [所沢市, 所沢]
      hanno: [飯能市, 飯能]
      kazo: [加須市, 加須]
      honjo: [本庄市, 本庄]
      higashimatsuyama: [東松山市, 東松山]
      kasukabe: [春日部市, 春日部]
      sayama: [狭山市, 狭山]
      hanyu: [羽生市]
      konosu: [鴻巣市, 鴻巣]
      fukaya: [深谷市, 深谷]
      ageo: [上尾市, 上尾]
      soka: [草加市, 草加]
      koshigaya: [越谷市, 越谷]
      warabi: [蕨市]
      toda: [戸田市]
      iruma: [入間市, 入間]
      asaka: [朝霞市, 朝霞]
      shiki: [志木市, 志木]
      wako: [和光市]
      niiza: [新座市, 新座]
      okegawa: [桶川市, 桶川]
      kuki: [久喜市, 久喜]
      kitamoto: [北本市, 北本]
      yashio: [八潮市, 八潮]
      fujimi: [富士見市]
      misato: [三郷市, 三郷]
      hasuda: [蓮田市, 蓮田]
      sakado: [坂戸市, 坂戸]
      satte: [幸手市, 幸手]
      tsurugashima: [鶴ヶ島市, 鶴ヶ島, 鶴ケ島市, 鶴ケ島]
      hidaka: [日高市]
      yoshikawa: [吉川市]
      fujimino: [ふじみ野市, ふじみ野]
      shiraoka: [白岡市, 白岡]
      nagatoro: [長瀞町, 長瀞]
  - is: shrine
    part_of: chichibu
    list:
      mitsumine_shrine: [三峯神社, 三峰神社]
  - is: venue
    part_of: tokorozawa
    list:
      seibu_dome: [西武ドーム, メットライフドーム, ベルーナドーム]
  - is: theme_park
    part_of: hanno
    list:
      moomin_valley_park: [ムーミンバレーパーク]
  - is: theme_park
    part_of: tokorozawa
    list:
      seibuen: [西武園ゆうえんち, 西武園]
  - is: zoo
    part_of: saitama
    list:
      tobu_zoo: [東武動物公園]
  - is: shopping_area
    part_of: koshigaya
    list:
      laketown: [越谷レイクタウン]
  - is: station
    part_of: kawagoe
    list:
      kawagoe_station: [川越駅]
  - is: district
    part_of: saitama_city
    list:
      omiya: [大宮]
      urawa: [浦和]
      saitama_shintoshin: [さいたま新都心]
      nishi_ward_saitama: [さいたま市西区, 西区]
      kita_ward_saitama: [さいたま市北区, 北区]
      omiya_ward_saitama: [さいたま市大宮区, 大宮区]
      minuma_ward_saitama: [さいたま市見沼区, 見沼区]
      chuo_ward_saitama: [さいたま市中央区, 中央区]
      sakura_ward_saitama: [さいたま市桜区, 桜区]
      urawa_ward_saitama: [さいたま市浦和区, 浦和区]
      minami_ward_saitama: [さいたま市南区, 南区]
      midori_ward_saitama: [さいたま市緑区, 緑区]
      iwatsuki_ward_saitama: [さいたま市岩槻区, 岩槻区]
  - is: venue
    part_of: saitama_city
    list:
      saitama_super_arena: [さいたまスーパーアリーナ, 埼玉スーパーアリーナ, たまアリ]
      saitama_stadium: [埼玉スタジアム]
  - is: museum
    part_of: saitama_city
    list:
      railway_museum_omiya: [鉄道博物館]
  - is: station
    part_of: saitama_city
    list:
      omiya_station: [大宮駅]
      urawa_station: [浦和駅]
  - is: sight
    part_of: saitama
    list:
      hitsujiyama: [羊山公園]
      toki_no_kane: [時の鐘]
