// Installs the packed package in the app, and builds that for production, with the manual's components in it.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn } from '../../support/blocks.js';
import { installPackages } from '../../support/packages.js';
import { pack, run } from '../package/install.js';

const APP = 'test/outside/angular';

installPackages(APP);
const folder = mkdtempSync(join(tmpdir(), 'fieldpipe-'));
try {
  await run(APP, 'npm', 'install', '--no-save', '--prefer-offline', '--no-audit', '--no-fund', await pack(folder));
} finally {
  rmSync(folder, { recursive: true });
}

mkdirSync(`${APP}/src/manual`, { recursive: true });
const manual = filesIn('docs/angular.md');
for (const name of ['booking.ts', 'invoice.ts']) writeFileSync(`${APP}/src/manual/${name}`, manual[name]);

process.env.NG_CLI_ANALYTICS = 'false';
await run(APP, process.execPath, 'node_modules/@angular/cli/bin/ng.js', 'build');
