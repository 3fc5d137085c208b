/** Runs the WebAssembly engine, one request at a time. `src/memory.rs` has the other side. */

import { download } from "./download";
import type { FromWorker, NamedBytes, ToWorker } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  run(): void;
  reply_start(part: number): number;
  reply_length(part: number): number;
}

const PROGRESS_INTERVAL_MS = 100;

let engine: Exports;
let lastProgress = 0;
let panic = "";
/** Rows in hexadecimal by code point. Only the 16-dot chips need them, so they come on demand. */
const unifont = { url: "", glyphs: new Map<number, string>(), isWanted: false };

const post = (message: FromWorker) => {
  postMessage(message);
};
const memory = (start: number, length: number) =>
  new Uint8Array(engine.memory.buffer, start >>> 0, length);

const page = {
  progress(share: number) {
    if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
    lastProgress = performance.now();
    post({ progress: share });
  },
  panicked(start: number, length: number) {
    panic = new TextDecoder().decode(memory(start, length));
  },
  unifont_glyph(code: number, start: number): number {
    unifont.isWanted = unifont.glyphs.size === 0;
    const bytes = unifont.glyphs.get(code)?.match(/../g) ?? [];
    memory(start, bytes.length).set(bytes.map((digits) => parseInt(digits, 16)));
    return bytes.length;
  },
};

async function loadUnifont() {
  const hex = new TextDecoder().decode(await download(unifont.url));
  for (const [, code = "", rows = ""] of hex.matchAll(/^(\w+):(\w+)/gm)) {
    unifont.glyphs.set(parseInt(code, 16), rows);
  }
}

function run(request: object, files: NamedBytes[]): FromWorker {
  const names = files.map((file) => file.name);
  // Half of a surrogate pair is no text, and the engine's JSON parser would refuse it.
  const json = JSON.stringify({ request, names }, (_, value: unknown) =>
    typeof value === "string" ? value.toWellFormed() : value,
  );
  for (const part of [new TextEncoder().encode(json), ...files.map((file) => file.bytes)]) {
    memory(engine.reserve(part.length), part.length).set(part);
  }
  engine.run();
  const part = (index: number) => memory(engine.reply_start(index), engine.reply_length(index));
  const reply = JSON.parse(new TextDecoder().decode(part(0))) as { Ok: unknown } | { Err: string };
  return "Ok" in reply
    ? { value: reply.Ok, bytes: part(1).slice() }
    : { error: reply.Err, hasCrashed: false };
}

async function handle(message: ToWorker) {
  if ("module" in message) {
    unifont.url = message.unifont;
    const instance = await WebAssembly.instantiate(message.module, { page });
    engine = instance.exports as unknown as Exports;
    return;
  }
  const reply = run(message.request, message.files);
  if (!unifont.isWanted) {
    post(reply);
    return;
  }
  // That reply was made without the font. Every request may be repeated.
  await loadUnifont();
  unifont.isWanted = false;
  post(run(message.request, message.files));
}

let queue = Promise.resolve();
addEventListener("message", (event: MessageEvent<ToWorker>) => {
  queue = queue
    .then(() => handle(event.data))
    .catch((cause: unknown) => {
      const isTrap = cause instanceof WebAssembly.RuntimeError;
      const why =
        panic || (isTrap ? "it ran out of memory; give it less at a time" : String(cause));
      post({ error: `The engine stopped: ${why}`, hasCrashed: true });
    });
});
