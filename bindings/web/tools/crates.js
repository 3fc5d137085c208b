/** What Cargo knows of the crates that go into the engine. */

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const metadata = JSON.parse(
  execFileSync(
    "cargo",
    ["metadata", "--locked", "--format-version=1", "--filter-platform=wasm32-unknown-unknown"],
    { cwd: import.meta.dirname, encoding: "utf8", maxBuffer: 2 ** 28 },
  ),
);
const named = (name) => metadata.packages.find((crate) => crate.name === name);

export const targetDirectory = metadata.target_directory;

/** The font as the crate `unifont` has it, so that the page's dots are the command's. */
export function unifontHex() {
  return readFileSync(join(dirname(named("unifont").manifest_path), "data/unifont.hex"));
}

/** The licences of all that the page carries. A text that several crates share stands once. */
export function licences() {
  const ids = new Set([named("lcdtext-web").id]);
  for (const id of ids) {
    const { deps } = metadata.resolve.nodes.find((node) => node.id === id);
    for (const { pkg, dep_kinds } of deps) if (dep_kinds.some(({ kind }) => !kind)) ids.add(pkg);
  }
  const crates = metadata.packages.filter((crate) => ids.has(crate.id));
  const owners = new Map();
  for (const { name, manifest_path } of crates) {
    const entries = readdirSync(dirname(manifest_path), { withFileTypes: true });
    for (const file of entries.filter(
      (one) => one.isFile() && /^(licen[cs]e|copy|notice)/i.test(one.name),
    )) {
      const text = readFileSync(join(dirname(manifest_path), file.name), "utf8").trim();
      const key = text.replace(/\s+/g, " ");
      owners.set(key, { text, names: [...(owners.get(key)?.names ?? []), name] });
    }
  }
  return [
    readFileSync(join(import.meta.dirname, "licences.txt"), "utf8").trim(),
    crates.map(({ name, version, license }) => `${name} ${version}: ${license}`).join("\n"),
    ...[...owners.values()].map(({ text, names }) => `==== ${names.join(", ")}\n\n${text}`),
  ].join("\n\n");
}
