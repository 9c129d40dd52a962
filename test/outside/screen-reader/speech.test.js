import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startDemo } from '../../../demo/server/app.js';
import { json, script } from '../../pages/site.js';
import { inFirefox } from '../../pages/visitor.js';
import { useOrca } from './listener.js';

const visit = useOrca();

const field = (label, input = '', attributes = '') =>
  `<fp-field ${attributes}><label>${label} <input name="${label}" autocomplete="off" ${input}></label></fp-field>`;
const form = (body) => `<fp-form send><form method="post" action="/save">${body}<button>Send</button></form></fp-form>`;
const page = (body) =>
  `<!doctype html><html lang="en"><title>Test</title>${script('/fieldpipe.js')}<a href="#">Start</a>${body}`;

const checked = {
  '/': page(form(field('Username', '', 'remote="/check"') + field('City'))),
  '/check': ({ body }) => json(body.includes('admin') ? { available: false, message: 'That name is taken' } : true),
};

describe('Orca', () => {
  it('names the field whose error shows as it is left, and calls no untouched field invalid', async (t) => {
    const { user } = await visit(t, { '/': page(form(field('Name', 'required') + field('City', 'required'))) });
    user.press('Tab');
    const untouched = await user.hears('Name entry required');
    // In Firefox, Orca keeps the verdict from when the page was first drawn, whatever aria-invalid becomes.
    if (!inFirefox) assert.doesNotMatch(untouched, /invalid/);
    user.press('Tab');
    assert.match(await user.hearsOnce('Fill in this field'), /^City entry required\..* Name: Fill in this field$/);
    user.press('shift+Tab');
    assert.match(await user.hears('City: Fill in this field'), /^Name entry required\.( invalid entry\.)? Fill in/);
    user.type('Ada');
    user.press('Tab');
    await user.hears('City entry');
    user.press('shift+Tab');
    assert.doesNotMatch(await user.hears('entry Ada'), inFirefox ? /Fill in/ : /invalid|Fill in/);
  });

  it('says a refusal once, and again at each Enter', async (t) => {
    const { user } = await visit(
      t,
      { '/': page(form(field('Name', 'required') + field('City', 'required'))) },
      'input',
    );
    for (let presses = 0; presses < 3; presses++) {
      user.press('Return');
      await user.hearsOnce('Fill in this field');
    }
  });

  it('says the first error when a refusal moves focus to it', async (t) => {
    const { user } = await visit(
      t,
      { '/': page(form(field('Name', 'required') + field('City', 'required'))) },
      'button',
    );
    user.press('Return');
    await user.hears(/Name entry required.*Fill in this field/);
  });

  it('says "Checking" once to someone who types slowly, and a refusal that comes after Tab', async (t) => {
    const { user, site } = await visit(t, checked, 'input');
    let speech = '';
    for (const text of ['ad', 'm', 'i']) {
      const answer = site.hold('/check');
      user.type(text);
      speech += await user.hears(speech ? '' : 'Checking');
      answer();
      speech += await user.hears();
    }
    assert.equal(speech.match(/Checking/g).length, 1, speech);
    const answer = site.hold('/check');
    user.type('n');
    user.press('Tab');
    await user.hears('City entry');
    answer();
    await user.hearsOnce('Username: That name is taken');
  });

  it('says that a submit is held, and once that it was refused', async (t) => {
    const { user, site } = await visit(t, checked, 'input');
    const answer = site.hold('/check');
    user.type('admin');
    user.press('Return');
    await user.hearsOnce('The form will be sent once it has been checked');
    answer();
    await user.hearsOnce('That name is taken');
  });

  it('says each time that sending failed', async (t) => {
    const { user, page: tab } = await visit(
      t,
      { '/': page(form(field('Name'))), '/save': { status: 500, body: '' } },
      'button',
    );
    for (let presses = 0; presses < 2; presses++) {
      await tab.focus('button');
      await user.hears();
      user.press('Return');
      await user.hearsOnce('We could not send the form');
    }
  });

  it('speaks from a shadow root inside a modal dialog', async (t) => {
    const fields = form(field('Name', 'required') + field('City'));
    const dialog = `<button onclick="box.showModal(); host.shadowRoot.querySelector('input').focus()">Open</button>
      <dialog id="box" aria-label="Guest"><div id="host"><template shadowrootmode="open">${fields}</template></div></dialog>`;
    const { user, page: tab } = await visit(t, { '/': page(dialog) }, 'button');
    user.press('Return');
    await tab.waitForSelector('dialog[open]');
    await user.hears();
    user.press('Tab');
    await user.hearsOnce('Name: Fill in this field');
  });

  it("names a row from 1 in the summary of a server's errors, and says that a row was removed", async (t) => {
    const row = (index) => `<fp-group><fp-field><label>Item <input name="lines[${index}][item]"></label></fp-field>
      <button type="button" data-fp="remove">Remove</button></fp-group>`;
    const lines = `<fp-array name="lines">${row(0)}${row(1)}<template>${row('__index__')}</template></fp-array>`;
    const { user, page: tab } = await visit(
      t,
      {
        '/': page(form(`<fp-summary></fp-summary>${lines}`)),
        '/save': json({ errors: { 'lines.0': 'Sold out' } }, 422),
      },
      'input',
    );
    user.press('Return');
    await user.hears('Row 1: Sold out');
    await tab.focus('[data-fp=remove]');
    await user.hears('Remove');
    user.press('Return');
    await user.hearsOnce('removed');
  });

  it('says that a date is taken in the reservation demo, beside the inspector', async (t) => {
    const demo = await startDemo(0);
    t.after(() => demo.close());
    const { user, page: tab } = await visit(t, demo.url, '#start');
    user.type(await tab.$eval('#taken li', ({ textContent }) => textContent));
    user.press('Tab');
    await user.hearsOnce('Start date: That date is taken');
  });
});
