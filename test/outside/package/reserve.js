import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { until } from '../../pages/demo/until.js';
import { visibleText } from '../../pages/demo/visitor.js';
import { launchBrowser } from '../../support/browser.js';

const types = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves `root` as plain files, and goes through the reservation form on one of its pages. */
export async function reserve(t, root, file) {
  const bookings = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/api/date/available') {
      const available = (await json(request)).value !== '2099-03-13';
      response.setHeader('content-type', 'application/json').end(JSON.stringify({ available, message: 'Belegt' }));
    } else if (pathname === '/api/reservations') {
      bookings.push(await text(request));
      response.writeHead(204).end();
    } else {
      const body = await readFile(join(root, pathname)).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { 'content-type': types[extname(pathname)] ?? 'text/plain' }).end(body);
    }
  }).listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const browser = await launchBrowser({ networkEnabled: true });
  t.after(() => browser.close());

  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() === 404 && faults.push(response.url()));
  await page.goto(`http://127.0.0.1:${server.address().port}/${file}`);
  const sees = (selector, pattern) => until(async () => assert.match(await page.$eval(selector, visibleText), pattern));
  const enter = async (date) => {
    await page.click('#start', { count: 3 });
    await page.keyboard.type(`${date}\n`);
  };

  await enter('bald');
  await sees('fp-messages', /Datum/);
  await enter('27-03-2001');
  await sees('fp-messages', /nach heute/);
  await enter('13-03-2099');
  await sees('fp-messages', /Belegt/);
  await sees('fp-inspector', /13-03-2099.*afterToday.*remote/);
  await enter('27-03-2099');
  await until(() => assert.deepEqual(bookings, ['reservationStartDate=27-03-2099']));
  assert.ok(
    await page.evaluate(() => [...document.styleSheets[0].cssRules].some((rule) => /fp-messages/.test(rule.cssText))),
  );
  assert.deepEqual(faults, []);
}
