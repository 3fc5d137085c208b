/** Writes dist/ from the page's sources and the engine that `build` has compiled. */

import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { licences, targetDirectory, unifontHex } from "./crates.js";

const [profile] = process.argv.slice(2);
const [page, dist] = ["../page", "../dist"].map((path) => join(import.meta.dirname, path));
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

function bundle(entry, options) {
  const common = { bundle: true, minify: true, write: false, loader: { ".csv": "text" } };
  return buildSync({ entryPoints: [join(page, entry)], ...common, ...options }).outputFiles[0].text;
}

const worker = JSON.stringify(bundle("engine/worker.ts"));
const script = bundle("main.ts", { define: { WORKER_SOURCE: worker } });
const style = bundle("styles/index.css");
const wasm = readFileSync(
  join(targetDirectory, "wasm32-unknown-unknown", profile, "lcdtext_web.wasm"),
);
const level = profile === "web" ? 9 : 1;
const assets = {
  engine: { content: gzipSync(wasm, { level }), extension: "wasm.gz" },
  unifont: { content: gzipSync(unifontHex(), { level }), extension: "hex.gz" },
};
const licenceText = licences();
const dataUrl = (type, content) => `data:${type};base64,${Buffer.from(content).toString("base64")}`;
/** Named by its content, so that no cache pairs a new page with an old engine. */
const fileName = (name) =>
  `${name}-${digest(assets[name].content, "hex").slice(0, 8)}.${assets[name].extension}`;

/** The policy has the browser refuse every address but the page's own files. */
function html(isAlone) {
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${digest(script, "base64")}' 'wasm-unsafe-eval'`,
    `style-src 'sha256-${digest(style, "base64")}'`,
    `connect-src ${isAlone ? "data:" : "'self'"}`,
    "worker-src blob:",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const url = (name) =>
    isAlone ? dataUrl("application/gzip", assets[name].content) : fileName(name);
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
    `<link rel="icon" href="${dataUrl("image/svg+xml", readFileSync(join(page, "icon.svg")))}">`,
    `<style>${style}</style>`,
    ...Object.keys(assets).map((name) => `<meta name="lcdtext-${name}" content="${url(name)}">`),
  ];
  const links = isAlone
    ? `<a href="${dataUrl("text/plain", licenceText)}" download="licences.txt">Licences</a>`
    : `<a id="alone" href="lcdtext.html" download>Save this page as one file</a> <a href="licences.txt">Licences</a>`;
  const parts = { head: head.join("\n"), links, script: `<script>${script}</script>` };
  return readFileSync(join(page, "index.html"), "utf8").replace(
    /<!-- (\w+) -->/g,
    (_, name) => parts[name],
  );
}

const files = {
  "index.html": html(false),
  ...Object.fromEntries(
    Object.entries(assets).map(([name, { content }]) => [fileName(name), content]),
  ),
  "licences.txt": licenceText,
  "lcdtext.html": html(true),
};
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const [name, content] of Object.entries(files)) {
  writeFileSync(join(dist, name), content);
  console.log(`${String(Buffer.byteLength(content)).padStart(9)}  ${join(dist, name)}`);
}
