import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import * as core from '../../../src/core.ts';
import { handleBlur, pressEnter } from '../../../src/model/interaction.ts';
import { faults, flush, held, kinds } from './support.js';

const { FormControl, FormGroup, date, email, fromAngular, invalid, number, pattern, remote, required, validateData } =
  core;

const messagesOf = (control) => new FormGroup({ control }).issues.map(({ message }) => message);

describe('a list of validators', () => {
  it('gives each built-in validator the key that it has in markup', () => {
    const { min, max, minLength, maxLength, url, step, sameAs, accept, maxSize, schema } = core;
    const validators = [required(), min(1), max(2), minLength(1), maxLength(2), pattern('a'), email(), url(), step(1)];
    const control = new FormControl({
      validators: [...validators, sameAs('a'), accept('.pdf'), maxSize(1), schema(z.any())],
      asyncValidators: [remote('/check')],
    });
    assert.equal(
      Object.keys({ ...control.validators, ...control.asyncValidators }).join(' '),
      'required min max minlength maxlength pattern email url step sameAs accept maxSize schema remote',
    );
  });

  it('takes named functions and schemas, skips what is false, and drops no second one of a kind', () => {
    const even = () => false;
    const odd = () => false;
    const validators = [pattern(/a/), false, pattern(/b/), even, { validate: odd }, z.string().min(5)];
    const control = new FormControl({ value: 'c', validators });
    assert.deepEqual(Object.keys(control.errors), ['pattern', 'pattern2', 'even', 'odd', 'schema']);
    assert.equal(messagesOf(control)[1], 'Match the requested format');
  });

  it('works on a group, and when it is assigned', async () => {
    const never = () => false;
    const group = new FormGroup({ name: new FormControl() }, { validators: [never] });
    group.controls.name.validators = [required()];
    await flush();
    assert.deepEqual(
      group.issues.map(({ key }) => key),
      ['never', 'required'],
    );
  });
});

describe('a slip in a definition', () => {
  for (const validators of [{ required }, [required], { email }, { url: core.url }, { required: true }]) {
    it(`blocks an empty field, and is named at once: ${Object.keys(validators)} as ${typeof Object.values(validators)[0]}`, (t) => {
      const told = faults(t);
      assert.deepEqual(Object.values(kinds(new FormControl({ validators }).errors)), ['unavailable']);
      assert.match(told().join(), /Call it, as in required\(\)/);
    });
  }

  for (const [make, mend] of [
    [() => new FormControl({ codec: number }), /codec: number\(\)/],
    [() => new FormControl({ required: true }), /no option "required".*validators: \[required\(\)\]/],
    [() => new FormGroup({}, { validator: [] }), /no option "validator"/],
    [
      () => new FormControl({ value: 'good', validators: { long: () => undefined } }),
      /"long" returned undefined.*Return true/,
    ],
    [
      () => new FormGroup({ day: new FormControl({ codec: date() }) }).load({ day: '2031-03-05T00:00:00.000Z' }),
      /yyyy-MM-dd/,
    ],
  ]) {
    it(`is named with its mend: ${mend}`, (t) => {
      const told = faults(t);
      make();
      assert.equal(told().length, 1);
      assert.match(told()[0], mend);
    });
  }

  it('is not found in a definition that uses every option', (t) => {
    const told = faults(t);
    const shared = { updateOn: 'blur', debounce: 1, validators: [], asyncValidators: [] };
    const own = { value: 1, codec: number(), parsers: [], formatters: [], viewChangeListeners: [], trim: false };
    const row = () => new FormControl({ ...shared, ...own, isEmpty: () => false, disabled: false });
    new FormGroup({ rows: new core.FormArray(row, { ...shared, value: [1] }) }, shared);
    assert.deepEqual(told(), []);
  });

  for (const [options, mend] of [
    [{ validators: { above: (_, __, { get }) => !get('typo') } }, /no field named "typo"/],
    [{ asyncValidators: [remote('/x')] }, /remote\('\/x'\) needs a page.*own lookup/],
  ]) {
    it(`is named under validateData: ${mend}`, async (t) => {
      const told = faults(t);
      await validateData(() => new FormGroup({ name: new FormControl(options) }), { name: 'Ann' });
      assert.match(told().join(), mend);
    });
  }
});

describe('a message', () => {
  // The errors are those of Angular's own `Validators`.
  for (const [errors, message] of [
    [{ min: { min: 3, actual: 1 } }, 'Enter 3 or more'],
    [{ max: { max: 3, actual: 9 } }, 'Enter 3 or less'],
    [{ minlength: { requiredLength: 1, actualLength: 0 } }, 'Enter at least 1 character'],
    [{ maxlength: { requiredLength: 2, actualLength: 9 } }, 'Enter at most 2 characters'],
  ]) {
    it(`is "${message}" for Angular's error, under any key`, () => {
      const [own] = Object.keys(errors);
      const control = new FormControl({
        validators: { [own]: fromAngular(() => errors), other: fromAngular(() => errors) },
      });
      assert.deepEqual(control.errors[own].params[own], errors[own]);
      assert.deepEqual(messagesOf(control), [message, message]);
    });
  }

  for (const [key, result] of [
    ['min', invalid(undefined, { least: 3 })],
    ['min', invalid(undefined, { min: { least: 3 } })],
    ['maxSize', invalid(undefined, { max: null })],
    ['minlength', invalid(undefined, { min: [{}] })],
    ['own', invalid('Pick {who}', { who: { name: 'Ann' } })],
  ]) {
    it(`shows no placeholder and no object for ${key} with ${JSON.stringify(result.params)}`, () => {
      assert.deepEqual(messagesOf(new FormControl({ value: 'a', validators: { [key]: () => result } })), [
        'Check this value',
      ]);
    });
  }
});

describe("a check with updateOn: 'blur'", () => {
  function setUp(value) {
    const [late, early] = [held(), held()];
    const asyncValidators = { late: { validate: late, updateOn: 'blur' }, early };
    const control = new FormControl({ value, validators: [pattern(/^\w+$/)], asyncValidators });
    return { control, late, early, group: new FormGroup({ control }) };
  }

  for (const [what, end] of Object.entries({
    blur: ({ control }) => handleBlur(control.node),
    Enter: ({ control }) => pressEnter(control.node),
    'validate()': ({ group }) => group.validate(),
    'commitViewValue()': ({ control }) => control.commitViewValue(),
  })) {
    it(`waits for ${what}, while the other rules run at each key`, async () => {
      const form = setUp();
      const { control, late, early } = form;
      control.setViewValue('!');
      assert.deepEqual(kinds(control.errors), { pattern: 'invalid' });
      control.setViewValue('ann');
      await early.calls[0].resolve(true);
      assert.deepEqual([control.status, late.calls.length], ['pending', 0]);
      end(form);
      await late.calls[0].resolve('Taken');
      assert.deepEqual([late.calls.map(({ value }) => value), control.errors.late.message], [['ann'], 'Taken']);
      control.setViewValue('anne');
      assert.deepEqual([control.errors, control.valid, late.calls.length], [{}, false, 1]);
    });
  }

  it('does not wait with a value that no one is typing', () => {
    const { control, group, late } = setUp('first');
    control.value = 'second';
    control.setViewValue('typed');
    group.load({ control: 'loaded' });
    assert.deepEqual(
      late.calls.map(({ value }) => value),
      ['first', 'second', 'loaded'],
    );
  });

  it("on a group, waits for the blur of the group's field", () => {
    const late = held();
    const name = new FormControl();
    new FormGroup({ name }, { asyncValidators: { late: { validate: late, updateOn: 'blur' } } });
    for (const text of ['a', 'an']) name.setViewValue(text);
    handleBlur(name.node);
    assert.deepEqual(
      late.calls.map(({ value }) => value.name),
      [null, 'an'],
    );
  });
});
