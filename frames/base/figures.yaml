# Concepts for what the value recognisers find. `unit` ties a concept to a counter.
concepts:
  figure: {is: thing}
  number: {is: figure}
  people: {is: figure, unit: person}
  money: {is: figure, unit: yen}
  length_of_time: {is: figure}
  nights: {is: length_of_time, unit: night}
  days: {is: length_of_time, unit: day}
  minutes: {is: length_of_time, unit: minute}
  hours: {is: length_of_time, unit: hour}
  years_old: {is: figure, unit: age}
  pieces: {is: figure, unit: piece}
  digits: {is: figure, unit: digits}
  point_in_time: {is: figure}
  calendar_date: {is: point_in_time}
  vague_date: {is: point_in_time, words: [平日, 休日, 連休, 土日, 祝日, シーズン, オフシーズン, 閑散期, 繁忙期]}
  clock_time: {is: point_in_time}
