import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { defineMessages } from '../../../src/messages/define.ts';
import { definitions } from '../../../src/registry.ts';
import { messageFor as describeError, translate } from '../../../src/messages/wording.ts';

beforeEach(() => definitions().catalogs.clear());

/** What a message of the author's becomes in a language. */
function say(message, params, lang = 'en') {
  defineMessages(lang, { mine: message });
  return translate(['mine'], params, lang).replace(/\s/g, ' ');
}

describe('finding a message', () => {
  it('falls back from de-AT to de, and then to English', () => {
    defineMessages('de', { required: 'Ausfüllen', pattern: 'Format' });
    defineMessages('de-AT', { required: 'Bitte ausfüllen' });
    assert.equal(translate(['required'], {}, 'de-AT'), 'Bitte ausfüllen');
    assert.equal(translate(['pattern'], {}, 'de-AT'), 'Format');
    assert.equal(translate(['summary'], {}, 'de-AT'), 'There is a problem');
    assert.equal(translate(['required'], {}, 'de-CH'), 'Ausfüllen');
  });

  it('keeps an unknown placeholder, even after an error has passed over the same message', () => {
    defineMessages('en', { invalid: 'Check {this}' });
    const describeOwn = () => describeError('own', { kind: 'invalid' });
    assert.equal(describeOwn(), 'Check {this}');
    describeError('invalid', { kind: 'invalid' });
    assert.equal(describeOwn(), 'Check {this}');
  });

  it('takes a tag in any case, or with an underscore', () => {
    defineMessages('DE', { required: 'Ausfüllen' });
    for (const lang of ['de', 'De-at', 'de_AT']) assert.equal(translate(['required'], {}, lang), 'Ausfüllen');
  });

  it('gives English for an unknown, empty or malformed tag', () => {
    for (const lang of ['tlh', '', '!!', '-', 'en_US'])
      assert.equal(translate(['min'], { min: 5 }, lang), 'Enter 5 or more');
  });

  it('prefers the newest definition, and keeps the keys that it lacks', () => {
    defineMessages('en', { required: 'First', pattern: 'Kept' });
    defineMessages('en', { required: 'Second' });
    assert.equal(translate(['required']), 'Second');
    assert.equal(translate(['pattern']), 'Kept');
  });

  it('uses the author’s English where a language has no entry', () => {
    defineMessages('en', { afterToday: 'Pick a later day' });
    assert.equal(describeError('afterToday', { kind: 'invalid' }, 'fr'), 'Pick a later day');
  });

  it('prefers the error’s own message to the catalog', () => {
    assert.equal(describeError('required', { kind: 'invalid', message: 'Tell us your name' }), 'Tell us your name');
  });

  it('words a check that could not run as that, whatever its key', () => {
    defineMessages('en', { taken: 'That day is taken' });
    assert.equal(describeError('taken', { kind: 'unavailable' }), 'We could not check this. Try again');
  });

  it('has a general message for an unknown key, even one that every object has', () => {
    for (const key of ['mystery', 'constructor', '__proto__']) {
      assert.equal(describeError(key, { kind: 'invalid' }), 'Check this value');
    }
  });
});

describe('filling in a message', () => {
  it('chooses the plural form by the language of the text', () => {
    assert.equal(translate(['minlength'], { min: 1 }), 'Enter at least 1 character');
    assert.equal(translate(['minlength'], { min: 2 }), 'Enter at least 2 characters');
    // Russian would take 21 as singular, but this text is English.
    assert.equal(translate(['minlength'], { min: 21 }, 'ru'), 'Enter at least 21 characters');
  });

  it('uses the form "other" when the right one is missing', () => {
    assert.equal(say({ one: '{n} znak', other: '{n} zn.' }, { n: 3 }, 'pl'), '3 zn.');
  });

  it('prints numbers as the language does, unrounded, and leaves a year alone', () => {
    assert.equal(say('{n}', { n: 12345.6789 }, 'de'), '12.345,6789');
    assert.equal(say('{n}', { n: 1900 }), '1900');
  });

  it('prints a date as its local day, in the Gregorian calendar', () => {
    const day = new Date(2031, 2, 5);
    assert.equal(say('{day}', { day }, 'de'), '5. März 2031');
    assert.match(say('{day}', { day }, 'th'), /2031/);
  });

  it('adds the time to a date that has one', () => {
    assert.match(say('{day}', { day: new Date(2031, 2, 5, 14, 30) }, 'de'), /^5\. März 2031.*14:30$/);
  });

  it('prints a size in a fitting unit, rounded down', () => {
    assert.equal(say('{n:bytes}', { n: 2_000_000 }), '2 MB');
    assert.equal(say('{n:bytes}', { n: 1_999 }), '1.99 kB');
    assert.equal(say('{n:bytes}', { n: 1_500_000 }, 'fr'), '1,5 Mo');
  });

  it('calls a function with the parameters', () => {
    assert.equal(
      say(({ n }) => `Twice is ${n * 2}`, { n: 2 }),
      'Twice is 4',
    );
  });

  it('keeps braces, $& and markup in a parameter as text', () => {
    assert.equal(say('{a} and {b}', { a: '{b} $& $1 <b>', b: '{a}' }), '{b} $& $1 <b> and {a}');
  });

  it('spells out a size in plain bytes', () => {
    assert.equal(say('{n:bytes}', { n: 500 }), '500 bytes');
  });

  it('shows the time of a date unless it is the start of its day', () => {
    assert.equal(say('{day}', { day: new Date(2031, 2, 5) }), 'March 5, 2031');
    assert.match(say('{day}', { day: new Date(2031, 2, 5, 1) }), /1:00/);
  });

  it('does not round a very small number to 0', () => {
    assert.equal(say('{n}', { n: 1e-25 }), `0.${'0'.repeat(24)}1`);
  });

  it('keeps a placeholder that names no parameter', () => {
    assert.equal(say('{missing} {constructor}', {}), '{missing} {constructor}');
  });
});

describe('a parameter that is out of the ordinary', () => {
  const cases = [
    ['is printed as it is when it is an Invalid Date', 'From {min}', { min: new Date(NaN) }, 'From Invalid Date'],
    ['is printed as no bytes when a size is no number', 'At most {max:bytes}', { max: 'big' }, 'At most 0 bytes'],
  ];
  for (const [name, message, params, text] of cases) it(name, () => assert.equal(say(message, params), text));

  it('is printed anew when the same object has been changed', () => {
    defineMessages('en', { seats: '{left} seats are left' });
    const params = { left: 3 };
    describeError('seats', { kind: 'invalid', params });
    params.left = 2;
    assert.equal(describeError('seats', { kind: 'invalid', params }), '2 seats are left');
  });
});

it('an error still has words when the last resort has been defined as empty', () => {
  const builtIn = describeError('mine', { kind: 'invalid' });
  defineMessages('en', { invalid: '' });
  assert.equal(describeError('mine', { kind: 'invalid' }), builtIn);
});
