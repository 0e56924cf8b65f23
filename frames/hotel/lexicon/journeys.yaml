# Why people travel, and with whom.
concepts:
  sightseeing: {is: trip_purpose, words: [観光, 観光旅行, 観光目的, 行楽, 見物, 物見遊山, 周遊, 観光地巡り, 名所巡り]}
  business_trip: {is: trip_purpose, words: [出張, ビジネス, 仕事, 商用, 商談, ビジネス利用, 業務, 営業回り, しごと]}
  conference: {is: business_trip, words: [会議, 学会, 打ち合わせ, 打合せ, ミーティング, セミナー, 講演会, 展示会, 見本市]}
  job_training: {is: business_trip, words: [研修, 講習, 講習会, 研修旅行, 視察]}
  workation: {is: business_trip, words: [ワーケーション, テレワーク, リモートワーク, 在宅勤務]}
  examination: {is: trip_purpose, words: [受験, 試験, 入試, 資格試験, オープンキャンパス]}
  job_hunting: {is: trip_purpose, words: [就職活動, 就活, 面接, インターン]}
  homecoming: {is: trip_purpose, words: [帰省, 里帰り, 帰郷]}
  memorial_service: {is: trip_purpose, words: [法事, 法要, 葬儀, 葬式, お通夜, 告別式, 墓参り]}
  hospital_visit: {is: trip_purpose, words: [通院, お見舞い, 見舞い, 付き添い]}
  moving_house: {is: trip_purpose, words: [引っ越し, 引越し, 引越, 転勤, 部屋探し, 下見]}
  wedding: {is: trip_purpose, words: [結婚式, 披露宴, 挙式, 婚礼, ウェディング, ウエディング, 結納]}
  celebration: {is: trip_purpose, words: [お祝い, 祝い, 祝う, 記念, 記念旅行, 御祝い, 祝賀]}
  anniversary: {is: celebration, words: [記念日, アニバーサリー, 記念日旅行, 周年]}
  wedding_anniversary: {is: anniversary, words: [結婚記念日, 結婚記念, 銀婚式, 金婚式]}
  birthday: {is: anniversary, words: [誕生日, バースデー, バースデイ, 誕生祝い, 誕生日祝い, 誕生会, 誕生日旅行]}
  longevity_celebration: {is: celebration, words: [長寿祝い, 還暦, 還暦祝い, 古希, 古稀, 喜寿, 傘寿, 米寿, 卒寿, 白寿, 長寿]}
  retirement: {is: celebration, words: [退職祝い, 退職, 定年, 定年退職, 退職記念]}
  school_entry: {is: celebration, words: [入学祝い, 入学, 入学式, 合格, 合格祝い, 進学, 入園祝い]}
  career_celebration: {is: celebration, words: [就職祝い, 就職, 昇進, 昇進祝い, 内定]}
  coming_of_age: {is: celebration, words: [成人式, 成人祝い, 七五三]}
  recovery_celebration: {is: celebration, words: [快気祝い, 退院祝い, 退院]}
  marriage_celebration: {is: celebration, words: [結婚祝い, 結婚, 入籍, 婚約]}
  proposal: {is: celebration, words: [プロポーズ]}
  honeymoon: {is: trip_purpose, words: [新婚旅行, ハネムーン, 新婚]}
  babymoon: {is: trip_purpose, words: [マタニティ旅行, マタ旅]}
  graduation_trip: {is: trip_purpose, words: [卒業旅行, 卒業, 卒業記念, 卒業祝い, 卒業式]}
  school_trip: {is: trip_purpose, words: [修学旅行, 遠足, 林間学校, ゼミ旅行]}
  training_camp: {is: trip_purpose, words: [合宿, 部活, サークル]}
  company_trip: {is: trip_purpose, words: [社員旅行, 慰安旅行, 職場旅行, 慰安, 親睦, 親睦会, 親睦旅行]}
  group_trip: {is: trip_purpose, words: [団体旅行, グループ旅行, グループ旅]}
  family_trip: {is: trip_purpose, words: [家族旅行, 家族旅, 親子旅行, 親子旅, 母娘旅, 三世代旅行, 家族サービス, 家族連れ, 水入らず]}
  trip_with_children: {is: family_trip, words: [子連れ, 子連れ旅行, 子供連れ, 子ども連れ, 親子連れ, お子様連れ, 子づれ, 赤ちゃん連れ]}
  filial_trip: {is: family_trip, words: [親孝行, 親孝行旅行, 母の日, 父の日]}
  couple_trip: {is: trip_purpose, words: [デート, 夫婦旅行, カップル旅行, 二人旅, 2人旅, ふたり旅, 夫婦旅]}
  solo_trip: {is: trip_purpose, words: [一人旅, ひとり旅, 1人旅, 独り旅, ソロ旅, 一人旅行]}
  girls_trip: {is: trip_purpose, words: [女子旅, 女子会, 女子旅行, ママ会]}
  mens_trip: {is: trip_purpose, words: [男旅, 男子旅]}
  reunion: {is: trip_purpose, words: [同窓会, 同期会, クラス会, オフ会]}
  banquet: {is: trip_purpose, words: [宴会, 飲み会, パーティー, 忘年会, 新年会, 歓送迎会, 送別会, 懇親会, 打ち上げ, 会食]}
  gourmet_trip: {is: trip_purpose, words: [グルメ旅, グルメ旅行, グルメツアー]}
  hot_spring_trip: {is: trip_purpose, includes: hot_spring, words: [温泉旅行, 温泉旅]}
  recuperation: {is: trip_purpose, words: [休養, 静養, 保養, 療養, 湯治, リフレッシュ, 息抜き, 気分転換, 骨休め, 骨休み, ご褒美, 褒美, ストレス解消, ストレス発散]}
  vacation: {is: trip_purpose, words: [休暇, バカンス, バケーション, 有給, 有休, 避暑, 私用]}
  concert: {is: trip_purpose, words: [コンサート, ライブ, フェス, 音楽フェス, 演奏会, リサイタル, 公演]}
  theatre_going: {is: trip_purpose, words: [観劇, ミュージカル, 演劇, 歌舞伎, 舞台鑑賞, 歌劇]}
  fan_trip: {is: trip_purpose, words: [遠征, 推し活, 聖地巡礼, コミケ, 握手会]}
  competition: {is: trip_purpose, words: [大会, 試合, 競技, マラソン, マラソン大会, コンクール, 発表会, レース]}
  overnight_before: {is: trip_purpose, words: [前泊, 前乗り, 後泊]}

  foreigner: {is: companion, words: [外国人, 外人, 留学生, 訪日客]}
  pregnant_woman: {is: companion, words: [妊婦, 妊娠, 妊娠中, マタニティ]}
  disabled_person: {is: companion, words: [障害者, 障がい者, 身障者, 身体障害者, 要介護者]}
  business_contact: {is: companion, words: [取引先, 得意先]}
  employee: {is: adult, words: [社員, 会社員, サラリーマン, 社会人, ビジネスマン]}
  mum_friend: {is: friend, count: 1, words: [ママ友]}
  boy: {is: child, words: [男の子, 男児, 坊や]}
  girl: {is: child, words: [女の子, 女児]}
  twins: {is: child, count: 2, words: [双子, ふたご]}
  newborn: {is: baby, words: [新生児]}
  three_generations: {is: family, words: [三世代, 3世代, 二世帯, 2世帯]}
