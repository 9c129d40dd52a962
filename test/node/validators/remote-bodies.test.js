import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormControl, FormGroup, remote } from '../../../src/core.ts';
import { outcomeOf, serve } from './helpers.js';

/** Gives the request of a check, and what became of it. */
async function ask(t, options, { status = 200, json = true, value = 'ann', query = '' } = {}) {
  const { url, requests } = await serve(t, (response) => response.writeHead(status).end(JSON.stringify(json)));
  const user = new FormControl({ value, asyncValidators: [remote(url + query, options)] });
  await new FormGroup({ user, plan: new FormControl({ value: 'free' }), town: new FormControl() }).validate();
  return { ...requests.at(-1), outcome: outcomeOf(user) };
}

describe("a check's own body", () => {
  function formData() {
    const data = new FormData();
    data.set('a', '1');
    return data;
  }

  for (const [what, body, type, text] of [
    ['text', () => '{"a":1}', /^application\/json$/, /^{"a":1}$/],
    ['URLSearchParams', () => new URLSearchParams('a=1'), /urlencoded/, /^a=1$/],
    ['FormData', formData, /multipart/, /name="a"\r\n\r\n1\r\n/],
  ]) {
    it(`goes as it is when it is ${what}`, async (t) => {
      const request = await ask(t, { body });
      assert.match(request.headers['content-type'], type);
      assert.match(request.body, text);
    });
  }

  it('joins the query when it is text under GET', async (t) => {
    assert.equal((await ask(t, { method: 'GET', body: () => 'a=1' }, { query: '/?v=2' })).url, '/?v=2&a=1');
  });

  it('is multipart as a form only with a file', async (t) => {
    const { body } = await ask(t, { body: 'form' }, { value: [new File(['DATA'], 'a.txt')] });
    assert.match(body, /name="user"; filename="a.txt"[^]*DATA/);
    assert.equal((await ask(t, { body: 'form', with: ['town'] })).body, 'user=ann&town=');
  });
});

describe('a check with other fields', () => {
  it('fails with the error of a field that went with it', async (t) => {
    const { outcome } = await ask(
      t,
      { with: ['plan'] },
      { status: 422, json: { errors: { plan: ['Not on this plan'] } } },
    );
    assert.equal(outcome, 'fail: Not on this plan');
  });

  it("fails without another field's words after a plain no", async (t) => {
    assert.equal((await ask(t, {}, { json: { valid: false, errors: { town: ['Missing'] } } })).outcome, 'fail');
  });

  it('names one that is not there', async (t) => {
    const { mock } = t.mock.method(console, 'error', () => {});
    assert.equal((await ask(t, { with: ['nobody'] })).outcome, 'unavailable');
    assert.match(mock.calls.map((call) => call.arguments).join(), /is to go with "nobody"/);
  });
});

describe('Retry-After', () => {
  for (const [status, requests] of [
    [429, 1],
    [503, 1],
    [500, 2],
  ]) {
    it(`${requests === 1 ? 'holds back' : 'does not hold back'} the next check after a ${status}`, async (t) => {
      const server = await serve(t, (response) => response.writeHead(status, { 'retry-after': 60 }).end());
      for (const value of ['a', 'b']) await new FormControl({ value, asyncValidators: [remote(server.url)] }).settled();
      assert.equal(server.requests.length, requests);
    });
  }
});
