# People. `count` is how many a word means when no number is given.
concepts:
  person: {is: entity, words: [人, 者]}
  self: {is: person, count: 1, words: [私, わたし, 僕, ぼく, 俺, 自分, わたくし, 当方]}
  listener: {is: person, words: [お客様, お客さま, あなた]}
  everyone: {is: person, words: [全員, みんな, 皆, 皆さま, 皆様, みなさん, 皆さん]}
  personal_name: {is: person}
  adult: {is: person, words: [大人, おとな, 成人]}
  child: {is: person, words: [子供, 子ども, こども, お子様, お子さま, お子さん, 小人, キッズ, 児童]}
  # 子 is as often said of a grown friend: 温泉が好きな子.
  youngster: {is: child, words: [子]}
  schoolchild: {is: child, words: [小学生, 小学, 小学校, 低学年, 高学年]}
  infant: {is: child, words: [幼児, 未就学児, 園児, 幼稚園児, 幼稚園生, 保育園生, 保育園児]}
  baby: {is: infant, words: [赤ちゃん, 乳児, 乳幼児, 赤ん坊, ベビー]}
  offspring: {is: person, count: 1, words: [息子, 娘, 孫, 長男, 長女, 次男, 次女, 甥, 姪]}
  companion: {is: adult}
  spouse: {is: companion, count: 1, words: [妻, 夫, 主人, 旦那, 嫁, 家内, 奥さん, 奥様, パートナー]}
  sweetheart: {is: companion, count: 1, words: [彼氏, 彼女, 恋人, 彼, 婚約者]}
  parent: {is: companion, count: 1, words: [母, 父, 母親, 父親, 親, 義母, 義父, お母さん, お父さん, お母様, お父様]}
  parents: {is: companion, count: 2, words: [両親, 義両親, 父母]}
  grandparent: {is: companion, count: 1, words: [祖母, 祖父, おばあちゃん, おじいちゃん, じいさん, ばあさん, じいちゃん, ばあちゃん]}
  grandparents: {is: companion, count: 2, words: [祖父母]}
  sibling: {is: companion, count: 1, words: [兄, 姉, 弟, 妹]}
  relative: {is: companion, words: [親戚, 親族, いとこ, 叔父, 叔母, 伯父, 伯母, 姉妹, 兄弟]}
  friend: {is: companion, count: 1, words: [友人, 友達, 友だち, ともだち, 知人, 親友, 仲間, 同級生, 連れ]}
  colleague: {is: companion, count: 1, words: [同僚, 上司, 部下, 先輩, 後輩]}
  elderly: {is: companion, words: [高齢者, 年寄り, 高齢, 年配, シニア, 老人]}
  student: {is: adult, words: [学生, 大学生, 高校生, 中学生]}
  woman: {is: adult, words: [女性, 女, 女子]}
  man: {is: adult, words: [男性, 男, 男子]}
  group: {is: person, words: [グループ, 団体]}
  family: {is: group, words: [家族, ファミリー, 親子, 一家]}
  couple: {is: [group, adult], count: 2, words: [夫婦, カップル, 夫妻]}
