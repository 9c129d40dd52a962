import { eventually } from '../visitor.js';
import { isRenderedByServer } from './markup.js';
import { BrokenRule, checkAsBrowser, checkKept, checkPlaces, checkSecrets } from './rules.js';
import { Server } from './server.js';
import { Tab } from './tab.js';
import { idOf, labelOf, placeOf, slotOf, tokenFor, tokensIn } from './tokens.js';

const is = (name) => `[data-is=${name}]`;

/**
 * A person at a form. Each public method but `take` is a step of draw.js. A step that needs the form opens it again
 * if another page shows, and a step that the page has no button for does nothing.
 */
export class Journey {
  /** What the person did and met, in words. */
  log = [];
  #browser;
  #site;
  #form;
  #server;
  /** The present tab is the first. */
  #tabs = [];
  #record = 1;
  #serial = 0;
  /** The last text of each field that the person has not given up: `{ token, tab, isSent }`. Each tab has its own. */
  #debts = [];
  /** The tokens that the person brought to the other record. */
  #moved = new Set();

  constructor(browser, site, form) {
    this.#browser = browser;
    this.#site = site;
    this.#form = form;
    this.#server = new Server(site, form);
  }

  /** Takes the steps. Gives nothing, or the failure: `{ rule, error, stepsTaken, log }`. */
  async take(steps) {
    let stepsTaken = 0;
    try {
      this.#tabs.push(await Tab.open(this.#browser, this.#site.url));
      await this.#tab.run(() => localStorage.clear());
      for (const step of steps) {
        stepsTaken++;
        await this[step.do](step);
      }
      await this.#collectDebts();
    } catch (error) {
      return { rule: error.rule, error, stepsTaken, log: this.log };
    } finally {
      for (const tab of this.#tabs) await tab.close();
    }
  }

  async type({ field }) {
    await this.#atForm();
    if (field === 'phone' && !this.#shown.hasSection) await this.toggleSection();
    await this.#type('top', field);
  }

  async typeInRow({ row, field }) {
    const { rows } = await this.#atForm();
    if (!rows.length) return this.addRow();
    await this.#type(labelOf(rows[row % rows.length]), field, row % rows.length);
  }

  async addRow() {
    const { rows } = await this.#atForm();
    await this.#act('add a row', () => this.#tab.press(is('add')));
    await this.#type(undefined, 'name', rows.length);
  }

  async moveRow({ row }) {
    const { rows } = await this.#atForm();
    if (rows.length < 2) return;
    const position = 1 + (row % (rows.length - 1));
    await this.#act(`move up row ${labelOf(rows[position])}`, () => this.#tab.press(is('up'), position));
  }

  async removeRow({ row }) {
    const { rows } = await this.#atForm();
    if (!rows.length) return;
    const label = labelOf(rows[row % rows.length]) ?? '';
    this.#giveUp((token) => idOf(placeOf(token).row) === idOf(label));
    await this.#act(`remove row ${label}`, () => this.#tab.press(is('remove'), row % rows.length));
  }

  async toggleSection() {
    const { hasSection } = await this.#atForm();
    await this.#act(`${hasSection ? 'hide' : 'show'} the section`, () =>
      this.#tab.press(is('byPhone'), undefined, ' '),
    );
  }

  async pause() {
    await this.#act('pause', () => this.#tab.run(() => window.probe.pause()));
  }

  async open({ record }) {
    // To open the address that shows would be a reload.
    if (this.#shown?.record === record) await this.#leave();
    await this.#act(`open record ${record}`, () => this.#tab.follow(`/edit/${record}`));
  }

  async reload() {
    // A reload of a post's answer would post again, which the person declines.
    if (!this.#shown || this.#tab.history.at(-1).isPosted) return this.open({ record: this.#record });
    await this.#act('reload', () => this.#tab.reload());
  }

  /** Goes back to the last form that was not the answer to a post. */
  async back() {
    const { history } = this.#tab;
    const index = history.slice(0, -1).findLastIndex((entry) => entry?.form && !entry.isPosted);
    if (index < 0) return;
    const { form: left, typed = [] } = history[index];
    await this.#act('go Back', async () => {
      await this.#tab.back(history.length - 1 - index);
      this.log.push(`  (the page is ${this.#tab.seen.arrival})`);
    });
    // Text in rows may be dropped, as they may have been renumbered. A browser restores no disabled field.
    const restorable = [left.title, left.hasSection && left.phone].filter((token) => typed.includes(token));
    if (this.#form.draft === 'none' && isRenderedByServer(this.#form)) checkAsBrowser(restorable, this.#shown);
    // From here on that text is the browser's, not typed.
    history[index].typed = [];
  }

  async leaveAndGoBack() {
    if (this.#shown) await this.#leave();
    await this.back();
  }

  async switchTab() {
    await this.pause();
    await this.#handOver('switch to the other tab', this.#tabs[1]);
    await this.#atForm();
  }

  /** Closes the tab, and opens the record in a new one. */
  async closeTab() {
    const closed = this.#tab;
    if (this.#shown) await this.#leave();
    await this.#handOver('close the tab, and open a new one');
    this.#tabs.splice(this.#tabs.indexOf(closed), 1);
    await closed.close();
    // A draft lives in its tab alone, unless it has `draft-keep`. So does one that was sent. The device keeps one text
    // for a record, so that of a second tab may have taken its place.
    const isOnDevice = this.#form.draft === 'draft-keep' && this.#tabs.length === 1;
    this.#debts = this.#debts.filter(({ tab, isSent }) => tab !== closed || (isOnDevice && !isSent));
    for (const debt of this.#debts) if (debt.tab === closed) debt.tab = this.#tab;
    await this.#atForm();
  }

  async preview() {
    await this.#atValidForm();
    await this.#act('preview', () => this.#tab.pressToPeek(is('preview')));
  }

  async takeOffer() {
    const before = await this.#atForm();
    if (!before.hasOffer) return;
    await this.#act('take the offer', async () => {
      await this.#tab.press('[data-fp=restore]');
      await this.#tab.run(() => window.probe.pause());
      const brought = tokensIn(this.#shown).filter((token) => !tokensIn(before).includes(token));
      // Where only the query differs, the record is in doubt, and the person decides whose text it is.
      const moved = brought.filter(
        (token) => this.#form.recordIn === 'query' && placeOf(token).record !== this.#record,
      );
      for (const token of moved) this.#moved.add(token);
      // The person asked for the offered text, in place of what those same fields showed.
      this.#giveUp((token) => tokensIn(before).includes(token) && brought.map(slotOf).includes(slotOf(token)));
      this.#debts = this.#debts.filter(({ token }) => !moved.includes(token));
    });
  }

  async discard() {
    const form = await this.#atForm();
    if (!form.canDiscard) return;
    this.#giveUp((token) => tokensIn(form).includes(token));
    await this.#act('discard', () => this.#tab.press('[data-fp=discard]'));
  }

  async submit({ answer }) {
    const form = await this.#atValidForm();
    const byBrowser = this.#form.postedBy === 'browser';
    const count = this.#server.posts.length;
    this.#server.answer = answer;
    // To hide a section, and send the form without it, is to give up its text.
    if (!form.hasSection) this.#giveUp((token) => token === form.phone);
    const leaves = byBrowser || answer === 'sign in';
    for (const debt of this.#debts)
      debt.isSent ||= leaves && debt.tab === this.#tab && tokensIn(form).includes(debt.token);
    await this.#act(`submit: ${answer}`, async () => {
      if (leaves) return this.#tab.pressToLeave(is('save'), byBrowser && ['refused', '502'].includes(answer));
      await this.#tab.press(is('save'));
      await eventually(() => this.#server.posts.length, count + 1);
      await this.#tab.waitFor(() => !document.querySelector('fp-form').submitting);
    });
  }

  get #tab() {
    return this.#tabs[0];
  }

  get #shown() {
    return this.#tab.seen.form;
  }

  async #atForm() {
    if (!this.#shown) await this.open({ record: this.#record });
    return this.#shown;
  }

  /** The server's error blocks a submit until its field is edited. */
  async #atValidForm() {
    if ((await this.#atForm()).isRefused) await this.#type('top', 'title');
    return this.#shown;
  }

  #leave() {
    return this.#act('follow a link', () => this.#tab.follow('/elsewhere'));
  }

  async #type(row, field, position) {
    const token = tokenFor({ record: this.#record, row: row ?? `new${this.#serial + 1}`, field }, ++this.#serial);
    const replaced = (position === undefined ? this.#shown : this.#shown.rows[position])[field];
    this.#giveUp((older) => slotOf(older) === slotOf(token) || older === replaced);
    if (field !== 'secret' && this.#form.draft !== 'none') this.#debts.push({ token, tab: this.#tab, isSent: false });
    (this.#tab.history.at(-1).typed ??= []).push(token);
    await this.#act(`type ${token}`, () => this.#tab.type(is(field), token, position));
  }

  /** Goes to another tab, or a new one. Storage reaches another tab a moment later, so a mark is sent after it. */
  async #handOver(words, next) {
    const mark = `${this.log.length}`;
    await this.#tab.run((mark) => localStorage.setItem('mark', mark), mark);
    await this.#act(words, async () => {
      next ??= await Tab.open(this.#browser, this.#site.url);
      this.#tabs = [next, ...this.#tabs.filter((tab) => tab !== next)];
      await next.show();
      await next.waitFor((mark) => localStorage.getItem('mark') === mark, mark);
    });
  }

  /** The person no longer wants these texts of the present tab and record. */
  #giveUp(test) {
    const given = this.#owed().filter(test);
    this.#debts = this.#debts.filter(({ token }) => !given.includes(token));
  }

  /** What the present tab must still have for a record. Text for a row that a save has deleted has no place left. */
  #owed(record = this.#record) {
    const saved = this.#server.saves.flatMap(({ content }) => tokensIn(content));
    return this.#debts
      .filter(({ token, tab }) => tab === this.#tab && placeOf(token).record === record)
      .map(({ token }) => token)
      .filter((token) => !saved.includes(token) && !this.#server.hasDeleted(placeOf(token)));
  }

  async #act(words, action) {
    this.log.push(words);
    await action();
    const { form, storage, errors } = this.#tab.seen;
    const exceptions = {
      isMoved: (token) => this.#moved.has(token),
      hasLostRow: (token) => this.#server.hasDeleted(placeOf(token)),
    };
    if (errors.length) throw new BrokenRule('The page threw', errors.join());
    checkSecrets(storage);
    for (const { record, content } of this.#server.posts) checkPlaces('posted', record, content, exceptions);
    if (!form) return;
    this.#record = form.record;
    checkPlaces('shown', form.record, form, exceptions);
    checkKept(this.#owed(), form);
  }

  /** At the end, each tab opens each record that it has unsaved text for, and takes the offers until it has seen it all. */
  async #collectDebts() {
    this.log.push('(the steps are over)');
    for (const tab of [...this.#tabs]) {
      if (tab !== this.#tab) await this.switchTab();
      if (this.#shown) await this.#leave();
      for (const record of [1, 2]) {
        if (!this.#owed(record).length) continue;
        await this.open({ record });
        for (let presses = 0; ; presses++) {
          this.#giveUp((token) => tokensIn(this.#shown).includes(token));
          if (!this.#owed().length) break;
          if (presses === 5) checkKept(this.#owed(), { ...this.#shown, hasOffer: false });
          await this.takeOffer();
        }
      }
    }
  }
}
