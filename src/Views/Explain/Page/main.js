// The frame of the page: the tabs of the phases and of their views, the choice of procedure, and the keys.

/** @import { Group, Page, Span, Widget } from "./data.js" */
import { whyNothing } from "./absence.js";
import { drawFlowGraph, drawPoliz } from "./arrows.js";
import { button, byId, element, signal } from "./dom.js";
import { covers, forgetFollowers, lightPhase, lights, link, listenToPhase, onLight, shine } from "./linking.js";
import { restorePreferences, switchLectureMode, switchTheme } from "./preferences.js";
import { drawLiveRanges } from "./ranges.js";
import { drawRun } from "./run.js";
import { SourcePane } from "./source.js";
import { drawMachine } from "./steppers.js";
import { drawLexemes, drawMemory, drawPasses, drawTable } from "./tables.js";
import { drawTree } from "./tree.js";

/**
 * The data of a long program comes as a string: compressed, and then in base 64.
 * @param {Page | string} data
 * @returns {Promise<Page>}
 */
async function unpack(data) {
  if (typeof data !== "string") return data;
  const packed = new Blob([Uint8Array.from(atob(data), (character) => character.charCodeAt(0))]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const page = await unpack(JSON.parse(byId("data").textContent ?? ""));
const content = byId("content");
const source = new SourcePane(page, (line) => signal(content.firstChild, "line", line));
const procedures = /** @type {HTMLSelectElement} */ (byId("procedure"));

let phaseNumber = 0;
const viewNumbers = page.phases.map(() => 0);

/** Whether the choice was made in a listing. If it is inlined there, the next view shows its own procedure. */
let choiceHasStrayed = false;

function showsRun() {
  return content.querySelector(".run") !== null;
}

/** @param {Span | null} span */
function markCurrent(span) {
  source.light("current", span, true);
}

/**
 * @param {Widget} widget
 * @returns {HTMLElement}
 */
function draw(widget) {
  switch (widget.kind) {
    case "note": return element("p", "note", [widget.text]);
    case "group": return drawGroup(widget);
    case "table": return drawTable(widget);
    case "lexemes": return drawLexemes(widget);
    case "tree": return drawTree(widget);
    case "machine": return drawMachine(widget, markCurrent);
    case "poliz": return drawPoliz(widget);
    case "graph": return drawFlowGraph(widget);
    case "passes": return drawPasses(widget);
    case "memory": return drawMemory(widget);
    case "ranges": return drawLiveRanges(widget);
    case "run": return drawRun(widget, markCurrent);
  }
}

/**
 * @param {Group} group
 * @returns {HTMLElement}
 */
function drawGroup({ layout, parts }) {
  const drawn = parts.map(draw);
  return element("div", layout, layout === "panes" ? drawn.map((part) => element("div", "scrolls", [part])) : drawn);
}

/** @returns {HTMLElement} */
function drawObstacles() {
  const errors = page.messages.filter((message) => message.severity === "error");
  return element("div", "links", [
    element("p", "note", ["The compiler did not get this far:"]),
    ...errors.map(({ span, text }) => link(element("pre", "report", [text]), span)),
  ]);
}

/**
 * @param {HTMLElement} list
 * @param {(Node | string)[][]} labels
 * @param {number} selected
 * @param {(index: number) => void} choose
 */
function drawTabs(list, labels, selected, choose) {
  const hadFocus = list.contains(document.activeElement);
  const tabs = labels.map((label, index) => {
    const tab = button("", () => choose(index));
    tab.addEventListener("click", (event) => event.detail > 0 && content.focus());
    tab.append(...label);
    Object.assign(tab, { role: "tab", ariaSelected: index === selected, tabIndex: index === selected ? 0 : -1 });
    return tab;
  });
  list.replaceChildren(...tabs);
  list.onkeydown = (event) => {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (!step || showsRun()) return;
    event.preventDefault();
    choose((selected + step) % tabs.length);
  };
  if (hadFocus) tabs[selected]?.focus();
}

/**
 * @param {number} number
 * @param {number} viewNumber
 */
function showPhase(number, viewNumber = viewNumbers[number]) {
  if (choiceHasStrayed && lights.chosen) enterProcedure(lights.chosen);
  [phaseNumber, viewNumbers[number], choiceHasStrayed] = [number, viewNumber, false];
  history.replaceState(null, "", `#${number + 1}.${viewNumber + 1}`);
  const { title, about, views } = page.phases[number];
  const view = views.at(viewNumber);
  const labels = page.phases.map((phase) =>
    [element("b", phase.views.length > 0 ? "" : "unreached", [phase.label]), element("span", "", [phase.title])]);
  if (page.runError) labels.at(-1)?.push(Object.assign(element("i", "alert", ["!"]), { title: page.runError.summary }));
  drawTabs(byId("phases"), labels, number, showPhase);
  drawTabs(byId("views"), views.map((each) => [each.title]), viewNumber, (index) => showPhase(number, index));
  Object.assign(byId("about"), { textContent: about }).dataset.title = title;
  procedures.hidden = !Array.isArray(view?.content);
  byId("choices").hidden = views.length < 2;
  source.picksTokens = view?.picksTokens ?? false;

  forgetFollowers();
  markCurrent(null);
  const widget = Array.isArray(view?.content) ? view.content[procedures.selectedIndex] : view?.content;
  content.replaceChildren(widget ? draw(widget) : drawObstacles());
  content.scrollTop = 0;
  source.takesArrows = !showsRun();
  lightPhase(content, "chosen", "source");
  explainDarkness();
}

function explainDarkness() {
  const view = page.phases[phaseNumber].views.at(viewNumbers[phaseNumber]);
  const panes = content.querySelectorAll(".panes > *");
  const isLit = (panes.length > 0 ? [...panes] : [content]).every((pane) => pane.querySelector(".chosen"));
  const choice = lights.chosen;
  const isOperand = choice !== null && ["name", "constant"].includes(source.tokenAt(choice)?.[2] ?? "");
  byId("why").textContent = view && choice && !isLit ? whyNothing(page, view, choice, isOperand) : "";
}

/**
 * Makes the innermost procedure around a span the current one.
 * @param {Span} span
 * @returns {boolean} Whether it was another.
 */
function enterProcedure(span) {
  const around = page.procedures.filter((procedure) => covers(procedure.span, span));
  const index = page.procedures.indexOf(around.toSorted((a, b) => b.span[0] - a.span[0])[0]);
  if (index < 0 || index === procedures.selectedIndex) return false;
  procedures.selectedIndex = index;
  return true;
}

/** @param {() => void} change Of the room that there is. */
function redrawAfter(change) {
  change();
  showPhase(phaseNumber);
}

/** @type {Record<string, () => void>} */
const keys = {
  Escape: () => shine("chosen", null, "phase"),
  KeyL: () => redrawAfter(switchLectureMode),
  KeyH: () => redrawAfter(() => document.body.classList.toggle("without-source")),
  KeyO: () => signal(content.firstChild, "over", null),
  KeyS: () => signal(content.firstChild, "stride", null),
};

/**
 * Letters go by their place on the keyboard, so that they work in any layout.
 * @param {KeyboardEvent} event
 */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const sideways = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const isTaken = event.target instanceof Element && event.target.closest("#source, [role=tablist]") && !showsRun();
  if (keys[event.code]) keys[event.code]();
  else if (page.phases[Number(event.key) - 1]) showPhase(Number(event.key) - 1);
  else if (sideways && !isTaken && !event.defaultPrevented) signal(content.firstChild, "sideways", sideways);
  else return;
  event.preventDefault();
}

function showAddressedPhase() {
  const [phase, view] = location.hash.slice(1).split(".").map((part) => Number(part) - 1);
  if (page.phases[phase]) showPhase(phase, page.phases[phase].views[view] ? view : 0);
  else showPhase(page.firstPhase);
}

restorePreferences();
document.title = `${page.title} in minic`;
for (const { name } of page.procedures) procedures.append(new Option(name));
procedures.addEventListener("change", () => {
  source.reveal(page.procedures[procedures.selectedIndex].span);
  choiceHasStrayed = false;
  showPhase(phaseNumber);
});
onLight((light, span, side) => {
  if (light === "chosen") choiceHasStrayed = side === "phase" && !procedures.hidden;
  const moved = light === "chosen" && span && !choiceHasStrayed && enterProcedure(span);
  if (moved && !procedures.hidden) showPhase(phaseNumber);
  else lightPhase(content, light, side);
  if (light === "chosen") explainDarkness();
});
listenToPhase(content, (span) => /** @type {Span | undefined} */ (source.tokenAt(span)?.slice(3)) ?? span);
byId("theme").addEventListener("click", switchTheme);
byId("lecture").addEventListener("click", keys.KeyL);
document.addEventListener("keydown", onKey);
addEventListener("hashchange", showAddressedPhase);
showAddressedPhase();
const firstError = page.messages.find(({ severity }) => severity === "error")?.span;
if (firstError) source.reveal(firstError);
