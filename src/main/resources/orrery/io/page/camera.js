/** @import { PlacedRun, Sphere } from "./overlay.js" */
import { cross, mapped, mappedPoints, plus, scaleOf, translation } from "./vectors.js";

/** The eye's distance from the target in view radii, for a field of view of 32 degrees. */
const EYE_DISTANCE = 3.5;
/** The near plane, as a fraction of the eye's distance. */
export const NEAR = 0.2;
const MIN_VIEW_RADIUS = 1e-5;
const MAX_VIEW_RADIUS = 1e4;
const FIT_MARGIN = 1.07;

/** @typedef {{ x: number, y: number, width: number, height: number }} Rectangle in CSS pixels */

/**
 * In view space x runs right, y up and z towards the eye, and 1 is half the picture's shorter side.
 * The target and the zoom are relative to the scene's sphere, so that the camera follows a layout
 * that grows or drifts from frame to frame.
 */
export class Camera {
  #orientation;
  /** The direction that stays upright; none for a flat drawing, which rolls like a ball. */
  #upright;
  #offset;
  #viewRadius;
  #perspective;

  /**
   * @param {number[]} numbers the target, the view radius, right, up, and 0 for a perspective
   * @param {Sphere} sphere
   */
  constructor(numbers, sphere) {
    const right = numbers.slice(4, 7);
    const up = numbers.slice(7, 10);
    const back = cross(right, up);
    this.#orientation = new DOMMatrix([...right, 0, ...up, 0, ...back, 0, 0, 0, 0, 1]).inverse();
    this.#upright =
      Math.abs(right[2]) < 1e-6 && Math.abs(up[2]) > 1e-6 ? [0, 0, Math.sign(up[2])] : undefined;
    this.#offset = plus(numbers.slice(0, 3), sphere.centre, -1).map((it) => it / sphere.radius);
    this.#viewRadius = numbers[3] / sphere.radius;
    this.#perspective = numbers[10] === 0;
    this.sphere = sphere;
  }

  /** 0 for an orthographic projection. */
  get inverseEyeDistance() {
    return this.#perspective ? 1 / EYE_DISTANCE : 0;
  }

  /** From the scene to view space. */
  matrix() {
    const { centre, radius } = this.sphere;
    return this.#orientation
      .scale3d(1 / (this.#viewRadius * radius))
      .multiply(translation(plus(centre, this.#offset, radius), -1));
  }

  /**
   * @param {number} right degrees by which the scene's near side moves right
   * @param {number} down
   */
  orbit(right, down) {
    const [x, y, z] = this.#upright ? mapped(this.#orientation, this.#upright, 0) : [0, 1, 0];
    this.#orientation = new DOMMatrix()
      .rotateAxisAngle(1, 0, 0, down)
      .rotateAxisAngle(x, y, z, y < 0 ? -right : right)
      .multiply(this.#orientation);
    this.#perspective = true;
  }

  /**
   * The rotation of the scene that looks like a drag by these angles.
   * @param {number} right
   * @param {number} down
   */
  rotation(right, down) {
    const [x, y, z] = this.#inScene(down, right);
    return new DOMMatrix().rotateAxisAngle(x, y, z, Math.hypot(right, down));
  }

  /**
   * Moves the scene by a step in view space.
   * @param {number} x
   * @param {number} y
   */
  pan(x, y) {
    this.#offset = plus(this.#offset, this.#inScene(x, y), -this.#viewRadius);
  }

  /**
   * Magnifies, keeping a point of view space where it is.
   * @param {number} factor
   */
  zoom(factor, x = 0, y = 0) {
    this.pan(-x, -y);
    this.#viewRadius = Math.max(
      MIN_VIEW_RADIUS,
      Math.min(MAX_VIEW_RADIUS, this.#viewRadius / factor),
    );
    this.pan(x, y);
  }

  /** @param {number[]} point in the scene */
  aimAt(point) {
    this.#offset = plus(point, this.sphere.centre, -1).map((it) => it / this.sphere.radius);
  }

  /**
   * Aims and zooms so that the runs fill a part of a picture, seen from this direction.
   * @param {PlacedRun[]} runs
   * @param {Rectangle} picture
   * @param {Rectangle} free the part, which must hold the picture's middle
   */
  fit(runs, picture, free) {
    this.#offset = [0, 0, 0];
    this.#viewRadius = 1;
    const half = (FIT_MARGIN * Math.min(picture.width, picture.height)) / 2;
    const left = picture.x + picture.width / 2 - free.x;
    const above = picture.y + picture.height / 2 - free.y;
    // For the right, left, top and bottom side: the room from the middle, and how far points reach.
    const room = [free.width - left, left, above, free.height - above].map((it) => it / half);
    const reach = room.map(() => Number.NEGATIVE_INFINITY);
    for (const placed of runs) {
      const stored = placed.geometry.points;
      const points = mappedPoints(this.matrix().multiply(placed.model), stored);
      const radius = (1.001 * placed.radius) / scaleOf(placed.model);
      const margin = placed.unit / this.sphere.radius;
      for (let at = 0; at < points.length; at += 4) {
        if (
          points[at + 3] > 0 &&
          Math.hypot(stored[at], stored[at + 1], stored[at + 2]) <= radius
        ) {
          for (let side = 0; side < 4; side++) {
            const outward = (side % 2 ? -1 : 1) * points[at + (side >> 1)] + margin;
            reach[side] = Math.max(
              reach[side],
              outward + room[side] * points[at + 2] * this.inverseEyeDistance,
            );
          }
        }
      }
    }
    if (Number.isFinite(reach[0])) {
      const needed = [0, 2].map((at) => (reach[at] + reach[at + 1]) / (room[at] + room[at + 1]));
      // Not so close that a single node fills the picture, or that the eye enters a long layout.
      const viewRadius = Math.max(...needed, this.#perspective ? 0.4 : 0.1);
      const [x, y] = [0, 2].map(
        (at) => (reach[at] - reach[at + 1] - viewRadius * (room[at] - room[at + 1])) / 2,
      );
      this.#offset = this.#inScene(x, y);
      this.#viewRadius = viewRadius;
    }
  }

  /**
   * A function from a point of a run's geometry to its place in a picture; none behind the eye.
   * @param {PlacedRun} placed
   * @param {Rectangle} picture
   */
  projector(placed, picture) {
    const view = this.matrix();
    const toView = view.multiply(placed.model);
    const half = Math.min(picture.width, picture.height) / 2;
    const points = placed.geometry.points;
    return (/** @type {number} */ point) => {
      const [x, y, z] = mapped(toView, points.subarray(4 * point));
      const w = 1 - z * this.inverseEyeDistance;
      if (w < NEAR || !(points[4 * point + 3] > 0)) {
        return undefined;
      }
      return {
        x: picture.x + picture.width / 2 + (x * half) / w,
        y: picture.y + picture.height / 2 - (y * half) / w,
        /** The pixels that a radius of 1 takes there. */
        unit: (placed.unit * scaleOf(view) * half) / w,
      };
    };
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #inScene(x, y) {
    return mapped(this.#orientation.inverse(), [x, y, 0], 0);
  }
}
