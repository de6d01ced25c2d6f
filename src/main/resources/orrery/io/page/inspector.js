/** @import { PageData } from "./data.js" */
/** @import { Spot } from "./gestures.js" */
/** @import { NodeRef } from "./picker.js" */
/** @import { View } from "./view.js" */
import { byId, element } from "./dom.js";

const MOUSE_REACH = 6;
const FINGER_REACH = 18;
const TIP_OFFSET = 14;

/** Shows the details of the node under the pointer, and of the selected one. */
export class Inspector {
  #data;
  #view;
  #card = byId("card", HTMLElement);
  #tip = byId("tip", HTMLElement);
  /** @type {Spot | undefined} */
  #pointer;

  /**
   * @param {PageData} data
   * @param {View} view
   */
  constructor(data, view) {
    this.#data = data;
    this.#view = view;
    const pointAt = (/** @type {Spot | undefined} */ spot) => {
      this.#pointer = spot;
      this.#showTip();
    };
    view.canvas.addEventListener("pointermove", (event) => {
      const hovering = event.pointerType !== "touch" && event.buttons === 0;
      pointAt(hovering ? { x: event.offsetX, y: event.offsetY } : undefined);
    });
    view.canvas.addEventListener("pointerleave", () => pointAt(undefined));
    view.addEventListener("drawn", () => this.#showTip());
    view.addEventListener("settled", () => this.#showTip());
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        this.select(undefined);
      }
    });
  }

  /**
   * @param {Spot} spot
   * @param {boolean} touch
   */
  selectAt(spot, touch) {
    this.select(this.#view.picker.nearest(spot.x, spot.y, touch ? FINGER_REACH : MOUSE_REACH));
  }

  /**
   * Selects the node in every run that has its id.
   * @param {NodeRef | undefined} chosen
   */
  select(chosen) {
    const idsOf = (/** @type {number} */ run) => this.#data.texts(this.#data.index.runs[run].ids);
    const id = chosen && idsOf(chosen.run)[chosen.node];
    this.#view.selected = this.#data.index.runs
      .map((_, run) => ({ run, node: id === undefined ? -1 : idsOf(run).indexOf(id) }))
      .filter(({ node }) => node >= 0);
    this.#view.drawMarks();
    this.#describe(this.#card, chosen);
  }

  #showTip() {
    const spot = this.#view.isMoving ? undefined : this.#pointer;
    const node = spot && this.#view.picker.nearest(spot.x, spot.y, MOUSE_REACH);
    const { canvas } = this.#view;
    canvas.style.cursor = node ? "pointer" : "";
    this.#describe(this.#tip, node);
    if (spot && node) {
      const { style, offsetWidth, offsetHeight } = this.#tip;
      style.left = `${beside(spot.x, offsetWidth, canvas.clientWidth)}px`;
      style.top = `${beside(spot.y, offsetHeight, canvas.clientHeight)}px`;
    }
  }

  /**
   * @param {HTMLElement} box
   * @param {NodeRef | undefined} shown
   */
  #describe(box, shown) {
    box.hidden = !shown;
    if (!shown) {
      return;
    }
    const { runs } = this.#data.index;
    const { name, ids, labels, degrees, attributes } = runs[shown.run];
    const [id, label] = [ids, labels].map((block) => this.#data.texts(block)[shown.node]);
    const facts = [
      ["run", runs.length > 1 ? name : ""],
      ["id", id === label ? "" : id],
      ["neighbours", String(this.#data.column(degrees)[shown.node])],
      ...attributes.map((it) => [it.name, this.#data.texts(it.values)[shown.node]]),
    ].filter(([key, value]) => value !== "" && !(key === "label" && value === label));
    const rows = facts.flatMap(([key, value]) => [
      element("dt", "", key),
      element("dd", "", value),
    ]);
    box.replaceChildren(element("b", "", label), element("dl", "", ...rows));
  }
}

/**
 * Where a box starts that lies after a point if there is room, and else before it.
 * @param {number} point
 * @param {number} length
 * @param {number} room
 */
function beside(point, length, room) {
  return point + TIP_OFFSET + length <= room
    ? point + TIP_OFFSET
    : Math.max(0, point - TIP_OFFSET - length);
}
