import assert from "node:assert/strict";
import { button, onPage, says } from "./support.js";

const READY = { text: "#slots li", catalogue: ".message", glyphs: "#dots button" };

for (const [view, ready] of Object.entries(READY)) {
  onPage(
    `the ${view} view fits a narrow phone, and each control has a name`,
    async (page) => {
      await page.locator(ready).first().waitFor();
      for (const summary of await page.locator("#more summary").all()) await summary.click();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      const cutOff = await page
        .locator("main :is(button, input, select, textarea, canvas):not(#examples *)")
        .evaluateAll((all) =>
          all.filter((one) => one.getBoundingClientRect().right > 320).map((one) => one.id),
        );
      assert.deepEqual(cutOff, []);
      const tree = await page.locator("body").ariaSnapshot();
      assert.match(tree, /combobox "Display"/);
      assert.doesNotMatch(
        tree,
        /^ *- (button|checkbox|combobox|grid|img|searchbox|tab|textbox)( \[.*)?(:.*)?$/m,
      );
    },
    { url: `/#view=${view}`, viewport: { width: 320, height: 640 } },
  );
}

onPage("arrows move between the views", async (page) => {
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  await says(page.locator("#views [aria-selected=true]:focus"), "Draw glyphs");
  assert.equal(await page.locator("#glyphs-view").isVisible(), true);
});

onPage(
  "the page is dark where the system is, until the button is pressed",
  async (page) => {
    const red = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    assert.ok((await red()) < 50);
    await button(page, "Dark page").click();
    assert.ok((await red()) > 200);
  },
  { colorScheme: "dark" },
);
