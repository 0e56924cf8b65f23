# Places in Kumamoto, Oita, Miyazaki and Kagoshima.
names:
  # Kumamoto
  - is: city
    part_of: kumamoto
    list:
      kumamoto_city: [熊本市]
      yatsushiro: [八代市, 八代]
      hitoyoshi: [人吉市, 人吉]
      arao: [荒尾市, 荒尾]
      minamata: [水俣市, 水俣]
      tamana: [玉名市, 玉名]
      yamaga: [山鹿市, 山鹿]
      kikuchi: [菊池市]
      uto: [宇土市, 宇土]
      kamiamakusa: [上天草市, 上天草]
      uki: [宇城市, 宇城]
      aso: [阿蘇市, 阿蘇]
      amakusa: [天草市, 天草]
      koshi: [合志市, 合志]
      minamiaso: [南阿蘇村, 南阿蘇]
      minamioguni: [南小国町, 南小国]
  - is: hot_spring_resort
    part_of: minamioguni
    list:
      kurokawa_onsen: [黒川温泉, 黒川]
  - is: hot_spring_resort
    part_of: yamaga
    list:
      yamaga_onsen: [山鹿温泉]
      hirayama_onsen: [平山温泉]
  - is: hot_spring_resort
    part_of: hitoyoshi
    list:
      hitoyoshi_onsen: [人吉温泉]
  - is: hot_spring_resort
    part_of: tamana
    list:
      tamana_onsen: [玉名温泉]
  - is: hot_spring_resort
    part_of: kikuchi
    list:
      kikuchi_onsen: [菊池温泉]
  - is: hot_spring_resort
    part_of: kumamoto
    list:
      tsuetate_onsen: [杖立温泉, 杖立]
  - is: hot_spring_resort
    part_of: aso
    list:
      uchinomaki_onsen: [内牧温泉, 内牧]
  - is: mountain
    part_of: aso
    list:
      mount_aso: [阿蘇山]
  - is: sight
    part_of: aso
    list:
      kusasenri: [草千里]
      daikanbo: [大観峰]
  - is: castle
    part_of: kumamoto_city
    list:
      kumamoto_castle: [熊本城]
  - is: park
    part_of: kumamoto_city
    list:
      suizenji: [水前寺成趣園, 水前寺公園]
  - is: theme_park
    part_of: arao
    list:
      mitsui_greenland: [三井グリーンランド]
  - is: river
    part_of: kumamoto
    list:
      kuma_river: [球磨川]
  - is: station
    part_of: kumamoto_city
    list:
      kumamoto_station: [熊本駅]
  - is: airport
    part_of: kumamoto
    list:
      kumamoto_airport: [熊本空港, 阿蘇くまもと空港]
  - is: airport
    part_of: amakusa
    list:
      amakusa_airport: [天草空港]
  # Oita
  - is: city
    part_of: oita
    list:
      oita_city: [大分市]
      beppu: [別府市, 別府]
      nakatsu: [中津市, 中津]
      hita: [日田市, 日田]
      saiki: [佐伯市, 佐伯]
      usuki: [臼杵市, 臼杵]
      tsukumi: [津久見市, 津久見]
      taketa: [竹田市]
      bungotakada: [豊後高田市, 豊後高田]
      kitsuki: [杵築市, 杵築]
      usa_city: [宇佐市, 宇佐]
      bungoono: [豊後大野市, 豊後大野]
      yufu: [由布市, 由布]
      kunisaki: [国東市, 国東, 国東半島]
      kokonoe: [九重町, 九重]
  - is: hot_spring_resort
    part_of: beppu
    list:
      beppu_onsen: [別府温泉, 別府温泉郷, 別府八湯]
      myoban_onsen: [明礬温泉]
      kannawa_onsen: [鉄輪温泉, 鉄輪]
  - is: hot_spring_resort
    part_of: taketa
    list:
      nagayu_onsen: [長湯温泉]
  - is: hot_spring_resort
    part_of: yufu
    list:
      yunohira_onsen: [湯平温泉]
      yufuin_onsen: [由布院温泉, 由布院, 湯布院, 湯布院温泉, ゆふいん]
  - is: hot_spring_resort
    part_of: hita
    list:
      hita_onsen: [日田温泉]
      amagase_onsen: [天ヶ瀬温泉, 天ヶ瀬, 天ケ瀬温泉, 天ケ瀬]
  - is: sight
    part_of: beppu
    list:
      beppu_hells: [別府地獄めぐり, 海地獄, 血の池地獄]
  - is: sight
    part_of: nakatsu
    list:
      yabakei: [耶馬渓]
  - is: lake
    part_of: yufuin_onsen
    list:
      kinrinko: [金鱗湖]
  - is: mountain
    part_of: oita
    list:
      yufudake: [由布岳]
      kuju: [くじゅう連山, 久住高原]
  - is: shrine
    part_of: usa_city
    list:
      usa_jingu: [宇佐神宮]
  - is: aquarium
    part_of: oita_city
    list:
      umitamago: [うみたまご]
  - is: zoo
    part_of: oita_city
    list:
      takasakiyama: [高崎山]
  - is: zoo
    part_of: usa_city
    list:
      african_safari: [アフリカンサファリ]
  - is: theme_park
    part_of: oita
    list:
      harmonyland: [ハーモニーランド]
  - is: station
    part_of: oita_city
    list:
      oita_station: [大分駅]
  - is: station
    part_of: beppu
    list:
      beppu_station: [別府駅]
  - is: station
    part_of: yufuin_onsen
    list:
      yufuin_station: [由布院駅, 湯布院駅]
  - is: airport
    part_of: kunisaki
    list:
      oita_airport: [大分空港]
  # Miyazaki
  - is: city
    part_of: miyazaki
    list:
      miyazaki_city: [宮崎市]
      miyakonojo: [都城市, 都城]
      nobeoka: [延岡市, 延岡]
      nichinan: [日南市, 日南]
      kobayashi: [小林市]
      hyuga: [日向市]
      kushima: [串間市, 串間]
      saito: [西都市, 西都]
      ebino: [えびの市]
      takachiho: [高千穂町, 高千穂]
  - is: sight
    part_of: takachiho
    list:
      takachiho_gorge: [高千穂峡]
  - is: sight
    part_of: kushima
    list:
      cape_toi: [都井岬]
  - is: island
    part_of: miyazaki_city
    list:
      aoshima: [青島]
  - is: shrine
    part_of: nichinan
    list:
      udo_jingu: [鵜戸神宮]
  - is: shrine
    part_of: takachiho
    list:
      amano_iwato: [天岩戸神社]
  - is: beach
    part_of: miyazaki
    list:
      nichinan_coast: [日南海岸]
  - is: resort_area
    part_of: miyazaki_city
    list:
      seagaia: [シーガイア]
  - is: resort_area
    part_of: ebino
    list:
      ebino_kogen: [えびの高原]
  - is: station
    part_of: miyazaki_city
    list:
      miyazaki_station: [宮崎駅]
  - is: airport
    part_of: miyazaki_city
    list:
      miyazaki_airport: [宮崎空港]
  # Kagoshima
  - is: city
    part_of: kagoshima
    list:
      kagoshima_city: [鹿児島市]
      kanoya: [鹿屋市, 鹿屋]
      makurazaki: [枕崎市, 枕崎]
      akune: [阿久根市, 阿久根]
      izumi_kagoshima: [出水市, 出水]
      ibusuki: [指宿市, 指宿]
      tarumizu: [垂水市]
      satsumasendai: [薩摩川内市, 薩摩川内]
      hioki: [日置市, 日置]
      soo: [曽於市, 曽於]
      kirishima: [霧島市, 霧島]
      ichikikushikino: [いちき串木野市, いちき串木野]
      minamisatsuma: [南さつま市, 南さつま]
      shibushi: [志布志市, 志布志]
      minamikyushu: [南九州市]
      isa: [伊佐市, 伊佐]
      aira: [姶良市, 姶良]
  - is: city
    part_of: tanegashima
    list:
      nishinoomote: [西之表市, 西之表]
  - is: city
    part_of: amami_oshima
    list:
      amami_city: [奄美市]
  - is: island
    part_of: kagoshima
    list:
      yakushima: [屋久島, 屋久島町]
      tanegashima: [種子島]
      amami_oshima: [奄美大島, 奄美]
      yoron: [与論島, 与論, ヨロン島]
      tokunoshima: [徳之島]
      okinoerabu: [沖永良部島, 沖永良部]
      kikaijima: [喜界島]
  - is: mountain
    part_of: kagoshima_city
    list:
      sakurajima: [桜島]
  - is: mountain
    part_of: ibusuki
    list:
      kaimondake: [開聞岳]
  - is: hot_spring_resort
    part_of: ibusuki
    list:
      ibusuki_onsen: [指宿温泉]
  - is: hot_spring_resort
    part_of: kirishima
    list:
      kirishima_onsen: [霧島温泉, 霧島温泉郷]
      myoken_onsen: [妙見温泉]
  - is: shrine
    part_of: kirishima
    list:
      kirishima_jingu: [霧島神宮]
  - is: district
    part_of: kagoshima_city
    list:
      tenmonkan: [天文館]
  - is: district
    part_of: minamikyushu
    list:
      chiran: [知覧]
  - is: park
    part_of: kagoshima_city
    list:
      senganen: [仙巌園]
  - is: sight
    part_of: yakushima
    list:
      jomon_sugi: [縄文杉]
      shiratani: [白谷雲水峡]
  - is: station
    part_of: kagoshima_city
    list:
      kagoshima_chuo_station: [鹿児島中央駅, 鹿児島中央]
      kagoshima_station: [鹿児島駅]
  - is: airport
    part_of: kirishima
    list:
      kagoshima_airport: [鹿児島空港]
  - is: airport
    part_of: yakushima
    list:
      yakushima_airport: [屋久島空港]
  - is: airport
    part_of: tanegashima
    list:
      tanegashima_airport: [種子島空港]
  - is: airport
    part_of: amami_oshima
    list:
      amami_airport: [奄美空港]
  - is: airport
    part_of: yoron
    list:
      yoron_airport: [与論空港]
  - is: airport
    part_of: tokunoshima
    list:
      tokunoshima_airport: [徳之島空港]
  - is: airport
    part_of: okinoerabu
    list:
      okinoerabu_airport: [沖永良部空港]
  - is: airport
    part_of: kikaijima
    list:
      kikai_airport: [喜界空港]
