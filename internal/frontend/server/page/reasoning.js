import { arcText, drawTree } from "./arcs.js";
import { cut, html, marked, present } from "./dom.js";
import { label, labelOr } from "./labels.js";
import { lacking, nothing, pairList, pairText, stateView } from "./pairs.js";

const section = (name, ...content) => html("section", { "data-section": name }, html("h3", {}, label(name)), content);
const figure = (number) => (Math.round(number * 100) / 100).toFixed(2).replace("-", "−");
const signed = (number) => (number > 0 ? "+" : "") + figure(number);
const bestReading = (sentence) => sentence.readings?.[0] ?? sentence;
const arcKey = (phrases, i) => `${phrases[i].span}>${phrases[phrases[i].head]?.span}`;
const arcKeys = (sentences) => new Set(sentences.flatMap(({ phrases }) => phrases.map((_, i) => arcKey(phrases, i))));

// earlierWords lists all the words of the dialog that a turn's best reading rests on.
export function earlierWords(turn) {
  const decisions = present(turn.sentences.map((s) => [s.repairs, bestReading(s).points, bestReading(s).notes]));
  return present([decisions.map((decision) => decision.matched), turn.pairs.map((pair) => pair.from)]);
}

function sentenceView(turn, sentence, usualArcs) {
  const reading = bestReading(sentence);
  const stressed = usualArcs
    ? (i) => !usualArcs.has(arcKey(reading.phrases, i))
    : (i) => reading.points?.some((p) => p.phrase === i && p.head !== i && p.matched);
  const acts = turn.acts.filter(({ span }) => span[0] < sentence.span[1] && span[1] > sentence.span[0]);
  const answered = turn.answer && sentence === turn.sentences[0];
  return html("div.sentence", {},
    html("div.caption", {},
      acts.map(({ act }) => html("span.tag", {}, labelOr(`act.${act}`, act))),
      answered && html("span.tag.unmet", {}, label("answer", labelOr(`act.${turn.answer}`, turn.answer))),
      "score" in reading && html("span.note", {}, label("score", figure(reading.score), figure(reading.syntax)))),
    drawTree(reading, stressed));
}

// quotation shows spans of one turn, highlighted, with a little of what surrounds them.
function quotation(number, spans, { log, select }) {
  const margin = 12, text = log.turns[number].text;
  const from = Math.max(0, Math.min(...spans.map((s) => s[0])) - margin), to = Math.max(...spans.map((s) => s[1])) + margin;
  return html("span.evidence", {}, html("button", { type: "button", click: () => select(number) },
    html("span.note", {}, label("turn", number)),
    html("span", { lang: "ja" }, from > 0 && "…", marked(text, spans, [from, to]), to < [...text].length && "…")));
}

// evidence shows what a criterion, a repair or a note matched.
function evidence({ matched = [], background }, dialog) {
  const turns = [...new Set(matched.map((words) => words.turn))];
  return [
    turns.map((number) => quotation(number, matched.filter((w) => w.turn === number).map((w) => w.span), dialog)),
    background && html("span.evidence", {}, html("span.note", {}, label("background")), background),
  ];
}

function decisionRow(name, words, reason, decision, dialog) {
  return html(decision.matched ? "li.accent" : "li", {},
    html("span.name", {}, name),
    html("span", {}, html("span.step-words", { lang: "ja" }, words), html("span.note", {}, reason)),
    evidence(decision, dialog));
}

// decisionRows lists how a sentence's fragments were joined, and what was decided once its tree stood.
function decisionRows(turn, sentence, dialog) {
  const repairs = (sentence.repairs ?? []).map((repair) => {
    const reason = present([repair.restored && `+ ${repair.restored}`, labelOr(`level.${repair.level}`, repair.level)]).join(" · ");
    return decisionRow(labelOr(`repair.${repair.kind}`, repair.kind), arcText(sentence.phrases, repair.phrase, repair.head), reason, repair, dialog);
  });
  return [...repairs, ...(bestReading(sentence).notes ?? []).map((note) => decisionRow(note.method, cut(turn.text, note.span), note.text, note, dialog))];
}

function pointsRow(points, reading, tree, largest, dialog) {
  const light = (on) => () => tree.querySelector(`.arc[data-phrase="${points.phrase}"]`)?.classList.toggle("lit", on && points.head !== points.phrase);
  const bar = html("span.bar");
  bar.style.setProperty("--share", `${100 * Math.abs(points.points) / largest}%`);
  const events = { pointerenter: light(true), pointerleave: light(false), focusin: light(true), focusout: light(false) };
  return html(points.matched ? "li.accent" : points.points < 0 ? "li.against" : "li", events,
    html("span.name", {}, points.criterion),
    html("span", {},
      html("span.step-words", { lang: "ja" }, arcText(reading.phrases, points.phrase, points.head)),
      html("span.note", {}, labelOr(`criterion.${points.criterion}`, points.reason))),
    bar,
    html("span.figure", {}, signed(points.points)),
    evidence(points, dialog));
}

function pointsList(readings, trees, dialog) {
  const all = readings.flatMap((reading, i) => (reading.points ?? []).map((points) => ({ points, reading, tree: trees[i] })));
  const largest = Math.max(1, ...all.map(({ points }) => Math.abs(points.points)));
  all.sort((a, b) => b.points.points - a.points.points);
  return all.length ? html("ul.points", {}, all.map((row) => pointsRow(row.points, row.reading, row.tree, largest, dialog))) : nothing();
}

function rivalView(reading, rank, best, dialog) {
  const bestArcs = arcKeys([best]), moved = (i) => !bestArcs.has(arcKey(reading.phrases, i));
  const gained = lacking(reading.pairs, best.pairs), tree = drawTree(reading, moved);
  const arcs = present(reading.phrases.map((phrase, i) => moved(i) && arcText(reading.phrases, i, phrase.head)));
  const difference = reading.phrases.length !== best.phrases.length ? label("otherPhrases")
    : (arcs.length ? arcs : gained.map(pairText)).join(" ／ ") || label("otherSenses");
  return html("details.rival", {},
    html("summary", {},
      html("span.note", {}, `#${rank}`), html("span.difference", {}, difference), html("span.figure.note", {}, signed(reading.score - best.score))),
    html("div.stack", {}, tree, pairList(reading.pairs), pointsList([reading], [tree], dialog)));
}

export const welcome = () => html("p.welcome", {}, html("img", { src: "page/icon.svg", alt: "", width: 40, height: 40 }), label("welcome"));

// explanation lays out one turn. When it was read without context, `usual` is the same turn read with it.
export function explanation({ turn, before }, usual, dialog) {
  const usualArcs = usual && arcKeys(usual.sentences);
  const gained = usual ? lacking(turn.pairs, usual.pairs) : [], lost = usual ? lacking(usual.pairs, turn.pairs) : [];
  const differs = usual && (gained.length > 0 || lost.length > 0 || [...arcKeys(turn.sentences)].some((key) => !usualArcs.has(key)));
  const trees = turn.sentences.map((sentence) => sentenceView(turn, sentence, usualArcs));
  const rivals = turn.sentences.flatMap(({ readings = [] }) => readings.slice(1).map((r, i) => rivalView(r, i + 2, readings[0], dialog)));
  const decisions = turn.sentences.flatMap((sentence) => decisionRows(turn, sentence, dialog));
  return present([
    usual && html("p.notice", {}, label(differs ? "contextMatters" : "contextIdle")),
    section("tree", html("div.stack", {}, trees)),
    html("div.columns", {},
      html("div.stack", {}, section("pairs", pairList(turn.pairs, gained)), lost.length > 0 && section("lost", pairList(lost))),
      section("state", stateView(turn.state, before?.state))),
    section("points", pointsList(turn.sentences.map(bestReading), trees, dialog)),
    decisions.length > 0 && section("decisions", html("ul.points.decisions", {}, decisions)),
    section("rivals", rivals.length ? html("div.stack", {}, rivals) : nothing()),
  ]);
}
