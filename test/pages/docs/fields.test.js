import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addDays, format } from 'date-fns';
import { transformSync } from 'esbuild';
import { FormControl, FormGroup, validateData } from '../../../src/core.ts';
import { html, script } from '../site.js';
import { eventually, useBrowser } from '../visitor.js';
import { recipes } from '../frameworks/recipes.js';

/** A recipe's script as a module that imports the library from `library`. */
const moduleOf = (recipe, library) =>
  transformSync(recipes[recipe], { loader: 'ts' }).code.replace(/(?<=from ")fieldpipe(\/core)?/, library);

const inNode = (recipe) => {
  const code = moduleOf(recipe, new URL('../../../src/core.ts', import.meta.url).href);
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
};

describe('the recipes for fields', () => {
  const visit = useBrowser();
  const open = (t, markup, lang = 'en', routes = {}) => {
    const scripts = ['/fieldpipe.js', ...Object.keys(routes)].map(script).join('');
    return visit(t, { '/': html(`<div lang="${lang}">${markup}</div>`, scripts), ...routes });
  };
  async function submit(user, path) {
    await user.click();
    await eventually(() => user.site.posts(path).length, 1);
    return new URLSearchParams(user.site.posts(path)[0].body);
  }

  for (const [lang, typed, shown, posted, cents] of [
    ['en', '€1,200', '€1,200.00', '1200', 120000],
    ['de', '1.200,5', '1.200,50\u00a0€', '1200,5', 120050],
  ]) {
    it(`take ${typed} as money in ${lang}, from the keys to the server`, async (t) => {
      const user = await open(t, recipes['donation.html'], lang);
      await user.fill('amount', typed);
      await user.press('Tab');
      await user.seesTexts(shown, '');
      const data = await submit(user, '/donate');
      assert.equal(data.get('amount'), posted);
      assert.deepEqual(await (await inNode('donation.ts')).donate(data, lang), { cents });
    });
  }

  it('refuse a third decimal, and a part over the whole, on the page and on the server', async (t) => {
    const { donate } = await inNode('donation.ts');
    const user = await open(t, recipes['donation.html']);
    for (const [library, message] of [
      ['12.345', 'Enter at most 2 decimal places'],
      ['50.01', 'Enter 50 or less'],
    ]) {
      await user.fill('amount', '50');
      await user.fill('library', library);
      await user.click();
      await user.seesMessages(`library: ${message}`);
      const { issues } = await donate(new URLSearchParams({ amount: '50', library }), 'en');
      assert.equal(issues[0].message, message);
    }
  });

  it('bound a stay by its check-in, on the page and on the server', async (t) => {
    const { readStay } = await inNode('stay.ts');
    const day = (count, pattern = 'd/M/yy') => format(addDays(new Date(), count), pattern);
    const tooEarly = `Enter ${day(11, 'd MMMM yyyy')} or later`;
    const user = await open(t, recipes['stay.html']);
    const typed = { checkIn: day(10), checkOut: day(10), arrival: '1pm' };
    for (const [name, text] of Object.entries(typed)) await user.fill(name, text);
    await user.click();
    await user.seesMessages(`checkOut: ${tooEarly}`, 'arrival: Enter 14:00 or later');
    const { issues } = await readStay(new URLSearchParams(typed));
    assert.deepEqual(
      issues.map(({ message }) => message),
      [tooEarly, 'Enter 14:00 or later'],
    );

    await user.fill('checkIn', day(9));
    await user.fill('arrival', '3.30pm');
    await user.seesMessages();
    const { valid, json } = await readStay(await submit(user, '/stay'));
    assert.ok(valid);
    assert.deepEqual(json, { checkIn: day(9, 'yyyy-MM-dd'), checkOut: day(10, 'yyyy-MM-dd'), arrival: '15:30' });
  });

  it('read a duration with a codec of the author’s', async (t) => {
    const user = await open(t, recipes['duration.html'], 'en', {
      '/duration.js': moduleOf('duration.js', '/fieldpipe.js'),
    });
    await user.fill('spent', 'a while');
    await user.click();
    await user.seesMessages('spent: Enter a duration like 1h 30m');
    await user.fill('spent', '90 min');
    await user.press('Tab');
    await user.seesTexts('1h 30m');
    const data = await submit(user, '/log');
    assert.equal(data.get('spent'), '90');
    const { duration } = await inNode('duration.js');
    const { value } = await validateData(() => new FormGroup({ spent: new FormControl({ codec: duration }) }), data);
    assert.deepEqual(value, { spent: 90 });
  });
});
