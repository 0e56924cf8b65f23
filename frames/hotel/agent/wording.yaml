# All that the agent says. Words in braces are filled in. A list gives rephrasings: the agent
# moves on to the next each time that it has to repeat a question.
# The analyzer reads these lines too, so a proposal must be a plain yes-or-no question.
format: 1
lines:
  greeting: いらっしゃいませ。ご宿泊の場所やお日にちなど、ご希望をお聞かせください。
  hello: いらっしゃいませ。
  welcome: こちらこそ、ありがとうございます。
  goodbye: ありがとうございました。またのご利用をお待ちしております。
  noted: かしこまりました。
  echo: "{facts}ですね。"
  echo_for_now: ひとまず{facts}として承ります。
  so_far: "{facts}で承っております。"
  echo_wishes: "{wishes}のご希望、承りました。"
  not_understood: [恐れ入ります、うまく理解できませんでした。, 申し訳ございません、やはり理解できませんでした。, 何度も申し訳ございません。]
  help: 宿のご予約係でございます。宿をお探しして、ご予約をお取りします。ご予約の確認・変更・キャンセルも承ります。
  take_your_time: どうぞごゆっくりお考えください。お決まりになりましたらお声がけください。
  given_up: かしこまりました。ご予約はお取りしておりません。またいつでもお申し付けください。
  errand_dropped: かしこまりました。お手続きは何もしておりません。またいつでもお申し付けください。
  start_over: かしこまりました。初めから伺います。
  anything_else: ほかにご用がございましたら、お申し付けください。

  # Pieces.
  comma: 、
  dot: ・
  weekdays: 日月火水木金土
  date: "{month}月{day}日({weekday})"
  date_with_year: "{year}年{date}"
  month: "{month}月"
  month_early: "{month}月上旬"
  month_mid: "{month}月中旬"
  month_late: "{month}月下旬"
  from_date: "{date}から"
  nights: "{n}泊"
  adults: 大人{n}名様
  children: お子様{n}名様
  rooms: "{n}室"
  room_and_count: "{room}×{n}室"
  yen: "{amount}円"
  budget: ご予算{yen}
  budget_in_all: ご予算は合計{yen}まで
  with_breakfast: 朝食付き
  without_breakfast: 朝食なし
  with_dinner: 夕食付き
  without_dinner: 夕食なし
  quoted: 「{words}」
  refused: "{word}不可"
  near: "{word}の近く"
  quality_of: "{subject}が{word}"
  # What a session is told of a reservation, so that もう1泊 counts from it.
  seed: "{year}年{month}月{day}日から{nights}泊、大人{adults}名、子供{children}名で泊まります。"
  seed_party: 大人{adults}名、子供{children}名で泊まります。
  seed_date: "{year}年{month}月{day}日から泊まります。"
  seed_rooms: 部屋は{n}室です。

  # What is missing.
  ask_area:
    - ご宿泊はどちらの地域をご希望ですか。
    - ご宿泊先の都道府県はどちらですか。
    - 都道府県や温泉地の名前でお探しします。どの地域にお泊まりですか。
  ask_date:
    - ご宿泊はいつからですか。
    - チェックインは何月何日ですか。
    - お日にちを月と日でお知らせください。チェックインは何月何日ですか。
  ask_day: ["{period}の何日からお泊まりですか。", チェックインは何月何日ですか。]
  propose_date: "{date}からではいかがでしょうか。"
  propose_area: "{area}ではいかがでしょうか。"
  propose_nights: ひとまず1泊ではいかがでしょうか。
  rough_party: おおよそで結構です。
  ask_nights: [何泊のご予定ですか。, ご宿泊は何泊ですか。, 泊数を数字でお知らせください。何泊なさいますか。]
  ask_party:
    - 何名様でお泊まりですか。
    - ご宿泊の人数は何名様ですか。
    - 人数を数字でお知らせください。大人は何名様ですか。
  ask_children: お子様は何名様ですか。
  ask_breakdown: そのうち、大人の方は何名様ですか。
  ask_adults: 大人の方は何名様ですか。
  ask_name:
    - ご予約のお名前をお伺いできますか。
    - ご代表者様のお名前は何とおっしゃいますか。
    - 名字だけでも結構です。お名前をお伺いできますか。
  ask_phone: [ご連絡先のお電話番号をお伺いできますか。, お電話番号は何番ですか。]
  why_name: ご予約の確認と、宿での受付に使わせていただきます。
  why_phone: 宿からのご連絡に使わせていただきます。なくてもご予約は承れます。
  without_phone: かしこまりました。ご連絡先はなくても結構です。
  odd_phone: 恐れ入ります、お電話番号の桁数が合わないようです。
  ask_place: "{word}は{readings}にございます。どちらの{word}でしょうか。"
  ask_reading: "{readings}のどちらの意味でしょうか。"
  and: と
  unknown_place: あいにく「{word}」の場所が分かりかねます。
  unknown_hotel: あいにく「{word}」はお取り扱いがございませんので、ほかの宿をお探しします。
  no_hotels: あいにく{area}の宿はお取り扱いがございません。
  hotels_in: "{areas}などでしたらご案内できます。"
  no_such_date: あいにく、そのお日にちは暦にございません。
  past_date: あいにく、そのお日にちは過ぎております。
  no_nights: ご予約は1泊から承ります。
  too_many_nights: あいにく、一度に承れるのは{n}泊まででございます。
  limits: 一度に{nights}泊、{guests}名様まで承ります。
  no_guests: ご予約は1名様から承ります。
  no_adult: お子様だけのご宿泊は承れません。
  too_many_guests: あいにく、一度に承れるのは{n}名様まででございます。

  # Offers.
  offers: こちらの宿はいかがでしょう。
  offers_other: ほかには、こちらがございます。
  offers_cheaper: よりお安い宿ですと、こちらがございます。
  offers_dearer: より上のお値段の宿ですと、こちらがございます。
  cheaper_without: "{wishes}のご希望には添えませんが、よりお安い宿ですとこちらがございます。"
  others_without: "{wishes}のご希望には添えませんが、ほかにはこちらがございます。"
  others_over_budget: ご予算を超えますが、ほかにはこちらがございます。
  hotel_gone: あいにく、その宿はお取り扱いがなくなりました。
  offer: "{number}. {hotel}（{place}）{room}・{plan} 合計{total}"
  offer_reasons: "{offer}／{reasons}"
  fictional: ※デモ用の架空の宿です。
  ask_choice:
    - どちらになさいますか。
    - 何番の宿になさいますか。
    - 番号か宿の名前でお選びください。どちらになさいますか。
  ask_only_choice: こちらの宿になさいますか。
  ask_this_one: "{number}番の{hotel}になさいますか。"
  other_than: それでは{hotel}のほかからお選びください。
  which_one: 恐れ入ります、番号でお知らせください。
  no_such_offer: その番号の宿はございません。
  widened: "{area}では見つかりませんでしたので、{wider}に広げてお探ししました。"
  widened_for: "{area}には{wishes}に合う宿がございませんでしたので、{wider}のほかの地域も含めてお探ししました。"
  reached_out: "{wider}に広げてお探ししました。"
  padded: "{wider}のほかの地域も含めてお探ししました。"
  blocked: あいにく{wishes}まで満たす宿は見つかりませんでしたので、ご希望に近い宿をお探ししました。
  over_budget: あいにくご予算内の宿は見つかりませんでしたので、お安い順にお探ししました。
  other_rooms: ご希望の部屋数ではご用意できませんので、人数に合う部屋数でお探ししました。
  no_others: あいにく、この条件でご案内できる宿は以上でございます。
  no_cheaper: あいにく、この条件ではこれよりお安い宿はございません。
  no_dearer: あいにく、この条件ではこれより上のお値段の宿はございません。
  sold_out: あいにく、その日程は満室でございます。
  sold_out_for_long: あいにく、その人数では前後の日程も空きがございません。
  party_too_big: あいにく、その人数をお泊めできるだけの空きがございません。
  hotel_full: あいにく{hotel}は、その日程と人数では空きがございません。
  hotel_lacks: ただいまの内容では{wishes}のご希望に添えませんので、ほかにもお探ししました。
  hotel_cannot: あいにく{hotel}では、{wishes}のご希望に添えません。
  all_suit: いずれの宿も{wishes}でご用意できます。
  none_has: ただいまの候補では{wishes}を確認できませんので、改めてお探ししました。
  recommend: ご希望にいちばん近いのは、{number}番の{hotel}でございます。
  cheapest: いちばんお安いのは{number}番の{hotel}で、合計{total}でございます。
  dearest: いちばんお高いのは{number}番の{hotel}で、合計{total}でございます。
  nearest: 駅にいちばん近いのは{number}番の{hotel}で、徒歩{n}分でございます。

  # Answers from the catalog.
  about_one: "{hotel}は、{fact}"
  about_all: いずれの宿も、{fact}
  answer_later: そちらは宿によって異なりますので、候補が出ましたらお答えします。
  cannot_answer: 申し訳ございません、そちらは分かりかねます。
  rest_unknown: そのほかの点は分かりかねます。
  can_pass_on: よろしければ、係の者にお取り次ぎいたします。
  fact_unknown: その点の情報がなく、分かりかねます。
  fact_is: "{word}でございます。"
  fact_is_not: "{word}ではございません。"
  fact_known_for: 「{word}」が特長の宿でございます。
  fact_has: "{word}に対応しております。"
  fact_has_thing: "{word}がございます。"
  fact_pets: ペットとご一緒にお泊まりいただけます。
  fact_other_room: 別のお部屋でしたら{word}のご用意がございます。
  fact_lacks: "{word}がございません。"
  fact_unconfirmed: 「{word}」についての情報がなく、分かりかねます。
  fact_parking: 駐車場がございます。
  fact_parking_free: 無料の駐車場がございます。
  fact_parking_fee: 駐車場がございます（1泊{yen}）。
  fact_no_parking: 駐車場がございません。
  fact_check_in: チェックインが{from}からでございます。
  fact_check_in_until: チェックインが{from}から{until}まででございます。
  fact_check_out: チェックアウトが{until}まででございます。
  fact_luggage: ご到着前もご出発後も、お荷物をお預かりします。
  fact_no_luggage: お荷物のお預かりをしておりません。
  fact_cancellation: キャンセル料が「{terms}」でございます。
  fact_fees: 宿泊料金（税込）のほかに、{fees}を頂戴します。
  fact_no_fees: 表示の料金が税込で、ほかの料金は記載がございません。
  fact_access: "{access}でございます。"
  fact_station: 駅から徒歩{n}分でございます。
  fact_address: "{address}にございます。"
  fact_price: "{nights}で合計{total}（税込）でございます。"
  fact_price_each: "{nights}で合計{total}（税込）、お一人あたり{each}でございます。"
  fact_child_price: "{date}のお子様料金が1名{yen}でございます。"
  fact_room_price: 1室あたりの料金で、お子様の追加料金はございません。
  fact_depends: お日にちと人数を伺ってからご案内します。
  plan_and_total: "{plan}（合計{total}）"
  fact_meals: "{plan}でのご案内です。"
  fact_other_meals: "{plan}でのご案内です。{others}にもできます。"
  fact_room: "{room}（定員{n}名）でのご案内です。"
  fact_other_rooms: "{room}（定員{n}名）でのご案内です。ほかに{others}がございます。"
  fact_details: "{place}の{kind}で、{features}などが特長です。"

  # The note, which quotes the guest.
  kept_wish: ご要望として、お言葉のまま宿へお伝えします。
  kept_question: いただいたお言葉は、ご予約に添えて宿へお伝えします。
  kept_need: 大切なことですので、お言葉のまま宿へお伝えします。対応のお約束はできかねますので、宿にもご確認ください。
  kept_unread: 念のため、お言葉のまま宿へお伝えします。
  ask_allergy: 何のアレルギーでしょうか。
  withdrawn: そのご要望は取り下げました。
  note_full: 恐れ入ります、ご要望が長くなり、これ以上は書き添えられません。宿へ直接お伝えください。

  # Handing over to the staff.
  handed_over: 係の者に引き継ぎます。
  staff_will_call: 伺っているご連絡先へ、係の者からご連絡いたします。
  ask_contact: ご連絡先のお電話番号かメールアドレスをお伺いできますか。
  contact_taken: ありがとうございます。係の者からご連絡いたします。
  no_contact: ご連絡先がないと、係の者からはご連絡できません。お手数ですが、宿へ直接お問い合わせください。

  # Reading back and booking.
  read_back: ご予約内容を確認いたします。
  read_back_change: 変更後の内容を確認いたします。
  summary_hotel: ・{hotel}（{place}）{room}・{plan}
  summary_stay: ・{stay}、{party}
  summary_total: ・合計{total}（税込）
  summary_total_fees: ・合計{total}（税込。別途、{fees}）
  summary_total_change: ・合計{total}（税込。変更前は{before}）
  summary_name: ・お名前：{name}様
  summary_name_phone: ・お名前：{name}様（{phone}）
  summary_arrival: ・ご到着：{time}
  summary_needs: ・特にご配慮が必要なこと（宿へお伝えしますが、対応はお約束できません）：{note}
  summary_note: ・宿へのご要望（確約はできかねます）：{note}
  late_arrival: 最終チェックインは{until}ですので、ご到着時刻は宿にご相談ください。
  say_yes: 念のため、「はい」か「いいえ」でお答えください。
  ask_book: この内容で予約してよろしいですか。
  ask_book_again: "{hotel}（{place}）に{stay}、{party}、{name}様で予約してよろしいですか。"
  ask_change: この内容に変更してよろしいですか。
  ask_change_again: "{hotel}（{place}）に{stay}、{party}、{name}様の内容に変更してよろしいですか。"
  # This names no part of a booking, or the analyzer would take the next words for that part.
  ask_correction: [どの点を変更なさいますか。, 正しい内容をお聞かせください。どのように変更なさいますか。]
  not_booked: かしこまりました。ご予約はまだお取りしておりません。
  booked: ご予約を承りました。予約番号は {number} でございます。変更やキャンセルの際は、この番号とお名前をお知らせください。
  changed: ご予約を変更いたしました。予約番号は同じく {number} でございます。
  just_taken: 申し訳ございません、ただいま空室か料金が変わり、お手続きできませんでした。
  name_too_long: 恐れ入ります、お名前が長すぎて承れません。

  # A reservation made earlier.
  ask_number: [予約番号をお伺いできますか。, ご予約の際にお伝えした、Rで始まる英数字です。予約番号をお伺いできますか。]
  ask_number_again: もう一度、予約番号とお名前をお伺いできますか。
  found_number: ご予約（{number}）は次のとおりでございます。
  no_number: 申し訳ございません、予約番号がないと、こちらではお調べできません。
  not_found: その予約番号とお名前では、ご予約が見つかりませんでした。お名前はご予約時と同じ表記でお願いいたします。
  find_first: ご予約をお調べしてからお答えします。
  ask_the_hotel: 申し訳ございません、その件はこちらでは承れません。宿へ直接お問い合わせください。
  too_many_lookups: 照会が続きましたため、しばらく時間をおいてからお試しください。
  found: ご予約は次のとおりでございます。
  is_cancelled: そのご予約は、キャンセル済みでございます。
  stay_begun: そのご予約はチェックイン日を過ぎており、こちらでは変更もキャンセルもできません。
  cancellation_terms: キャンセル料は「{terms}」でございます。
  ask_cancel: このご予約をキャンセルしてよろしいですか。
  cancelled: ご予約（{number}）をキャンセルいたしました。またのご利用をお待ちしております。
  kept: かしこまりました。ご予約は元のままにしております。
  same_as_booked: すでにその内容でご予約を承っております。
  another: かしこまりました。新しいご予約を承ります。
