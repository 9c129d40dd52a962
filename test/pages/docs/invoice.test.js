import assert from 'node:assert/strict';
import { it } from 'node:test';
import { app, onServer } from '../frameworks/build.js';
import { recipes } from '../frameworks/recipes.js';
import { json } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';

const visit = useBrowser();

it('runs the invoice of the manual, whose rules stand once, for the page and the server', async (t) => {
  const { isKnown, save } = await onServer("export * from 'recipe:invoice-server.ts'");
  let stored = {
    customer: { name: 'Ada', vat: 'DE1' },
    issued: '2031-03-05',
    due: '2031-04-05',
    lines: [
      { id: 11, item: 'Tea', qty: 1 },
      { id: 12, item: 'Jam', qty: 2 },
    ],
  };
  const store = (invoice) =>
    (stored = { ...invoice, lines: invoice.lines.map((line) => ({ ...line, id: line.id ?? 13 })) });
  const routes = await app("import 'recipe:invoice-page.ts'", recipes['invoice.html']);
  const user = await visit(t, {
    ...routes,
    '/invoice-page.js': routes['/app.js'],
    '/app.js': '',
    '/vat': async ({ body }) => json(await isKnown(JSON.parse(body).value)),
    '/invoices/7': async ({ method, body }) => {
      if (method === 'GET') return json(stored);
      const response = await save(JSON.parse(body), store);
      return json(await response.json(), response.status);
    },
  });
  await user.seesTexts('Ada', 'DE1', '3/5/2031', '4/5/2031', 'Tea', '1', 'Jam', '2');

  await user.fill('customer.vat', 'DE0');
  await user.fill('due', '1 March 2031');
  await user.click('[data-fp=remove]');
  await user.click('[data-fp=add]');
  await user.page.keyboard.type('Bread');
  await user.click('#save');
  await user.seesMessages(
    'customer.vat: We do not know this VAT number',
    'due: Enter March 5, 2031 or later',
    'lines[1][qty]: Fill in this field',
  );

  await user.fill('customer.vat', 'DE22');
  await user.fill('due', '6 March 2031');
  await user.fill('lines[1][qty]', '1,500');
  await user.click('#save');
  const lines = [
    { id: 12, item: 'Jam', qty: 2 },
    { id: 13, item: 'Bread', qty: 1500 },
  ];
  await eventually(() => stored, {
    customer: { name: 'Ada', vat: 'DE22' },
    issued: '2031-03-05',
    due: '2031-03-06',
    lines,
  });
  await eventually(() => user.read('fp-form', ({ group, changed }) => [group.toJSON().lines, changed]), [lines, false]);
  assert.ok(!user.site.posts('/vat').some(({ body }) => JSON.parse(body).value === 'DE2'));
});
