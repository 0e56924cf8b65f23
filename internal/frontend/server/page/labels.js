import { keep, recall } from "./saved.js";

// Each label is [Japanese, English]. A number in braces stands for an argument.
const labels = {
  tagline: ["ことばを汲む、宿のご案内", "a Japanese dialog engine that shows its reasons"],
  otherLanguage: ["English", "日本語"],
  restart: ["新しい会話", "New dialog"],
  chat: ["会話", "Chat"],
  reasoning: ["読み解き", "Reasoning"],
  examples: ["たとえば", "For example"],
  message: ["メッセージ", "Message"],
  placeholder: ["ご希望をお聞かせください", "Write in Japanese"],
  send: ["送信", "Send"],
  previous: ["前の発話", "Previous turn"],
  next: ["次の発話", "Next turn"],
  turn: ["発話 {0}", "Turn {0}"],
  noContext: ["文脈なしで読む", "Without context"],
  tokenTitle: ["API トークン", "API token"],
  tokenNeeded: ["このサーバーにはトークンが必要です。入力した値はこのタブにだけ保存されます。", "This server needs its token. It is kept in this tab only."],
  tokenWrong: ["トークンが違います。もう一度入力してください。", "That token was refused. Please try again."],
  tokenSubmit: ["続ける", "Continue"],

  welcome: ["発話を選ぶと、係り受けと意味、\nそう読んだ理由をここに示します。", "Pick any turn to see its tree, its meaning,\nand why it was read that way."],
  tree: ["係り受け", "Dependencies"],
  pairs: ["属性と値", "Pairs"],
  state: ["ここまでのご希望", "State"],
  points: ["基準ごとの得点", "Points by criterion"],
  decisions: ["修復と文脈による判断", "Repairs and discourse"],
  rivals: ["次点の読み", "Runner-up readings"],
  none: ["ありません", "None"],
  score: ["得点 {0}（うち構文 {1}）", "score {0}, of which syntax {1}"],
  background: ["背景知識", "Background"],
  fromTurn: ["発話 {0} から", "from turn {0}"],
  answer: ["返答: {0}", "answer: {0}"],
  negated: ["否定", "negated"],
  alternative: ["いずれか", "either"],
  scope: ["対象：{0}", "for {0}"],
  scopeOnly: ["対象：{0}のみ", "for {0} only"],
  night: ["{0}泊目", "night {0}"],
  lastNight: ["最終泊", "the last night"],
  age: ["{0}歳", "age {0}"],
  condition: ["{0} の場合", "if {0}"],
  unless: ["{0} でない場合", "unless {0}"],
  replaces: ["{0} の代わり", "instead of {0}"],
  changed: ["文脈ありと異なる", "differs"],
  lost: ["文脈があれば得られたもの", "Found only with context"],
  contextMatters: ["前の発話を見ずに読んだ結果です。文脈ありの読みと異なる箇所を朱で示します。", "Read as if nothing had been said before. What differs from the reading with context is in red."],
  contextIdle: ["前の発話を見ずに読んでも、この発話の係り受けと意味は変わりません。", "Read as if nothing had been said before, this turn has the same tree and pairs."],
  otherPhrases: ["文節の区切りが異なる", "other phrase boundaries"],
  otherSenses: ["語義や役割が異なる", "other senses or roles"],
  yes: ["あり", "yes"],
  no: ["なし", "no"],

  total: ["合計", "total"],
  fictional: ["架空の宿", "fictional"],
  "booking.confirmed": ["予約済", "Confirmed"],
  "booking.cancelled": ["取消済", "Cancelled"],
  "booking.id": ["予約番号", "Number"],
  "booking.stay": ["ご宿泊", "Stay"],
  "booking.party": ["人数", "Party"],
  "booking.room": ["お部屋", "Room"],
  "booking.total": ["合計", "Total"],
  nights: ["{0} から {1}泊", "{0}, nights: {1}"],
  party: ["大人 {0}名、子ども {1}名", "adults: {0}, children: {1}"],

  "slot.prefecture": ["都道府県", "Prefecture"],
  "slot.place": ["場所", "Place"],
  "slot.check_in": ["チェックイン", "Check-in"],
  "slot.month": ["月", "Month"],
  "slot.day": ["日", "Day"],
  "slot.month_part": ["時期", "Part of month"],
  "slot.nights": ["泊数", "Nights"],
  "slot.adults": ["大人", "Adults"],
  "slot.children": ["子ども", "Children"],
  "slot.guests": ["人数", "Guests"],
  "slot.rooms": ["部屋数", "Rooms"],
  "slot.breakfast": ["朝食", "Breakfast"],
  "slot.dinner": ["夕食", "Dinner"],
  "slot.budget_total_max": ["予算の上限", "Budget"],
  "slot.arrival_time": ["到着時刻", "Arrival"],
  "slot.phone": ["電話番号", "Phone"],
  "slot.name": ["お名前", "Name"],
  "slot.legs": ["行程", "Legs"],
  "slot.by_night": ["泊ごとの食事", "Meals by night"],
  "slot.night": ["泊目", "Night"],
  "slot.room_types": ["部屋の内訳", "Room types"],
  "slot.type": ["種類", "Type"],
  "slot.for": ["利用者", "For"],

  "role.own": ["予定の値", "own"],
  "role.hint": ["手がかり", "hint"],
  "role.part": ["内訳", "part"],
  "role.listed": ["同行者", "listed"],
  "role.each": ["1人あたり", "each"],
  "role.more": ["増やす", "more"],
  "role.less": ["減らす", "less"],
  "role.later": ["遅らせる", "later"],
  "role.earlier": ["早める", "earlier"],
  "role.end": ["最終日", "end"],
  "role.next": ["次の宿泊地", "next"],
  "role.rate": ["金額の単位", "rate"],
  "role.dropped": ["取り下げ", "dropped"],
  "role.incidental": ["別の話題", "incidental"],

  "act.request": ["要望", "request"],
  "act.yes": ["はい", "yes"],
  "act.no": ["いいえ", "no"],
  "act.neither": ["どちらでもない", "neither"],
  "act.question": ["質問", "question"],
  "act.inform": ["情報", "inform"],
  "act.other": ["その他", "other"],

  "mark.must": ["必須", "must"],
  "mark.nice_to_have": ["できれば", "nice to have"],
  "mark.acceptable": ["可", "acceptable"],
  "mark.no_preference": ["こだわらない", "no preference"],
  "mark.not_needed": ["不要", "not needed"],
  "mark.refused": ["不可", "refused"],
  "mark.question": ["質問", "question"],
  "mark.condition": ["仮定", "condition"],
  "mark.past": ["過去", "past"],
  "mark.also": ["も", "also"],
  "mark.only": ["だけ", "only"],

  "repair.particle": ["助詞の補完", "particle"],
  "repair.boundary": ["文の区切り", "sentence end"],
  "repair.inversion": ["倒置", "inversion"],
  "repair.retag": ["品詞の訂正", "retagged"],
  "level.identical": ["同じ言い方が他の文にある", "the same words occur elsewhere"],
  "level.synonym": ["類義語での言い方が他の文にある", "a synonym occurs so elsewhere"],
  "level.part_of_speech": ["同じ品詞での言い方が他の文にある", "the part of speech occurs so elsewhere"],
  "level.default": ["既定の規則", "by the default rule"],

  // The server words these in English.
  "criterion.g1": ["もっと近い係り先がある"],
  "criterion.g2": ["フレームにある助詞"],
  "criterion.g3": ["単位と値が合う"],
  "criterion.st0": ["よく共起する語"],
  "criterion.s1": ["係り先がこの性質の属性を持つ"],
  "criterion.s2": ["並列する語が同じ種類"],
  "criterion.s3": ["上位下位または全体部分の関係"],
  "criterion.c1": ["文脈に同じ属性と値がある"],
  "criterion.c2": ["連体節の内容が名詞に合う"],
  "criterion.c3": ["名詞が連体節の空いた属性を埋める"],
  "criterion.c4": ["文脈に主属性か副属性がある"],
  "criterion.c5": ["すでに出た概念"],
  "criterion.c6": ["文脈にこの種類の固有名がある"],
  "criterion.reliable": ["他の文で確実だった共起"],
  "criterion.semi-reliable": ["他の文にも現れた共起"],
  "criterion.similar": ["類義語での共起が他の文にある"],
  "criterion.root": ["文末の型が前の文と同じ"],
  "criterion.sense": ["他の文と同じ語義"],
  "criterion.join": ["同じ断片のつなぎ方が他の文にある"],

  "error.unreachable": ["サーバーに接続できません。もう一度お試しください。", "The server cannot be reached. Please try again."],
  "error.no_dialog": ["これまでの会話は期限切れか、削除されています。", "The dialog so far has expired or was erased."],
  "error.busy": ["ただいま混み合っています。少し待ってからお試しください。"],
  "error.too_large": ["メッセージが長すぎます。"],
  "error.dialog_full": ["この会話は上限の長さに達しました。新しい会話を始めてください。"],
  "error.unauthorized": ["API トークンが必要です。", "The API token is needed."],
};

export let language = recall("language") ?? (navigator.language.startsWith("ja") ? "ja" : "en");

// labelOr is for names that come from the server, which may know more of them than this page does.
export const labelOr = (name, fallback) => labels[name]?.[language === "ja" ? 0 : 1] ?? fallback;

export const label = (name, ...values) => labelOr(name, name).replace(/\{(\d)\}/g, (_, i) => values[i]);

export const errorText = (error) => labelOr(`error.${error.code}`, error.message);

export function switchLanguage() {
  language = language === "ja" ? "en" : "ja";
  keep("language", language);
}

export function applyLabels() {
  document.documentElement.lang = language;
  for (const e of document.querySelectorAll("[data-label]")) e.textContent = label(e.dataset.label);
  for (const e of document.querySelectorAll("[data-name]")) e.setAttribute("aria-label", label(e.dataset.name));
  for (const e of document.querySelectorAll("[data-placeholder]")) e.placeholder = label(e.dataset.placeholder);
}
