# Towns and villages, by their full names only, since the bare ones are surnames and have namesakes.
names:
  - is: city
    part_of: hokkaido
    list: {
      tobetsu_town: [当別町], kikonai_town: [木古内町], shikabe_town: [鹿部町], yakumo_town: [八雲町], okushiri_town: [奥尻町],
      suttsu_town: [寿都町], rankoshi_town: [蘭越町], iwanai_town: [岩内町], naganuma_town: [長沼町], kuriyama_town: [栗山町],
      minamifurano_town: [南富良野町], mashike_town: [増毛町], haboro_town: [羽幌町], toyotomi_town: [豊富町], rebun_town: [礼文町],
      rishiri_town: [利尻町], bihoro_town: [美幌町], koshimizu_town: [小清水町], engaru_town: [遠軽町], biratori_town: [平取町],
      urakawa_town: [浦河町], shinhidaka_town: [新ひだか町], kamishihoro_town: [上士幌町], shikaoi_town: [鹿追町], memuro_town: [芽室町],
      makubetsu_town: [幕別町], ashoro_town: [足寄町], tsurui_village: [鶴居村], betsukai_town: [別海町]}
  - is: city
    part_of: aomori
    list: {
      hiranai_town: [平内町], imabetsu_town: [今別町], sotogahama_town: [外ヶ浜町], nishimeya_village: [西目屋村],
      inakadate_village: [田舎館村], itayanagi_town: [板柳町], nakadomari_town: [中泊町], noheji_town: [野辺地町],
      shichinohe_town: [七戸町], rokkasho_village: [六ヶ所村], oirase_town: [おいらせ町], kazamaura_village: [風間浦村],
      sannohe_town: [三戸町], gonohe_town: [五戸町], hashikami_town: [階上町]}
  - is: city
    part_of: iwate
    list: {
      kuzumaki_town: [葛巻町], shiwa_town: [紫波町], yahaba_town: [矢巾町], nishiwaga_town: [西和賀町], kanegasaki_town: [金ケ崎町],
      sumita_town: [住田町], otsuchi_town: [大槌町], tanohata_village: [田野畑村], fudai_village: [普代村], hirono_town: [洋野町],
      ichinohe_town: [一戸町]}
  - is: city
    part_of: miyagi
    list: {
      shichikashuku_town: [七ヶ宿町], ogawara_town: [大河原町], marumori_town: [丸森町], watari_town: [亘理町],
      shichigahama_town: [七ヶ浜町], kami_town: [加美町], wakuya_town: [涌谷町]}
  - is: city
    part_of: akita
    list: {
      kosaka_town: [小坂町], fujisato_town: [藤里町], mitane_town: [三種町], happo_town: [八峰町], gojome_town: [五城目町],
      hachirogata_town: [八郎潟町], ogata_village: [大潟村], ugo_town: [羽後町], higashinaruse_village: [東成瀬村]}
  - is: city
    part_of: yamagata
    list: {
      yamanobe_town: [山辺町], kahoku_town: [河北町], oishida_town: [大石田町], mogami_town: [最上町], funagata_town: [舟形町],
      mamurogawa_town: [真室川町], okura_village: [大蔵村], tozawa_village: [戸沢村], takahata_town: [高畠町], shirataka_town: [白鷹町],
      iide_town: [飯豊町], shonai_town: [庄内町], yuza_town: [遊佐町]}
  - is: city
    part_of: fukushima
    list: {
      kori_town: [桑折町], kawamata_town: [川俣町], kagamiishi_town: [鏡石町], tenei_village: [天栄村], shimogo_town: [下郷町],
      tadami_town: [只見町], kitashiobara_village: [北塩原村], nishiaizu_town: [西会津町], bandai_town: [磐梯町],
      aizubange_town: [会津坂下町], yanaizu_town: [柳津町], aizumisato_town: [会津美里町], nishigo_village: [西郷村],
      yabuki_town: [矢吹町], tanagura_town: [棚倉町], naraha_town: [楢葉町], namie_town: [浪江町]}
  - is: city
    part_of: ibaraki
    list: {
      shirosato_town: [城里町], tokai_village: [東海村], miho_village: [美浦村], ami_town: [阿見町], goka_town: [五霞町]}
  - is: city
    part_of: tochigi
    list: {
      kaminokawa_town: [上三川町], ichikai_town: [市貝町], mibu_town: [壬生町], nogi_town: [野木町], takanezawa_town: [高根沢町]}
  - is: city
    part_of: gunma
    list: {
      shinto_village: [榛東村], shimonita_town: [下仁田町], kanra_town: [甘楽町], higashiagatsuma_town: [東吾妻町],
      kawaba_village: [川場村], tamamura_town: [玉村町], ora_town: [邑楽町]}
  - is: city
    part_of: saitama
    list: {
      ina_town: [伊奈町], miyoshi_town: [三芳町], moroyama_town: [毛呂山町], ogose_town: [越生町], namegawa_town: [滑川町],
      ranzan_town: [嵐山町], hatoyama_town: [鳩山町], tokigawa_town: [ときがわ町], yokoze_town: [横瀬町], minano_town: [皆野町],
      ogano_town: [小鹿野町], yorii_town: [寄居町], sugito_town: [杉戸町], matsubushi_town: [松伏町]}
  - is: city
    part_of: chiba
    list: {
      shisui_town: [酒々井町], tako_town: [多古町], tonosho_town: [東庄町], kujukuri_town: [九十九里町], shibayama_town: [芝山町],
      yokoshibahikari_town: [横芝光町], shirako_town: [白子町], nagara_town: [長柄町], otaki_town: [大多喜町], kyonan_town: [鋸南町]}
  - is: city
    part_of: tokyo
    list: {
      niijima_village: [新島村], kozushima_village: [神津島村], miyake_village: [三宅村], hachijo_town: [八丈町],
      ogasawara_village: [小笠原村]}
  - is: city
    part_of: kanagawa
    list: {
      samukawa_town: [寒川町], ninomiya_town: [二宮町], yamakita_town: [山北町], kaisei_town: [開成町], aikawa_town: [愛川町],
      kiyokawa_village: [清川村]}
  - is: city
    part_of: niigata
    list: {
      seiro_town: [聖籠町], aga_town: [阿賀町], izumozaki_town: [出雲崎町], sekikawa_village: [関川村]}
  - is: city
    part_of: toyama
    list: {
      kamiichi_town: [上市町], nyuzen_town: [入善町]}
  - is: city
    part_of: ishikawa
    list: {
      tsubata_town: [津幡町], uchinada_town: [内灘町], shika_town: [志賀町], hodatsushimizu_town: [宝達志水町], nakanoto_town: [中能登町],
      anamizu_town: [穴水町], noto_town: [能登町]}
  - is: city
    part_of: fukui
    list: {
      eiheiji_town: [永平寺町], minamiechizen_town: [南越前町], echizen_town: [越前町], oi_town: [おおい町], wakasa_town: [若狭町]}
  - is: city
    part_of: yamanashi
    list: {
      ichikawamisato_town: [市川三郷町], hayakawa_town: [早川町], fujikawa_town: [富士川町], doshi_village: [道志村],
      nishikatsura_town: [西桂町], narusawa_village: [鳴沢村], kosuge_village: [小菅村], tabayama_village: [丹波山村]}
  - is: city
    part_of: nagano
    list: {
      koumi_town: [小海町], sakuho_town: [佐久穂町], miyota_town: [御代田町], tateshina_town: [立科町], nagawa_town: [長和町],
      fujimi_town: [富士見町], tatsuno_town: [辰野町], minowa_town: [箕輪町], iijima_town: [飯島町], miyada_village: [宮田村],
      oshika_village: [大鹿村], agematsu_town: [上松町], otaki_village: [王滝村], okuwa_village: [大桑村], kiso_town: [木曽町],
      sakaki_town: [坂城町], kijimadaira_village: [木島平村], iizuna_town: [飯綱町]}
  - is: city
    part_of: gifu
    list: {
      kasamatsu_town: [笠松町], yoro_town: [養老町], tarui_town: [垂井町], ibigawa_town: [揖斐川町], yaotsu_town: [八百津町],
      mitake_town: [御嵩町]}
  - is: city
    part_of: shizuoka
    list: {
      kannami_town: [函南町], nagaizumi_town: [長泉町], kawanehon_town: [川根本町]}
  - is: city
    part_of: aichi
    list: {
      toyoyama_town: [豊山町], fuso_town: [扶桑町], kanie_town: [蟹江町], tobishima_village: [飛島村], agui_town: [阿久比町],
      taketoyo_town: [武豊町], kota_town: [幸田町], shitara_town: [設楽町], toyone_village: [豊根村]}
  - is: city
    part_of: mie
    list: {
      kisosaki_town: [木曽岬町], toin_town: [東員町], komono_town: [菰野町], taki_town: [多気町], odai_town: [大台町],
      tamaki_town: [玉城町], watarai_town: [度会町], minamiise_town: [南伊勢町], kihoku_town: [紀北町], mihama_town: [御浜町],
      kiho_town: [紀宝町]}
  - is: city
    part_of: shiga
    list: {
      ryuo_town: [竜王町], aisho_town: [愛荘町], toyosato_town: [豊郷町], kora_town: [甲良町], taga_town: [多賀町]}
  - is: city
    part_of: kyoto
    list: {
      oyamazaki_town: [大山崎町], kumiyama_town: [久御山町], ujitawara_town: [宇治田原町], kasagi_town: [笠置町], wazuka_town: [和束町],
      seika_town: [精華町], minamiyamashiro_village: [南山城村], kyotamba_town: [京丹波町], yosano_town: [与謝野町]}
  - is: city
    part_of: osaka
    list: {
      shimamoto_town: [島本町], toyono_town: [豊能町], nose_town: [能勢町], tadaoka_town: [忠岡町], kumatori_town: [熊取町],
      chihayaakasaka_village: [千早赤阪村]}
  - is: city
    part_of: hyogo
    list: {
      inagawa_town: [猪名川町], taka_town: [多可町], harima_town: [播磨町], fukusaki_town: [福崎町], kamikawa_town: [神河町],
      kamigori_town: [上郡町], sayo_town: [佐用町], kami_town_hyogo: [香美町], shinonsen_town: [新温泉町]}
  - is: city
    part_of: nara
    list: {
      heguri_town: [平群町], tawaramoto_town: [田原本町], soni_village: [曽爾村], takatori_town: [高取町], oji_town: [王寺町],
      koryo_town: [広陵町], oyodo_town: [大淀町], higashiyoshino_village: [東吉野村]}
  - is: city
    part_of: wakayama
    list: {
      kimino_town: [紀美野町], katsuragi_town: [かつらぎ町], kudoyama_town: [九度山町], yuasa_town: [湯浅町], aridagawa_town: [有田川町],
      minabe_town: [みなべ町], kamitonda_town: [上富田町], susami_town: [すさみ町], kozagawa_town: [古座川町]}
  - is: city
    part_of: tottori
    list: {
      iwami_town: [岩美町], wakasa_town_tottori: [若桜町], chizu_town: [智頭町], yazu_town: [八頭町], yurihama_town: [湯梨浜町],
      kotoura_town: [琴浦町], hokuei_town: [北栄町], daisen_town: [大山町], hoki_town: [伯耆町]}
  - is: city
    part_of: shimane
    list: {
      iinan_town: [飯南町], onan_town: [邑南町], ama_town: [海士町], nishinoshima_town: [西ノ島町], okinoshima_town: [隠岐の島町]}
  - is: city
    part_of: okayama
    list: {
      wake_town: [和気町], hayashima_town: [早島町], yakage_town: [矢掛町], kagamino_town: [鏡野町], nagi_town: [奈義町],
      nishiawakura_village: [西粟倉村], kibichuo_town: [吉備中央町]}
  - is: city
    part_of: hiroshima
    list: {
      kaita_town: [海田町], akiota_town: [安芸太田町], kitahiroshima_town: [北広島町], osakikamijima_town: [大崎上島町],
      sera_town: [世羅町], jinsekikogen_town: [神石高原町]}
  - is: city
    part_of: yamaguchi
    list: {
      suooshima_town: [周防大島町], kaminoseki_town: [上関町], tabuse_town: [田布施町], abu_town: [阿武町]}
  - is: city
    part_of: tokushima
    list: {
      kamikatsu_town: [上勝町], kamiyama_town: [神山町], naka_town: [那賀町], mugi_town: [牟岐町], minami_town: [美波町],
      kaiyo_town: [海陽町], aizumi_town: [藍住町], higashimiyoshi_town: [東みよし町]}
  - is: city
    part_of: kagawa
    list: {
      tonosho_town_kagawa: [土庄町], shodoshima_town: [小豆島町], naoshima_town: [直島町], utazu_town: [宇多津町],
      ayagawa_town: [綾川町], tadotsu_town: [多度津町], manno_town: [まんのう町]}
  - is: city
    part_of: ehime
    list: {
      kumakogen_town: [久万高原町], ikata_town: [伊方町], kihoku_town_ehime: [鬼北町], ainan_town: [愛南町]}
  - is: city
    part_of: kochi
    list: {
      nahari_town: [奈半利町], umaji_village: [馬路村], otoyo_town: [大豊町], ino_town: [いの町], niyodogawa_town: [仁淀川町],
      nakatosa_town: [中土佐町], sakawa_town: [佐川町], yusuhara_town: [梼原町], shimanto_town: [四万十町], kuroshio_town: [黒潮町]}
  - is: city
    part_of: fukuoka
    list: {
      umi_town: [宇美町], sasaguri_town: [篠栗町], shime_town: [志免町], kasuya_town: [粕屋町], okagaki_town: [岡垣町],
      onga_town: [遠賀町], chikuzen_town: [筑前町], toho_village: [東峰村], tachiarai_town: [大刀洗町], soeda_town: [添田町],
      kanda_town: [苅田町], chikujo_town: [築上町]}
  - is: city
    part_of: saga
    list: {
      yoshinogari_town: [吉野ヶ里町], kiyama_town: [基山町], miyaki_town: [みやき町], genkai_town: [玄海町], tara_town: [太良町]}
  - is: city
    part_of: nagasaki
    list: {
      nagayo_town: [長与町], togitsu_town: [時津町], higashisonogi_town: [東彼杵町], kawatana_town: [川棚町], ojika_town: [小値賀町],
      shinkamigoto_town: [新上五島町]}
  - is: city
    part_of: kumamoto
    list: {
      nagasu_town: [長洲町], kikuyo_town: [菊陽町], ubuyama_village: [産山村], mifune_town: [御船町], mashiki_town: [益城町],
      yamato_town: [山都町], ashikita_town: [芦北町], itsuki_village: [五木村], kuma_village: [球磨村], reihoku_town: [苓北町]}
  - is: city
    part_of: oita
    list: {
      himeshima_village: [姫島村], hiji_town: [日出町], kusu_town: [玖珠町]}
  - is: city
    part_of: miyazaki
    list: {
      mimata_town: [三股町], aya_town: [綾町], takanabe_town: [高鍋町], tsuno_town: [都農町], kadogawa_town: [門川町],
      shiiba_village: [椎葉村], hinokage_town: [日之影町], gokase_town: [五ヶ瀬町]}
  - is: city
    part_of: kagoshima
    list: {
      satsuma_town: [さつま町], yusui_town: [湧水町], kinko_town: [錦江町], minamiosumi_town: [南大隅町], kimotsuki_town: [肝付町],
      nakatane_town: [中種子町], minamitane_town: [南種子町], tatsugo_town: [龍郷町], kikai_town: [喜界町], tokunoshima_town: [徳之島町],
      wadomari_town: [和泊町], china_town: [知名町], yoron_town: [与論町]}
  - is: city
    part_of: okinawa
    list: {
      ogimi_village: [大宜味村], ginoza_village: [宜野座村], kin_town: [金武町], ie_village: [伊江村], kitanakagusuku_village: [北中城村],
      nakagusuku_village: [中城村], yonabaru_town: [与那原町], haebaru_town: [南風原町], tokashiki_village: [渡嘉敷村],
      zamami_village: [座間味村], kumejima_town: [久米島町], yaese_town: [八重瀬町], taketomi_town: [竹富町], yonaguni_town: [与那国町]}
