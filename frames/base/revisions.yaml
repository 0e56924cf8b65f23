# Words that revise a day by reference to the one that stands.
concepts:
  day_after: {is: after, words: [翌日, 次の日, あくる日]}
  day_before: {is: before, words: [前日, 前の日]}
  week_after: {is: after, words: [翌週, 次の週]}
  week_before: {is: before, words: [前週, 前の週]}
  slip: {is: change, words: [ずれる, ずれ込む]}
  drop_out: {is: decrease, words: [欠席, 不参加, 抜ける, 留守番, マイナス]}
