import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** Licences of what the C++ toolchain links in; the others come from their npm packages. */
const compiledIn = {
  'Boost.Multiprecision': 'licenses/boost.txt',
  'Emscripten and musl': 'licenses/emscripten.txt',
  'libc++, libc++abi and compiler-rt': 'licenses/llvm.txt',
  fflate: 'node_modules/fflate/LICENSE',
};

const onThePage = {
  uqr: 'node_modules/uqr/LICENSE',
  Lit: 'node_modules/lit/LICENSE',
  'STIX Two Math (a subset)': 'node_modules/@fontsource/stix-two-math/LICENSE',
};

/**
 * A comment with the licence of everything in a built file.
 * @param {boolean} hasPage
 * @returns {string}
 */
export function notices(hasPage) {
  const files = { Pivotwise: 'LICENSE', ...compiledIn, ...(hasPage ? onThePage : {}) };
  const texts = Object.entries(files).map(
    ([name, file]) => `== ${name} ==\n\n${readFileSync(join(root, file), 'utf8').trim()}`,
  );
  return `/*!\n${texts.join('\n\n').replaceAll('*/', '* /').replaceAll('\r', '').replaceAll('©', '(c)')}\n*/\n`;
}
