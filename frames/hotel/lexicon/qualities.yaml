# Everyday adjectives and adverbs that name no feature by themselves.
concepts:
  plentiful: {is: quality, words: [充実, 豊富, 多い, たくさん, 沢山, いっぱい, 多め, 多く, 多数, 豊か, たっぷり, ふんだん, 満載, 整う, 行き届く, おおい, 盛りだくさん, 手厚い, 幅広い, 恵まれる, 万全]}
  scarce: {is: quality, excludes: plentiful, words: [少ない, 少なめ, 少な目, すくない, わずか, 乏しい, 控えめ, 控え目]}
  various: {is: quality, words: [いろいろ, 色々, 色んな, いろんな, 様々, さまざま, 各種, 多彩, 多様, 複数]}
  convenient: {is: quality, words: [便利, 利便性, 好都合, 手軽, スムーズ]}
  easy: {is: quality, words: [簡単, 楽, 容易, ラク, 楽ちん, 身軽]}
  difficult: {is: [quality, aversion], excludes: easy, words: [難しい, むずかしい, 大変, 困難, 面倒, めんどう, 面倒くさい, 億劫, 煩わしい, めんどくさい, おっくう]}
  painful: {is: [quality, aversion], words: [つらい, しんどい, きつい, 苦しい, 痛い]}
  impaired: {is: quality, words: [不自由]}
  bad: {is: quality, words: [悪い, わるい, ひどい, 酷い, 最悪, いまいち, イマイチ, 劣る, 安っぽい, 殺風景, 寝苦しい]}
  regrettable: {is: quality, words: [残念, あいにく, 惜しい, もったいない]}
  troublesome: {is: quality, words: [迷惑, 邪魔, 不快]}
  excellent: {is: quality, words: [素晴らしい, すばらしい, すごい, 凄い, 抜群, 立派, 見事, 完璧, 優れる, 良質, 良好, 極上, 魅力的, 本格的, 本格, 自慢]}
  beautiful: {is: quality, words: [美しい, うつくしい, 美麗]}
  magnificent: {is: quality, words: [雄大, 壮大, 壮観, ダイナミック]}
  fun: {is: quality, words: [楽しい, たのしい, 面白い, おもしろい, 愉快, 幸せ, ハッピー]}
  boring: {is: quality, excludes: fun, words: [つまらない, 物足りない]}
  lonely: {is: quality, words: [寂しい, さみしい, さびしい, 淋しい]}
  scary: {is: [quality, aversion], words: [怖い, こわい, 恐い, 怪しい, 怪しげ, 物騒]}
  dangerous: {is: quality, words: [危ない, 危険, あぶない]}
  embarrassing: {is: quality, words: [恥ずかしい]}
  reassuring: {is: quality, words: [心強い, 頼もしい]}
  kind_hearted: {is: quality, words: [親切, 優しい, やさしい, 丁寧, フレンドリー, 親身, 細やか, きめ細かい]}
  ordinary: {is: quality, words: [普通, ふつう, 通常, 一般, 一般的, 標準, 標準的, ノーマル, 平均的, 平均, 定番, 正規, 日常的, そこそこ, それなり, ほどほど]}
  special: {is: quality, excludes: ordinary, words: [特別, スペシャル, プレミアム, 格別, 特殊, 特製]}
  rare: {is: quality, words: [珍しい, めずらしい, 貴重, 希少, レア]}
  peculiar_to: {is: quality, words: [ならでは, 特有, 独自, オリジナル]}
  dedicated: {is: quality, words: [専用, 専門]}
  intended_for: {is: quality, words: [向け, 向き, 用]}
  appropriate: {is: quality, words: [適当, 適度, 適切, ふさわしい, ぴったり, 最適, 妥当, 程よい, ほどよい, うってつけ, 相応しい, 適正, 無難]}
  individual: {is: quality, words: [個別, 個々, バラバラ]}
  opposite: {is: quality, words: [逆, 反対]}
  detailed: {is: quality, words: [詳しい, くわしい, 詳細, 細かい, 具体的]}
  definite: {is: quality, words: [確か, 確実, 明確, 正確, はっきり, 正式, 公式]}
  flexible: {is: quality, words: [自由, 柔軟, 臨機応変, 無制限]}
  sudden: {is: quality, words: [急, 突然, 急遽, 急きょ, 緊急, 至急]}
  quick: {is: quality, words: [速い, 迅速, 素早い, スピーディー]}
  frequent: {is: quality, words: [頻繁, しょっちゅう]}
  busy: {is: quality, words: [忙しい, 慌ただしい, 多忙, バタバタ]}
  idle: {is: quality, excludes: busy, words: [暇, ヒマ]}
  healthy: {is: quality, words: [元気, 健康, 丈夫]}
  young: {is: quality, words: [若い, 幼い]}
  sensitive: {is: quality, words: [敏感, 神経質, デリケート, 潔癖, 潔癖症]}
  skilled: {is: quality, words: [得意, 上手]}
  principal: {is: quality, words: [主, 主要, 代表的]}
  excessive: {is: quality, words: [過度, 過剰, 極端, 余計, 余分, 無駄]}
  minimal: {is: quality, words: [最低限, 最小限, 必要最低限]}
  natural_made: {is: quality, words: [天然, 自然派]}
  disposable: {is: quality, words: [使い捨て]}
  soft: {is: quality, words: [柔らかい, やわらかい, 軟らかい, 柔らか, 柔らかめ, やわらかめ, ふかふか, ふわふわ, ふんわり, ソフト, 低反発, 軟らか]}
  firm: {is: quality, excludes: soft, words: [硬い, 固い, かたい, 硬め, 固め, かため, 堅い, 高反発, ハード, 堅め]}
  warm: {is: quality, words: [暖かい, 温かい, あたたかい, あったかい, 温暖, ぽかぽか]}
  hot: {is: quality, words: [暑い, 熱い, 熱め, 蒸し暑い, 猛暑]}
  cool: {is: quality, words: [涼しい, すずしい, 涼しげ, 爽やか, さわやか, 冷涼]}
  cold: {is: quality, excludes: hot, words: [寒い, 冷たい, さむい, 肌寒い]}
  bright: {is: quality, words: [明るい, まぶしい, 眩しい]}
  dark: {is: quality, excludes: bright, words: [暗い, 薄暗い, 真っ暗, 暗め]}
  low: {is: quality, words: [低い, 低め]}
  deep: {is: quality, words: [深い, 深め]}
  shallow: {is: quality, excludes: deep, words: [浅い, 浅め, 遠浅]}
  thick: {is: quality, words: [厚い, 分厚い, 太い]}
  thin: {is: quality, excludes: thick, words: [薄い, 細い, 薄め]}
  heavy: {is: quality, words: [重い, 重たい]}
  lightweight: {is: quality, excludes: heavy, words: [軽い, 軽め]}
  strong: {is: quality, words: [強い, 強め, 激しい, 強力]}
  weak: {is: quality, excludes: strong, words: [弱い, 弱め]}
  smelly: {is: quality, words: [臭い, くさい]}
  hungry: {is: quality, words: [空腹, 腹ペコ]}
  sated: {is: quality, excludes: hungry, words: [満腹, お腹いっぱい, 腹いっぱい]}
  empty_handed: {is: quality, words: [手ぶら]}
  in_advance: {is: quality, words: [事前, あらかじめ, 予め, 前もって]}
  separately_charged: {is: quality, words: [別途, 別料金]}
  tax_included: {is: quality, words: [税込, 税込み, 内税]}
  tax_excluded: {is: quality, excludes: tax_included, words: [税別, 税抜, 税抜き, 外税]}
  first_time: {is: quality, words: [初めて, はじめて, 初]}
  after_a_while: {is: quality, words: [久しぶり, 久々, ひさしぶり]}
  good_value: {is: cheap, words: [コスパ, コストパフォーマンス, お得感, 割安, 値打ち, お値打ち, お買い得, 値ごろ, 経済的, 良心的]}
  cheapest: {is: cheap, words: [最安, 最安値, 底値]}
  splurge: {is: expensive, words: [奮発, 豪勢]}
  half_price: {is: cheap, words: [半額]}

  colour_value: {is: quality, words: [カラー, 色合い, 色調, 基調]}
  white: {is: colour_value, words: [白, 白い, 白色, ホワイト]}
  black: {is: colour_value, words: [黒, 黒い, 黒色, ブラック]}
  red: {is: colour_value, words: [赤, 赤い, 赤色]}
  blue: {is: colour_value, words: [青, 青い, 青色, ブルー, 水色]}
  green: {is: colour_value, words: [緑色, グリーン]}
  yellow: {is: colour_value, words: [黄色, 黄色い, イエロー]}
  pink: {is: colour_value, words: [ピンク, ピンク色, パステルカラー]}
  brown: {is: colour_value, words: [茶色, ブラウン, ベージュ]}

  # Adverbs of degree and stance, which the meaning of a request does not turn on.
  very: {is: occasion, words: [とても, すごく, かなり, 非常に, たいへん, 本当に, ほんとに, だいぶ, 相当, 断然, ものすごい, めっちゃ, 誠に]}
  somewhat: {is: occasion, words: [少々, 多少, やや, すこし, 若干, 比較的, ある程度, 割と, わりと, まあ, まあまあ, なんとなく]}
  not_much: {is: occasion, words: [あまり, あんまり, そんなに, それほど, さほど, 別に, べつに, 全然, 全く, まったく, なかなか]}
  anyway: {is: occasion, words: [とにかく, とりあえず, ひとまず, 一旦, いったん, まず, せっかく, 折角, どうせ, ちなみに, なお, 尚, ところで, ついでに, 念のため, 実は, 正直, 基本的に]}
  probably: {is: occasion, words: [多分, たぶん, おそらく, 恐らく, きっと, もしかしたら, ひょっとしたら, もし]}
  properly: {is: occasion, words: [しっかり, きちんと, ちゃんと, じっくり, 存分に, 思う存分, 思い切り]}
  usually: {is: occasion, words: [いつも, 普段, ふだん, 日頃, 日ごろ, 常に, たまに, たまには]}
