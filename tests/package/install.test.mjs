// The package as a user gets it, and the manual's examples run against it.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, which } from '../../scripts/lib/shell.mjs';
import { blocksOf } from '../manual.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'pivotwise-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (cwd, command, args, env = {}) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, ...env },
  });

function folder(name, files = {}) {
  const path = join(scratch, name);
  mkdirSync(path);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
  return path;
}

/** A PATH with Node and npm, and no compiler. */
function barePath() {
  const bin = folder('bin');
  for (const name of ['node', 'npm', 'sh']) symlinkSync(which(name), join(bin, name));
  return bin;
}

const sources = {
  tarball(user) {
    const name = run(root, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch])
      .trim()
      .split('\n')
      .at(-1);
    run(user, 'npm', ['install', '--offline', join(scratch, name)], { PATH: barePath() });
  },
  'git URL'(user) {
    const repository = folder('repository');
    const files = run(root, 'git', [
      'ls-files',
      '--cached',
      '--others',
      '--exclude-standard',
    ]).split('\n');
    for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
      mkdirSync(dirname(join(repository, file)), { recursive: true });
      cpSync(join(root, file), join(repository, file));
    }
    run(repository, 'git', ['init']);
    run(repository, 'git', ['add', '.']);
    run(repository, 'git', [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      'commit',
      '-m',
      'All',
    ]);
    run(user, 'npm', ['install', '--prefer-offline', `git+file://${repository}`]);
  },
};

describe.each(Object.keys(sources))('installed from a %s', (source) => {
  const user = folder(source.replace(' ', '-'), {
    'package.json': '{ "type": "module" }',
    'bad.txt': '1 2\n3 4/0',
  });
  const bin = join(user, 'node_modules', '.bin');
  const command = (...args) =>
    spawnSync(join(bin, 'pivotwise'), args, { cwd: user, encoding: 'utf8', input: '2,5;1\n5;3' });
  beforeAll(() => sources[source](user), 1_200_000);

  test("the manual's JavaScript gives what it says", () => {
    for (const code of ['README.md', 'docs/reference.md'].flatMap((page) => blocksOf(page, 'js'))) {
      const checked = code.replace(
        /^(.*); \/\/ (.*)$/gm,
        'assert.deepEqual($1, $2); console.log("ok");',
      );
      writeFileSync(
        join(user, 'example.js'),
        `import assert from 'node:assert/strict';\n${checked}`,
      );
      expect(run(user, 'node', ['example.js'])).toBe('ok\n'.repeat(code.split('; //').length - 1));
    }
  });

  test('the types are there, and strict', () => {
    const code =
      "import { load } from 'pivotwise';\nconst d: string = (await load()).determinant('1');\n// @ts-expect-error\n(await load()).determinant(d, { numbers: 'some' });";
    writeFileSync(join(user, 'typed.ts'), code);
    expect(
      run(user, join(root, 'node_modules/.bin/tsc'), [
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        'typed.ts',
      ]),
    ).toBe('');
  });

  test("the manual's commands print what it says", () => {
    const examples = blocksOf('docs/reference.md', 'console').join('').split(/^\$ /m).slice(1);
    expect(examples.length).toBeGreaterThan(2);
    for (const example of examples) {
      const [line, ...printed] = example.split('\n');
      expect(run(user, 'sh', ['-c', line], { PATH: `${bin}:${process.env.PATH}` })).toBe(
        printed.join('\n'),
      );
    }
  });

  test('notes and errors go to standard error', () => {
    expect(command('determinant', '-')).toMatchObject({
      status: 0,
      stdout: '5/2\n',
      stderr: expect.stringMatching(/decimal marks/),
    });
    expect(command('inverse', '-', '--steps', '--format', 'markdown').stdout).toContain(
      '## Step 2 of 2',
    );
    expect(command('--help').stdout).toContain('--pivots');
    for (const [args, status, message] of [
      [['inverse', 'bad.txt'], 1, /Row 2, column 2/],
      [['inverse', 'none.txt'], 1, /no such file/],
      [['inverse', '-', '--pivots', '3,3'], 1, /outside/],
      [['inverse', '-', '--pivots', 'x'], 2, /Pivot 1/],
      [['inverse', '-', '--colour'], 2, /--help/],
      [['invert', '-'], 2, /not a command/],
    ]) {
      expect(command(...args)).toMatchObject({
        status,
        stdout: '',
        stderr: expect.stringMatching(message),
      });
    }
  });

  test('serve gives the page', async () => {
    const server = spawn(join(bin, 'pivotwise'), ['serve', '--port', '0']);
    try {
      const [line] = await once(server.stdout, 'data');
      const response = await fetch(/http:\S+/.exec(line)[0]);
      expect(await response.text()).toContain('<pivotwise-calculator page>');
    } finally {
      server.kill();
    }
  });
});

/** Headers, names and helpers of the first release, some of which have since moved. */
const releasedProgram = `#include <pivotwise/error.hpp>
#include <pivotwise/input/reader.hpp>
#include <pivotwise/numbers/allowance.hpp>
#include <pivotwise/records.hpp>
using namespace pivotwise;
int main() {
  const Allowance allowance;
  Notes notes;
  notes.add("own", quote("A") + " has " + count_of(read_cells("1 2", notes).rows(), "row", "rows"));
  const Error error = Error("own", notes.sentences()[0]).at({0, 1});
  return std::string(error.what()) != "Row 1, column 2: “A” has 1 row";
}`;

test('find_package finds the installed C++ library, under its released paths too', () => {
  const prefix = folder('prefix');
  run(root, 'cmake', ['--install', 'build/native', '--prefix', prefix]);
  const [source] = blocksOf('docs/reference.md', 'cpp');
  const user = folder('cpp', {
    'CMakeLists.txt': `${blocksOf('docs/reference.md', 'cmake')[0]}
add_executable(released released.cpp)
target_link_libraries(released PRIVATE pivotwise::pivotwise)`,
    'released.cpp': releasedProgram,
    'example.cpp': source,
  });
  run(user, 'cmake', [
    '-B',
    'out',
    '-G',
    'Ninja',
    `-DCMAKE_PREFIX_PATH=${prefix}`,
    '-DCMAKE_CXX_FLAGS=-fsanitize=address,undefined',
  ]);
  run(user, 'cmake', ['--build', 'out']);
  expect(run(user, 'out/example', [])).toBe(/\/\/ (.*)/.exec(source)[1]);
  expect(spawnSync(join(user, 'out/released')).status).toBe(0);
});
