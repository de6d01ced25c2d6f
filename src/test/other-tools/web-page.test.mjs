// Uses Orrery's web pages in headless Chromium as a reader would.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import {
  changes,
  drag,
  folder,
  launch,
  orrery,
  picture,
  pixelsOf,
  touch,
  visit,
} from "./browser.mjs";

const [RED, GREEN, BLUE] = [0, 1, 2];
const HOSTILE = `</script><img src=x onerror=alert(1)>&amp; {{data}} <!-- Zoë 東京`;
const PHONE = {
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  isMobile: true,
  deviceScaleFactor: 2,
};

/**
 * Writes a red, a green and a blue node, and a fourth that has their centre of mass at the origin.
 * @param {string} name
 * @param {number[][]} places
 */
function writeGraph(name, places) {
  const nodes = places.map(([x, y, z], at) => ({
    id: `n${at}`,
    label: at === 0 ? HOSTILE : `node ${at}`,
    color: ["#e02020", "#20e020", "#2020e0", "#808080"][at],
    [HOSTILE]: `value ${at} ${HOSTILE}`,
    x,
    y,
    z,
  }));
  const links = [0, 1, 2].map((at) => ({ source: `n${at}`, target: "n3" }));
  writeFileSync(join(folder, name), JSON.stringify({ nodes, links }));
}

const FLAT = [
  [4, 0, 0],
  [0, 3, 0],
  [-4, 0, 0],
  [0, -3, 0],
];
writeGraph("flat.json", FLAT);
writeGraph(
  "turned.json",
  FLAT.map(([x, y, z]) => [7 - y, 7 + x, z]),
);
orrery("export flat.json --view xy --size-by none -o <b>&amp;.html");
orrery("compare flat.json turned.json -o copies.html");
orrery("layout cube -a natural -q -o natural.orrery -o run.html");
orrery("layout cube -q -o stress.orrery");
const compared = JSON.parse(orrery("compare natural.orrery stress.orrery --json -o both.html"));

const browser = await launch();
after(() => browser.close());

test("the slider and play show how the layout came about", () =>
  visit(browser, "run.html", async (page) => {
    const last = await picture(page);
    await changes(page, "the slider", () => page.fill("#slider", "0"));
    assert.match(await page.innerText("#iteration"), /^Iteration 0 of \d+$/);
    await page.fill("#slider", String(Number(await page.getAttribute("#slider", "max")) - 3));
    await page.click("#play");
    await page.getByText(/^Iteration (\d+) of \1$/).waitFor();
    assert.ok((await picture(page)) === last, "playing should end on the last layout");
    assert.equal(await page.innerText("#play"), "Play");
  }));

test("the mouse and the keys orbit, pan and zoom, and the view can be reset", () =>
  visit(browser, "run.html", async (page) => {
    const first = await picture(page);
    await changes(page, "a drag", () => drag(page));
    await changes(page, "a drag with the right button", () => drag(page, "right"));
    await changes(page, "the wheel", () => page.mouse.wheel(0, -200));
    await changes(page, "an arrow key", () => page.keyboard.press("ArrowLeft"));
    await page.click("#reset");
    assert.ok((await picture(page)) === first, "the view should be the first one again");
  }));

test("nodes are drawn in their colours at their places", () =>
  visit(browser, "<b>&amp;.html", async (page) => {
    const [red, green, blue] = [
      await pixelsOf(page, RED),
      await pixelsOf(page, GREEN),
      await pixelsOf(page, BLUE),
    ];
    assert.ok(Math.abs(red.y - blue.y) < 3 && Math.abs(green.x - (red.x + blue.x) / 2) < 3);
    assert.ok(red.x > blue.x + 100 && green.y < red.y - 50);
  }));

test("names, attributes and the title stay text, under the pointer and when found", () =>
  visit(browser, "<b>&amp;.html", async (page) => {
    assert.equal(await page.title(), "<b>&amp;");
    assert.equal(await page.innerText("h1"), "<b>&amp;");
    await page.fill("#search", "zoe");
    await page.keyboard.press("Enter");
    assert.equal(await page.textContent("#card b"), HOSTILE);
    assert.ok((await page.locator("#card dt").allTextContents()).includes(HOSTILE));
    assert.ok((await page.locator("#card dd").allTextContents()).includes(`value 0 ${HOSTILE}`));
    await page.fill("#search", "nobody");
    assert.equal(await page.innerText("#found"), "No node has such a name.");
    const green = await pixelsOf(page, GREEN);
    await page.mouse.move(green.x, green.y);
    assert.equal(await page.locator("#tip b").innerText(), "node 1");
    assert.equal(await page.locator("img").count(), 1);
  }));

test("runs can be hidden, aligned, turned and set side by side", () =>
  visit(browser, "both.html", async (page) => {
    await picture(page);
    const percent = (100 * compared.relativeRmsd).toFixed(1);
    assert.ok((await page.innerText(".run >> nth=1")).includes(`RMSD ${percent}%`));
    assert.equal(await page.locator("#metrics tr", { hasText: "Stress" }).locator("td").count(), 2);
    await page.click("[aria-label='Turn B']");
    await changes(page, "turning a run", () => drag(page));
    await changes(page, "hiding a run", () => page.uncheck(".run input >> nth=1"));
    const alone = await picture(page);
    await page.check(".run input >> nth=1");
    await page.click("[aria-label='Turn B']");
    await drag(page);
    await page.uncheck(".run input >> nth=1");
    assert.ok((await picture(page)) === alone, "turning B should leave A as it was");
    await page.check(".run input >> nth=1");
    await changes(page, "another alignment", () => page.selectOption("#alignment", "centre"));
    await changes(page, "the same size", () => page.check("#same-size"));
    await changes(page, "side by side", () => page.check("#side-by-side"));
  }));

test("a turned and shifted copy fits exactly, and lies √2 radii apart at the centres of mass", () =>
  visit(browser, "copies.html", async (page) => {
    await picture(page);
    assert.match(await page.innerText(".run >> nth=1"), /RMSD 0\.0%/);
    await page.selectOption("#alignment", "centre");
    await picture(page);
    assert.match(await page.innerText(".run >> nth=1"), /RMSD 141\.4%/);
  }));

test("faces, boxes and bends are drawn", async () => {
  orrery("surface k33 --refine 1 -o surface.html");
  orrery("layout cube -a orthogonal -q -o boxes.html");
  await visit(browser, "surface.html", async (page) => {
    // Its nodes and edges are white, and would not cover this much.
    assert.ok((await pixelsOf(page, BLUE, 1.2)).count > 30000);
    await changes(page, "the slider", () => page.fill("#slider", "0"));
  });
  await visit(browser, "boxes.html", async (page) => {
    assert.ok((await pixelsOf(page, BLUE, 1.2)).count > 5000);
    await changes(page, "the slider", () => page.fill("#slider", "0"));
  });
});

test("at a phone's width nothing overflows, and fingers orbit, zoom and pick", async () => {
  await visit(
    browser,
    "both.html",
    async (page) => {
      await picture(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      await changes(page, "one finger", () =>
        touch(page, [{ x: 100, y: 200 }], [{ x: 160, y: 220 }]),
      );
    },
    PHONE,
  );
  await visit(
    browser,
    "<b>&amp;.html",
    async (page) => {
      const green = await pixelsOf(page, GREEN);
      await page.touchscreen.tap(green.x, green.y);
      assert.equal(await page.locator("#card b").innerText(), "node 1");
      const fingers = (/** @type {number} */ gap) =>
        [-gap, gap].map((x) => ({ x: green.x + x, y: green.y }));
      await touch(page, fingers(30), fingers(60));
      const grown = (await pixelsOf(page, GREEN)).count / green.count;
      assert.ok(
        grown > 2.5 && grown < 6,
        `twice the zoom should give about 4 times the area, not ${grown}`,
      );
    },
    PHONE,
  );
});

test("without WebGL, without scripts or with damaged data there is a still picture and a reason", async () => {
  const showsStill =
    (/** @type {RegExp} */ reason) =>
    async (/** @type {import("playwright-core").Page} */ page) => {
      await page.locator("#why-still", { hasText: reason }).waitFor();
      assert.ok(await page.isVisible("#still"));
      assert.ok(await page.isVisible("#metrics"));
      assert.ok(await page.isHidden("#slider"));
    };
  const html = readFileSync(join(folder, "run.html"), "utf8");
  writeFileSync(join(folder, "damaged.html"), html.replace(/(octet-stream">.{40}).{40}/, "$1"));
  await visit(browser, "damaged.html", showsStill(/damaged/));
  await visit(browser, "run.html", showsStill(/runs scripts/), { javaScriptEnabled: false });
  const plain = await launch("--disable-3d-apis");
  try {
    await visit(plain, "run.html", async (page) => {
      await showsStill(/no WebGL/)(page);
      assert.equal(await page.$eval("img", (still) => still.naturalWidth), 1200);
    });
  } finally {
    await plain.close();
  }
});
