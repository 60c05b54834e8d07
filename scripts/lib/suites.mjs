// The suites of tests, and which of them belong to a file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { buildAll } from './build.mjs';
import { compile } from './cmake.mjs';
import { root, run, runPackage } from './shell.mjs';

/** @type {(tree: 'native' | 'wasm', name: string) => string} */
const program = (tree, name) => join(root, compile(tree, 'pivotwise_tests'), 'tests', 'cpp', name);

/** @type {Promise<void> | undefined} */
let built;

/** @returns {Promise<void>} */
function buildOnce() {
  built ??= buildAll();
  return built;
}

/** @type {(path: string) => boolean} */
const isCpp = (path) => /\.[ch]pp$/.test(path);

/** @param {string} path  A test file, or a folder of them. @returns {string} */
function googleTestFilter(path) {
  const files = isCpp(path)
    ? [path]
    : readdirSync(join(root, path), { recursive: true }).map((name) => join(path, String(name)));
  const texts = files.flatMap((file) =>
    isCpp(file) ? readFileSync(join(root, file), 'utf8') : [],
  );
  const names = Array.from(texts.join('').matchAll(/^TEST(_P)?\((\w+)/gm), ([, table, name]) =>
    table ? `*/${name}.*` : `${name}.*`,
  );
  return [...new Set(names)].join(':') || '*';
}

/** @type {(path: string, seconds: number) => void} */
const vitest = (path, seconds) =>
  runPackage('vitest', [
    ...['run', path, '--dir', path.split('/', 2).join('/')],
    ...[`--testTimeout=${1000 * seconds}`, `--maxWorkers=${availableParallelism()}`],
  ]);

/** Each builds what it needs, and runs the tests at or below a path. @type {Record<string, (path?: string) => unknown>} */
export const suites = {
  native: (path) =>
    run(program('native', 'pivotwise_tests'), [
      '--gtest_brief=1',
      `--gtest_filter=${path ? googleTestFilter(path) : '*'}`,
    ]),
  wasm: () => run(process.execPath, [program('wasm', 'pivotwise_tests.cjs'), '--gtest_brief=1']),
  async web(path = 'tests/web') {
    await buildOnce();
    vitest(path, 60);
  },
  async browser(path = 'tests/browser') {
    await buildOnce();
    runPackage('playwright', ['test', path, '--config', 'tests/browser/playwright.config.mjs']);
  },
  async package(path = 'tests/package') {
    await buildOnce();
    compile('native', 'pivotwise');
    vitest(path, 120);
  },
};

/** Where source files lie, where their tests lie, and the suite that runs those. */
const places = [
  { source: 'cpp/pivotwise/', tests: 'tests/cpp', suite: 'native' },
  { source: 'web/ui/', tests: 'tests/browser', suite: 'browser' },
  { source: 'web/', tests: 'tests/web', suite: 'web' },
  { source: 'cmake/', tests: 'tests/package', suite: 'package' },
];

/**
 * The tests of a source file are those in the folder of the same name, or else its whole suite. A
 * test file, or a folder of them, stands for itself.
 * @param {string} path  From the root, with forward slashes.
 * @returns {{ suite: string, path: string } | undefined}
 */
export function testsFor(path) {
  if (!existsSync(join(root, path))) return undefined;
  const own = places.find(({ tests }) => path.startsWith(tests));
  if (own) return { suite: own.suite, path };
  const place = places.find(({ source }) => path.startsWith(source));
  if (!place) return undefined;
  const beside = `${place.tests}/${path.slice(place.source.length).split('/')[0]}`;
  return { suite: place.suite, path: existsSync(join(root, beside)) ? beside : place.tests };
}
