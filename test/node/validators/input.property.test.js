import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { step } from '../../../src/core.ts';
import { condition } from '../../../src/validators/condition.ts';
import { check, fuzzOptions, messageFor } from './helpers.js';

it('reads any condition as a test or as a SyntaxError', () => {
  const words = 'a b.c and = != < >= contains endsWith " \' 4 2031-03-27 12:00 __proto__'.split(' ');
  const source = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...words) }, fc.string()), { maxLength: 7 });
  const value = fc.oneof(fc.string(), fc.double(), fc.date(), fc.boolean(), fc.array(fc.string()), fc.jsonValue());
  fc.assert(
    fc.property(source, fc.constantFrom(' ', ''), value, (tokens, gap, other) => {
      let holds;
      try {
        holds = condition(tokens.join(gap));
      } catch (error) {
        return error instanceof SyntaxError && error.message.includes('expected');
      }
      return typeof holds({ get: () => other }) === 'boolean';
    }),
    fuzzOptions(1000),
  );
});

it('passes a reply only on a clear yes, and fails it only under a status that can refuse', () => {
  const answer = fc.dictionary(
    fc.constantFrom('valid', 'available', 'errors', 'message'),
    fc.oneof(fc.boolean(), fc.jsonValue()),
  );
  const body = fc.oneof(fc.string(), fc.json(), answer.map(JSON.stringify));
  const status = fc.constantFrom(200, 201, 302, 400, 401, 409, 422, 429, 500);
  const type = fc.constantFrom('application/json', 'text/plain', 'text/html');
  return fc.assert(
    fc.asyncProperty(body, status, type, async (text, status, type) => {
      const outcome = await check(async () => new Response(text, { status, headers: { 'content-type': type } }));
      if (outcome === 'pass') assert.ok(status < 300 && /^\s*$|true/.test(text));
      else if (outcome === 'unavailable') assert.notEqual(status, 409);
      else assert.ok([200, 201, 400, 409, 422].includes(status));
    }),
    fuzzOptions(300),
  );
});

it('agrees with whole-number arithmetic on steps at any decimal scale', () => {
  const whole = fc.integer({ min: -1e6, max: 1e6 });
  fc.assert(
    fc.property(
      whole,
      whole,
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: -20, max: 20 }),
      (value, base, size, power) => {
        const rule = step(Number(`${size}e${power}`), { base: Number(`${base}e${power}`) });
        assert.equal(!messageFor(rule, `${value}e${power}`), (value - base) % size === 0);
      },
    ),
    fuzzOptions(300),
  );
});
