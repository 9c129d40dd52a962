import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormControl, FormGroup, max, min, number, step } from '../../../src/core.ts';
import { messageFor, passing } from './helpers.js';

// West of UTC, and with a change of the clocks on 9 March 2031.
process.env.TZ = 'America/New_York';

const numeric = { codec: number({ locale: 'en' }) };
const daily = { codec: date({ format: 'dd-MM-yyyy' }) };
const days = ['26-03-2031', '27-03-2031', '28-03-2031'];
const afternoon = new Date(2031, 2, 27, 15, 30);

describe('min and max', () => {
  it('include the bound, also when it is zero or text', () => {
    assert.deepEqual(passing(min(0), ['-0.1', '-0', '1', ''], numeric), ['-0', '1', '']);
    assert.deepEqual(passing(max('10'), ['9', '10', '11'], numeric), ['9', '10']);
    assert.equal(messageFor(min(18), '17', numeric), 'Enter 18 or more');
  });

  it('read plain text as a number, and fail text that is none', () => {
    assert.deepEqual(passing(min(9), ['10', '8', 'ten', '0x10', '1,000']), ['10']);
  });

  it('ignore the time of day of a bound when the value is a day', () => {
    assert.deepEqual(
      passing(
        min(() => afternoon),
        days,
        daily,
      ),
      days.slice(1),
    );
    assert.deepEqual(passing(max(afternoon), days, daily), days.slice(0, 2));
    assert.equal(messageFor(min(afternoon), days[0], daily), 'Enter March 27, 2031 or later');
    assert.equal(afternoon.getHours(), 15);
  });

  it('take a moment in a date field as its day', () => {
    assert.equal(
      new FormControl({ ...daily, value: afternoon, validators: { max: max(new Date(2031, 2, 27)) } }).valid,
      true,
    );
  });

  it('compare moments exactly', () => {
    const moments = { parsers: [(text) => new Date(text)] };
    assert.deepEqual(passing(min(afternoon), ['2031-03-27T15:29', '2031-03-27T15:30'], moments), ['2031-03-27T15:30']);
    assert.deepEqual(passing(max('2031-03-27'), ['2031-03-27T23:59', '2031-03-28T00:01'], moments), [
      '2031-03-27T23:59',
    ]);
  });

  it('read yyyy-MM-dd as a local day', () => {
    assert.deepEqual(passing(max('2031-03-27'), days, daily), days.slice(0, 2));
  });

  it('order the text of time, month and week inputs', () => {
    assert.deepEqual(passing(min('12:00:00'), ['12:00', '11:59:59.9', 'noon']), ['12:00']);
    assert.deepEqual(passing(max('9999-01'), ['9999-01', '10000-01']), ['9999-01']);
    assert.deepEqual(passing(min('2021-W01'), ['2020-W53', '2021-W01']), ['2021-W01']);
  });

  it('follow another control, and pass while it is empty', () => {
    const group = new FormGroup({
      start: new FormControl(daily),
      end: new FormControl({ ...daily, validators: { min: min(({ get }) => get('start')) } }),
    });
    group.get('end').setViewValue(days[0]);
    assert.equal(group.valid, true);
    group.get('start').setViewValue(days[1]);
    assert.equal(group.valid, false);
  });

  it('cannot check against a bound that means nothing, and say so', (t) => {
    const error = t.mock.method(console, 'error', () => {});
    for (const bound of [NaN, new Date(NaN), '27-03-2031', '2031-02-30', 5]) {
      assert.equal(messageFor(min(bound), days[0], daily), 'We could not check this. Try again');
    }
    assert.match(error.mock.calls[0].arguments[1].message, /min\(\) cannot compare/);
  });
});

describe('step', () => {
  it('is exact in decimal', () => {
    assert.deepEqual(passing(step(0.01), ['1.11', '-0.07', '1.111', '123456789.57'], numeric), [
      '1.11',
      '-0.07',
      '123456789.57',
    ]);
    assert.deepEqual(passing(step(1e-7), ['3e-7', '1e300', '1.5e-7']), ['3e-7', '1e300']);
    assert.equal(messageFor(step(5), '7', numeric), 'Enter a value in steps of 5');
  });

  it('counts from the base', () => {
    assert.deepEqual(passing(step(0.2, { base: 0.1 }), ['0.3', '0.4', '-0.1', 'x']), ['0.3', '-0.1']);
  });

  it('counts calendar days, across a change of the clocks', () => {
    for (const base of [new Date(2031, 2, 1, 23), '2031-03-01']) {
      assert.deepEqual(passing(step(7, { base }), ['15-03-2031', '16-03-2031'], daily), ['15-03-2031']);
    }
    assert.deepEqual(passing(step(10), ['11-01-1970', '10-01-1970'], daily), ['11-01-1970']);
  });

  it('counts seconds in a time, whatever the time zone', () => {
    assert.deepEqual(passing(step(900), ['09:45', '09:50']), ['09:45']);
    assert.deepEqual(passing(step(7200), ['2031-07-01T10:00', '2031-07-01T11:00']), ['2031-07-01T10:00']);
  });

  it('refuses an unusable step at once', () => {
    for (const size of [0, -1, NaN, Infinity, 'any']) assert.throws(() => step(size), /step\(\) needs/);
  });
});
