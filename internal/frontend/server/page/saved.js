// What must outlive a reload is kept for this tab only. A browser may forbid storage; the page then forgets on reload.

const memory = new Map();

export function recall(name) {
  try {
    return memory.has(name) ? memory.get(name) : JSON.parse(sessionStorage.getItem(`okami.${name}`));
  } catch {
    return null;
  }
}

export function keep(name, value) {
  memory.set(name, value);
  try {
    sessionStorage.setItem(`okami.${name}`, JSON.stringify(value));
  } catch {
    // The value is still in memory.
  }
}
