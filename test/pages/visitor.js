import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { TimeoutError } from 'puppeteer-core';
import { launchBrowser } from '../support/browser.js';
import { serve } from './site.js';

export const inFirefox = process.env.BROWSER === 'firefox';

const bundles = {};

/** One of the library's entry points with all that it imports, from the present source. */
export function bundleOf(entry) {
  const options = { entryPoints: [`src/${entry}.ts`], bundle: true, format: 'esm', target: 'es2022', write: false };
  return (bundles[entry] ??= buildSync(options).outputFiles[0].text);
}

/** Waits until `read` gives `expected`, for what a test cannot hold a promise for. A page may be changing meanwhile. */
export async function eventually(read, expected = true) {
  const start = Date.now();
  // Most waits are over at once, so the pauses start short. They grow, to leave a slow machine its time.
  for (let pause = 5; Date.now() - start < 30_000; await setTimeout(pause), pause = Math.min(pause * 2, 100)) {
    const [{ value }] = await Promise.allSettled([(async () => read())()]);
    if (isDeepStrictEqual(value, expected)) return;
  }
  assert.deepEqual(await read(), expected);
}

/**
 * Gives `visit(t, routes)`, which opens `/` of a new site that also has `/fieldpipe.js`. The test fails if it leaves
 * anything in `faults`: the page's uncaught errors, and what it wrote with `console.error` or `console.warn`.
 * The settings are those of `launchBrowser`.
 */
export function useBrowser(settings) {
  let browser;
  let page;
  before(async () => {
    browser = await launchBrowser(settings);
    page = await browser.newPage();
  });
  after(() => browser?.close());

  return async (t, routes, { headers, open = true } = {}) => {
    const site = await serve({ '/fieldpipe.js': bundleOf('index'), ...routes }, headers);
    const visitor = new Visitor(page, site);
    t.after(async () => {
      await visitor.leave().finally(site.close);
      assert.deepEqual(visitor.faults, []);
    });
    if (open) await page.goto(site.url);
    return visitor;
  };
}

/** Acts with real keys and clicks. Its selectors reach into shadow roots, and it keeps no element alive. */
class Visitor {
  faults = [];
  #onError = (error) => this.faults.push(error.message);
  #onConsole = (message) => {
    const refusedRequest = message.text().startsWith('Failed to load resource');
    if (/error|warn/.test(message.type()) && !refusedRequest) this.faults.push(message.text());
  };

  constructor(page, site) {
    this.page = page.on('pageerror', this.#onError).on('console', this.#onConsole);
    this.site = site;
  }

  async leave() {
    this.page.off('pageerror', this.#onError).off('console', this.#onConsole);
    try {
      await this.page.goto('about:blank', { timeout: 5000 });
    } catch (fault) {
      if (!(fault instanceof TimeoutError)) throw fault;
      // In Firefox, the answer to a post that the test did not wait for can take the place of this navigation.
      await this.page.goto('about:blank');
    }
  }

  /** What `get` makes, in the page, of all the elements that match. */
  readAll(selector, get) {
    return this.page.evaluate(`(${get})((${findAll})(document, ${JSON.stringify(selector)}))`);
  }

  find(selector) {
    return eventually(async () => (await this.readAll(selector, (found) => found.length)) > 0 && selector, selector);
  }

  /** What `get` makes of the first element that matches, once there is one. */
  async read(selector, get) {
    await this.find(selector);
    return this.readAll(selector, `([element]) => (${get})(element)`);
  }

  async click(selector = 'button', options) {
    const { x, y, width, height } = await this.read(selector, (element) => element.getBoundingClientRect().toJSON());
    await this.page.mouse.click(x + width / 2, y + height / 2, options);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  /** Types in place of what the input with that name holds. */
  async fill(name, text) {
    await this.read(`[name="${name}"]:not(fp-field)`, (input) => (input.focus(), input.select()));
    await (text ? this.page.keyboard.type(text) : this.press('Backspace'));
  }

  /** Waits until the page's text inputs hold these texts. */
  seesTexts(...texts) {
    const read = (inputs) => inputs.map((input) => input.value);
    return eventually(() => this.readAll('input:not([type=hidden],[type=checkbox])', read), texts);
  }

  /** Waits until these are the messages that show, each as `name: text` for the input that it describes. */
  seesMessages(...messages) {
    return eventually(() => this.readAll('[name]', describe), messages);
  }

  sees(selector, text) {
    return eventually(() => this.readAll(selector, ([element]) => element.textContent.trim()), text);
  }

  /** Waits until the summary's first item ends in `message`. It may start with the field's name. */
  seesInSummary(message) {
    const read = () => this.readAll('li', ([item]) => item.textContent);
    return eventually(async () => (await read()).slice(-message.length), message);
  }

  /** Waits until exactly these bodies have been posted to `path`, and looks again once the page has caught up. */
  async posted(path, ...bodies) {
    // Libraries put a form's entries in different orders.
    const sorted = (body) => decodeURIComponent(body).split('&').sort().join('&');
    const read = () => this.site.posts(path).map(({ body }) => sorted(body));
    await eventually(read, bodies.map(sorted));
    await eventually(() => this.page.evaluate(async () => (await fetch('/idle')).ok));
    assert.deepEqual(read(), bodies.map(sorted));
  }

  async collectGarbage() {
    if (inFirefox) return this.page.evaluate(() => window.TestUtils.gc());
    const session = await this.page.createCDPSession();
    await session.send('HeapProfiler.collectGarbage');
    await session.detach();
  }

  /** Puppeteer's own `goBack` waits for a load, which a restored page does not have. */
  back() {
    return this.page.evaluate(() => void setTimeout(() => history.back()));
  }
}

function findAll(root, selector) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(element.shadowRoot, selector) : []),
  ]);
}

function describe(inputs) {
  const shown = (node) =>
    node instanceof Text
      ? node.data
      : [...(node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes)].map(shown).join('');
  return inputs.flatMap((input) =>
    (input.getAttribute('aria-describedby')?.split(' ') ?? []).map((id) => {
      const message = input.getRootNode().getElementById(id);
      return `${input.name}: ${message ? shown(message).trim() : `no #${id}`}`;
    }),
  );
}
