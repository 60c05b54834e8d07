import workerModule from 'built:worker';
import { Refusal } from './error.js';
import type { Job, OnProgress, Reply } from './jobs.js';
import { wasmBytes } from './wasm.js';

/** Somewhere to do one job at a time. */
export interface Runner {
  run(job: Job, onProgress?: OnProgress): Promise<Reply>;
  /** Ends the runner in the middle of a job. The main thread cannot be stopped. */
  stop?(): void;
}

async function inWorker(wasm: BufferSource): Promise<Runner> {
  const address = URL.createObjectURL(
    new Blob([`(${workerModule})().serve()`], { type: 'text/javascript' }),
  );
  try {
    const worker = new Worker(address);
    const send = (message: Job | BufferSource, onProgress?: OnProgress): Promise<Reply> =>
      new Promise((resolve) => {
        worker.onmessage = ({ data }: MessageEvent<Reply | number>): void =>
          typeof data === 'number' ? onProgress?.(data) : resolve(data);
        worker.onerror = (event: ErrorEvent): void => {
          event.preventDefault();
          resolve({ fault: { code: 'internal', message: event.message ?? 'The worker failed.' } });
        };
        worker.postMessage(message);
      });
    const greeting = await send(wasm);
    if ('value' in greeting) return { run: send, stop: () => worker.terminate() };
    worker.terminate();
    throw new Refusal(greeting.fault);
  } finally {
    URL.revokeObjectURL(address);
  }
}

export async function onMainThread(wasm: BufferSource = wasmBytes()): Promise<Runner> {
  const { startEngine, perform } = workerModule();
  const engine = await startEngine(wasm);
  return { run: async (job) => perform(engine, job) };
}

/** A worker where the host allows one. Rejects if WebAssembly cannot run at all. */
export async function startRunner(): Promise<Runner> {
  if (typeof WebAssembly !== 'object') throw new Error('WebAssembly is missing.');
  const wasm = wasmBytes();
  return inWorker(wasm).catch(() => onMainThread(wasm));
}
