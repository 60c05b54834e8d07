import packed from 'built:wasm';
import { decompress } from 'fzstd';
import { fromBase64 } from './base64.js';

/** The engine's bytes. They are stored compressed because base64 hides their repeats from gzip. */
export function wasmBytes(): Uint8Array<ArrayBuffer> {
  return decompress(fromBase64(packed)) as Uint8Array<ArrayBuffer>;
}
