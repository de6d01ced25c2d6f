/** @import { Camera, Rectangle } from "./camera.js" */
/** @import { PageData } from "./data.js" */
/** @import { Table } from "./geometry.js" */
/** @import { PlacedRun } from "./overlay.js" */
/** @import { NodeRef } from "./picker.js" */
/** @import { Panel } from "./renderer.js" */
import { cssColour } from "./dom.js";
import { belowHeading, contains, legendArea, overlap } from "./panels.js";

const LABEL_HEIGHT = 16;
const MAX_LABEL_LETTERS = 40;
/** A picture gets one label for so many square pixels, so that the drawing still shows. */
const AREA_PER_LABEL = 5000;
const MAX_MARKED_NODES = 1000;

/**
 * @typedef {object} MarkChoices
 * @property {NodeRef[]} selected they get rings and labels, and the last one has its edges traced
 * @property {boolean} labels whether the other nodes get labels too
 * @property {(x: number, y: number) => boolean} isHidden whether a face covers a point
 */

/** Draws what lies flat over the picture: captions, selection rings and labels. */
export class Marks {
  #context;
  #data;
  #ink;
  #halo;
  /** @type {WeakMap<Table, Float32Array>} */
  #radii = new WeakMap();

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {PageData} data
   */
  constructor(context, data) {
    this.#context = context;
    this.#data = data;
    this.#ink = cssColour(data.index.foreground);
    this.#halo = cssColour(data.index.background);
  }

  /**
   * @param {Panel[]} panels
   * @param {Camera} camera
   * @param {number} pixelSize
   * @param {MarkChoices} choices
   */
  draw(panels, camera, pixelSize, choices) {
    const context = this.#context;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    for (const panel of panels) {
      context.save();
      context.scale(pixelSize, pixelSize);
      context.beginPath();
      context.rect(panel.x, panel.y, panel.width, panel.height);
      context.clip();
      context.font = "12px system-ui, sans-serif";
      context.textBaseline = "middle";
      context.lineJoin = "round";
      /** @type {Rectangle[]} */
      const taken = [
        { ...panel, height: belowHeading(panel).y - panel.y },
        legendArea() ?? [],
      ].flat();
      if (panel.caption) {
        context.strokeStyle = `${this.#ink}30`;
        context.strokeRect(panel.x, panel.y, panel.width, panel.height);
      }
      const runs = panel.runs.filter((placed) => placed.run >= 0);
      for (const placed of runs) {
        const nodes = choices.selected.filter((it) => it.run === placed.run).map((it) => it.node);
        this.#drawSelection(placed, nodes.slice(-MAX_MARKED_NODES), camera, panel, taken);
      }
      const labelled = runs.find((placed) => placed.run === this.#data.index.current) ?? runs[0];
      if (choices.labels && labelled) {
        const order = this.#data.column(this.#data.index.runs[labelled.run].labelOrder);
        const selected = new Set(
          choices.selected.filter((it) => it.run === labelled.run).map((it) => it.node),
        );
        const others = order.filter((node) => !selected.has(node));
        this.#drawLabels(labelled, others, camera, panel, taken, choices.isHidden);
      }
      context.font = "600 13px system-ui, sans-serif";
      this.#drawText(this.#shortened(panel.caption, panel.width - 20), panel.x + 10, panel.y + 16);
      context.restore();
    }
  }

  /**
   * @param {PlacedRun} placed
   * @param {number[]} nodes
   * @param {Camera} camera
   * @param {Panel} panel
   * @param {Rectangle[]} taken
   */
  #drawSelection(placed, nodes, camera, panel, taken) {
    const context = this.#context;
    const project = camera.projector(placed, panel);
    const nodeCount = placed.drawing.shapes.unplaced.length / 4;
    const last = nodes.at(-1) ?? -1;
    const centre = last < 0 ? undefined : project(last);
    const cells = placed.geometry.tables.edges?.cells ?? [];
    context.beginPath();
    for (let at = 0; centre && at < cells.length; at += 4) {
      const other =
        cells[at] === last ? cells[at + 1] : cells[at + 1] === last ? cells[at] : nodeCount;
      const end = other < nodeCount ? project(other) : undefined;
      if (end) {
        context.moveTo(centre.x, centre.y);
        context.lineTo(end.x, end.y);
      }
    }
    context.strokeStyle = `${this.#ink}b0`;
    context.lineWidth = 1.2;
    context.stroke();
    context.strokeStyle = this.#ink;
    context.lineWidth = 2;
    for (const node of nodes) {
      const at = project(node);
      if (at) {
        context.beginPath();
        context.arc(
          at.x,
          at.y,
          Math.max(3, this.#radiiOf(placed)[node] * at.unit) + 3,
          0,
          2 * Math.PI,
        );
        context.stroke();
      }
    }
    this.#drawLabels(placed, nodes, camera, panel, taken, () => false);
  }

  /**
   * Each label goes on the outer side of its node or else on the inner, if there is room.
   * @param {PlacedRun} placed
   * @param {Iterable<number>} nodes the most important first
   * @param {Camera} camera
   * @param {Panel} panel
   * @param {Rectangle[]} taken
   * @param {MarkChoices["isHidden"]} isHidden
   */
  #drawLabels(placed, nodes, camera, panel, taken, isHidden) {
    const project = camera.projector(placed, panel);
    const labels = this.#data.texts(this.#data.index.runs[placed.run].labels);
    let room = (panel.width * panel.height) / AREA_PER_LABEL;
    for (const node of nodes) {
      const at = room > 0 ? project(node) : undefined;
      if (
        !at ||
        !contains(panel, at) ||
        taken.some((it) => contains(it, at)) ||
        isHidden(at.x, at.y)
      ) {
        continue;
      }
      const letters = [...labels[node].replace(/\s+/g, " ")];
      const text =
        letters.slice(0, MAX_LABEL_LETTERS).join("") +
        (letters.length > MAX_LABEL_LETTERS ? "…" : "");
      const width = this.#context.measureText(text).width;
      const radius = Math.max(3, this.#radiiOf(placed)[node] * at.unit);
      const sides = [at.x + radius + 6, at.x - radius - 6 - width];
      const box = (at.x < panel.x + panel.width / 2 ? sides.reverse() : sides)
        .filter((x) => x >= panel.x && x + width <= panel.x + panel.width)
        .map((x) => ({
          x: x - 3,
          y: at.y - LABEL_HEIGHT / 2,
          width: width + 6,
          height: LABEL_HEIGHT,
        }))
        .find((own) => !taken.some((other) => overlap(own, other)));
      if (box) {
        taken.push(box);
        this.#drawText(text, box.x + 3, at.y);
        room--;
      }
      // Later labels keep off this node, which is the more important.
      if (box || radius > LABEL_HEIGHT / 2) {
        taken.push({ x: at.x - radius, y: at.y - radius, width: 2 * radius, height: 2 * radius });
      }
    }
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   */
  #drawText(text, x, y) {
    const context = this.#context;
    context.lineWidth = 3;
    context.strokeStyle = this.#halo;
    context.strokeText(text, x, y);
    context.fillStyle = this.#ink;
    context.fillText(text, x, y);
  }

  /**
   * With an ellipsis in the middle, as runs' names differ at their two ends.
   * @param {string} text
   * @param {number} width
   */
  #shortened(text, width) {
    const letters = [...text];
    const kept =
      Math.floor((letters.length * width) / this.#context.measureText(text).width / 2) - 1;
    return this.#context.measureText(text).width <= width || kept < 1
      ? text
      : [...letters.slice(0, kept), "…", ...letters.slice(-kept)].join("");
  }

  /**
   * Each node's radius in the run's unit; 0 for one that is no sphere.
   * @param {PlacedRun} placed
   */
  #radiiOf(placed) {
    const table = placed.geometry.tables.nodes;
    const known = table && this.#radii.get(table);
    if (known) {
      return known;
    }
    const bits = new Int32Array(placed.drawing.shapes.unplaced.length / 4);
    const radii = new Float32Array(bits.buffer);
    if (table) {
      for (let at = 0; at < table.cells.length; at += 4) {
        bits[table.cells[at]] = table.cells[at + 3];
      }
      this.#radii.set(table, radii);
    }
    return radii;
  }
}
