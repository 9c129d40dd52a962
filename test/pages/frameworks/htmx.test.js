import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useBrowser } from '../visitor.js';
import { BOOKED, REFUSAL, refused, submitsOnce } from './booking.js';
import { app } from './build.js';
import { recipes } from './recipes.js';

const visit = useBrowser();
const PAGE = recipes['htmx.html'];
const [FORM] = /<form.*<\/form>/s.exec(PAGE);

const open = async (t, routes, extra = '') =>
  visit(t, { ...(await app(`import 'fieldpipe'; import 'htmx.org'`, PAGE + extra)), ...routes });

/** Waits until htmx has put the attributes of what it swapped in into their final state. */
async function settling(user, act) {
  await user.read('body', (body) => {
    document.title = '';
    body.addEventListener('htmx:afterSettle', () => (document.title = 'Settled'));
  });
  await act();
  await user.sees('title', 'Settled');
}

describe('a form that htmx sends', () => {
  submitsOnce(open);

  it("shows the server's error in the form that is swapped in, and guards that form too", async (t) => {
    const user = await open(t, { '/bookings': refused(FORM) });
    await user.fill('day', '5/3/2031');
    await settling(user, () => user.click());
    await user.seesMessages(`day: ${REFUSAL}`);
    assert.equal(await user.read('#day', (input) => input.getAttribute('aria-invalid')), 'true');
    await user.fill('day', '');
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.fill('day', '6/3/2031');
    await user.click();
    await user.posted('/bookings', BOOKED, BOOKED.replace('05', '06'));
  });

  it('shows no error in a blank form that is swapped in after a success', async (t) => {
    const user = await open(t, { '/bookings': FORM });
    await user.fill('day', '5/3/2031');
    await settling(user, () => user.click());
    await user.seesTexts('');
    await user.seesMessages();
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.posted('/bookings', BOOKED, BOOKED);
  });

  it('binds an input that is swapped in, with its text and its constraints', async (t) => {
    const user = await open(
      t,
      { '/input': '<input id="day" name="day" value="05-03-2031">' },
      '<a id="swap" hx-get="/input" hx-target="#day" hx-swap="outerHTML">Suggest</a>',
    );
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await settling(user, () => user.click('#swap'));
    await user.seesMessages();
    await eventually(
      () => user.read('fp-field', (field) => [field.valid, field.control.toJSON()]),
      [true, '2031-03-05'],
    );
    await user.fill('day', '');
    await user.click();
    await user.posted('/bookings', 'day=&act=book&fp-serialized=1');
  });

  it('works after Back has restored a copy of it, with no stale or doubled message', async (t) => {
    const user = await open(t, { '/other': '<h1>Other</h1>' }, '<a href="/other" hx-boost="true">Leave</a>');
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.click('a');
    await user.sees('h1', 'Other');
    await user.back();
    await user.find('form');
    await user.seesMessages();
    await user.click();
    await user.seesMessages('day: Fill in this field');
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.posted('/bookings', BOOKED);
  });
});
