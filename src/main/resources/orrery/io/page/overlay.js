/** @import { Drawing, PageData } from "./data.js" */
/** @import { Geometry } from "./geometry.js" */
import { GeometryReader } from "./geometry.js";
import { mapped, mappedPoints, plus, scaleOf, similarity, translation } from "./vectors.js";

/**
 * A run in the scene.
 * @typedef {object} PlacedRun
 * @property {number} run its index; −1 for the lines that join two runs
 * @property {Drawing} drawing
 * @property {Geometry} geometry
 * @property {DOMMatrix} model from the geometry's points to the scene
 * @property {number} unit the length in the scene of a radius of 1
 * @property {number} radius that of its extent in the scene
 */

/** @typedef {{ centre: number[], radius: number }} Sphere */

/** The reader's choices: the frame, which runs are shown, and how they are aligned and turned. */
export class Overlay {
  #data;
  #readers;

  /** @param {PageData} data */
  constructor(data) {
    const { runs, frames, opening, sideBySide, lines } = data.index;
    this.#data = data;
    this.#readers = runs.map(() => new GeometryReader(data));
    this.frameIndex = frames.findIndex((frame) => frame.position === opening);
    this.alignment = this.frame.alignment;
    this.sideBySide = sideBySide;
    this.lines = lines;
    this.shown = runs.map(() => true);
    /** Each run's rotation about the common centre. */
    this.turns = runs.map(() => new DOMMatrix());
    /** The run that a drag turns; −1 if a drag orbits the camera. */
    this.turning = -1;
  }

  get frame() {
    return this.#data.index.frames[this.frameIndex];
  }

  /**
   * From a run's recorded positions to the scene, before the reader turns it.
   * @param {number} run
   */
  aligned(run) {
    return similarity(this.frame.runs[run].transforms[this.alignment]);
  }

  /** @returns {PlacedRun[]} the shown runs; side by side, each fills the first one's sphere */
  placedRuns() {
    const common = this.sphere();
    const runs = this.#shownRuns().map((run) => {
      const own = this.sideBySide ? this.#sphereOf(run) : common;
      const resized = translation(common.centre).scale3d(common.radius / own.radius);
      return this.place(run, resized.multiply(translation(own.centre, -1)));
    });
    // Overlaid networks share one size of node, as in Orrery's own pictures.
    const networks = runs.filter(
      ({ geometry: { tables } }) => !tables.boxes?.count && !tables.faces?.count,
    );
    const unit = networks.reduce((sum, placed) => sum + placed.unit, 0) / networks.length;
    return runs.map((placed) =>
      networks.includes(placed) && !this.sideBySide ? { ...placed, unit } : placed,
    );
  }

  /**
   * @param {number} run
   * @param {DOMMatrix} [last] a further transform
   * @returns {PlacedRun}
   */
  place(run, last = new DOMMatrix()) {
    const { centre, runs } = this.frame;
    const drawing = runs[run];
    const { origin, step, unit } = drawing.shapes;
    const transform = last
      .multiply(translation(centre))
      .multiply(this.turns[run])
      .multiply(translation(centre, -1))
      .multiply(this.aligned(run));
    const scale = scaleOf(transform);
    return {
      run,
      drawing,
      geometry: this.#readers[run].read(drawing.shapes),
      model: transform.multiply(translation(origin)).scale3d(step),
      unit: unit * scale,
      radius: drawing.radius * scale,
    };
  }

  /**
   * A sphere around the shown runs. It ignores their turns, so that the camera stays still.
   * @returns {Sphere}
   */
  sphere() {
    const shown = this.#shownRuns();
    const framed = shown.length === 0 || this.sideBySide ? [0] : shown;
    return framed.map((run) => this.#sphereOf(run)).reduce(enclosing);
  }

  /**
   * The places of each node that a run shares with the first: two points a node, in the
   * coordinates of the first run's geometry.
   * @param {number} run
   */
  pairs(run) {
    const fixed = this.place(0);
    const moving = this.place(run);
    const partners = this.#data.column(this.#data.index.runs[run].partners);
    const own = mappedPoints(
      fixed.model.inverse().multiply(moving.model),
      moving.geometry.points,
      partners.length,
    );
    const first = fixed.geometry.points;
    const pairs = new Float32Array(8 * partners.length);
    let end = 0;
    partners.forEach((partner, node) => {
      if (partner >= 0 && first[4 * partner + 3] > 0 && own[4 * node + 3] > 0) {
        for (let axis = 0; axis < 4; axis++) {
          pairs[end + axis] = first[4 * partner + axis];
          pairs[end + 4 + axis] = own[4 * node + axis];
        }
        end += 8;
      }
    });
    return pairs.subarray(0, end);
  }

  /**
   * The root-mean-square distance between a run and the first, over the first run's
   * root-mean-square radius; not finite without shared nodes.
   * @param {number} run
   */
  relativeRmsd(run) {
    const pairs = this.pairs(run);
    const count = pairs.length / 8;
    let apart = 0;
    let spread = 0;
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let at = axis; at < pairs.length; at += 8) {
        apart += (pairs[at] - pairs[at + 4]) ** 2;
        spread += pairs[at] ** 2;
        sum += pairs[at];
      }
      spread -= sum ** 2 / count;
    }
    return Math.sqrt(apart / spread);
  }

  /** @param {number} run */
  #sphereOf(run) {
    const aligned = this.aligned(run);
    const { shapes, radius } = this.frame.runs[run];
    return { centre: mapped(aligned, shapes.origin), radius: radius * scaleOf(aligned) };
  }

  #shownRuns() {
    return this.shown.flatMap((shown, run) => (shown ? [run] : []));
  }
}

/**
 * The smallest sphere around two others.
 * @param {Sphere} a
 * @param {Sphere} b
 * @returns {Sphere}
 */
function enclosing(a, b) {
  const between = plus(b.centre, a.centre, -1);
  const distance = Math.hypot(...between);
  if (distance <= Math.abs(a.radius - b.radius)) {
    return a.radius > b.radius ? a : b;
  }
  const radius = (a.radius + b.radius + distance) / 2;
  return { centre: plus(a.centre, between, (radius - a.radius) / distance), radius };
}
