// The page's entry point. PageScript.java joins it and all that it imports into one script.
import { PageData } from "./data.js";
import { byId } from "./dom.js";
import { Gestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { showLegends } from "./legend.js";
import { Overlay } from "./overlay.js";
import { connectRuns } from "./runs.js";
import { connectSearch } from "./search.js";
import { connectTimeline } from "./timeline.js";
import { View } from "./view.js";

/** On a narrower stage, the legend starts folded. */
const MIN_WIDTH_FOR_LEGEND = 600;

/** @param {string} reason a clause */
function showStill(reason) {
  document.body.classList.remove("drawing");
  byId("why-still", HTMLElement).textContent = `This is a still picture, as ${reason}.`;
}

async function start() {
  if (!("DecompressionStream" in window)) {
    throw new Error("this browser is too old to unpack the page's data");
  }
  byId("why-still", HTMLElement).textContent = "Loading the 3D view…";
  const data = await PageData.unpack(byId("data", HTMLScriptElement).text).catch(() => {
    throw new Error("the page's data are damaged, or too large for this device");
  });
  const overlay = new Overlay(data);
  const view = new View(data, overlay);
  const inspector = new Inspector(data, view);
  new Gestures(view, overlay, (spot, touch) => inspector.selectAt(spot, touch));
  connectSearch(data, overlay, (node) => {
    inspector.select(node);
    view.reveal(node);
  });
  connectTimeline(data.index.frames, overlay, () => {
    showLegends(data.legends(overlay.frame));
    view.rearrange();
  });
  connectRuns(data.index, overlay, view);
  connectTools(overlay, view);
  showLegends(data.legends(overlay.frame));

  document.body.classList.add("drawing");
  const stage = byId("stage", HTMLElement);
  byId("legend", HTMLDetailsElement).open = stage.clientWidth >= MIN_WIDTH_FOR_LEGEND;

  new ResizeObserver(() => view.rearrange()).observe(stage);
  byId("picture", HTMLCanvasElement).addEventListener("webglcontextlost", () =>
    showStill("the browser has reset its graphics; reload the page to turn it again"),
  );
}

/**
 * @param {Overlay} overlay
 * @param {View} view
 */
function connectTools(overlay, view) {
  const labels = byId("labels", HTMLButtonElement);
  labels.setAttribute("aria-pressed", String(view.labels));
  labels.addEventListener("click", () => {
    view.labels = !view.labels;
    labels.setAttribute("aria-pressed", String(view.labels));
    view.drawMarks();
  });
  byId("reset", HTMLButtonElement).addEventListener("click", () => {
    overlay.turns.fill(new DOMMatrix());
    view.reset();
  });
}

// A frame is drawn outside `start`, and may yet fail on a card that is too small for the graph.
window.addEventListener(
  "error",
  (event) => event.error instanceof Error && showStill(event.error.message),
);
start().catch((failure) => showStill(failure instanceof Error ? failure.message : String(failure)));
