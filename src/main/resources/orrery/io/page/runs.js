/** @import { Index } from "./data.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { View } from "./view.js" */
import { byId, cssColour, element, runLetter } from "./dom.js";
import { cross, scaleOf } from "./vectors.js";

const SAME_SIZE = "+size";

/**
 * Connects the controls that hide, align and turn the runs.
 * @param {Index} index
 * @param {Overlay} overlay
 * @param {View} view
 */
export function connectRuns(index, overlay, view) {
  byId("overlay", HTMLElement).hidden = index.runs.length < 2;
  if (index.runs.length < 2) {
    return;
  }
  const rows = index.runs.map((_, run) => runRow(index, run));
  const showTurning = () => {
    rows.forEach(({ turn }, run) => {
      turn.setAttribute("aria-pressed", String(run === overlay.turning));
    });
    byId("turning", HTMLElement).textContent =
      overlay.turning < 0
        ? ""
        : `Dragging now turns ${runLetter(overlay.turning)} about the common centre. Press Turn again to orbit; Reset view undoes it.`;
  };
  rows.forEach(({ shown, turn }, run) => {
    shown.addEventListener("change", () => {
      overlay.shown[run] = shown.checked;
      turn.disabled = !shown.checked;
      overlay.turning = overlay.turning === run ? -1 : overlay.turning;
      showTurning();
      view.rearrange();
    });
    turn.addEventListener("click", () => {
      overlay.turning = overlay.turning === run ? -1 : run;
      showTurning();
    });
  });
  byId("runs", HTMLElement).append(...rows.map(({ row }) => row));
  showTurning();
  connectAlignment(overlay, view);
  view.addEventListener("drawn", () => {
    document.body.classList.toggle("tinted", view.panels[0].tinted);
    rows.forEach(({ state }, run) => {
      state.textContent = stateOf(index, overlay, run);
    });
  });
}

/**
 * @param {Index} index
 * @param {number} run
 */
function runRow(index, run) {
  const { name, colour } = index.runs[run];
  const shown = Object.assign(element("input", ""), { type: "checkbox", checked: true });
  const badge = element("span", "badge", runLetter(run));
  badge.style.setProperty("--run", cssColour(colour));
  const state = element("small", "");
  const turn = element("button", "", "Turn");
  turn.setAttribute("aria-label", `Turn ${runLetter(run)}`);
  const row = element(
    "div",
    "run",
    element("label", "", shown, badge, element("span", "", name, state)),
    turn,
  );
  return { row, shown, state, turn };
}

/**
 * @param {Overlay} overlay
 * @param {View} view
 */
function connectAlignment(overlay, view) {
  const fit = byId("alignment", HTMLSelectElement);
  const [sameSize, sideBySide, lines] = ["same-size", "side-by-side", "lines"].map((id) =>
    byId(id, HTMLInputElement),
  );
  if (overlay.alignment !== "exported") {
    fit.querySelector("[value=exported]")?.remove();
  }
  fit.value = overlay.alignment.replace(SAME_SIZE, "");
  sameSize.checked = overlay.alignment.endsWith(SAME_SIZE);
  sideBySide.checked = overlay.sideBySide;
  lines.checked = overlay.lines;
  const apply = () => {
    sameSize.disabled = fit.value === "exported" || sideBySide.checked;
    lines.disabled = sideBySide.checked;
    overlay.alignment = fit.value + (sameSize.checked && fit.value !== "exported" ? SAME_SIZE : "");
    overlay.sideBySide = sideBySide.checked;
    overlay.lines = lines.checked;
    view.rearrange();
  };
  // A fit that is still turned by hand would not be the fit that its name promises.
  fit.addEventListener("change", () => overlay.turns.fill(new DOMMatrix()));
  for (const control of [fit, sameSize, sideBySide, lines]) {
    control.addEventListener("change", apply);
  }
  apply();
}

/**
 * A run's iteration, all that was done to its positions, and its distance from the first run.
 * @param {Index} index
 * @param {Overlay} overlay
 * @param {number} run
 */
function stateOf(index, overlay, run) {
  const m = overlay.aligned(run);
  const [x, y, z] = cross([m.m11, m.m12, m.m13], [m.m21, m.m22, m.m23]);
  const scale = scaleOf(m);
  const rmsd = run > 0 && overlay.shown[run] ? overlay.relativeRmsd(run) : Number.NaN;
  return [
    index.frames.length > 1 && `iteration ${overlay.frame.runs[run].iteration}`,
    Math.abs(scale - 1) > 0.005 && `scaled ×${Number(scale.toPrecision(3))}`,
    x * m.m31 + y * m.m32 + z * m.m33 < 0 && "mirrored",
    !overlay.turns[run].isIdentity && "turned",
    Number.isFinite(rmsd) && `RMSD ${(100 * rmsd).toFixed(1)}% of A's radius`,
  ]
    .filter(Boolean)
    .join(" · ");
}
