/** @typedef {{ run: number, node: number }} NodeRef */

/** What a face writes in place of a node. */
const FACE = 0xffffff;

/** Knows which node is at each CSS pixel, from a picture in which colours are identities. */
export class Picker {
  #gl;
  #drawIdentities;
  #framebuffer;
  #renderbuffers;
  /** @type {Uint32Array | undefined} */
  #pixels;
  #width = 0;
  #height = 0;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {() => void} drawIdentities
   */
  constructor(gl, drawIdentities) {
    this.#gl = gl;
    this.#drawIdentities = drawIdentities;
    this.#framebuffer = gl.createFramebuffer();
    this.#renderbuffers = [gl.createRenderbuffer(), gl.createRenderbuffer()];
  }

  /**
   * Says that the picture has changed. It is drawn again only when it is asked about.
   * @param {number} width
   * @param {number} height
   */
  invalidate(width, height) {
    this.#pixels = undefined;
    this.#width = width;
    this.#height = height;
  }

  /**
   * The visible node nearest to a point.
   * @param {number} x
   * @param {number} y
   * @param {number} reach in pixels
   * @returns {NodeRef | undefined}
   */
  nearest(x, y, reach) {
    let best = 0;
    let least = reach + 0.5;
    for (let down = -reach; down <= reach; down++) {
      for (let right = -reach; right <= reach; right++) {
        const pixel = this.#pixelAt(x + right, y + down);
        if (pixel !== 0 && (pixel & FACE) !== FACE && Math.hypot(right, down) < least) {
          best = pixel;
          least = Math.hypot(right, down);
        }
      }
    }
    return best === 0 ? undefined : { run: (best >>> 24) - 1, node: best & FACE };
  }

  /**
   * Whether a face is what is seen at a point.
   * @param {number} x
   * @param {number} y
   */
  showsFace(x, y) {
    return (this.#pixelAt(x, y) & FACE) === FACE;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #pixelAt(x, y) {
    this.#pixels ??= this.#read();
    const inside = x >= 0 && y >= 0 && x < this.#width && y < this.#height;
    return inside
      ? this.#pixels[(this.#height - 1 - Math.floor(y)) * this.#width + Math.floor(x)]
      : 0;
  }

  #read() {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    [
      [gl.RGBA8, gl.COLOR_ATTACHMENT0],
      [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
    ].forEach(([format, attachment], at) => {
      gl.bindRenderbuffer(gl.RENDERBUFFER, this.#renderbuffers[at]);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, this.#width, this.#height);
      gl.framebufferRenderbuffer(
        gl.FRAMEBUFFER,
        attachment,
        gl.RENDERBUFFER,
        this.#renderbuffers[at],
      );
    });
    this.#drawIdentities();
    const bytes = new Uint8Array(4 * this.#width * this.#height);
    gl.readPixels(0, 0, this.#width, this.#height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return new Uint32Array(bytes.buffer);
  }
}
