/** Serves dist/ on the loopback address, and opens it in headless Chromium. */

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const DIST = join(import.meta.dirname, "../dist");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function executable() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!path) throw new Error("Chromium is not on the PATH; install it, or name it in CHROMIUM");
  return path;
}

export async function launch() {
  /** The name and size of each file that was asked for. The server compresses nothing. */
  const served = [];
  const server = createServer((request, response) => {
    const name = request.url === "/" ? "index.html" : request.url.slice(1);
    const content = readdirSync(DIST).includes(name) ? readFileSync(join(DIST, name)) : null;
    served.push({ name, bytes: content?.length });
    const type = name.endsWith(".html") ? "text/html" : "application/octet-stream";
    response.writeHead(content ? 200 : 404, { "Content-Type": type }).end(content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({ executablePath: executable(), args: QUIET });

  /** `slips` collects the page's errors, and its requests for anything but its own files. */
  async function open(url, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      ...options,
    });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const [page, slips, address] = [await context.newPage(), [], new URL(url, origin)];
    const own = address.protocol === "file:" ? `file://${address.pathname}` : `${origin}/`;
    context.on("request", (request) => {
      const isOwn = [own, "blob:", "data:"].some((start) => request.url().startsWith(start));
      if (!isOwn) slips.push(`request for ${request.url()}`);
    });
    page.on("pageerror", (error) => slips.push(error.stack));
    page.on("console", (line) => line.type() === "error" && slips.push(line.text()));
    page.setDefaultTimeout(60_000);
    await page.goto(address.href);
    await page.locator("#app").waitFor();
    return { page, slips };
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { open, close, served };
}

/** Drops files on the page, given as an object from their names to their contents. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  await page.evaluate((encoded) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of encoded) {
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name),
      );
    }
    document.body.dispatchEvent(
      new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
    );
  }, encoded);
}
