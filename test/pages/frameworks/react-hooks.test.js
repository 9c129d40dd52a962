import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { json } from '../site.js';
import { eventually } from '../visitor.js';
import { useReact } from './react.js';

const { render, serverRendered } = useReact();
const HOOKS = `import * as hooks from './hooks.jsx'`;
const WITH_ELEMENTS = `import 'fieldpipe'; ${HOOKS}`;

describe("React's hooks", () => {
  it('render only the parts whose state changed', async (t) => {
    const user = await render(t, '<hooks.Parts />', WITH_ELEMENTS);
    await user.seesTexts('A', 'B', 'x', 'x');
    const renderedBy = async (name, text) => {
      await user.read(`[name="${name}"]`, (input) => input.focus());
      await user.page.evaluate('rendered.clear()');
      await user.fill(name, text);
      return user.page.evaluate('[...rendered].sort()');
    };
    assert.deepEqual(await renderedBy('b', 'Bea'), []);
    assert.deepEqual(await renderedBy('rows[0]', 'y'), []);
    assert.deepEqual(await renderedBy('a', 'Ada'), ['value']);
    assert.deepEqual(await renderedBy('b', ''), ['valid']);
    await user.sees('#value', 'Ada');
    await user.sees('#valid', 'false');
  });

  it('move the elements of two rows that have the same value', async (t) => {
    const user = await render(t, '<hooks.Parts />', WITH_ELEMENTS);
    await user.read('[name="rows[0]"]', (input) => (input.id = 'first'));
    await user.click('#swap');
    await eventually(() => user.read('#first', (input) => input.name), 'rows[1]');
  });

  it('follow the control that they are given next', async (t) => {
    const user = await render(t, '<hooks.Parts />', WITH_ELEMENTS);
    await user.click('#follow');
    await user.sees('#value', 'B');
    await user.fill('b', 'Bea');
    await user.sees('#value', 'Bea');
  });

  it('hydrate a part that comes late, after the person has typed', async (t) => {
    const { user, hydrate } = await serverRendered(t, '<hooks.LatePart />', WITH_ELEMENTS);
    await hydrate();
    await user.seesTexts('A');
    await user.fill('a', 'Ada');
    await user.sees('#value', 'A');
    await user.page.evaluate('loadLatePart()');
    await user.sees('#value', 'Ada');
  });
});

describe('FpForm', () => {
  it('gives its group and its listener to an element that is defined later', async (t) => {
    const user = await render(t, '<hooks.Parts />', HOOKS);
    await user.fill('a', 'Ada');
    await user.page.evaluate(`import('/fieldpipe.js').then(() => {})`);
    await user.seesTexts('Ada', 'B', 'x', 'x');
    await user.click();
    await user.posted('/save', '{"a":"Ada","b":"B","rows":["x","x"]}');
  });
});

describe('the invoice editor', () => {
  const IMPORTS = `import { InvoiceEditor, InvoicePage } from 'recipe:InvoiceEditor.tsx'`;
  const [INK, PAD] = [
    { item: 'Ink', quantity: 2, price: 4.5 },
    { item: 'Pad', quantity: 1, price: 3 },
  ];
  const RECORD = { customer: 'Ada', due: '2031-03-27', lines: [INK, PAD] };
  const TEXTS = ['Ada', '27-03-2031', 'Ink', '2', '4.5', 'Pad', '1', '3'];
  const saved = (changes) => JSON.stringify({ ...RECORD, ...changes });
  const SAVE = '[type=submit]';

  async function open(t, reply = json({})) {
    const routes = { '/invoice': ({ method }) => (method === 'GET' ? json(RECORD) : reply) };
    const user = await render(t, '<InvoicePage url="/invoice" />', IMPORTS, routes);
    await user.seesTexts(...TEXTS);
    await user.sees('span[role=status]', 'Saved');
    return user;
  }

  it('adds, moves and removes lines, with a live total, and saves them', async (t) => {
    const user = await open(t);
    await user.sees('output', 'Total: 12.00');
    await user.click('[name=add]');
    await user.fill('lines[2].price', '1,000');
    await user.sees('output', 'Total: 1012.00');
    await user.click(SAVE);
    await user.seesMessages('lines[2].item: Fill in this field');
    await user.click('fp-group:nth-of-type(3) [name=up]');
    await user.seesMessages('lines[1].item: Fill in this field');
    await user.click('[name=remove]');
    await user.sees('output', 'Total: 1003.00');
    await user.fill('lines[0].item', 'Desk');
    await user.sees('span[role=status]', 'Not saved');
    await user.press('Enter');
    await user.posted('/invoice', saved({ lines: [{ item: 'Desk', quantity: 1, price: 1000 }, PAD] }));
    await user.sees('span[role=status]', 'Saved');
  });

  it('keeps what is typed during a save, as not yet saved', async (t) => {
    const user = await open(t);
    const release = user.site.hold('/invoice');
    await user.fill('customer', 'Bea');
    await user.press('Enter');
    await user.sees('span[role=status]', 'Saving…');
    await user.page.keyboard.type('trice');
    release();
    await user.sees('span[role=status]', 'Not saved');
    await user.seesTexts('Beatrice', ...TEXTS.slice(1));
    await user.fill('customer', 'Bea');
    await user.sees('span[role=status]', 'Saved');
  });

  it("shows the server's error on the line that was sent, though it has moved since", async (t) => {
    const user = await open(t, json({ errors: { 'lines[1].item': 'Out of stock' } }, 422));
    const release = user.site.hold('/invoice');
    await user.click(SAVE);
    await user.sees('span[role=status]', 'Saving…');
    await user.click('fp-group:nth-of-type(2) [name=up]');
    await user.seesTexts('Ada', '27-03-2031', 'Pad', '1', '3', 'Ink', '2', '4.5');
    release();
    await user.seesMessages('lines[0].item: Out of stock');
    await user.sees('span[role=status]', 'Not saved');
  });

  it('asks for a line when there is none', async (t) => {
    const user = await open(t);
    await user.click('[name=remove]');
    await user.sees('output', 'Total: 3.00');
    await user.click('[name=remove]');
    await user.click(SAVE);
    await eventually(() =>
      user.read('fp-array > fp-messages', ({ shadowRoot }) => shadowRoot.textContent.includes('Add a line')),
    );
    await user.click('[name=add]');
    await user.seesTexts('Ada', '27-03-2031', '', '1', '');
    await user.posted('/invoice');
  });

  it('is rendered by a server, and keeps what was typed before it hydrates', async (t) => {
    const element = `<InvoiceEditor url="/invoice" record={${JSON.stringify(RECORD)}} />`;
    const { user, hydrate } = await serverRendered(t, element, IMPORTS, { '/invoice': json({}) });
    await user.sees('output', 'Total: 12.00');
    await user.fill('lines[1].price', '30');
    await hydrate();
    await user.sees('output', 'Total: 39.00');
    await user.seesTexts(...TEXTS.with(-1, '30'));
    await user.sees('span[role=status]', 'Not saved');
    await user.press('Enter');
    await user.posted('/invoice', saved({ lines: [INK, { ...PAD, price: 30 }] }));
  });
});
