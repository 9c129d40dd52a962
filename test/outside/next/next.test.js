import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { useBrowser } from '../../pages/visitor.js';
import { buildApp, startApp } from './next-server.js';

// To try a second browser on the same build, set NEXT_BUILT=1.
if (!process.env.NEXT_BUILT) await buildApp();

describe("Next's app router", () => {
  const visit = useBrowser({ networkEnabled: true });
  let server;
  before(async () => (server = await startApp()));
  after(() => server.stop());

  async function start(t) {
    const user = await visit(t, {}, { open: false });
    t.after(() => assert.deepEqual(server.faults.splice(0), []));
    return user;
  }

  async function hydrated(user) {
    await user.sees('footer', 'Ready');
    await user.find('form[novalidate]');
  }

  async function open(t, path) {
    const user = await start(t);
    await user.page.goto(server.url + path);
    await hydrated(user);
    return user;
  }

  /** Opens a page whose scripts do not arrive until the returned function is called. */
  async function openWithoutScripts(t, user, path) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const hold = async (request) => {
      if (request.url().endsWith('.js')) await released;
      await request.continue();
    };
    // A script that an earlier test left in the cache would come with no request to hold.
    await user.page.setCacheEnabled(false);
    t.after(() => user.page.setCacheEnabled(true));
    await user.page.setRequestInterception(true);
    user.page.on('request', hold);
    t.after(() => user.page.off('request', hold).setRequestInterception(false));
    await user.page.evaluate((url) => void setTimeout(() => location.assign(url)), server.url + path);
    await user.find('button');
    assert.equal(await user.page.evaluate(() => !!customElements.get('fp-form')), false);
    return release;
  }

  it('validates a form that a server component renders', async (t) => {
    const user = await open(t, '/search');
    await user.fill('day', 'banana');
    await user.click();
    await user.find('[name=day][aria-invalid=true]');
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.sees('h1', 'day=2031-03-05&fp-serialized=1');
  });

  it("runs a server component's action only for a valid form", async (t) => {
    const user = await open(t, '/subscribe');
    await user.fill('copies', '6,000');
    await user.click();
    await user.seesMessages('copies: Enter 5000 or less');
    await user.fill('copies', '1,200');
    await user.click();
    await user.sees('h1', 'copies=1200&news=on');
  });

  it('validates plain inputs under auto, and a form that a link leads to', async (t) => {
    const user = await open(t, '/auto');
    await user.click();
    await user.seesMessages('code: Fill in this field');
    await user.click('a');
    await user.seesTexts('', '', '1');
    await user.click();
    await user.seesMessages('name: Fill in this field', 'day: Fill in this field');
    await user.back();
    await user.fill('code', 'AMS');
    await user.click();
    await user.sees('h1', 'code=AMS');
  });

  it("puts a server action's errors on their fields, and keeps the text", async (t) => {
    const user = await open(t, '/book');
    await user.fill('name', 'Ada');
    await user.fill('day', '5/3/2031');
    await user.fill('seats', '5');
    await user.click();
    await user.seesMessages('seats: Enter 4 or less');
    await user.fill('seats', '2');
    await user.click();
    await user.sees('output', 'Booked 2 for Ada, on Wed Mar 05 2031');
    await user.fill('seats', '3');
    await user.click();
    await user.seesMessages('name: That name has a ticket');
    await user.seesTexts('Ada', '05-03-2031', '3');
    await user.find('[name=name]:focus');
    await user.fill('name', 'Bea');
    await user.click();
    await user.sees('output', 'Booked 3 for Bea, on Wed Mar 05 2031');
    await user.seesMessages();
  });

  it('keeps what was typed, and submitted, before the scripts came', async (t) => {
    const user = await start(t);
    const release = await openWithoutScripts(t, user, '/book');
    await user.fill('name', 'Cy');
    await user.fill('day', '6/3/2031');
    await user.click();
    release();
    await hydrated(user);
    await user.click();
    await user.sees('output', 'Booked 1 for Cy, on Thu Mar 06 2031');
  });

  it("shows the errors and the text that a form's own action gives back, twice in a row", async (t) => {
    const user = await open(t, '/refusal');
    await user.fill('name', 'Ada');
    await user.click();
    await user.seesMessages('name: That name has a ticket', 'day: Fill in this field');
    await user.seesTexts('Ada', '');
    await user.fill('name', 'Ada');
    await user.fill('day', '5/3/2031');
    await user.seesMessages();
    await user.click();
    await user.seesMessages('name: That name has a ticket');
    await user.seesTexts('Ada', '5/3/2031');
  });

  it('shows them too when the form was sent before the scripts came', async (t) => {
    const user = await start(t);
    const release = await openWithoutScripts(t, user, '/refusal');
    await user.fill('name', 'Ada');
    await user.fill('day', '5/3/2031');
    await user.click();
    await user.find('fp-field[error]');
    release();
    await hydrated(user);
    await user.seesMessages('name: That name has a ticket');
    await user.seesTexts('Ada', '5/3/2031');
  });
});
