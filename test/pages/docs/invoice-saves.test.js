// The page of docs/invoice.md, used while a save is on its way. The server here can hold its reply back.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesIn } from '../../support/blocks.js';
import { EARLIER } from '../drafts/support.js';
import { json } from '../site.js';
import { bundleOf, eventually, useBrowser } from '../visitor.js';

const files = filesIn('docs/invoice.md');
const line = (id, item) => ({ id, item, qty: 1, price: 10 });
const visit = useBrowser();

/** `amend` changes an invoice as the server stores it. */
async function open(t, amend) {
  const lines = [line(1, 'A'), line(2, 'B')];
  let saved = { customer: { name: 'Ann' }, issued: '2031-03-05', due: '2031-04-05', lines };
  let lastId = 2;
  let saves = 0;
  let mayReply;
  async function invoice({ method, body }) {
    if (method === 'GET') return json(saved);
    saved = JSON.parse(body);
    amend?.(saved);
    for (const each of saved.lines) each.id ??= ++lastId;
    saves++;
    const reply = json(saved);
    await mayReply;
    return reply;
  }
  const user = await visit(t, {
    '/': files['invoice.html'].replace('<button id="save">', '<button type="reset">Reset</button>$&'),
    '/invoice-page.js': files['invoice-page.js'],
    '/invoice-model.js': files['invoice-model.js'],
    '/node_modules/fieldpipe/dist/fieldpipe.min.js': {
      headers: { 'content-type': 'text/javascript' },
      body: bundleOf('index'),
    },
    '/node_modules/fieldpipe/dist/drafts.js': bundleOf('drafts'),
    '/vat': json(true),
    '/invoices/7': invoice,
  });
  const loaded = () => user.find('fp-form:not([hidden])');
  await loaded();

  // Enter, because a message that comes or goes would move the button between the aim and the click.
  async function use(button) {
    await user.read(button, (element) => element.focus());
    await user.press('Enter');
  }
  /** Saves. `meanwhile` runs once the server has stored the invoice, and before it replies. */
  async function save(meanwhile) {
    let reply;
    const before = saves;
    mayReply = new Promise((resolve) => (reply = resolve));
    await use('#save');
    await eventually(() => saves, before + 1);
    await meanwhile?.();
    reply();
    await eventually(() => user.read('fp-form', ({ submitting }) => submitting), false);
  }
  async function reload() {
    await user.page.reload();
    await loaded();
  }
  return Object.assign(user, {
    use,
    save,
    reload,
    stored: () => saved,
    storedLines: () => saved.lines.map(({ id, item, qty }) => `${id} ${item} ${qty}`),
    remove: (row) => use(`fieldset:has([name="lines[${row}][item]"]) [data-fp=remove]`),
    async fillLine(row, item) {
      for (const [name, text] of Object.entries({ item, qty: '1', price: '5' }))
        await user.fill(`lines[${row}][${name}]`, text);
    },
    async addLine(row, item) {
      await use('[data-fp=add]');
      await user.fillLine(row, item);
    },
    async takeOffer() {
      await user.sees('[data-fp=sent]', `${EARLIER} Bring back the text`);
      await use('[data-fp=restore]');
    },
  });
}

describe("the manual's invoice, edited during a save", () => {
  it('gives a new row its id, though the row was edited', async (t) => {
    const user = await open(t);
    await user.addLine(2, 'C');
    await user.save(() => user.fill('lines[2][qty]', '3'));
    await user.save();
    assert.deepEqual(user.storedLines(), ['1 A 1', '2 B 1', '3 C 3']);
  });

  it('does not give a blank row the values and the id of the row that stood there', async (t) => {
    const user = await open(t);
    await user.save(async () => {
      await user.remove(0);
      await user.use('[data-fp=add]');
    });
    await user.fillLine(1, 'C');
    await user.save();
    assert.deepEqual(user.storedLines(), ['2 B 1', '3 C 1']);
  });

  it('keeps text in a field that the reply leaves out', async (t) => {
    const user = await open(t, (invoice) => (invoice.customer.vat ??= undefined));
    await user.save(() => user.fill('customer.vat', 'DE1'));
    await user.sees('#status', 'Not saved');
    await user.reload();
    await user.save();
    assert.equal(user.stored().customer.vat, 'DE1');
  });

  it('keeps what is typed after a reset', async (t) => {
    const user = await open(t);
    await user.fill('customer.name', 'Bob');
    await user.save(async () => {
      await user.use('[type=reset]');
      await user.fill('customer.name', 'Cy');
    });
    await user.sees('#status', 'Not saved');
    await user.save();
    assert.equal(user.stored().customer.name, 'Cy');
  });

  for (const [what, edit, expected] of [
    ['an added row', (user) => user.addLine(2, 'C'), ['1 A 1', '2 B 1', '3 C 1']],
    ['a removed row', (user) => user.remove(0), ['2 B 1']],
    ['a row in place of another', (user) => user.remove(0).then(() => user.addLine(1, 'C')), ['2 B 1', '3 C 1']],
  ]) {
    it(`brings back ${what} after a reload`, async (t) => {
      const user = await open(t);
      await user.fill('customer.name', 'Bob');
      await user.save(() => edit(user));
      await user.reload();
      await user.save();
      assert.deepEqual(user.storedLines(), expected);
    });
  }

  it('brings back the removal of the row that was being saved', async (t) => {
    const user = await open(t);
    await user.addLine(2, 'C');
    await user.save(() => user.remove(2));
    await user.reload();
    await user.save();
    assert.deepEqual(user.storedLines(), ['1 A 1', '2 B 1']);
  });

  it('brings back an edit to its own row, when the server has added a row', async (t) => {
    const user = await open(t, ({ lines }) => lines.length < 3 && lines.push(line(null, 'Post')));
    await user.save(() => user.fill('lines[0][qty]', '7'));
    await user.reload();
    await user.takeOffer();
    await user.save();
    assert.deepEqual(user.storedLines(), ['1 A 7', '2 B 1', '3 Post 1']);
  });

  it('does not add a row again that was saved while the page reloaded', async (t) => {
    const user = await open(t);
    await user.addLine(2, 'C');
    await user.save(async () => {
      await user.fill('customer.name', 'Bob');
      await user.reload();
    });
    await user.takeOffer();
    await user.save();
    assert.equal(user.stored().customer.name, 'Bob');
    assert.deepEqual(user.storedLines(), ['1 A 1', '2 B 1', '3 C 1']);
    // Firefox ends the request before the page has gone, which the library rightly reports.
    user.faults = user.faults.filter((fault) => !fault.includes('It is not known whether the form was saved'));
  });
});
