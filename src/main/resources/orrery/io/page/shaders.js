// The GLSL programs. They have no vertex attributes: each vertex looks its shape up in a table, and
// the shape's points in another. A row is two indices, an ARGB colour, and a radius and a gap as
// the upper halves of two floats. Spheres and tubes are impostors: flat, with depth per pixel.
import { NEAR } from "./camera.js";
import { UNLIT_ALPHA } from "./geometry.js";

/** Tables are textures of this width. */
export const TEXTURE_WIDTH = 4096;

const SHARED = `
precision highp float;
precision highp int;
uniform mat4 toView;
uniform float unit;        // the length in view space of a radius of 1
uniform vec2 halfSize;     // of the picture, in pixels
uniform float inverseEye;
uniform vec3 background;
uniform int picking;       // while picking, the run's index + 1; otherwise 0
uniform int pass;          // for spheres the plane, for segments a constant from below
const int SOLID = 0, BLENDED = 1, ARROWHEADS = 2;
const float NEAR = ${NEAR};
const uint UNLIT = ${UNLIT_ALPHA}u;

float divisor(vec3 view) { return 1.0 - view.z * inverseEye; }
float pixelsPerUnit(vec3 view) { return min(halfSize.x, halfSize.y) / divisor(view); }
`;

const VERTEX = `
uniform highp usampler2D table;
uniform highp sampler2D points;
uniform vec4 tint;
const vec2 QUAD[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));
const vec4 NOWHERE = vec4(2, 2, 2, 1);

ivec2 texel(uint index) { return ivec2(index % ${TEXTURE_WIDTH}u, index / ${TEXTURE_WIDTH}u); }
uvec4 rowOf(int shape) { return texelFetch(table, texel(uint(shape)), 0); }
vec3 stored(uint point) { return texelFetch(points, texel(point), 0).xyz; }
vec3 inView(vec3 point) { return (toView * vec4(point, 1)).xyz; }
float radiusOf(uvec4 row) { return unit * uintBitsToFloat(row.w & 0xffff0000u); }
vec3 rgb(uint argb) {
  return mix(vec3(uvec3(argb >> 16, argb >> 8, argb) & 255u) / 255.0, tint.rgb, tint.a);
}
vec4 clip(vec3 view, vec2 pixels) {
  float w = divisor(view);
  return vec4((view.xy * min(halfSize.x, halfSize.y) + pixels * w) / halfSize, w - 2.0 * NEAR, w);
}
`;

const FRAGMENT = `
uniform vec3 fog;          // its start, its length and its greatest density
uniform vec2 depthRange;   // its middle and its inverse length
out vec4 pixel;

vec3 lit(vec3 colour, vec3 normal) {
  float diffuse = KEY_STRENGTH * max(0.0, dot(normal, KEY)) + FILL_STRENGTH * max(0.0, dot(normal, FILL));
  float highlight = pow(max(1e-6, dot(normal, normalize(KEY + vec3(0, 0, 1)))), SHININESS);
  return mix(colour * min(1.0, AMBIENT + diffuse), vec3(1), SPECULAR * highlight);
}
vec3 fogged(vec3 colour, float depth) {
  return mix(colour, background, fog.z * clamp((depth - fog.x) / fog.y, 0.0, 1.0));
}
// Linear near the scene; arctan leaves room for nodes far outside it.
void setDepth(float depth) { gl_FragDepth = 0.5 + atan((depth - depthRange.x) * depthRange.y) / 3.2; }
vec4 identity(uint node) {
  return vec4(uvec4(node, node >> 8, node >> 16, picking) & 255u) / 255.0;
}
`;

const SPHERES = {
  varyings: ["vec2 offset", "flat vec4 paint", "flat vec4 disc", "flat uint node"],
  vertex: `
uniform vec3 discs;        // the least radius, the widest outline and the least shaded radius
void main() {
  uvec4 row = rowOf(gl_VertexID / 6);
  vec3 centre = inView(stored(row.x));
  float scale = pixelsPerUnit(centre);
  float radius = max(radiusOf(row) * scale, picking > 0 ? 1.0 : discs.x);
  float outline = pass > 0 && picking == 0 ? clamp(0.4 * radius - 0.5 * discs.y, 0.0, discs.y) : 0.0;
  offset = QUAD[gl_VertexID % 6] * (radius + outline + 0.5);
  paint = vec4(rgb(row.z), row.z >> 24 == 255u && radius >= discs.z);
  disc = vec4(radius, outline, -centre.z, 1.0 / scale);
  node = row.x;
  gl_Position = int(row.y) == pass && divisor(centre) >= NEAR ? clip(centre, offset) : NOWHERE;
}`,
  fragment: `
void main() {
  float outer = disc.x + 0.5;
  float away = length(offset);
  float cover = clamp(outer - away, 0.0, 1.0);
  float ring = disc.y > 0.0 ? OUTLINE_OPACITY * clamp(outer + disc.y - away, 0.0, 1.0) : 0.0;
  float alpha = cover + (1.0 - cover) * ring;
  if (alpha < 0.125) discard;
  float height = sqrt(max(0.0, outer * outer - away * away));
  vec3 colour = paint.a > 0.0 ? lit(paint.rgb, normalize(vec3(offset, height))) : paint.rgb;
  // The hubs, on plane 2, are spared the fog.
  colour = pass == 2 ? colour : fogged(colour, disc.z);
  pixel = picking > 0 ? identity(node) : vec4(mix(background, colour, cover / alpha), alpha);
  setDepth(disc.z - height * disc.w);
}`,
};

const SEGMENTS = {
  varyings: ["vec3 tube", "flat vec4 paint", "flat vec3 side"],
  vertex: `
uniform vec4 edges;        // the least width, and the factors thinning, fade and gain
uniform float bias;        // towards the eye, in pixels
uniform int stride;        // a draft draws one edge of so many
// Fainter lines would be lost in the rounding to eight bits, so fewer are drawn, and stronger.
const float MIN_OPACITY = 0.04;
vec3 inFront(vec3 end, vec3 other) {
  float w = divisor(end);
  return w < NEAR ? mix(end, other, (1.001 * NEAR - w) / (divisor(other) - w)) : end;
}
float widthAt(vec3 end, float radius) { return max(2.0 * radius * pixelsPerUnit(end) * edges.y, edges.x); }
void main() {
  uvec4 row = rowOf(gl_VertexID / 6 * stride);
  vec2 corner = QUAD[gl_VertexID % 6];
  vec3 from = inView(stored(row.x));
  vec3 to = inView(stored(row.y));
  float radius = radiusOf(row);
  if (pass == ARROWHEADS) {
    vec3 back = normalize(from - to);
    to += back * unit * uintBitsToFloat(row.w << 16);
    from = to + back * ARROWHEAD_LENGTH * radius;
  }
  bool visible = max(divisor(from), divisor(to)) >= NEAR;
  vec3 start = inFront(from, to);
  vec3 stop = inFront(to, from);
  vec3 end = corner.x < 0.0 ? start : stop;
  uint alpha = row.z >> 24;
  float width = pass == ARROWHEADS ? (1.0 - corner.x) * radius * pixelsPerUnit(end) : widthAt(end, radius);
  float meanWidth = (widthAt(start, radius) + widthAt(stop, radius)) / 2.0;
  bool blended = pass != ARROWHEADS && (alpha < UNLIT || meanWidth <= 1.4);
  float opacity = alpha < UNLIT ? min(1.0, edges.w * float(alpha) / float(UNLIT - 1u)) : 1.0;
  vec2 along = stop.xy / divisor(stop) - start.xy / divisor(start);
  vec2 across = dot(along, along) > 0.0 ? normalize(vec2(-along.y, along.x)) : vec2(0);
  // Opacity stands in for the width of a line that is thinner than a pixel.
  paint = vec4(
      mix(rgb(row.z), background, alpha == UNLIT ? 0.0 : edges.z),
      blended ? min(1.0, opacity * min(1.0, meanWidth) * float(stride)) : 1.0);
  float chance = float((uint(gl_VertexID / 6) * 0x9e3779b9u) >> 16) / 65536.0;
  visible = visible && paint.a > chance * MIN_OPACITY;
  paint.a = max(paint.a, MIN_OPACITY);
  side = vec3(across, alpha == 255u && !blended);
  tube = vec3(corner.y, -end.z - bias / pixelsPerUnit(end), blended ? 0.0 : width / 2.0 / pixelsPerUnit(end));
  vec2 offset = across * corner.y * (blended ? max(1.0, width) : width) / 2.0;
  gl_Position = visible && blended == (pass == BLENDED) ? clip(end, offset) : NOWHERE;
}`,
  fragment: `
void main() {
  float across = clamp(tube.x, -1.0, 1.0);
  float height = sqrt(1.0 - across * across);
  vec3 colour = side.z > 0.0 ? lit(paint.rgb, vec3(side.xy * across, height)) : paint.rgb;
  pixel = vec4(fogged(colour, tube.y), paint.a);
  setDepth(tube.y - height * tube.z);
}`,
};

const SURFACE = {
  varyings: ["vec3 place", "vec3 normal", "vec3 paint", "flat uint node"],
  fragment: `
void main() {
  vec3 facing = normalize(normal);
  vec3 toEye = vec3(0, 0, 1) - place * inverseEye;
  vec3 own = cross(dFdx(place), dFdy(place));
  // Both sides are lit. The face's own normal says which is seen, as a smooth one errs at the rim.
  facing *= dot(facing, own) * dot(own, toEye) < 0.0 ? -1.0 : 1.0;
  pixel = picking > 0 ? identity(node) : vec4(fogged(lit(paint, facing), -place.z), 1);
  setDepth(-place.z);
}`,
};

// A row is three corners.
const FACES = {
  ...SURFACE,
  vertex: `
uniform highp sampler2D vertices;
const float CREASE_COSINE = 0.7;
void main() {
  uvec4 row = rowOf(gl_VertexID / 3);
  uint corner = row[gl_VertexID % 3];
  vec4 vertex = texelFetch(vertices, texel(corner), 0);
  vec3 own = normalize(cross(stored(row.y) - stored(row.x), stored(row.z) - stored(row.x)));
  normal = normalize(mat3(toView) * (dot(vertex.xyz, own) > CREASE_COSINE * length(vertex.xyz) ? vertex.xyz : own));
  paint = rgb(uint(vertex.w));
  place = inView(stored(corner));
  node = 0xffffffu;
  gl_Position = clip(place, vec2(0));
}`,
};

// A row is the node, the first of two opposite corners, and the colour.
const BOXES = {
  ...SURFACE,
  vertex: `
void main() {
  uvec4 row = rowOf(gl_VertexID / 36);
  int face = gl_VertexID / 6 % 6;
  mat3 axes = mat3(1);
  vec2 corner = QUAD[gl_VertexID % 6];
  vec3 outward = axes[face % 3] * (face < 3 ? 1.0 : -1.0);
  vec3 inCube = outward + corner.x * axes[(face + 1) % 3] + corner.y * axes[(face + 2) % 3];
  place = inView(mix(stored(row.y), stored(row.y + 1u), 0.5 + 0.5 * inCube));
  normal = normalize(mat3(toView) * outward);
  paint = rgb(row.z);
  node = row.x;
  gl_Position = clip(place, vec2(0));
}`,
};

const PROGRAMS = { spheres: SPHERES, segments: SEGMENTS, faces: FACES, boxes: BOXES };

/** The values of the uniform `pass` for segments. */
export const SEGMENT_PASS = { solid: 0, blended: 1, arrowheads: 2 };

/**
 * The sources of a program's vertex and fragment shader.
 * @param {keyof PROGRAMS} name
 * @param {Record<string, number | number[]>} constants those that all renderers share
 */
export function shaderSources(name, constants) {
  const { varyings, vertex, fragment } = PROGRAMS[name];
  const defines = Object.entries(constants).map(
    ([key, value]) => `#define ${key} ${Array.isArray(value) ? "vec3" : "float"}(${value})`,
  );
  const head = ["#version 300 es", ...defines, SHARED].join("\n");
  const declared = (/** @type {string} */ direction) =>
    varyings.map((it) => `${it.replace(/^(flat )?/, `$1${direction} `)};`).join("\n");
  return {
    vertex: head + VERTEX + declared("out") + vertex,
    fragment: head + FRAGMENT + declared("in") + fragment,
  };
}
