import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs `npm ci` in a folder that has its own package.json, unless that was done for its present lock file. */
export function installPackages(folder) {
  const lock = readFileSync(join(folder, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  const record = join(folder, 'node_modules/.installed-lock');
  if (existsSync(record) && readFileSync(record, 'utf8') === hash) return;
  console.error(`Installing the packages of ${folder}`);
  execSync('npm ci --ignore-scripts --prefer-offline --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(record, hash);
}
