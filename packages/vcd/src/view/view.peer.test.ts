import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { open } from "../testing/waves.ts";
import { renderView } from "./view.ts";

const hostile = "</script><img/src=x/onerror=alert(1)>";
const text = `$timescale 1ns $end $scope module tb $end $var wire 8 ! data [7:0] $end $var real 64 # ramp $end
$var string 1 % ${hostile} $end $scope module inner $end $var wire 1 & ready $end $upscope $end $upscope $end $enddefinitions $end
#0 b0 ! r0 # s${hostile} % 0& #250 b11111110 ! #600 1& #1000 r10 #\n`;

const folder = mkdtempSync(join(tmpdir(), "vhdlkit-view-"));
let browser, page, trouble;

beforeAll(async () => {
  writeFileSync(
    join(folder, "view.html"),
    await renderView(await open(text), { window: {}, title: hostile, warn: () => {} }),
  );
  const candidates = process.env.PATH.split(delimiter).map((directory) => join(directory, "chromium"));
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? candidates.find(existsSync) });
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});
beforeEach(async () => {
  page = await browser.newPage({ offline: true });
  trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().endsWith("view.html") || trouble.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "view.html")).href);
  await page.waitForSelector("#rows .row");
});
afterEach(async () => {
  await page.close();
  expect(trouble).toEqual([]);
});

const drawn = () =>
  page.evaluate("new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))");
const column = async (name) => (await drawn(), page.locator(`#rows .${name}`).allTextContents());

async function type(selector, value) {
  await page.fill(selector, value);
  await page.press(selector, "Enter");
}

/** The point at `share` of the width of the first row's waveform. */
async function across(share) {
  const { x, y, width } = await page.locator("#rows canvas").first().boundingBox();
  return [x + share * width, y + 10];
}

/** In nanoseconds. */
async function timeAt(share) {
  await page.mouse.click(...(await across(share)));
  await drawn();
  return parseFloat(await page.inputValue("#cursor-a"));
}

test("two cursors read values in the chosen radix, and the time between them", async () => {
  await type("#cursor-a", "100ns");
  await type("#cursor-b", "0.6 us");
  expect([await column("a"), await column("b")]).toEqual([
    ["00", "1", hostile, "0"],
    ["FE", "6", hostile, "1"],
  ]);
  expect(await page.textContent("#between")).toBe("B − A = 500 ns (2 MHz)");
  await page.selectOption("#radix", "signed");
  expect((await column("b"))[0]).toBe("-2");
});

test("a click snaps to a change, and arrows walk the changes", async () => {
  expect(await timeAt(0.253)).toBe(250);
  await page.keyboard.press("ArrowLeft");
  await drawn();
  expect(await page.inputValue("#cursor-a")).toBe("0 s");
});

test("the wheel zooms about the pointer, and dragging pans", async () => {
  await page.mouse.move(...(await across(0.5)));
  await page.mouse.wheel(0, -400);
  await drawn();
  expect(await timeAt(0.9)).toBeCloseTo(600, -1);
  await page.mouse.down();
  await page.mouse.move(...(await across(0.5)));
  await page.mouse.up();
  expect(await timeAt(0.9)).toBeCloseTo(700, -1);
  await page.click("#fit");
  expect(await timeAt(0.9)).toBeCloseTo(900, -1);
});

test("the tree and its search add and remove signals", async () => {
  await page.click("#clear");
  await page.click("summary:has-text('inner')");
  await page.check("label:has-text('ready') input");
  await type("#search", "DAT");
  expect(await page.locator("#tree label").count()).toBe(1);
  expect(await column("name")).toEqual(["tb.inner.ready", "tb.data"]);
  await page.uncheck("#tree input");
  expect(await column("name")).toEqual(["tb.inner.ready"]);
});

test("a ramp is drawn from corner to corner", async () => {
  await drawn();
  const heights = await page.evaluate(`(() => {
    const canvas = document.querySelector(".curve canvas");
    return [0.25, 0.75].map((share) => {
      const { data } = canvas.getContext("2d").getImageData(share * canvas.width + 3, 0, 1, canvas.height);
      return data.findIndex((value, index) => index % 4 === 3 && value > 100) / data.length;
    });
  })()`);
  expect(heights).toEqual([expect.closeTo(0.7, 1), expect.closeTo(0.28, 1)]);
});

test("names and strings stay text", async () => {
  expect([await page.textContent("h1"), await page.locator("img").count()]).toEqual([hostile, 0]);
  expect(await column("name")).toContain(`tb.${hostile}`);
});
