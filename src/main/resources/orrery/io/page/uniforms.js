/** @import { Camera, Rectangle } from "./camera.js" */
/** @import { ZoomLook } from "./data.js" */
/** @import { PlacedRun } from "./overlay.js" */
import { mapped, scaleOf } from "./vectors.js";

/** @param {number} argb */
export function channels(argb) {
  return [16, 8, 0].map((shift) => ((argb >> shift) & 255) / 255);
}

/**
 * The values with which the shaders draw a run in a picture.
 * @param {PlacedRun} placed
 * @param {Camera} camera
 * @param {Rectangle} picture
 * @param {number} pixelSize the canvas's pixels for each CSS pixel
 */
export function runUniforms(placed, camera, picture, pixelSize) {
  const view = camera.matrix();
  const scale = scaleOf(view);
  const toView = view.multiply(placed.model);
  const half = Math.min(picture.width, picture.height) / 2;
  const look = lookAt(placed.drawing.looks, placed.radius * scale * half);
  const depth = -mapped(view, camera.sphere.centre)[2];
  const radius = camera.sphere.radius * scale;
  // The fog starts at the front of the bounding box, so a flat drawing seen face on has none.
  const [x, y, z] = placed.drawing.halfSize;
  const halfDepth =
    (Math.abs(x * toView.m13) + Math.abs(y * toView.m23) + Math.abs(z * toView.m33)) /
    placed.drawing.shapes.step;
  return {
    toView: toView.toFloat32Array(),
    unit: placed.unit * scale,
    halfSize: [(picture.width * pixelSize) / 2, (picture.height * pixelSize) / 2],
    inverseEye: camera.inverseEyeDistance,
    fog: [depth - Math.min(halfDepth, 0.4 * radius), 1.35 * radius, look.fog],
    depthRange: [depth, 1 / radius],
    discs: [look.minRadius, look.maxOutline, look.minShadedRadius].map((it) => it * pixelSize),
    edges: [look.minWidth * pixelSize, look.thinning, look.fade, look.gain],
    lineWidth: look.lineWidth * pixelSize,
  };
}

/**
 * Interpolates between the two samples nearest to a zoom.
 * @param {ZoomLook[]} looks their radii double from one to the next
 * @param {number} radius the run's, in pixels
 */
function lookAt(looks, radius) {
  const level = Math.max(0, Math.min(looks.length - 1, Math.log2(radius / looks[0].radius)));
  const below = looks[Math.floor(level)];
  const above = looks[Math.ceil(level)];
  const look = { ...below };
  for (const key of /** @type {(keyof ZoomLook)[]} */ (Object.keys(look))) {
    look[key] += (above[key] - below[key]) * (level % 1);
  }
  return look;
}
