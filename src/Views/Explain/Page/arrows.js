// Widgets with lines between their parts: POLIZ with its jumps, and the flow graph.

/** @import { FlowGraph, Poliz } from "./data.js" */
import { breakable, element, shape } from "./dom.js";
import { link } from "./linking.js";

const LANE_WIDTH = 11;
const MOST_LANES = 10;

/**
 * Gives each arrow the innermost lane that is free along its way, short arrows first.
 * @param {[from: number, to: number][]} arrows
 * @returns {number[]}
 */
function lanesOf(arrows) {
  const reaches = arrows.map((arrow, index) => ({ index, top: Math.min(...arrow), bottom: Math.max(...arrow) }));
  /** @type {(typeof reaches)[]} */
  const lanes = Array.from({ length: MOST_LANES }, () => []);
  /** @type {number[]} */
  const result = [];
  for (const reach of reaches.toSorted((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const free = lanes.findIndex((lane) => lane.every((other) => other.bottom < reach.top || other.top > reach.bottom));
    result[reach.index] = free < 0 ? MOST_LANES - 1 : free;
    if (free >= 0) lanes[free].push(reach);
  }
  return result;
}

/**
 * Stacks rows, with arrows in the margin from the foot of one row to the head of another.
 * @param {string} className
 * @param {HTMLElement[]} rows
 * @param {[from: number, to: number][]} arrows
 * @returns {HTMLElement}
 */
function withArrows(className, rows, arrows) {
  const lanes = lanesOf(arrows);
  const margin = (lanes.reduce((most, lane) => Math.max(most, lane), -1) + 2) * LANE_WIDTH;
  const canvas = shape("svg", { class: "arrows", width: margin, "aria-hidden": "true" });
  const whole = element("div", `${className} links`, [canvas, ...rows]);
  whole.style.paddingLeft = `${margin}px`;
  new ResizeObserver(() => canvas.replaceChildren(...arrows.map(([from, to], index) => {
    const start = rows[from].offsetTop + rows[from].offsetHeight - 10;
    const end = rows[to].offsetTop + 12;
    const lane = margin - (lanes[index] + 1.5) * LANE_WIDTH;
    const path = `M${margin} ${start}H${lane}V${end}H${margin - 2}m-5 -4l5 4l-5 4`;
    return shape("path", { d: path, class: to <= from ? "back" : "forward" });
  }))).observe(whole);
  return whole;
}

/**
 * A row ends with its statement, and a new one starts wherever a jump leads.
 * @param {Poliz} widget
 * @returns {HTMLElement}
 */
export function drawPoliz({ items }) {
  const targets = new Set(items.flatMap(([, , , ...own]) => own));
  /** @type {HTMLElement[]} */
  const rows = [];
  /** @type {number[]} */
  const rowOf = [];
  items.forEach(([span, text], index) => {
    if (index === 0 || items[index - 1][2] || targets.has(index + 1)) rows.push(element("div", "chips"));
    rowOf[index + 1] = rows.length - 1;
    rows.at(-1)?.append(link(element("span", "chip", [element("small", "", [String(index + 1)]), text]), span));
  });
  rowOf[items.length + 1] = rows.length;
  rows.push(element("div", "chips", [
    element("span", "chip end", [element("small", "", [String(items.length + 1)]), "end"]),
  ]));
  /** @type {[number, number][]} */
  const arrows = items.flatMap(([, , , ...own], index) =>
    own.map((target) => /** @type {[number, number]} */ ([rowOf[index + 1], rowOf[target]])));
  return withArrows("poliz", rows, arrows);
}

/**
 * @param {FlowGraph} widget
 * @returns {HTMLElement}
 */
export function drawFlowGraph({ blocks }) {
  const boxes = blocks.map(({ label, successors, lines }, index) =>
    element("div", successors.includes(index + 1) ? "block falls" : "block", [
      element("b", "", [label]),
      element("div", "", lines.map(([places, text]) => link(element("div", "", breakable(text)), ...places))),
    ]));
  const arrows = blocks.flatMap(({ successors }, from) =>
    successors.filter((to) => to !== from + 1).map((to) => /** @type {[number, number]} */ ([from, to])));
  return withArrows("graph", boxes, arrows);
}
