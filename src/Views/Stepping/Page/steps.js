// The working as tables and lines, and the controls that move through it.

/** @import { Block, Steps } from "./data.js" */
import { byId, element, reveal } from "../../Explain/Page/dom.js";
import { restorePreferences, switchTheme } from "../../Explain/Page/preferences.js";
import { figureOf, showStage } from "./stage.js";

/**
 * @typedef {object} Step
 * @property {Block} block
 * @property {number} index Of its moment in the block.
 * @property {HTMLElement} section
 * @property {HTMLElement} target The section, one of its rows or one of its cells.
 * @property {HTMLElement[]} sources
 */

/** @type {Steps} */
const page = JSON.parse(byId("data").textContent ?? "");
const figures = page.drawings.map(figureOf);
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const steps = [
  ...page.working.flatMap((block) => addBlock(block, block.title)),
  ...page.result.flatMap((block, index) => addBlock(block, block.title || (index === 0 ? "Result" : ""))),
];
let current = 0;

/**
 * @param {Block} block
 * @param {string} title
 * @returns {Step[]}
 */
function addBlock(block, title) {
  const rows = block.rows.map((cells) => block.kind === "table"
    ? element("tr", "", cells.map((cell) => element("td", "", [cell])))
    : element("div", "", cells));
  const headings = element("tr", "", block.headings.map((heading) => element("th", "", [heading])));
  const section = element("section", "", [
    title && element("h2", "", [title]),
    block.kind === "table"
      ? element("table", "", [element("thead", "", [headings]), element("tbody", "", rows)])
      : element("div", block.kind, rows),
    block.omission && element("p", "note", [block.omission]),
  ]);
  byId("blocks").append(section);

  /** @type {(row: number, column: number) => HTMLElement} */
  const cellAt = (row, column) => /** @type {HTMLElement} */ (rows[row].children[column]);
  return block.moments.map(({ row, column, sources }, index) => ({
    block,
    index,
    section,
    target: row === undefined ? section : column === undefined ? rows[row] : cellAt(row, column),
    sources: sources.map((source) => cellAt(...source)),
  }));
}

/** @param {number} wanted */
function goTo(wanted) {
  if (steps.length === 0) return;
  current = Math.max(0, Math.min(wanted, steps.length - 1));
  const { block, index, section, target, sources } = steps[current];
  for (const cell of byId("blocks").querySelectorAll(".pointed")) cell.classList.remove("pointed");
  for (const cell of sources) cell.classList.add("pointed");
  steps.forEach((step, number) => {
    step.target.classList.toggle("current", number === current);
    step.target.classList.toggle("later", number > current);
  });
  showStage(block.drawings.map((number) => figures[number]), block, index);
  reveal(target === section ? section.firstElementChild : target, target);
  if (target.tagName === "TD") target.scrollIntoView({ block: "nearest", inline: "nearest" });

  slider.value = String(current);
  byId("count").textContent = `${current + 1} of ${steps.length}`;
  for (const id of ["first", "back"]) byId(id).ariaDisabled = String(current === 0);
  for (const id of ["next", "last"]) byId(id).ariaDisabled = String(current === steps.length - 1);
}

/** @type {Record<string, () => void>} */
const moves = {
  first: () => goTo(0),
  back: () => goTo(current - 1),
  next: () => goTo(current + 1),
  last: () => goTo(steps.length - 1),
};

// A presenter's remote control sends the page keys.
/** @type {Record<string, (() => void) | undefined>} */
const keys = {
  Home: moves.first,
  ArrowLeft: moves.back,
  ArrowUp: moves.back,
  PageUp: moves.back,
  ArrowRight: moves.next,
  ArrowDown: moves.next,
  PageDown: moves.next,
  End: moves.last,
};

/** @param {KeyboardEvent} event */
function onKey(event) {
  const move = keys[event.key];
  if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  move();
}

restorePreferences();
document.title = byId("title").textContent = byId("title").title = page.title;
slider.max = String(steps.length - 1);
slider.addEventListener("input", () => goTo(slider.valueAsNumber));
for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", move);
steps.forEach((step, number) => step.target.addEventListener("click", () => goTo(number)));
byId("theme").addEventListener("click", switchTheme);
document.addEventListener("keydown", onKey);
goTo(0);
