import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { recipes } from '../frameworks/recipes.js';
import { html, json, script } from '../site.js';
import { bundleOf, eventually, useBrowser } from '../visitor.js';

const KEY = 'fieldpipe:draft:booking';
const SCRIPTS = script('/fieldpipe.js') + script('/drafts.js');
const field = (name, input = '', attributes = '') =>
  `<fp-field ${attributes}><input name="${name}" ${input}></fp-field>`;
const guest = (n, name = '', id = '') => `<fp-group>${field(`guests[${n}][name]`, `value="${name}"`)}
  <input type="hidden" name="guests[${n}][id]" value="${id}"><button data-fp="remove">Remove</button></fp-group>`;

// The fixture's record is this form. A change to it changes the fingerprint.
const BOOKING = `${field('name')}${field('day', '', 'as="date"')}${field('budget', '', 'as="number"')}
  ${field('terms', 'type="checkbox"')}
  <fp-field><input type="checkbox" name="extras" value="cot"><input type="checkbox" name="extras" value="parking"></fp-field>
  <fp-array name="guests">${guest(0, 'Bo', 7)}${guest(1, 'Cy', 8)}
    <template>${guest('__index__')}</template><button data-fp="add">Add</button>
  </fp-array>`;

const page = (fields, attributes = '', head = SCRIPTS) =>
  html(
    `<fp-form draft="booking" ${attributes}><form method="post" action="/save">${fields}
      <button id="save">Save</button><button type="reset">Reset</button></form></fp-form>`,
    head,
  );

describe('a draft', () => {
  const visit = useBrowser();

  async function open(t, markup, routes) {
    const user = await visit(t, { '/': markup, '/drafts.js': bundleOf('drafts'), ...routes });
    const stored = (area = 'sessionStorage') => user.page.evaluate((area, key) => window[area].getItem(key), area, KEY);
    return Object.assign(user, {
      stored,
      hasStored: (text, area) => eventually(async () => (await stored(area)).includes(text)),
      hasNone: () => eventually(stored, null),
      store: (text) => user.page.evaluate((key, text) => sessionStorage.setItem(key, text), KEY, text),
      // A new visit, in which the browser restores no text by itself.
      return: () => user.page.goto(`${user.site.url}/?${Math.random()}`),
      seesNotice: (shown = true) =>
        eventually(() => user.readAll('[data-fp=draft]', (all) => all.some((one) => one.offsetHeight > 0)), shown),
    });
  }

  const POSTED =
    'terms=on&extras=cot&extras=parking&guests[0][name]=Cy&guests[0][id]=8&guests[1][name]=Di&guests[1][id]=';

  it('brings back text as typed, choices and rows after a reload, and goes with the submit', async (t) => {
    const user = await open(t, page(BOOKING, 'update-on="submit"'));
    await user.fill('name', 'Ann');
    await user.fill('budget', 'about 12');
    for (const box of ['[name=terms]', '[value=cot]', '[value=parking]']) await user.click(box);
    await user.click('[data-fp=remove]');
    await user.click('[data-fp=add]');
    await user.page.keyboard.type('Di');
    for (let times = 0; times < 2; times++) {
      await user.page.reload();
      await user.seesTexts('Ann', '', 'about 12', 'Cy', 'Di');
      await user.sees('[data-fp=draft]', 'We restored what you entered earlier. Discard draft');
    }
    await user.fill('budget', '12');
    await user.click('#save');
    await user.posted('/save', `name=Ann&day=&budget=12&${POSTED}`);
    await user.sees('h1', 'Thanks');
    await user.hasNone();
  });

  it('runs the recipe', async (t) => {
    const user = await open(t, html(recipes['long-form.html']), {
      '/node_modules/fieldpipe/dist/fieldpipe.min.js': {
        body: bundleOf('index'),
        headers: { 'content-type': 'text/javascript' },
      },
      '/node_modules/fieldpipe/dist/drafts.js': bundleOf('drafts'),
    });
    const accept = (dialog) => dialog.accept().catch(() => {});
    user.page.on('dialog', accept);
    t.after(() => user.page.off('dialog', accept));
    await user.fill('reason', 'To learn');
    await user.fill('passport', 'X123');
    await user.return();
    await eventually(() => user.read('fp-counter', (counter) => counter.shadowRoot.textContent), '492 characters left');
    await user.click('#save');
    await user.posted('/save', 'reason=To+learn&passport=');
  });

  for (const [library, form, head] of [
    ['Turbo', '', '@hotwired/turbo/dist/turbo.es2017-esm.js'],
    ['htmx', 'hx-post="/save" hx-target="body"', 'htmx.org/dist/htmx.esm.js'],
  ]) {
    it(`outlasts a failed submit by ${library}, and goes with one that succeeds`, async (t) => {
      const markup = page(field('name'), '', SCRIPTS + script('/library.js')).replace('<form', `<form ${form}`);
      const user = await open(t, markup, {
        '/library.js': readFileSync(`node_modules/${head}`, 'utf8'),
        '/save': { status: 500, body: html('<h1>Sorry</h1>') },
        '/done': html('<h1>Thanks</h1>', SCRIPTS + script('/library.js')),
      });
      await user.fill('name', 'Ann');
      await user.click('#save');
      await user.posted('/save', 'name=Ann');
      await user.return();
      await user.seesTexts('Ann');
      user.faults.length = 0;
      user.site.routes['/save'] = { status: 303, headers: { location: '/done' } };
      await user.click('#save');
      await user.sees('h1', 'Thanks');
      await user.hasNone();
    });
  }

  for (const version of [1, 2])
    it(`is restored from the fixture of version ${version}, with its date in another language`, async (t) => {
      const user = await open(t, page(BOOKING));
      await user.store(readFileSync(`test/node/drafts/fixtures/version-${version}.json`, 'utf8'));
      await user.return();
      await user.seesNotice();
      const read = (form) => decodeURIComponent(new URLSearchParams(new FormData(form)));
      assert.equal((await user.read('form', read)).replace(/.*&terms/, 'terms'), POSTED);
      assert.deepEqual(await user.read('fp-form', ({ group }) => [group.toJSON().day, group.issues[0].path]), [
        '2031-03-05',
        ['budget'],
      ]);
      assert.equal(await user.read('[name=name]', (input) => input.value), ' Ann ');
    });

  for (const [how, button] of Object.entries({ discarded: '[data-fp=discard]', reset: '[type=reset]' })) {
    it(`goes when it is ${how}`, async (t) => {
      const user = await open(t, page(BOOKING));
      await user.fill('name', 'Ann');
      await user.click('[data-fp=remove]');
      await user.return();
      await user.click(await user.seesNotice().then(() => button));
      await user.seesTexts('', '', '', 'Bo', 'Cy');
      await user.hasNone();
      await user.seesNotice(false);
      if (how === 'discarded') assert.equal(await user.page.evaluate(() => document.activeElement.name), 'name');
    });
  }

  it("uses the author's notice, whichever script loads first", async (t) => {
    const notice = '<p data-fp="draft" hidden>Welcome back</p>';
    const user = await open(t, page(notice + field('name'), '', script('/drafts.js') + script('/fieldpipe.js')));
    await user.fill('name', 'Ann');
    await user.seesNotice(false);
    await user.return();
    await user.seesNotice();
    assert.deepEqual(await user.readAll('[data-fp=draft]', (all) => all.map((one) => one.textContent)), [
      'Welcome back',
    ]);
  });

  it('holds no secret', async (t) => {
    const user = await open(
      t,
      page(`${field('a', 'type="password"')}${field('b', 'autocomplete="cc-csc"')}${field('c', 'autocomplete="one-time-code"')}
        ${field('d', '', 'no-draft')}<fp-group name="g" no-draft>${field('e')}</fp-group>${field('f', 'data-fp-no-draft')}
        ${field('h', 'type="hidden"')}${field('card')}${field('name')}`),
    );
    await user.read('[name=a]', (input) => (input.type = 'text'));
    for (const name of 'abcdef') await user.fill(name, 'secret');
    await user.read('fp-form', (form) => void (form.value = { h: 'secret' }));
    await user.fill('card', '4242 4242 4242 4242');
    await user.fill('name', 'Ann');
    await user.hasStored('Ann');
    assert.deepEqual(JSON.parse(await user.stored()).entries, [{ path: ['name'], text: 'Ann' }]);
    await user.return();
    await user.seesTexts('', '', '', '', '', '', '', 'Ann');
  });

  it('keeps the text of a hidden section', async (t) => {
    const user = await open(t, page(field('on', 'type="checkbox"') + field('vat', '', 'show-when="not on"')));
    await user.fill('vat', 'GB1');
    await user.click('[name=on]');
    await user.return();
    await user.seesNotice();
    await user.click('[name=on]');
    await eventually(() => user.read('fp-form', (form) => form.value), { on: false, vat: 'GB1' });
  });

  const record = (city, version, token) =>
    page(`${field('name')}${field('city', `value="${city}"`)}
      <input type="hidden" name="lock_version" value="${version}"><input type="hidden" name="_token" value="${token}">`);

  for (const [what, next, name] of [
    ['is not laid over a record with another value', record('York', 1, 'a'), ''],
    ['is not laid over another version', record('Leeds', 2, 'a'), ''],
    ['comes back beside a new CSRF token', record('Leeds', 1, 'b'), 'Ann'],
  ]) {
    it(what, async (t) => {
      const user = await open(t, record('Leeds', 1, 'a'));
      await user.fill('name', 'Ann');
      user.site.routes['/'] = next;
      await user.return();
      await user.seesNotice(!!name);
      assert.equal(await user.read('fp-form', (form) => form.value.name ?? ''), name);
    });
  }

  it('waits for the record that a script loads', async (t) => {
    const user = await open(t, page(BOOKING));
    const load = () => user.read('fp-form', (form) => form.load({ name: 'Ann', guests: [{ name: 'Ed' }] }));
    await load();
    await user.fill('name', 'Anna');
    await user.return();
    await user.seesTexts('', '', '', 'Bo', 'Cy');
    await load();
    await user.seesTexts('Anna', '', '', 'Ed');
    await user.read('fp-form', (form) => form.markSaved());
    await user.hasNone();
    await user.seesNotice(false);
  });

  for (const [server, company] of [
    ['dropped', undefined],
    ['kept', 'Acme'],
  ]) {
    it(`comes back after a save with a hidden field, whose value the server ${server}`, async (t) => {
      const fields = field('name') + field('invoice', 'type="checkbox"') + field('company', '', 'show-when="invoice"');
      const user = await open(t, page(fields));
      const load = (record) => user.page.$eval('fp-form', (form, record) => form.load(record), record);
      await load({ name: 'Ada', invoice: true, company: 'Acme' });
      await user.click('[name=invoice]');
      await user.read('fp-form', (form) => form.markSaved());
      await user.fill('name', 'Adele');
      await user.return();
      await load({ name: 'Ada', invoice: false, company });
      await user.seesNotice();
      assert.equal(await user.read('[name=name]', (input) => input.value), 'Adele');
    });
  }

  const RESPOND = () => addEventListener('fp-submit', (event) => event.respondWith(fetch('/save', { method: 'POST' })));

  for (const how of ['send', 'respondWith']) {
    it(`outlasts a failed ${how}, and goes with one that succeeds`, async (t) => {
      const user = await open(t, page(field('name'), how === 'send' ? how : ''), { '/save': json({}, 500) });
      const save = async () => {
        if (how !== 'send') await user.page.evaluate(RESPOND);
        await user.click('#save');
      };
      await user.fill('name', 'Ann');
      await save();
      await eventually(() => user.read('fp-form', ({ group }) => group.issues.length), 1);
      await user.return();
      await user.seesTexts('Ann');
      user.site.routes['/save'] = json({});
      await save();
      await user.hasNone();
      await user.return();
      await user.seesTexts('');
    });
  }

  it('outlasts the tab only under draft-keep', async (t) => {
    const user = await open(t, page(field('name'), 'draft-keep="7d"'));
    await user.fill('name', 'Ann');
    await user.hasStored('Ann', 'localStorage');
    await user.hasNone();
    await user.return();
    await user.seesTexts('Ann');
  });

  it('leaves a newer version as it is, and a working form', async (t) => {
    const user = await open(t, page(field('name')));
    await user.store('{"version":3}');
    await user.return();
    await user.fill('name', 'Ann');
    await user.click('#save');
    await user.posted('/save', 'name=Ann');
    await user.sees('h1', 'Thanks');
    assert.equal(await user.stored(), '{"version":3}');
    assert.match(user.faults.splice(0).join(), /newer fieldpipe/);
  });

  it('leaves a working form when storage is full', async (t) => {
    const user = await open(t, page(field('name')));
    await user.page.evaluate(() => {
      for (let size = 2 ** 22, key = 0; size >= 1;) {
        try {
          sessionStorage.setItem(key++, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await user.fill('name', 'Ann');
    await eventually(() => /full or blocked/.test(user.faults.join()));
    await user.click('#save');
    await user.posted('/save', 'name=Ann');
    user.faults.length = 0;
  });

  it('skips entries that do not fit the form', async (t) => {
    const user = await open(t, page(BOOKING));
    await user.fill('name', 'Ann');
    await user.hasStored('Ann');
    const draft = JSON.parse(await user.stored());
    draft.entries.unshift(
      { path: ['gone', 3], text: 'a' },
      { path: ['guests'], text: 'a' },
      { path: ['day'], rows: [null] },
      { path: ['budget'], text: ['a'] },
      { path: ['guests', 9, 'name'], text: 'a' },
    );
    user.site.routes['/other'] = html('');
    await user.page.goto(`${user.site.url}/other`);
    await user.store(JSON.stringify(draft));
    await user.return();
    await user.seesTexts('Ann', '', '', 'Bo', 'Cy');
  });
});
