// The run of the POLIZ, an item or a statement at a time.

/** @import { Run, Span } from "./data.js" */
/** @import { Marker } from "./steppers.js" */
import { drawPoliz } from "./arrows.js";
import { drawBoard } from "./board.js";
import { button, captioned, element, onSignal, reveal } from "./dom.js";
import { stackCells, stepper } from "./steppers.js";

let byStatement = false;

/**
 * The nearest step on one side at which the run stops; or else one past the end.
 * @param {Run["steps"]} steps
 * @param {number} from
 * @param {number} direction
 * @param {number} deepest Steps in deeper calls are passed over.
 * @returns {number}
 */
function nextStop(steps, from, direction, deepest = Infinity) {
  let step = from + direction;
  while (steps[step] && (steps[step][2] > deepest || (byStatement && !steps[step][6]))) step += direction;
  return step;
}

/**
 * The step at which the run next comes to a line; from its start again, if it does so no more.
 * @param {Run} run
 * @param {number} from
 * @param {Span} line
 * @returns {number | undefined}
 */
function stepInLine({ steps, code }, from, [start, end]) {
  /** @type {(span: Span | null) => boolean} */
  const isInLine = (span) => span !== null && start <= span[0] && span[0] <= end;
  const order = steps.map((_, ahead) => (from + 1 + ahead) % steps.length);
  const starts = order.filter((step) => steps[step][6]);
  const startsThere = starts.map((step) => isInLine(steps[step][6]));
  return starts.find((_, index) => startsThere[index] && !startsThere.at(index - 1))
    ?? starts[startsThere.indexOf(true)]
    ?? order.find((step) => isInLine(code[steps[step][0]].items[steps[step][1] - 1][0]));
}

/**
 * @param {Run} run
 * @param {Marker} mark
 * @returns {HTMLElement}
 */
export function drawRun(run, mark) {
  const { names, code, steps, gap: [resumesAt, skipped], output, ending, failed } = run;
  const verdict = element("p", failed ? "message error ending" : "note ending", [ending]);
  if (steps.length === 0) return verdict;
  const [listing, stack, state] = ["scrolls", "stack", "scrolls"].map((name) => element("div", name));
  const [printed, remark] = [element("pre", "printed scrolls"), element("p", "note remark")];
  const machine = element("div", "machine", [listing, captioned("Stack, top on the right", [stack])]);
  let listed = -1;

  /** @type {(procedure: number, position: number) => void} */
  const showItem = (procedure, position) => {
    if (procedure !== listed) listing.replaceChildren(captioned(names[procedure], [drawPoliz(code[procedure])]));
    listed = procedure;
    listing.querySelector(".current")?.classList.remove("current");
    const item = listing.querySelectorAll(".chip")[position - 1];
    item.classList.add("current");
    reveal(item);
  };

  // By statement, the run stands before the one that is marked, and what the last one has changed is fresh.
  /** @type {(step: number) => void} */
  const show = (step) => {
    const [procedure, position, , values, outputLength, board, statement] = steps[step];
    const isLast = step === steps.length - 1;
    const standsBefore = byStatement && statement && !isLast;
    const earlier = Math.max(0, nextStop(steps, step, -1));
    machine.hidden = byStatement;
    showItem(procedure, position);
    mark(standsBefore ? statement : code[procedure].items[position - 1][0]);
    stack.replaceChildren(...stackCells(values));
    state.replaceChildren(drawBoard(run, board, steps[earlier][5]));
    reveal([...state.querySelectorAll(".fresh")].at(-1) ?? state.querySelector(".calls > :last-child tr:last-child"));
    printed.textContent = output.slice(0, standsBefore ? steps[step - 1]?.[4] ?? 0 : outputLength);
    printed.scrollTop = printed.scrollHeight;
    remark.textContent = skipped > 0 && earlier < resumesAt && resumesAt <= step
      ? `${skipped.toLocaleString("en")} steps are left out before this one.`
      : steps.slice(earlier + 1, step + 1).findLast((each) => each[7])?.[7] ?? "";
    verdict.hidden = !failed && !isLast;
  };

  /** @type {(step: number) => string} */
  const label = (step) => `step ${step + 1 + (step < resumesAt ? 0 : skipped)} of ${steps.length + skipped}`;
  const stepOver = () => goTo(nextStop(steps, now(), 1, steps[now()][2]));
  const unit = element("select", "unit", [new Option("by item"), new Option("by statement")]);
  Object.assign(unit, { ariaLabel: "Stride", selectedIndex: Number(byStatement) });
  /** @type {(isByStatement: boolean) => void} */
  const setUnit = (isByStatement) => {
    [byStatement, unit.selectedIndex] = [isByStatement, Number(isByStatement)];
    goTo(now());
  };
  const { whole, goTo, now } = stepper(run, steps.length, show, [
    machine, state, remark, element("div", "output", [element("h3", "", ["Output"]), printed]), verdict,
  ], { label, next: (step, direction) => nextStop(steps, step, direction), tools: [button("Over", stepOver), unit] });

  if (failed) verdict.prepend(button("Go there", () => goTo(steps.length - 1)));
  whole.classList.add("run");
  unit.addEventListener("change", () => setUnit(unit.selectedIndex === 1));
  onSignal(whole, "stride", () => setUnit(!byStatement));
  onSignal(whole, "over", stepOver);
  onSignal(whole, "line", (line) => {
    const step = stepInLine(run, now(), line);
    if (step === undefined) remark.textContent = "None of the recorded steps is in that line.";
    else goTo(step);
  });
  requestAnimationFrame(() => whole.isConnected && goTo(now()));
  return whole;
}
