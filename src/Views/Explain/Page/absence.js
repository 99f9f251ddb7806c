// Says why nothing in a view is lit by the choice.

/** @import { Page, Span, View } from "./data.js" */
import { belonging } from "./linking.js";

const MOST_REASONS = 3;

/**
 * @param {Page} page
 * @param {View} view
 * @param {Span} choice
 * @param {boolean} isOperand Whether the choice is a single name or constant.
 * @returns {string}
 */
export function whyNothing({ absences }, { stage, otherwise }, choice, isOperand) {
  if (otherwise === null) return "";
  if (isOperand && stage > 0) {
    return "A name or a constant has no code of its own here. Choose the operator or the statement that uses it.";
  }
  const related = belonging(choice, absences.filter((absence) => absence[1] <= stage), ([span]) => span);
  /** @type {(absence: Page["absences"][number]) => number} */
  const widthOf = ([[start, end]]) => end - start;
  const widest = related.reduce((most, absence) => Math.max(most, widthOf(absence)), 0);
  const reasons = related.filter((absence) => widthOf(absence) === widest).map(([, , text]) => text);
  return reasons.slice(-MOST_REASONS).join("\n") || otherwise;
}
