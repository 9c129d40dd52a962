// Runs one file of node:test, and logs its tests and the browsers that it starts.
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach } from 'node:test';
import { pathToFileURL } from 'node:url';
import { connect, log } from './log.js';

const { plan, recording } = JSON.parse(await text(process.stdin));
const [{ file }] = plan;
log({ file });

// A subtest cannot be run without the test around it, so it counts as part of that test.
let outermost;
beforeEach((test) => {
  if (outermost) return;
  outermost = test;
  globalThis.mutateSeen?.clear();
  log({ started: test.name });
});
afterEach((test) => {
  if (test.name !== outermost?.name) return;
  outermost = undefined;
  log({ ended: test.name });
});

if (!file.startsWith('test/node/')) {
  const { default: puppeteer } = await import('puppeteer-core');
  const launch = puppeteer.launch.bind(puppeteer);
  puppeteer.launch = async (options) => {
    // Over a pipe, the browser ends when this process does.
    const browser = await launch({ ...options, pipe: true });
    log({ browser: browser.process().pid });
    if (recording) {
      const context = Object.getPrototypeOf(browser.defaultBrowserContext());
      const { newPage } = context;
      context.newPage = async function (...args) {
        return connect(await newPage.apply(this, args));
      };
    }
    return browser;
  };
}

await import(pathToFileURL(file)).catch((error) => log({ failed: '', why: error.message }));
