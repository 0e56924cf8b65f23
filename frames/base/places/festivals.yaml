# Festivals and events that are known by name, and so tell where a traveller is bound.
names:
  - is: sight
    part_of: hokkaido
    list:
      yosakoi_soran: [よさこいソーラン, YOSAKOIソーラン]
  - is: sight
    part_of: aomori
    list:
      nebuta_festival: [青森ねぶた祭, 青森ねぶた, ねぶた祭, ねぶた祭り, ねぶたまつり]
      neputa_festival: [弘前ねぷた, ねぷた祭り, ねぷたまつり]
  - is: sight
    part_of: iwate
    list:
      sansa_odori: [さんさ踊り, 盛岡さんさ踊り]
  - is: sight
    part_of: miyagi
    list:
      sendai_tanabata: [仙台七夕まつり, 仙台七夕祭り]
  - is: sight
    part_of: akita
    list:
      kanto_festival: [竿燈まつり, 竿燈祭り, 竿燈, 竿灯まつり]
  - is: sight
    part_of: yamagata
    list:
      hanagasa_festival: [花笠まつり, 花笠祭り]
  - is: sight
    part_of: fukushima
    list:
      soma_nomaoi: [相馬野馬追]
  - is: sight
    part_of: saitama
    list:
      chichibu_night_festival: [秩父夜祭]
  - is: sight
    part_of: tokyo
    list:
      sanja_festival: [三社祭]
      sumida_fireworks: [隅田川花火大会]
  - is: sight
    part_of: niigata
    list:
      fuji_rock: [フジロック]
      echigo_tsumari: [大地の芸術祭]
  - is: sight
    part_of: toyama
    list:
      owara_festival: [おわら風の盆, 風の盆]
  - is: sight
    part_of: ishikawa
    list:
      hyakumangoku_festival: [百万石まつり]
  - is: sight
    part_of: nagano
    list:
      onbashira: [御柱祭]
  - is: sight
    part_of: kyoto
    list:
      gion_festival: [祇園祭, 祇園祭り, 祇園まつり]
      gozan_okuribi: [五山送り火, 五山の送り火, 大文字焼き]
      aoi_festival: [葵祭]
      jidai_festival: [時代祭]
  - is: sight
    part_of: osaka
    list:
      tenjin_festival: [天神祭, 天神祭り]
      danjiri_festival: [だんじり祭, だんじり祭り, 岸和田だんじり祭]
  - is: sight
    part_of: hyogo
    list:
      luminarie: [ルミナリエ, 神戸ルミナリエ]
  - is: sight
    part_of: nara
    list:
      omizutori: [お水取り]
  - is: sight
    part_of: tottori
    list:
      shanshan_festival: [しゃんしゃん祭]
  - is: sight
    part_of: tokushima
    list:
      awa_odori: [阿波踊り, 阿波おどり]
  - is: sight
    part_of: kagawa
    list:
      setouchi_triennale: [瀬戸内国際芸術祭, 瀬戸芸]
  - is: sight
    part_of: kochi
    list:
      yosakoi_festival: [よさこい祭り, よさこい祭, よさこいまつり]
  - is: sight
    part_of: fukuoka
    list:
      hakata_dontaku: [博多どんたく, どんたく]
      hakata_yamakasa: [博多祇園山笠, 山笠]
  - is: sight
    part_of: saga
    list:
      saga_balloon_fiesta: [バルーンフェスタ]
  - is: sight
    part_of: nagasaki
    list:
      lantern_festival: [長崎ランタンフェスティバル, ランタンフェスティバル]
