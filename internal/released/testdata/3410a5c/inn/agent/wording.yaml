format: 1
lines:
  greeting: おこしやす。ご希望をお聞かせください。
  ask_nights: [幾晩、何泊なさいますか。, ご宿泊は何泊ですか。]
  echo: "{facts}どすな。"
