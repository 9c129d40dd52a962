import { eventually } from '../visitor.js';

/** A browser's tab. Each action ends when the page has come to rest, and `seen` is then what the page holds. */
export class Tab {
  seen;
  /** The history up to the present page. Each entry has `isPosted`, and the `form` that it last showed. */
  history = [];
  #page;
  #url;

  static async open(browser, url) {
    const tab = new Tab();
    tab.#url = url;
    tab.#page = await browser.newPage();
    await tab.#page.goto(`${url}/elsewhere`);
    await tab.#look();
    return tab;
  }

  close() {
    return this.#page.close();
  }

  async run(script, ...values) {
    await this.#page.evaluate(script, ...values);
    await this.#look();
  }

  async show() {
    await this.#page.bringToFront();
    await this.waitFor(() => document.visibilityState === 'visible');
  }

  async waitFor(condition, ...values) {
    await eventually(() => this.#page.evaluate(condition, ...values));
    await this.#look();
  }

  /** Types in place of what the input holds. `row` is a position. */
  async type(selector, text, row) {
    await this.#focus(selector, row);
    // One edit for the whole text, as a paste is. Key by key takes far longer.
    await this.run((text) => document.execCommand('insertText', false, text), text);
  }

  async press(selector, row, key = 'Enter') {
    await this.#focus(selector, row);
    await this.#page.keyboard.press(key);
    await this.#look();
  }

  /** Presses a button that leads to another page. */
  async pressToLeave(selector, isPosted) {
    await this.#focus(selector);
    await this.#page.evaluate(() => (window.probe.arrival = undefined));
    await this.#page.keyboard.press('Enter');
    await this.#arrive((entries) => this.#addEntry(entries, isPosted));
  }

  /** Presses a button that opens another tab, and closes that tab. */
  async pressToPeek(selector) {
    const browser = this.#page.browser();
    const before = await browser.pages();
    await this.#focus(selector);
    await this.#page.keyboard.press('Enter');
    const find = async () => (await browser.pages()).find((page) => !before.includes(page));
    await eventually(async () => (await find()).evaluate(() => !!window.probe?.arrival));
    await (await find()).close();
    await this.show();
  }

  async follow(path) {
    await this.#leave(`location.assign('${this.#url}${path}')`);
    await this.#arrive((entries) => this.#addEntry(entries, false));
  }

  async reload() {
    await this.#leave('location.reload()');
    await this.#arrive();
  }

  async back(count) {
    await this.#leave(`history.go(-${count})`);
    await this.#arrive(() => (this.history.length -= count));
  }

  #leave(script) {
    return this.#page.evaluate(`window.probe.arrival = undefined; void setTimeout(() => ${script})`);
  }

  async #arrive(updateHistory) {
    await eventually(() => this.#page.evaluate(() => !!window.probe?.arrival));
    // Nobody acts in a page's first moments.
    this.seen = await this.#page.evaluate(() => window.probe.pause());
    updateHistory?.(this.seen.entries);
    this.history.at(-1).form = this.seen.form;
  }

  /** The browser's count tells whether the page was added to the history, or took the place of the last one. */
  #addEntry(entries, isPosted) {
    this.history.length = entries - 1;
    this.history.push({ isPosted });
  }

  #focus(selector, row) {
    return this.#page.evaluate(`window.probe.focus('${selector}', ${row})`);
  }

  async #look() {
    this.seen = await this.#page.evaluate(() => window.probe.read());
    if (this.history.length) this.history.at(-1).form = this.seen.form;
  }
}
