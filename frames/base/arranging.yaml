# Words of making and altering arrangements, which the rules of the dialog state rely on.
concepts:
  abstraction: {is: entity}
  consult: {is: event, words: [相談, 問い合わせ, 問合せ, 問い合わせる, 質問, 尋ねる, お尋ね]}
  mistake: {is: event, words: [間違える, 間違う, 間違い, 勘違い, ミス]}
  meet: {is: event, words: [会う, 待ち合わせ, 待ち合わせる, 合流, 対面, 再会]}
  gather: {is: event, words: [集まる, 集合, 集める, 集う]}
  take_part: {is: event, words: [参加, 出席, 出場, 参列, 参戦]}
  be_in_time: {is: event, words: [間に合う]}
  be_late: {is: event, excludes: be_in_time, words: [遅れる, 遅刻, 遅延]}
  bring_forward: {is: change, words: [早める, 前倒し, 繰り上げる, 早まる]}
  rise: {is: event, words: [上がる, 上げる, あがる, アップ, 値上げ, 値上がり, 引き上げる, 上乗せ]}
  fall: {is: event, words: [下がる, 下げる, 落ちる, ダウン, 値下げ, 引き下げる]}
  change_trains: {is: movement, words: [乗り換え, 乗り換える, 乗換, 乗り継ぎ, 乗り継ぐ, 経由]}
  same: {is: quality, words: [同じ, おなじ, 同一, 同様, 同等, 共通, 一律]}
  undecided: {is: quality, words: [未定, 不明, 曖昧, あいまい, 微妙, 悩ましい]}
  long: {is: quality, words: [長い, 長め, 長期, 長時間, 長期間]}
  short: {is: quality, excludes: long, words: [短い, 短め, 短期, 短時間, 短期間]}
  beginning: {is: abstraction, words: [最初, 始まり, 初め頃, 初めごろ, はじめ頃]}
  first_half: {is: beginning, words: [前半]}
  middle: {is: abstraction, words: [半ば, 中盤]}
  second_half: {is: ending, words: [後半]}
  ending: {is: abstraction, words: [最後, 最終, 終わり, 終わり頃, 終わりごろ]}

frames:
  consult: {object: [を, の]}
  mistake: {object: [を]}
  meet: {object: {particles: [に, と], values: person}}
  take_part: {object: [に, へ]}
  be_in_time: {object: [に]}
  rise: {object: [を, が]}
  fall: {object: [を, が]}
