// Small helpers for the document. Users' text enters it only as text nodes.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${id}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} argb */
export function cssColour(argb) {
  return `#${(argb & 0xffffff).toString(16).padStart(6, "0")}`;
}

/**
 * The letter by which the page's tables know a run.
 * @param {number} run
 */
export function runLetter(run) {
  return run < 26 ? String.fromCharCode(65 + run) : String(run + 1);
}
