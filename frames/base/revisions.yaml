# Words by which a speaker revises what stands, or sets a place aside.
concepts:
  day_after: {is: after, words: [翌日, 次の日, あくる日]}
  day_before: {is: before, words: [前日, 前の日]}
  week_after: {is: after, words: [翌週, 次の週]}
  week_before: {is: before, words: [前週, 前の週]}
  first_day: {is: abstraction, words: [初日]}
  last_day: {is: abstraction, words: [最終日]}
  slip: {is: change, words: [ずれる, ずれ込む]}
  drop_out: {is: decrease, words: [欠席, 不参加, 抜ける, 留守番, マイナス]}
  addition: {is: exist, words: [追加]}
  any_time: {is: interrogative, words: [いつでも]}
  matter: {is: formal_noun, words: [件]}
  parental_home: {is: home, words: [実家]}
  residence: {is: home, words: [住まい, 居住地, 現住所]}
  further_back: {is: after, words: [後ろ, うしろ]}
