import { html } from "./dom.js";
import { label } from "./labels.js";

const yen = (amount) => `¥${amount.toLocaleString("en")}`;
const fictional = (thing) => thing.fictional && html("span.tag.unmet", {}, label("fictional"));
const room = ({ room, rooms, plan }) => `${room}${rooms > 1 ? ` × ${rooms}` : ""} · ${plan}`;

// lines leaves out those that a card repeats. Each keeps its offset, for highlighting.
function lines(text, offers) {
  let next = 0;
  return text.match(/[^\n]*\n?/g).filter(Boolean).map((line) => {
    const start = next;
    next += [...line].length;
    return !offers.some(({ number, name }) => line.startsWith(`${number}. ${name}`)) && html("span", { "data-start": start }, line);
  });
}

// A bubble is no <button>, so that its text can be selected and copied.
function bubble(text, number, select, offers = []) {
  const keydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    select(number);
  };
  const click = () => getSelection().isCollapsed && select(number);
  return html("div.bubble", { lang: "ja", role: "button", tabindex: 0, "aria-pressed": "false", "data-turn": number, click, keydown }, lines(text, offers));
}

// Choosing a card says so in words, which the agent reads like any others.
function offerCard(offer, send) {
  return html("li", {}, html("button.offer", { type: "button", click: () => send(`${offer.number}番でお願いします。`) },
    html("span.number", {}, String(offer.number)),
    html("span.about", { lang: "ja" },
      html("strong", {}, offer.name),
      html("small", {}, [offer.prefecture, offer.place].filter(Boolean).join(" "), " · ", room(offer))),
    html("span.price", {}, html("strong", {}, yen(offer.total)), html("small", {}, label("total"))),
    html("span.tags", {}, (offer.reasons ?? []).map((reason) => html("span.tag", { lang: "ja" }, reason)), fictional(offer))));
}

function bookingCard(booking) {
  const row = (name, value) => [html("dt", {}, label(name)), html("dd", {}, value)];
  return html(`article.booking.${booking.status}`, {},
    html("h3", { lang: "ja" }, booking.hotel),
    html("span.stamp", {}, label(`booking.${booking.status}`)),
    html("dl", {},
      row("booking.id", html("strong", {}, booking.id)),
      row("slot.name", booking.name),
      row("booking.stay", label("nights", booking.check_in, booking.nights)),
      row("booking.party", label("party", booking.adults, booking.children)),
      row("booking.room", room(booking)),
      row("booking.total", [yen(booking.total), " ", fictional(booking)])));
}

export const greetingView = (text) => html("div.message.greeting", {}, html("div.bubble", { lang: "ja" }, text));

export const pendingView = (text) => html("div.message.user.pending", { "aria-hidden": "true" }, html("div.bubble", { lang: "ja" }, text));

// exchangeView returns the guest's message and the agent's.
export function exchangeView({ turn, reply, offers, booking }, { select, send }) {
  return [
    html("div.message.user", {}, bubble(turn.text, turn.turn, select)),
    html("div.message.agent", {},
      bubble(reply, turn.turn + 1, select, offers),
      offers && html("ol.offers", {}, offers.map((offer) => offerCard(offer, send))),
      booking && bookingCard(booking)),
  ];
}
