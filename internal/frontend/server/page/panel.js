// The panel explains the selected turn. The server works that out on request, from the dialog's log.

import * as api from "./api.js";
import { byId, html, marked } from "./dom.js";
import { errorText, label } from "./labels.js";
import { earlierWords, explanation, welcome } from "./reasoning.js";

const bubbles = () => [...document.querySelectorAll(".bubble[data-turn]")];

let dialogID = null, selected = null, latestRequest = 0;

export function showView(view) {
  document.body.dataset.view = view;
  for (const name of ["chat", "reasoning"]) byId(`view-${name}`).setAttribute("aria-pressed", name === view);
}

function highlight(words) {
  for (const line of document.querySelectorAll(".bubble [data-start]")) {
    const spans = words.filter((w) => w.turn === Number(line.parentElement.dataset.turn)).map((w) => w.span.map((at) => at - line.dataset.start));
    if (spans.length || line.firstElementChild) line.replaceChildren(...marked(line.textContent, spans));
  }
}

function showPosition() {
  const all = bubbles();
  for (const bubble of all) bubble.setAttribute("aria-pressed", Number(bubble.dataset.turn) === selected);
  byId("position").textContent = selected === null ? "" : label("turn", selected);
  byId("previous").disabled = !selected;
  byId("next").disabled = selected === null || selected >= all.length - 1;
}

async function explainSelected() {
  if (selected === null) return { nodes: [welcome()], words: [] };
  const number = selected, withoutContext = byId("no-context").checked;
  try {
    const log = await api.fetchLog(dialogID);
    const [usual, bare] = await Promise.all([api.explain(log, number, true), withoutContext && api.explain(log, number, false)]);
    const shown = bare || usual;
    return { nodes: explanation(shown, bare && usual.turn, { log, select }), words: earlierWords(shown.turn) };
  } catch (error) {
    return { nodes: [html("p.notice", { role: "alert" }, errorText(error))], words: [] };
  }
}

export async function redraw() {
  const request = ++latestRequest, panel = byId("explanation");
  showPosition();
  panel.setAttribute("aria-busy", "true");
  const { nodes, words } = await explainSelected();
  if (request !== latestRequest) return;
  if (panel.contains(document.activeElement)) panel.focus();
  panel.replaceChildren(...nodes);
  panel.setAttribute("aria-busy", "false");
  highlight(words);
}

// follow explains a turn, or none for null, without taking the user from the chat.
export function follow(id, number) {
  dialogID = id;
  selected = number;
  byId("explanation").scrollTop = 0;
  redraw();
}

// select is the user's choice of a turn. On a phone it brings the panel to the front.
export function select(number) {
  const hidden = !byId("reasoning").offsetParent;
  showView("reasoning");
  if (hidden) byId("reasoning-title").focus();
  follow(dialogID, number);
  bubbles()[number]?.scrollIntoView({ block: "nearest" });
}

byId("previous").addEventListener("click", () => select(selected - 1));
byId("next").addEventListener("click", () => select(selected + 1));
byId("no-context").addEventListener("change", redraw);
byId("view-chat").addEventListener("click", () => showView("chat"));
byId("view-reasoning").addEventListener("click", () => showView("reasoning"));
