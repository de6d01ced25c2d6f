/** @import { Overlay } from "./overlay.js" */
/** @import { View } from "./view.js" */
import { contains } from "./panels.js";

const DEGREES_PER_PIXEL = 0.45;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const PIXELS_PER_WHEEL_LINE = 30;
const PIXELS_PER_KEY = 20;
/** A press that moves less than this many pixels is still a click. */
const DRAG_THRESHOLD = 5;

/** @typedef {{ x: number, y: number }} Spot on the canvas, in CSS pixels */

/** Orbits, pans and zooms the view, or turns a run, by mouse, touch, pen and keys. */
export class Gestures {
  #view;
  #overlay;
  /** @type {Map<number, Spot>} */
  #pointers = new Map();
  /** @type {Spot | undefined} where a press began, for as long as it may be a click */
  #press;

  /**
   * @param {View} view
   * @param {Overlay} overlay
   * @param {(spot: Spot, touch: boolean) => void} onClick
   */
  constructor(view, overlay, onClick) {
    this.#view = view;
    this.#overlay = overlay;
    const canvas = view.canvas;
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#spotOf(event));
      this.#press = this.#pointers.size === 1 ? this.#spotOf(event) : undefined;
    });
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => {
      this.#pointers.delete(event.pointerId);
      if (this.#press && event.button === 0) {
        onClick(this.#press, event.pointerType === "touch");
      }
      this.#press = undefined;
    });
    canvas.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener("keydown", (event) => this.#key(event));
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const before = this.#pointers.get(event.pointerId);
    const now = this.#spotOf(event);
    if (!before || (this.#press && apart(this.#press, now) < DRAG_THRESHOLD)) {
      return;
    }
    this.#press = undefined;
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers.values()].find((spot) => spot !== now);
    if (other) {
      this.#pan((now.x - before.x) / 2, (now.y - before.y) / 2);
      const middle = { x: (now.x + other.x) / 2, y: (now.y + other.y) / 2 };
      this.#zoom(Math.max(1, apart(now, other)) / Math.max(1, apart(before, other)), middle);
    } else if (event.shiftKey || event.buttons > 1) {
      this.#pan(now.x - before.x, now.y - before.y);
    } else {
      this.#rotate(now.x - before.x, now.y - before.y);
    }
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    // A pinch on a trackpad arrives as the wheel with Ctrl, in small steps.
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_WHEEL_LINE : 1);
    const step = event.ctrlKey && Math.abs(pixels) < 50 ? 5 * pixels : pixels;
    this.#zoom(Math.exp(-ZOOM_PER_WHEEL_PIXEL * step), this.#spotOf(event));
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const right =
      PIXELS_PER_KEY * (Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft"));
    const down =
      PIXELS_PER_KEY * (Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp"));
    const zoom = Number(event.key === "+" || event.key === "=") - Number(event.key === "-");
    if (event.ctrlKey || event.metaKey || event.altKey || !(right || down || zoom)) {
      return;
    }
    event.preventDefault();
    if (zoom) {
      this.#zoom(1.25 ** zoom, undefined);
    } else if (event.shiftKey) {
      this.#pan(right, down);
    } else {
      this.#rotate(right, down);
    }
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  #rotate(right, down) {
    const { turning, turns } = this.#overlay;
    const camera = this.#view.camera;
    if (turning < 0) {
      camera.orbit(right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL);
      this.#view.redraw();
    } else {
      turns[turning] = camera
        .rotation(right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL)
        .multiply(turns[turning]);
      this.#view.showTurns();
    }
  }

  /**
   * @param {number} right in pixels
   * @param {number} down
   */
  #pan(right, down) {
    this.#view.camera.pan(right / this.#halfSide(), -down / this.#halfSide());
    this.#view.following = false;
    this.#view.redraw();
  }

  /**
   * @param {number} factor
   * @param {Spot | undefined} fixed by default the middle
   */
  #zoom(factor, fixed) {
    const panel = fixed && this.#view.panels.find((it) => contains(it, fixed));
    const x = panel ? (fixed.x - panel.x - panel.width / 2) / this.#halfSide() : 0;
    const y = panel ? (panel.y + panel.height / 2 - fixed.y) / this.#halfSide() : 0;
    this.#view.camera.zoom(factor, x, y);
    this.#view.following = false;
    this.#view.redraw();
  }

  #halfSide() {
    const [{ width, height }] = this.#view.panels;
    return Math.min(width, height) / 2;
  }

  /** @param {MouseEvent} event */
  #spotOf(event) {
    const bounds = this.#view.canvas.getBoundingClientRect();
    return { x: event.clientX - bounds.left, y: event.clientY - bounds.top };
  }
}

/**
 * @param {Spot} a
 * @param {Spot} b
 */
function apart(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
