/** @import { Index } from "./data.js" */
/** @import { Overlay, PlacedRun } from "./overlay.js" */
import { UNLIT_ALPHA } from "./geometry.js";

/** The upper half of the float 1, as a table holds a radius. */
const RADIUS_OF_ONE = 0x3f800000;

/**
 * A line from each node's place in the first run to its place in the compared one, if the reader
 * wants them and both runs are shown.
 * @param {Overlay} overlay
 * @param {Index} index
 * @returns {PlacedRun[]}
 */
export function displacementLines(overlay, index) {
  const other = [index.current, ...overlay.shown.keys()].find(
    (run) => run > 0 && overlay.shown[run],
  );
  if (!overlay.lines || overlay.sideBySide || !overlay.shown[0] || other === undefined) {
    return [];
  }
  const first = overlay.place(0);
  // Among a network's translucent edges, opaque lines would hide all else.
  const translucent = first.geometry.tables.edges?.anyOpaque === false;
  const colour = translucent ? ((UNLIT_ALPHA - 1) << 24) | (index.accent & 0xffffff) : index.accent;
  const points = overlay.pairs(other);
  const count = points.length / 8;
  const cells = new Int32Array(4 * count);
  for (let line = 0; line < count; line++) {
    cells.set([2 * line, 2 * line + 1, colour, RADIUS_OF_ONE], 4 * line);
  }
  const edges = { count, cells, planes: new Set([0]), anyOpaque: !translucent };
  const geometry = { points, vertices: new Float32Array(), tables: { edges } };
  return [{ ...first, run: -1, geometry, unit: first.unit * (translucent ? 0.08 : 0.14) }];
}
