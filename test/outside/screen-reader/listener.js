import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { serve } from '../../pages/site.js';
import { bundleOf, inFirefox } from '../../pages/visitor.js';
import { launchOptions } from '../../support/browser.js';
import { startDesktop } from './desktop.js';

const PATIENCE = 30_000;
/** Orca has nothing more to say once its log has not grown for this long. */
const SILENCE = 1200;
const SPOKEN = /SPEECH OUTPUT: '(.*?)'\s*(?:voice=\w+)?\s*(?:\{|None|$)/gm;

/** Someone who uses a page by keyboard, and knows of it only what Orca says. */
class Listener {
  #desktop;
  #file;
  #position = 0;

  constructor(desktop) {
    this.#desktop = desktop;
  }

  #readLog() {
    const { log, orcaIsRunning } = this.#desktop;
    assert.ok(orcaIsRunning(), 'Orca has ended. It refuses to start while the same user runs another.');
    if (!existsSync(log)) return '';
    const buffer = Buffer.alloc(fstatSync((this.#file ??= openSync(log))).size - this.#position);
    this.#position += readSync(this.#file, buffer, 0, buffer.length, this.#position);
    if (process.env.ORCA_LOG) appendFileSync(process.env.ORCA_LOG, buffer);
    return String(buffer);
  }

  /** Waits until Orca has said `expected` and has then gone quiet. Gives all that it said since the last call. */
  async hears(expected = '') {
    let log = '';
    let speech = '';
    const wasSaid = () => (expected instanceof RegExp ? expected.test(speech) : speech.includes(expected));
    const deadline = Date.now() + PATIENCE;
    for (let grown = Date.now(); Date.now() < deadline && !(wasSaid() && Date.now() - grown > SILENCE);) {
      await setTimeout(100);
      const more = this.#readLog();
      if (more) grown = Date.now();
      log += more;
      speech = Array.from(log.matchAll(SPOKEN), ([, words]) => words.trim()).join(' ');
    }
    if (process.env.TRANSCRIPT) console.log(`Orca: ${speech || '(silence)'}`);
    assert.ok(wasSaid(), `Orca did not say ${expected}. It said: ${speech || 'nothing'}`);
    return speech;
  }

  async hearsOnce(words) {
    const speech = await this.hears(words);
    assert.equal(speech.split(words).length - 1, 1, `Orca repeated "${words}": ${speech}`);
    return speech;
  }

  /** The keys come through the display, as Orca acts on those that it sees. */
  #xdotool(...args) {
    execFileSync('xdotool', args, { env: this.#desktop.env });
  }

  press(...keys) {
    this.#xdotool('key', '--delay', '100', ...keys);
  }

  type(text) {
    this.#xdotool('type', '--delay', '100', text);
  }

  /** Opens a page, and puts focus on the element that `start` selects. */
  async open(page, url, start) {
    await page.goto(url);
    // A new window's focus is in its address bar. This is a blank part of any page.
    this.#xdotool('mousemove', '20', '500', 'click', '1');
    await this.hears();
    await page.focus(start);
    await this.hears();
  }

  close() {
    if (this.#file) closeSync(this.#file);
  }
}

async function launch(env) {
  const options = await launchOptions();
  return puppeteer.launch({
    ...options,
    headless: false,
    defaultViewport: null,
    timeout: 120_000,
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    args: inFirefox ? [] : [...options.args, '--test-type', '--force-renderer-accessibility', '--start-maximized'],
    extraPrefsFirefox: {
      ...options.extraPrefsFirefox,
      'accessibility.force_disabled': -1,
      'browser.formfill.enable': false,
      'focusmanager.testmode': false,
    },
  });
}

/** Gives `visit(t, routes)`, which opens `/` of a new site, or else a URL, with focus on the element `start`. */
export function useOrca() {
  let desktop, browser, user;
  before(async () => {
    desktop = await startDesktop();
    user = new Listener(desktop);
    await user.hears('Screen reader on');
    browser = await launch(desktop.env);
    await user.hears(/Chrom|Firefox/);
  });
  after(async () => {
    await browser?.close();
    user?.close();
    await desktop?.stop();
  });

  return async (t, routes, start = 'a') => {
    const [page] = await browser.pages();
    const isUrl = typeof routes === 'string';
    const site = isUrl ? { url: routes } : await serve({ '/fieldpipe.js': bundleOf('index'), ...routes });
    t.after(() => site.close?.());
    await user.open(page, site.url, start);
    return { user, site, page };
  };
}
