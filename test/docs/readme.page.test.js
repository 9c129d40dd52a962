import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { json } from '../pages/site.js';
import { eventually, useBrowser } from '../pages/visitor.js';
import { blocks } from './blocks.js';

const DIST = '/node_modules/fieldpipe/dist';
const installed = Object.fromEntries(
  ['fieldpipe.min.js', 'inspector.js', 'styles.css'].map((file) => [
    `${DIST}/${file}`,
    {
      body: readFileSync(`dist/${file}`),
      headers: { 'content-type': file.endsWith('js') ? 'text/javascript' : 'text/css' },
    },
  ]),
);
const [{ code: page }] = blocks('html');
const [{ code: check }] = blocks('js');

describe("the README's", () => {
  const visit = useBrowser();

  it('first page refuses a past day, and submits a later one', async (t) => {
    const visitor = await visit(t, { ...installed, '/': page });
    await visitor.fill('start', '5/3/2001');
    await visitor.click();
    await visitor.seesMessages('start: Pick a day after today');
    await visitor.fill('start', '5 March 2131');
    await visitor.press('Enter');
    await eventually(() => visitor.page.evaluate(() => location.search), '?start=05-03-2131');
  });

  it('async validator asks the server, with the inspector beside it', async (t) => {
    const visitor = await visit(t, {
      ...installed,
      '/': `${page.replace('use="afterToday"', 'use="afterToday isFree"')}<script type="module">${check}</script><fp-inspector for="start"></fp-inspector>`,
      '/api/days/2131-03-05': json({ bookings: 1 }),
    });
    await visitor.fill('start', '05-03-2131');
    await visitor.press('Tab');
    await visitor.seesMessages('start: That date is taken');
    await eventually(() =>
      visitor.read('fp-inspector', (inspector) => inspector.shadowRoot.textContent.includes('isFree')),
    );
  });
});
