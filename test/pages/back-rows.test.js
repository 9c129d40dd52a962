import { describe, it } from 'node:test';
import { html, script } from './site.js';
import { eventually, inFirefox, useBrowser } from './visitor.js';

const row = (n, id = '', name = '') => `<fp-group><input type="hidden" name="guests[${n}][id]" value="${id}">
  <input name="guests[${n}][name]" value="${name}" autocomplete="name">
  <button data-fp="up">Up</button><button data-fp="remove">Remove</button></fp-group>`;
const page = (fields) =>
  html(
    `<fp-form auto><form method="post" action="/save"><input name="title"><input name="note">${fields}<button id="save">Save</button></form></fp-form>`,
    script('/fieldpipe.js'),
  );
const GUESTS = page(`<fp-array name="guests">${row(0, 10, 'Al')}${row(1, 11, 'Ann')}${row(2, 12, 'Bo')}
  <template>${row('__index__')}</template></fp-array>`);

/** Another host name is another site, for which Chromium starts another process. */
async function leaveAndReturn(user, host = '127.0.0.1') {
  await user.page.goto(`${user.site.url.replace('127.0.0.1', host)}/away`);
  await user.back();
  await user.find('fp-field');
}

const open = (visit, t, markup) => visit(t, { '/': markup, '/away': html('<h1>Away</h1>') });

describe('Back to a page that is loaded again', () => {
  const visit = useBrowser({ backForwardCache: false });

  for (const [what, button] of [
    ['moved', 'fp-group:nth-of-type(3) [data-fp=up]'],
    ['removed', 'fp-group:nth-of-type(2) [data-fp=remove]'],
  ]) {
    for (const host of ['127.0.0.1', 'localhost']) {
      it(`puts no text into another row, after a row was ${what} and a visit to ${host}`, async (t) => {
        const user = await open(visit, t, GUESTS);
        await user.fill('title', 'Party');
        await user.fill('guests[0][name]', 'Alf');
        await user.fill('guests[2][name]', 'Bob');
        await user.click(button);
        await leaveAndReturn(user, host);
        // Firefox knows a row's inputs by where they first stood, so there the text stays with its row.
        const last = inFirefox ? 'Bob' : 'Bo';
        await user.seesTexts('Party', '', 'Alf', 'Ann', last);
        await user.click('#save');
        const guests = ['10 Alf', '11 Ann', `12 ${last}`].map((each, n) =>
          each.replace(/(.*) (.*)/, `guests[${n}][id]=$1&guests[${n}][name]=$2`),
        );
        await user.posted('/save', `title=Party&note=&${guests.join('&')}`);
      });
    }
  }

  for (const how of ['Back', 'a reload']) {
    it(`drops the rows' text after ${how}, when the server has moved them meanwhile`, async (t) => {
      const user = await open(visit, t, { body: GUESTS, headers: { 'cache-control': 'no-cache' } });
      await user.fill('guests[2][name]', 'Bob');
      user.site.routes['/'] = GUESTS.replace(
        row(1, 11, 'Ann') + row(2, 12, 'Bo'),
        row(1, 12, 'Bo') + row(2, 11, 'Ann'),
      );
      if (how === 'Back') {
        // A visit to the same address leaves the newer page in the browser's cache.
        await user.page.goto(`${user.site.url}/away`);
        await user.page.goto(user.site.url);
        await user.page.evaluate(() => void setTimeout(() => history.go(-2)));
        await eventually(() => user.page.evaluate(() => navigation.canGoForward && document.readyState), 'complete');
      } else await user.page.reload();
      await user.seesTexts('', '', 'Al', 'Bo', 'Ann');
    });
  }

  it('keeps the text of rows that did not move', async (t) => {
    const user = await open(visit, t, GUESTS);
    await user.fill('guests[2][name]', 'Bob');
    await leaveAndReturn(user);
    await user.seesTexts('', '', 'Al', 'Ann', 'Bob');
  });

  for (const [how, section] of Object.entries({
    'a field': (name) => `<fp-field show-when="by = ${name}"><input name="${name}"></fp-field>`,
    'an input under auto': (name) => `<input name="${name}" data-fp-show-when="by = ${name}">`,
    'a group': (name) => `<fp-group name="${name}s" show-when="by = ${name}"><input name="${name}"></fp-group>`,
  })) {
    it(`keeps the text of ${how} that a choice had shown, and posts none that is hidden`, async (t) => {
      const choice = '<select name="by"><option>mail<option>phone<option>fax</select>';
      const user = await open(visit, t, page(choice + ['mail', 'phone', 'fax'].map(section).join('')));
      await user.find('fp-field');
      await user.page.select('select', 'phone');
      await user.fill('phone', '555');
      await leaveAndReturn(user);
      await user.seesTexts('', '', '', '555', '');
      await eventually(() => user.readAll('input:disabled', (all) => all.map(({ name }) => name)), ['mail', 'fax']);
      await user.click('#save');
      await user.posted('/save', 'title=&note=&by=phone&phone=555');
    });
  }
});

describe('Back to a page that was kept', () => {
  const visit = useBrowser();

  it("gives moved rows their author's autocomplete again", async (t) => {
    const user = await open(visit, t, GUESTS);
    await user.click('fp-group:nth-of-type(3) [data-fp=up]');
    await leaveAndReturn(user);
    const read = (all) => all.map((input) => input.getAttribute('autocomplete'));
    await eventually(() => user.readAll('fp-group input', read), [null, 'name', null, 'name', null, 'name']);
  });
});
