import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { time } from '../../../src/codecs/time.ts';
import { date, FormControl, FormGroup, max, min, number, step, validateData } from '../../../src/core.ts';
import { faults } from '../model/support.js';
import { messageFor, passing } from './helpers.js';

// West of UTC, and with a change of the clocks on 9 March 2031.
process.env.TZ = 'America/New_York';

const daily = { codec: date({ format: 'dd-MM-yyyy' }) };
const numeric = { codec: number({ locale: 'en' }) };
const hourly = { codec: time({ locale: 'en-US' }) };

function pair(options, rule, name = 'first') {
  return new FormGroup({
    second: new FormControl({ ...options, validators: { rule } }),
    [name]: new FormControl(options),
  });
}

/** The message on the second field, as a server gives it. */
async function judged(options, rule, first, second) {
  const { issues } = await validateData(() => pair(options, rule), { first, second });
  return issues.find(({ path }) => path[0] === 'second')?.message;
}

describe('a bound counted from today', () => {
  it('follows the calendar, and names the day', (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: new Date(2032, 0, 31, 23, 30) });
    for (const [bound, day] of [
      ['today', 'January 31, 2032'],
      ['today+1', 'February 1, 2032'],
      ['today - 1d', 'January 30, 2032'],
      ['today+2w', 'February 14, 2032'],
      ['today+1m', 'February 29, 2032'],
      ['today+13m', 'February 28, 2033'],
      ['today-18y', 'January 31, 2014'],
    ]) {
      assert.equal(messageFor(max(bound), '01-01-2040', daily), `Enter ${day} or earlier`);
    }
    assert.deepEqual(passing(max('today+1m'), ['29-02-2032', '01-03-2032'], daily), ['29-02-2032']);
  });

  it('is where steps start', (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: new Date(2031, 2, 5) });
    const control = new FormControl({ ...daily, validators: { min: min('today'), step: step(7) } });
    control.setViewValue('12-03-2031');
    assert.equal(control.valid, true);
    control.setViewValue('13-03-2031');
    assert.deepEqual(Object.keys(control.errors), ['step']);
  });
});

describe('a bound from another field', () => {
  it('adds days, weeks and months to a day', async () => {
    assert.equal(await judged(daily, min('first + 1'), '09-03-2031', '09-03-2031'), 'Enter March 10, 2031 or later');
    assert.equal(await judged(daily, min('first + 1'), '09-03-2031', '10-03-2031'), undefined);
    assert.equal(await judged(daily, max('first - 1w'), '10-03-2031', '04-03-2031'), 'Enter March 3, 2031 or earlier');
    assert.equal(
      await judged(daily, max('first + 1m'), '31-01-2031', '01-03-2031'),
      'Enter February 28, 2031 or earlier',
    );
  });

  it('adds to a number in decimal, and names the amount', async () => {
    assert.equal(await judged(numeric, max('first'), '500', '501'), 'Enter 500 or less');
    assert.equal(await judged(numeric, max('first'), '0', '1'), 'Enter 0 or less');
    assert.equal(await judged(numeric, max('first - 0.1'), '0.3', '0.2'), undefined);
    assert.equal(await judged(numeric, max('first - 1000'), '1000.1', '0.2'), 'Enter 0.1 or less');
    assert.equal(await judged({}, max('first'), '9', '10'), 'Enter 9 or less');
  });

  it('adds minutes and hours to a time, within the day', async () => {
    assert.equal(await judged(hourly, min('first + 30'), '3pm', '3:29pm'), 'Enter 3:30 PM or later');
    assert.equal(await judged(hourly, max('first + 2h'), '3pm', '5:01pm'), 'Enter 5:00 PM or earlier');
    assert.equal(await judged(hourly, max('first + 2h'), '11pm', '11:59pm'), undefined);
    assert.match(await judged(hourly, min('first + 90min'), '11pm', '11:59pm'), /or later/);
  });

  it('passes while that field is empty or unreadable', async () => {
    for (const first of ['', 'soon'])
      assert.equal(await judged(daily, min('first + 1'), first, '01-01-2000'), undefined);
  });

  it('follows that field, whose name may hold a dash', () => {
    const group = pair(numeric, min('check-in + 1'), 'check-in');
    group.get('second').setViewValue('5');
    const validity = ['5', '4', 'x', '9', ''].map((text) => {
      group.get('check-in').setViewValue(text);
      return group.get('second').valid;
    });
    assert.deepEqual(validity, [false, true, true, false, true]);
  });

  it('cannot check with a misspelt name or a wrong unit, and says so', async (t) => {
    const error = t.mock.method(console, 'error', () => {});
    const said = () => error.mock.calls.flatMap((call) => call.arguments).join();
    assert.match(await judged(daily, min('frist + 1'), '01-01-2031', '02-01-2031'), /could not check/);
    assert.match(said(), /"frist \+ 1".*the name of a field/);
    assert.match(await judged(numeric, min('first + 1w'), '1', '2'), /could not check/);
    assert.match(said(), /"first \+ 1w" has the wrong unit/);
  });

  it('says so when the nearest group of that name lacks the field, though an outer one has it', (t) => {
    t.mock.method(console, 'error', () => {});
    const age = new FormControl({ ...numeric, validators: [min('limits.low + 1')] });
    const limits = (controls) => new FormGroup(controls);
    new FormGroup({
      limits: limits({ low: new FormControl({ ...numeric, value: 18 }) }),
      guest: new FormGroup({ limits: limits({}), age }),
    });
    age.setViewValue('3');
    assert.equal(age.errors.min?.kind, 'unavailable');
  });

  it('names a misspelt name in the console when the value is text too', async (t) => {
    const logged = faults(t);
    await judged({}, min('frist'), '5', 'pear');
    assert.match(logged().join(), /no field named "frist"\. Use one of: second, first/);
  });

  it('still compares a word that names no field as text, and a letter or a function with no complaint', async (t) => {
    const logged = faults(t);
    assert.equal(await judged({}, min('m'), '5', 'apple'), 'Enter m or more');
    assert.equal(
      await judged(
        {},
        min(() => 'mango'),
        '5',
        'apple',
      ),
      'Enter mango or more',
    );
    assert.deepEqual(logged(), []);
    assert.equal(await judged({}, min('mango'), '5', 'apple'), 'Enter mango or more');
    assert.equal(await judged({}, min('mango'), '5', 'pear'), undefined);
  });

  it('stops being text when a field of that name joins the group', () => {
    const second = new FormControl({ value: 'apple', validators: [min('first')] });
    assert.equal(second.valid, false);
    new FormGroup({ second, first: new FormControl() });
    assert.equal(second.valid, true);
  });

  it('is plain text where no field has the name', (t) => {
    const error = t.mock.method(console, 'error', () => {});
    assert.deepEqual(passing(min('m'), ['apple', 'pear']), ['pear']);
    assert.equal(error.mock.callCount(), 0);
  });
});

describe('a range of times', () => {
  it('runs through midnight when it ends before it starts', () => {
    const control = new FormControl({ ...hourly, validators: { min: min('22:00'), max: max('02:00') } });
    const valid = ['9:59pm', '10pm', 'midnight', '2am', '2:01am'].filter((text) => {
      control.setViewValue(text);
      return control.valid;
    });
    assert.deepEqual(valid, ['10pm', 'midnight', '2am']);
  });
});

describe('a bound’s message', () => {
  it('names a time and a percentage as they are typed', () => {
    assert.equal(messageFor(min('14:00'), '1pm', hourly), 'Enter 2:00 PM or later');
    assert.equal(
      messageFor(max(0.5), '60', { codec: number({ locale: 'en', style: 'percent' }) }),
      'Enter 50% or less',
    );
  });
});
