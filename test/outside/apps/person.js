import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../pages/visitor.js';

/**
 * Uses one tab with real keys and clicks. After each step that brings a page, it hands `run.note` the address, what can
 * be read and what is stored. compare.js makes the `run`.
 */
export class Person {
  #page;
  #run;
  /** After `submitWrong`, one run shows the server's messages and the other does not, until the next page. */
  #wasRefused = false;

  constructor(page, run) {
    this.#page = page;
    this.#run = run;
    page.on('pageerror', (error) => run.faults.push(error.message));
    page.on('console', (message) => /error|warn/.test(message.type()) && run.faults.push(message.text()));
  }

  async open(path) {
    await this.#page.goto(this.#run.proxy.url + path);
    await this.look();
  }

  /** Notes all that there is to compare. */
  async look() {
    const { forms, title, text, ...screen } = await this.#page.evaluate(readScreen);
    for (const { action, isBound } of forms) assert.equal(isBound, this.#run.hasFieldpipe, `is "${action}" bound?`);
    this.#run.note({ ...screen, ...(!this.#wasRefused && { title, text }), stored: await this.stored() });
  }

  stored() {
    return this.#run.stored();
  }

  reads(text) {
    const read = async () => {
      const all = await this.#page.evaluate(() => document.body.innerText);
      return all.includes(text) ? text : all;
    };
    return eventually(read, text);
  }

  holds(name, text) {
    return eventually(() => this.#page.$eval(named(name), (input) => input.value), text);
  }

  sees(selector) {
    return eventually(() => this.#page.$eval(selector, (element) => element.checkVisibility()));
  }

  async click(selector) {
    await this.sees(selector);
    // DokuWiki scrolls to a preview with a jQuery animation, which would move the button between the aim and the click.
    await eventually(() => this.#page.evaluate(() => !window.jQuery?.timers?.length));
    await this.#page.click(selector);
  }

  /** Types in place of what each named input holds. `scope` tells apart inputs of one name. */
  async fill(texts, scope = '') {
    for (const [name, text] of Object.entries(texts)) {
      await this.#page.$eval(`${scope} ${named(name)}`, (input) => (input.focus(), input.select()));
      await (text ? this.#page.keyboard.type(text) : this.#page.keyboard.press('Backspace'));
    }
  }

  async select(selector, ...values) {
    assert.deepEqual(await this.#page.select(selector, ...values), values);
  }

  async chooseFile(selector, name, content) {
    const path = join(this.#run.folder, name);
    writeFileSync(path, content);
    await (await this.#page.waitForSelector(selector)).uploadFile(path);
  }

  /** Clicks a link, and looks at the next page. */
  async follow(selector) {
    await this.#page.evaluate(watch);
    await this.click(selector);
    await eventually(() => this.#page.evaluate(outcome), 'a new page');
    await this.look();
  }

  /** Clicks a button, or presses Enter if none is given, and looks at the next page. */
  async submit(button) {
    assert.equal(await this.#press(button), 'a new page');
    await this.#assertGuarded();
    await this.look();
  }

  /** Submits a form that is wrong at the inputs `names`. The server, the browser or fieldpipe may be the one to say so. */
  async submitWrong(button, ...names) {
    const [stored, posts] = [await this.stored(), this.#run.proxy.posts];
    const result = await this.#press(button);
    if (this.#run.hasFieldpipe) {
      assert.equal(result, `refused by fieldpipe at ${names}`);
      await eventually(async () => Object.keys((await this.#page.evaluate(readScreen)).messages), names);
      assert.equal(await this.#page.evaluate(() => document.activeElement.name), names[0]);
      assert.equal(this.#run.proxy.posts, posts);
    } else if (result === 'a new page') assert.deepEqual(await this.#page.evaluate(this.#run.app.markedInputs), names);
    else assert.equal(result, `refused by the browser at ${names}`);
    assert.deepEqual(await this.stored(), stored);
    this.#wasRefused = true;
  }

  /** Clicks a button that brings a file, and gives the file's name and text. */
  async download(button) {
    const folder = join(this.#run.folder, 'downloads');
    this.#run.hasDownloaded = true;
    await this.#page.evaluate(watch);
    await this.click(button);
    // A browser writes to a file of another name first, and Firefox keeps the real name with an empty file.
    const read = () => readdirSync(folder).map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
    const isWhole = ({ name, text }) => !!text && !/^\.|\.(crdownload|part)$/.test(name);
    await eventually(() => read().map(isWhole), [true]);
    const [file] = read();
    rmSync(join(folder, file.name));
    await this.#assertGuarded();
    this.#run.note({ file });
    await this.look();
    return file;
  }

  /** Clicks a link that opens a window, takes `steps` there, and clicks the `button` that closes it. */
  async inPopup(link, steps, button) {
    const opened = new Promise((resolve) => this.#page.once('popup', resolve));
    await this.click(link);
    const popup = await opened;
    const person = new Person(popup, this.#run);
    await eventually(() => popup.evaluate(() => document.readyState === 'complete' && !!document.forms.length));
    await person.look();
    await steps(person);
    await popup.evaluate(watch);
    // The window may close before the browser has reported the click.
    await person.click(button).catch(() => {});
    await eventually(() => popup.isClosed());
    await this.#page.bringToFront();
    await this.#assertGuarded();
    await this.look();
  }

  async #press(button) {
    this.#wasRefused = false;
    await this.#page.evaluate(watch);
    await (button ? this.click(button) : this.#page.keyboard.press('Enter'));
    let result;
    await eventually(async () => (result = await this.#page.evaluate(outcome)) !== 'nothing');
    return result;
  }

  /** A submit that passed fieldpipe by would prove nothing. */
  #assertGuarded() {
    const read = () => this.#page.evaluate(() => localStorage.submitted);
    return eventually(read, this.#run.hasFieldpipe ? 'through fieldpipe' : 'without fieldpipe');
  }
}

const named = (name) => `[name="${name}"]:not([type=hidden])`;

// The rest runs in the page.

function watch() {
  localStorage.submitted = 'without fieldpipe';
  window.refusal = { by: '', at: new Set() };
  if (window.isWatched) return;
  window.isWatched = true;
  addEventListener('fp-submit', () => (localStorage.submitted = 'through fieldpipe'), true);
  addEventListener(
    'invalid',
    ({ target }) => ((window.refusal.by = 'the browser'), window.refusal.at.add(target.name)),
    true,
  );
  addEventListener(
    'fp-invalid',
    ({ issues }) => (window.refusal = { by: 'fieldpipe', at: issues.map(({ path }) => path.join('.')) }),
    true,
  );
}

function outcome() {
  if (!window.isWatched) return document.readyState === 'complete' ? 'a new page' : 'nothing';
  return window.refusal.by ? `refused by ${window.refusal.by} at ${[...window.refusal.at]}` : 'nothing';
}

async function readScreen() {
  // jQuery runs a page's start-up code in a timer, or in a timer that a timer has set.
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
  const shown = [...document.querySelectorAll('input, select, textarea')].filter((input) => input.checkVisibility());
  // `auto` leaves the buttons of a toolbar alone, even if they are radios.
  const fillable = shown.filter((input) => input.name && !input.closest('[role=toolbar]'));
  const contentOf = (input) => {
    if (input.options) return [...input.options].map(({ text, selected }) => (selected ? `[${text}]` : text)).join();
    return /checkbox|radio/.test(input.type) ? input.checked : input.value;
  };
  // fieldpipe's messages are in shadow roots, which `innerText` leaves out.
  const messageOf = (input) =>
    (input.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .map((id) => document.getElementById(id)?.shadowRoot?.textContent.trim() ?? '')
      .join('');
  return {
    address: location.href,
    title: document.title,
    text: document.body.innerText.split(/\s*\n\s*/).filter(Boolean),
    inputs: shown.map((input) => `${input.name}: ${contentOf(input)}`),
    messages: Object.fromEntries(shown.map((input) => [input.name, messageOf(input)]).filter(([, text]) => text)),
    forms: [...document.forms]
      .filter((form) => fillable.some((input) => input.form === form))
      .map((form) => ({
        action: form.getAttribute('action'),
        isBound: !!form.querySelector('fp-field:defined') && form.parentElement.matches('fp-form:defined'),
      })),
  };
}
