// Writes pages with Orrery and opens them in headless Chromium, for web-page.test.mjs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

export const folder = resolve("pages");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

/**
 * Runs the jar that ORRERY_JAR names in the pages' folder, and returns what it prints.
 * @param {string} line its arguments, parted by blanks
 */
export function orrery(line) {
  const java = [
    "-XX:TieredStopAtLevel=1",
    "-Dorrery.home=home",
    "-jar",
    `${process.env.ORRERY_JAR}`,
  ];
  return execFileSync("java", [...java, ...line.split(" ")], { cwd: folder, encoding: "utf8" });
}

/** @param {string[]} flags */
export function launch(...flags) {
  const software = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];
  return chromium.launch({ executablePath: "/usr/bin/chromium", args: [...software, ...flags] });
}

/**
 * Opens a page from its file and uses it. It must log nothing, and ask for nothing but itself.
 * @param {Browser} browser
 * @param {string} name
 * @param {(page: Page) => Promise<void>} use
 * @param {BrowserContextOptions} [options]
 */
export async function visit(browser, name, use, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1000, height: 640 }, ...options });
  const page = await context.newPage();
  const url = pathToFileURL(resolve(folder, name)).href;
  /** @type {string[]} */
  const heard = [];
  page.on("console", (message) => heard.push(message.text()));
  page.on("pageerror", (error) => heard.push(String(error)));
  page.on("dialog", (dialog) => heard.push(dialog.message()));
  page.on(
    "request",
    (request) =>
      request.url() === url || request.url().startsWith("data:") || heard.push(request.url()),
  );
  try {
    await page.goto(url);
    await use(page);
    assert.deepEqual(heard, []);
  } finally {
    await context.close();
  }
}

/**
 * The WebGL picture once it is up to date.
 * @param {Page} page
 */
export async function picture(page) {
  await page.waitForSelector("body.drawing");
  // Events and resizing reach the page with the screen's next frame.
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  await page.waitForSelector("#picture[aria-busy=false]");
  return page.$eval("canvas", (canvas) => canvas.toDataURL());
}

/**
 * Asserts that an action changes the picture.
 * @param {Page} page
 * @param {string} what
 * @param {() => Promise<unknown>} action
 */
export async function changes(page, what, action) {
  const before = await picture(page);
  await action();
  assert.ok((await picture(page)) !== before, `${what} should change the picture`);
}

/**
 * The number and the mean place, in the window, of the pixels in which one colour channel leads
 * both others.
 * @param {Page} page
 * @param {number} channel 0 for red, 1 for green, 2 for blue
 * @param {number} [factor] by how much; the default tells a pure colour from the edges that it tints
 */
export async function pixelsOf(page, channel, factor = 2.5) {
  await picture(page);
  return page.$eval(
    "canvas#picture",
    (element, [lead, times]) => {
      const canvas = /** @type {HTMLCanvasElement} */ (element);
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy?.drawImage(canvas, 0, 0);
      const data = copy?.getImageData(0, 0, width, height).data ?? [];
      const sum = { count: 0, x: 0, y: 0 };
      for (let at = 0; at < width * height; at++) {
        const [own, ...others] = [0, 1, 2].map((step) => data[4 * at + ((lead + step) % 3)]);
        if (own > times * Math.max(30, ...others)) {
          sum.count++;
          sum.x += at % width;
          sum.y += Math.floor(at / width);
        }
      }
      const bounds = canvas.getBoundingClientRect();
      const scale = bounds.width / width / sum.count;
      return { count: sum.count, x: bounds.x + sum.x * scale, y: bounds.y + sum.y * scale };
    },
    [channel, factor],
  );
}

/**
 * @param {Page} page
 * @param {"left" | "right"} [button]
 */
export async function drag(page, button = "left") {
  await page.mouse.move(200, 200);
  await page.mouse.down({ button });
  await page.mouse.move(280, 230, { steps: 2 });
  await page.mouse.up({ button });
}

/**
 * Puts fingers down, moves them and lifts them.
 * @param {Page} page
 * @param {{ x: number, y: number }[]} from
 * @param {{ x: number, y: number }[]} to
 */
export async function touch(page, from, to) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: from });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: to });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
