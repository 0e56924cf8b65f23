# Places in Kyoto Prefecture.
names:
  - is: city
    part_of: kyoto
    list:
      kyoto_city: [京都市]
      fukuchiyama: [福知山市, 福知山]
      maizuru: [舞鶴市, 舞鶴]
      ayabe: [綾部市, 綾部]
      uji: [宇治市, 宇治]
      kameoka: [亀岡市, 亀岡]
      joyo: [城陽市, 城陽]
      muko: [向日市, 向日]
      nagaokakyo: [長岡京市, 長岡京]
      yawata: [八幡市]
      kyotanabe: [京田辺市, 京田辺]
      nantan: [南丹市, 南丹]
      kizugawa: [木津川市, 木津川]
  - is: city
    part_of: tango_area
    list:
      miyazu: [宮津市, 宮津]
      kyotango: [京丹後市, 京丹後]
      ine: [伊根町, 伊根, 伊根の舟屋]
  - is: district
    part_of: kyoto
    list:
      tango_area: [丹後, 丹後半島]
  - is: district
    part_of: nantan
    list:
      miyama_kyoto: [美山]
  - is: sight
    part_of: miyazu
    list:
      amanohashidate: [天橋立, 天の橋立]
  - is: temple
    part_of: uji
    list:
      byodoin: [平等院, 平等院鳳凰堂]
  - is: hot_spring_resort
    part_of: kyotango
    list:
      yuhigaura_onsen: [夕日ヶ浦温泉, 夕日ヶ浦, 夕日ケ浦温泉, 夕日ケ浦]
  - is: hot_spring_resort
    part_of: kameoka
    list:
      yunohana_onsen: [湯の花温泉]
  - is: hot_spring_resort
    part_of: miyazu
    list:
      amanohashidate_onsen: [天橋立温泉]
  - is: river
    part_of: kyoto
    list:
      hozu_river: [保津川]
  - is: shrine
    part_of: yawata
    list:
      iwashimizu: [石清水八幡宮]
  - is: district
    part_of: kyoto_city
    list:
      gion: [祇園]
      arashiyama: [嵐山]
      kawaramachi: [河原町, 四条河原町]
      shijo: [四条]
      karasuma: [烏丸, 四条烏丸]
      higashiyama: [東山]
      sagano: [嵯峨野]
      ohara: [大原]
      kurama: [鞍馬]
      kibune: [貴船]
      pontocho: [先斗町]
      uzumasa: [太秦]
      nishijin: [西陣]
      sanjo_kyoto: [三条]
      yamashina: [山科]
      umekoji: [梅小路]
  - is: district
    part_of: kyoto_city
    prominent: true
    list:
      fushimi: [伏見]
  - is: city
    part_of: kyoto_city
    list:
      nakagyo_ward_kyoto: [京都市中京区, 中京区]
      shimogyo_ward_kyoto: [京都市下京区, 下京区]
      kamigyo_ward_kyoto: [京都市上京区, 上京区]
      sakyo_ward_kyoto: [京都市左京区, 左京区]
      ukyo_ward_kyoto: [京都市右京区, 右京区]
      higashiyama_ward_kyoto: [京都市東山区, 東山区]
      fushimi_ward_kyoto: [京都市伏見区, 伏見区]
      minami_ward_kyoto: [京都市南区, 南区]
      kita_ward_kyoto: [京都市北区, 北区]
      nishikyo_ward_kyoto: [京都市西京区, 西京区]
      yamashina_ward_kyoto: [京都市山科区, 山科区]
  - is: temple
    part_of: kyoto_city
    list:
      kiyomizudera: [清水寺]
      kinkakuji: [金閣寺, 鹿苑寺, 金閣]
      ginkakuji: [銀閣寺, 慈照寺, 銀閣]
      nanzenji: [南禅寺]
      tofukuji: [東福寺]
      toji: [東寺]
      ryoanji: [龍安寺, 竜安寺]
      tenryuji: [天龍寺]
      ninnaji: [仁和寺]
      sanjusangendo: [三十三間堂]
      kodaiji: [高台寺]
      chionin: [知恩院]
      eikando: [永観堂]
      daigoji: [醍醐寺]
      sanzenin: [三千院]
      kenninji: [建仁寺]
      nishi_honganji: [西本願寺]
      higashi_honganji: [東本願寺]
      kuramadera: [鞍馬寺]
      suzumushidera: [鈴虫寺]
      daitokuji: [大徳寺]
      daikakuji: [大覚寺]
      saihoji: [西芳寺, 苔寺]
      rurikoin: [瑠璃光院]
      myoshinji: [妙心寺]
  - is: shrine
    part_of: kyoto_city
    list:
      fushimi_inari: [伏見稲荷大社, 伏見稲荷]
      yasaka_shrine: [八坂神社]
      heian_jingu: [平安神宮]
      kitano_tenmangu: [北野天満宮]
      shimogamo_shrine: [下鴨神社]
      kamigamo_shrine: [上賀茂神社]
      kifune_shrine: [貴船神社]
      seimei_shrine: [晴明神社]
      matsuo_taisha: [松尾大社]
  - is: castle
    part_of: kyoto_city
    list:
      nijo_castle: [二条城]
  - is: sight
    part_of: kyoto_city
    list:
      kyoto_imperial_palace: [京都御所, 京都御苑]
      kyoto_tower: [京都タワー]
      philosophers_path: [哲学の道]
      katsura_villa: [桂離宮]
      kyoto_university: [京都大学, 京大]
      ninenzaka: [二年坂, 二寧坂]
      sannenzaka: [三年坂, 産寧坂]
  - is: sight
    part_of: arashiyama
    list:
      togetsukyo: [渡月橋]
  - is: shopping_area
    part_of: kyoto_city
    list:
      nishiki_market: [錦市場]
  - is: theme_park
    part_of: kyoto_city
    list:
      eigamura: [東映太秦映画村, 太秦映画村, 映画村]
  - is: aquarium
    part_of: kyoto_city
    list:
      kyoto_aquarium: [京都水族館]
  - is: museum
    part_of: kyoto_city
    list:
      kyoto_railway_museum: [京都鉄道博物館]
      kyoto_national_museum: [京都国立博物館]
      manga_museum: [京都国際マンガミュージアム]
  - is: zoo
    part_of: kyoto_city
    list:
      kyoto_zoo: [京都市動物園]
  - is: park
    part_of: kyoto_city
    list:
      maruyama_park_kyoto: [円山公園]
  - is: river
    part_of: kyoto_city
    list:
      kamo_river: [鴨川]
  - is: hot_spring_resort
    part_of: arashiyama
    list:
      arashiyama_onsen: [嵐山温泉]
  - is: station
    part_of: kyoto_city
    list:
      kyoto_station: [京都駅]
      kawaramachi_station: [京都河原町駅, 河原町駅]
      shijo_station: [四条駅]
      gion_shijo_station: [祇園四条駅]
      nijo_station: [二条駅]
      toji_station: [東寺駅]
      gojo_station: [五条駅]
      shichijo_station: [七条駅]
      kiyomizu_gojo_station: [清水五条駅]
      nishikyogoku_station: [西京極駅]
      umekoji_station: [梅小路京都西駅]
      karasuma_oike_station: [烏丸御池駅, 烏丸御池]
      sanjo_station: [三条駅]
  - is: station
    part_of: arashiyama
    list:
      arashiyama_station: [嵐山駅]
  - is: sight
    part_of: kyoto
    list:
      miyama_kayabuki: [かやぶきの里]
