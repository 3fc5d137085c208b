import { download } from "./download";
import type { Bytes, FromWorker, Jobs, NamedBytes, ToWorker } from "./protocol";

/** The bundled `worker.ts`. A page that is opened from disk cannot start a worker from a file. */
declare const WORKER_SOURCE: string;

interface Reply<Value> {
  value: Value;
  /** The file that the job made, if it makes one. */
  bytes: Bytes;
}

/** Why a request has no answer, when that is no fault: newer work has replaced it. */
export class Cancelled extends Error {}

let module: WebAssembly.Module;
let workerUrl: string;

function assetUrl(name: string): string {
  const url = document.querySelector(`meta[name="lcdtext-${name}"]`)?.getAttribute("content");
  return new URL(url ?? "", location.href).href;
}

/** Compiles the WebAssembly, once for all engines. */
export async function prepareEngines() {
  module = await WebAssembly.compile(await download(assetUrl("engine")));
  workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
}

/** The engine in a worker of its own, which starts at the first request and again after a stop. */
export class Engine {
  /** Hears how much of a long job is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  private worker?: Worker;
  private waiting: { resolve(reply: Reply<unknown>): void; reject(cause: Error): void }[] = [];

  /** Rejects with the engine's own message if it refuses the input. */
  ask<Job extends keyof Jobs>(job: Job, request: Jobs[Job][0], files: NamedBytes[] = []) {
    return new Promise<Reply<Jobs[Job][1]>>((resolve, reject) => {
      this.worker ??= this.start();
      this.waiting.push({ resolve: (reply) => resolve(reply as Reply<Jobs[Job][1]>), reject });
      this.worker.postMessage({ request: { job, ...request }, files } satisfies ToWorker);
    });
  }

  /** Ends any work at once. The engine then forgets its catalogue. */
  cancel() {
    if (this.waiting.length > 0) this.stop(new Cancelled());
  }

  private stop(cause: Error) {
    this.worker?.terminate();
    this.worker = undefined;
    for (const request of this.waiting.splice(0)) request.reject(cause);
  }

  private start(): Worker {
    const worker = new Worker(workerUrl);
    worker.postMessage({ module, unifont: assetUrl("unifont") } satisfies ToWorker);
    worker.onerror = () => this.stop(new Error("The engine could not start; reload the page."));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (worker !== this.worker) return;
      if ("progress" in data) this.onProgress?.(data.progress);
      else if ("value" in data) this.waiting.shift()?.resolve(data);
      else if (data.hasCrashed) this.stop(new Error(data.error));
      else this.waiting.shift()?.reject(new Error(data.error));
    };
    return worker;
  }
}

/** For the jobs that answer within a keystroke. Long ones get engines of their own. */
export const quick = new Engine();
