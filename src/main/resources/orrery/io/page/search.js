/** @import { PageData } from "./data.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { NodeRef } from "./picker.js" */
import { byId, element } from "./dom.js";

const LISTED_MATCHES = 8;

/** @typedef {NodeRef & { text: string, keys: string[] }} Candidate */

/**
 * Lets the reader find a node by its label or id, whatever the case and the accents.
 * @param {PageData} data
 * @param {Overlay} overlay
 * @param {(node: NodeRef) => void} onFound
 */
export function connectSearch(data, overlay, onFound) {
  const field = byId("search", HTMLInputElement);
  const list = byId("found", HTMLElement);
  /** @type {Candidate[]} */
  let candidates = [];
  let listedFor = "";

  const update = () => {
    if (listedFor !== String(overlay.shown)) {
      listedFor = String(overlay.shown);
      candidates = candidatesOf(data, overlay.shown);
    }
    const typed = field.value.trim();
    const matches = typed ? matching(candidates, typed) : [];
    const buttons = matches.slice(0, LISTED_MATCHES).map((match) => {
      const button = element("button", "", match.text);
      button.addEventListener("click", () => {
        // The focus leaves the field, so that a phone's keyboard uncovers the picture.
        byId("marks", HTMLElement).focus({ preventScroll: true });
        list.hidden = true;
        onFound(match);
      });
      return button;
    });
    const more = matches.length - buttons.length;
    const rest = more > 0 ? `${more.toLocaleString("en")} more` : "No node has such a name.";
    list.replaceChildren(
      ...buttons,
      ...(more > 0 || buttons.length === 0 ? [element("p", "quiet", rest)] : []),
    );
    list.hidden = !typed;
  };
  field.addEventListener("input", update);
  field.addEventListener("focus", update);
  byId("marks", HTMLElement).addEventListener("pointerdown", () => {
    list.hidden = true;
  });
  byId("finder", HTMLElement).addEventListener("keydown", (event) => {
    const stops = [field, ...list.querySelectorAll("button")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    if (event.key === "Enter" && at === 0 && !event.isComposing) {
      stops[1]?.click();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  });
}

/**
 * The nodes of the shown runs, each id once.
 * @param {PageData} data
 * @param {boolean[]} shown
 */
function candidatesOf(data, shown) {
  /** @type {Map<string, Candidate>} */
  const found = new Map();
  data.index.runs.forEach(({ ids, labels }, run) => {
    (shown[run] ? data.texts(ids) : []).forEach((id, node) => {
      const label = data.texts(labels)[node];
      if (!found.has(id)) {
        const names = label === id ? [id] : [label, id];
        found.set(id, {
          run,
          node,
          text: label === id ? id : `${label} (${id})`,
          keys: [...names, ...names.map(folded)],
        });
      }
    });
  });
  return [...found.values()];
}

/**
 * Exact matches first, then whole names, then beginnings, then any part.
 * @param {Candidate[]} candidates
 * @param {string} typed
 */
function matching(candidates, typed) {
  const wanted = folded(typed);
  /** @type {((key: string) => boolean)[]} */
  const tests = [
    (key) => key === typed,
    (key) => key === wanted,
    (key) => key.startsWith(wanted),
    (key) => key.includes(wanted),
  ];
  const found = candidates.filter(({ keys }) => keys.some(tests[3]));
  return [...new Set(tests.flatMap((test) => found.filter(({ keys }) => keys.some(test))))];
}

/** @param {string} text */
function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
