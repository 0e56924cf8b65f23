# Old provinces that still name a part of one prefecture, and open the names of its stations.
names:
  - is: region
    part_of: aomori
    list:
      mutsu_province: [陸奥]
  - is: region
    part_of: iwate
    list:
      rikuchu_province: [陸中]
  - is: region
    part_of: akita
    list:
      ugo_province: [羽後]
  - is: region
    part_of: yamagata
    list:
      uzen_province: [羽前]
  - is: region
    part_of: fukushima
    list:
      iwaki_province: [磐城]
  - is: region
    part_of: ibaraki
    list:
      hitachi_province: [常陸]
  - is: region
    part_of: chiba
    list:
      kazusa_province: [上総]
      shimousa_province: [下総]
      awa_chiba_province: [安房]
  - is: region
    part_of: kanagawa
    list:
      sagami_province: [相模]
  - is: region
    part_of: yamanashi
    list:
      kai_province: [甲斐]
  - is: region
    part_of: toyama
    list:
      etchu_province: [越中]
  - is: region
    part_of: nagano
    list:
      shinano_province: [信濃]
  - is: region
    part_of: shizuoka
    list:
      enshu_province: [遠州, 遠江]
      suruga_province: [駿河]
  - is: region
    part_of: aichi
    list:
      owari_province: [尾張]
  - is: region
    part_of: shiga
    list:
      omi_province: [近江]
  - is: region
    part_of: hyogo
    list:
      harima_province: [播磨, 播州]
  - is: region
    part_of: okayama
    list:
      bitchu_province: [備中]
  - is: region
    part_of: hiroshima
    list:
      bingo_province: [備後]
  - is: region
    part_of: yamaguchi
    list:
      suo_province: [周防]
  - is: region
    part_of: shimane
    list:
      iwami_province: [石見]
  - is: region
    part_of: tottori
    list:
      inaba_province: [因幡]
      hoki_province: [伯耆]
  - is: region
    part_of: tokushima
    list:
      awa_tokushima_province: [阿波]
  - is: region
    part_of: fukuoka
    list:
      chikuzen_province: [筑前]
  - is: region
    part_of: oita
    list:
      bungo_province: [豊後]
  - is: region
    part_of: kumamoto
    list:
      higo_province: [肥後]
  - is: region
    part_of: kagoshima
    list:
      osumi_province: [大隅]
