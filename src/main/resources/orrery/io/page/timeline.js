/** @import { Frame } from "./data.js" */
/** @import { Overlay } from "./overlay.js" */
import { byId } from "./dom.js";

/** A whole playback takes about this long, within the limits on a frame's time. */
const PLAYBACK_MS = 5000;
const MIN_FRAME_MS = 40;
const MAX_FRAME_MS = 300;

/**
 * Connects the slider and the play button. Only stored frames are shown: a blend of two would be a
 * layout that no run had.
 * @param {Frame[]} frames
 * @param {Overlay} overlay
 * @param {() => void} onChange
 */
export function connectTimeline(frames, overlay, onChange) {
  const slider = byId("slider", HTMLInputElement);
  const play = byId("play", HTMLButtonElement);
  const last = frames.length - 1;
  const frameMs = Math.max(MIN_FRAME_MS, Math.min(MAX_FRAME_MS, PLAYBACK_MS / frames.length));
  let request = 0;
  let shownAt = 0;

  const label = () => {
    const [now, end] = [overlay.frame, frames[last]].map((frame) =>
      Math.max(...frame.runs.map((it) => it.iteration)),
    );
    const text = `Iteration ${now} of ${end}`;
    byId("iteration", HTMLOutputElement).value = text;
    slider.setAttribute("aria-valuetext", text);
    slider.valueAsNumber = overlay.frameIndex;
  };
  const show = (/** @type {number} */ index) => {
    overlay.frameIndex = index;
    shownAt = performance.now();
    label();
    onChange();
  };
  const stop = () => {
    cancelAnimationFrame(request);
    request = 0;
    play.textContent = "Play";
  };
  const tick = () => {
    if (performance.now() - shownAt >= frameMs) {
      show(overlay.frameIndex + 1);
    }
    if (overlay.frameIndex < last) {
      request = requestAnimationFrame(tick);
    } else {
      stop();
    }
  };

  byId("timeline", HTMLElement).hidden = last === 0;
  slider.max = String(last);
  label();
  slider.addEventListener("input", () => {
    stop();
    show(slider.valueAsNumber);
  });
  play.addEventListener("click", () => {
    if (request) {
      stop();
    } else {
      show(overlay.frameIndex % last);
      play.textContent = "Pause";
      request = requestAnimationFrame(tick);
    }
  });
}
