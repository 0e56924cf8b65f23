import * as api from "./api.js";
import { exchangeView, greetingView, pendingView } from "./chat.js";
import { byId, present } from "./dom.js";
import { applyLabels, errorText, label, language, switchLanguage } from "./labels.js";
import * as panel from "./panel.js";
import { keep, recall } from "./saved.js";

const messages = byId("messages"), input = byId("text");
const actions = { select: panel.select, send };

let replies = [], loaded = false, busy = false;

function settleChat() {
  // Only the offers now on the table can be chosen.
  for (const card of messages.querySelectorAll(".offer")) card.disabled = !messages.lastElementChild.contains(card);
  byId("examples").hidden = messages.querySelector(".user") !== null;
  byId("scroller").scrollTop = 0; // the end, since the column is reversed
}

function drawChat() {
  const greeting = recall("dialog")?.greeting;
  messages.replaceChildren(...present([greeting && greetingView(greeting), replies.map((reply) => exchangeView(reply, actions))]));
  settleChat();
}

const followLatest = () => panel.follow(recall("dialog")?.id, replies.at(-1)?.turn.turn ?? null);

function complain(text) {
  byId("trouble").textContent = text;
  byId("trouble").hidden = !text;
}

// exclusively runs one piece of work on the dialog at a time, and shows its failure.
async function exclusively(work) {
  if (busy) return;
  busy = true;
  document.body.dataset.busy = true;
  complain("");
  try {
    await work();
  } catch (error) {
    complain(errorText(error));
    if (error.code === "no_dialog") await startDialog().catch((failure) => complain(errorText(failure)));
  } finally {
    busy = false;
    document.body.dataset.busy = false;
  }
}

function show(stored) {
  replies = stored;
  loaded = true;
  drawChat();
  followLatest();
}

async function startDialog() {
  keep("dialog", await api.createDialog());
  keep("unanswered", null);
  show([]);
}

async function loadDialog() {
  if (recall("dialog")) show(await api.fetchReplies(recall("dialog").id));
  else await startDialog();
}

// A text keeps its key until it is answered, so sending it again after a failure or a reload cannot book twice.
async function deliver(text) {
  if (recall("unanswered")?.text !== text) keep("unanswered", { text, key: api.newKey() });
  const pending = messages.appendChild(pendingView(text));
  settleChat();
  try {
    const reply = await api.say(recall("dialog").id, text, recall("unanswered").key);
    keep("unanswered", null);
    // The turn is not the next when it was a retry, or when another tab has spoken.
    if (reply.turn.turn !== 2 * replies.length) return await loadDialog();
    replies.push(reply);
    messages.append(...exchangeView(reply, actions));
  } finally {
    pending.remove();
    settleChat();
  }
  followLatest();
}

function send(text) {
  if (!text.trim()) return;
  exclusively(async () => {
    if (input.value === text) input.value = "";
    // A card or an example that had the focus is about to lose it. On a touch screen, focus would raise the keyboard.
    if (matchMedia("(hover: hover)").matches) input.focus();
    try {
      if (!loaded) await loadDialog();
      await deliver(text);
    } catch (error) {
      // A text that was refused for good is not sent again at the next reload.
      if (["bad_request", "too_large", "dialog_full"].includes(error.code)) keep("unanswered", null);
      input.value ||= text;
      throw error;
    }
  });
}

function drawLabels() {
  applyLabels();
  byId("language").textContent = label("otherLanguage");
  byId("language").lang = language === "ja" ? "en" : "ja";
}

input.addEventListener("keydown", (event) => {
  // Enter also ends an IME's composition. Safari reports that one after the composition is over, with key code 229.
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  send(input.value);
});
byId("composer").addEventListener("submit", (event) => {
  event.preventDefault();
  send(input.value);
});
for (const example of byId("examples").querySelectorAll("button")) example.addEventListener("click", () => send(example.textContent));
byId("restart").addEventListener("click", () => {
  panel.showView("chat");
  exclusively(startDialog);
});
byId("language").addEventListener("click", () => {
  switchLanguage();
  drawLabels();
  drawChat();
  panel.redraw();
});

drawLabels();
panel.redraw();
await exclusively(loadDialog);
if (loaded && recall("unanswered")) send(recall("unanswered").text);
