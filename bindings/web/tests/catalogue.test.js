import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drop } from "./browser.js";
import {
  MARKUP,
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

const PO = `msgid ""
msgstr ""
"Language: cs\\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;\\n"

#. c=8
msgid "Cancel"
msgstr "Zrušit"

#. c=10
msgid "Close the door"
msgstr "Zavřete dvířka"

#. c=16
#, c-format
msgid "%2d minute"
msgid_plural "%2d minutes"
msgstr[0] "%2d minuta"
msgstr[1] "%2d minuty"
msgstr[2] "minut"
`;

const texts = (page) =>
  page.locator(".message textarea").evaluateAll((all) => all.map((one) => one.value));
const folder = () => mkdtempSync(join(tmpdir(), "lcdtext-"));

onPage("an example is there before any file is", async (page) => {
  await page.getByRole("tab", { name: "Check a catalogue" }).click();
  await says(page.locator("#outcome"), /^\d of 20 messages need work$/);
  await page.getByRole("button", { name: /^cs,/ }).click();
  await page.locator("#search").fill("DOOR");
  await eventually(() => texts(page), ["Před spuštěním zavřete dvířka"]);
});

onPage("a dropped catalogue has the command's findings, faults first", async (page) => {
  await drop(page, { "cs.po": PO });
  await says(page.locator("#outcome"), "2 of 3 messages need work");
  await eventually(
    () => texts(page),
    ["Zavřete dvířka", "minut", "Zrušit", "%2d minuta", "%2d minuty"],
  );
  const { findings } = JSON.parse(
    lcdtext(["check", "-d", "lcd2004", "--format", "json", "cs.po"], { "cs.po": PO }).stdout,
  );
  const expected = findings.map(
    ({ kind, detail, remedy }) => `${kind.replace("-", " ")}${detail}; ${remedy}`,
  );
  assert.deepEqual(await page.locator(".faults p:has(.bad)").allTextContents(), expected);
  const report = lcdtext(["check", "-d", "lcd2004", "cs.po", "-o", "report.html"], {
    "cs.po": PO,
  }).file;
  assert.equal(String((await saved(page, "Save report")).content), String(report));
  await button(page, "Compare ROMs").click();
  await says(page.locator("#ranking"), /hd44780-a02/);
});

onPage(
  "an edit is judged and drawn at once, lasts, and can be saved",
  async (page) => {
    await drop(page, { "cs.po": PO });
    await says(page.locator("#checked"), /cs.po/);
    const card = page.locator(".message", { hasText: "Close the door" });
    await card.locator("textarea").fill("Zavři!");
    await says(card.locator(".faults"), "fits");
    await says(page.locator("#outcome"), "1 of 3 messages needs work");
    const expected = commandDots(["-d", "hd44780:10x1", "Zavři!"]);
    assert.deepEqual(await pageDots(card.locator("canvas")), expected);

    await page.locator("#display").selectOption("lcd1602");
    await says(page.locator("#checked"), /on lcd1602/);
    await eventually(() => card.locator("textarea").inputValue(), "Zavři!");
    page.once("dialog", (dialog) => dialog.dismiss());
    await drop(page, { "other.txt": "Other" });
    const { content } = await saved(page, "Save 1 change");
    assert.equal(String(content), 'cs.po:12, cs, "Close the door"\n- Zavřete dvířka\n+ Zavři!\n');
  },
  { deviceScaleFactor: 2 },
);

onPage("markup in names, keys and texts stays text", async (page) => {
  await drop(page, { "<i id=leak>.json": JSON.stringify({ [MARKUP]: MARKUP }) });
  await eventually(() => texts(page), [MARKUP]);
  await says(page.locator(".message .original"), MARKUP);
  await says(page.locator("#checked"), /^<i id=leak>\.json/);
  assert.equal(await page.locator("#leak").count(), 0);
});

onPage("a bad file gets the command's message, and an option mends it", async (page) => {
  const files = { "cs.txt": Buffer.from("P\xf8\xedli\x9a hork\xe1 voda\n", "latin1") };
  await drop(page, files);
  const { stderr } = lcdtext(["check", "-d", "lcd2004", "cs.txt"], files);
  await says(page.locator("#catalogue-error"), stderr.replace(/^error: /, "").trim());
  await page.getByText("How the files are read").click();
  await page.getByLabel("Encoding").fill("windows-1250");
  await page.keyboard.press("Tab");
  await eventually(() => texts(page), ["Příliš horká voda"]);
});

onPage("an oversized file is refused by name", async (page) => {
  const path = join(folder(), "huge.po");
  writeFileSync(path, "");
  truncateSync(path, 2 ** 30);
  await page.locator("#catalogue-files").setInputFiles(path);
  await says(page.locator("#catalogue-error"), /^huge.po: .*limit of 32 MiB/);
  rmSync(join(path, ".."), { recursive: true });
});

onPage("a folder tells the languages of its files", async (page) => {
  const root = folder();
  for (const [values, text] of [
    ["values", "Door"],
    ["values-de", "Tür"],
  ]) {
    mkdirSync(join(root, values));
    writeFileSync(
      join(root, values, "strings.xml"),
      `<resources><string name="door">${text}</string></resources>`,
    );
  }
  await page.locator("#catalogue-folder").setInputFiles(root);
  await page.getByRole("button", { name: "de, 0 messages with faults" }).click();
  await eventually(() => texts(page), ["Tür"]);
  rmSync(root, { recursive: true });
});

onPage("typing goes on during a long check, which can be cancelled", async (page) => {
  const line = "Съешь же ещё этих мягких французских булок, да выпей чаю\n";
  await drop(page, { "ru.txt": line.repeat(200_000) });
  await page.locator("#working").waitFor();
  await page.getByRole("tab", { name: "Try text" }).click();
  await page.locator("#text").fill("Still here");
  await shows(page, ["-d", "lcd2004", "Still here"]);
  await page.getByRole("tab", { name: "Check a catalogue" }).click();
  await button(page, "Cancel").click();
  await drop(page, { "cs.po": PO });
  await says(page.locator("#outcome"), "2 of 3 messages need work");
});
