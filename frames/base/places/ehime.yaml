# Places in Ehime Prefecture.
names:
  - is: city
    part_of: ehime
    list:
      matsuyama: [松山市, 松山]
      imabari: [今治市, 今治]
      uwajima: [宇和島市, 宇和島]
      yawatahama: [八幡浜市, 八幡浜]
      niihama: [新居浜市, 新居浜]
      saijo: [西条市, 西条]
      ozu: [大洲市, 大洲]
      iyo: [伊予市, 伊予]
      shikokuchuo: [四国中央市, 四国中央]
      seiyo: [西予市, 西予]
      toon_city: [東温市, 東温]
      uchiko: [内子町, 内子]
      tobe: [砥部町, 砥部]
  - is: hot_spring_resort
    part_of: matsuyama
    list:
      dogo_onsen: [道後温泉, 道後, 道後温泉本館]
  - is: castle
    part_of: matsuyama
    list:
      matsuyama_castle: [松山城]
  - is: castle
    part_of: imabari
    list:
      imabari_castle: [今治城]
  - is: mountain
    part_of: ehime
    list:
      ishizuchi: [石鎚山]
  - is: sight
    part_of: [ehime, kochi]
    list:
      shikoku_karst: [四国カルスト]
  - is: island
    part_of: imabari
    list:
      omishima: [大三島]
  - is: station
    part_of: matsuyama
    list:
      matsuyama_station: [松山駅]
  - is: airport
    part_of: matsuyama
    list:
      matsuyama_airport: [松山空港]
  - is: sight
    part_of: ehime
    list:
      shimonada_station: [下灘駅]
      besshi_mine: [別子銅山]
      tobe_zoo: [とべ動物園]
      sadamisaki: [佐田岬]
