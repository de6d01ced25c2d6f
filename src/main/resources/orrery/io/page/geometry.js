/** @import { Block, PageData, Shapes, TableName } from "./data.js" */
import { cross } from "./vectors.js";

/**
 * Shapes of one kind, four numbers a shape, as shaders.js describes them.
 * @typedef {{ count: number, cells: Int32Array, planes: Set<number>, anyOpaque: boolean }} Table
 */

/**
 * What the renderer draws of one run in one frame. Parts that a frame leaves unchanged stay the
 * same objects, so that they are not sent to the GPU again.
 * @typedef {object} Geometry
 * @property {Float32Array} points x, y, z, and 1 if the point has a position
 * @property {Float32Array} vertices for the corners of faces, a normal and a colour
 * @property {Partial<Record<TableName, Table>>} tables
 */

/** The alpha byte from which a colour is opaque; at exactly this one it is drawn without shading. */
export const UNLIT_ALPHA = 0xfe;

/** Decodes one run's shapes, frame after frame. */
export class GeometryReader {
  #data;
  /** @type {Map<string, { key: string, table: Table }>} */
  #tables = new Map();
  /** @type {{ shapes: Shapes, geometry: Geometry } | undefined} */
  #latest;

  /** @param {PageData} data */
  constructor(data) {
    this.#data = data;
  }

  /** @param {Shapes} shapes */
  read(shapes) {
    if (this.#latest?.shapes !== shapes) {
      const tables = Object.fromEntries(
        Object.entries(shapes.tables).map(([name, columns]) => [name, this.#table(name, columns)]),
      );
      const points = this.#points(shapes);
      const vertices = faceVertices(points, tables.faces, this.#data.numbers(shapes.faceColours));
      this.#latest = { shapes, geometry: { points, vertices, tables } };
    }
    return this.#latest.geometry;
  }

  /** @param {Shapes} shapes */
  #points(shapes) {
    const [x, y, z] = shapes.points.map((block) => this.#data.numbers(block));
    const unplaced = this.#data.numbers(shapes.unplaced);
    const points = new Float32Array(4 * x.length);
    for (let point = 0; point < x.length; point++) {
      points[4 * point] = x[point];
      points[4 * point + 1] = y[point];
      points[4 * point + 2] = z[point];
      points[4 * point + 3] = point < unplaced.length ? 1 - unplaced[point] : 1;
    }
    return points;
  }

  /**
   * @param {string} name
   * @param {Block[]} blocks
   */
  #table(name, blocks) {
    const key = JSON.stringify(blocks);
    const known = this.#tables.get(name);
    if (known?.key === key) {
      return known.table;
    }
    const columns = blocks.map((block) => this.#data.numbers(block));
    const count = columns[0].length;
    const cells = new Int32Array(4 * count);
    for (let at = 0; at < cells.length; at++) {
      cells[at] = columns[at & 3][at >> 2];
    }
    const table = {
      count,
      cells,
      planes: new Set(name === "nodes" ? columns[1] : [0]),
      anyOpaque: columns[2].some((colour) => colour >>> 24 >= UNLIT_ALPHA),
    };
    this.#tables.set(name, { key, table });
    return table;
  }
}

/**
 * A vertex's normal is the sum of the unit normals of its faces.
 * @param {Float32Array} points
 * @param {Table} faces
 * @param {Int32Array} colours
 */
function faceVertices(points, faces, colours) {
  const vertices = new Float32Array(4 * colours.length);
  for (let face = 0; face < faces.count; face++) {
    const corners = faces.cells.subarray(4 * face, 4 * face + 3);
    const side = (/** @type {number} */ to) =>
      [0, 1, 2].map((axis) => points[4 * corners[to] + axis] - points[4 * corners[0] + axis]);
    const normal = cross(side(1), side(2));
    const length = Math.hypot(...normal) || 1;
    for (const corner of corners) {
      for (let axis = 0; axis < 3; axis++) {
        vertices[4 * corner + axis] += normal[axis] / length;
      }
      vertices[4 * corner + 3] = colours[corner] & 0xffffff;
    }
  }
  return vertices;
}
