/** @import { Rectangle } from "./camera.js" */
/** @import { Index } from "./data.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { Panel } from "./renderer.js" */
import { displacementLines } from "./displacement.js";
import { byId, runLetter } from "./dom.js";

/** The room that the search field and the buttons take at the top of the stage. */
const TOOLS_HEIGHT = 48;
const CAPTION_HEIGHT = 28;

/**
 * One panel with all shown runs, or one for each, in the grid that makes them largest.
 * @param {Overlay} overlay
 * @param {Index} index
 * @param {number} width
 * @param {number} height
 * @returns {Panel[]}
 */
export function panelsOf(overlay, index, width, height) {
  const runs = overlay.placedRuns();
  if (!overlay.sideBySide || runs.length < 2) {
    return [
      {
        x: 0,
        y: 0,
        width,
        height,
        runs: [...runs, ...displacementLines(overlay, index)],
        caption: "",
        // Runs that were styled for panels of their own must be told apart once they share one.
        tinted: index.sideBySide && runs.length > 1,
      },
    ];
  }
  const cellOf = (/** @type {number} */ columns) => ({
    columns,
    width: Math.max(1, Math.floor(width / columns)),
    height: Math.max(1, Math.floor((height - TOOLS_HEIGHT) / Math.ceil(runs.length / columns))),
  });
  const cell = runs
    .map((_, at) => cellOf(at + 1))
    .reduce((a, b) => (Math.min(b.width, b.height) > Math.min(a.width, a.height) ? b : a));
  return runs.map((placed, at) => ({
    x: (at % cell.columns) * cell.width,
    y: TOOLS_HEIGHT + Math.floor(at / cell.columns) * cell.height,
    width: cell.width,
    height: cell.height,
    runs: [placed],
    tinted: false,
    caption: `${runLetter(placed.run)}: ${index.runs[placed.run].name}`,
  }));
}

/**
 * @param {Rectangle} rectangle
 * @param {{ x: number, y: number }} point
 */
export function contains(rectangle, { x, y }) {
  return (
    x >= rectangle.x &&
    y >= rectangle.y &&
    x < rectangle.x + rectangle.width &&
    y < rectangle.y + rectangle.height
  );
}

/**
 * @param {Rectangle} a
 * @param {Rectangle} b
 */
export function overlap(a, b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/**
 * The part of a panel below its caption or the tools.
 * @param {Panel} panel
 * @returns {Rectangle}
 */
export function belowHeading({ x, y, width, height, caption }) {
  const heading = Math.min(height / 4, caption ? CAPTION_HEIGHT : TOOLS_HEIGHT - 10);
  return { x, y: y + heading, width, height: height - heading };
}

/**
 * Where the legend lies on the stage, while it is unfolded.
 * @returns {Rectangle | undefined}
 */
export function legendArea() {
  const { open, offsetLeft, offsetTop, offsetWidth, offsetHeight } = byId(
    "legend",
    HTMLDetailsElement,
  );
  return open && offsetWidth > 0
    ? { x: offsetLeft, y: offsetTop, width: offsetWidth, height: offsetHeight }
    : undefined;
}

/**
 * The larger part of an area that a cover in its lower right corner leaves; all of it, if neither
 * part holds its middle.
 * @param {Rectangle} area
 * @param {Rectangle} cover
 */
export function clearOf(area, cover) {
  const parts = [
    { ...area, width: Math.min(area.width, cover.x - area.x) },
    { ...area, height: Math.min(area.height, cover.y - area.y) },
  ].filter((part) => part.width > 0.6 * area.width && part.height > 0.6 * area.height);
  const side = (/** @type {Rectangle} */ part) => Math.min(part.width, part.height);
  return parts.sort((a, b) => side(b) - side(a))[0] ?? area;
}
