import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { button, clipboard, onPage, says } from "./support.js";

/** What ends a string or means something in one of the languages, and what cannot be seen. */
const AWKWARD = `-"'\\n $HOME \`id\` !! ??/ {}%s\n\t1\u001bf\u202ež😀`;

async function copied(page, language) {
  await page.locator("#text").fill(AWKWARD);
  await page.locator("#charset").selectOption("hd44780-a02");
  await page.getByLabel("Align").selectOption("right");
  await page.locator("summary", { hasText: "More options" }).click();
  await page.getByLabel("No capitals").check();
  await page.getByRole("tab", { name: language }).click();
  await button(page, "Copy the code").click();
  await says(page.locator("#toast"), "The code is copied.");
  const code = await clipboard(page);
  assert.doesNotMatch(code.replaceAll("\n", ""), /\p{C}/u);
  return code;
}

onPage("the shell hands the command the text and the options as they are", async (page) => {
  const script = `lcdtext() { printf '%s\\0' "$@"; }\n${await copied(page, "Shell")}`;
  const words = execFileSync("bash", ["-c", script], { encoding: "utf8" }).split("\0");
  const options = ["--charset", "hd44780-a02", "--no-capitals", "--align=right"];
  assert.deepEqual(words, ["show", "-d", "lcd2004", ...options, "--", AWKWARD, ""]);
});

onPage("Python reads the text as it was typed", async (page) => {
  const lastString = `import ast, json, sys
strings = [node for node in ast.walk(ast.parse(sys.stdin.buffer.read())) if isinstance(node, ast.Constant)]
print(json.dumps(max(strings, key=lambda node: node.lineno).value))`;
  const input = await copied(page, "Python");
  assert.equal(JSON.parse(execFileSync("python3", ["-c", lastString], { input })), AWKWARD);
});

onPage(
  "there is no code for a module that a wrong supply harms, until that is stated",
  async (page) => {
    await page.locator("#display").selectOption("mccog21605");
    await page.getByRole("tab", { name: "Shell" }).click();
    await says(page.locator("#code"), /wrong start-up can damage it/);
    await page.locator("summary", { hasText: "More options" }).click();
    await page.getByLabel("Vdd").selectOption("3.3");
    await says(page.locator("#code"), /^lcdtext show -d mccog21605 --vdd=3.3 /);
  },
);
