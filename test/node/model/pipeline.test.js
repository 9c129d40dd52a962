import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormControl, invalid, number, required, unavailable } from '../../../src/core.ts';
import { faults, held, kinds } from './support.js';

const append = (suffix) => (text) => text + suffix;

describe('parsers', () => {
  it("run first to last, each on the last one's result", () => {
    const control = new FormControl({ parsers: [append('1'), append('2')] });
    control.setViewValue(' a ');
    assert.deepEqual([control.value, control.viewValue], ['a12', ' a ']);
  });

  const refusals = {
    undefined: () => undefined,
    'invalid()': () => invalid('No'),
    NaN: Number,
    'an Invalid Date': (text) => new Date(text),
    'a throw': JSON.parse,
  };
  for (const [name, parser] of Object.entries(refusals)) {
    it(`stop at ${name}, which keeps the text and is the only error`, (t) => {
      faults(t);
      const later = t.mock.fn();
      const control = new FormControl({ parsers: [parser, later], validators: { later }, asyncValidators: { later } });
      control.validators.required = required();
      control.setViewValue('abc');
      control.setValidity('outside', false);
      assert.deepEqual(
        [control.value, control.viewValue, kinds(control.errors)],
        [undefined, 'abc', { parse: 'parse' }],
      );
      assert.equal(later.mock.callCount(), 0);
    });
  }

  it('give their message and params to the error', () => {
    const control = new FormControl({ parsers: [() => invalid('Like {x}', { x: 1 })] });
    control.setViewValue('a');
    assert.deepEqual(control.errors, { parse: { kind: 'parse', message: 'Like {x}', params: { x: 1 } } });
  });

  it('may give 0 or false', () => {
    for (const result of [0, false]) {
      const control = new FormControl({ parsers: [() => result] });
      control.setViewValue('a');
      assert.deepEqual([control.value, control.status], [result, 'valid']);
    }
  });

  it('come after the codec, which passes on what an earlier parser made', () => {
    const control = new FormControl({ codec: number({ locale: 'en' }), parsers: [(count) => count * 2] });
    control.parsers.unshift((text) => (text === 'dozen' ? 12 : text));
    control.setViewValue('1,000');
    assert.equal(control.value, 2000);
    control.setViewValue('dozen');
    assert.equal(control.value, 24);
  });
});

describe('a value set by code', () => {
  it('runs the formatters last to first, and no parser', () => {
    const control = new FormControl({ parsers: [append('!')], formatters: [append('1'), append('2')] });
    control.value = 'a';
    assert.deepEqual([control.value, control.viewValue], ['a', 'a21']);
  });

  it("is validated, drops an edit, and is no user's edit", (t) => {
    const listener = t.mock.fn();
    const control = new FormControl({
      updateOn: 'blur',
      validators: { no: () => false },
      viewChangeListeners: [listener],
    });
    control.setViewValue('typed');
    control.value = 'set';
    control.commitViewValue();
    assert.deepEqual([control.value, control.viewValue, control.invalid, control.dirty], ['set', 'set', true, false]);
    assert.equal(listener.mock.callCount(), 0);
  });

  it('does nothing when it is equal, so it may be echoed mid-typing', () => {
    const control = new FormControl({ codec: date({ format: 'dd-MM-yyyy' }) });
    for (const text of ['5-3-2031', '5-3-']) {
      control.setViewValue(text);
      const { state } = control;
      control.value = control.value && new Date(control.value);
      assert.equal(control.state, state);
    }
  });

  it("takes '' and undefined as null, which clears text that did not parse", () => {
    const control = new FormControl({ value: 1, parsers: [Number] });
    control.value = undefined;
    assert.equal(control.value, null);
    control.setViewValue('x');
    control.value = '';
    assert.deepEqual([control.value, control.viewValue, control.status], [null, '', 'valid']);
  });

  it('is taken when it is the same array, changed in place', () => {
    const tags = ['a'];
    const control = new FormControl({ value: tags, validators: { few: (all) => all.length < 2 } });
    tags.push('b');
    control.value = tags;
    assert.deepEqual([control.viewValue, control.invalid, control.changed], [['a', 'b'], true, true]);
    control.reset();
    assert.deepEqual(control.value, ['a']);
  });

  it('shows nothing when a formatter gives null', () => {
    assert.equal(new FormControl({ value: 0, formatters: [(count) => count || null] }).viewValue, '');
  });
});

describe('empty', () => {
  for (const [empty, value] of [
    ['', null],
    [' \u200b', null],
    [null, null],
    [undefined, null],
    [[], []],
  ]) {
    it(`${JSON.stringify(empty)} skips the parsers, and validators without onEmpty`, (t) => {
      const skipped = t.mock.fn((input) => input);
      const control = new FormControl({ parsers: [skipped], validators: { skipped }, asyncValidators: { skipped } });
      control.setViewValue('x');
      skipped.mock.resetCalls();
      control.setViewValue(empty);
      assert.deepEqual([control.value, control.status, skipped.mock.callCount()], [value, 'valid', 0]);
      control.validators.always = { onEmpty: true, validate: () => false };
      control.validate();
      assert.deepEqual(kinds(control.errors), { always: 'invalid' });
    });
  }

  it('is never a boolean', () => {
    const control = new FormControl({ value: true, validators: { required: required(), own: (ticked) => ticked } });
    control.setViewValue(false);
    assert.deepEqual([control.value, Object.keys(control.errors)], [false, ['required', 'own']]);
  });

  it("is '' alone under trim: false, which can be set later", () => {
    const control = new FormControl({ validators: { required: required() } });
    control.setViewValue(' ');
    assert.equal(control.valid, false);
    control.trim = false;
    assert.deepEqual([control.value, control.valid], [' ', true]);
  });

  it('is what isEmpty says, which can be set later', () => {
    const control = new FormControl({ validators: { required: required() } });
    control.setViewValue('__-__');
    control.isEmpty = (text) => !/\d/.test(text);
    assert.deepEqual([control.value, control.viewValue, control.valid], [null, '__-__', false]);
  });
});

describe('sync validators', () => {
  const errorsOf = (rule) => new FormControl({ value: 'a', validators: { rule } }).errors;

  it('are given the value, the text and a context', (t) => {
    const rule = t.mock.fn(() => true);
    const control = new FormControl({ parsers: [Number], validators: { rule } });
    control.setViewValue(' 07 ');
    const [value, text, context] = rule.mock.calls[0].arguments;
    assert.deepEqual([value, text, context.signal.aborted, rule.mock.callCount()], [7, '07', false, 1]);
    assert.equal(context.control, control);
  });

  it('pass on a truthy result, fail on a falsy one, and take a string as the message', () => {
    for (const result of [true, 1, {}, ['match']])
      assert.deepEqual(
        errorsOf(() => result),
        {},
      );
    for (const result of [false, 0, '', null, undefined])
      assert.deepEqual(
        errorsOf(() => result),
        { rule: { kind: 'invalid' } },
      );
    assert.deepEqual(
      errorsOf(() => 'No'),
      { rule: { kind: 'invalid', message: 'No' } },
    );
    assert.deepEqual(errorsOf(() => invalid('No', { n: 1 })).rule, {
      kind: 'invalid',
      message: 'No',
      params: { n: 1 },
    });
    assert.deepEqual(errorsOf(() => unavailable('why')).rule, { kind: 'unavailable', cause: 'why' });
  });

  it("use the object's message and params, unless the result has a message", () => {
    const options = { message: 'Own', params: { n: 1 } };
    assert.deepEqual(errorsOf({ ...options, validate: () => false }).rule, { kind: 'invalid', ...options });
    assert.equal(errorsOf({ ...options, validate: () => 'Given' }).rule.message, 'Given');
  });

  it('all run, keep the value, and hold back the async ones', () => {
    const check = held();
    const control = new FormControl({
      value: 'a',
      validators: { a: () => false, b: () => false },
      asyncValidators: { check },
    });
    assert.deepEqual([control.value, Object.keys(control.errors), check.calls], ['a', ['a', 'b'], []]);
  });

  it('never block as warnings', async () => {
    const check = held();
    const weak = { severity: 'warning', validate: () => 'Weak' };
    const control = new FormControl({ value: 'a', validators: { weak }, asyncValidators: { check } });
    await check.calls[0].resolve(true);
    assert.deepEqual([control.status, control.warnings], ['valid', { weak: { kind: 'invalid', message: 'Weak' } }]);
  });
});
