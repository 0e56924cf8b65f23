# Nouns that come up around a stay and are no request by themselves.
concepts:
  information: {is: abstraction, words: [情報, 内容, 中身, データ, 内訳, 概要, 一覧, リスト]}
  option: {is: abstraction, words: [候補, オプション, 選択肢, 案, 物件]}
  grade: {is: abstraction, words: [グレード, ランク, クラス, 等級, レベル, 格, 松竹梅]}
  quality_level: {is: abstraction, words: [質, 品質, クオリティ]}
  amount: {is: abstraction, words: [量, 分量]}
  extent: {is: abstraction, words: [範囲, 幅, 規模, 限度, 度合い]}
  difference: {is: abstraction, words: [違い, 差]}
  characteristic: {is: abstraction, words: [特徴, 魅力, 売り, ウリ, 利点, メリット, 長所, 目玉, 要素, 価値]}
  drawback: {is: abstraction, words: [欠点, デメリット, 難点, 短所]}
  standard: {is: abstraction, words: [基準, 目安, 基本]}
  ordering: {is: abstraction, words: [順番, 順位, 順, 優先順位, 優先度]}
  reason: {is: abstraction, words: [理由, 事情, わけ, 訳, 原因, きっかけ]}
  situation: {is: abstraction, words: [状況, 状態, 場合, 具合, 都合, 現状, 段階, 時点]}
  margin: {is: abstraction, words: [余裕, ゆとり]}
  opportunity: {is: abstraction, words: [機会, タイミング, チャンス]}
  errand: {is: abstraction, words: [用事, 用件, 所用, 目当て]}
  schedule: {is: abstraction, words: [スケジュール, 旅程, 行程]}
  procedure: {is: abstraction, words: [手続き, 手続, 手間, 手順, 使い方]}
  rule: {is: abstraction, words: [ルール, 規則, 規定, 規約, マナー, ポリシー]}
  cancellation_policy: {is: rule, words: [キャンセルポリシー, キャンセル規定]}
  deadline: {is: abstraction, words: [期限, 締め切り, 締切, 期日]}
  opening_hours: {is: abstraction, words: [営業時間, 利用時間, 定休日, 休館日]}
  capacity: {is: abstraction, words: [定員, 収容人数, 台数, 客数]}
  feeling: {is: abstraction, words: [気分, 気持ち, 心, 感覚, 印象, 気配, 思い]}
  opinion: {is: abstraction, words: [意見, 感想, 文句, 苦情, クレーム, 不満]}
  memory: {is: abstraction, words: [思い出, 想い出, 思い出作り]}
  hobby: {is: abstraction, words: [趣味]}
  daily_life: {is: abstraction, words: [日常, 現実, 日常生活]}
  culture: {is: abstraction, words: [文化, 風習, 芸術, アート]}
  era: {is: abstraction, words: [時代, 世代, 年代, ご時世]}
  world: {is: abstraction, words: [世界]}
  language: {is: abstraction, words: [言葉, 言語, 語学, 日本語, 方言]}
  lettering: {is: abstraction, words: [文字, 字, 漢字, ひらがな, カタカナ]}
  gender: {is: abstraction, words: [性別, 男女]}
  design: {is: abstraction, words: [デザイン, 外観, 見た目, 佇まい, たたずまい, 造り, 模様, 柄, テーマ, コンセプト]}
  brand: {is: abstraction, words: [ブランド, メーカー, 銘柄, ブランド品]}
  function: {is: abstraction, words: [機能, 性能, 速度, スピード, 効果]}
  material: {is: abstraction, words: [素材, 材料, 生地, 成分, 原材料, 具, 具材, 栄養]}
  layout: {is: abstraction, words: [間取り, レイアウト, 配置]}
  space: {is: abstraction, words: [スペース, 空間, コーナー]}
  sleeping_comfort: {is: abstraction, words: [寝心地, 肌触り, 使い心地, 使い勝手]}
  day_off: {is: abstraction, words: [休み, お休み]}
  midway: {is: abstraction, words: [途中, 道中, 合間, 中間]}
  next_one: {is: abstraction, words: [次]}
  way_back: {is: abstraction, words: [帰り, 帰路, 復路, 帰り道]}
  way_there: {is: abstraction, words: [往路, 片道]}
  substitute: {is: abstraction, words: [代わり, かわり, 代替]}
  one_side: {is: abstraction, words: [片方, 一方, 一部, 半分]}
  four_seasons: {is: abstraction, words: [四季]}
  calendar_custom: {is: abstraction, words: [年中行事, ひな祭り, ひなまつり, 節分]}

  fee: {is: abstraction, words: [諸費用, 実費, 経費]}
  extra_fee: {is: fee, words: [追加料金, 追加費用, 割増, 割増料金, 差額, 特別料金, チャージ]}
  cancellation_fee: {is: fee, words: [キャンセル料, キャンセル料金, キャンセルチャージ, 取消料, 違約金, キャンセル代]}
  handling_fee: {is: fee, words: [手数料, サービス料, チップ]}
  tax: {is: fee, words: [税金, 税, 消費税, 宿泊税, 入湯税]}
  down_payment: {is: fee, words: [前金, 予約金, デポジット, 保証金, 内金]}
  admission_fee: {is: fee, words: [入場料, 入園料, 入館料, 拝観料]}
  fare: {is: fee, words: [運賃, 電車代, バス代, タクシー代, ガソリン代, 高速代, 旅費]}
  full_amount: {is: fee, words: [全額]}
  funds: {is: abstraction, words: [お金, 資金, 小遣い, 出費, 持ち合わせ]}

  staff: {is: entity, words: [スタッフ, 従業員, 係員, 係, 担当, 担当者, 店員, ホテルマン, 職員, オペレーター]}
  proprietor: {is: staff, words: [女将, おかみ, 若女将, 支配人, オーナー, マネージャー]}
  attendant: {is: staff, words: [仲居]}
  chef: {is: staff, words: [シェフ, 料理人, 料理長, 板前, 板長, 職人, パティシエ, ソムリエ]}
  driver: {is: staff, words: [運転手, ドライバー]}
  guard: {is: staff, words: [警備員, ガードマン]}
  doctor: {is: staff, words: [医師, 医者, 看護師, 獣医, 獣医師]}
  other_guest: {is: entity, words: [宿泊客, 客, お客さん, 宿泊者, 利用者, 利用客, 観光客, 旅行者, ゲスト, 他人, 団体客]}
  member: {is: entity, words: [会員, メンバー, 常連, リピーター]}
  beginner: {is: entity, words: [初心者, 初級者]}
  performer: {is: entity, words: [選手, チーム, アーティスト, アイドル, 歌手, 芸能人, 有名人]}
  fan: {is: entity, words: [ファン, サポーター, マニア]}
  local_people: {is: entity, words: [住民, 市民, 地元民, 日本人]}
  fictional_character: {is: entity, words: [キャラクター, キャラ, アニメ, ゆるキャラ, アンパンマン, ミッキー, キティ, ポケモン]}

  body_part: {is: entity, words: [体, 身体, 全身]}
  legs: {is: body_part, words: [足, 脚, 足腰, 膝, ひざ, 足元, 足首]}
  back: {is: body_part, words: [腰, 背中, 肩, 首]}
  belly: {is: body_part, words: [お腹, おなか, 胃, 胃腸]}
  throat: {is: body_part, words: [喉, 鼻]}
  skin: {is: body_part, words: [肌, 皮膚, 顔]}
  hair: {is: body_part, words: [髪, 髪の毛, ひげ, 髭]}
  head: {is: body_part, words: [頭, 耳, 歯]}
  stature: {is: body_part, words: [身長, 背, 体格, 体重, 体型]}
  health: {is: entity, words: [体調, 体質, 体力, 食欲, 健康状態]}
  illness: {is: health, words: [病気, 持病, 急病, 風邪, 発熱, 熱, 頭痛, 糖尿病, 高血圧, 認知症, 疾患, 蕁麻疹]}
  infection: {is: illness, words: [コロナ, 新型コロナ, コロナ禍, インフルエンザ, 感染, 感染症, ウイルス]}
  hay_fever: {is: illness, words: [花粉症, 花粉, 鼻炎]}
  asthma: {is: illness, words: [喘息, ぜんそく, ハウスダスト]}
  eczema: {is: illness, words: [アトピー, 敏感肌, 乾燥肌, 肌荒れ]}
  aches: {is: illness, words: [腰痛, 肩こり, 肩凝り, 神経痛, 関節痛, 筋肉痛, 冷え性, リウマチ]}
  injury: {is: health, words: [怪我, けが, ケガ, 骨折, 捻挫]}
  motion_sickness: {is: health, words: [乗り物酔い, 車酔い, 船酔い, 酔い]}
  fear_of_heights: {is: health, words: [高所恐怖症, 高所]}
  claustrophobia: {is: health, words: [閉所恐怖症]}
  stress: {is: health, words: [ストレス, 寝不足, 不眠]}
  sleep_habit: {is: health, words: [寝相, いびき, イビキ, 歯ぎしり, 寝返り, おねしょ]}
  teetotal: {is: health, words: [下戸]}
  sweat: {is: health, words: [汗, 汗かき, 日焼け]}

  weather: {is: entity, words: [天気, 天候, 気候, 天気予報, 予報]}
  fine_weather: {is: weather, words: [晴れ, 晴天, 快晴, 日差し, 陽射し, 日光浴]}
  rain: {is: weather, words: [雨, 雨天, 大雨, 雨の日, 悪天候]}
  snow: {is: weather, words: [雪, 積雪, 大雪, 吹雪, 雪道, 凍結, パウダースノー, 雪質]}
  wind: {is: weather, words: [強風, そよ風]}
  typhoon: {is: weather, words: [台風, 嵐]}
  disaster: {is: entity, words: [災害, 地震, 津波, 火事, 火災, 停電, 洪水, 事故]}
  temperature: {is: entity, words: [温度, 気温, 室温, 水温, 湯温, 暑さ, 寒さ]}
  humidity: {is: entity, words: [湿度, 湿気, 乾燥, 加湿]}
  air: {is: entity, words: [空気, 外気]}
  sky: {is: entity, words: [空, 雲, 太陽, 月夜]}
  sunlight: {is: entity, words: [光, 日陰, 明かり, 灯り, ネオン]}
  sound: {is: entity, words: [音, 物音, 声, 話し声, 鳴き声, 足音, 泣き声, 生活音, ノイズ]}
  music: {is: sound, words: [音楽, BGM, ジャズ, ピアノ, 楽器]}
  odour: {is: entity, words: [匂い, ニオイ, 香り, 煙]}
  water: {is: entity, words: [水, お湯, 湯, 水道, 水圧, 氷, 熱湯]}
  wave: {is: entity, words: [波, 潮]}
  fire: {is: entity, words: [火, ロウソク, ろうそく, キャンドル]}
  rubbish: {is: entity, words: [ゴミ, ごみ, ゴミ箱, ほこり, ホコリ]}
  plant: {is: entity, words: [植物, 木, 樹木, 並木, 竹, 松, ヤシ, 草]}
  flower: {is: plant, words: [花, 草花, バラ, 薔薇, 高山植物]}
  animal: {is: entity, words: [動物, 生き物, 野生動物, 獣, 小動物]}
  zoo_animal: {is: animal, words: [パンダ, コアラ, ライオン, キリン, ゾウ, カピバラ, シロクマ]}
  sea_animal: {is: animal, words: [イルカ, クジラ, ペンギン, ジンベエザメ, ウミガメ, クラゲ, 熱帯魚, シャチ, アザラシ]}
  wild_animal: {is: animal, words: [鹿, シカ, 猿, サル, 熊, クマ, イノシシ, 猪, キツネ]}
  farm_animal: {is: animal, words: [馬, 羊, ヤギ, うさぎ, ウサギ, アルパカ, ポニー]}
  bird: {is: animal, words: [鳥, 野鳥, 小鳥]}
  insect: {is: animal, words: [虫, 昆虫, 蚊, カブトムシ, クワガタ, ゴキブリ, ダニ, 害虫, ノミ]}
  dinosaur: {is: animal, words: [恐竜, 化石]}

  building: {is: entity, words: [建物, ビル, 建造物, 棟, マンション, アパート]}
  grounds: {is: entity, words: [敷地, 敷地内, 構内]}
  indoors: {is: entity, words: [屋内, インドア]}
  outdoors: {is: entity, words: [屋外, 野外, 戸外, 地上]}
  roof: {is: entity, words: [屋根, 雨よけ, 雨除け, ひさし]}
  wall: {is: entity, words: [壁, 天井, 床, 柱, 壁紙]}
  door: {is: entity, words: [ドア, 扉, 入口, 入り口, 出口, 出入口, 出入り口, ゲート, 門]}
  road: {is: entity, words: [道路, 道, 歩道, 線路, 地下道, 山道, 交差点, 信号, 踏切, トンネル, 路面]}
  traffic: {is: entity, words: [渋滞, 交通量, 車通り, 本数, ダイヤ, 路線, 沿線]}
  direction: {is: entity, words: [方向, 方角, 向かい, 正面, 反対側, 裏, 横, 奥, 手前, 端, 脇, 真ん中, 中央, 右, 左, 右側, 左側, 裏側, 表側, 裏手, 真向かい, 方位]}
  compass_point: {is: direction, words: [北, 南, 東, 西, 北側, 南側, 東側, 西側, 北部, 南部, 東部, 西部]}
  up_and_down: {is: direction, words: [上, 下, 上下, 真上, 真下]}
  base_of_trip: {is: entity, words: [拠点, 足場]}
  seat: {is: entity, words: [席, 座席, シート, 指定席, カウンター, 窓際, 窓側]}

  goods: {is: artifact, words: [用品, グッズ, 道具, 用具, 品物, 商品, 製品, 日用品, 小物, アイテム, 雑貨, 機器, 機械, 家電, 器具, リモコン, 端末, 私物]}
  furniture: {is: artifact, words: [家具]}
  souvenir: {is: artifact, words: [お土産, 土産, おみやげ, みやげ, 土産物, 手土産]}
  valuables: {is: luggage, words: [貴重品, 財布]}
  lost_property: {is: luggage, words: [忘れ物, 落とし物]}
  clothes: {is: artifact, words: [服, 洋服, 衣類, 衣装, 服装, 着替え, 格好, シャツ, ズボン, スーツ, ドレス, ワンピース, コート, 上着, 下着, 靴下, ウェア, ウエア, 洗濯物, 防寒着, ファッション, ジャージ, スウェット, カーディガン]}
  kimono: {is: clothes, words: [着物, 和服, 振袖]}
  swimwear: {is: clothes, words: [水着]}
  shoes: {is: clothes, words: [靴, サンダル, 長靴, ブーツ, スニーカー, 土足, シューズ, 履き物]}
  walking_stick: {is: artifact, words: [杖, つえ, 松葉杖, 歩行器, シルバーカー]}
  glasses: {is: artifact, words: [眼鏡, メガネ, コンタクト, コンタクトレンズ]}
  medicine: {is: artifact, words: [薬, マスク, 絆創膏, 日焼け止め, 虫除け, 虫よけ]}
  smartphone: {is: artifact, words: [スマホ, スマートフォン, iPhone]}
  camera: {is: artifact, words: [カメラ, ビデオカメラ, 三脚, 望遠鏡, 双眼鏡]}
  picture: {is: artifact, words: [写真, 画像, 映像, 動画, 絵, 絵画]}
  broadcast: {is: artifact, words: [番組, テレビ番組, 映画, ドラマ, チャンネル, ニュース, 中継]}
  book: {is: artifact, words: [ガイドブック, 雑誌, 書籍, 小説]}
  ornament: {is: artifact, words: [飾り, クリスマスツリー, ツリー, 門松, オブジェ, しめ縄]}
  snow_tyres: {is: artifact, words: [スタッドレス, スタッドレスタイヤ, タイヤチェーン, 冬タイヤ]}
  pet_food: {is: artifact, words: [ペットフード, ドッグフード, 餌, エサ]}
  identification: {is: document, words: [身分証, 身分証明書, 免許証, 免許, 運転免許, 保険証, 学生証, 会員証, マイナンバーカード]}
  invoice: {is: document, words: [請求書, 明細, 明細書, 見積書, 宿泊証明書]}
  confirmation_slip: {is: document, words: [予約確認書, 確認書, 予約票, バウチャー, 控え, 同意書]}
  website: {is: medium, words: [ホームページ, サイト, HP, 公式サイト, 予約サイト, ウェブサイト, アプリ, URL]}
  social_media: {is: medium, words: [SNS, インスタ, インスタグラム, ツイッター, ブログ, YouTube]}
  postal_mail: {is: medium, words: [郵便, 手紙, はがき, ハガキ]}
  travel_agency: {is: institution, words: [旅行会社, 旅行代理店, 代理店]}
