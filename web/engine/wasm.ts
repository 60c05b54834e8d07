import packed, { size } from 'built:wasm';
import { fromBase64 } from './base64.js';
import { unpackLzma } from './lzma.js';

let bytes: Uint8Array<ArrayBuffer> | undefined;

/** The engine's bytes. They are stored compressed because base64 hides their repeats from gzip. */
export function wasmBytes(): Uint8Array<ArrayBuffer> {
  bytes ??= unpackLzma(fromBase64(packed), size);
  return bytes;
}
