import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormControl, FormGroup, required } from '../../../src/core.ts';
import { condition } from '../../../src/validators/condition.ts';

function form(source, values) {
  const controls = Object.entries(values).map(([name, value]) => [name, new FormControl({ value })]);
  return new FormGroup({
    ...Object.fromEntries(controls),
    home: new FormGroup({ city: new FormControl({ value: 'Oslo' }) }),
    field: new FormControl({ validators: { required: required({ when: condition(source) }) } }),
  });
}

describe('a condition', () => {
  const day = new Date(2031, 2, 27);
  const rows = [
    ['a', ['x', 0, true, ['x']], [null, ' ', false, []]],
    ['a = phone', ['phone', ['phone']], ['Phone', null, ['phone', 'mail']]],
    ['a!=phone', ['mail', null], ['phone']],
    ['a = 7.0', [7, '7.0'], ['7', 8]],
    ['a = false', [false], [true, null]],
    ['a = ""', [null, []], [0, false]],
    ['a = "rock and roll"', ['rock and roll'], ['rock']],
    ["a = O'Brien", ["O'Brien"], ['O']],
    ['a = 2031-03-27', [day, new Date(2031, 2, 27, 9)], [new Date(2031, 2, 28)]],
    ['a > 4', [5, '10'], [4, 'many', null, true, ['5']]],
    ['a<=0', [0, '-1'], [1, null, false, []]],
    ['a >= 2031-03-27', [day, '2031-04-01'], [new Date(2031, 2, 26), null]],
    ['a < 12:00', ['09:30'], ['12:00:00', null]],
    ['a contains an', ['banana', ['an', 'x']], [['banana'], null]],
    ['a startsWith +4', ['+47'], ['47', null]],
    ["a endsWith '.no'", ['a@b.no'], ['a.nom']],
    ['a > 1 and a < 3 and home.city = Oslo and home[city]', [2], [1, 3]],
    ['not a', [null, ' ', false, []], ['x', 0, true]],
    ['not a > 4', [4, null], [5]],
    ['a = 1 or a = 2', [1, 2], [3, null]],
    ['a = 1 or a > 2 and not a = 4', [1, 3, 5], [2, 4]],
    ['a > 2 and a < 4 or a = 1', [1, 3], [2, 4]],
    ['a = or or a = not', ['or', 'not'], ['and']],
  ];
  for (const [source, yes, no] of rows) {
    it(`reads ${source}`, () => {
      assert.deepEqual(
        [...yes, ...no].filter((a) => form(source, { a }).invalid),
        yes,
      );
    });
  }

  it('takes a literal name before a flat one, and a missing one as empty', () => {
    assert.equal(form('home.city = Rome', { 'home.city': 'Rome' }).invalid, true);
    assert.equal(form('constructor', {}).invalid, false);
  });

  it('takes fields that are called or and not', () => {
    for (const source of ['not', 'or', 'not and or', 'not = x', 'not contains x', 'or = x', 'not "b" or or']) {
      assert.equal(form(source, { not: 'x', or: 'x', b: 'x' }).invalid, true, source);
      assert.equal(form(source, { not: null, or: null, b: 'x' }).invalid, false, source);
    }
  });

  it('follows the fields that it names', () => {
    const group = form('a and b', { a: null, b: 'x' });
    group.get('a').setViewValue('x');
    assert.equal(group.invalid, true);
    group.get('b').setViewValue('');
    assert.equal(group.invalid, false);
  });

  it('names what is wrong with it', () => {
    for (const [source, message] of [
      ['', /expected a field's name but found the end/],
      ['a and', /expected a field's name/],
      ['!a', /found "!"/],
      ['a == 1', /one of = != .* but found "=="/],
      ['a || b', /expected "and", "or" .* found "\|\|" at character 3. Write it like/],
      ['a or', /expected a field's name but found the end/],
      ['(a or b) and c', /no brackets \("and" binds before "or"\)/],
      ['a constructor b', /found "constructor"/],
      ['a = and b', /expected a value/],
      ['a = New York', /quote a value with spaces/],
      ['a = "New York', /closing quote/],
    ]) {
      assert.throws(() => condition(source), { name: 'SyntaxError', message });
    }
  });
});
