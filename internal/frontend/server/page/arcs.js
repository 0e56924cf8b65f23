import { html, svg } from "./dom.js";

const gap = 20, rise = 23, footSpacing = 11, smallestScale = 0.72, largestScale = 1.15;

const ruler = document.createElement("canvas").getContext("2d");

// A canvas measures text even while the panel is hidden, as it is on a phone.
function measure(text, size, family) {
  ruler.font = `${size} ${getComputedStyle(document.documentElement).getPropertyValue(family)}`;
  return ruler.measureText(text).width;
}

const within = (inner, outer) => inner[0] >= outer[0] && inner[1] <= outer[1];

function placePhrases({ phrases, frames = [] }) {
  let left = gap / 2;
  return phrases.map((phrase) => {
    const concept = frames.filter((f) => within(f.span, phrase.span)).map((f) => f.concept + (f.guessed ? "?" : "")).join(" · ");
    const width = Math.max(36, measure(phrase.text, "500 19px", "--serif"), measure(concept, "10.5px", "--sans"));
    const box = { ...phrase, concept, left, width, middle: left + width / 2 };
    left += width + gap;
    return box;
  });
}

// Arcs never cross, so each stands one level above the highest that it spans. After an inversion one points left.
function placeArcs(boxes) {
  const arcs = boxes.flatMap(({ head: to }, from) => to < 0 ? [] : { from, to, left: Math.min(from, to), right: Math.max(from, to) });
  arcs.sort((a, b) => (a.right - a.left) - (b.right - b.left));
  for (const [i, arc] of arcs.entries()) {
    const inside = arcs.slice(0, i).filter((a) => a.left >= arc.left && a.right <= arc.right);
    arc.level = 1 + Math.max(0, ...inside.map((a) => a.level));
  }
  // On each phrase the shorter arcs stand further out, so that their legs do not cross either.
  for (const [i, box] of boxes.entries()) {
    const feet = [...arcs.filter((a) => a.right === i), ...arcs.filter((a) => a.left === i).reverse()];
    const spacing = Math.min(footSpacing, box.width / feet.length);
    for (const [k, arc] of feet.entries()) arc[arc.from === i ? "start" : "end"] = box.middle + spacing * (k - (feet.length - 1) / 2);
  }
  return arcs;
}

function drawArc({ from, start, end, level }, ground, phrase, criteria, accent) {
  const top = ground - 6 - level * rise, bend = Math.min(ground - 6 - top, Math.abs(end - start) / 2, 34), turn = Math.sign(end - start) * bend;
  const classes = ["arc", phrase.arc && "parallel", accent && "accent"].filter(Boolean).join(" ");
  return svg("g", { class: classes, "data-phrase": from },
    svg("path", { class: "line", d: `M${start} ${ground}V${top + bend}q0 ${-bend} ${turn} ${-bend}H${end - turn}q${turn} 0 ${turn} ${bend}V${ground - 4}` }),
    svg("path", { class: "arrow", d: `M${end} ${ground + 1}l-3.5 -7h7z` }),
    svg("text", { x: (start + end) / 2, y: top + 3.5 }, criteria.join(" ")));
}

export const arcText = (phrases, from, to) => from === to || !phrases[to] ? phrases[from]?.text : `${phrases[from].text} → ${phrases[to].text}`;

// drawTree draws a reading's arcs over its phrases. Those from the phrases that `stressed` picks are in the accent colour.
export function drawTree(reading, stressed) {
  const boxes = placePhrases(reading), arcs = placeArcs(boxes);
  const ground = 16 + rise * Math.max(0, ...arcs.map((a) => a.level));
  const width = boxes.reduce((sum, box) => sum + box.width + gap, 0), height = ground + 56;
  const criteria = (arc) => [...new Set((reading.points ?? []).filter((p) => p.phrase === arc.from && p.head === arc.to).map((p) => p.criterion))];
  const description = boxes.map((box, i) => arcText(boxes, i, box.head)).join("; ");
  const picture = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description, lang: "ja" },
    arcs.map((arc) => drawArc(arc, ground, boxes[arc.from], criteria(arc), stressed(arc.from))),
    boxes.map((box) => [
      svg("text", { class: "phrase", x: box.middle, y: ground + 24 }, box.text),
      svg("path", { class: box.head < 0 ? "base root" : "base", d: `M${box.left} ${ground + 33}h${box.width}` }),
      svg("text", { class: "concept", x: box.middle, y: ground + 48 }, box.concept),
    ]));
  // A long sentence shrinks to fit while it stays legible, and scrolls after that.
  picture.style.width = `clamp(${width * smallestScale}px, 100%, ${width * largestScale}px)`;
  return html("div.tree", {}, picture);
}
