import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { eventually, useBrowser } from '../visitor.js';
import { blocks } from '../../support/blocks.js';

const DIST = '/node_modules/fieldpipe/dist';
const installed = Object.fromEntries(
  ['fieldpipe.min.js', 'styles.css'].map((file) => [
    `${DIST}/${file}`,
    {
      body: readFileSync(`dist/${file}`),
      headers: { 'content-type': file.endsWith('js') ? 'text/javascript' : 'text/css' },
    },
  ]),
);
const [{ code: page }] = blocks('html');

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
});
