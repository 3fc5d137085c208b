/** What the tests share: a browser for each file, and the command as the second opinion. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.js";

const LCDTEXT = resolve(
  process.env.LCDTEXT ?? join(import.meta.dirname, "../../../target/debug/lcdtext"),
);

export const browser = await launch();
after(browser.close);

/** A test on a fresh page, which also fails at an error there or a request to another address. */
export function onPage(name, body, { url = "/", ...options } = {}) {
  test(name, async () => {
    const { page, slips } = await browser.open(url, options);
    try {
      await body(page);
      assert.deepEqual(slips, []);
    } finally {
      await page.context().close();
    }
  });
}

/** Runs the command in a new folder that holds `files`. `file` is what it wrote with `-o`. */
export function lcdtext(words, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "lcdtext-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const { stdout, stderr, error } = spawnSync(LCDTEXT, words, { cwd, encoding: "utf8" });
  assert.ifError(error);
  const output = words.includes("-o") && join(cwd, words[words.indexOf("-o") + 1]);
  const file = output && readFileSync(output);
  rmSync(cwd, { recursive: true });
  return { stdout, stderr, file };
}

/** The rows of `#` and `.` that the command previews in half blocks, without the gaps between cells. */
export function commandDots(words, files) {
  const { stdout, stderr } = lcdtext(["preview", ...words], files);
  const lines = [...stdout.matchAll(/^│ (.*) │$/gm)].map(([, line]) => [...line]);
  assert.ok(lines.length > 0, stderr);
  const half = (line, blocks) => line.map((block) => (blocks.includes(block) ? "#" : "."));
  const rows = lines.flatMap((line) => [half(line, "▀█"), half(line, "▄█")]);
  const hasGaps = !words.some((word) => word.startsWith("ra8816"));
  const keep = (items, dots, gap) =>
    items.filter((_, index) => !hasGaps || index % (dots + gap) < dots);
  return keep(rows, 8, 2).map((row) => keep(row, 5, 1).join(""));
}

/** The dots on a canvas, read from its pixels: a dot is a patch of full or faint ink. */
export function pageDots(canvas) {
  return canvas.evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const ink = (x, y) => (x < 0 || y < 0 ? 0 : data[(y * width + x) * 4 + 3]);
    const isDot = (x, y) => ink(x, y) === 255 || (ink(x, y) > 0 && ink(x, y) < 50);
    const starts = (length, at) =>
      [...Array(length).keys()].filter((index) => at(index) && !at(index - 1));
    const [xs, ys] = [starts(width, (x) => isDot(x, 0)), starts(height, (y) => isDot(0, y))];
    return ys.map((y) => xs.map((x) => (ink(x, y) > 200 ? "#" : ".")).join(""));
  });
}

/** Waits until `read` gives what is expected, since the page answers in its own time. */
export async function eventually(read, expected) {
  for (const end = Date.now() + 30_000; ; await new Promise((wake) => setTimeout(wake, 50))) {
    try {
      const found = await read();
      return expected instanceof RegExp
        ? assert.match(found, expected)
        : assert.deepEqual(found, expected);
    } catch (difference) {
      if (Date.now() > end) throw difference;
    }
  }
}

export const says = (locator, expected) => eventually(() => locator.textContent(), expected);
export const shows = (page, words, files) =>
  eventually(() => pageDots(page.locator("#glass")), commandDots(words, files));
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Presses a button, and returns the file that it saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
}

/** Would make an element, a request and an error if it were ever taken for markup. */
export const MARKUP = `</textarea><img id="leak" src="/leak" onerror="throw 1">&amp;`;
