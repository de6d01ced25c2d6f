/** @import { Camera, Rectangle } from "./camera.js" */
/** @import { Index, TableName } from "./data.js" */
/** @import { Uniforms } from "./gpu.js" */
/** @import { PlacedRun } from "./overlay.js" */
import { Program, Textures } from "./gpu.js";
import { SEGMENT_PASS, shaderSources } from "./shaders.js";
import { channels, runUniforms } from "./uniforms.js";

/**
 * One picture on the canvas. If it is tinted, each run is drawn in its own colour alone.
 * @typedef {Rectangle & { runs: PlacedRun[], caption: string, tinted: boolean }} Panel
 */

/** @typedef {{ placed: PlacedRun, uniforms: Uniforms & { lineWidth: number } }} Pass */

const VERTICES_PER_SHAPE = { spheres: 6, segments: 6, faces: 3, boxes: 36 };

/** Draws runs with WebGL 2, in the order of Orrery's own renderers. */
export class Renderer {
  #gl;
  #index;
  #textures;
  #programs;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Index} index
   */
  constructor(gl, index) {
    this.#gl = gl;
    this.#index = index;
    this.#textures = new Textures(gl);
    const compile = (/** @type {keyof VERTICES_PER_SHAPE} */ name) =>
      new Program(gl, shaderSources(name, index.constants));
    this.#programs = {
      spheres: compile("spheres"),
      segments: compile("segments"),
      faces: compile("faces"),
      boxes: compile("boxes"),
    };
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  }

  /**
   * Draws into the bound framebuffer. While picking, a pixel's RGB is the node there and its alpha
   * the run's index + 1.
   * @param {Panel[]} panels
   * @param {Camera} camera
   * @param {{ height: number, pixelSize: number, stride: number, picking: boolean }} target
   *   the height in CSS pixels, and of how many edges one is drawn
   */
  draw(panels, camera, { height, pixelSize, stride, picking }) {
    const gl = this.#gl;
    const background = channels(picking ? 0 : this.#index.background);
    gl.clearColor(background[0], background[1], background[2], picking ? 0 : 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const panel of panels) {
      const [x, y, width, high] = [
        panel.x,
        height - panel.y - panel.height,
        panel.width,
        panel.height,
      ].map((length) => Math.round(length * pixelSize));
      gl.viewport(x, y, width, high);
      const tint = Number(panel.tinted);
      const passes = panel.runs
        .filter((placed) => !picking || placed.run >= 0)
        .map((placed) => ({
          placed,
          uniforms: {
            ...runUniforms(placed, camera, panel, pixelSize),
            background,
            tint:
              placed.run < 0
                ? [0, 0, 0, 0]
                : [...channels(this.#index.runs[placed.run].colour), tint],
            picking: picking ? placed.run + 1 : 0,
            pass: 0,
            bias: 0,
            stride: 1,
          },
        }));
      this.#drawPanel(passes, picking, stride, pixelSize);
    }
  }

  /**
   * @param {Pass[]} passes
   * @param {boolean} picking
   * @param {number} stride
   * @param {number} pixelSize
   */
  #drawPanel(passes, picking, stride, pixelSize) {
    const gl = this.#gl;
    for (const plane of [0, 1, 2]) {
      gl.clear(gl.DEPTH_BUFFER_BIT);
      if (!picking) {
        gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
      }
      for (const pass of passes.filter((it) =>
        it.placed.geometry.tables.nodes?.planes.has(plane),
      )) {
        this.#drawTable(pass, "spheres", "nodes", { pass: plane });
      }
      for (const pass of plane === 0 ? passes : []) {
        this.#drawTable(pass, "faces", "faces", {});
        this.#drawTable(pass, "boxes", "boxes", {});
        if (!picking) {
          this.#drawSolidEdges(pass, stride, pixelSize);
        }
      }
      gl.disable(gl.SAMPLE_ALPHA_TO_COVERAGE);
      if (plane === 0 && !picking) {
        this.#drawBlendedEdges(passes, stride, pixelSize);
      }
    }
  }

  /**
   * @param {Pass} pass
   * @param {number} stride
   * @param {number} pixelSize
   */
  #drawSolidEdges(pass, stride, pixelSize) {
    this.#drawTable(pass, "spheres", "joints", { discs: [0, 0, 0] });
    this.#drawTable(pass, "segments", "arrowheads", {
      pass: SEGMENT_PASS.arrowheads,
      edges: [0, 1, 0, 1],
      stride,
    });
    if (pass.placed.geometry.tables.edges?.anyOpaque) {
      this.#drawTable(pass, "segments", "edges", { pass: SEGMENT_PASS.solid, stride });
    }
    this.#drawTable(pass, "segments", "lines", {
      ...lineUniforms(pass, pixelSize),
      pass: SEGMENT_PASS.solid,
    });
  }

  /**
   * Translucent and thin edges hide nothing, so they need not be sorted.
   * @param {Pass[]} passes
   * @param {number} stride
   * @param {number} pixelSize
   */
  #drawBlendedEdges(passes, stride, pixelSize) {
    const gl = this.#gl;
    gl.enable(gl.BLEND);
    gl.depthMask(false);
    for (const pass of passes) {
      this.#drawTable(pass, "segments", "edges", { pass: SEGMENT_PASS.blended, stride });
      this.#drawTable(pass, "segments", "lines", {
        ...lineUniforms(pass, pixelSize),
        pass: SEGMENT_PASS.blended,
      });
    }
    gl.depthMask(true);
    gl.disable(gl.BLEND);
  }

  /**
   * @param {Pass} pass
   * @param {keyof VERTICES_PER_SHAPE} program
   * @param {TableName} name
   * @param {Uniforms} further
   */
  #drawTable({ placed, uniforms }, program, name, further) {
    const { tables, points, vertices } = placed.geometry;
    const table = tables[name];
    if (table?.count) {
      const count = Math.ceil(table.count / Number(further.stride ?? 1));
      this.#programs[program].draw(VERTICES_PER_SHAPE[program] * count, {
        ...uniforms,
        ...further,
        table: this.#textures.bind(0, `${placed.run} ${name}`, table.cells),
        points: this.#textures.bind(1, `${placed.run} points`, points),
        vertices: this.#textures.bind(2, `${placed.run} vertices`, vertices),
      });
    }
  }
}

/**
 * Lines have one width at any distance, and lie a little in front of the faces they are on.
 * @param {Pass} pass
 * @param {number} pixelSize
 */
function lineUniforms(pass, pixelSize) {
  return { edges: [pass.uniforms.lineWidth, 0, 0, 1], bias: 1.5 * pixelSize };
}
