# Baths, spring waters and the ways they can be used.
concepts:
  large_bath: {is: bath, words: [大浴場, 大風呂, 共同浴場, 共同風呂, 展望大浴場, 大欲情]}
  hot_spring_large_bath: {is: [large_bath, hot_spring], words: [温泉大浴場]}
  indoor_bath: {is: bath, words: [内湯, 内風呂]}
  private_bath: {is: bath, words: [貸切風呂, 貸し切り風呂, 貸切り風呂, 家族風呂, 家族湯, 貸切, 貸し切り, 貸切り, 個室風呂, プライベートバス, 貸切湯]}
  private_hot_spring: {is: [private_bath, hot_spring], composed: [[hot_spring, private_bath]], words: [貸切温泉, 貸し切り温泉, 個室温泉, プライベート温泉]}
  private_open_air_bath: {is: [private_bath, open_air_bath], composed: [[open_air_bath, private_bath]], words: [貸切露天風呂, 貸し切り露天風呂, 貸切露天, 貸し切り露天, 貸切り露天風呂]}
  semi_open_air_bath: {is: open_air_bath, words: [半露天風呂, 半露天]}
  snow_view_bath: {is: open_air_bath, words: [雪見風呂, 雪見露天, 雪見露天風呂]}
  view_bath: {is: bath, words: [展望風呂, 展望浴場, 絶景風呂, ビューバス]}
  view_open_air_bath: {is: [view_bath, open_air_bath], words: [展望露天風呂, 絶景露天風呂, インフィニティ風呂]}
  cypress_bath: {is: bath, words: [檜風呂, ひのき風呂, ヒノキ風呂, 桧風呂]}
  rock_bath: {is: bath, words: [岩風呂]}
  cave_bath: {is: bath, words: [洞窟風呂]}
  pot_bath: {is: bath, words: [壺湯, つぼ湯, 五右衛門風呂, 陶器風呂, 樽風呂]}
  sand_bath: {is: bath, words: [砂風呂, 砂むし, 砂蒸し, 砂むし温泉, 砂蒸し風呂, 砂湯]}
  foot_bath: {is: bath, words: [足湯]}
  reclining_bath: {is: bath, words: [寝湯]}
  cascade_bath: {is: bath, words: [打たせ湯]}
  herbal_bath: {is: bath, words: [薬湯, 薬草風呂, ハーブ湯, ゆず湯, バラ風呂]}
  cold_bath: {is: bath, words: [水風呂]}
  mixed_bath: {is: bath, words: [混浴, 混浴風呂]}
  womens_bath: {is: bath, words: [女湯, 女風呂]}
  mens_bath: {is: bath, words: [男湯, 男風呂]}
  public_bathhouse: {is: bath, words: [外湯, 銭湯, スーパー銭湯, 公衆浴場]}
  sauna: {is: bath, words: [サウナ, ドライサウナ, サウナ室]}
  steam_sauna: {is: sauna, words: [ミストサウナ, スチームサウナ, 蒸し風呂]}
  finnish_sauna: {is: sauna, words: [フィンランドサウナ, ロウリュ, フィンランド式サウナ, ロウリュウ, 熱波師]}
  private_sauna: {is: sauna, words: [貸切サウナ, 個室サウナ, プライベートサウナ]}
  stone_sauna: {is: bath, words: [岩盤浴]}
  natural_hot_spring: {is: hot_spring, words: [天然温泉, 源泉, 自家源泉]}
  free_flowing_spring: {is: natural_hot_spring, words: [源泉かけ流し, 源泉掛け流し, かけ流し, 掛け流し, 源泉掛流し, 掛流し, 源泉かけながし, かけながし]}
  cloudy_spring: {is: hot_spring, words: [にごり湯, 濁り湯, 白濁湯, 乳白色, 白濁]}
  sulphur_spring: {is: hot_spring, words: [硫黄泉, 硫黄, 硫黄温泉]}
  carbonated_spring: {is: hot_spring, words: [炭酸泉, 炭酸温泉, 炭酸風呂]}
  alkaline_spring: {is: hot_spring, words: [アルカリ泉, アルカリ性, アルカリ性単純泉]}
  acidic_spring: {is: hot_spring, words: [酸性泉, 強酸性]}
  salt_spring: {is: hot_spring, words: [塩化物泉, 食塩泉]}
  radium_spring: {is: hot_spring, words: [ラジウム泉, ラジウム温泉, ラドン温泉, ラドン]}
  simple_spring: {is: hot_spring, words: [単純泉, 単純温泉]}
  beauty_spring: {is: hot_spring, words: [美肌の湯, 美人の湯, 美人湯, 美肌湯]}
  secluded_spring: {is: hot_spring, words: [秘湯]}
  famous_spring: {is: hot_spring, words: [名湯]}
  artificial_spring: {is: bath, words: [人工温泉]}

  all_night_bath: {is: bath_feature, words: [24時間入浴, 深夜入浴, 終日入浴]}
  morning_bath: {is: bath_feature, words: [朝風呂, 朝湯]}
  separate_bathing: {is: bath_feature, words: [男女別, 男女入れ替え, 男女入替]}
  tattoo_friendly: {is: bath_feature, words: [タトゥー可, タトゥー, 入れ墨, 刺青]}
  spring_quality: {is: bath_feature, words: [泉質, 湯質, 効能, 湯量, 美肌, 美肌効果]}
  lukewarm_bath: {is: bath_feature, words: [ぬる湯, ぬるめ, ぬるい]}
  bathing_wear: {is: bath_feature, words: [湯浴み着, 湯あみ着, 入浴着]}
  changing_room: {is: bath_feature, words: [脱衣所, 脱衣場, 更衣室, パウダールーム]}
