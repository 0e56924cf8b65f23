import { byId } from "./dom.js";
import { label } from "./labels.js";
import { keep, recall } from "./saved.js";

class Refusal extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

let tokenPrompt = null;

// askForToken resolves to whether one was given. Requests refused at the same time share one prompt.
function askForToken() {
  tokenPrompt ??= new Promise((resolve) => {
    const dialog = byId("token-dialog");
    byId("token-note").textContent = label(recall("token") ? "tokenWrong" : "tokenNeeded");
    dialog.returnValue = "";
    dialog.addEventListener("close", () => {
      const given = dialog.returnValue === "ok";
      if (given) keep("token", byId("token").value.trim());
      byId("token").value = "";
      tokenPrompt = null;
      resolve(given);
    }, { once: true });
    dialog.showModal();
  });
  return tokenPrompt;
}

async function call(method, path, body, headers = {}) {
  if (recall("token")) headers.Authorization = `Bearer ${recall("token")}`;
  if (body) headers["Content-Type"] = "application/json";
  let response, answer;
  try {
    // The path is relative, so that the page works under a proxy's prefix.
    response = await fetch(`v1/${path}`, { method, headers, body: body && JSON.stringify(body) });
    answer = response.status === 204 ? null : await response.json();
  } catch (error) {
    throw new Refusal("unreachable", error.message);
  }
  if (response.status === 401 && await askForToken()) return call(method, path, body, headers);
  if (!response.ok) throw new Refusal(answer.error?.code, answer.error?.message ?? response.statusText);
  return answer;
}

// crypto.randomUUID is missing on plain HTTP beyond loopback.
export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export const createDialog = () => call("POST", "dialogs");
export const fetchLog = (id) => call("GET", `dialogs/${id}`);
export const fetchReplies = async (id) => (await call("GET", `dialogs/${id}/turns`)).replies;
export const say = (id, text, key) => call("POST", `dialogs/${id}/turns`, { text }, { "Idempotency-Key": key });

const readings = 4;

// explain returns turn `number` with its readings, and the turn before it if there is one.
export async function explain(log, number, context) {
  const query = new URLSearchParams({ readings, context, from: Math.max(0, number - 1) });
  const { turns } = await call("POST", `analyze?${query}`, { ...log, turns: log.turns.slice(0, number + 1) });
  return { turn: turns.at(-1), before: turns.at(-2) };
}
