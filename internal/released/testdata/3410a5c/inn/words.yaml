concepts:
  moon_deck: {is: leisure, words: [月見やぐら]}
  stargazing_trip: {is: trip_purpose, words: [星巡り]}
words:
  ryokan: [湯宿さん]
