import { start } from '../engine/calls.js';
import { wasmBytes } from '../engine/wasm.js';
import type { Pivotwise } from '../records/calculation.js';

export { PivotwiseError } from '../engine/error.js';
export type * from '../records/calculation.js';
export type * from '../records/practice.js';

let loading: Promise<Pivotwise> | undefined;

/** Starts the engine, once for all callers. It makes no request. */
export function load(): Promise<Pivotwise> {
  loading ??= start(wasmBytes());
  return loading;
}
