// The theme and the lecture mode. They outlast the page wherever the browser lets it store anything.

/**
 * @param {string} name
 * @returns {string}
 */
function recall(name) {
  try {
    return localStorage.getItem(`minic.${name}`) ?? "";
  } catch {
    return "";
  }
}

/**
 * The styles read a preference as an attribute of the root.
 * @param {"theme" | "size"} name
 * @param {string} value
 */
function prefer(name, value) {
  document.documentElement.dataset[name] = value;
  try {
    localStorage.setItem(`minic.${name}`, value);
  } catch {
    // It then lasts as long as the page.
  }
}

export function restorePreferences() {
  Object.assign(document.documentElement.dataset, { theme: recall("theme"), size: recall("size") });
}

export function switchTheme() {
  const { theme } = document.documentElement.dataset;
  const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  prefer("theme", isDark ? "light" : "dark");
}

export function switchLectureMode() {
  prefer("size", document.documentElement.dataset.size === "lecture" ? "" : "lecture");
}
