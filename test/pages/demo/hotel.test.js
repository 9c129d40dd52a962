import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addDays, format } from 'date-fns';
import { typed } from './days.js';
import { until } from './until.js';
import { useBrowser } from './visitor.js';

describe('the hotel page', () => {
  const visit = useBrowser();
  const input = (name) => `[name="${name}"]:is(input, textarea)`;
  const shown = (count, pattern = 'dd/MM/yyyy') => format(addDays(new Date(), count), pattern);
  const booked = (rest) => new RegExp(`^Booked 3 nights from ${shown(20)}, arriving at 15:00\\. ${rest}$`);

  async function fillIn(user, changes) {
    const texts = {
      checkIn: typed(20),
      checkOut: typed(23),
      arrival: '3pm',
      'guests[0].name': 'Ann',
      'guests[0].born': '27/3/85',
      email: 'ann@example.com',
      ...changes,
    };
    for (const [name, text] of Object.entries(texts)) await enter(user, name, text);
  }

  /** Focuses rather than clicks, since a message that comes or goes moves the inputs below it. */
  async function enter(user, name, text) {
    await user.page.$eval(input(name), (field) => (field.focus(), field.select()));
    await user.page.keyboard.type(text);
    await user.press('Tab');
  }

  async function activate(user, selector, key = 'Enter') {
    await user.page.focus(selector);
    await user.press(key);
  }

  it('books what was typed, and keeps no draft of it', async (t) => {
    const user = await visit(t, '/hotel');
    await fillIn(user, { budget: '€1,200' });
    await activate(user, '[data-fp=add]');
    await user.has(`${input('guests[1].name')}:focus`);
    await user.type('Bo\t1 may 2015');
    await activate(user, input('business'), ' ');
    await enter(user, 'company.name', 'Acme');
    await activate(user, 'form > button');
    await user.sees('#done', booked('Guests: Ann \\(1985\\) and Bo \\(2015\\)\\. Budget: €1,200\\.00\\. Acme pays\\.'));
    await user.has('fp-field:state(invalid)');
    assert.deepEqual(await user.values('[name$=".name"], [name=checkIn]'), ['', '', '']);
    assert.equal(user.posts.filter((path) => path === '/api/stays').length, 1);
  });

  it('names the bounds, and follows the check-in', async (t) => {
    const user = await visit(t, '/hotel');
    await fillIn(user, { checkOut: typed(49), arrival: '1330' });
    await user.seesMessage(input('arrival'), /^Enter 14:00 or later$/);
    await user.seesMessage(input('checkOut'), new RegExp(`^Enter ${shown(48, 'd MMMM yyyy')} or earlier$`));
    await enter(user, 'checkIn', typed(21));
    await user.seesMessage(input('checkOut'), /^$/);
  });

  it('asks for a room again when either date changes', async (t) => {
    const user = await visit(t, '/hotel');
    await fillIn(user, { checkIn: typed(12), checkOut: typed(14) });
    await user.has('fp-form:state(valid)');
    await enter(user, 'checkIn', typed(11));
    await user.seesMessage(input('checkOut'), new RegExp(`full on the night of ${shown(11)}`));
    await enter(user, 'checkIn', typed(8));
    await enter(user, 'checkOut', typed(10));
    await user.has('fp-form:state(valid)');
  });

  it('has 1 to 6 guests', async (t) => {
    const user = await visit(t, '/hotel');
    await user.has('fp-field:state(invalid)');
    await user.click('[data-fp=remove]');
    assert.equal((await user.values('[name$=".born"]')).length, 1);
    for (let press = 0; press < 7; press++) await activate(user, '[data-fp=add]');
    await user.sees('fp-array', /Guest 6/);
    assert.equal((await user.values('[name$=".born"]')).length, 6);
  });

  it('wants a phone or an email, and a company only while one pays', async (t) => {
    const user = await visit(t, '/hotel');
    await fillIn(user, { email: '' });
    await activate(user, input('business'), ' ');
    await activate(user, 'form > button');
    await user.seesMessage(input('phone'), /phone number or an email/);
    await user.seesMessage(input('company.name'), /Fill in/);
    await enter(user, 'phone', '020 7946 0000');
    await enter(user, 'company.name', 'Acme');
    await activate(user, input('business'), ' ');
    await user.sees('fp-form', /^(?!.*VAT number)/);
    await activate(user, 'form > button');
    await user.sees('#done', booked('Guests: Ann \\(1985\\)\\.'));
  });

  it('counts the notes, and keeps all that was typed through a reload', async (t) => {
    const user = await visit(t, '/hotel');
    await fillIn(user, { arrival: 'late', notes: 'A cot' });
    await user.sees('fp-counter', /195 characters left/);
    await activate(user, '[data-fp=add]');
    await user.type('Bo\t');
    await user.page.reload();
    await user.sees('fp-form', /We restored/);
    const texts = () => user.values('[name=arrival], [name^="guests["][name$=name], [name=notes]');
    await until(async () => assert.deepEqual(await texts(), ['late', 'Ann', 'Bo', 'A cot']));
  });

  it('works without JavaScript', async (t) => {
    const user = await visit(t, '/hotel', { scripts: false });
    await fillIn(user, { arrival: '1pm', notes: 'A cot' });
    await user.submitAndLoad();
    await user.sees('.refused', /^There is a problem ?Arrival time: Enter 14:00 or later$/);
    assert.deepEqual(await user.values('[name=arrival], [name=notes]'), ['1pm', 'A cot']);
    await enter(user, 'arrival', '3pm');
    await user.submitAndLoad();
    await user.sees('#done', booked('Guests: Ann \\(1985\\)\\.'));
  });

  it(
    'adds a guest without JavaScript',
    { skip: process.env.BROWSER === 'firefox' && 'it shows no noscript' },
    async (t) => {
      const user = await visit(t, '/hotel', { scripts: false });
      await fillIn(user);
      await Promise.all([user.page.waitForNavigation(), user.click('[name=change][value=add]')]);
      await enter(user, 'guests[1].name', 'Bo');
      await enter(user, 'guests[1].born', '1.5.15');
      await user.submitAndLoad();
      await user.sees('#done', booked('Guests: Ann \\(1985\\) and Bo \\(2015\\)\\.'));
    },
  );

  it('is accessible and fits a phone when empty and in error', async (t) => {
    const user = await visit(t, '/hotel');
    await user.audit();
    await activate(user, input('business'), ' ');
    await activate(user, '[data-fp=add]');
    await activate(user, 'form > button');
    await user.sees('fp-summary', /There is a problem/);
    await user.audit();
  });
});
