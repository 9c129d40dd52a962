// A form that leaves the page and is rendered again, as in a single-page app. test/pages/drafts has real navigations.
import { expect } from 'chai';
import '../../../src/drafts.ts';
import { FormControl, FormGroup } from '../../../src/index.ts';
import {
  afterTest,
  fill,
  mount,
  nextTask,
  press,
  record,
  recordConsole,
  until,
  visibleText,
} from '../../support/page.js';
import { announcements } from '../elements/rows-support.js';

const NOTE = '<input name="note">';
const hidden = (name, value, more = '') => `<input type="hidden" name="${name}" value="${value}" ${more}>`;
const stored = () => Object.values(sessionStorage).map((text) => JSON.parse(text));
const storedPaths = () => stored().flatMap(({ entries }) => entries.map(({ path }) => path.join('.')));

let shown;

async function leave() {
  shown?.remove();
  await nextTask();
}

beforeEach(() => {
  sessionStorage.clear();
  afterTest(leave);
});

/** Renders a form in place of the last one. */
async function render(fields = NOTE, { attributes = '', action = '/save', prepare } = {}) {
  await leave();
  const element = (shown = await mount(
    `<fp-form auto draft="order" ${attributes}><form method="post" action="${action}">${fields}</form></fp-form>`,
  ));
  await prepare?.(element);
  await nextTask();
  const form = element.querySelector('form');
  form.addEventListener('submit', (event) => event.preventDefault());
  const $ = (selector) => element.querySelector(selector);
  return {
    element,
    form,
    $,
    inputs: form.elements,
    /** Whether the draft was `restored`, is `offered`, or neither. */
    outcome: () => ($('[data-fp=draft]:not([hidden])') ? 'restored' : $('[data-fp=sent]') ? 'offered' : 'neither'),
    async edit(name, text) {
      await fill($(`[name="${name}"]:not(fp-field)`), text);
      document.activeElement.blur();
      await nextTask();
    },
    press: (action) => ($(`[data-fp=${action}]`).click(), nextTask()),
  };
}

/** Types a note into one form, and gives the next. */
async function afterNote(first, second, options = [{}, {}]) {
  await (await render(first, options[0])).edit('note', 'Hi');
  return render(second, options[1]);
}

describe("a draft's record", () => {
  const both = (make) => [make(1) + NOTE, make(2) + NOTE];
  const CHANGES = {
    'an id': [both((n) => hidden('pk', n)), 'neither'],
    'a read-only id': [both((n) => `<input name="id" value="${n}" readonly>`), 'neither'],
    'an id that can be edited': [both((n) => `<input name="id" value="${n}">`), 'offered'],
    "a session's id": [both((n) => hidden('session_id', n)), 'offered'],
    'a CSRF token': [both((n) => hidden('authenticity_token', n)), 'restored'],
    'a nonce': [both((n) => hidden('_wpnonce', n)), 'restored'],
    "Django's count of rows": [both((n) => hidden('a-TOTAL_FORMS', n)), 'restored'],
    'a hidden input with data-fp-no-draft': [both((n) => hidden('id', n, 'data-fp-no-draft')), 'restored'],
    'a hidden input with no name': [both((n) => hidden('', n)), 'restored'],
    'a field with no-draft': [both((n) => `<fp-field no-draft><input name="a" value="${n}"></fp-field>`), 'restored'],
    'an empty hidden input that is new': [[NOTE, hidden('a', '') + NOTE], 'restored'],
    'empty fields that are new': [
      [NOTE, `<input name="a"><input type="checkbox" name="b"><fp-group name="c"></fp-group>${NOTE}`],
      'restored',
    ],
    'the order of the fields': [
      [
        `<input name="a" value="1"><input name="b" value="2">${NOTE}`,
        `<input name="b" value="2"><input name="a" value="1">${NOTE}`,
      ],
      'restored',
    ],
    'the id that it had, and its other values': [
      [`${hidden('id', 1)}<input name="a" value="1">${NOTE}`, NOTE],
      'neither',
    ],
  };
  for (const [what, [[first, second], outcome]] of Object.entries(CHANGES)) {
    it(`after a change of ${what} has its draft ${outcome === 'neither' ? 'left alone' : outcome}`, async () => {
      const page = await afterNote(first, second);
      expect([page.outcome(), page.inputs.note.value]).to.eql([outcome, outcome === 'restored' ? 'Hi' : '']);
    });
  }

  it('is another one under another action', async () => {
    const page = await afterNote(NOTE, NOTE, [{}, { action: '/other' }]);
    expect(page.outcome()).to.equal('neither');
  });

  it('is told by an id in the model that has no input', async () => {
    const withId = (id) => ({
      prepare: (element) =>
        (element.group = new FormGroup({ id: new FormControl({ value: id }), note: new FormControl() })),
    });
    expect((await afterNote(NOTE, NOTE, [withId(1), withId(2)])).outcome()).to.equal('neither');
    expect((await render(NOTE, withId(1))).outcome()).to.equal('restored');
  });

  it('is followed to another name in the draft attribute, and the old draft stays', async () => {
    const page = await afterNote(NOTE, NOTE);
    page.element.setAttribute('draft', 'other');
    await nextTask();
    expect([page.outcome(), Object.keys(sessionStorage).sort()]).to.eql([
      'neither',
      ['fieldpipe:draft:order', 'fieldpipe:draft:other'],
    ]);
  });

  it('loses its offer when a script gives it another id', async () => {
    const page = await afterNote(hidden('id', 1) + hidden('v', 1) + NOTE, hidden('id', 1) + hidden('v', 2) + NOTE);
    expect(page.outcome()).to.equal('offered');
    page.inputs.id.value = 2;
    await nextTask();
    expect(page.outcome()).to.equal('neither');
  });
});

describe('a draft is stored', () => {
  async function typing() {
    const page = await render();
    await page.edit('note', 'a');
    await fill(page.inputs.note, 'b');
    return page;
  }
  const text = () => stored()[0]?.entries[0].text;

  it('at the first key, and after a pause in typing', async () => {
    const page = await render();
    await fill(page.inputs.note, 'a');
    expect(text()).to.equal('a');
    await press('b');
    await until(() => text() === 'ab');
  });

  for (const [when, act] of Object.entries({
    'the field is left': ({ inputs }) => inputs.note.blur(),
    'the tab goes out of sight': () => document.dispatchEvent(new Event('visibilitychange')),
    'the form leaves the page': ({ element }) => element.remove(),
  })) {
    it(`at once when ${when}`, async () => {
      act(await typing());
      await nextTask();
      expect(text()).to.equal('b');
    });
  }

  it('only when it has changed', async () => {
    await (await render()).edit('note', 'Hi');
    const [{ id }] = stored();
    expect((await render()).outcome()).to.equal('restored');
    expect(stored().map((draft) => draft.id)).to.eql([id]);
  });

  it('with only the fields that have changed, and goes when they are as they were', async () => {
    const page = await render(`${NOTE}<input name="other" value="a"><fp-field><input></fp-field>`);
    await page.edit('note', 'a');
    await fill(page.$('input:not([name])'), 'b');
    document.activeElement.blur();
    await nextTask();
    expect(stored()[0].entries).to.eql([{ path: ['note'], text: 'a' }]);
    await page.edit('note', '');
    expect(stored()).to.eql([]);
  });

  for (const [what, markup, text = 'abc'] of [
    ['data-fp-no-draft around it', '<p data-fp-no-draft><input name="a"></p>'],
    ['no-draft on its group', '<fp-group name="g" no-draft><input name="a"></fp-group>'],
    ["a card's number in it", '<input name="a">', '4111 1111 1111 1111'],
    ['a secret name on its field', '<fp-field name="cvv"><input name="a"></fp-field>'],
    ['a secret autocomplete', '<input name="a" autocomplete="one-time-code">'],
  ]) {
    it(`without a field that has ${what}`, async () => {
      const page = await render(markup + NOTE);
      await page.edit('a', text);
      await page.edit('note', 'a');
      expect(storedPaths()).to.eql(['note']);
    });
  }

  it('without a field that was once a secret', async () => {
    const page = await render('<input name="a" autocomplete="cc-number">');
    page.inputs.a.removeAttribute('autocomplete');
    await page.edit('a', 'abc');
    expect(stored()).to.eql([]);
  });

  it('without a hidden input, or a file', async () => {
    const page = await render(`<fp-field>${hidden('a', '')}</fp-field><input type="file" name="f">${NOTE}`);
    page.element.group.get('a').value = 'x';
    await page.edit('note', 'a');
    expect(storedPaths()).to.eql(['note']);
  });

  it('in the tab when draft-keep cannot be read, which the console says', async () => {
    const lines = recordConsole();
    await (await render(NOTE, { attributes: 'draft-keep="soon"' })).edit('note', 'a');
    expect([storedPaths(), lines.join().includes('draft-keep="soon"')]).to.eql([['note'], true]);
  });
});

describe('a restored draft', () => {
  it('is announced once, and fires the events of an edit', async () => {
    await (await render()).edit('note', 'Hi');
    const heard = announcements();
    const events = ['input', 'change'].map((type) => record(document, type));
    const page = await render();
    const notice = page.$('[data-fp=draft]');
    await until(() => heard().length);
    expect([heard(), events.map(({ length }) => length)]).to.eql([[visibleText(notice)], [1, 1]]);
    expect(page.form.firstElementChild === notice).to.equal(true);
  });

  it('keeps its notice, and is not announced again, when a later field gets its text', async () => {
    const first = await render(`${NOTE}<input name="later">`);
    await first.edit('note', 'a');
    await first.edit('later', 'b');
    const page = await render();
    const notice = page.$('[data-fp=draft]');
    expect(storedPaths()).to.eql(['note', 'later']);
    page.form.insertAdjacentHTML('beforeend', '<input name="later">');
    await until(() => page.inputs.later.value === 'b');
    expect(page.$('[data-fp=draft]') === notice).to.equal(true);
  });

  it('is discarded by its button, which says so and gives focus to the first field', async () => {
    const page = await afterNote(NOTE, NOTE);
    const heard = announcements();
    await page.press('discard');
    expect([page.outcome(), page.inputs.note.value, stored(), document.activeElement.name]).to.eql([
      'neither',
      '',
      [],
      'note',
    ]);
    await until(() => heard().some((line) => /discarded/i.test(line)));
  });

  it("is discarded by the author's own button with no submit, and leaves the author's notice hidden", async () => {
    const notice = '<p data-fp="draft" hidden>Back <button data-fp="discard">Drop</button></p>';
    const page = await afterNote(NOTE, notice + NOTE);
    expect(page.outcome()).to.equal('restored');
    await page.press('discard');
    expect([page.$('p').hidden, page.element.submitted]).to.eql([true, false]);
  });

  it('loses its notice, and the entries that wait, once its text is deleted', async () => {
    const first = await render(`${NOTE}<input name="later">`);
    await first.edit('note', 'a');
    await first.edit('later', 'b');
    const page = await render();
    await page.edit('note', '');
    expect([page.outcome(), stored()]).to.eql(['neither', []]);
  });

  it('has one notice in a copy of the page', async () => {
    const { form } = await afterNote(NOTE, NOTE);
    const page = await render(form.innerHTML);
    expect(page.element.querySelectorAll('[data-fp=draft]')).to.have.length(1);
    const { innerHTML } = page.form;
    await leave();
    sessionStorage.clear();
    expect((await render(innerHTML)).outcome()).to.equal('neither');
  });

  it('keeps the value of a number in another language, and the text in the same', async () => {
    const field = '<fp-field as="number" update-on="submit"><input name="note"></fp-field>';
    await (await render(field, { attributes: 'lang="de"' })).edit('note', '1,5');
    expect(stored()[0].entries).to.eql([{ path: ['note'], text: '1,5', lang: 'de', value: 1.5 }]);
    expect((await render(field, { attributes: 'lang="en"' })).element.value).to.eql({ note: 1.5 });
  });

  it('clicks only the boxes that it changes, and leaves out a choice that is disabled by now', async () => {
    const boxes = (more = '') =>
      ['a', 'b', 'c']
        .map((value) => `<input type="checkbox" name="set" value="${value}" ${value === 'b' ? more : ''}>`)
        .join('');
    const first = await render(boxes());
    for (const box of [...first.inputs.set].slice(0, 2)) box.click();
    await leave();
    const clicks = record(document, 'click');
    const page = await render(boxes('disabled'));
    expect([page.element.value, clicks.map(({ target }) => target.value)]).to.eql([{ set: ['a'] }, ['a']]);
  });

  it('clicks the radio that it chooses, and not the one that was the default', async () => {
    const radios = '<input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b">';
    (await render(radios)).inputs.r[1].click();
    await nextTask();
    await leave();
    const clicks = record(document, 'click');
    const page = await render(radios);
    expect([page.element.value, clicks.map(({ target }) => target.value)]).to.eql([{ r: 'b' }, ['b']]);
  });

  it('empties a set and a select that had a default', async () => {
    const fields = `<input type="checkbox" name="set[]" value="a" checked>
      <select name="one"><option></option><option selected>x</option></select>`;
    const first = await render(fields);
    first.inputs['set[]'].click();
    first.element.group.get('one').value = null;
    const page = await render(fields);
    expect([page.inputs['set[]'].checked, page.inputs.one.value]).to.eql([false, '']);
  });

  describe('with a choice in a select', () => {
    const OPTIONS = '<option></option><option>a</option><option>b</option>';

    async function restored() {
      const fields = `<select name="one">${OPTIONS}</select>${NOTE}`;
      (await render(fields)).element.group.get('one').value = 'b';
      await nextTask();
      const page = await render(fields);
      async function valueAfterNewOptions() {
        page.inputs.one.innerHTML = OPTIONS;
        await nextTask();
        return page.inputs.one.value;
      }
      return { ...page, valueAfterNewOptions };
    }

    it('makes it again when a script replaces the options, but not for ever', async () => {
      const { valueAfterNewOptions } = await restored();
      const values = [];
      for (let count = 0; count < 3; count++) values.push(await valueAfterNewOptions());
      expect(values).to.eql(['b', 'b', '']);
    });

    it('does not make it again once the person has typed', async () => {
      const { edit, valueAfterNewOptions } = await restored();
      await edit('note', 'a');
      expect(await valueAfterNewOptions()).to.equal('');
    });
  });

  it('puts no text into a box that has the name now', async () => {
    const page = await afterNote(NOTE, '<input type="checkbox" name="note">');
    expect([page.outcome(), page.inputs.note.checked]).to.eql(['neither', false]);
  });

  it('fills a read-only input that a picker had filled', async () => {
    const field = '<input name="note" readonly>';
    (await render(field)).element.group.get('note').value = 'Picked';
    await nextTask();
    expect((await render(field)).inputs.note.value).to.equal('Picked');
  });

  it("submits nothing through a listener, and leaves the form's methods as they were", async () => {
    await (await render()).edit('note', 'Hi');
    const submits = record(document, 'fp-submit');
    const page = await render(
      `<input name="note" onchange="form.requestSubmit(); form.querySelector('#go').click()"><button id="go"></button>`,
    );
    expect([page.inputs.note.value, submits]).to.eql(['Hi', []]);
    await fill(page.inputs.note, 'a');
    expect(['submit', 'requestSubmit'].filter((name) => Object.hasOwn(page.form, name))).to.eql([]);
  });
});

describe("a draft's rows", () => {
  const row = (n, id = '', name = '') =>
    `<li>${hidden(`g[${n}][id]`, id)}<fp-group><fp-field><input name="g[${n}][name]" value="${name}"></fp-field></fp-group></li>`;
  const array = (rows) => `<fp-array name="g">${rows}<template>${row('__index__')}</template></fp-array>`;
  const SAVED = array(row(0, 7, 'Ann') + row(1, 8, 'Bo'));
  const namesIn = ({ element }) => element.value.g.map(({ name }) => name);

  for (const [what, change, names] of [
    ['moved', (rows) => rows.move(0, 1), ['Bo', 'Ann']],
    ['removed', (rows) => rows.removeAt(0), ['Bo']],
    ['added', (rows) => rows.push(), ['Ann', 'Bo', null]],
    ['replaced', (rows) => (rows.removeAt(1), rows.push({ name: 'Cy' })), ['Ann', 'Cy']],
  ]) {
    it(`come back as they were ${what}`, async () => {
      change((await render(SAVED)).element.group.get('g'));
      await nextTask();
      const page = await render(SAVED);
      expect([page.outcome(), namesIn(page)]).to.eql(['restored', names]);
    });
  }

  it('hold only the changed field of a row with an id, and the whole of one without', async () => {
    const page = await render(array(row(0, 7, 'Ann') + row(1, '', 'Bo') + row(2, 9, 'Cy')));
    await page.edit('g[2][name]', 'Di');
    expect(storedPaths()).to.eql(['g', 'g.1.name', 'g.2.name']);
    expect(Object.keys(stored()[0].entries[0])).to.eql(['path', 'rows']);
  });

  it("find their text by id, in the server's new order", async () => {
    await (await render(SAVED)).edit('g[0][name]', 'Al');
    const page = await render(array(row(0, 8, 'Bo') + row(1, 9, 'Cy') + row(2, 7, 'Ann')));
    await page.press('restore');
    expect(namesIn(page)).to.eql(['Bo', 'Cy', 'Al']);
  });

  it('bring back a row that the server has deleted only to hold its text', async () => {
    await (await render(SAVED)).edit('g[0][name]', 'Al');
    const page = await render(array(row(0, 9, 'Cy')));
    await page.press('restore');
    expect(namesIn(page).sort()).to.eql(['Al', 'Cy']);
  });

  it('stay in the draft while their array is not in the form, and come back with it', async () => {
    const first = await render(NOTE + array(''));
    first.element.group.get('g').push({ name: 'Cy' });
    await first.edit('note', 'a');
    const page = await render();
    await page.edit('note', 'b');
    expect(storedPaths()).to.eql(['note', 'g', 'g.0.name']);
    page.form.insertAdjacentHTML('beforeend', array(''));
    await nextTask();
    expect(namesIn(page)).to.eql(['Cy']);
  });

  describe('with text for a field that comes later', () => {
    const later = (n) => `<fp-field><input name="g[${n}][later]"></fp-field>`;

    /** Renders the rows again, with a draft that has text for the first row's `later`, but without that field. */
    async function waiting() {
      const first = await render(SAVED.replace('</fp-group>', `${later(0)}</fp-group>`));
      await first.edit('g[0][later]', 'For Ann');
      await first.edit('g[1][name]', 'Bob');
      const page = await render(SAVED);
      expect(storedPaths()).to.include('g.0.later');
      return page;
    }

    async function addLaterFields({ element }) {
      await nextTask();
      element.querySelectorAll('fp-group').forEach((group, n) => group.insertAdjacentHTML('beforeend', later(n)));
      await nextTask();
      return element.value.g.map(({ name, later }) => [name, later]);
    }

    it('give it to its row after that has moved', async () => {
      const page = await waiting();
      page.element.group.get('g').move(0, 1);
      expect(await addLaterFields(page)).to.eql([
        ['Bob', null],
        ['Ann', 'For Ann'],
      ]);
    });

    it("store it under its row's new place, for the next visit", async () => {
      (await waiting()).element.group.get('g').move(0, 1);
      await leave();
      expect(storedPaths().filter((path) => path.endsWith('later'))).to.eql(['g.1.later']);
    });

    it('give it to no other row after its own is removed', async () => {
      const page = await waiting();
      page.element.group.get('g').removeAt(0);
      expect(await addLaterFields(page)).to.eql([['Bob', null]]);
      expect(storedPaths().filter((path) => path.endsWith('later'))).to.eql([]);
    });
  });

  it("get no text by position when the page's own script has made fewer rows", async () => {
    const rows = (...names) => `<fp-array name="g">${names.map((name, n) => row(n, '', name)).join('')}</fp-array>`;
    const first = await render(rows('Ann'));
    first.$('fp-array').insertAdjacentHTML('afterbegin', row(1));
    await first.edit('g[1][name]', 'Bo');
    expect(namesIn(await render(rows('Ann')))).to.eql(['Ann']);
  });

  it("get their text in rows that the page's own script makes", async () => {
    const rows = `<fp-array name="g">${row(0, '', 'Ann')}${row(1, '', 'Bo')}</fp-array>`;
    await (await render(rows)).edit('g[1][name]', 'Al');
    expect(namesIn(await render(rows))).to.eql(['Ann', 'Al']);
  });
});

describe('a draft at a submit', () => {
  const state = () => stored().map(({ state }) => state);

  async function submitted(respond) {
    const page = await render();
    await page.edit('note', 'Hi');
    page.element.addEventListener('fp-submit', (event) => respond?.(event));
    page.form.requestSubmit();
    await until(() => !page.element.submitting);
    await nextTask();
    return page;
  }

  it('goes once the form is saved, and a later edit makes a new one', async () => {
    const page = await submitted((event) => event.respondWith(Promise.resolve()));
    expect(stored()).to.eql([]);
    await page.edit('note', 'More');
    expect(storedPaths()).to.eql(['note']);
  });

  it('has one beforeunload listener after any number of submits, and none once the form has left', async () => {
    const listeners = new Set();
    for (const [method, change] of Object.entries({ addEventListener: 'add', removeEventListener: 'delete' })) {
      window[method] = (type, listener, options) => {
        if (type === 'beforeunload') listeners[change](listener);
        EventTarget.prototype[method].call(window, type, listener, options);
      };
      afterTest(() => delete window[method]);
    }
    const page = await render();
    const submits = record(page.element, 'fp-submit');
    async function countAfterSubmit(note) {
      await page.edit('note', note);
      page.form.requestSubmit();
      return listeners.size;
    }
    expect([listeners.size, await countAfterSubmit('a'), await countAfterSubmit('b')]).to.eql([0, 1, 1]);
    const { parentNode } = page.element;
    await leave();
    expect(listeners.size).to.equal(0);
    parentNode.append(page.element);
    expect([await countAfterSubmit('c'), submits.length]).to.eql([1, 3]);
  });

  it('goes at markSaved()', async () => {
    const page = await afterNote(NOTE, NOTE);
    page.element.markSaved();
    await nextTask();
    expect([page.outcome(), stored()]).to.eql(['neither', []]);
  });

  const htmx = (status, type) => [
    'htmx:beforeOnLoad',
    { xhr: { status }, requestConfig: { triggeringEvent: { type } } },
  ];
  for (const [what, [type, detail], expected] of [
    ["Turbo's success", ['turbo:submit-end', { success: true }], 'sent'],
    ["Turbo's failure", ['turbo:submit-end', { success: false }], 'refused'],
    ["htmx's 200", htmx(200, 'submit'), 'sent'],
    ["htmx's 422", htmx(422, 'submit'), 'refused'],
    ["htmx's answer to another event", htmx(200, 'keyup'), undefined],
  ]) {
    it(`is ${expected ?? 'as it was'} after ${what}, and open again after an edit`, async () => {
      const page = await submitted();
      page.form.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
      expect(state()).to.eql([expected]);
      await page.edit('note', 'More');
      expect(state()).to.include(undefined);
    });
  }

  it('is not offered again once it has been brought back, and stays for its own record until a save', async () => {
    const page = await afterNote(hidden('v', 1) + NOTE, hidden('v', 2) + NOTE);
    await page.press('restore');
    await page.edit('note', 'Other');
    expect([page.$('[data-fp=sent]'), stored().length]).to.eql([null, 2]);
    page.element.markSaved();
    await nextTask();
    expect(stored()).to.eql([]);
  });

  it('is not offered to a form that shows its text, or stops being so once that is typed', async () => {
    const page = await afterNote(hidden('v', 1) + NOTE, hidden('v', 2) + NOTE);
    await page.edit('note', 'Hi');
    expect(page.outcome()).to.equal('neither');
    expect((await render('<input name="note" value=" Hi ">')).outcome()).to.equal('neither');
  });
});
