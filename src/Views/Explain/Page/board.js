// The state of a run as on a board: the globals and the frames on the left, the heap on the right, and arrows.

/** @import { Box, Run } from "./data.js" */
import { breakable, element, shape } from "./dom.js";

/** @typedef {{ left: number, right: number, top: number, bottom: number, middle: number }} Area */

const BOARD_LANES = 4;

/** @type {(from: Element, to: Element) => boolean} */
const staysLeft = (from, to) => from.closest(".calls") !== null && to.closest(".calls") !== null;

/**
 * From a variable to another one: out at the left, and along the margin.
 * @param {Area} from
 * @param {Area} to
 * @param {number} lane
 * @returns {string}
 */
function marginPath(from, to, lane) {
  const x = from.left - 12 - 6 * lane;
  return `M${from.left} ${from.middle}H${x}V${to.middle}H${to.left - 2}`;
}

/**
 * From a pointer's dot to the nearest side of a box.
 * @param {Area} dot
 * @param {Area} to
 * @returns {string}
 */
function curvedPath(dot, to) {
  const [x, y] = [(dot.left + dot.right) / 2, dot.middle];
  const centre = (to.left + to.right) / 2;
  const start = `M${x} ${y}C`;
  if (to.left > x && (to.top < y || to.left > x + 90)) {
    const [level, bend] = [to.middle, Math.max(20, (to.left - x) / 2)];
    return `${start}${x + bend} ${y} ${to.left - bend} ${level} ${to.left - 2} ${level}`;
  }
  if (to.top > y) return `${start}${x} ${y + 30} ${centre} ${to.top - 30} ${centre} ${to.top - 2}`;
  if (to.bottom < y) return `${start}${x + 45} ${y} ${to.right + 45} ${to.middle} ${to.right + 2} ${to.middle}`;
  return `${start}${x} ${to.bottom + 28} ${centre} ${to.bottom + 28} ${centre} ${to.bottom + 2}`;
}

/**
 * @param {HTMLElement} board
 * @param {[from: HTMLElement, to: HTMLElement][]} arrows
 * @returns {SVGElement[]}
 */
function drawBoardArrows(board, arrows) {
  const origin = board.getBoundingClientRect();
  /** @type {(item: Element) => Area} */
  const areaOf = (item) => {
    const { left, right, top, bottom } = item.getBoundingClientRect();
    const [x, y] = [origin.left, origin.top];
    return { left: left - x, right: right - x, top: top - y, bottom: bottom - y, middle: (top + bottom) / 2 - y };
  };
  const head = shape("marker", { id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, orient: "auto" });
  for (const size of ["markerWidth", "markerHeight"]) head.setAttribute(size, "5");
  head.append(shape("path", { d: "M0 0L8 4L0 8Z" }));
  let lane = 0;
  return [head, ...arrows.map(([from, to]) => {
    const dot = from.querySelector(".dot");
    const d = staysLeft(from, to)
      ? marginPath(areaOf(from), areaOf(to), lane++ % BOARD_LANES)
      : curvedPath(areaOf(dot ?? from), areaOf(to));
    return shape("path", { d, class: to.matches(".calls h4") ? "back" : "forward" });
  })];
}

/**
 * @param {Run} run
 * @param {number} number Of the board.
 * @param {number} earlier Of the board that it is compared with.
 * @returns {HTMLElement}
 */
export function drawBoard({ boards, boxes, rows }, number, earlier) {
  const unchanged = new Set(boards[earlier].flatMap((box) => boxes[box].rows));
  /** @type {Map<string, HTMLElement>} */
  const byKey = new Map();
  /** @type {[HTMLElement, string][]} */
  const wanted = [];

  /** @type {(row: number) => HTMLElement} */
  const drawRow = (row) => {
    const [key, name, text, target] = rows[row];
    const value = element("td", "", breakable(text));
    const drawn = element("tr", unchanged.has(row) ? "" : "fresh", [element("td", "", breakable(name)), value]);
    byKey.set(key, drawn);
    if (target) wanted.push([drawn, target]);
    return drawn;
  };
  /** @type {(box: Box) => HTMLElement} */
  const drawBox = ({ key, title, note, rows: own }) => {
    const heading = title ? [element("h4", "", [title, element("small", "", [note])])] : [];
    const drawn = element("div", "box", [...heading, element("table", "variables", own.map(drawRow))]);
    byKey.set(key, heading[0] ?? drawn);
    return drawn;
  };

  const shelves = Map.groupBy(boards[number].map((box) => boxes[box]), ({ shelf }) => shelf);
  const calls = element("div", "calls", (shelves.get(0) ?? []).map(drawBox));
  shelves.delete(0);
  const heap = [...shelves.values()].map((shelf) => element("div", "shelf", shelf.map(drawBox)));
  const canvas = shape("svg", { class: "arrows", "aria-hidden": "true" });
  const board = element("div", "board", [calls, canvas]);
  if (heap.length > 0) calls.after(element("div", "heap", [element("h3", "", ["Heap"]), ...heap]));
  const arrows = wanted.flatMap(([from, key]) => {
    const to = byKey.get(key);
    if (to && !staysLeft(from, to)) from.lastElementChild?.append(element("span", "dot"));
    return to ? [/** @type {[HTMLElement, HTMLElement]} */ ([from, to])] : [];
  });
  new ResizeObserver(() => canvas.replaceChildren(...drawBoardArrows(board, arrows))).observe(board);
  return board;
}
