import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { startDemo } from '../../../demo/server/app.ts';
import { reservation } from '../../../demo/reservation/server.ts';
import { serialized, typed } from '../../pages/demo/days.js';

describe('the demo server', () => {
  let demo;
  beforeEach(async () => (demo = await startDemo(0)));
  afterEach(() => demo.close());

  const post = (path, body, headers) =>
    fetch(demo.url + path, { method: 'POST', body, headers, redirect: 'manual', duplex: 'half' });
  const asJson = { 'content-type': 'application/json' };
  async function send(path, data, headers) {
    const response = await post(path, JSON.stringify(data), { ...asJson, ...headers });
    return { status: response.status, ...(await response.json()) };
  }
  const ask = (value) => send('/api/date/available', { name: 'reservationStartDate', value });
  const book = (reservationStartDate) => send('/api/reservations', { reservationStartDate });
  const parse = async (response) => new JSDOM(await response.text()).window.document;

  it('listens on 127.0.0.1 alone', () => {
    assert.equal(demo.server.address().address, '127.0.0.1');
  });

  it('takes its port from PORT and prints its address', async (t) => {
    const child = spawn(process.execPath, ['demo/start.js'], { env: { ...process.env, PORT: '0' } });
    t.after(() => child.kill());
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(child.stdout, 'data'));
    assert.equal((await fetch(url)).status, 200);
  });

  it('says what to do when its port is in use', async () => {
    const child = spawn(process.execPath, ['demo/start.js'], { env: { ...process.env, PORT: new URL(demo.url).port } });
    const [message, [code]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
    assert.match(String(message), /Set PORT/);
    assert.equal(code, 1);
  });

  for (const [path, folder] of [
    ['/', 'reservation'],
    ['/sign-up', 'sign-up'],
    ['/guests', 'guests'],
    ['/hotel', 'hotel'],
  ]) {
    it(`serves ${path} under a strict policy, with its real source and links to the others`, async () => {
      const response = await fetch(demo.url + path);
      assert.equal(
        response.headers.get('content-security-policy'),
        "default-src 'self'; require-trusted-types-for 'script'",
      );
      const document = await parse(response);
      assert.deepEqual(
        [...document.querySelectorAll('nav a')].map((link) => link.getAttribute('href')),
        ['/', '/sign-up', '/guests', '/hotel'],
      );
      const listings = [...document.querySelectorAll('#source pre')];
      assert.ok(listings.length >= 3);
      for (const listing of listings) {
        assert.equal(listing.textContent, readFileSync(`demo/${folder}/${listing.getAttribute('aria-label')}`, 'utf8'));
      }
    });
  }

  it('serves none of the project’s other files', async () => {
    for (const path of ['/package.json', '/scripts/build.js', '/demo/%2e%2e%2fscripts/build.js']) {
      assert.equal((await fetch(demo.url + path)).status, 404, path);
    }
  });

  it('refuses exactly the days that the page lists as taken', async () => {
    const listed = [...(await parse(await fetch(demo.url))).querySelectorAll('#taken li')].map(
      (day) => day.textContent,
    );
    const refused = [];
    for (let count = 1; count < 15; count++) if (!(await ask(serialized(count))).available) refused.push(typed(count));
    assert.ok(listed.length > 0);
    assert.deepEqual(refused, listed);
  });

  it('makes a booked day taken', async () => {
    assert.deepEqual(await ask(serialized(20)), { status: 200, available: true });
    assert.equal((await book(serialized(20))).status, 201);
    assert.deepEqual(await ask(serialized(20)), {
      status: 200,
      available: false,
      message: 'That date is taken. Pick another',
    });
  });

  it('gives a 409 on the field to all but one of the bookings for one day', async () => {
    const replies = await Promise.all([1, 2, 3, 4].map(() => book(serialized(20))));
    assert.deepEqual(replies.map(({ status }) => status).sort(), [201, 409, 409, 409]);
    assert.deepEqual(replies.find(({ issues }) => issues).issues[0].path, ['reservationStartDate']);
  });

  it('books once when two bookings have both passed their lookups', async () => {
    const { submit } = reservation();
    const replies = await Promise.all([1, 2].map(() => submit({ reservationStartDate: typed(20) })));
    assert.deepEqual(
      replies.map(({ status }) => status),
      [201, 409],
    );
  });

  it('holds a booking to the page’s own rules', async () => {
    const cases = [
      [undefined, 'required'],
      ['soon', 'parse'],
      ['2031-02-30', 'parse'],
      [serialized(0), 'afterToday'],
      [serialized(5), 'isOpen'],
    ];
    for (const [value, key] of cases) {
      const { status, issues } = await book(value);
      assert.deepEqual([status, issues.map((issue) => issue.key)], [422, [key]]);
    }
  });

  it('refuses a value of the wrong shape', async () => {
    for (const value of [5, true, {}, [serialized(20), serialized(21)], null]) {
      assert.equal((await book(value)).status, 422, JSON.stringify(value));
      assert.equal((await ask(value)).status, 422, JSON.stringify(value));
    }
  });

  it('reads typed text from either kind of form data', async () => {
    const multipart = new FormData();
    multipart.set('reservationStartDate', typed(21));
    for (const [count, body] of [
      [20, new URLSearchParams({ reservationStartDate: typed(20) })],
      [21, multipart],
    ]) {
      const response = await post('/api/reservations', body);
      assert.equal(response.status, 201);
      assert.equal((await response.json()).reservationStartDate, serialized(count));
    }
  });

  it('gives refused text back to a browser as text', async () => {
    const text = '"><b>$& &amp; {x}';
    const response = await post('/api/reservations', new URLSearchParams({ reservationStartDate: text }), {
      accept: 'text/html',
    });
    assert.equal(response.status, 422);
    const document = await parse(response);
    assert.equal(document.querySelector('#start').getAttribute('value'), text);
    assert.match(document.querySelector('fp-field').getAttribute('error'), /Enter a date like/);
  });

  for (const path of ['/api/date/available', '/api/reservations', '/api/accounts', '/api/guests', '/api/stays']) {
    it(`names what is wrong with a body sent to ${path}, and stays up`, async () => {
      const large = JSON.stringify({ value: 'x'.repeat(5_000_000) });
      const cases = [
        ['{"value":', asJson, 400, /not valid JSON/],
        ['', asJson, 400, /not valid JSON/],
        ['null', asJson, 400, /JSON object/],
        ['[]', asJson, 400, /JSON object/],
        ['junk', { 'content-type': 'multipart/form-data; boundary=x' }, 400, /malformed/],
        ['junk', { 'content-type': 'text/plain' }, 415, /Content-Type/],
        [large, asJson, 413, /limit of 65536 bytes/],
        [new Blob([large]).stream(), asJson, 413, /limit of 65536 bytes/],
      ];
      for (const [body, headers, status, cause] of cases) {
        const response = await post(path, body, headers);
        assert.equal(response.status, status);
        assert.match((await response.json()).message, cause);
      }
      assert.equal((await fetch(demo.url + path)).status, 405);
      assert.equal((await ask(serialized(20))).available, true);
    });
  }

  it('says so when a check has no value', async () => {
    const { status, message } = await send('/api/date/available', { date: serialized(20) });
    assert.equal(status, 400);
    assert.match(message, /"value"/);
  });

  it('is down only for the visitor who switched the outage on', async () => {
    assert.equal((await send('/api/date/available', { value: serialized(20) }, { cookie: 'outage=on' })).status, 503);
    assert.equal((await ask(serialized(20))).status, 200);
  });

  it('gives a username to one account, whatever its case', async () => {
    const account = { email: 'a@example.com', password: 'long enough', repeat: 'long enough', terms: true };
    const replies = await Promise.all(
      ['heron', 'HERON'].map((username) => send('/api/accounts', { ...account, username })),
    );
    assert.deepEqual(replies.map(({ status }) => status).sort(), [201, 409]);
  });

  it('lets no sign-up skip a rule', async () => {
    const { issues } = await send('/api/accounts', { username: 'a b', email: 'a', password: 'short', repeat: 'other' });
    assert.deepEqual(
      issues.map(({ key }) => key),
      ['pattern', 'email', 'minlength', 'sameAs', 'required'],
    );
  });

  it('holds a stay to each rule of the hotel form', async () => {
    const guest = { name: 'Ann', born: '1985-03-27' };
    const stay = {
      checkIn: serialized(20),
      checkOut: serialized(48),
      arrival: '23:00',
      guests: [guest],
      phone: '123456',
    };
    for (const [change, expected] of [
      [{}, undefined],
      [{ phone: '', email: 'ann@example.com', company: { name: '' } }, undefined],
      [{ checkIn: serialized(-1), checkOut: serialized(1) }, 'checkIn min'],
      [{ checkIn: serialized(560), checkOut: serialized(561) }, 'checkIn max'],
      [{ checkOut: serialized(20) }, 'checkOut min'],
      [{ checkOut: serialized(49) }, 'checkOut max'],
      [{ checkIn: serialized(9), checkOut: serialized(11) }, 'checkOut remote'],
      [{ checkIn: serialized(9), checkOut: serialized(10) }, undefined],
      [{ arrival: '13:59' }, 'arrival min'],
      [{ arrival: '23:01' }, 'arrival max'],
      [{ budget: 'banana' }, 'budget parse'],
      [{ budget: 50.001 }, 'budget parse'],
      [{ budget: 49 }, 'budget min'],
      [{ guests: [] }, 'guests minlength'],
      [{ guests: Array(7).fill(guest) }, 'guests maxlength'],
      [{ guests: [guest, { name: 'Bo', born: serialized(1) }] }, 'guests,1,born max'],
      [{ business: true }, 'company,name required'],
      [{ phone: '' }, 'phone required'],
      [{ notes: 'x'.repeat(201) }, 'notes maxlength'],
    ]) {
      const { status, issues } = await send('/api/stays', { ...stay, ...change });
      const found = issues?.map(({ path, key }) => `${path} ${key}`).join();
      assert.deepEqual([status, found], [expected ? 422 : 201, expected], JSON.stringify(change));
    }
  });

  it('names the row of a guest whom it refuses, and invites nobody', async () => {
    const guest = (email) => ({ name: 'A', price: 1.5, email });
    const { status, issues } = await send('/api/guests', {
      guests: ['a@example.com', 'invited@example.com', 'A@example.com'].map(guest),
    });
    assert.equal(status, 409);
    assert.deepEqual(
      issues.map(({ path }) => path.join()),
      ['guests,1,email', 'guests,2,email'],
    );
    assert.equal((await send('/api/guests', { guests: [guest('a@example.com')] })).status, 201);
  });
});
