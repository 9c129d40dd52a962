import { expect } from 'chai';
import { FormArray, FormControl, FormGroup } from '../../../src/index.ts';
import { click, mountForm, nextTask, recordConsole } from '../../support/page.js';

const ADD = '<button id="add" data-fp="add">Add</button>';
const UP = '<button class="up" data-fp="up">Up</button>';
const input = (n, key, value = '') => `<input name="g[${n}]${key}" value="${value}">`;
const group = (controls) => new FormGroup(controls);

/** `row(n)` is the markup of a row, and `model` makes a row's control. It is assigned at once, unless `isLate`. */
async function mountRows(row, { attributes, model, isLate, saved = '', limits = '' } = {}) {
  const holder = await mountForm('', attributes);
  const { element, form } = holder;
  const assign = () => (element.group = group({ g: new FormArray(model) }));
  form.innerHTML = `<fp-array name="g" ${limits}>${saved}<template>${row('__index__')}</template>${ADD}</fp-array>`;
  if (isLate) await nextTask();
  if (model) assign();
  await nextTask();
  return { ...holder, posted: () => decodeURIComponent(new URLSearchParams(new FormData(form))) };
}

const PARTS = {
  'an <fp-array>': {
    markup: (n, text) => `<fp-array name="p">${text ? `<div>${input(n, '[p][0][x]', text)}</div>` : ''}
      <template><div>${input(n, '[p][__index__][x]')}</div></template><button data-fp="add">+</button></fp-array>`,
    control: () => new FormArray(() => group({ x: new FormControl() })),
    value: (x) => [{ x }],
    key: '[p][0][x]',
  },
  'an <fp-group>': {
    markup: (n, text) => `<fp-group name="p">${input(n, '[p][x]', text)}</fp-group>`,
    control: () => group({ x: new FormControl() }),
    value: (x) => ({ x }),
    key: '[p][x]',
  },
  'an <fp-field>': {
    markup: (n, text) => `<fp-field>${input(n, '[p]', text)}</fp-field>`,
    control: () => new FormControl(),
    value: (x) => x,
    key: '[p]',
  },
};

for (const [what, { markup, control, value, key }] of Object.entries(PARTS)) {
  const row = (n, name, text) => `<fieldset>${input(n, '[name]', name)}${markup(n, text)}${UP}</fieldset>`;
  const model = () => group({ name: new FormControl(), p: control() });
  const [a, b] = [
    { name: 'A', p: value('a') },
    { name: 'B', p: value('b') },
  ];
  const swapped = `g[0][name]=B&g[0]${key}=b&g[1][name]=A&g[1]${key}=a`;

  for (const [how, options] of Object.entries({
    'under auto': { attributes: 'auto' },
    'with a model': { model },
    'with a model that comes later': { model, isLate: true },
  })) {
    describe(`a row of plain inputs and ${what}, ${how}`, () => {
      it('is added, loaded and moved as one row', async () => {
        const lines = recordConsole();
        const { element, form, $, posted } = await mountRows(row, options);
        await click($('#add'));
        expect([$('input').name, element.value.g.length]).to.eql(['g[0][name]', 1]);
        element.load({ g: [a, b] });
        await nextTask();
        await click(form.querySelectorAll('.up')[1]);
        expect([element.value.g, posted(), lines]).to.eql([[b, a], swapped, []]);
      });

      it('may be rendered by the server', async () => {
        const saved = row(0, 'A', 'a') + row(1, 'B', 'b');
        const { element, form, posted } = await mountRows(row, { ...options, saved });
        expect(element.value.g).to.eql([a, b]);
        await click(form.querySelectorAll('.up')[1]);
        expect([element.value.g, posted()]).to.eql([[b, a], swapped]);
      });
    });
  }
}

describe('a row of plain inputs and two fields', () => {
  const row = (n) =>
    `<p>${input(n, '[a]')}<fp-field>${input(n, '[b]')}</fp-field><fp-field>${input(n, '[c]')}</fp-field></p>`;
  const model = () => group({ a: new FormControl(), b: new FormControl(), c: new FormControl() });

  for (const [how, options] of Object.entries({ 'under auto': { attributes: 'auto' }, 'with a model': { model } })) {
    it(`takes a record, ${how}`, async () => {
      const lines = recordConsole();
      const { element, posted } = await mountRows(row, options);
      element.load({ g: [{ a: '1', b: '2', c: '3' }] });
      await nextTask();
      expect([posted(), lines]).to.eql(['g[0][a]=1&g[0][b]=2&g[0][c]=3', []]);
    });
  }
});

describe('a plain input beside a group with no name', () => {
  const row = (n) => `<div>${input(n, '[a]')}<fp-group><fp-field>${input(n, '[b]')}</fp-field></fp-group></div>`;
  const model = () => group({ a: new FormControl(), b: new FormControl() });

  for (const [how, options] of Object.entries({ 'under auto': { attributes: 'auto' }, 'with a model': { model } })) {
    it(`is named in the console, ${how}`, async () => {
      const lines = recordConsole();
      await mountRows(row, options);
      expect(lines.join()).to.match(/<fp-group> around its fields/);
    });
  }
});

describe('a field or a group beside an input that nothing binds', () => {
  const field = (n) => `<fp-field>${input(n, '[name]')}</fp-field>`;
  const inGroup = (n) => `<fp-group name="name">${field(n)}</fp-group>`;
  const extra = (n) => input(n, '[extra]');

  for (const [when, member, beside, options, item] of [
    ['with neither auto nor a model', field, extra, {}, 'A'],
    [
      'if the input is hidden',
      field,
      (n) => `<input type="hidden" name="g[${n}][v]" value="1">`,
      { attributes: 'auto' },
      'A',
    ],
    ['if the input is ignored', field, (n) => `<input name="g[${n}][v]" data-fp-ignore>`, { attributes: 'auto' }, 'A'],
    ["if the model's rows are fields", field, extra, { model: () => new FormControl() }, 'A'],
    ["if the model's rows lack it", inGroup, extra, { model: () => group({ name: new FormControl() }) }, { name: 'A' }],
  ]) {
    it(`is the whole row ${when}`, async () => {
      const { element, $ } = await mountRows((n) => `<div>${member(n)}${beside(n)}</div>`, options);
      element.load({ g: [item] });
      await nextTask();
      expect([element.value.g, $('input').value]).to.eql([[item], 'A']);
    });
  }
});

describe("a row's hidden id", () => {
  const id = (n) => `<input type="hidden" name="g[${n}][id]">`;
  const bare = (n) => `<fieldset>${id(n)}${input(n, '[name]')}</fieldset>`;
  const inField = (n) => `<fieldset><fp-field>${id(n)}</fp-field>${input(n, '[name]')}</fieldset>`;
  const model = () => group({ id: new FormControl(), name: new FormControl() });
  const record = { g: [{ id: 7, name: 'A' }] };

  for (const [how, row, options] of [
    ['in an <fp-field>', inField, { attributes: 'auto' }],
    ['with a model', bare, { model }],
    ['with a model and one field', (n) => `<p>${id(n)}<fp-field>${input(n, '[name]')}</fp-field></p>`, { model }],
  ]) {
    it(`is posted after load and markSaved, ${how}`, async () => {
      const lines = recordConsole();
      const { element, $, posted } = await mountRows(row, options);
      element.load(record);
      await click($('#add'));
      element.markSaved({ g: [...record.g, { id: 8 }] });
      await nextTask();
      expect([posted(), lines]).to.eql(['g[0][id]=7&g[0][name]=A&g[1][id]=8&g[1][name]=', []]);
    });
  }
});
