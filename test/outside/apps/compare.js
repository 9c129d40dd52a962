// The application without fieldpipe is the oracle: each flow is taken without the tag, and then again with it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../../support/browser.js';
import { freePort } from '../../support/port.js';
import { Person } from './person.js';
import { startProxy, wrap } from './proxy.js';

/**
 * Starts an application on loopback for the tests of this file, and gives `itIsTheSame(name, steps, options)`.
 *
 * @param app.command `(port, data)` gives the server's command. All that it stores must go in the folder `data`.
 * @param app.signIn The steps that each flow starts after, unless it is `signedOut`.
 * @param app.stored `(url, data)` gives what the application has stored.
 * @param app.markedInputs Runs in a page, and gives the names of the inputs that the server has marked as wrong.
 * @param app.edit What else an author changes in the HTML, when adding fieldpipe.
 * @param app.spared Matches the forms that an author leaves without the tag.
 * @param app.varying Matches text that differs between any two runs, such as the time of day.
 */
export function useApp(app) {
  let folder, data, child, url, proxy, browser, page, cookies;
  const isUp = () =>
    fetch(`${url}/up`).then(
      ({ ok }) => ok,
      () => false,
    );

  async function startServer() {
    const port = await freePort();
    url = `http://127.0.0.1:${port}`;
    const [command, ...args] = app.command(port, data);
    let log = '';
    child = spawn(command, args, { cwd: new URL('.', import.meta.url), env: { ...process.env, DATA: data } });
    child.on('error', (error) => (log += error.message));
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
    for (const deadline = Date.now() + 120_000; child.exitCode === null && Date.now() < deadline; await setTimeout(100))
      if (await isUp()) return port;
    throw new Error(
      `${command} did not start. Are the packages in test/outside/servers/packages.txt installed?\n${log}`,
    );
  }

  async function openTab() {
    page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    page.on('dialog', (dialog) => dialog.accept());
  }

  /** Takes `steps`, and gives what the console said. The server is at rest afterwards. */
  async function take(steps, { tag, edit = (html) => html, note = () => {} }) {
    const faults = [];
    proxy.edit = tag ? (html) => wrap(edit(app.edit?.(html) ?? html), tag, app.spared) : (html) => html;
    const stored = () => app.stored(url, data);
    const run = { app, proxy, folder, faults, note, stored, hasFieldpipe: !!tag, hasDownloaded: false };
    try {
      await steps(new Person(page, run));
    } catch (error) {
      const said = faults.length ? ` The console said: ${faults.join('\n')}` : '';
      assert.fail(`The flow failed ${tag ? `with ${tag}` : 'without fieldpipe'}.${said}\n${error.stack}`);
    } finally {
      page.removeAllListeners('pageerror').removeAllListeners('console');
      // In Firefox, Puppeteer's `goto` never ends in a tab that has downloaded a file.
      await (run.hasDownloaded ? page.close().then(openTab) : page.goto('about:blank'));
      await proxy.idle();
      // A server may go on working after its reply, and answers the next request only then.
      await isUp();
    }
    assert.deepEqual(proxy.crashes.splice(0), []);
    return faults;
  }

  async function restore(signedOut) {
    rmSync(data, { recursive: true });
    cpSync(join(folder, 'start'), data, { recursive: true, preserveTimestamps: true });
    await browser.deleteCookie(...(await browser.cookies()));
    if (!signedOut) await browser.setCookie(...cookies);
  }

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'fieldpipe-app-'));
    mkdirSync((data = join(folder, 'data')));
    proxy = await startProxy(await startServer());
    mkdirSync(join(folder, 'downloads'));
    browser = await launchBrowser({ downloads: join(folder, 'downloads') });
    await openTab();
    await take(app.signIn, {});
    cookies = await browser.cookies();
    cpSync(data, join(folder, 'start'), { recursive: true, preserveTimestamps: true });
  });

  after(async () => {
    await browser?.close();
    proxy?.close();
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  });

  /** `only` names the parts of a note that are compared, where the others are known to differ. `edit` is as `app.edit`. */
  return function itIsTheSame(name, steps, { tag = '<fp-form auto>', signedOut, only, edit } = {}) {
    const comparable = (note) => {
      const text = JSON.stringify(only ? only.map((part) => note[part]) : note);
      return JSON.parse(app.varying ? text.replace(app.varying, '…') : text);
    };

    it(name, async () => {
      const expected = [];
      await restore(signedOut);
      const ownFaults = await take(steps, { note: (note) => expected.push(comparable(note)) });
      await restore(signedOut);
      const faults = await take(steps, {
        tag,
        edit,
        note: (note) => assert.deepEqual(comparable(note), expected.shift()),
      });
      assert.deepEqual(expected, []);
      assert.deepEqual(
        faults.filter((fault) => !ownFaults.includes(fault)),
        [],
      );
    });
  };
}
