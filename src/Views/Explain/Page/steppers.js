// The controls that step through a recording, and the Samelson-Bauer machine.

/** @import { Machine, Span } from "./data.js" */
import { button, captioned, element, onSignal, reveal } from "./dom.js";
import { belonging, follow, link } from "./linking.js";
import { drawTable } from "./tables.js";

/** @typedef {(span: Span | null) => void} Marker Shows in the source where a stepper stands. */

const MOST_OUTPUT_ITEMS = 200;

/** @type {WeakMap<object, number>} */
const stepWhenLeft = new WeakMap();

/**
 * @typedef {object} Stepping
 * @property {(step: number) => string} [label]
 * @property {(step: number, direction: number) => number} [next]
 * @property {HTMLElement[]} [tools] More controls.
 */

/**
 * @param {object} recording It starts where it last stood in this one.
 * @param {number} count
 * @param {(step: number) => void} show
 * @param {HTMLElement[]} parts
 * @param {Stepping} stepping
 * @returns {{ whole: HTMLElement, goTo: (step: number) => void, now: () => number }}
 */
export function stepper(recording, count, show, parts, stepping = {}) {
  const { label = (step) => `step ${step + 1} of ${count}`, next = (step, by) => step + by, tools = [] } = stepping;
  const slider = element("input");
  Object.assign(slider, { type: "range", min: 0, max: count - 1, value: 0, ariaLabel: "Step" });
  const position = element("output");
  const now = () => slider.valueAsNumber;
  /** @param {number} step */
  const goTo = (step) => {
    slider.valueAsNumber = step;
    stepWhenLeft.set(recording, now());
    position.textContent = label(now());
    show(now());
  };
  slider.addEventListener("input", () => goTo(now()));
  const controls = element("div", "controls", [
    button("First", () => goTo(0)), button("Back", () => goTo(next(now(), -1))),
    button("Step", () => goTo(next(now(), 1))), button("Last", () => goTo(count - 1)), ...tools, slider, position,
  ]);
  const whole = element("div", "stepper", [controls, ...parts]);
  onSignal(whole, "sideways", (direction) => goTo(next(now(), direction)));
  goTo(stepWhenLeft.get(recording) ?? 0);
  return { whole, goTo, now };
}

/**
 * @param {string[]} stack
 * @returns {HTMLElement[]}
 */
export function stackCells(stack) {
  return stack.map((entry) => element("span", "chip", [entry]));
}

/**
 * @param {Machine} widget
 * @param {Marker} mark
 * @returns {HTMLElement}
 */
export function drawMachine({ steps, output, priorities, note }, mark) {
  if (steps.length === 0) return element("p", "note", ["There are no statements to translate."]);
  const [read, stack, written] = [element("div", "chips"), element("div", "stack"), element("div", "chips links")];
  /** @param {number} step */
  const show = (step) => {
    const [span, input, waiting, length] = steps[step];
    const [first, earlier] = [Math.max(0, length - MOST_OUTPUT_ITEMS), steps[step - 1]?.[3] ?? 0];
    read.replaceChildren(element("span", "chip current", [input]));
    stack.replaceChildren(...stackCells(waiting));
    written.replaceChildren(...output.slice(first, length).map(([own, text, filledInStep], index) => link(
      element("span", first + index >= earlier || filledInStep === step ? "chip fresh" : "chip", [
        element("small", "", [String(first + index + 1)]), step < filledInStep ? "_" : text,
      ]), own)));
    reveal(written.lastElementChild);
    mark(span);
  };
  const { whole, goTo } = stepper(steps, steps.length, show, [
    element("div", "registers", [captioned("Read", [read]), captioned("Stack, top on the right", [stack])]),
    element("div", "scrolls", [captioned("Output", [written]), element("p", "note", [note ?? ""])]),
    element("div", "priorities", [drawTable(priorities)]),
  ]);
  follow((span) => {
    const step = belonging(span, steps, (each) => each[0]).at(0);
    if (step && !written.matches(":hover")) goTo(steps.indexOf(step));
  });
  return whole;
}
