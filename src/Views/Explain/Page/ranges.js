// The live ranges: a column for each register, and in it a bar for each value that lives there.

/** @import { LiveRanges } from "./data.js" */
import { breakable, byId, element } from "./dom.js";
import { link } from "./linking.js";

/** @typedef {{ name: string, hint: string, first: number, last: number, isUpright: boolean }} Bar */
/** @typedef {{ title: string, bars: Bar[], width: number }} Lane Its width is in rem. */

const REGISTER_COLOURS = 8;

// In rem, as in the styles.
const [CHARACTER, LINE, PADDING, TETRADS] = [0.46, 1.4, 0.55, 13];

/**
 * A name that is longer than any register's stands upright, if its bar has room for that.
 * @param {LiveRanges["values"]} values
 * @returns {Lane[]} The registers, and then as few places in the frame as will do.
 */
function lanesFor(values) {
  /** @type {Lane[][]} */
  const [registers, slots] = [[], []];
  for (const { name, temporaries, pieces } of values) {
    for (const [first, last, register] of pieces) {
      const [title, lanes] = register ? [register, registers] : ["frame", slots];
      /** @type {(lane: Lane) => boolean} */
      const isFree = ({ bars }) => bars.every((bar) => bar.last <= first || last <= bar.first);
      let lane = lanes.find((each) => (register ? each.title === register : isFree(each)));
      if (!lane) lanes.push(lane = { title, bars: [], width: title.length * CHARACTER + PADDING });
      const isUpright = name.length > 4 && name.length * CHARACTER + PADDING < (last - first) * LINE;
      lane.bars.push({ name, hint: `${name} (${temporaries}) in ${register ?? "the frame"}`, first, last, isUpright });
      if (!isUpright) lane.width = Math.max(lane.width, name.length * CHARACTER + PADDING);
    }
  }
  return [...registers, ...slots];
}

/**
 * @param {HTMLElement} item
 * @param {number} column
 * @param {number} first
 * @param {number} last
 * @returns {HTMLElement}
 */
function placed(item, column, first, last) {
  item.style.gridArea = `${first + 2} / ${column + 2} / ${last + 3}`;
  return item;
}

/**
 * @param {LiveRanges["lines"]} lines
 * @param {Lane[]} lanes
 * @returns {HTMLElement}
 */
function drawChart(lines, lanes) {
  const bars = lanes.flatMap((lane, column) => lane.bars.map(({ name, hint, first, last, isUpright }) => {
    const bar = element("div", `bar colour${column % REGISTER_COLOURS}`, [element("span", "", [name])]);
    bar.title = hint;
    bar.classList.toggle("brief", first === last);
    bar.classList.toggle("upright", isUpright);
    return placed(bar, column, first, last);
  }));
  const chart = element("div", "ranges links", [
    ...lanes.map(({ title }, column) => placed(element("b", "", [title]), column, -1, -1)),
    ...lines.map(([places, text], line) =>
      link(placed(element("div", "tetrad", breakable(text)), -1, line, line), ...places)),
    ...bars,
  ]);
  chart.style.gridTemplateColumns = `minmax(0, max-content) ${lanes.map(({ width }) => `${width}rem`).join(" ")}`;
  return chart;
}

/**
 * Registers that do not fit beside the others go into another chart, below.
 * @param {LiveRanges} widget
 * @returns {HTMLElement}
 */
export function drawLiveRanges({ lines, values }) {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const room = byId("content").clientWidth / rem - TETRADS - 3;
  /** @type {Lane[][]} */
  const charts = [[]];
  let used = 0;
  for (const lane of lanesFor(values)) {
    if (used > 0 && used + lane.width > room) {
      charts.push([]);
      used = 0;
    }
    charts.at(-1)?.push(lane);
    used += lane.width;
  }
  return element("div", "", charts.map((lanes) => drawChart(lines, lanes)));
}
