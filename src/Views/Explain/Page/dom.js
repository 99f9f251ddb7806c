// Building elements. Strings always become text nodes, so a program's text can never turn into markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, className = "", children = []) {
  const created = document.createElement(tag);
  if (className) created.className = className;
  for (const child of children) created.append(child);
  return created;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @returns {SVGElement}
 */
export function shape(tag, attributes) {
  const created = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  return created;
}

/**
 * @param {string} text
 * @param {() => void} action
 * @returns {HTMLButtonElement}
 */
export function button(text, action) {
  const created = element("button", "", [text]);
  created.addEventListener("click", action);
  return created;
}

/**
 * @param {string} title
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
export function captioned(title, children) {
  return element("section", "captioned", [element("h3", "", [title]), ...children]);
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element '${id}'`);
  return found;
}

/**
 * Scrolls, only if it must, and then to the middle: what follows an item matters as much as the item.
 * @param {Element | null | undefined} target
 * @param {Element | null | undefined} last The end of what should be seen with it.
 */
export function reveal(target, last = target) {
  const pane = target?.closest(".scrolls");
  if (!target || !last || !pane) return;
  const [inner, outer] = [target.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top < outer.top + inner.height || last.getBoundingClientRect().bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 3;
  }
}

/**
 * Code that may be wrapped after its punctuation, and in a word only if that is very long.
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function breakable(text) {
  const parts = text.match(/[^,._ \n]{1,24}[,._ \n]*|[,._ \n]+/gu) ?? [];
  return parts.flatMap((part, index) => {
    const isInNumber = /\d\.$/.test(parts[index - 1] ?? "") && /^\d/.test(part);
    return index === 0 || isInNumber ? [part] : [element("wbr"), part];
  });
}

/**
 * What the frame of the page tells the widget on show: a key, or a click in a line of the source.
 * @typedef {{ sideways: number, over: null, stride: null, line: [start: number, end: number] }} Signals
 */

/**
 * @template {keyof Signals} Name
 * @param {Node | null} widget
 * @param {Name} name
 * @param {Signals[Name]} detail
 */
export function signal(widget, name, detail) {
  widget?.dispatchEvent(new CustomEvent(name, { detail }));
}

/**
 * @template {keyof Signals} Name
 * @param {Node} widget
 * @param {Name} name
 * @param {(detail: Signals[Name]) => void} action
 */
export function onSignal(widget, name, action) {
  widget.addEventListener(name, (event) => event instanceof CustomEvent && action(event.detail));
}
