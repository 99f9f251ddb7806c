// The syntax tree as an outline. A node's children are built when it is first unfolded.

/** @import { Tree } from "./data.js" */
import { captioned, element, onSignal } from "./dom.js";
import { belonging, follow, lights, link } from "./linking.js";

const UNFOLDED_AT_FIRST = 250;
const DEEPEST_INDENT = 24;

/**
 * @param {Tree} widget
 * @returns {HTMLElement}
 */
export function drawTree({ nodes, rules }) {
  /** @type {number[][]} */
  const children = nodes.map(() => []);
  /** @type {number[]} */
  const parents = [];
  /** @type {number[]} */
  const roots = [];
  /** @type {number[]} */
  const latestAtDepth = [];
  nodes.forEach(([, depth], node) => {
    latestAtDepth[depth] = node;
    parents[node] = depth > 0 ? latestAtDepth[depth - 1] : -1;
    (children[parents[node]] ?? roots).push(node);
  });

  /** @type {Map<number, { row: HTMLElement, fold: HTMLButtonElement }>} */
  const drawn = new Map();
  /** @type {(node: number) => boolean} */
  const isUnfolded = (node) => drawn.get(node)?.fold.ariaExpanded === "true";

  /**
   * @param {number} node
   * @returns {HTMLElement}
   */
  function drawRow(node) {
    const [span, depth, field, label, note] = nodes[node];
    const fold = element("button", "fold");
    fold.ariaLabel = `Fold or unfold ${label}`;
    fold.disabled = children[node].length === 0;
    fold.tabIndex = -1;
    fold.addEventListener("click", (event) => {
      event.stopPropagation();
      setUnfolded(node, !isUnfolded(node));
    });
    const row = element("div", "node", [
      fold, element("span", "field", [field]), element("b", "", [label]), element("span", "attributes", [note]),
    ]);
    row.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
    drawn.set(node, { row, fold });
    return link(row, span);
  }

  /**
   * @param {number} node
   * @param {boolean} unfolded
   */
  function setUnfolded(node, unfolded) {
    const entry = drawn.get(node);
    if (!entry || unfolded === isUnfolded(node)) return;
    entry.fold.ariaExpanded = String(unfolded);
    if (unfolded) {
      const rows = document.createDocumentFragment();
      for (const child of children[node]) rows.append(drawRow(child));
      entry.row.after(rows);
    }
    for (let below = node + 1; !unfolded && nodes[below]?.[1] > nodes[node][1]; below++) {
      drawn.get(below)?.row.remove();
      drawn.delete(below);
    }
  }

  const outline = element("div", "tree links nested scrolls", roots.map(drawRow));
  for (const queue = [...roots]; queue.length > 0 && drawn.size < UNFOLDED_AT_FIRST;) {
    const [node] = queue.splice(0, 1);
    setUnfolded(node, true);
    queue.push(...children[node].slice(0, UNFOLDED_AT_FIRST));
  }

  const diagram = element("div", "diagram", [element("p", "note", ["Choose a node to see the rule that made it."])]);
  const all = [...nodes.keys()];
  /** @type {() => number | undefined} */
  const chosenNode = () => (lights.chosen ? belonging(lights.chosen, all, (node) => nodes[node][0])[0] : undefined);
  follow(() => {
    const node = chosenNode();
    if (node === undefined) return;
    const path = [];
    for (let above = parents[node]; above >= 0; above = parents[above]) path.push(above);
    for (const above of path.toReversed()) setUnfolded(above, true);
    const rule = rules[[node, ...path].map((each) => nodes[each][5]).find((number) => number >= 0) ?? -1];
    if (rule) diagram.replaceChildren(new DOMParser().parseFromString(rule, "image/svg+xml").documentElement);
  });

  const whole = element("div", "split", rules.length > 0 ? [outline, captioned("The rule", [diagram])] : [outline]);
  onSignal(whole, "sideways", (direction) => {
    const node = chosenNode();
    if (node !== undefined) setUnfolded(node, direction > 0);
  });
  return whole;
}
