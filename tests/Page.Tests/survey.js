// Runs inside the explain page, and uses it as a reader does. Each survey gives a list of faults.
/* eslint no-unused-vars: ["error", { "varsIgnorePattern": "^survey" }] */

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const content = document.getElementById("content");

function* eachView() {
  for (const phase of all("#phases button").keys()) {
    all("#phases button")[phase].click();
    for (const view of all("#views button").keys()) {
      all("#views button")[view].click();
      yield `${phase + 1} ${all("#views button")[view].textContent}`;
    }
  }
}

function* eachState() {
  const box = document.getElementById("procedure");
  const slider = content.querySelector(".run input");
  if (slider) {
    for (const share of [0, 0.3, 0.6, 1]) {
      slider.value = Math.round(share * slider.max);
      slider.dispatchEvent(new Event("input"));
      yield `step ${slider.value}`;
    }
  } else if (box.hidden) {
    yield "";
  } else {
    for (const option of box.options) {
      option.selected = true;
      box.dispatchEvent(new Event("change"));
      yield option.text;
    }
  }
}

/** On a phone a wide table may scroll within its pane. */
function surveyLayout({ mayScroll = false } = {}) {
  const faults = [];
  for (const view of eachView()) {
    for (const state of eachState()) {
      for (const details of all("details")) details.open = true;
      const complain = (items, what) => items.length > 0
        && faults.push(`${view}, ${state}: ${what}: ${items[0].className} "${items[0].textContent.slice(0, 40)}"`);
      const isTooWide = (item) => item.scrollWidth > item.clientWidth + 1;
      const holders = mayScroll ? "html" : "html, .toolbar, .scrolls, .priorities, .chip, .cell, .block, .pass td";
      complain(all(holders).filter(isTooWide), "clipped");
      complain(content.textContent.trim() === "" ? [content] : [], "empty");
      complain(all("#content .scrolls:not(.printed)").filter((pane) =>
        pane.checkVisibility() && (pane.clientWidth < (mayScroll ? 150 : 250) || pane.clientHeight < 60)), "collapsed");
      complain(all(".bar").filter((bar) => bar.firstChild.offsetWidth > bar.offsetWidth + 1
        || (bar.matches(".upright") && bar.firstChild.offsetHeight > bar.offsetHeight + 1)), "too small for its name");
    }
  }
  return faults;
}

const OPERATOR = /^([-+*/=#<>[^&|~]|<=|>=|<>|\^=|\|\||DIV|MOD|REM|AND|OR|NOT|IN)$/;
const tetradsIn = (text) => text.split("\n").map((line) => line.replace(/^\s*(\d+\s+)?/, "").split(","))
  .filter((fields) => fields.length >= 4)
  .map((fields) => ({ operator: fields[0], operands: fields.slice(1, -1).join(" "), result: fields.at(-1) }));
const isTemporary = (name) => /^M\d+$/.test(name);
const instructionOf = (row) => row.lastChild.textContent.trim();

/** What each view shows when each operator is chosen, as text. */
function collect() {
  const [files, seen] = [document.getElementById("file"), new Map()];
  for (const view of eachView()) {
    if (!/^[467] |POLIZ|triads/.test(view) || /Passes/.test(view)) continue;
    for (const option of files.options) {
      option.selected = true;
      files.dispatchEvent(new Event("change"));
      for (const [number, token] of all(".line > span").entries()) {
        if (!OPERATOR.test(token.textContent)) continue;
        token.click();
        const key = `${option.text} ${number}`;
        const tokens = all("#source .chosen").map((piece) => piece.textContent.trim()).filter(Boolean);
        if (!seen.has(key)) seen.set(key, { operator: token.textContent, tokens, views: {} });
        const rows = all(view.startsWith("4") ? ".linked" : ".chosen", content).map((row) => ({
          isLit: row.matches(".chosen"),
          first: (row.matches("tr") ? row.firstChild : row).textContent,
          last: instructionOf(row),
          isCode: row.closest("table")?.tHead.textContent.includes("Instruction"),
        }));
        const why = document.getElementById("why").textContent;
        const isInlined = all(".note", content).some((note) => note.textContent.includes("is inlined"));
        seen.get(key).views[view] = { rows, lit: rows.filter((row) => row.isLit), why, isInlined };
      }
    }
  }
  return [...seen.values()];
}

// The lit tetrads compute the expression and no more: they use only its names, and what other lit ones have made.
function* checkTetrads({ tokens, views }) {
  const lit = views["4 Flow graph"].lit.flatMap((row) => tetradsIn(row.first));
  const [made, names] = [new Set(lit.map(({ result }) => result)), new Set(tokens.map((name) => name.toLowerCase()))];
  for (const { operator, operands } of lit.filter((tetrad) => /^[-+*/<=>#]|DIV|MOD/.test(tetrad.operator))) {
    for (const name of operands.replace(/".*?"|'.*?'/g, "").match(/(?<![\w.])[A-Za-z]\w*/g) ?? []) {
      const isConstant = /^(NIL|TRUE|FALSE|HIGH)$/.test(name);
      if (!made.has(name) && !isConstant && !names.has(name.toLowerCase())) yield `${operator} uses ${name}`;
    }
  }
}

// A temporary keeps its name, so whatever has come through the optimiser is lit if and only if it was before.
function* checkOptimised({ tokens, views }) {
  const results = (view) => new Map(views[view].rows.flatMap((row) =>
    tetradsIn(row.first).filter(({ result, operator }) => isTemporary(result) && !/STORE|COPY/.test(operator))
      .map(({ result }) => [result, row.isLit])));
  const before = results("4 Flow graph");
  for (const [name, isLit] of results("4 Result")) {
    if (before.has(name) && before.get(name) !== isLit) yield `${name} is ${isLit ? "" : "not "}lit after phase 4`;
  }
  const operators = (view) => views[view].lit.flatMap((row) => tetradsIn(row.first)).map(({ operator }) => operator);
  const mayCall = operators("4 Flow graph").some((operator) => /CALL|:=|STORE/.test(operator)) || tokens.includes(";");
  const strange = operators("4 Result").find((operator) => /PHI|STORE|RETURN|CALL|PARAM/.test(operator));
  if (strange && !mayCall) yield `${strange} is lit after phase 4`;
}

// A lit production covers a lit tetrad. Its instructions are lit among the bytes, as is only the code for its errors.
function* checkCode({ views }, level, graph) {
  const { lit, isInlined } = views[`6 At ${level}`];
  const tetrads = views[graph].lit.flatMap((row) => tetradsIn(row.first));
  for (const row of isInlined ? [] : lit.filter(({ first }) => !first.includes("⋯"))) {
    const isKnown = (own) => tetrads.some((other) => other.result === own.result);
    if (!tetradsIn(row.first).some(isKnown)) yield `the production of ${row.first} is lit at ${level}`;
  }
  const written = lit.flatMap((row) => row.last.split("\n")).filter((text) => text && !text.includes("⋯"));
  const listed = views[`7 ${level}`].lit.filter((row) => row.isCode && !row.last.includes("⋯")).map((row) => row.last);
  for (const text of written.filter((each) => !listed.includes(each))) yield `${text} is not lit at ${level}`;
  let isCold = false;
  for (const text of listed) {
    isCold ||= text.endsWith(":") && written.some((jump) => jump.endsWith(` ${text.slice(0, -1)}`));
    if (!isCold && !written.includes(text) && !/^j/.test(text)) yield `${text} is lit at ${level}`;
  }
}

function surveyOperators() {
  const choices = collect();
  window.followedToBytes = choices.filter(({ views }) => views["7 -O2"].lit.length > 0).length;
  return choices.flatMap((choice) => [
    ...Object.entries(choice.views).filter(([, { lit, why }]) => lit.length === 0 && why === "")
      .map(([view]) => `${view} lights nothing, and does not say why`),
    ...checkTetrads(choice),
    ...checkOptimised(choice),
    ...checkCode(choice, "-O0", "4 Flow graph"),
    ...checkCode(choice, "-O2", "4 Result"),
  ].map((fault) => `${choice.tokens.join(" ").slice(0, 50)}: ${fault}`));
}
