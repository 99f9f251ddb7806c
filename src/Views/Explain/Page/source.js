// The source pane: one file at a time, with the compiler's messages under their lines.

/** @import { Page, SourceFile, Span } from "./data.js" */
import { byId, element, reveal } from "./dom.js";
import { clicked, covers, lights, onLight, shine } from "./linking.js";

/** @typedef {{ element: HTMLElement, span: Span, node: Span | null }} Piece A token, or text between tokens. */
/** @typedef {{ span: Span, severity: string, summary: string }} Remark A message that has a place in the text. */

const DEEPEST_HANG = 12;

export class SourcePane {
  /** Whether pointing picks single tokens. A click always chooses the token's construct. */
  picksTokens = false;

  /** Whether the arrow keys move from token to token. */
  takesArrows = true;

  #page;
  /** @type {Remark[]} */
  #messages;
  #file;
  #pane = byId("source");
  #chooser = /** @type {HTMLSelectElement} */ (byId("file"));
  /** @type {Piece[]} */
  #pieces = [];
  /** @type {WeakMap<EventTarget, Piece>} */
  #pieceOf = new WeakMap();
  /** @type {WeakMap<Element, Span>} */
  #extentOf = new WeakMap();
  /** @type {Piece | undefined} */
  #cursor;

  /**
   * @param {Page} page
   * @param {(line: Span) => void} onLineClick
   */
  constructor(page, onLineClick) {
    this.#page = page;
    this.#messages = [...page.messages, ...page.runError ? [{ ...page.runError, severity: "error" }] : []]
      .flatMap(({ span, severity, summary }) => (span ? [{ span, severity, summary }] : []));
    this.#file = page.files[0];
    this.#chooser.append(...page.files.map((file) => new Option(file.name)));
    this.#chooser.disabled = page.files.length === 1;
    this.#chooser.addEventListener("change", () => this.#show(page.files[this.#chooser.selectedIndex]));
    this.#pane.addEventListener("pointerover", (event) => shine("pointed", this.#spanOf(this.#at(event)), "source"));
    this.#pane.addEventListener("pointerleave", () => shine("pointed", null, "source"));
    this.#pane.addEventListener("click", (event) => {
      const line = event.target instanceof Element ? event.target.closest(".line") : null;
      const extent = line && this.#extentOf.get(line);
      this.#choose(this.#at(event));
      if (extent) onLineClick(extent);
    });
    this.#pane.addEventListener("keydown", (event) => this.#move(event));
    onLight((light, span, side) => this.light(light, span, light === "chosen" && side === "phase"));
    this.#show(this.#file);
  }

  /**
   * @param {string} className
   * @param {Span | null} span
   * @param {boolean} reveals
   */
  light(className, span, reveals) {
    if (span && reveals) this.reveal(span);
    for (const piece of this.#pieces) {
      piece.element.classList.toggle(className, span !== null && covers(span, piece.span));
    }
  }

  /** @param {Span} span */
  reveal([start]) {
    const file = this.#page.files.findLast((each) => each.offset <= start) ?? this.#file;
    if (file !== this.#file) this.#show(file);
    reveal(this.#pieces.findLast((piece) => piece.span[0] <= start)?.element);
  }

  /**
   * @param {Span} span
   * @returns {SourceFile["tokens"][number] | undefined} The token that is just that span, if any.
   */
  tokenAt([start, end]) {
    const file = this.#page.files.findLast((each) => each.offset <= start);
    return file?.tokens.find((token) => token[0] === start && token[1] === end);
  }

  /** @param {SourceFile} file */
  #show(file) {
    this.#file = file;
    this.#chooser.selectedIndex = this.#page.files.indexOf(file);
    this.#pieces = [];
    const lines = document.createDocumentFragment();
    let next = 0;
    for (const match of file.text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
      const start = file.offset + match.index;
      const end = start + match[1].length;
      const messages = this.#messages.filter(({ span }) => start <= span[0] && span[0] <= end);
      if (match[0] === "" && (messages.length === 0 || !/(^|[\r\n])$/.test(file.text))) break;

      const line = element("div", "line");
      this.#extentOf.set(line, [start, end]);
      line.style.setProperty("--hang", `${Math.min(Math.max(match[1].search(/\S/), 0), DEEPEST_HANG) + 4}ch`);
      let position = start;
      for (; next < file.tokens.length && file.tokens[next][0] < end; next++) {
        const [from, to, tokenClass, ...node] = file.tokens[next];
        this.#add(line, [position, from], "comment", null, messages);
        position = Math.min(to, end);
        this.#add(line, [from, position], tokenClass, node, messages);
      }
      this.#add(line, [position, end], "comment", null, messages);
      lines.append(line, ...messages.map(({ severity, summary }) => element("p", `message ${severity}`, [summary])));
    }
    this.#pane.replaceChildren(lines);
    this.light("chosen", lights.chosen, false);
  }

  /**
   * @param {HTMLElement} line
   * @param {Span} span
   * @param {string} className
   * @param {Span | null} node
   * @param {Remark[]} messages
   */
  #add(line, span, className, node, messages) {
    if (span[0] >= span[1]) return;
    const text = this.#file.text.slice(span[0] - this.#file.offset, span[1] - this.#file.offset);
    if (line.childNodes.length === 0 && text.trim() === "") {
      line.append(text);
      return;
    }
    const piece = { element: element("span", className, [text]), span, node };
    const fault = messages.find((message) => covers(message.span, span) || (node && covers(span, message.span)));
    if (fault) piece.element.classList.add(`has-${fault.severity}`);
    this.#pieces.push(piece);
    this.#pieceOf.set(piece.element, piece);
    line.append(piece.element);
  }

  /**
   * @param {Event} event
   * @returns {Piece | undefined}
   */
  #at(event) {
    return event.target ? this.#pieceOf.get(event.target) : undefined;
  }

  /**
   * @param {Piece | undefined} piece
   * @returns {Span | null}
   */
  #spanOf(piece) {
    if (!piece?.node) return null;
    return this.picksTokens ? piece.span : piece.node;
  }

  /** @param {Piece | undefined} piece */
  #choose(piece) {
    this.#cursor?.element.classList.remove("cursor");
    this.#cursor = piece;
    piece?.element.classList.add("cursor");
    clicked.token = piece?.span ?? null;
    shine("chosen", piece?.node ?? null, "source");
  }

  /**
   * Left and right go from token to token, up and down from line to line.
   * @param {KeyboardEvent} event
   */
  #move(event) {
    if (!this.takesArrows || !event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const tokens = this.#pieces.filter((piece) => piece.node);
    if (event.key === "ArrowLeft" || event.key === "ArrowUp") tokens.reverse();
    const ahead = tokens.slice(this.#cursor ? tokens.indexOf(this.#cursor) + 1 : 0);
    const line = event.key === "ArrowUp" || event.key === "ArrowDown" ? this.#cursor?.element.parentElement : null;
    this.#choose(ahead.find((piece) => piece.element.parentElement !== line) ?? this.#cursor);
    reveal(this.#cursor?.element);
  }
}
