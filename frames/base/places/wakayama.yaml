# Places in Wakayama Prefecture.
names:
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
      marina_city: [和歌山マリーナシティ, ポルトヨーロッパ, マリーナシティ]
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
  - is: sight
    part_of: wakayama
    list:
      hashigui_rocks: [橋杭岩]
      sandanbeki: [三段壁]
