import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import axe from 'axe-core';
import { startDemo } from '../../../demo/server/app.ts';
import { launchBrowser } from '../../support/browser.js';
import { until } from './until.js';

export const inFirefox = process.env.BROWSER === 'firefox';
export const WIDE_LIGHT = [1280, 'light'];
export const NARROW_DARK = [320, 'dark'];

/**
 * Gives `visit(t, path)`, which opens a page of a new demo server for the length of a test. The settings are those of
 * `launchBrowser`.
 */
export function useBrowser(settings) {
  let browser;
  before(async () => (browser = await launchBrowser(settings)));
  after(() => browser.close());

  return async (t, path, { scripts = true } = {}) => {
    const demo = await startDemo(0);
    const page = await browser.newPage();
    const visitor = new Visitor(page, demo, scripts);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      const refusedRequest = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !refusedRequest) faults.push(message.text());
    });
    t.after(async () => {
      await page.close();
      await demo.close();
      assert.deepEqual(faults, []);
    });
    if (!scripts && !inFirefox) await page.setJavaScriptEnabled(false);
    await browser.setCookie(
      ...Object.entries({ delay: '0', outage: 'off' }).map(([name, value]) => ({
        name,
        value,
        domain: '127.0.0.1',
        path: '/',
      })),
    );
    await page.setViewport({ width: 1280, height: 1000 });
    await page.goto(demo.url + path);
    return visitor;
  };
}

class Visitor {
  /** The paths that were posted to, in order. */
  posts = [];
  #held;

  constructor(page, { server, url }, scripts) {
    this.page = page;
    this.url = url;
    const [serve] = server.listeners('request');
    server.removeListener('request', serve).on('request', async (request, response) => {
      // Puppeteer cannot turn Firefox's JavaScript off, so there the scripts arrive empty.
      if (!scripts && /\.[jt]s$/.test(request.url))
        return response.writeHead(200, { 'content-type': 'text/javascript' }).end();
      if (request.method === 'POST') {
        this.posts.push(request.url);
        await this.#held;
      }
      serve(request, response);
    });
  }

  /** Keeps the server from answering posts until the returned function is called. */
  hold() {
    let release;
    this.#held = new Promise((resolve) => (release = resolve));
    return release;
  }

  /** Types over the text of an input. */
  async fill(selector, text) {
    await this.page.click(selector, { count: 3 });
    await this.type(text);
  }

  /** Types, with `\t` for the Tab key and `\n` for Enter. */
  async type(text) {
    for (const key of text) await this.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  click(selector) {
    return this.page.click(selector);
  }

  async submitAndLoad() {
    await Promise.all([this.page.waitForNavigation(), this.click('form > button')]);
  }

  /** Waits until the visible text of an element, shadow roots included, matches. */
  sees(selector, pattern) {
    return until(async () => assert.match(await this.page.$eval(selector, visibleText), pattern));
  }

  /** Waits until the message of the field around an input matches. */
  seesMessage(input, pattern) {
    return until(async () => {
      const messages = await this.page.evaluateHandle((selector) => {
        const input = document.querySelector(selector);
        // A plain input's field is added after its label.
        return (input.closest('fp-field') ?? input.closest('div')).querySelector('fp-messages');
      }, input);
      assert.match(await messages.evaluate(visibleText), pattern);
    });
  }

  has(selector) {
    return until(async () => assert.ok(await this.page.$(selector), `Nothing matches ${selector}`));
  }

  values(selector) {
    return this.page.$$eval(selector, (inputs) => inputs.map(({ value }) => value));
  }

  /** Fails on anything that axe finds, in frames too, and on a sideways scroll. Each view is a width and a scheme. */
  async audit(views = [WIDE_LIGHT, NARROW_DARK]) {
    for (const frame of this.page.frames()) await frame.evaluate(axe.source);
    // Only Chromium lets a test choose the colour scheme.
    for (const [width, scheme] of views) {
      await this.page.setViewport({ width, height: 1000 });
      if (!inFirefox) await this.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      const found = await this.page.evaluate(async () => {
        const { violations } = await globalThis.axe.run({ resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
        );
      });
      assert.deepEqual(found, []);
      assert.equal(await this.page.$eval('html', (root) => root.scrollWidth - root.clientWidth), 0);
    }
    await this.page.setViewport({ width: 1280, height: 1000 });
  }
}

/** Runs in the page. */
export function visibleText(root) {
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE || getComputedStyle(node).display === 'none') return '';
    const assigned = node.assignedNodes?.() ?? [];
    return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(read).join('');
  };
  return root ? read(root).replace(/\s+/g, ' ').trim() : '';
}
