// Runs the four files of docs/invoice.md in a folder of their own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesIn } from '../../support/blocks.js';
import { eventually, useBrowser } from '../visitor.js';
import { postJson, startProject } from './project.js';

const SAVED = {
  customer: { name: 'Ada', vat: 'DE1' },
  issued: '2031-03-05',
  due: '2031-04-05',
  lines: [
    { item: 'Tea', qty: 3, price: 19.99 },
    { item: 'Jam', qty: 2, price: 0.1 },
  ],
};
const HEAD = ['Ada', 'DE1', '05/03/2031', '05/04/2031'];

describe("the manual's invoice", () => {
  const visit = useBrowser({ networkEnabled: true });

  async function open(t, record) {
    const { url } = await startProject(t, filesIn('docs/invoice.md'), 'invoice-server.js');
    if (record) assert.deepEqual(await postJson(`${url}/invoices/7`, record), [200]);
    const user = await visit(t, {}, { open: false });
    await user.page.setViewport({ width: 800, height: 1400 });
    await user.page.goto(url);
    await user.find('fp-form:not([hidden])');
    const readTexts = (cells) => cells.map((cell) => cell.textContent);
    return Object.assign(user, {
      url,
      /** Each row's amount, and then the total. */
      seesAmounts: (...texts) => eventually(() => user.readAll('.amount, #total', readTexts), texts),
      stored: async () => (await fetch(`${url}/invoices/7`)).json(),
      // Enter, because a message that comes or goes would move the button between the aim and the click.
      async use(button) {
        await user.read(button, (element) => element.focus());
        await user.press('Enter');
      },
    });
  }

  it('has its rules stand once, for the page and the server', async (t) => {
    const user = await open(t, SAVED);
    await user.seesTexts(...HEAD, 'Tea', '3', '€19.99', 'Jam', '2', '€0.10');
    await user.seesAmounts('€59.97', '€0.20', '€60.17');

    await user.fill('customer.vat', 'DE0');
    await user.fill('due', '1 March 2031');
    await user.use('[data-fp=remove]');
    await user.seesAmounts('€0.20', '€0.20');
    await user.use('[data-fp=add]');
    await user.seesAmounts('€0.20', '€0.00', '€0.20');
    await user.page.keyboard.type('Bread');
    await user.fill('lines[1][price]', '2.5');
    await user.use('#save');
    await user.seesMessages(
      'customer.vat: We do not know this VAT number',
      'due: Enter 5 March 2031 or later',
      'lines[1][qty]: Fill in this field',
    );
    const wrong = { ...SAVED, customer: { name: 'Ada', vat: 'DE0' }, lines: [] };
    const refusal = [422, 'We do not know this VAT number', 'Add a line'];
    assert.deepEqual(await postJson(`${user.url}/invoices/7`, wrong), refusal);

    const asked = [];
    const note = (request) => request.url().endsWith('/vat') && asked.push(request);
    user.page.on('request', note);
    t.after(() => user.page.off('request', note));
    await user.fill('customer.vat', 'DE22');
    await user.fill('due', '6 March 2031');
    await user.fill('lines[1][qty]', '1,500');
    await user.seesAmounts('€0.20', '€3,750.00', '€3,750.20');
    await user.sees('#status', 'Not saved');
    await user.use('#save');
    const lines = [
      { id: 2, item: 'Jam', qty: 2, price: 0.1 },
      { id: 3, item: 'Bread', qty: 1500, price: 2.5 },
    ];
    const customer = { name: 'Ada', vat: 'DE22' };
    await eventually(user.stored, { customer, issued: '2031-03-05', due: '2031-03-06', lines, totalCents: 375020 });
    await eventually(() => user.read('fp-form', ({ group }) => group.toJSON().lines), lines);
    await user.sees('#status', '');
    assert.equal(asked.length, 1, 'The server is asked on blur, and not at each key');
  });

  it('starts empty, and keeps a new row across a reload until it is saved', async (t) => {
    const user = await open(t);
    await user.seesAmounts('€0.00', '€0.00');
    const line = (row, ...texts) => ['item', 'qty', 'price'].map((name, at) => [`lines[${row}][${name}]`, texts[at]]);
    const head = Object.entries({ 'customer.name': 'Ada', 'customer.vat': 'DE1', issued: '5/3/2031', due: '5/4/2031' });
    for (const [name, text] of [...head, ...line(0, 'Tea', '2', '4')]) await user.fill(name, text);
    await user.use('#save');
    await user.sees('#status', '');

    await user.use('[data-fp=add]');
    for (const [name, text] of line(1, 'Jam', '3', '€1.50')) await user.fill(name, text);
    await user.press('Tab');
    const texts = [...HEAD, 'Tea', '2', '€4.00', 'Jam', '3', '€1.50'];
    await user.page.reload();
    await user.seesTexts(...texts);
    await user.seesAmounts('€8.00', '€4.50', '€12.50');
    await user.sees('#status', 'Not saved');
    assert.equal((await user.stored()).totalCents, 800);

    await user.use('#save');
    await user.sees('#status', '');
    await user.page.reload();
    await user.seesTexts(...texts);
    assert.equal((await user.stored()).totalCents, 1250);
    assert.deepEqual(await user.page.evaluate(() => Object.keys(sessionStorage)), []);
  });

  it('brings back the draft of an invoice that was never saved', async (t) => {
    const user = await open(t);
    await user.fill('lines[0][price]', '4');
    await user.use('[data-fp=add]');
    await user.page.keyboard.type('Jam');
    await user.page.reload();
    await user.seesTexts('', '', '', '', '', '', '€4.00', 'Jam', '', '');
    await user.seesAmounts('€0.00', '€0.00', '€0.00');
  });
});
