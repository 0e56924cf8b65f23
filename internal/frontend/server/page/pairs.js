import { html } from "./dom.js";
import { label, labelOr } from "./labels.js";

const bounds = { at_most: "≤ ", below: "< ", at_least: "≥ ", above: "> " };
const qualified = (figure, text) => (bounds[figure.bound] ?? "") + (figure.approximate ? "≈ " : "") + text;
const padded = (number) => String(number).padStart(2, "0");

function quantityText(q) {
  const amount = q.amount.toLocaleString("en") + (q.up_to ? `–${q.up_to.toLocaleString("en")}` : "");
  const sign = q.ordinal ? "#" : q.change && q.amount >= 0 ? "+" : "";
  return qualified(q, [`${sign}${amount} ${q.unit ?? ""}`.trim(), ...q.per ?? []].join(" / "));
}

function dateText(d) {
  const figures = d.from && d.to && !d.part ? `${dateText(d.from)} – ${dateText(d.to)}` : [d.year, d.month, d.day].filter(Boolean).map(padded).join("-");
  return qualified(d, [d.name, d.part, figures, d.until && `– ${dateText(d.until)}`].filter(Boolean).join(" "));
}

const clockText = (c) => qualified(c, `${padded(c.hour)}:${padded(c.minute)}${c.until ? `–${clockText(c.until)}` : ""}`);

// meaning is what a value's words were taken to mean.
function meaning(value) {
  if (value.asked) return "?";
  if (value.quantity) return value.quantity.unit === "digits" ? "" : quantityText(value.quantity);
  if (value.date) return dateText(value.date);
  if (value.clock) return clockText(value.clock);
  return [value.concept, ...value.rivals ?? []].join(" / ") + (value.guessed ? "?" : "");
}

export const pairText = (pair) => `${pair.subject}.${pair.attribute} ${pair.negated ? "≠" : "="} ${pair.value.text || meaning(pair.value)}`;

const identity = (pair) => JSON.stringify([pair.subject, pair.attribute, pair.class, pair.value, pair.negated]);

// lacking returns those of pairs that others does not have.
export function lacking(pairs, others) {
  const known = new Set(others.map(identity));
  return pairs.filter((pair) => !known.has(identity(pair)));
}

function scopeText({ leg, room, person, of, age, nights = [], date, only } = {}) {
  const parts = [leg, room, person, of, age !== undefined && label("age", age), ...nights.map((n) => n < 0 ? label("lastNight") : label("night", n)), date && dateText(date)];
  const text = parts.filter(Boolean).join(", ");
  return text && label(only ? "scopeOnly" : "scope", text);
}

// purposes words a pair's role, scope, condition and what it replaces.
const purposes = ({ role, scope, condition, replaces }) => [
  role && labelOr(`role.${role}`, role),
  scopeText(scope),
  condition && label(condition.negated ? "unless" : "condition", condition.value),
  replaces && label("replaces", replaces.value),
].filter(Boolean);

function pairRow(pair, differs) {
  const words = pair.value.text || meaning(pair.value), gloss = meaning(pair.value);
  const marks = [pair.stance, pair.mood, pair.focus].filter(Boolean).map((mark) => labelOr(`mark.${mark}`, mark));
  if (pair.negated && !pair.stance) marks.push(label("negated"));
  if (pair.alternative) marks.push(label("alternative"));
  return html("li", {},
    html("span.path", {}, `${pair.subject}.${pair.attribute} ${pair.negated ? "≠" : "="}`),
    html("span.value", { lang: "ja" }, words),
    gloss !== words && html("span.gloss", {}, gloss),
    html("span.tags", {},
      differs && html("span.tag.accent", {}, label("changed")),
      pair.from && html("span.tag.accent", {}, label("fromTurn", pair.from.turn)),
      marks.map((mark) => html("span.tag.unmet", {}, mark)),
      purposes(pair).map((text) => html("span.tag", {}, text)),
      pair.class && html("span.tag", {}, pair.class)));
}

export const nothing = () => html("p.note", {}, label("none"));

export function pairList(pairs, differing = []) {
  return pairs.length ? html("ul.pairs", {}, pairs.map((pair) => pairRow(pair, differing.includes(pair)))) : nothing();
}

function slotText(value) {
  if (typeof value === "boolean") return label(value ? "yes" : "no");
  if (!Array.isArray(value)) return value.toLocaleString("en");
  const shown = ([name]) => name !== "month" && name !== "day";
  return value.map((item) => html("div", {}, Object.entries(item).filter(shown).map(([name, v]) => `${labelOr(`slot.${name}`, name)} ${slotText(v)}`).join(" · ")));
}

// stateView shows the slots, stressing those that this turn set, and then the other standing wishes.
export function stateView({ wishes = [], ...slots }, before = {}) {
  const cells = Object.entries(slots).map(([name, value]) =>
    html(JSON.stringify(before[name]) === JSON.stringify(value) ? "div" : "div.fresh", {},
      html("dt", {}, labelOr(`slot.${name}`, name)), html("dd", {}, slotText(value))));
  if (!cells.length && !wishes.length) return nothing();
  return [cells.length > 0 && html("dl.slots", {}, cells), wishes.length > 0 && pairList(wishes.map((wish) => ({ ...wish, class: "", from: null })))];
}
