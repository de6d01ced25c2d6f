/** @import { Legend } from "./data.js" */
import { byId, cssColour, element } from "./dom.js";

/** @param {Legend[]} legends */
export function showLegends(legends) {
  byId("legend", HTMLElement).hidden = legends.length === 0;
  byId("legend-entries", HTMLElement).replaceChildren(...legends.flatMap(legendRows));
}

/** @param {Legend} legend */
function legendRows({ title, kind, entries }) {
  if (kind === "BRIEF_COLOURS") {
    return [
      entryRow(title, ...entries.slice(0, 5).map(({ colour }) => swatch(cssColour(colour), 8, 8))),
    ];
  }
  if (kind === "BRIEF_SIZES") {
    return [entryRow(title, ...[4, 8, 12].map((size) => swatch("var(--quiet)", size, size)))];
  }
  const rows =
    kind === "RAMP"
      ? rampRows(entries)
      : entries.map(({ text, colour }, at) => entryRow(text, sample(kind, colour, at)));
  return [element("div", "quiet", title), ...rows];
}

/**
 * @param {string} kind
 * @param {number} colour 0 for an entry that is only text
 * @param {number} at the entry's index
 */
function sample(kind, colour, at) {
  const paint = colour === 0 ? "transparent" : cssColour(colour);
  switch (kind) {
    case "SIZES":
      return swatch(paint, 4 + 9 * at, 4 + 9 * at);
    case "WIDTHS":
      return swatch(paint, 14, 1 + 3 * at);
    case "STRENGTHS":
      return swatch(at === 0 ? "var(--rule)" : "var(--ink)", 14, 2);
    default:
      return swatch(paint, 10, 10);
  }
}

/** @param {Legend["entries"]} stops */
function rampRows(stops) {
  const ramp = element("div", "ramp");
  ramp.style.background = `linear-gradient(to right, ${stops.map(({ colour }) => cssColour(colour))})`;
  const texts = stops.map(({ text }, at) => {
    const label = element("span", at === 0 || at === stops.length - 1 ? "" : "between", text);
    label.style.left = `${(100 * at) / (stops.length - 1)}%`;
    return label;
  });
  return [ramp, element("div", "ramp-texts", ...texts)];
}

/**
 * @param {string} text
 * @param {HTMLElement[]} swatches
 */
function entryRow(text, ...swatches) {
  return element("div", "entry", ...swatches, text);
}

/**
 * @param {string} background
 * @param {number} width
 * @param {number} height
 */
function swatch(background, width, height) {
  const made = element("span", "swatch");
  Object.assign(made.style, { background, width: `${width}px`, height: `${height}px` });
  return made;
}
