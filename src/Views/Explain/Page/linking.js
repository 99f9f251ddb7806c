// The link between the source and the phase beside it. Everything on show that stems from a piece of the source
// carries that piece's span, and two spans say what is lit: the one pointed at, and the one chosen by a click.

/** @import { Span } from "./data.js" */
import { reveal } from "./dom.js";

/** @typedef {"pointed" | "chosen"} Light */
/** @typedef {"source" | "phase"} Side */
/** @typedef {(light: Light, span: Span | null, side: Side) => void} Listener */

/** @type {Record<Light, Span | null>} */
export const lights = { pointed: null, chosen: null };

/** @type {{ token: Span | null }} The token whose construct was chosen. */
export const clicked = { token: null };

/** @type {WeakMap<Element, Span[]>} */
const spans = new WeakMap();

/** @type {Listener[]} */
const listeners = [];

/** @type {((span: Span) => void)[]} */
let followers = [];

/**
 * @template {Element} Item
 * @param {Item} item
 * @param {(Span | null)[]} places Each lights it, and a click on it chooses the first.
 * @returns {Item}
 */
export function link(item, ...places) {
  const known = places.filter((span) => span !== null);
  if (known.length > 0) {
    spans.set(item, known);
    item.classList.add("linked");
  }
  return item;
}

/**
 * @param {Span} outer
 * @param {Span} inner
 * @returns {boolean}
 */
export function covers(outer, inner) {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

/**
 * What belongs to a span: the items that lie within it or, if there are none, the narrowest ones around it.
 * @template Item
 * @param {Span} span
 * @param {Item[]} items
 * @param {(item: Item) => Span | null | undefined} spanOf
 * @returns {Item[]}
 */
export function belonging(span, items, spanOf) {
  /** @type {Item[]} */
  const within = [];
  /** @type {Item[]} */
  let around = [];
  let narrowest = Infinity;
  for (const item of items) {
    const own = spanOf(item);
    if (!own) continue;
    const width = own[1] - own[0];
    if (covers(span, own)) {
      within.push(item);
    } else if (covers(own, span) && width <= narrowest) {
      if (width < narrowest) [around, narrowest] = [[], width];
      around.push(item);
    }
  }
  return within.length > 0 ? within : around;
}

/** @param {Listener} listener */
export function onLight(listener) {
  listeners.push(listener);
}

/**
 * For a widget that must unfold, turn a page or step to show what was chosen. It lasts as long as the view.
 * @param {(span: Span) => void} follower
 */
export function follow(follower) {
  followers.push(follower);
}

export function forgetFollowers() {
  followers = [];
}

/**
 * @param {Light} light
 * @param {Span | null} span
 * @param {Side} side Where the user did it.
 */
export function shine(light, span, side) {
  lights[light] = span;
  for (const listener of listeners) listener(light, span, side);
}

/**
 * An item is lit if it stems from within the span. Only in a tree may the node around the span stand for it.
 * @param {HTMLElement} pane
 * @param {Light} light
 * @param {Side} side
 */
export function lightPhase(pane, light, side) {
  const span = lights[light];
  if (span && light === "chosen") for (const follower of followers) follower(span);
  for (const item of pane.querySelectorAll(`.${light}`)) item.classList.remove(light);
  if (!span) return;
  for (const group of pane.querySelectorAll(".links")) {
    const links = [...group.querySelectorAll(".linked")]
      .flatMap((item) => spans.get(item)?.map((own) => ({ item, own })) ?? []);
    const lit = group.matches(".nested")
      ? belonging(span, links, ({ own }) => own)
      : links.filter(({ own }) => covers(span, own));
    for (const { item } of lit) item.classList.add(light);
  }
  if (light === "chosen" && side === "source") {
    const chosen = [...pane.querySelectorAll(".chosen")].filter((item) => item.checkVisibility());
    for (const items of Map.groupBy(chosen, (item) => item.closest(".scrolls")).values()) {
      reveal(items[0], items.at(-1));
    }
  }
}

/**
 * @param {HTMLElement} pane
 * @param {(span: Span) => Span} constructOf Widens a token to what a click on it in the source would choose.
 */
export function listenToPhase(pane, constructOf) {
  /** @type {Element | null} */
  let cursor = null;
  /** @type {(event: Event) => Element | null} */
  const itemAt = (event) => (event.target instanceof Element ? event.target.closest(".linked") : null);
  /** @type {(item: Element | null) => Span | null} */
  const spanOf = (item) => (item && spans.get(item)?.[0]) ?? null;
  const chooseCursor = () => {
    clicked.token = spanOf(cursor);
    shine("chosen", clicked.token && constructOf(clicked.token), "phase");
  };

  pane.addEventListener("pointerover", (event) => shine("pointed", spanOf(itemAt(event)), "phase"));
  pane.addEventListener("pointerleave", () => shine("pointed", null, "phase"));
  pane.addEventListener("click", (event) => {
    cursor = itemAt(event) ?? cursor;
    if (itemAt(event)) chooseCursor();
  });
  pane.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const items = [...pane.querySelectorAll(".linked")].filter((item) => item.checkVisibility());
    const from = cursor?.isConnected ? cursor : pane.querySelector(".chosen");
    cursor = items[from ? items.indexOf(from) + step : 0] ?? from;
    chooseCursor();
    reveal(cursor);
  });
}
