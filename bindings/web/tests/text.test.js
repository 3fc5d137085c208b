import assert from "node:assert/strict";
import {
  MARKUP,
  browser,
  button,
  clipboard,
  eventually,
  lcdtext,
  onPage,
  saved,
  says,
  shows,
} from "./support.js";

const NINE_ACCENTS = "ąćęłńóśźż";

onPage("the first view has an example that is exact, and loads no 16-dot font", async (page) => {
  await says(page.locator("#verdict"), "Shown exactly");
  await shows(page, ["-d", "lcd2004", await page.locator("#text").inputValue()]);
  assert.deepEqual(
    browser.served.map(({ name }) => name.split(/\W/)[0]),
    ["index", "engine"],
  );
});

onPage("each key redraws the glass as the command draws it", async (page) => {
  await page.locator("#text").clear();
  let text = "";
  for (const key of "Žö 5") {
    await page.keyboard.type(key);
    await shows(page, ["-d", "lcd2004", (text += key)]);
  }
  assert.match(await page.locator("#glass").getAttribute("aria-label"), /shows: Žö 5/);
});

onPage(
  "the examples have the command's dots, with other displays, ROMs and options",
  async (page) => {
    await page.locator("#display").selectOption("lcd1604");
    await page.locator("#charset").selectOption("hd44780-a02");
    await page.getByLabel("Align").selectOption("right");
    await page.getByLabel("Ellipsis").check();
    const options = ["-d", "lcd1604", "--charset", "hd44780-a02", "--align", "right", "--ellipsis"];
    const examples = await page.locator("#examples button").all();
    assert.ok(examples.length > 0);
    for (const example of examples) {
      await example.click();
      await shows(page, [...options, await page.locator("#text").inputValue()]);
    }
  },
);

onPage("every display in the list shows text", async (page) => {
  const names = await page
    .locator("#display option")
    .evaluateAll((all) => all.map((one) => one.value));
  const known = lcdtext(["displays"]).stdout.split("\n\n")[0].split("\n").slice(1);
  assert.deepEqual(names.toSorted(), known.map((line) => line.split(/[ :]/)[0]).toSorted());
  for (const [index, name] of names.entries()) {
    await page.locator("#display").selectOption(name);
    await page.locator("#text").fill(`ž${index}`);
    await eventually(
      () => page.locator("#glass").getAttribute("aria-label"),
      new RegExp(`: ž${index}`),
    );
  }
});

onPage("a 16-dot chip fetches its font, and takes any size that the chip drives", async (page) => {
  await page.locator("#text").fill("温度 21 ž");
  await page.locator("#display").selectOption("ra8816");
  const resize = (size) =>
    page
      .locator("#size")
      .fill(size)
      .then(() => page.keyboard.press("Enter"));
  await resize("99x9");
  await says(page.locator("#settings-error"), /cannot drive 99x9 glass/);
  await resize("12x2");
  await shows(page, ["-d", "ra8816:12x2", "温度 21 ž"]);
});

onPage("inexact cells are marked and explained, and a better ROM is offered", async (page) => {
  await page.locator("#text").fill(NINE_ACCENTS);
  await says(page.locator("#verdict"), "1 cell differs");
  await says(
    page.locator("#findings"),
    /more glyphs than the chip's 8 slots.*[ąćęłńóśźż]→[acelnosz]/,
  );
  await says(page.locator("#slot-count"), "8 of 8 in use");
  assert.equal(await page.locator(".mark").count(), 1);
  // A02 has ó, which leaves eight.
  await says(page.locator("#better"), /ROM hd44780-a02 shows every character/);
  await button(page, "Try it").click();
  await says(page.locator("#verdict"), "Shown exactly");
  assert.equal(
    await page
      .locator("#slots")
      .innerText()
      .then((text) => text.replace(/\s/g, "")),
    "ąćęłńśźż",
  );
});

onPage("text that does not fit is named, or paged", async (page) => {
  await page.locator("#text").fill("1\n2\n3\n4\nfifth");
  await says(page.locator("#findings"), /Cut off after row 4: “fifth”/);
  await page.getByLabel("Page", { exact: true }).check();
  await button(page, "Next screen").click();
  await shows(page, ["-d", "lcd2004", "fifth"]);
  await page.locator("#text").fill("x".repeat(5000));
  await says(page.locator("#text-error"), /limit of 4096 characters/);
});

onPage("right-to-left text is typed from the right", async (page) => {
  await page.locator("#text").fill("שלום 12");
  assert.equal(await page.locator("#text").evaluate((field) => field.matches(":dir(rtl)")), true);
  await shows(page, ["-d", "lcd2004", "שלום 12"]);
});

onPage("the saved PNG is the command's", async (page) => {
  await page.locator("#text").fill("Größe: 25 °C");
  await page.getByLabel("Colours").selectOption("white-on-blue");
  const words = [
    "preview",
    "-d",
    "lcd2004",
    "--colours",
    "white-on-blue",
    "Größe: 25 °C",
    "-o",
    "lcd.png",
  ];
  assert.deepEqual(await saved(page, "Save PNG"), {
    name: "lcd.png",
    content: lcdtext(words).file,
  });
});

onPage("markup stays text on the glass, in the findings and in the code", async (page) => {
  await page.locator("#text").fill(`<b>\n\n\n\n${MARKUP}`);
  await says(page.locator("#findings"), /<img id="leak"/);
  await shows(page, ["-d", "lcd2004", "<b>"]);
  await page.getByRole("tab", { name: "Python" }).click();
  await button(page, "Copy the code").click();
  await eventually(() => clipboard(page), /"<\/textarea><img id=\\"leak\\"/);
  assert.equal(await page.locator("#leak").count(), 0);
});
