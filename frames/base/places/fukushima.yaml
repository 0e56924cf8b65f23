# Places in Fukushima Prefecture.
names:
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
      lake_hibara: [桧原湖]
  - is: mountain
    part_of: fukushima
    list:
      bandai: [磐梯山]
      adatara: [安達太良山]
  - is: station
    part_of: fukushima_city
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
  - is: hot_spring_resort
    part_of: fukushima
    list:
      yunokami_onsen: [湯野上温泉]
      bobata_onsen: [母畑温泉]
      kashi_onsen: [甲子温泉]
  - is: sight
    part_of: miharu
    list:
      miharu_takizakura: [三春滝桜]
  - is: park
    part_of: fukushima_city
    list:
      hanamiyama: [花見山]
  - is: mountain
    part_of: aizuwakamatsu
    list:
      iimoriyama: [飯盛山]
  - is: sight
    part_of: fukushima
    list:
      tonohetsuri: [塔のへつり]
