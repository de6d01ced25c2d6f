// Thin wrappers around WebGL 2.
import { TEXTURE_WIDTH } from "./shaders.js";

/** @typedef {Record<string, number | number[] | Float32Array>} Uniforms */

export class Program {
  #gl;
  #program;
  /** @type {Map<string, { type: number, location: WebGLUniformLocation | null }>} */
  #uniforms = new Map();

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {{ vertex: string, fragment: string }} sources
   */
  constructor(gl, sources) {
    const program = gl.createProgram();
    let log = "";
    for (const [stage, source] of Object.entries(sources)) {
      const shader = gl.createShader(stage === "vertex" ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
      if (shader) {
        gl.shaderSource(shader, source);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
        log += gl.getShaderInfoLog(shader);
      }
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      throw new Error(
        `the graphics driver refused a shader (${log || gl.getProgramInfoLog(program)})`,
      );
    }
    for (let at = 0; at < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); at++) {
      const info = gl.getActiveUniform(program, at);
      if (info) {
        this.#uniforms.set(info.name, {
          type: info.type,
          location: gl.getUniformLocation(program, info.name),
        });
      }
    }
    this.#gl = gl;
    this.#program = program;
  }

  /**
   * Draws triangles. Each uniform that the program uses must have a value.
   * @param {number} vertexCount
   * @param {Uniforms} values
   */
  draw(vertexCount, values) {
    const gl = this.#gl;

    gl.useProgram(this.#program);
    for (const [name, { type, location }] of this.#uniforms) {
      const value = values[name];
      const numbers = typeof value === "number" ? [value] : value;
      switch (type) {
        case gl.FLOAT:
          gl.uniform1fv(location, numbers);
          break;
        case gl.FLOAT_VEC2:
          gl.uniform2fv(location, numbers);
          break;
        case gl.FLOAT_VEC3:
          gl.uniform3fv(location, numbers);
          break;
        case gl.FLOAT_VEC4:
          gl.uniform4fv(location, numbers);
          break;
        case gl.FLOAT_MAT4:
          gl.uniformMatrix4fv(location, false, numbers);
          break;
        default:
          gl.uniform1i(location, numbers[0]);
      }
    }
    gl.drawArrays(gl.TRIANGLES, 0, vertexCount);
  }
}

/** Arrays of four numbers a row, as textures by name. An array is sent only when it is new. */
export class Textures {
  #gl;
  /** @type {Map<string, { texture: WebGLTexture, rows?: Float32Array | Int32Array }>} */
  #byName = new Map();

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.#gl = gl;
  }

  /**
   * Binds the rows to a texture unit, and returns the unit.
   * @param {number} unit
   * @param {string} name
   * @param {Float32Array | Int32Array} rows
   */
  bind(unit, name, rows) {
    const gl = this.#gl;
    const entry = this.#byName.get(name) ?? { texture: gl.createTexture() };
    this.#byName.set(name, entry);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, entry.texture);
    if (entry.rows !== rows) {
      entry.rows = rows;
      this.#upload(rows);
    }
    return unit;
  }

  /** @param {Float32Array | Int32Array} rows */
  #upload(rows) {
    const gl = this.#gl;
    const height = Math.max(1, Math.ceil(rows.length / 4 / TEXTURE_WIDTH));
    if (Math.max(height, TEXTURE_WIDTH) > gl.getParameter(gl.MAX_TEXTURE_SIZE)) {
      throw new Error("the graph is too large for this graphics card");
    }
    const floats = rows instanceof Float32Array;
    const padded = new (floats ? Float32Array : Uint32Array)(4 * TEXTURE_WIDTH * height);
    padded.set(rows);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    const [internal, format, type] = floats
      ? [gl.RGBA32F, gl.RGBA, gl.FLOAT]
      : [gl.RGBA32UI, gl.RGBA_INTEGER, gl.UNSIGNED_INT];
    gl.texImage2D(gl.TEXTURE_2D, 0, internal, TEXTURE_WIDTH, height, 0, format, type, padded);
  }
}
