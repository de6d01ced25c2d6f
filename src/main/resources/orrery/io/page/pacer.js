/** After so many milliseconds without a change, a draft is drawn again in full. */
const SETTLE_MS = 250;
const TARGET_FRAME_MS = 60;
/** A draft keeps at least this many edges. */
const MIN_DRAFT_EDGES = 15000;

/**
 * Decides when the picture is drawn, and with how many of its edges. A frame starts only when the
 * GPU has finished the one before, so a slow device skips frames and builds no queue.
 */
export class Pacer {
  #gl;
  #draw;
  #onSettled;
  #maxStride;
  #stride;
  #wanted = false;
  #busy = false;
  #timer = 0;

  /** Whether the picture is changing, and may be a draft. */
  isMoving = false;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {number} edgeCount
   * @param {(stride: number) => void} draw draws one edge of so many
   * @param {() => void} onSettled
   */
  constructor(gl, edgeCount, draw, onSettled) {
    this.#gl = gl;
    this.#draw = draw;
    this.#onSettled = onSettled;
    this.#maxStride = Math.max(1, Math.floor(edgeCount / MIN_DRAFT_EDGES));
    this.#stride = this.#maxStride;
  }

  request() {
    clearTimeout(this.#timer);
    this.isMoving = true;
    this.#wanted = true;
    if (!this.#busy) {
      this.#busy = true;
      requestAnimationFrame(() => this.#frame(this.#stride));
    }
  }

  /** @param {number} stride */
  #frame(stride) {
    const gl = this.#gl;
    const start = performance.now();
    this.#busy = true;
    this.#wanted = false;
    this.#draw(stride);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    const poll = () => {
      if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
        requestAnimationFrame(poll);
      } else {
        gl.deleteSync(fence);
        this.#finished(stride, performance.now() - start);
      }
    };
    requestAnimationFrame(poll);
  }

  /**
   * @param {number} stride
   * @param {number} milliseconds what the frame took
   */
  #finished(stride, milliseconds) {
    this.#stride =
      Math.min(this.#maxStride, Math.ceil((stride * milliseconds) / TARGET_FRAME_MS)) || 1;
    if (this.#wanted) {
      this.#frame(this.#stride);
      return;
    }
    this.#busy = false;
    this.#timer = window.setTimeout(() => {
      if (stride > 1) {
        this.#frame(1);
      } else {
        this.isMoving = false;
        this.#onSettled();
      }
    }, SETTLE_MS);
  }
}
