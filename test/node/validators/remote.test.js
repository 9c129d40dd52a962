import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormArray, FormControl, FormGroup, remote } from '../../../src/core.ts';
import { pages } from '../../../src/model/page.ts';
import { check, outcomeOf, serve } from './helpers.js';

const yes = (response) => response.end('true');

async function ask(validator, text = 'ann', options) {
  const field = new FormControl({ ...options, asyncValidators: { remote: validator } });
  const group = new FormGroup({ field, plan: new FormControl({ value: 'free' }) });
  pages.set(group.node, { hasInput: () => true, inputs: () => [], inputName: () => undefined });
  field.setViewValue(text);
  await group.validate();
  return group;
}

describe('remote', () => {
  it('posts the name and the serialized value as JSON', async (t) => {
    const { url, requests } = await serve(t, yes);
    await ask(remote(url), '27-03-2031', { codec: date({ format: 'dd-MM-yyyy' }) });
    const [{ method, headers, body }] = requests;
    assert.deepEqual(
      [requests.length, method, headers.accept, headers['content-type'], body],
      [1, 'POST', 'application/json', 'application/json', '{"name":"field","value":"2031-03-27"}'],
    );
  });

  it("names a row by its array's name", async (t) => {
    const { url, requests } = await serve(t, yes);
    const tags = new FormArray(() => new FormControl({ asyncValidators: { remote: remote(url) } }), { value: ['a'] });
    await new FormGroup({ tags }).validate();
    assert.equal(requests[0].body, '{"name":"tags","value":"a"}');
  });

  it('adds to the query string under GET', async (t) => {
    const { url, requests } = await serve(t, yes);
    await ask(remote(`${url}/?v=a%20b#top`, { method: 'get' }), 'a+b@example.com');
    await ask(remote(url, { method: 'GET' }), ['a', 'b']);
    assert.deepEqual(
      requests.map((request) => request.url),
      ['/?v=a%20b&name=field&value=a%2Bb%40example.com', '/?name=field&value=a&value=b'],
    );
    assert.equal(requests[0].headers['content-type'], undefined);
  });

  it('waits 300 ms, and then asks about the last edit alone', (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const asked = [];
    const body = (value) => new Promise(() => asked.push(value));
    const field = new FormControl({ asyncValidators: { remote: remote('/unused', { body }) } });
    field.setViewValue('a');
    field.setViewValue('ab');
    t.mock.timers.tick(299);
    assert.deepEqual([asked, field.pending], [[], true]);
    t.mock.timers.tick(1);
    assert.deepEqual(asked, ['ab']);
  });

  it("sends the CSRF headers to the page's origin alone", async (t) => {
    const [own, other] = [await serve(t, yes), await serve(t, yes)];
    globalThis.document = { querySelector: () => ({ content: 'secret' }) };
    t.after(() => delete globalThis.document);
    await ask(remote(own.url));
    globalThis.location = new URL(own.url);
    t.after(() => delete globalThis.location);
    await ask(remote(own.url));
    await ask(remote(other.url));
    const tokens = [...own.requests, ...other.requests].map(({ headers }) => headers['x-csrf-token']);
    assert.deepEqual(tokens, [undefined, 'secret', undefined]);
  });

  it('follows no redirect', async (t) => {
    const { url, requests } = await serve(t, (response) => response.writeHead(307, { location: '/next' }).end());
    assert.equal(await check(remote(url)), 'unavailable');
    assert.equal(requests.length, 1);
  });

  it('sends the headers and body given, and asks again when a field that the body reads changes', async (t) => {
    const { url, requests } = await serve(t, yes);
    const body = (user, { get }) => ({ user, plan: get('plan'), day: new Date(2031, 2, 27) });
    const group = await ask(remote(url, { body, debounce: 0, headers: { accept: 'text/plain' } }));
    group.get('plan').setViewValue('paid');
    await group.settled();
    assert.equal(requests.at(-1).body, '{"user":"ann","plan":"paid","day":"2031-03-27"}');
    assert.equal(requests.at(-1).headers.accept, 'text/plain');
  });

  it('sends a form body as a form', async (t) => {
    const { url, requests } = await serve(t, yes);
    await ask(remote(url, { body: (user) => new URLSearchParams({ user }) }));
    assert.equal(requests[0].body, 'user=ann');
    assert.match(requests[0].headers['content-type'], /urlencoded/);
  });

  it('sends the value as a form, with the fields that it is asked to', async (t) => {
    const { url, requests } = await serve(t, yes);
    await ask(remote(url, { body: 'form', with: ['plan'] }));
    await ask(remote(url, { with: ['plan'] }));
    assert.deepEqual(
      requests.map(({ body }) => body),
      ['field=ann&plan=free', '{"name":"field","value":"ann","plan":"free"}'],
    );
  });

  const refusals = [
    [422, { plan: ['Other'], field: ['Mine'] }, 'fail: Mine'],
    [400, { errors: { Plan: ['Other'], Field: ['Mine'] } }, 'fail: Mine'],
    [422, { plan: ['Other'], non_field_errors: ['Whole'] }, 'fail: Whole'],
    [422, { violations: [{ propertyPath: 'value', title: 'Mine' }] }, 'fail: Mine'],
    [422, { plan: ['Other'] }, 'unavailable'],
    [200, { available: false, plan: 'paid', suggestion: 'Ann Lee' }, 'fail'],
    [409, { id: 7, field: 'ann' }, 'fail'],
  ];
  for (const [status, body, outcome] of refusals) {
    it(`reads a ${status} with ${JSON.stringify(body)} as "${outcome}"`, async (t) => {
      const logged = t.mock.method(console, 'error', () => {});
      const { url } = await serve(t, (response) => response.writeHead(status).end(JSON.stringify(body)));
      assert.equal(outcomeOf((await ask(remote(url))).get('field')), outcome);
      assert.equal(logged.mock.callCount(), outcome === 'unavailable' ? 1 : 0);
    });
  }

  it('asks no sooner than Retry-After says', async (t) => {
    const times = [];
    const { url } = await serve(t, (response) =>
      times.push(Date.now()) > 1 ? yes(response) : response.writeHead(429, { 'retry-after': '1' }).end(),
    );
    assert.deepEqual([await check(remote(url)), await check(remote(url))], ['unavailable', 'pass']);
    assert.ok(times[1] - times[0] >= 990);
  });

  it('does not ask, and does not hang, while Retry-After is further off than its timeout', async (t) => {
    const later = new Date(Date.now() + 3_600_000).toUTCString();
    const { url, requests } = await serve(t, (response) => response.writeHead(429, { 'retry-after': later }).end());
    assert.deepEqual(
      [await check(remote(`${url}/busy`)), await check(remote(`${url}/busy`))],
      ['unavailable', 'unavailable'],
    );
    assert.equal(requests.length, 1);
  });

  it('lets interpret read the reply', async (t) => {
    const { url } = await serve(t, (response) => response.writeHead(404).end('No'));
    assert.equal(await check(remote(url, { interpret: ({ status }) => status === 404 })), 'pass');
    assert.equal(await check(remote(url, { interpret: (response) => response.text() })), 'fail: No');
  });

  it('is unavailable when body or interpret throws', async (t) => {
    const { url } = await serve(t, yes);
    const broken = () => {
      throw new Error('Oops');
    };
    assert.equal(await check(remote(url, { body: broken })), 'unavailable');
    assert.equal(await check(remote(url, { interpret: broken })), 'unavailable');
  });

  it("prefers the server's message to its own", async (t) => {
    const { url } = await serve(t, (response, request) => response.end(request.url === '/mute' ? 'false' : '"Theirs"'));
    assert.equal(await check(remote(`${url}/mute`, { message: 'Ours' })), 'fail: Ours');
    assert.equal(await check(remote(url, { message: 'Ours' })), 'fail: Theirs');
  });

  it('hangs up on a reply that never ends', async (t) => {
    const { url, requests } = await serve(t, (response) => {
      const more = () => response.write(' '.repeat(16_384), (error) => error || setImmediate(more));
      more();
    });
    assert.equal(await check(remote(url, { timeout: Infinity })), 'unavailable');
    await requests[0].closed;
  });

  it('gives up on an oversized reply whose twin is still open', async (t) => {
    const { url } = await serve(t, (response) => response.write(' '.repeat(70_000)));
    const field = new FormControl({ value: 'a', asyncValidators: { a: remote(url, { interpret: (r) => r.clone() }) } });
    await field.validate();
    assert.match(field.errors.a.cause.message, /over 65536 bytes/);
  });

  it('is unavailable when the reply stalls', async (t) => {
    const { url } = await serve(t, (response) => response.write('true'));
    assert.equal(await check(remote(url, { timeout: 50 })), 'unavailable');
  });

  it('aborts the request for a value that was replaced', async (t) => {
    const field = new FormControl();
    const { url, requests } = await serve(t, (response) =>
      requests.length > 1 ? response.end('false') : field.setViewValue('ab'),
    );
    field.asyncValidators.remote = remote(url, { debounce: 0 });
    field.setViewValue('a');
    assert.equal(await field.settled(), false);
    await requests[0].closed;
    assert.equal(field.errors.remote.kind, 'invalid');
  });
});
