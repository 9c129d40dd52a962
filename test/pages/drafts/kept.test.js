import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { html, json, script } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';
import { EARLIER, form, hidden, input, openWith, page, redirect, SCRIPTS, SENT } from './support.js';

const visit = useBrowser();
const open = (t, markup, routes) => openWith(visit, t, markup, routes);
const NOTE = input('note');

describe('a draft that was sent', () => {
  const replies = {
    'a redirect to sign in': redirect('/login?next=/save'),
    'a redirect that names the form': redirect('/login?back=/save'),
    'a 502': { status: 502, body: html('<h1>There</h1>') },
  };
  for (const [what, reply] of Object.entries(replies)) {
    for (const attributes of reply.status === 303 ? ['draft-keep="7d"', 'send'] : ['']) {
      it(`is offered, and never restored, after ${what} with "${attributes}"`, async (t) => {
        const user = await open(t, page(NOTE, { attributes }), { '/save': reply, '/login': html('<h1>There</h1>') });
        await user.fill('note', 'An essay');
        await user.click('#save');
        await user.sees('h1', 'There');
        assert.equal(await user.stored('localStorage'), '');
        for (let times = 0; times < 2; times++) {
          await user.return();
          await user.seesOffer(SENT);
          await user.seesTexts('');
        }
        assert.equal(await user.page.evaluate(() => document.activeElement.localName), 'body');
        await user.page.focus('[data-fp=restore]');
        await user.press('Enter');
        await user.seesTexts('An essay');
        await user.seesOffer(null);
        assert.equal(await user.page.evaluate(() => document.activeElement.name), 'note');
        await user.return();
        await user.seesTexts('An essay');
      });
    }
  }

  it("is offered in the author's own notice, and swaps places with text that it replaces", async (t) => {
    const own =
      '<p data-fp="sent" hidden>Hello. <button type="button" data-fp="restore">Bring back the text</button></p>';
    const user = await open(t, page(own + NOTE));
    await user.fill('note', 'First');
    await user.click('#save');
    await user.sees('h1', 'Thanks');
    await user.return();
    await user.fill('note', 'Second');
    for (const text of ['First', 'Second']) {
      await user.seesOffer('Hello.');
      await user.takeOffer();
      await user.seesTexts(text);
    }
  });

  it('does not become a draft again by Back', async (t) => {
    const user = await open(t, page(NOTE));
    await user.fill('note', 'Saved');
    await user.click('#save');
    await user.sees('h1', 'Thanks');
    await user.back();
    await user.seesTexts('Saved');
    // In Firefox, Puppeteer sees no end to a navigation from a page that was kept.
    await user.page.evaluate(() => void setTimeout(() => location.assign('/?again')));
    await user.seesOffer(SENT);
    await user.seesTexts('');
  });

  it('is offered when a script took the submit over, and emptied the form', async (t) => {
    const user = await open(t, page(NOTE, { own: 'onsubmit="setTimeout(() => this.reset()); return false"' }));
    await user.fill('note', 'An essay');
    await user.click('#save');
    await user.seesTexts('');
    await user.return();
    await user.seesOffer(SENT);
  });

  it('is gone once a save is certain, also where later edits are kept', async (t) => {
    const user = await open(t, page(NOTE + input('title'), { attributes: 'send' }), { '/save': json({}) });
    const release = user.site.hold('/save');
    await user.fill('note', 'Saved');
    await user.click('#save');
    await user.fill('title', 'Later');
    release();
    await eventually(async () => (await user.stored()).match(/Saved|Later/g), ['Later']);
    await user.return(page(input('note', 'Saved') + input('title')));
    await user.seesTexts('Saved', 'Later');
  });
});

describe('a section that was hidden at a save', () => {
  const company = (checked, name) => `${input('business', 'on', `type="checkbox" ${checked}`)}
    <fp-group name="company" show-when="business">${input('company[name]', name)}</fp-group>`;

  for (const when of ['after', 'during']) {
    it(`counts as unsaved when it is shown again ${when} the save, so its text outlasts a reload`, async (t) => {
      const user = await open(t, page(company('checked', 'Acme'), { attributes: 'send' }), { '/save': json({}) });
      const release = user.site.hold('/save');
      const sees = (name, value) => eventually(() => user.read('fp-form', `(form) => form.${name}`), value);
      await user.click('[name=business]');
      await user.click('#save');
      await sees('submitting', true);
      if (when === 'during') await user.click('[name=business]');
      release();
      await sees('submitting', false);
      if (when === 'after') {
        await sees('changed', false);
        await user.click('[name=business]');
      }
      await sees('changes', { business: true, company: { name: 'Acme' } });
      await user.return(page(company('', '')));
      await user.seesTexts('Acme');
    });
  }
});

describe('a draft whose page stayed', () => {
  // The test closes the tab. Firefox cannot bring a page to the front while another tab is closing itself.
  async function closePreview({ page }) {
    const findPreview = async () => (await page.browserContext().pages()).find((tab) => tab.url().endsWith('/preview'));
    await eventually(async () => !!(await findPreview()));
    await (await findPreview()).close();
    await page.bringToFront();
  }

  for (const [what, button, reply, comeBack] of [
    ['a preview in another tab', 'formtarget="_blank"', html('<h1>Preview</h1>'), closePreview],
    ['a reply with no page', '', { status: 204 }],
  ]) {
    it(`stays after ${what}, and warn-unsaved still asks`, async (t) => {
      const fields = `${NOTE}<button id="preview" formaction="/preview" ${button}>Preview</button>`;
      const user = await open(t, page(fields, { attributes: 'warn-unsaved' }), { '/preview': reply });
      await user.fill('note', 'An essay');
      await user.click('#preview');
      await user.posted('/preview', 'note=An+essay');
      await comeBack?.(user);
      await user.page.evaluate(() =>
        addEventListener('beforeunload', (event) => (sessionStorage.asked = event.defaultPrevented)),
      );
      await user.return();
      await user.seesTexts('An essay');
      assert.equal(await user.page.evaluate(() => sessionStorage.asked), 'true');
    });
  }
});

describe('a form that comes back with errors', () => {
  const fields = (note = '', error = '') =>
    input('note', note, error && `data-fp-error="${error}"`) + input('title', '', 'id="title"');
  const libraries = {
    'the browser': {},
    Turbo: { file: '@hotwired/turbo/dist/turbo.es2017-esm.js', status: 422 },
    htmx: { file: 'htmx.org/dist/htmx.esm.js', own: 'hx-post="/save" hx-swap="outerHTML" hx-select="form"' },
    'htmx, for the whole tag': { file: 'htmx.org/dist/htmx.esm.js', own: 'hx-post="/save" hx-target="body"' },
  };
  for (const [name, { file, own, status }] of Object.entries(libraries)) {
    for (const edits of [false, true]) {
      it(`keeps the text through ${name}${edits ? ', and later edits' : ''}`, async (t) => {
        const options = { own, head: file && script('/library.js') };
        const user = await open(t, page(fields(), options), {
          '/library.js': file && readFileSync(`node_modules/${file}`, 'utf8'),
          '/save': { status, body: page(fields('An essay', 'Too short'), options) },
        });
        await user.fill('note', 'An essay');
        await user.click('#save');
        await user.seesMessages('note: Too short');
        if (edits) await user.fill('title', 'Later');
        await user.seesOffer(null);
        await user.return();
        await user.seesTexts('An essay', edits ? 'Later' : '');
      });
    }
  }

  it("offers the text and later edits when the errors are the server's own, as the page may also be a saved one", async (t) => {
    const user = await open(t, page(fields()), { '/save': page(`<p>Too short</p>${fields('An essay')}`) });
    await user.fill('note', 'An essay');
    await user.click('#save');
    await user.sees('form p', 'Too short');
    await eventually(() => user.page.evaluate('document.readyState'), 'complete');
    await user.fill('title', 'Later');
    await user.return();
    await user.seesOffer(SENT);
    await user.seesTexts('', '');
    await user.takeOffer();
    await user.seesTexts('An essay', 'Later');
  });
});

describe("a draft's record", () => {
  for (const name of ['ticketId', 'UserID', 'request_id', 'reply[ticket_id]']) {
    it(`is told by a hidden ${name}, and each record keeps its own text`, async (t) => {
      const ticket = (id) => page(hidden(name, id) + NOTE);
      const user = await open(t, ticket(1));
      await user.fill('note', 'For 1');
      await user.return(ticket(2));
      await user.seesTexts('');
      await user.seesOffer(null);
      await user.fill('note', 'For 2');
      for (const id of [1, 2]) {
        await user.return(ticket(id));
        await user.seesTexts(`For ${id}`);
      }
    });
  }

  const doubts = {
    "the action's query": (id) => page(NOTE, { action: `/reply?ticket=${id}` }),
    'a hidden input of any other name': (id) => page(hidden('ticket', id) + NOTE),
    'a saved value, under the same id': (id) =>
      page(
        hidden('id', 7) +
          hidden('version', id) +
          NOTE +
          input('by', id, 'type="checkbox"' + (id > 1 ? ' checked' : '')),
      ),
  };
  for (const [what, ticket] of Object.entries(doubts)) {
    it(`is in doubt when ${what} differs, so the text is offered, and stays for its own record`, async (t) => {
      const user = await open(t, ticket(1));
      await user.fill('note', 'For 1');
      await user.return(ticket(2));
      await user.seesOffer(EARLIER);
      await user.seesTexts('');
      await user.takeOffer();
      await user.seesTexts('For 1');
      await user.click('[data-fp=discard]');
      await user.return(ticket(1));
      await user.seesTexts('For 1');
    });
  }

  it('follows a script that gives one form another id, or loads another record', async (t) => {
    const user = await open(t, page(hidden('ticketId', 1) + NOTE));
    const show = (id) =>
      user.page.$eval(
        'fp-form',
        (form, id) => {
          document.activeElement.blur();
          return Promise.resolve().then(() => ((form.querySelector('[name=ticketId]').value = id), form.load({})));
        },
        id,
      );
    await user.fill('note', 'For 1');
    await show(2);
    await user.seesTexts('');
    await user.fill('note', 'For 2');
    await show(1);
    await user.seesTexts('For 1');
    await show(2);
    await user.seesTexts('For 2');
  });

  const row = (n, id = '', qty = '') => `<fp-group>${hidden(`items-${n}-id`, id)}${input(`items-${n}-qty`, qty)}
    ${hidden(`items-${n}-DELETE`, '')}<button data-fp="remove">Remove</button></fp-group>`;
  const order = (...rows) =>
    page(`${hidden('id', 7)}${NOTE}${hidden('items-TOTAL_FORMS', rows.length)}${hidden('items-INITIAL_FORMS', rows.length)}
      <fp-array name="items">${rows.map((each, n) => row(n, ...each)).join('')}<template>${row('__prefix__')}</template></fp-array>`);
  const posted = (user) => user.read('form', (form) => Object.fromEntries(new FormData(form)));

  it('outlasts the removal of a saved Django row, which comes back with the text', async (t) => {
    const user = await open(t, order([11, 1], [12, 2]));
    await user.fill('note', 'Soon');
    await user.fill('items-1-qty', '5');
    await user.click('[data-fp=remove]');
    const before = await posted(user);
    for (const again of [() => user.page.reload(), () => user.return()]) {
      await again();
      await user.seesTexts('Soon', '5');
      assert.deepEqual(await posted(user), before);
    }
  });

  const reason = (checked) => `${input('reverse', 'on', `type="checkbox" ${checked}`)}
    <fp-group name="why" show-when="reverse">${input('why[text]', 'Export')}</fp-group>${NOTE}`;
  for (const [what, markup, target] of [
    ['hides a filled section', page(reason('checked')), '[name=reverse]'],
    ['shows a filled section', page(reason('')), '[name=reverse]'],
    ['removes a saved row', order([11, 1], [12, 2]), '[data-fp=remove]'],
  ]) {
    it(`stays the same when the first edit ${what}`, async (t) => {
      const user = await open(t, markup);
      await user.click(target);
      await user.fill('note', 'Soon');
      const before = await posted(user);
      for (const again of [() => user.return(), () => user.page.reload()]) {
        await again();
        await eventually(() => posted(user), before);
        await user.seesOffer(null);
      }
    });
  }

  it('stays the same when the first edit removes a row that has saved rows of its own', async (t) => {
    const part = (n, id) =>
      `<fp-group>${hidden(`lines[${n}][parts][0][id]`, id)}${input(`lines[${n}][parts][0][name]`)}</fp-group>`;
    const line = (
      n,
      id = '',
      item = '',
    ) => `<fp-group>${hidden(`lines[${n}][id]`, id)}${input(`lines[${n}][item]`, item)}
      <fp-array name="parts">${id && part(n, id + 10)}</fp-array><button data-fp="remove">Remove</button></fp-group>`;
    const lines = `${line(0, 1, 'Tea')}${line(1, 2, 'Jam')}<template>${line('__index__')}</template>`;
    const user = await open(t, page(`<fp-array name="lines">${lines}</fp-array>`));
    await user.click('[data-fp=remove]');
    await user.return();
    await user.seesTexts('Jam', '');
  });

  it('stays the same when Firefox refills the choice that hides a section, before the script runs', async (t) => {
    const user = await open(t, page(reason('checked')));
    await user.fill('note', 'Soon');
    await user.click('[name=reverse]');
    await user.page.reload();
    await eventually(() => posted(user), { note: 'Soon' });
    await user.fill('note', 'Later');
    await user.return();
    await eventually(() => posted(user), { note: 'Later' });
    await user.seesOffer(null);
  });

  it('stays the same when the server has dropped the values of a hidden section', async (t) => {
    const user = await open(t, page(reason('')));
    await user.fill('note', 'Soon');
    await user.return(page(reason('').replace('Export', '')));
    await eventually(() => posted(user), { note: 'Soon' });
  });

  for (const [what, rows, expected] of [
    ['deleted a row that was not edited', [[12, 1]], ['12: 5']],
    [
      'put another row first',
      [
        [13, 1],
        [11, 1],
        [12, 1],
      ],
      ['13: 1', '11: 1', '12: 5'],
    ],
    [
      'moved the rows',
      [
        [12, 1],
        [11, 1],
      ],
      ['12: 5', '11: 1'],
    ],
    ['deleted the row that was edited', [[11, 1]], ['11: 1', ': 5']],
  ]) {
    it(`keeps the server's rows, and the typed text, when the server has ${what}`, async (t) => {
      const user = await open(t, order([11, 1], [12, 1]));
      await user.fill('items-1-qty', '5');
      await user.return(order(...rows));
      await user.takeOffer();
      const read = (all) =>
        all.map((row) =>
          [...row.querySelectorAll('input')]
            .slice(0, 2)
            .map(({ value }) => value)
            .join(': '),
        );
      await eventually(() => user.readAll('fp-group', read), expected);
    });
  }
});

describe('a draft under draft-keep, in two tabs', () => {
  for (const [what, act] of Object.entries({
    'a letter is typed': (tab) => tab.type('[name=note]', 'x'),
    'it is discarded': (tab) => tab.click('[data-fp=discard]'),
  })) {
    it(`stays in its own tab when ${what} in the other`, async (t) => {
      const user = await open(t, page(NOTE, { attributes: 'draft-keep="7d"' }));
      await user.fill('note', 'An essay');
      await user.hasStored('An essay', 'localStorage');
      const tab = await user.page.browser().newPage();
      await tab.goto(user.site.url);
      await act(tab);
      await eventually(async () => (await user.stored('localStorage')).includes('"An essay"'), false);
      await tab.close();
      await user.page.bringToFront();
      await user.return();
      await user.seesTexts('An essay');
    });
  }
});

describe('a restore', () => {
  const APPS = {
    React: `import { createElement as h, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      function App() {
        const [state, setState] = useState({ note: '', title: '', gift: false, size: 's', town: 'Oslo' });
        const on = (name, part = 'value') => ({ name, onChange: ({ target }) => setState((last) => ({ ...last, [name]: target[part] })) });
        return h('fp-form', { auto: true, draft: 'order' }, h('form', { action: '/save' },
          h('input', { ...on('note'), value: state.note }), h('input', { ...on('title'), value: state.title }),
          h('input', { ...on('gift', 'checked'), type: 'checkbox', checked: state.gift }),
          ['s', 'l'].map((value) => h('input', { ...on('size'), key: value, type: 'radio', value, checked: state.size === value })),
          h('select', { ...on('town'), value: state.town }, h('option', null, 'Oslo'), h('option', null, 'Rome')),
          h('output', null, Object.values(state).join())));
      }
      createRoot(document.querySelector('#app')).render(h(App));`,
    Vue: `import { createApp } from 'vue/dist/vue.esm-browser.prod.js';
      const app = createApp({
        data: () => ({ s: { note: '', title: '', gift: false, size: 's', town: 'Oslo' } }),
        template: '<fp-form auto draft="order"><form action="/save"><input name="note" v-model="s.note"><input name="title" v-model.lazy="s.title">' +
          '<input type="checkbox" name="gift" v-model="s.gift"><input type="radio" name="size" value="s" v-model="s.size">' +
          '<input type="radio" name="size" value="l" v-model="s.size"><select name="town" v-model="s.town"><option>Oslo</option><option>Rome</option></select>' +
          '<output>{{ Object.values(s).join() }}</output></form></fp-form>',
      });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('fp-');
      app.mount('#app');`,
  };
  for (const [name, contents] of Object.entries(APPS)) {
    it(`reaches the state of ${name}, as does a discard`, async (t) => {
      const options = { stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, format: 'esm', write: false };
      const user = await open(t, html('<div id="app"></div>', SCRIPTS + script('/app.js')), {
        '/app.js': buildSync(options).outputFiles[0].text,
      });
      await user.fill('note', 'An essay');
      await user.click('[name=gift]');
      await user.click('[value=l]');
      await user.page.select('select', 'Rome');
      await user.page.reload();
      await user.sees('output', 'An essay,,true,l,Rome');
      await user.fill('title', 'More');
      await user.return();
      await user.sees('output', 'An essay,More,true,l,Rome');
      await user.click('[data-fp=discard]');
      await user.sees('output', ',,false,s,Oslo');
      await user.return();
      await user.sees('output', ',,false,s,Oslo');
      assert.equal(await user.stored(), '');
    });
  }

  for (const [when, run] of [
    ['at once', 'fill()'],
    ['later', 'fetch("/towns").then(fill)'],
  ]) {
    it(`reaches listeners that keep a hidden total, and fill a list ${when}`, async (t) => {
      const fields = `<select name="country"><option>-<option>NO</select><select name="town"><option>-</select>
        ${input('qty')}${hidden('total', 0)}<script>{
          const { country, town, qty, total } = document.forms[0];
          const fill = () => town.replaceChildren(new Option('Oslo'), new Option('Bergen'));
          country.addEventListener('change', () => ${run});
          qty.addEventListener('input', () => (total.value = qty.value * 5));
        }</script>`;
      const user = await open(t, page(fields));
      await user.page.select('[name=country]', 'NO');
      await user.sees('[name=town]', 'OsloBergen');
      await user.page.select('[name=town]', 'Bergen');
      await user.fill('qty', '3');
      for (const again of [() => user.page.reload(), () => user.return()]) {
        await again();
        const read = () => user.read('form', (form) => `${new URLSearchParams(new FormData(form))}`);
        await eventually(read, 'country=NO&town=Bergen&qty=3&total=15');
      }
    });
  }

  it("does not undo the person's next choice, also where a widget makes that with no event of the browser's", async (t) => {
    const user = await open(
      t,
      page(`${input('gift', 'on', 'type="checkbox"')}<select name="size"><option>S<option>M<option>L</select>`),
    );
    await user.click('[name=gift]');
    await user.page.select('select', 'M');
    await user.return();
    await eventually(() => user.read('select', ({ value }) => value), 'M');
    await user.page.select('select', 'L');
    await user.hasStored('"L"');
    assert.equal(await user.read('select', ({ value }) => value), 'L');
  });

  it('makes a choice again when a script has replaced the options', async (t) => {
    const user = await open(t, page('<select name="town"><option>Oslo<option>Bergen</select>'));
    await user.page.select('select', 'Bergen');
    await user.return();
    await eventually(() => user.read('select', ({ value }) => value), 'Bergen');
    await user.read('select', (town) => town.replaceChildren(new Option('Oslo'), new Option('Bergen')));
    await eventually(() => user.read('select', ({ value }) => value), 'Bergen');
  });

  for (const [call, posts] of [
    ['this.form.submit()', 0],
    ['this.form.requestSubmit()', 0],
    ['save.click()', 0],
    ['setTimeout(() => this.form.submit())', 1],
    ['setTimeout(() => this.form.requestSubmit())', 1],
  ]) {
    it(`starts no loop through onchange="${call}"`, async (t) => {
      const user = await open(t, page(NOTE), { '/save': redirect('/') });
      await user.fill('note', 'An essay');
      await user.return(page(input('note', '', `onchange="${call}"`))).catch(() => {});
      await (posts ? user.seesOffer(SENT) : user.seesTexts('An essay'));
      await user.posted('/save', ...Array(posts).fill('note=An+essay'));
    });
  }

  it('starts no loop through htmx, which swaps the form at each change', async (t) => {
    const swapping = form(input('note', '', 'hx-get="/again" hx-target="closest fp-form" hx-swap="outerHTML"'));
    const user = await open(t, page(NOTE), {
      '/library.js': readFileSync('node_modules/htmx.org/dist/htmx.min.js', 'utf8'),
      '/again': swapping,
    });
    await user.fill('note', 'An essay');
    await user.return(html(swapping, `<script src="/library.js"></script>${SCRIPTS}`));
    await user.read('[name=note]', (note) => note.dispatchEvent(new Event('change')));
    await eventually(() => user.readAll('[data-fp=draft],[data-fp=sent]', (all) => all.length), 1);
    await eventually(() => user.readAll('.htmx-request,.htmx-settling,.htmx-added', (all) => all.length), 0);
    assert.ok(user.site.requests.filter(({ path }) => path === '/again').length <= 4);
  });

  it('leaves a field that is read-only or disabled by now, and a select whose option has gone, as the server has them', async (t) => {
    const fields = (more, options) =>
      `${input('a', 'A', more && 'readonly')}${input('b', 'B', more && 'disabled')}<select name="size"><option>S<option selected>M${options}</select>${NOTE}`;
    const user = await open(t, page(fields('', '<option>L')));
    for (const name of ['a', 'b', 'note']) await user.fill(name, 'Mine');
    await user.page.select('select', 'L');
    await user.return(page(fields(true, '')));
    await user.seesTexts('A', 'B', 'Mine');
    assert.equal(await user.read('select', ({ value }) => value), 'M');
  });

  it('only offers the older text once storage has filled up', async (t) => {
    const user = await open(t, page(NOTE));
    await user.fill('note', 'Older');
    await user.hasStored('Older');
    await user.page.evaluate(() => {
      sessionStorage.room = 'x'.repeat(100);
      for (let size = 2 ** 22, key = 0; size >= 1;) {
        try {
          sessionStorage.setItem(key++, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
      delete sessionStorage.room;
      document.querySelector('input').value = 'Newer'.repeat(100);
    });
    await eventually(() => /full or blocked/.test(user.faults.join()));
    await user.return();
    await user.seesOffer(EARLIER);
    await user.seesTexts('');
    user.faults.length = 0;
  });
});

describe('a field that has left the page, while its control stays in the model', () => {
  const wizard = html(
    `<fp-form draft="order"><form action="/save"></form></fp-form><script type="module">
      import { FormControl, FormGroup } from '/fieldpipe.js';
      const element = document.querySelector('fp-form');
      const steps = ['name="name"', 'name="pin" type="password"', 'name="town"'];
      const next = () => element.firstChild.innerHTML = '<fp-field><input ' + steps.shift() + '></fp-field>';
      element.group = new FormGroup({ name: new FormControl(), pin: new FormControl({ trim: false }), town: new FormControl() });
      element.addEventListener('keydown', (event) => event.key === 'Enter' && (event.preventDefault(), next()));
      next();
    </script>`,
    SCRIPTS,
  );

  it('stays in the draft, unless it held a secret', async (t) => {
    const user = await open(t, wizard);
    for (const [name, text] of [
      ['name', 'Ann'],
      ['pin', 'hush'],
    ]) {
      await user.fill(name, text);
      await user.press('Enter');
    }
    await user.fill('town', 'Oslo');
    await user.hasStored('Oslo');
    assert.doesNotMatch(await user.stored(), /hush/);
    await user.return();
    for (const [name, text] of [
      ['name', 'Ann'],
      ['pin', ''],
    ]) {
      await user.seesTexts(text);
      await user.read(`[name=${name}]`, (input) => input.focus());
      await user.press('Enter');
    }
    await user.seesTexts('Oslo');
  });
});

describe('a secret', () => {
  it("is known by its field's or its group's name too", async (t) => {
    const fields = `<fp-field name="cvc"><input id="a"></fp-field><fp-group name="card"><input id="b" name="number"></fp-group>`;
    const user = await open(t, page(fields + NOTE));
    for (const id of 'ab') await user.page.type(`#${id}`, 'hush');
    await user.fill('note', 'An essay');
    await user.hasStored('An essay');
    assert.doesNotMatch(await user.stored(), /hush/);
  });

  for (const now of ['data-fp-no-draft', 'type="password"']) {
    it(`leaves storage once its field has ${now}, whichever record is open`, async (t) => {
      const fields = (id, more) => hidden('id', id) + input('code', '', more) + NOTE;
      const user = await open(t, page(fields(1), { attributes: 'draft-keep="7d"' }));
      await user.fill('code', 'hush');
      await user.fill('note', 'An essay');
      await user.return(page(fields(2, now), { attributes: 'draft-keep="7d"' }));
      for (const area of ['sessionStorage', 'localStorage']) {
        await eventually(async () => (await user.stored(area)).match(/hush|An essay/g), ['An essay']);
      }
    });
  }
});
