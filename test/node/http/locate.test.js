import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { locateErrors } from '../../../src/http/locate.ts';

const fields = (names) => names.split(' ').map((name) => ({ names: [name], isField: true }));

/** What shows, as `field: message`. An error of the whole form has no field. */
const shown = (...given) =>
  locateErrors(...given).map(({ target, message }) => `${target?.names[0] ?? ''}: ${message}`);

describe('an error at a position in a Django formset', () => {
  const inputs = fields('guests-0-name guests-1-name guests-2-name pets-0-name pets-1-name');
  const formset = (...kept) => [{ prefix: 'guests-', numbers: [[0, 1, 2], kept] }];
  const who = { name: ['Who?'] };
  const cases = [
    ['skips a deleted row when the list is as long as the kept rows', { guests: [{}, who] }, [0, 2], 'guests-2-name'],
    ['counts a deleted row when the list is as long as all rows', { guests: [{}, {}, who] }, [1, 2], 'guests-2-name'],
    ['goes to the form when the list has neither length', { guests: [who] }, [1, 2], ''],
    ['goes to the form when it is outside the formset, and a row is deleted', { pets: [who] }, [1, 2], ''],
    ['stays on its row outside the formset when no row is deleted', { pets: [{}, who] }, [0, 1, 2], 'pets-1-name'],
  ];
  for (const [name, body, kept, field] of cases) {
    it(name, () => assert.deepEqual(shown(body, inputs, {}, formset(...kept)), [`${field}: Who?`]));
  }
});

describe('when input names were posted, and they differ from the paths in the model', () => {
  const inputs = [
    { path: ['lines', '0', 'qty'], names: ['lines[1][qty]'], isField: true },
    { path: ['lines', '1', 'qty'], names: ['lines[4][qty]'], isField: true },
  ];
  const cases = [
    ["a server's own error is found by name", {}, 'lines[1][qty]'],
    ['an error with only a key is found by name', { key: 'min' }, 'lines[1][qty]'],
    ['an error with only a kind is found by name', { kind: 'min' }, 'lines[1][qty]'],
    ['an issue of validateData is found by its path', { key: 'min', kind: 'invalid' }, 'lines[4][qty]'],
  ];
  for (const [name, parts, field] of cases) {
    it(name, () => {
      const issues = [{ path: ['lines', 1, 'qty'], message: 'Too few.', ...parts }];
      assert.deepEqual(shown({ issues }, inputs, { byName: true }), [`${field}: Too few.`]);
    });
  }
});

describe("a reply's other properties", () => {
  const inputs = fields('email nick items[0][qty]');
  const errors = { email: ['Taken.'] };
  const cases = [
    ['give an error with no words to a field that has no value', { email: true }, ['email: undefined']],
    ['give no error to a field whose message is only spaces', { email: ' ', nick: ['Short.'] }, ['nick: Short.']],
    [
      'hold errors of the whole form, even in problem details',
      { type: '/problems/invalid', non_field_errors: ['Not today.'] },
      [': Not today.'],
    ],
    ['are no messages when they are metadata beside errors', { order: { errors, trace: 'at line 3' } }, [': Taken.']],
    ['are no messages when they are codes beside errors', { order: { errors, rule: 'too_short' } }, [': Taken.']],
    [
      'are no messages when they are the metadata of an inner error',
      { base: { message: 'Not today.', stack: 'at line 3' } },
      [': Not today.'],
    ],
  ];
  for (const [name, body, expected] of cases) {
    it(name, () => assert.deepEqual(shown(body, inputs, { isBody: true }), expected));
  }
});

describe('when JSON was posted, a path in the model', () => {
  const inputs = [
    { path: ['a.b'], names: ['literal'], isField: true },
    { path: ['a', 'b'], names: ['nested'], isField: true },
    { path: ['lines', '0', 'qty'], names: ['lines[1][qty]'], isField: true },
    { path: ['lines', '1', 'qty'], names: ['lines[4][qty]'], isField: true },
  ];
  const cases = [
    ['finds a name with a dot in it', ['a.b'], 'literal'],
    ['finds a field in a group', ['a', 'b'], 'nested'],
    ["wins over an input's name, even when it is flat", 'lines[1].qty', 'lines[4][qty]'],
  ];
  for (const [name, path, field] of cases) {
    it(name, () => assert.deepEqual(shown([{ path, message: 'No.' }], inputs), [`${field}: No.`]));
  }
});
