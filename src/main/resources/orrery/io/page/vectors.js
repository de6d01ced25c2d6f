// Vectors are arrays of three numbers, and transforms are DOMMatrix objects, which use doubles.

/**
 * @param {DOMMatrixReadOnly} matrix
 * @param {ArrayLike<number>} point
 * @param {number} [w] 0 for a direction
 */
export function mapped(matrix, point, w = 1) {
  const image = matrix.transformPoint({ x: point[0], y: point[1], z: point[2], w });
  return [image.x, image.y, image.z];
}

/**
 * a + factor × b
 * @param {number[]} a
 * @param {number[]} b
 */
export function plus(a, b, factor = 1) {
  return a.map((value, axis) => value + factor * b[axis]);
}

/**
 * @param {number[]} a
 * @param {number[]} b
 */
export function cross(a, b) {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** @param {number[]} vector */
export function translation(vector, factor = 1) {
  return new DOMMatrix().translate(factor * vector[0], factor * vector[1], factor * vector[2]);
}

/** @param {number[]} numbers three axes, a scale and a shift */
export function similarity(numbers) {
  const column = (/** @type {number} */ at) => [
    ...plus([0, 0, 0], numbers.slice(at, at + 3), numbers[9]),
    0,
  ];
  return new DOMMatrix([...column(0), ...column(3), ...column(6), ...numbers.slice(10), 1]);
}

/** @param {DOMMatrixReadOnly} matrix a similarity */
export function scaleOf(matrix) {
  return Math.hypot(matrix.m11, matrix.m12, matrix.m13);
}

/**
 * Maps points of four numbers each. The fourth, 1 for a point that has a position, is kept.
 * @param {DOMMatrixReadOnly} matrix
 * @param {Float32Array} points
 */
export function mappedPoints(matrix, points, count = points.length / 4) {
  const m = matrix.toFloat64Array();
  const images = new Float32Array(4 * count);
  for (let at = 0; at < images.length; at += 4) {
    for (let axis = 0; axis < 3; axis++) {
      images[at + axis] =
        m[axis] * points[at] +
        m[4 + axis] * points[at + 1] +
        m[8 + axis] * points[at + 2] +
        m[12 + axis];
    }
    images[at + 3] = points[at + 3];
  }
  return images;
}
