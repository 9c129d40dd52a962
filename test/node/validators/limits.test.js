import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  accept,
  condition,
  email,
  FormControl,
  FormGroup,
  max,
  maxLength,
  maxSize,
  min,
  minLength,
  pattern,
  required,
} from '../../../src/core.ts';
import { faults } from '../model/support.js';

/** The kind of the first error of `value`, or `pass`. A field called `start` is beside it. */
function outcomeFor(validators, value, start) {
  const field = new FormControl({ value, validators });
  new FormGroup({ start: new FormControl({ value: start }), field });
  return Object.values(field.errors)[0]?.kind ?? 'pass';
}

const file = (name, type) => [new File([], name, { type })];
const whenStart = (source) => [required({ when: condition(source) })];

/** Each is the validators, a value, its outcome, and the value of `start`. */
const CASES = {
  'a time before a range of the day fails': [[min('09:00'), max('17:00')], '08:00', 'invalid'],
  'a time after a range of one moment fails': [[min('09:00'), max('09:00')], '10:00', 'invalid'],
  'a text equal to both its limits passes': [[min('m'), max('m')], 'm', 'pass'],
  'an infinite number is over any limit': [[min(5)], Infinity, 'pass'],
  'a day passes a limit later in that day': [[min('2031-03-27T10:00')], '2031-03-27', 'pass'],
  'a checkbox cannot be compared with a number': [[min(5)], true, 'unavailable'],
  'a time passes two hours after another': [[min('start + 2h')], '11:00', 'pass', '09:00'],
  'a time fails a minute sooner': [[min('start + 2h')], '10:59', 'invalid', '09:00'],
  'a time with no unit counts minutes': [[min('start + 30')], '09:30', 'pass', '09:00'],
  'a day with no unit counts days': [[min('start + 1')], '2031-03-28', 'pass', '2031-03-27'],
  'days cannot be added to a number': [[min('start + 2d')], 9, 'unavailable', 1],
  'hours cannot be added to a day': [[min('start + 2h')], '2031-04-01', 'unavailable', '2031-03-27'],
  'half a day cannot be added to a day': [[min('start + 0.5')], '2031-04-01', 'unavailable', '2031-03-27'],
  'a list of the least length passes': [[minLength(2)], ['a', 'b'], 'pass'],
  'a list of the greatest length passes': [[maxLength(2)], ['a', 'b'], 'pass'],
  'a least length of 0 passes any text': [[minLength(0)], 'a', 'pass'],
  'a list of one item equals that item': [whenStart('start = a'), null, 'invalid', ['a']],
  'a list of one item equals no other': [whenStart('start = a'), null, 'pass', ['b']],
  'a list of one number equals that number': [whenStart('start = 07'), null, 'invalid', [7]],
  'a plain domain may look like Punycode, as in the browser': [[email()], 'ann@xn--a.example', 'pass'],
  'a domain in another script fails at over 255 characters': [[email()], `ann@${'ü.'.repeat(127)}de`, 'invalid'],
  'a domain in another script passes at 255 characters': [[email()], `ann@${'ü.'.repeat(126)}com`, 'pass'],
  'a video with no type passes by its extension': [[accept('video/mp4')], file('a.mp4', ''), 'pass'],
  'an image that is named as a table fails': [[accept('text/csv')], file('a.csv', 'image/png'), 'invalid'],
  'a text that is named as an image fails': [[accept('image/png')], file('a.png', 'text/plain'), 'invalid'],
};

describe('at the edge of a rule', () => {
  for (const [name, [validators, value, outcome, start]] of Object.entries(CASES)) {
    it(name, (t) => {
      faults(t);
      assert.equal(outcomeFor(validators, value, start), outcome);
    });
  }
});

describe("a rule's message", () => {
  const cases = [
    ['names a limit that is text', min('m'), 'a', /^Enter m or more/],
    ['names a time when the field has no codec', min('09:00'), '08:00', /09:00/],
    ['names the least length', minLength(3), 'a', /3 characters/],
    ['asks for an email address', email(), 'a', /email address/],
  ];
  for (const [name, rule, value, message] of cases) {
    it(`${name}, under any key`, () => {
      const form = new FormGroup({ field: new FormControl({ value, validators: { mine: rule } }) });
      assert.match(form.issues[0].message, message);
    });
  }
});

for (const rule of [maxLength, maxSize]) {
  it(`${rule.name} throws on a negative limit`, () => assert.throws(() => rule(-1), RangeError));
}

it('a pattern that does not compile is ignored, and the console says why', (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  assert.equal(outcomeFor([pattern('a{2,1}')], 'b'), 'pass');
  assert.match(mock.calls[0].arguments[0], /is ignored\. SyntaxError/);
});

it('the console says that days are the wrong unit for a number', (t) => {
  const logged = faults(t);
  outcomeFor([min('start + 2d')], 9, 1);
  assert.match(logged().join(), /has the wrong unit/);
});
