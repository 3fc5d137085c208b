import assert from "node:assert/strict";
import { drop } from "./browser.js";
import {
  button,
  commandDots,
  eventually,
  lcdtext,
  onPage,
  pageDots,
  saved,
  says,
  shows,
} from "./support.js";

const IN_EDITOR = { url: "/#view=glyphs&text=%C5%BE&character=%C5%BE" };
const BELL = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", "....."];

const editorDots = (page) =>
  page
    .locator("#dots [role=row]")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll("button")]
          .map((dot) => (dot.ariaPressed === "true" ? "#" : "."))
          .join(""),
      ),
    );
const firstCell = (rows) => rows.slice(0, 8).map((row) => row.slice(0, 5));
const onGlass = async (page) => firstCell(await pageDots(page.locator("#glass")));
const dot = (page, row, column) => button(page, `Row ${row}, dot ${column}`);

onPage(
  "the editor starts from our glyph, and draws by pointer and by keys",
  async (page) => {
    const ours = firstCell(commandDots(["-d", "lcd2004", "ž"]));
    await eventually(() => editorDots(page), ours);
    await button(page, "Clear").click();
    await dot(page, 1, 1).hover();
    await page.mouse.down();
    const end = await dot(page, 1, 4).boundingBox();
    await page.mouse.move(end.x + end.width / 2, end.y + end.height / 2, { steps: 8 });
    await page.mouse.up();
    await dot(page, 3, 2).click();
    for (const key of ["ArrowDown", "End", "Space"]) await page.keyboard.press(key);
    const drawn = ["####.", ".....", ".#...", "....#", ".....", ".....", ".....", "....."];
    assert.deepEqual(await editorDots(page), drawn);
    await eventually(() => onGlass(page), drawn);

    // The drag is one step.
    for (let step = 0; step < 4; step++) await button(page, "Undo").click();
    await eventually(() => onGlass(page), ours);
    assert.equal(await button(page, "Undo").isDisabled(), true);
  },
  IN_EDITOR,
);

onPage(
  "a pasted createChar array is previewed, and exported in every format as the command does it",
  async (page) => {
    const sketch =
      "byte bell[8] = {B00100, B01110, B01110, B01110, B11111, B00000, B00100, B00000};";
    await page.locator("#pasted").fill(sketch);
    await button(page, "Read").click();
    await eventually(() => editorDots(page), BELL);
    await eventually(() => onGlass(page), BELL);
    await page.locator("#table-name").fill("icons");
    const formats = await page
      .locator("#table-format option")
      .evaluateAll((all) => all.map((one) => one.value));
    assert.deepEqual(formats, ["art", "rust", "c", "python", "json", "png"]);
    for (const format of formats) {
      await page.locator("#table-format").selectOption(format);
      const { name, content } = await saved(page, "Save the table");
      const words = ["glyphs", "--font", "bell.ino", "--name", "icons", "-o", name];
      assert.deepEqual(content, lcdtext(words, { "bell.ino": sketch }).file, format);
    }
    await button(page, "Read").click();
    await says(page.locator("#origin"), /^U\+E001/);
  },
  IN_EDITOR,
);

onPage(
  "a dropped typeface gives the letters that the text needs, and later ones too",
  async (page) => {
    const letter = (code, rows) =>
      `STARTCHAR x\nENCODING ${code}\nDWIDTH 6 0\nBBX 5 7 0 0\nBITMAP\n${rows.replaceAll(" ", "\n")}\nENDCHAR\n`;
    const letters = letter(382, "F8 88 88 88 88 88 F8") + letter(269, "20 70 70 70 F8 00 20");
    const font = {
      "boxes.bdf": `STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS 2\n${letters}ENDFONT\n`,
    };
    await drop(page, font);
    await shows(page, ["-d", "lcd2004", "--font", "boxes.bdf", "ž"], font);
    await page.locator("#character").fill("č");
    await says(page.locator("#origin"), /From boxes.bdf/);
    assert.deepEqual(await editorDots(page), BELL);
    await drop(page, { "notes.txt": "no font at all" });
    await says(page.locator("#glyphs-error"), /^notes.txt: is no font/);
  },
  IN_EDITOR,
);

onPage("a character that nothing has leads to the editor", async (page) => {
  await page.locator("#text").fill("☃");
  await page.getByRole("button", { name: /^☃ is shown as/ }).click();
  await says(page.locator("#origin"), /U\+2603.*Not drawn yet/);
  await dot(page, 1, 1).click();
  await says(page.locator("#verdict"), "Shown exactly");
});
