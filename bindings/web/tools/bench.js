/**
 * Measures the page in dist/: `node tools/bench.js [CATALOGUE...]`. Build it without `--quick` first.
 */

import { launch } from "../tests/browser.js";

const TYPED = "Příliš horká voda!  Teplota 95 °C Čekejte prosím, než Влажность 48% klesne";
const RUNS = 5;

const median = (values) => share(values, 0.5);
const share = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(values.length * part)];

const browser = await launch();
const { page } = await browser.open("/");
const bytes = browser.served.reduce((sum, file) => sum + file.bytes, 0);
console.log(`first view: ${bytes} bytes in ${browser.served.length} files`);

// From the input event until the canvas is painted and the page is laid out again.
await page.evaluate(() => {
  window.times = [];
  let start;
  addEventListener("input", () => (start = performance.now()), { capture: true });
  new MutationObserver(() => {
    document.body.getBoundingClientRect();
    window.times.push(performance.now() - start);
  }).observe(document.getElementById("glass"), { attributeFilter: ["aria-label"] });
});
for (let run = 0; run < RUNS; run++) {
  await page.locator("#text").clear();
  await page.keyboard.type(TYPED, { delay: 80 });
}
const keys = (await page.evaluate(() => window.times)).filter(Number.isFinite);
const [usual, slow] = [median(keys), share(keys, 0.95)].map((time) => time.toFixed(1));
console.log(`a key on a 20x4: median ${usual} ms, 95% within ${slow} ms, over ${keys.length} keys`);

const files = process.argv.slice(2);
const checks = [];
let outcome;
for (let run = 0; run < RUNS && files.length > 0; run++) {
  // From the choice of the files, on a new page, until the first messages are listed.
  const { page } = await browser.open("/");
  const start = performance.now();
  await page.locator("#catalogue-files").setInputFiles(files);
  await page.waitForFunction(() => document.querySelector(".message"));
  checks.push(performance.now() - start);
  outcome = await page.locator("#outcome").textContent();
  await page.context().close();
}
if (outcome)
  console.log(`${files.length} catalogues: median ${Math.round(median(checks))} ms (${outcome})`);
await browser.close();
