// Runs files of test/browser as the project's runner does, with its Mocha, its commands and its middleware. But it keeps
// its browser from one plan to the next, and loads each file as one bundle, which takes a fraction of the time.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import * as plugins from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';
import Koa from 'koa';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../test/support/browser.js';
import { commands } from '../../test/support/commands.js';
import { endpoints } from '../../test/support/endpoints.js';
import { connect, log } from './log.js';

const COMMANDS = [
  ...['sendKeys', 'sendMouse', 'emulateMedia', 'setViewport', 'a11ySnapshot'].map((name) => plugins[`${name}Plugin`]()),
  ...commands,
];

/** Takes the place of the runner's web socket. */
const SOCKET = `
  const post = (message) => fetch('/message', { method: 'POST', body: JSON.stringify(message) }), { fetch } = globalThis;
  export const sendMessage = ({ type, result }) => post({ type, passed: result?.passed, why: result?.errors?.[0]?.message });
  export async function sendMessageWaitForResponse(message) {
    const response = await post(message);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }`;

const documentFor = ({ file }, bail) => `<!doctype html>
  <html><body>
    <script>
      globalThis.fuzzSettings = {};
      globalThis.__WTR_CONFIG__ = ${JSON.stringify({ testFile: `/${file}`, testFrameworkConfig: { timeout: 15_000, bail } })};
    </script>
    <script type="module" src="/node_modules/@web/test-runner-mocha/dist/autorun.js"></script>
  </body></html>`;

/** Runs in the page, ahead of the test file. */
const hooksFor = ({ names }) => `{
  // The bundle may have names of its own like these.
  const { before, beforeEach, afterEach } = globalThis;
  const log = (event) => mutateLog(JSON.stringify(event));
  const names = ${JSON.stringify(names)};
  const sendMarks = () => globalThis.mutateSeen && (log({ marks: [...mutateSeen] }), mutateSeen.clear());
  globalThis.mutateSendsLater = true;
  before(function () {
    sendMarks();
    this.test.parent.eachTest((test) => (test.pending ||= !!names && !names.includes(test.title)));
  });
  beforeEach(function () {
    log({ started: this.currentTest.title });
  });
  afterEach(function () {
    const { title, state, err } = this.currentTest;
    if (state === 'failed') log({ failed: title, why: err?.message });
    sendMarks();
    log({ ended: title });
  });
}`;

async function bundle(step) {
  const { outputFiles } = await build({
    entryPoints: [step.file],
    banner: { js: hooksFor(step) },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    external: ['/__web-dev-server__*'],
    keepNames: true,
    ignoreAnnotations: true,
    logLevel: 'silent',
    write: false,
  });
  return outputFiles[0].text;
}

/** The file that is being run: its `step` of the plan, and the function that `end`s it. */
let current;

async function answer({ type, command, payload, passed, why }) {
  if (type === 'wtr-session-finished') current.end({ passed, why });
  if (type !== 'wtr-command') return {};
  const session = { id: 'only', browser: { type: 'puppeteer', getPage: () => page } };
  for (const plugin of COMMANDS) {
    const result = await plugin.executeCommand({ command, payload, session });
    if (result != null) return { executed: true, result };
  }
  return { executed: false };
}

const app = new Koa().use(endpoints()).use(async (context) => {
  const { path } = context;
  context.type = path === '/' ? 'html' : path.split('.').at(-1);
  if (path === '/') context.body = documentFor(current.step, current.bail);
  else if (path === '/message') context.body = await answer(await json(context.req));
  else if (path === '/__web-dev-server__web-socket.js') context.body = SOCKET;
  else if (path === `/${current.step.file}`) context.body = await bundle(current.step);
  else context.body = readFileSync(`.${path}`);
});
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

log({ ready: true });
// Over a pipe, the browser ends when this process does.
const browser = await puppeteer.launch({ ...(await launchOptions()), pipe: true, timeout: 0 });
log({ browser: browser.process().pid });
const page = await connect(await browser.newPage());
page.on('dialog', (dialog) => dialog.accept());

for await (const line of createInterface({ input: process.stdin })) {
  const { plan, recording } = JSON.parse(line);
  for (const step of plan) {
    log({ file: step.file });
    const ended = new Promise((end) => (current = { step, end, bail: !recording }));
    await page.bringToFront();
    await page.setViewport({ width: 800, height: 600 });
    await page.goto(`http://localhost:${server.address().port}/?wtr-session-id=only`, { timeout: 0 });
    const { passed, why } = await ended;
    // A file that does not load, or whose hook throws, has no failed test of its own.
    if (!passed) log({ failed: '', why });
    if (!passed && !recording) break;
  }
  log({ done: true });
}
await browser.close();
process.exit();
