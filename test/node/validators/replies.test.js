import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import axios from 'axios';
import { EMPTY, from, map, NEVER, of, throwError, timeout, timer } from 'rxjs';
import { fromFetch } from 'rxjs/fetch';
import { invalid, remote, unavailable } from '../../../src/core.ts';
import { check, serve } from './helpers.js';

const json = (status, data, type = 'application/json') => [status, type, JSON.stringify(data)];
const page = (status) => [status, 'text/html', '<!doctype html><title>Sign in</title>'];

const TABLE = {
  pass: [
    [200, 'text/html', ''],
    [204, 'text/plain', ''],
    [200, 'text/html', 'true\n'],
    [200, 'application/json', '\ufefftrue'],
    json(200, 'true'),
    json(201, { valid: true }),
    json(200, { available: true, message: 'Free' }),
  ],
  fail: [
    json(200, false),
    json(200, 'false'),
    json(200, { valid: false }),
    json(200, { valid: true, available: false }),
    [409, 'text/plain', ''],
    page(409),
    json(409, { valid: true }),
    json(400, false),
    json(422, { available: false }),
  ],
  'fail: Taken': [
    json(200, 'Taken'),
    json(200, { available: false, message: 'Taken' }),
    json(400, 'Taken'),
    json(400, { email: ['Taken'] }),
    json(422, { message: 'Invalid data', errors: { name: ['Taken', 'Short'], title: 'Long' } }),
    json(422, { errors: ['Taken'] }),
    json(422, { errors: [], message: 'Taken' }),
    json(422, { errors: [{ pointer: '#/name', detail: 'Taken' }] }, 'application/problem+json'),
    json(422, { errors: [{ status: '422', source: { pointer: '/name' }, title: 'Taken' }] }),
    json(422, { detail: [{ type: 'value_error', loc: ['body'], msg: 'Taken' }] }),
    json(400, { title: 'Bad Request', status: 400, hosts: ['b'], violations: [{ message: 'Taken' }] }),
    json(400, { title: ['Taken'] }),
    json(409, { title: 'Conflict', detail: 'Taken' }, 'application/problem+json'),
    [400, 'text/plain; charset=utf-8', 'Taken\n'],
  ],
  'fail: <b>{value}</b> $& ü': [json(409, { message: '<b>{value}</b> $& ü' })],
  unavailable: [
    ...[401, 403, 404, 429, 500, 503].map((status) => json(status, { valid: false, message: 'No' })),
    json(500, true),
    [202, 'text/plain', ''],
    page(200),
    page(422),
    [200, 'application/json', '<html>'],
    [200, 'application/json', '{"valid": tr'],
    [200, 'text/plain', 'OK'],
    [400, 'text/plain', ''],
    [400, 'text/plain', '<h1>Bad Request</h1>'],
    json(400, { message: ' ' }),
    json(400, { title: 'Bad Request', status: 400 }, 'application/problem+json'),
    json(400, { title: 'Bad Request', status: 400, accounts: ['/account/1'] }, 'application/problem+json'),
    json(422, { type: '/problems/busy', hosts: [{ title: 'Second' }] }, 'application/problem+json'),
    json(422, { status: 422, error: 'Unprocessable Entity' }),
    json(422, { valid: true }),
    ...[null, 1, [], {}, { ok: true }, { valid: 'yes' }, { message: 'Hello' }].map((data) => json(200, data)),
    json(200, { valid: true, padding: 'x'.repeat(70_000) }),
  ],
};

const CLIENTS = {
  remote: (url) => remote(url),
  fetch:
    (url) =>
    (_value, _text, { signal }) =>
      fetch(url, { signal }),
  'fetch that throws its reply': (url) => async () => Promise.reject(await fetch(url)),
  axios: (url) => () => axios.get(url, { proxy: false }),
  'axios in an Observable': (url) => () => from(axios.get(url, { proxy: false })),
  fromFetch: (url) => () => fromFetch(url),
};

for (const [name, client] of Object.entries(CLIENTS)) {
  describe(`a reply to ${name}`, () => {
    for (const [outcome, replies] of Object.entries(TABLE)) {
      it(`is read as "${outcome}" where the table says so`, async (t) => {
        const { url } = await serve(t, (response, request) => {
          const [status, type, body] = replies[request.url.slice(1)];
          response.writeHead(status, { 'content-type': type }).end(body);
        });
        for (const [index, reply] of replies.entries()) {
          assert.equal(await check(client(`${url}/${index}`)), outcome, String(reply).slice(0, 200));
        }
      });
    }

    it('is unavailable after a redirect, even to a yes', async (t) => {
      const { url } = await serve(t, (response, request) =>
        request.url === '/login' ? response.end('true') : response.writeHead(302, { location: '/login' }).end(),
      );
      assert.equal(await check(client(url)), 'unavailable');
    });

    it('is unavailable when the connection is cut or refused', async (t) => {
      const { url, close } = await serve(t, (response) => response.destroy());
      assert.equal(await check(client(url)), 'unavailable');
      close();
      assert.equal(await check(client(url)), 'unavailable');
    });
  });
}

describe("an async validator's own result", () => {
  const resolving = (result) => check(async () => result);
  const rejecting = (reason) => check(() => Promise.reject(reason));

  it('passes on anything that is no refusal, the checked value included', async () => {
    for (const result of [
      true,
      undefined,
      null,
      0,
      '',
      'ann',
      'true',
      { id: 1 },
      { valid: true },
      { status: 200, data: true },
    ]) {
      assert.equal(await resolving(result), 'pass', JSON.stringify(result));
    }
  });

  it('fails on false, a message, a plain Error and a rejection with what is no error', async () => {
    for (const result of [false, 'false', invalid(), { available: false }])
      assert.equal(await resolving(result), 'fail');
    for (const result of ['No', invalid('No'), { valid: false, message: 'No' }])
      assert.equal(await resolving(result), 'fail: No');
    for (const reason of ['No', new Error('No'), invalid('No')]) assert.equal(await rejecting(reason), 'fail: No');
    assert.equal(await rejecting(undefined), 'fail');
  });

  it('is unavailable on any other error, and on a doubtful answer', async () => {
    const foreign = runInNewContext('new TypeError("Failed to fetch")');
    for (const reason of [
      new TypeError('x'),
      new DOMException('x'),
      new (class extends Error {})(),
      unavailable(),
      foreign,
    ]) {
      assert.equal(await rejecting(reason), 'unavailable');
    }
    for (const result of [{ valid: 'no' }, { available: null }]) assert.equal(await resolving(result), 'unavailable');
  });

  it('is judged by its status in the shapes of AngularJS, Angular and jQuery', async () => {
    assert.equal(await rejecting({ status: -1, data: null, headers: () => null }), 'unavailable');
    assert.equal(await resolving({ status: 200, data: 'OK', headers: () => 'text/plain' }), 'unavailable');
    assert.equal(await resolving({ status: 200, body: { valid: false }, headers: new Headers() }), 'fail');
    assert.equal(await rejecting({ status: 422, error: { message: 'No' }, headers: new Headers() }), 'fail: No');
    assert.equal(await rejecting({ status: 500, readyState: 4, responseText: 'Oops' }), 'unavailable');
  });

  it("tells no body from an unreadable one in the shape of rxjs's ajax", async () => {
    // rxjs leaves the carriage return on each header.
    const reply = (length) => ({ status: 200, xhr: {}, response: null, responseHeaders: { 'content-length': length } });
    assert.equal(await resolving(reply('0\r')), 'pass');
    assert.equal(await resolving(reply('12\r')), 'unavailable');
  });

  it("is an Observable's first value", async () => {
    assert.equal(await check(() => of(true, false)), 'pass');
    assert.equal(await check(() => timer(0).pipe(map(() => 'No'))), 'fail: No');
    assert.equal(await check(() => throwError(() => new Error('No'))), 'fail: No');
    assert.equal(await check(() => EMPTY), 'unavailable');
    assert.equal(await check(() => NEVER.pipe(timeout(0))), 'unavailable');
  });
});

describe('the reply object of an HTTP client', () => {
  const loop = {};
  loop.errors = loop;
  const cases = [
    ['passes as a 204 whose body is null', { status: 204, data: null }, 'pass'],
    ['is unavailable as a 200 whose body is null', { status: 200, data: null }, 'unavailable'],
    ['fails with no words as a 409 whose text is blank', { status: 409, data: ' ' }, 'fail'],
    [
      'fails with its list as a 422 whose message is blank',
      { status: 422, data: { message: ' ', a: ['No'] } },
      'fail: No',
    ],
  ];
  for (const [name, reply, outcome] of cases) {
    it(name, async () => assert.equal(await check(async () => reply), outcome));
  }

  it('is read to an end when its errors hold themselves', async () => {
    assert.equal(await check(async () => ({ valid: false, errors: loop })), 'fail');
  });
});
