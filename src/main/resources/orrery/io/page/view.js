/** @import { PageData } from "./data.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { NodeRef } from "./picker.js" */
import { Camera } from "./camera.js";
import { byId } from "./dom.js";
import { Marks } from "./marks.js";
import { Pacer } from "./pacer.js";
import { belowHeading, clearOf, contains, legendArea, panelsOf } from "./panels.js";
import { Picker } from "./picker.js";
import { Renderer } from "./renderer.js";
import { mapped } from "./vectors.js";

/** So many of the most important nodes are kept from under the legend. */
const CHECKED_NODES = 2000;

/** The picture: its camera, and its two canvases. It fires `drawn` and `settled`. */
export class View extends EventTarget {
  #data;
  #overlay;
  #picture = byId("picture", HTMLCanvasElement);
  #renderer;
  #marks;
  #pacer;
  #avoidsLegend = false;

  canvas = byId("marks", HTMLCanvasElement);
  /** @type {NodeRef[]} */
  selected;
  /** Whether the camera is fitted again when the picture's shape or its runs change. */
  following;

  /**
   * @param {PageData} data
   * @param {Overlay} overlay
   * @throws if the browser cannot draw
   */
  constructor(data, overlay) {
    super();
    const gl = this.#picture.getContext("webgl2", { alpha: false, preserveDrawingBuffer: true });
    const context = this.canvas.getContext("2d");
    if (!gl || !context) {
      throw new Error("this browser has no WebGL 2, or has it switched off");
    }
    this.#data = data;
    this.#overlay = overlay;
    this.#renderer = new Renderer(gl, data.index);
    this.#marks = new Marks(context, data);
    this.picker = new Picker(gl, () => this.#render(1, 1, true));
    this.labels = data.index.labels;
    this.selected = data.index.runs.flatMap(({ selected }, run) =>
      selected.map((node) => ({ run, node })),
    );
    this.camera = new Camera(data.index.camera, overlay.sphere());
    this.following = data.index.fitted;
    this.panels = this.#arranged();
    const edgeCount = overlay.frame.runs.reduce(
      (sum, { shapes }) => sum + shapes.tables.edges[0].length / 4,
      0,
    );
    this.#pacer = new Pacer(
      gl,
      edgeCount,
      (stride) => this.#draw(stride),
      () => {
        this.drawMarks();
        this.dispatchEvent(new Event("settled"));
      },
    );
  }

  /** Whether the picture is changing, and may be a draft. */
  get isMoving() {
    return this.#pacer.isMoving;
  }

  /** Looks from the exported direction again, with the whole layout in view. */
  reset() {
    this.camera = new Camera(this.#data.index.camera, this.#overlay.sphere());
    this.following = true;
    this.#avoidsLegend = false;
    this.rearrange();
  }

  /** For a change of the frame, the size, or the runs and their alignment. */
  rearrange() {
    this.camera.sphere = this.#overlay.sphere();
    this.panels = this.#arranged();
    if (this.following) {
      this.#fit();
    }
    this.redraw();
  }

  /** Draws the runs as they are now turned, without moving the camera. */
  showTurns() {
    this.panels = this.#arranged();
    this.redraw();
  }

  redraw() {
    this.#picture.setAttribute("aria-busy", "true");
    this.#pacer.request();
  }

  /** @param {number} stride of how many edges one is drawn */
  #draw(stride) {
    const { width, height } = this.#size();
    const pixelSize = Math.min(2, devicePixelRatio);
    for (const canvas of [this.#picture, this.canvas]) {
      if (
        canvas.width !== Math.round(width * pixelSize) ||
        canvas.height !== Math.round(height * pixelSize)
      ) {
        canvas.width = Math.round(width * pixelSize);
        canvas.height = Math.round(height * pixelSize);
      }
    }
    this.#render(pixelSize, stride, false);
    this.picker.invalidate(width, height);

    this.drawMarks();
    this.#picture.setAttribute("aria-busy", String(stride > 1));
    this.dispatchEvent(new Event("drawn"));
  }

  drawMarks() {
    const faces = this.panels.some((panel) =>
      panel.runs.some((it) => it.geometry.tables.faces?.count),
    );
    this.#marks.draw(this.panels, this.camera, this.canvas.width / this.#size().width, {
      selected: this.selected,
      // Finding the labels that faces hide takes a second picture, for which motion has no time.
      labels: this.labels && !(faces && this.isMoving),
      isHidden: (x, y) => faces && this.picker.showsFace(x, y),
    });
  }

  /**
   * Aims the camera at a node, unless it is in the picture already.
   * @param {NodeRef} wanted
   */
  reveal({ run, node }) {
    for (const panel of this.panels) {
      for (const placed of panel.runs.filter((it) => it.run === run)) {
        const at = this.camera.projector(placed, panel)(node);
        if (!at || !contains(panel, at)) {
          this.camera.aimAt(mapped(placed.model, placed.geometry.points.subarray(4 * node)));
          this.following = false;
          this.redraw();
        }
      }
    }
  }

  /**
   * @param {number} pixelSize
   * @param {number} stride
   * @param {boolean} picking
   */
  #render(pixelSize, stride, picking) {
    this.#renderer.draw(this.panels, this.camera, {
      height: this.#size().height,
      pixelSize,
      stride,
      picking,
    });
  }

  /** Once a node has lain under the legend, the fit keeps clear of it, so that frames do not jump. */
  #fit() {
    const panel = this.panels[this.panels.length - 1];
    const runs = this.#overlay.placedRuns();
    const free = belowHeading(panel);
    const legend = legendArea();
    this.camera.fit(runs, panel, free);
    if (!legend) {
      return;
    }
    this.#avoidsLegend ||= panel.runs.some((placed) => {
      const project = this.camera.projector(placed, panel);
      const order =
        placed.run < 0 ? [] : this.#data.column(this.#data.index.runs[placed.run].labelOrder);
      return order
        .slice(0, CHECKED_NODES)
        .some((node) => contains(legend, project(node) ?? { x: 0, y: 0 }));
    });
    if (this.#avoidsLegend) {
      this.camera.fit(runs, panel, clearOf(free, legend));
    }
  }

  #arranged() {
    const { width, height } = this.#size();
    return panelsOf(this.#overlay, this.#data.index, width, height);
  }

  #size() {
    const stage = byId("stage", HTMLElement);
    return { width: Math.max(1, stage.clientWidth), height: Math.max(1, stage.clientHeight) };
  }
}
