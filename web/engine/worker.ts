// The first message brings the engine's bytes, and every later one a job. Each gets one reply.
// Before it, a job may send numbers that tell how far it is.
import { start } from './calls.js';
import { toFault } from './error.js';
import { type Job, perform, type Reply } from './jobs.js';

const reply = (message: Reply | number): void => self.postMessage(message);

self.onmessage = async ({ data: wasm }: MessageEvent<BufferSource>): Promise<void> => {
  try {
    const pw = await start(wasm);
    self.onmessage = ({ data: job }: MessageEvent<Job>): void => reply(perform(pw, job, reply));
    reply({ value: 'ready' });
  } catch (error) {
    reply({ fault: toFault(error) });
  }
};
