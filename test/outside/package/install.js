import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

/** Gives a command's output. When it fails, so does the test, with all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export async function pack(folder) {
  const output = await run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, output.trim().split('\n').at(-1));
}

/** A repository of the working tree as it stands, so that uncommitted changes are tested too. */
export async function repository(folder) {
  const copy = join(folder, 'repository');
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(copy, file));
  const git = (...args) => run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(copy)}`;
}

/** Makes a project from the fixture, and installs the package in it. */
export async function install(project, source) {
  mkdirSync(project);
  cpSync(new URL('fixture', import.meta.url), project, { recursive: true });
  const form = readFileSync(join(project, 'form.html'), 'utf8');
  for (const page of ['index.html', 'script-tag.html'].map((name) => join(project, name))) {
    writeFileSync(page, readFileSync(page, 'utf8').replace('<!-- form -->', form));
  }
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}
