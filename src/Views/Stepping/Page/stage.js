// The left half of the page: the drawings with what is lit in them, and under them the inputs, stacks and tapes.

/** @import { Block, Drawing, Part, Strip } from "./data.js" */
import { byId, element } from "../../Explain/Page/dom.js";

// A drawing is scaled to its room between these bounds. Beyond the lower one it scrolls, so that it stays legible.
const SMALLEST_SCALE = 0.6;
const LARGEST_SCALE = 1.7;

// Neighbouring groups get colours that lie far apart.
const GOLDEN_ANGLE = 137.5;

/** @typedef {{ frame: HTMLElement, width: number, parts: Map<string, SVGElement[]> }} Figure */

/**
 * @param {Drawing} drawing
 * @returns {Figure}
 */
export function figureOf(drawing) {
  if ("excuse" in drawing) return { frame: element("p", "note", [drawing.excuse]), width: 0, parts: new Map() };
  const svg = new DOMParser().parseFromString(drawing.svg, "image/svg+xml").documentElement;
  const frame = element("figure", "", [svg]);
  const [width, height] = [Number(svg.getAttribute("width")), Number(svg.getAttribute("height"))];
  Object.assign(svg.style, {
    minWidth: `${width * SMALLEST_SCALE}px`,
    minHeight: `${height * SMALLEST_SCALE}px`,
    maxWidth: `${width * LARGEST_SCALE}px`,
  });
  frame.style.flexGrow = String(height);
  const pieces = /** @type {NodeListOf<SVGElement>} */ (svg.querySelectorAll("[data-part]"));
  return { frame, width, parts: Map.groupBy(pieces, (piece) => piece.dataset.part ?? "") };
}

/**
 * @param {Figure[]} figures Those of the block.
 * @param {Block} block
 * @param {number} index Of the moment in the block.
 */
export function showStage(figures, block, index) {
  const { lit, groups, strips } = block.moments[index];
  const drawings = byId("drawings");
  if (figures.length !== drawings.children.length || figures.some(({ frame }) => frame.parentNode !== drawings)) {
    drawings.replaceChildren(...figures.map((figure) => figure.frame));
  }
  byId("strips").replaceChildren(...strips.map(stripOf));
  const widest = Math.max(0, ...figures.map((figure) => figure.width));
  byId("stage").style.setProperty("--widest", `${widest}px`);
  document.body.classList.toggle("without-drawing", widest === 0);
  document.body.classList.toggle("without-stage", figures.length === 0 && strips.length === 0);

  /** @param {Part[]} parts */
  const piecesOf = (parts) => parts.flatMap(({ drawing, name, line }) => (figures[drawing]?.parts.get(name) ?? [])
    .filter(({ dataset }) => line === undefined || dataset.line === undefined || Number(dataset.line) === line));

  for (const piece of drawings.querySelectorAll("[data-part][class]")) piece.removeAttribute("class");
  const made = block.moments.map((moment) => piecesOf(moment.made));
  for (const piece of made.slice(index + 1).flat()) piece.classList.add("later");
  for (const piece of made.slice(0, index + 1).flat()) piece.classList.remove("later");
  groups.forEach((group, number) => piecesOf(group).forEach((piece) => colour(piece, number)));
  for (const piece of piecesOf(lit)) piece.classList.add("lit");
  for (const holder of byId("stage").querySelectorAll("figure, .cells")) {
    holder.querySelector(".lit")?.scrollIntoView({ block: "nearest", inline: "center" });
  }
}

/**
 * @param {HTMLElement | SVGElement} piece
 * @param {number} group
 */
function colour(piece, group) {
  piece.classList.add("grouped");
  piece.style.setProperty("--hue", String(250 + group * GOLDEN_ANGLE));
}

/**
 * @param {Strip} strip
 * @returns {HTMLElement}
 */
function stripOf({ title, kind, cells, lit: [start, end] }) {
  const boxes = cells.map((text, index) => {
    const box = element("span", "", [text]);
    box.classList.toggle("lit", index >= start && index < end);
    box.classList.toggle("read", kind === "input" && index < start);
    if (kind === "groups") colour(box, index);
    return box;
  });
  const row = element("div", "strip", [element("h2", "", [title]), element("div", "cells", boxes)]);
  row.dataset.title = title;
  return row;
}
