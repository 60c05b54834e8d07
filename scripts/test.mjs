// Runs every suite, the suites that are named, or the tests of the files that are named.
import { relative, resolve } from 'node:path';
import { setUp } from './lib/setup.mjs';
import { root, stop } from './lib/shell.mjs';
import { suites, testsFor } from './lib/suites.mjs';
import { testTools } from './lib/tools.mjs';

const names = Object.keys(suites);
const chosen = (process.argv.length > 2 ? process.argv.slice(2) : names).map((word) => {
  if (names.includes(word)) return { suite: word, path: undefined };
  const path = relative(root, resolve(process.env.INIT_CWD ?? root, word)).replaceAll('\\', '/');
  return (
    testsFor(path) ?? stop(`“${word}” has no tests. Name a file, or one of ${names.join(', ')}.`)
  );
});
setUp(testTools);
for (const { suite, path } of chosen) {
  console.log(`\n== ${path ?? suite} ==`);
  const start = performance.now();
  await suites[suite]?.(path);
  console.log(`${path ?? suite} took ${Math.round((performance.now() - start) / 1000)} s.`);
}
