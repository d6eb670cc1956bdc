// The timeline. It follows the newest entry, unless it has been scrolled back.
import { byId, html } from "./dom.js";

const MAX_SHOWN = 1000;

// By level, so that polls push out no step.
const kept = { step: [], detail: [], routine: [] };
let levels = ["step"];
let sequence = 0;

export const lastSequence = () => sequence;

function line({ elapsedMs, time, source, level, text, detail }) {
  return html(
    "li",
    { class: `${source} ${level}` },
    html("time", { datetime: time, title: time }, `${(elapsedMs / 1000).toFixed(2)} s`),
    html("b", {}, source),
    html("p", {}, text, detail ? html("span", {}, detail) : undefined),
  );
}

function append(entries) {
  const list = byId("entries");
  const following = list.scrollHeight - list.scrollTop - list.clientHeight < 30;
  list.append(...entries.slice(-MAX_SHOWN).map(line));
  while (list.children.length > MAX_SHOWN) list.firstChild.remove();
  if (following) list.scrollTop = list.scrollHeight;
}

export function showTimeline({ timeline }) {
  for (const entry of timeline) {
    if (kept[entry.level].push(entry) > MAX_SHOWN) kept[entry.level].shift();
    sequence = entry.sequence;
  }
  const shown = timeline.filter((entry) => levels.includes(entry.level));
  if (shown.length) append(shown);
}

export function wireTimeline() {
  const buttons = [...byId("levels").children];
  for (const button of buttons) {
    button.addEventListener("click", () => {
      buttons.forEach((other) => other.setAttribute("aria-pressed", other === button));
      levels = button.dataset.levels.split(" ");
      byId("entries").replaceChildren();
      append(levels.flatMap((level) => kept[level]).sort((a, b) => a.sequence - b.sequence));
    });
  }
  new ResizeObserver(([{ target }]) => target.scrollTo(0, target.scrollHeight)).observe(byId("entries"));
}
