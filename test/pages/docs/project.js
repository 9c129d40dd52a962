import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** Saves `files` in a new folder, with fieldpipe installed, and runs the one called `main`, as a reader would. */
export async function startProject(t, files, main = 'server.js') {
  const folder = mkdtempSync(join(tmpdir(), 'fieldpipe-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/fieldpipe'), 'junction');
  for (const [name, text] of Object.entries({ ...files, 'package.json': '{ "type": "module" }' })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, [main], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const stopped = once(server, 'exit');
  t.after(async () => {
    server.kill();
    await stopped;
    rmSync(folder, { recursive: true });
  });
  const failed = stopped.then(() => Promise.reject(new Error(`${main} stopped before it printed its address`)));
  const url = String(await Promise.race([once(server.stdout, 'data'), failed])).trim();
  return { folder, url };
}

/** Posts JSON as a client with no page would, and gives the reply's status and its issues' messages. */
export async function postJson(url, data) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(data) });
  const { issues = [] } = await response.json();
  return [response.status, ...issues.map(({ message }) => message)];
}
