import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date } from '../../../src/codecs/date.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { assertRefuses } from './helpers.js';

// The first four skipped midnight in 2018.
const ZONES = `America/Sao_Paulo America/Havana Asia/Beirut Asia/Tehran Pacific/Kiritimati Pacific/Pago_Pago
  Australia/Lord_Howe Europe/London`.split(/\s+/);
// Made once, so that a time zone kept from an earlier test would show.
const codecs = [
  date({ format: 'dd-MM-yyyy' }),
  date({ locale: 'en-US' }),
  date({ format: 'd MMMM yyyy', locale: 'de' }),
];

describe('dates in other time zones', () => {
  for (const zone of ZONES) {
    it(`every day of a year reads back in ${zone}`, () => {
      process.env.TZ = zone;
      for (let index = 1; index <= 365; index++) {
        const start = new Date(2018, 0, index);
        const wire = new Date(Date.UTC(2018, 0, index)).toISOString().slice(0, 10);
        for (const codec of codecs) {
          assert.deepEqual(codec.parse(codec.format(new Date(2018, 0, index, 23, 59))), start);
          assert.deepEqual(codec.deserialize(wire), start);
          assert.equal(codec.serialize(start), wire);
        }
      }
    });
  }

  it('a day without a midnight starts at one', () => {
    process.env.TZ = 'America/Sao_Paulo';
    assert.equal(codecs[0].parse('04-11-2018').toISOString(), '2018-11-04T03:00:00.000Z');
    assert.equal(codecs[0].parse('04-11-2018').getHours(), 1);
  });

  it('a day that the zone skipped is refused, not moved', () => {
    process.env.TZ = 'Pacific/Apia';
    assertRefuses(codecs[0], ['30-12-2011']);
    assert.ok(isFailure(codecs[0].deserialize('2011-12-30')));
  });
});
