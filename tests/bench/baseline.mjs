// The page of an earlier commit, to measure against in the same run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/shell.mjs';

/** Builds the commit under build/ unless that is done, and gives the address of its page. */
export function pageOfCommit(commit) {
  const folder = join(root, 'build', `commit-${commit}`);
  const page = join(folder, 'dist', 'index.html');
  if (!existsSync(page)) {
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 2 ** 30 });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    execFileSync('npm', ['run', 'build'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return pathToFileURL(page).href;
}
