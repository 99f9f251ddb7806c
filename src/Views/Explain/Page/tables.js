// Widgets that are lists: any table, the lexeme string, the optimiser's passes and the picture of memory.

/** @import { Lexemes, Memory, Passes, Span, Table } from "./data.js" */
import { breakable, button, captioned, element } from "./dom.js";
import { belonging, clicked, covers, follow, link } from "./linking.js";

const PAGE_LENGTH = 1500;
const LONGEST_OPEN_PASS = 20;

/**
 * Fills a container with a long list a page at a time, and turns to the page of what is chosen.
 * @template Row
 * @param {HTMLElement} container
 * @param {Row[]} rows
 * @param {(row: Row) => Span[]} placesOf
 * @param {(row: Row) => HTMLElement} draw
 * @returns {HTMLElement[]} The buttons that turn the pages, if there are several.
 */
function paged(container, rows, placesOf, draw) {
  const position = element("span");
  let first = -1;
  /** @param {number} row */
  const turnTo = (row) => {
    if (row < 0 || row >= rows.length || row - (row % PAGE_LENGTH) === first) return;
    first = row - (row % PAGE_LENGTH);
    const shown = rows.slice(first, first + PAGE_LENGTH);
    container.replaceChildren(...shown.map((each) => link(draw(each), ...placesOf(each))));
    position.textContent = `${first + 1} to ${first + shown.length} of ${rows.length}`;
  };
  turnTo(0);
  if (rows.length <= PAGE_LENGTH) return [];
  follow((span) => {
    /** @type {(row: Row) => boolean} */
    const isLit = (row) => placesOf(row).some((place) => covers(span, place));
    if (!rows.slice(first, first + PAGE_LENGTH).some(isLit)) turnTo(rows.findIndex(isLit));
  });
  const turn = [button("Earlier", () => turnTo(first - 1)), button("Later", () => turnTo(first + PAGE_LENGTH))];
  return [element("div", "controls", [...turn, position])];
}

/**
 * @param {string[]} headings
 * @param {HTMLElement} body
 * @returns {HTMLElement}
 */
function headed(headings, body) {
  const head = element("tr", "", headings.map((heading) => element("th", "", [heading])));
  return element("table", "links", [element("thead", "", [head]), body]);
}

/**
 * @param {Table} table
 * @returns {HTMLElement}
 */
export function drawTable({ title, headings, rows }) {
  const hasTallRows = rows.some(([, ...cells]) => cells.some((cell) => String(cell).includes("\n")));
  const body = element("tbody", hasTallRows ? "ruled" : "");
  /** @type {(cell: string | number) => HTMLTableCellElement} */
  const drawCell = (cell) => element("td", typeof cell === "number" ? "number" : "", breakable(String(cell)));
  const pager = paged(body, rows, ([places]) => places, ([, ...cells]) => {
    const drawn = cells.map(drawCell);
    drawn[drawn.length - 1].colSpan = headings.length - cells.length + 1;
    return element("tr", cells.length < headings.length ? "folded" : "", drawn);
  });
  const parts = [...pager, rows.length > 0 ? headed(headings, body) : element("p", "note", ["None."])];
  return title ? captioned(title, parts) : element("div", "", parts);
}

/**
 * @param {Lexemes} widget
 * @returns {HTMLElement}
 */
export function drawLexemes({ lexemes, paths }) {
  const chips = element("div", "chips links");
  const pager = paged(chips, lexemes, ([span]) => [span], ([, pair, path]) =>
    element("span", `chip ${pair.slice(0, 3)}`, [element("small", "", [pair]), paths[path].text]));
  const walk = element("div", "walk", [element("p", "note", ["Choose a token to see the scanner read it."])]);
  follow((span) => {
    const token = clicked.token && covers(span, clicked.token) ? clicked.token : span;
    const lexeme = belonging(token, lexemes, (each) => each[0]).at(0);
    if (!lexeme) return;
    const { text, states, accepts } = paths[lexeme[2]];
    walk.replaceChildren(
      ...states.flatMap((state, index) => [
        element("span", "edge", [index === 0 ? "start" : text[index - 1].replace(" ", "␣")]),
        element("span", index === text.length ? "state accepting" : "state", [String(state)]),
      ]),
      element("span", "note", [accepts]));
  });
  return element("div", "split", [
    element("div", "scrolls", [...pager, chips]), captioned("The path through the DFA", [walk]),
  ]);
}

/**
 * @param {Passes["passes"][number]["rows"][number]} row
 * @returns {HTMLElement}
 */
function drawChange([places, before, after, why]) {
  if (before === null && after === null) return element("tr", "same", [element("td", "", ["⋮"])]);
  const differs = before !== after;
  return link(element("tr", differs || why ? "" : "same", [
    element("td", differs && before ? "removed" : "", breakable(before ?? "")),
    element("td", differs && after ? "added" : "", breakable(after ?? "")),
    element("td", "why", [why]),
  ]), ...places);
}

/**
 * @param {Passes} widget
 * @returns {HTMLElement}
 */
export function drawPasses({ passes }) {
  const busy = passes.filter((pass) => pass.rows.length > 0).map(({ name, summary, rows }) => {
    const details = element("details", "pass", [
      element("summary", "", [element("b", "", [name]), ` ${summary}`]),
      headed(["Before", "After", "Why"], element("tbody", "", rows.map(drawChange))),
    ]);
    details.open = rows.length <= LONGEST_OPEN_PASS;
    follow((span) => {
      details.open ||= rows.some(([places]) => places.some((place) => covers(span, place)));
    });
    return details;
  });
  const idle = passes.filter((pass) => pass.rows.length === 0);
  const folded = element("details", "pass idle", [
    element("summary", "", [`Passes that changed nothing: ${idle.length}`]),
    ...idle.map(({ name, summary }) => element("p", "", [element("b", "", [name]), ` ${summary}`])),
  ]);
  return element("div", "", [...busy, folded]);
}

/**
 * @param {Memory} widget
 * @returns {HTMLElement}
 */
export function drawMemory({ title, rows }) {
  const picture = element("div", "memory links");
  const pager = paged(picture, rows, ([places]) => places, ([places, address, size, name, role]) => {
    const cell = element("div", places.length > 0 ? "cell" : "cell unnamed", [
      element("b", "", breakable(name)), element("span", "", [role]), element("small", "", [`${size} B`]),
    ]);
    // To scale, a large array would leave no room for anything else.
    cell.style.minHeight = `${Math.min(1.1 + 0.22 * Math.log2(size + 1) ** 1.4, 5)}rem`;
    return element("div", "slot", [element("code", "", [String(address)]), cell]);
  });
  return captioned(title, rows.length > 0 ? [...pager, picture] : [element("p", "note", ["Nothing is kept here."])]);
}
