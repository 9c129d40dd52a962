import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  accept,
  date,
  defineCodec,
  defineValidator,
  email,
  FormArray,
  FormControl,
  FormGroup,
  fromAngular,
  invalid,
  min,
  number,
  remote,
  required,
  showWhen,
} from '../../../src/core.ts';

const rowsOf = (value) => new FormArray(() => new FormControl(), { value });

function reports(t) {
  const lines = [];
  for (const method of ['error', 'warn']) t.mock.method(console, method, (...parts) => lines.push(parts.join(' ')));
  return lines;
}

describe('a mistaken argument is named', () => {
  for (const [what, call, message] of [
    ['a codec that is no function', () => defineCodec('a', {}), /needs a function/],
    ["a validator's name with a space", () => defineValidator('a b', () => true), /one word/],
    ['a validator that is no function', () => defineValidator('a', {}), TypeError],
    ['an Angular validator that is no function', () => fromAngular({}), /takes a function/],
    ['a body that a check cannot have', () => remote('/a', { body: 'xml' }), /no body "xml"/],
    ['a locale that is no text', () => number({ locale: ['en'] }), /Malformed locale/],
    ['a locale of great length', () => number({ locale: `en-x${'-abcdefgh'.repeat(11)}` }), /Malformed locale/],
    ...[-1, 1.5, 21].map((decimals) => [`${decimals} decimals`, () => number({ decimals }), /Unusable decimals/]),
    ...[-1, 0.5, 2].map((index) => [`the row ${index} of two`, () => rowsOf(['a', 'b']).removeAt(index), RangeError]),
    ['a move from no row', () => rowsOf(['a']).move(1, 0), RangeError],
    ['a move to no row', () => rowsOf(['a']).move(0, 1), RangeError],
    ['a missing condition', () => showWhen(new FormControl()), TypeError],
  ]) {
    it(`for ${what}`, () => assert.throws(call, message));
  }

  it('but not for what is at the limit, or is of a rarer kind', () => {
    assert.equal(number({ decimals: 20 }).parse('0.5', 'en'), 0.5);
    assert.equal(remote('/a', { body: 'json' }).name, 'remote');
    assert.doesNotThrow(() => defineValidator('shape', { '~standard': { validate: () => ({}) } }));
  });

  it('for a control that is added twice under two names, and not under one', () => {
    const a = new FormControl({ value: 'x' });
    const group = new FormGroup({ a });
    group.add('a', a);
    assert.throws(() => group.add('b', a), /already in this group/);
    assert.deepEqual(group.value, { a: 'x' });
  });

  for (const [what, validator, message] of [
    ['another validator', () => required(), /returned a validator/],
    ['an Observable', () => ({ subscribe() {} }), /asyncValidators/],
    ["Angular's kind of errors", () => ({ short: { by: 2 } }), /fromAngular/],
  ]) {
    it(`for a validator that returns ${what}`, (t) => {
      const lines = reports(t);
      new FormControl({ validators: { validator } }).setViewValue('a');
      assert.match(lines.join(), message);
    });
  }

  for (const bound of ['from + 1.5', 'from + 1h']) {
    it(`for the bound ${bound} on a day`, (t) => {
      const lines = reports(t);
      const day = (validators) => new FormControl({ codec: date(), value: '2031-03-05', validators });
      assert.equal(new FormGroup({ from: day(), to: day([min(bound)]) }).valid, false);
      assert.match(lines.join(), /wrong unit/);
    });
  }
});

describe('an empty updateOn', () => {
  it("gives way to the group's", () => {
    const field = new FormControl({ updateOn: 'submit' });
    const group = new FormGroup({ field }, { updateOn: 'blur' });
    assert.equal(field.updateOn, 'submit');
    field.updateOn = '';
    assert.equal(group.controls.field.updateOn, 'blur');
  });
});

describe("an array's reset", () => {
  it('goes back to its rows, or takes new ones', () => {
    const array = rowsOf(['a']);
    array.push('b');
    array.reset();
    assert.deepEqual(array.value, ['a']);
    array.reset(['c', 'd']);
    assert.deepEqual([array.value, array.changed], [['c', 'd'], false]);
  });
});

describe('a group that is removed during a debounce', () => {
  it('commits that edit, and not one that waits for a submit', () => {
    const inner = new FormGroup({
      a: new FormControl({ debounce: 60_000 }),
      b: new FormControl({ updateOn: 'submit' }),
    });
    const group = new FormGroup({ inner });
    inner.controls.a.setViewValue('1');
    inner.controls.b.setViewValue('2');
    group.remove('inner');
    assert.deepEqual(inner.value, { a: '1', b: null });
  });
});

describe('a value from code, under a codec of text', () => {
  const codec = {
    parse: (text) => text,
    format: String,
    serialize: String,
    deserialize: (data) => `${data}`.toUpperCase(),
  };

  it('stays as it is when it is text, and is read when it is not', () => {
    assert.equal(new FormControl({ codec, value: 'a' }).value, 'a');
    assert.equal(new FormControl({ codec, value: true }).value, 'TRUE');
  });

  it('stays as it is when the codec has nothing to say', () => {
    assert.equal(new FormControl({ codec: { ...codec, deserialize: () => null }, value: 4 }).value, 4);
  });

  it('is read when the codec makes something else of the text', () => {
    assert.equal(new FormControl({ codec: number(), value: '4' }).value, 4);
  });
});

describe('the parsers', () => {
  it('end at the first failure, and at the first empty result', () => {
    for (const [result, value] of [
      [invalid('No'), undefined],
      ['', null],
    ]) {
      const field = new FormControl({ parsers: [() => result, () => 'reached'] });
      field.setViewValue('a');
      assert.equal(field.value, value);
    }
  });

  it('keep a failure that isEmpty would call empty', () => {
    const field = new FormControl({ parsers: [() => invalid('No')], isEmpty: (value) => typeof value !== 'string' });
    field.setViewValue('a');
    assert.equal(field.errors.parse.message, 'No');
  });

  it("and the formatters are copied from the author's lists", () => {
    const [parsers, formatters] = [[], []];
    const field = new FormControl({ parsers, formatters });
    field.parsers.push(String);
    field.formatters.push(String);
    assert.deepEqual([parsers, formatters], [[], []]);
  });
});

describe('markSaved', () => {
  it('does not take text that did not parse for saved', () => {
    const group = new FormGroup({ a: new FormControl({ codec: number(), value: 1 }) });
    group.controls.a.setViewValue('x');
    group.markSaved();
    assert.deepEqual([group.changed, group.controls.a.viewValue], [true, 'x']);
    group.reset();
    assert.deepEqual(group.value, { a: 1 });
  });

  it("gives an edited array's rows their ids only where the saved row agrees", () => {
    const row = () => new FormGroup({ id: new FormControl(), name: new FormControl(), tags: rowsOf([]) });
    const group = new FormGroup({
      rows: new FormArray(row, { value: [{ name: 'Ann' }, { name: 'Bo' }, { name: 'Cy' }] }),
    });
    group.controls.rows.push({ name: 'Di' });
    group.markSaved({ rows: [{ id: 1, name: 'Ann' }, { id: 2, name: 'Other' }, { id: 3 }, { id: 4, name: 'Di' }] });
    assert.deepEqual(
      group.value.rows.slice(0, 3).map(({ id, name }) => [id, name]),
      [
        [1, 'Ann'],
        [null, 'Bo'],
        [3, 'Cy'],
      ],
    );
  });
});

describe('a Date with no codec', () => {
  it('is read back from its JSON, also at midnight', () => {
    const day = new Date(2031, 2, 5);
    const group = new FormGroup({ a: new FormControl({ value: new Date(0) }) });
    group.load({ a: day.toJSON() });
    assert.deepEqual(group.value, { a: day });
  });
});

describe('a rejection', () => {
  for (const [what, reason, kind] of [
    ['a plain Error', new Error('No'), 'invalid'],
    ['an Error under another name', Object.assign(new Error('No'), { name: 'AbortError' }), 'unavailable'],
    ["one of Node's system errors", Object.assign(new Error('No'), { syscall: 'connect' }), 'unavailable'],
    ["one of axios's errors", Object.assign(new Error('No'), { isAxiosError: true }), 'unavailable'],
    ['true', true, 'invalid'],
  ]) {
    it(`with ${what} is ${kind}`, async (t) => {
      reports(t);
      const field = new FormControl({ value: 'a', asyncValidators: { check: () => Promise.reject(reason) } });
      await field.settled();
      assert.equal(field.errors.check.kind, kind);
    });
  }
});

describe("a schema's issue", () => {
  const schemaOf = (validate) => ({ '~standard': { validate } });
  const pathsOf = (group) => group.issues.map(({ path }) => path.join('.'));

  for (const [path, expected] of [
    [['tags', 1], 'tags.1'],
    [['tags', { key: 0 }, 'deeper'], 'tags.0'],
    [['unknown', 'tags'], ''],
  ]) {
    it(`at ${JSON.stringify(path)} lands on "${expected}"`, () => {
      const shape = schemaOf(() => ({ issues: [{ message: 'No', path }] }));
      assert.deepEqual(pathsOf(new FormGroup({ tags: rowsOf(['a', 'b']) }, { validators: { shape } })), [expected]);
    });
  }

  it('counts an empty row', () => {
    let input;
    const shape = schemaOf((given) => ((input = given), {}));
    assert.equal(new FormGroup({ tags: rowsOf(['a', null]) }, { validators: { shape } }).valid, true);
    assert.equal(input.tags.length, 2);
  });
});

describe('the built-in validators, at their edges,', () => {
  function isValid(validator, view) {
    const field = new FormControl({ validators: [validator] });
    field.setViewValue(view);
    return field.valid;
  }

  for (const [wanted, name, type, fits] of [
    ['audio/mp4', 'a.mp4', '', false],
    ['video/mp4', 'a.mp4', '', true],
    ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
    ['application/rtf', 'a.rtf', 'application/msword', true],
    ['image/png', 'a.png', 'text/plain', false],
  ]) {
    it(`${fits ? 'take' : 'refuse'} ${name} of type "${type}" as ${wanted}`, () => {
      assert.equal(isValid(accept(wanted), [new File(['a'], name, { type })]), fits);
    });
  }

  it('refuse a domain that is longer than any can be', () => {
    assert.equal(isValid(email(), `a@${'bücher.'.repeat(50)}de`), false);
  });

  it('compare text with a bound that names no field', () => {
    assert.deepEqual(
      ['a', 'c'].map((text) => isValid(min('b'), text)),
      [false, true],
    );
  });

  it("word Angular's error of length with that length", () => {
    const short = fromAngular(() => ({ minlength: { requiredLength: 7, actualLength: 1 } }));
    assert.match(new FormGroup({ a: new FormControl({ value: 'a', validators: [short] }) }).issues[0].message, /7/);
  });
});
