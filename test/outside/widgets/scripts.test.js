import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, moduleOf, useWidgets } from './support.js';

const open = useWidgets();

describe('a script that fills an input', () => {
  const fields = (name = '', land = '', terms = '') => `
    <fp-field><input name="name" required ${name}></fp-field>
    <fp-field><select name="land" required ${land}><option></option><option>no</option></select></fp-field>
    <fp-field><input type="checkbox" name="terms" required ${terms}></fp-field>`;

  async function mendsAll(user) {
    await user.send();
    await user.seesErrors('Fill in this field', 'Select an option', 'Select this box to continue');
    await user.click('#fill');
    await user.seesErrors();
    await user.hasValue({ name: 'Ada', land: 'no', terms: true });
  }

  it("is followed when it is Alpine's x-model", async (t) => {
    const body = `<div x-data="{ name: '', land: '', terms: false }">
      <button id="fill" @click="name = 'Ada'; land = 'no'; terms = true">Fill</button>
      ${form(fields('x-model="name"', 'x-model="land"', 'x-model="terms"'))}</div>
      <script src="/node_modules/alpinejs/dist/cdn.min.js"></script>`;
    await mendsAll(await open(t, { body }));
  });

  it("is followed when it is jQuery's val()", async (t) => {
    const script = `$('#fill').on('click', () => {
      $('[name=name]').val('Ada').trigger('change');
      $('[name=land]').val('no').trigger('change');
      $('[name=terms]').prop('checked', true);
    })`;
    await mendsAll(
      await open(t, { uses: ['jquery'], body: `<button id="fill">Fill</button>${form(fields())}`, script }),
    );
  });

  const app = moduleOf(`
    import React from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import { flushSync } from 'react-dom';
    window.changes = [];
    const app = (
      <fp-form><form suppressHydrationWarning><fp-field>
        <input name="name" onChange={(event) => changes.push(event.target.value)} suppressHydrationWarning />
      </fp-field></form></fp-form>
    );
    flushSync(() => (root.firstChild ? hydrateRoot(root, app) : createRoot(root).render(app)));`);

  for (const [how, markup] of Object.entries({
    renders: '',
    hydrates: '<fp-form><form><fp-field><input name="name"></fp-field></form></fp-form>',
  })) {
    it(`leaves React's own tracking at work, when React ${how} the input`, async (t) => {
      const body = `<div id="root">${markup}</div>`;
      const user = await open(t, { body, routes: { '/app.js': app }, script: `await import('/app.js')` });
      await user.fill('name', 'A');
      await user.press('Tab');
      await user.read('input', (input) => void (input.value = 'Ada'));
      await user.hasValue({ name: 'Ada' });
      // React drops an event that brings the text it last saw. Had it missed "Ada", it would drop this one.
      await user.fill('name', 'A');
      await user.press('Tab');
      await eventually(() => user.page.evaluate('changes'), ['A', 'A']);
    });
  }
});

describe("a server's error that idiomorph brings in", () => {
  const page = (error = '') =>
    form(`<fp-summary></fp-summary>
      <fp-field id="a" ${error}><label>User <input id="user" name="user" value="admin"></label></fp-field>
      <fp-field id="b"><label>City <input id="city" name="city"></label></fp-field>`);
  const morph = (user) =>
    user.page.evaluate(
      (markup) => void window.Idiomorph.morph(document.querySelector('fp-form'), markup, { ignoreActiveValue: true }),
      page('error="Taken"').trim(),
    );

  it('leaves focus with someone who is typing', async (t) => {
    const user = await open(t, { uses: ['idiomorph'], body: page() });
    await user.fill('city', 'Os');
    await morph(user);
    await user.seesErrors('Taken');
    await user.type('lo');
    await user.hasValue({ user: 'admin', city: 'Oslo' });
  });

  it('goes to the summary when it answers a submit', async (t) => {
    const script = `addEventListener('submit', (event) => event.preventDefault())`;
    const user = await open(t, { uses: ['idiomorph'], body: page(), script });
    await user.fill('city', 'Oslo');
    await user.press('Enter');
    await morph(user);
    await user.hasFocusOn('[part=summary]');
  });
});

describe('a dialog with an autofocused required input', () => {
  const body = `<button id="show" onclick="box.showModal()">Show</button>
    <dialog id="box"><fp-form><form method="dialog">
      <fp-field><input name="name" required autofocus></fp-field><button>Save</button>
    </form></fp-form></dialog>`;

  async function reopensClean(user) {
    await user.find('dialog:not([open])');
    await user.seesErrors();
    await user.click('#show');
    await user.hasFocusOn('[name=name]');
    await user.seesErrors();
    assert.equal(await user.read('fp-field', ({ touched }) => touched), false);
  }

  it('opens clean after Escape', async (t) => {
    const user = await open(t, { body });
    await user.click('#show');
    await user.hasFocusOn('[name=name]');
    await user.press('Escape');
    await reopensClean(user);
  });

  for (const [when, script] of Object.entries({
    'as it closes': `box.addEventListener('close', () => document.forms[0].reset())`,
    'before it closes': `addEventListener('submit', (event) => (event.preventDefault(), event.target.reset(), box.close()))`,
  })) {
    it(`opens clean after a submit, and a reset ${when}`, async (t) => {
      const user = await open(t, { body, script });
      await user.click('#show');
      await user.type('Ada');
      await user.press('Enter');
      await reopensClean(user);
    });
  }
});

describe("Django's file widget", () => {
  it('has its file input bound, and not the "clear" checkbox before it', async (t) => {
    const user = await open(t, {
      body: form(`<fp-field max-size="1MB"><label for="id_cv">CV</label> Currently: <a href="/cv.pdf">cv.pdf</a>
        <input type="checkbox" name="cv-clear" id="cv-clear_id"><label for="cv-clear_id">Clear</label><br>
        Change: <input type="file" name="cv" accept=".pdf" id="id_cv"></fp-field>`),
    });
    await (await user.page.$('#id_cv')).uploadFile('README.md');
    await user.send();
    await user.hearsError('#id_cv', 'Choose a file of type .pdf');
    await user.read('form', (element) => element.reset());
    await user.click('[name=cv-clear]');
    await user.send();
    await user.postedEntries({ 'cv-clear': 'on', cv: '' });
  });
});

describe("a script that reads the inputs itself, as jQuery's serialize() does", () => {
  const fields = `<fp-field as="number" locale="de"><input name="price"></fp-field>
    <fp-field><input name="user"></fp-field>`;
  const post = `$.post('/save', $('form').serialize())`;
  const pages = {
    'in a submit listener': [form(fields), `$(document).on('submit', (event) => { event.preventDefault(); ${post}; })`],
    'in a listener that stops the event': [form(fields), `$('form').on('submit', () => (${post}, false))`],
    'in an fp-submit listener': [form(fields), `$(document).on('fp-submit', () => (${post}, false))`],
    'with no <fp-form>': [
      form(fields).replace(/<\/?fp-form ?>/g, ''),
      `$('form').on('submit', () => (${post}, false))`,
    ],
  };

  for (const [where, [body, script]] of Object.entries(pages)) {
    it(`posts the text that was judged, with no grouping marks, ${where}`, async (t) => {
      const user = await open(t, { uses: ['jquery'], body, script });
      await user.fill('price', '1234');
      await user.fill('user', 'robin ');
      await user.send();
      await eventually(() => user.site.posts('/save').map((request) => request.body), ['price=1234&user=robin']);
      await eventually(() => user.readAll('[name]', (inputs) => inputs.map(({ value }) => value)), ['1.234', 'robin ']);
    });
  }

  it('leaves the form clean when the listener resets it', async (t) => {
    const body = form('<fp-field as="number" locale="de"><input name="price" value="1234"></fp-field>');
    const script = `$('form').on('submit', ({ target }) => { ${post}; target.reset(); return false; })`;
    const user = await open(t, { uses: ['jquery'], body, script });
    await user.send();
    await eventually(() => user.site.posts('/save').length, 1);
    await eventually(() => user.read('fp-form', ({ dirty, submitted }) => [dirty, submitted]), [false, false]);
    assert.equal(await user.read('[name=price]', ({ value }) => value), '1234');
  });
});
