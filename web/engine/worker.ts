// All that runs jobs. The page has it once, as a function that it can call and can send to a worker.
import { startEngine } from './calls.js';
import { toFault } from './error.js';
import { type Job, perform, type Reply } from './jobs.js';

export { perform, startEngine };

/**
 * Makes this thread a worker. The first message brings the engine's bytes, and every later one a job.
 * Each gets one reply. Before it, a job may send numbers that tell how far it is.
 */
export function serve(): void {
  const reply = (message: Reply | number): void => self.postMessage(message);
  self.onmessage = async ({ data: wasm }: MessageEvent<BufferSource>): Promise<void> => {
    try {
      const engine = await startEngine(wasm);
      self.onmessage = ({ data: job }: MessageEvent<Job>): void =>
        reply(perform(engine, job, reply));
      reply({ value: 'ready' });
    } catch (error) {
      reply({ fault: toFault(error) });
    }
  };
}
