// Every string reaches the page through these, as a text node or an attribute's value, never as markup.

export const byId = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

// present flattens a list and drops the gaps that `condition && node` leaves.
export const present = (nodes) => nodes.flat(Infinity).filter(Boolean);

// html makes an element from "tag.class.class". A function among the attributes is an event listener.
export function html(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = fill(document.createElement(tag), attributes, children);
  element.classList.add(...classes);
  return element;
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

// Spans count code points, whereas a string's indices count UTF-16 units.
export const cut = (text, [start, end]) => [...text].slice(start, end).join("");

// marked returns the part of text within a window, with a <mark> around each of the spans.
export function marked(text, spans, [from, to] = [0, Infinity]) {
  const characters = [...text];
  const piece = (start, end) => characters.slice(start, end).join("");
  const nodes = [];
  let at = from;
  for (const [start, end] of [...spans].sort((a, b) => a[0] - b[0])) {
    if (end <= at || start >= characters.length) continue;
    nodes.push(piece(at, Math.max(at, start)), html("mark", {}, piece(Math.max(at, start), end)));
    at = end;
  }
  return present([nodes, piece(at, to)]);
}
