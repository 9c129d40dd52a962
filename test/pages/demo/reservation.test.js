import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { typed } from './days.js';
import { until } from './until.js';
import { useBrowser } from './visitor.js';

describe('the reservation page', () => {
  const visit = useBrowser();
  const checks = ['/api/date/available', '/api/date/open'];

  it('says what fieldpipe is above the form, and links to the manual', async (t) => {
    const user = await visit(t, '/');
    await user.sees('header', /fieldpipe is form validation as web components/);
    await user.sees('#source [open] summary', /^form\.html$/);
    await user.sees('fp-inspector', /error not shown yet/);
    await Promise.all([user.page.waitForNavigation(), user.click('.about a')]);
    await user.sees('article', /^fieldpipe Form validation/);
  });

  it('runs both checks together on blur, and says that it is checking', async (t) => {
    const user = await visit(t, '/');
    const release = user.hold();
    await user.fill('#start', typed(20));
    await user.has('fp-field:state(pristine)');
    await user.press('Tab');
    await user.seesMessage('#start', /^Checking the date on the server…$/);
    await until(() => assert.deepEqual(user.posts.toSorted(), checks));
    release();
    await user.has('fp-field:state(valid)');
    await user.seesMessage('#start', /^$/);
  });

  it('shows both checks in the inspector', async (t) => {
    const user = await visit(t, '/');
    await user.fill('#start', `${typed(2)}\t`);
    await user.sees('fp-inspector', new RegExp(`${typed(2)}.*afterToday.*isDateAvailable.*isOpen`));
  });

  it('keeps text that is no date, shows an example, and asks the server nothing', async (t) => {
    const user = await visit(t, '/');
    await user.fill('#start', 'soon\n');
    await user.seesMessage('#start', /Enter a date like \d\d-\d\d-\d{4}/);
    assert.deepEqual(await user.values('#start'), ['soon']);
    assert.deepEqual(user.posts, []);
  });

  it('says why today, a taken day and a closed day will not do', async (t) => {
    const user = await visit(t, '/');
    for (const [count, message] of [
      [0, /after today/],
      [2, /is taken/],
      [5, /is closed/],
    ]) {
      await user.fill('#start', `${typed(count)}\t`);
      await user.seesMessage('#start', message);
    }
  });

  it('books once when Reserve is pressed three times during the checks', async (t) => {
    const user = await visit(t, '/');
    const release = user.hold();
    await user.fill('#start', typed(20));
    await user.click('form > button');
    await user.seesMessage('#start', /Checking/);
    await user.click('form > button');
    await user.click('form > button');
    release();
    await user.sees('#done', new RegExp(`yours on ${typed(20)}`));
    await user.sees('#taken', new RegExp(typed(20)));
    await user.seesMessage('#start', /^$/);
    assert.deepEqual(user.posts.toSorted(), [...checks, '/api/reservations']);
    assert.deepEqual(await user.values('#start'), ['']);
  });

  it('shows the 409 on the field when someone else books the day first', async (t) => {
    const user = await visit(t, '/');
    await user.fill('#start', `${typed(20)}\t`);
    await user.has('fp-field:state(valid)');
    await fetch(`${user.url}/api/reservations`, {
      method: 'POST',
      body: new URLSearchParams({ reservationStartDate: typed(20) }),
    });
    await user.click('form > button');
    await user.seesMessage('#start', /is taken/);
    assert.deepEqual(await user.values('#start'), [typed(20)]);
  });

  it('cannot check during an outage, and books once it is over', async (t) => {
    const user = await visit(t, '/');
    await user.click('#outage');
    await user.fill('#start', `${typed(20)}\n`);
    await user.seesMessage('#start', /could not check/);
    await user.click('#outage');
    await user.click('form > button');
    await user.sees('#done', /Reserved/);
  });

  it('keeps the date and says so when the booking itself fails', async (t) => {
    const user = await visit(t, '/');
    await user.fill('#start', `${typed(20)}\t`);
    await user.has('fp-field:state(valid)');
    await user.click('#outage');
    await user.click('form > button');
    await user.sees('fp-form', /could not send|outage/);
    assert.deepEqual(await user.values('#start'), [typed(20)]);
  });

  it('follows the switch for updateOn', async (t) => {
    const user = await visit(t, '/');
    await user.page.select('#update-on', 'submit');
    await user.fill('#start', `${typed(20)}\t`);
    await user.has('fp-field:state(touched):state(pristine)');
    await user.page.select('#update-on', 'input');
    await user.fill('#start', typed(21));
    await user.has('fp-field:state(valid) input:focus');
  });

  it('works without JavaScript', async (t) => {
    const user = await visit(t, '/', { scripts: false });
    await user.fill('#start', typed(2));
    await user.submitAndLoad();
    await user.sees('.refused', /Start date: That date is taken/);
    assert.deepEqual(await user.values('#start'), [typed(2)]);
    await user.fill('#start', typed(20));
    await user.submitAndLoad();
    await user.sees('#done', new RegExp(`yours on ${typed(20)}`));
  });

  it('is accessible and fits a phone when empty, pending and in error', async (t) => {
    const user = await visit(t, '/');
    await user.audit();
    const release = user.hold();
    await user.fill('#start', `${typed(2)}\t`);
    await user.seesMessage('#start', /Checking/);
    await user.audit();
    release();
    await user.has('fp-field:state(user-invalid)');
    await user.audit();
  });
});
