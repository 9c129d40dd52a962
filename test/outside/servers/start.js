import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { freePort } from '../../support/port.js';

// Debian's packages are installed for Debian's own Python, which may not be the first on the path.
const PYTHON = '/usr/bin/python3';

const COMMANDS = {
  django: (port) => [PYTHON, '-B', 'serve.py', port],
  rails: (port) => ['puma', '--quiet', '--bind', `tcp://127.0.0.1:${port}`, 'config.ru'],
  laravel: (port, data) => ['php', '-S', `127.0.0.1:${port}`, '-t', `${data}/public`, 'index.php'],
  node: (port, data) => [process.execPath, join(copyNodeApp(data), 'serve.js'), port],
};

/** The Node app imports `fieldpipe` by name, so it runs from a project that has this checkout as that package. */
function copyNodeApp(data) {
  const project = join(data, 'app');
  cpSync(new URL('node', import.meta.url), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules/fieldpipe'), 'junction');
  return project;
}

const QUERY = `
import json, sqlite3, sys
database = sqlite3.connect(sys.argv[1], timeout=20, isolation_level=None)
database.row_factory = sqlite3.Row
print(json.dumps([dict(row) for row in database.execute(sys.argv[2])]))`;

/**
 * Runs the app in the folder `name` for the tests of this file, on loopback and with an empty database. It serves the
 * present source as `/static/fieldpipe.min.js` and `/static/locales/de.js`.
 */
export function useServer(name) {
  let child;
  const server = {
    url: '',
    /** The folder of the database, and of uploads under `media/`. */
    data: '',
    /** All that the app has printed. */
    log: '',
    /** Runs SQL on the app's database, past the app, and gives the rows. */
    sql: (query) => JSON.parse(execFileSync(PYTHON, ['-c', QUERY, join(server.data, 'db.sqlite3'), query])),
  };

  before(async () => {
    server.data = mkdtempSync(join(tmpdir(), `fieldpipe-${name}-`));
    const entryPoints = { 'fieldpipe.min': 'src/index.ts', 'locales/de': 'src/messages/locales/de.ts' };
    buildSync({ entryPoints, bundle: true, format: 'esm', target: 'es2022', outdir: `${server.data}/public/static` });

    const port = await freePort();
    server.url = `http://127.0.0.1:${port}`;
    const [command, ...args] = COMMANDS[name](port, server.data);
    child = spawn(command, args, { cwd: new URL(name, import.meta.url), env: { ...process.env, DATA: server.data } });
    child.on('error', (error) => (server.log += error.message));
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (server.log += text));

    for (const deadline = Date.now() + 120_000; child.exitCode === null && Date.now() < deadline;) {
      const response = await fetch(`${server.url}/up`).catch(() => setTimeout(100));
      if (response?.ok) return;
      if (response) break;
    }
    throw new Error(
      `${name} did not start. Are the packages in test/outside/servers/packages.txt installed?\n${server.log}`,
    );
  });

  after(async () => {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    rmSync(server.data, { recursive: true, force: true });
  });
  return server;
}
