import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, drop } from "./browser.js";
import {
  MARKUP,
  browser,
  button,
  clipboard,
  eventually,
  onPage,
  pageDots,
  saved,
  says,
  shows,
} from "./support.js";

onPage("a link restores the display, the options, the glyphs and any text", async (page) => {
  const text = `ř #&=+%41\n${MARKUP}.`;
  await page.locator("#display").selectOption("lcd1604");
  await page.locator("#charset").selectOption("hd44780-a02");
  await page.getByLabel("Align").selectOption("center");
  await page.locator("#text").fill(text);
  await page.getByRole("tab", { name: "Draw glyphs" }).click();
  await says(page.locator("#origin"), /built-in/);
  await button(page, "Invert").click();
  await button(page, "Copy link").click();
  await says(page.locator("#toast"), "The link is copied.");
  const link = await clipboard(page);
  assert.match(link.split("#")[1], /^[\w%&=+.*-]+\w$/);

  const { page: other, slips } = await browser.open(link);
  assert.equal(await other.locator("#text").inputValue(), text);
  await says(other.locator("#origin"), /U\+0159.*Your glyph/);
  const font = {
    "mine.glyphs": await other
      .locator("#table-format")
      .selectOption("art")
      .then(() => saved(other, "Save the table"))
      .then((file) => file.content),
  };
  const words = [
    "-d",
    "lcd1604",
    "--charset",
    "hd44780-a02",
    "--align",
    "center",
    "--font",
    "mine.glyphs",
    text,
  ];
  await shows(other, words, font);
  await eventually(() => pageDots(page.locator("#glass")), await pageDots(other.locator("#glass")));
  assert.deepEqual([slips, await other.locator("#leak").count()], [[], 0]);
});

onPage(
  "a damaged link names what is wrong, and keeps the rest",
  async (page) => {
    await says(
      page.locator("#settings-error"),
      /unknown display "<\/textarea><img.*its glyphs.*has no nothing, wobble/s,
    );
    await shows(page, ["-d", "lcd2004", "kept"]);
    assert.equal(await page.locator("#leak").count(), 0);
  },
  {
    url: `/#${new URLSearchParams({ display: MARKUP, charset: "nothing", wobble: "1", glyphs: "{", text: "kept" })}`,
  },
);

onPage("a reload keeps what was typed", async (page) => {
  await page.locator("#text").fill("Ещё");
  await page.waitForURL(/text=%D0%95/);
  await page.reload();
  await shows(page, ["-d", "lcd2004", "Ещё"]);
});

const folder = mkdtempSync(join(tmpdir(), "lcdtext-"));
copyFileSync(join(DIST, "lcdtext.html"), join(folder, "mailed.html"));
after(() => rmSync(folder, { recursive: true }));

onPage(
  "the single file works alone, from a disk and offline",
  async (page) => {
    await page.locator("#text").fill("温度 ž");
    await shows(page, ["-d", "ra8816:12x2", "温度 ž"]);
    assert.equal((await saved(page, "Save PNG")).content.toString("latin1", 1, 4), "PNG");
    await drop(page, { "cs.json": '{"door": "Dveře"}' });
    await says(page.locator("#outcome"), "No faults in 1 message");
  },
  { url: `${pathToFileURL(join(folder, "mailed.html"))}#display=ra8816:12x2`, offline: true },
);
