// Reads the data that the Java classes of this package write into the page.

/**
 * @typedef {{ at: number, length: number, delta: boolean }} Block
 * @typedef {"nodes" | "joints" | "edges" | "lines" | "arrowheads" | "boxes" | "faces"} TableName
 * @typedef {{ origin: number[], step: number, unit: number, points: Block[], unplaced: Block,
 *   faceColours: Block, tables: Record<TableName, Block[]> }} Shapes
 * @typedef {{ radius: number, minWidth: number, thinning: number, fade: number, gain: number,
 *   lineWidth: number, minRadius: number, maxOutline: number, minShadedRadius: number,
 *   fog: number }} ZoomLook
 * @typedef {{ iteration: number, shapes: Shapes, radius: number, halfSize: number[],
 *   transforms: Record<string, number[]>, looks: ZoomLook[] }} Drawing
 * @typedef {{ position: number, centre: number[], legends: Block, runs: Drawing[],
 *   alignment: string }} Frame
 * @typedef {{ name: string, colour: number, ids: Block, labels: Block,
 *   attributes: { name: string, values: Block }[], degrees: Block, labelOrder: Block,
 *   partners: Block, selected: number[] }} RunNodes
 * @typedef {{ title: string, kind: string, entries: { text: string, colour: number }[] }} Legend
 * @typedef {{ background: number, foreground: number, accent: number,
 *   constants: Record<string, number | number[]>, camera: number[], fitted: boolean,
 *   opening: number, sideBySide: boolean, labels: boolean, lines: boolean, current: number,
 *   runs: RunNodes[], frames: Frame[] }} Index
 */

export class PageData {
  #bytes;
  /** @type {Map<number, string[]>} */
  #texts = new Map();
  /** @type {Map<Block, Int32Array>} */
  #columns = new Map();

  /** @param {string} base64 a zlib stream */
  static async unpack(base64) {
    const text = atob(base64);
    const packed = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      packed[at] = text.charCodeAt(at);
    }
    const inflater = new DecompressionStream("deflate");
    const writer = inflater.writable.getWriter();
    const [unpacked] = await Promise.all([
      new Response(inflater.readable).arrayBuffer(),
      writer.write(packed),
      writer.close(),
    ]);
    return new PageData(unpacked);
  }

  /** @param {ArrayBuffer} buffer */
  constructor(buffer) {
    this.#bytes = new Uint8Array(buffer);
    const end = buffer.byteLength - 4;
    const length = new DataView(buffer).getInt32(end);
    /** @type {Index} */
    this.index = this.#json({ at: end - length, length, delta: false });
  }

  /** @param {Block} block its numbers are stored byte plane by byte plane */
  numbers(block) {
    const bytes = this.#bytes;
    const count = block.length / 4;
    const numbers = new Int32Array(count);
    let sum = 0;
    for (let index = 0, at = block.at; index < count; index++, at++) {
      const stored =
        bytes[at] |
        (bytes[at + count] << 8) |
        (bytes[at + 2 * count] << 16) |
        (bytes[at + 3 * count] << 24);
      sum = (sum + ((stored >>> 1) ^ -(stored & 1))) | 0;
      numbers[index] = block.delta ? sum : stored;
    }
    return numbers;
  }

  /**
   * As `numbers`, but kept: for the columns of a run's nodes, which no frame changes.
   * @param {Block} block
   */
  column(block) {
    const column = this.#columns.get(block) ?? this.numbers(block);
    this.#columns.set(block, column);
    return column;
  }

  /**
   * @param {Block} block
   * @returns {string[]}
   */
  texts(block) {
    const texts = this.#texts.get(block.at) ?? this.#json(block);
    this.#texts.set(block.at, texts);
    return texts;
  }

  /**
   * @param {Frame} frame
   * @returns {Legend[]}
   */
  legends(frame) {
    return this.#json(frame.legends);
  }

  /** @param {Block} block */
  #json(block) {
    return JSON.parse(
      new TextDecoder().decode(this.#bytes.subarray(block.at, block.at + block.length)),
    );
  }
}
