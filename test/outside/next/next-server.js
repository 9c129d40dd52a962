import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { filesIn } from '../../support/blocks.js';
import { pack, run } from '../package/install.js';

/** Git, ESLint and Prettier all pass over a folder of this name. */
const project = resolve('test/outside/next/dist');
const next = resolve('test/outside/next/node_modules/next/dist/bin/next');

// The manual's types are checked by `npm run test:types`.
const config = { turbopack: { root: resolve('test/outside/next') }, typescript: { ignoreBuildErrors: true } };

process.env.NEXT_TELEMETRY_DISABLED = '1';

async function installPackage() {
  writeFileSync(`${project}/package.json`, '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await pack(project));
}

/** Builds ./app, with the files of the manual's recipe, for production. */
export async function buildApp() {
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  await installPackage();
  cpSync('test/outside/next/app', `${project}/app`, { recursive: true });
  const manual = filesIn('docs/react.md');
  for (const name of ['Search.tsx', 'ticket.ts', 'actions.ts', 'TicketForm.tsx']) {
    writeFileSync(`${project}/app/${name}`, manual[name]);
  }
  writeFileSync(`${project}/next.config.js`, `export default ${JSON.stringify(config)}`);
  await run(project, process.execPath, next, 'build');
}

/** Runs `next start`. `faults` gains what the server writes to its error stream. */
export function startApp() {
  const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], { cwd: project });
  const faults = [];
  server.stderr.on('data', (text) => faults.push(`${text}`));
  return new Promise((started, failed) => {
    let output = '';
    server.on('exit', () => failed(new Error(`Next stopped:\n${output}${faults.join('')}`)));
    server.stdout.on('data', (text) => {
      output += text;
      if (!output.includes('Ready')) return;
      started({ url: /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0], faults, stop: () => server.kill() });
    });
  });
}
