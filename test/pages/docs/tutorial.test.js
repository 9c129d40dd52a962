// Follows the tutorial in a folder of its own, with the tutorial's server.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesIn } from '../../support/blocks.js';
import { filesInFolder } from '../frameworks/recipes.js';
import { useBrowser } from '../visitor.js';
import { postJson, startProject } from './project.js';

const TUTORIAL = filesIn('docs/tutorial.md');
const visit = useBrowser();

async function open(t, files) {
  const { url } = await startProject(t, files);
  const user = await visit(t, {}, { open: false });
  await user.page.goto(url);
  async function enter(day, ...messages) {
    await user.fill('day', day);
    await user.press('Tab');
    await user.seesMessages(...messages);
  }
  return { user, url, enter };
}

describe('the tutorial', () => {
  it('starts with a form that checks an address', async (t) => {
    const { user } = await open(t, TUTORIAL);
    await user.fill('email', 'ada');
    await user.press('Tab');
    await user.find('[aria-invalid=true]');
    await user.press('Enter');
    await user.find('li');
  });

  it('goes on to ask its server about the day', async (t) => {
    const { enter } = await open(t, TUTORIAL);
    await enter('6/3/2131', 'day: That day is full');
  });

  it('ends with a form that its server checks twice', async (t) => {
    const { user, url, enter } = await open(t, TUTORIAL);
    await user.fill('email', 'ada@example.com');
    await user.fill('guests', '2');
    await enter('5 March 2131', 'day: We are closed on Mondays');
    await enter('7 March 2131');
    await user.seesTexts('ada@example.com', '07-03-2131', '2');

    const other = { email: 'bea@example.com', day: '2131-03-07', guests: 4 };
    assert.deepEqual(await postJson(`${url}/bookings`, other), [201]);
    await user.press('Enter');
    await user.seesMessages('day: That day is full');
    await user.seesTexts('ada@example.com', '07-03-2131', '2');
    await enter('8/3/2131');
    await user.press('Enter');
    await user.sees('output', 'Your table is booked.');
    assert.deepEqual(await postJson(`${url}/bookings`, { ...other, day: '2131-03-08' }), [422, 'That day is full']);
  });

  it('has one place to change a rule, for the page and the server', async (t) => {
    const rules = TUTORIAL['booking-rules.js'].replace('max(8)', 'max(4)');
    const { user, url } = await open(t, { ...TUTORIAL, 'booking-rules.js': rules });
    await user.fill('guests', '5');
    await user.press('Tab');
    await user.seesMessages('guests: Enter 4 or less');
    const booking = { email: 'ada@example.com', day: '2131-03-07', guests: 5 };
    assert.deepEqual(await postJson(`${url}/bookings`, booking), [422, 'Enter 4 or less']);
  });
});

describe('a Node server that renders a refused form again', () => {
  const RENDERED = filesInFolder('test/pages/docs/rendered');

  it('shows its refusal at the field, and keeps the text', async (t) => {
    const { user, url, enter } = await open(t, RENDERED);
    await user.fill('email', 'ada@example.com');
    await user.fill('guests', '2');
    await enter('7 March 2131');
    const body = new URLSearchParams({ email: 'bea@example.com', day: '07-03-2131', guests: 4 });
    assert.equal(await (await fetch(`${url}/bookings`, { method: 'POST', body })).text(), 'Your table is booked.');
    await Promise.all([user.page.waitForNavigation(), user.press('Enter')]);
    await user.seesMessages('day: That day was just taken');
    await user.seesTexts('ada@example.com', '07-03-2131', '2');
    await enter('8/3/2131');
    await user.press('Enter');
    await user.sees('body', 'Your table is booked.');
  });

  it('gives back, as text, what its server could not read', async (t) => {
    const { user } = await open(t, RENDERED);
    await user.fill('day', '"><b>soon');
    await user.read('button', (button) => (button.formNoValidate = true));
    await Promise.all([user.page.waitForNavigation(), user.press('Enter')]);
    await user.find('[name=day][aria-invalid=true]');
    await user.seesTexts('', '"><b>soon', '');
  });
});
