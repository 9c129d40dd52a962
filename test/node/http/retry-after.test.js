import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { waitForRetryAfter, noteRetryAfter } from '../../../src/http/retry-after.ts';

const HOUR = 3_600_000;

describe('Retry-After as a date', () => {
  for (const [clock, skew] of Object.entries({ ahead: HOUR, behind: -HOUR })) {
    it(`is counted from the reply's Date, when the server's clock is an hour ${clock}`, async (t) => {
      t.mock.method(Date, 'now', () => 10 * HOUR);
      const url = new URL(`https://example.com/${clock}`);
      const at = (delay) => new Date(Date.now() + skew + delay).toUTCString();
      noteRetryAfter(url, new Response(null, { status: 429, headers: { date: at(0), 'retry-after': at(20_000) } }));
      await assert.rejects(waitForRetryAfter(url, 10_000, new AbortController().signal), /wait 20 s more/);
    });
  }
});

it('Retry-After as a date is counted from now when the reply has no Date', async (t) => {
  t.mock.method(Date, 'now', () => 10 * HOUR);
  const url = new URL('https://example.com/undated');
  const headers = { 'retry-after': new Date(Date.now() + 20_000).toUTCString() };
  noteRetryAfter(url, new Response(null, { status: 429, headers }));
  await assert.rejects(waitForRetryAfter(url, 10_000, new AbortController().signal), /wait 20 s more/);
});
