import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  date,
  FormArray,
  FormControl,
  FormGroup,
  invalid,
  maxLength,
  minLength,
  number,
  unavailable,
  validateData,
} from '../../../src/core.ts';
import { handleBlur } from '../../../src/model/interaction.ts';
import { faults, kinds } from './support.js';

describe("a control's options", () => {
  const mistakes = [
    ['cannot be null', null, /Pass options as an object/],
    ['cannot list a validator that has no name of its own', { validators: [{ validate: () => true }] }, /by error key/],
  ];
  for (const [name, options, message] of mistakes)
    it(name, () => assert.throws(() => new FormControl(options), message));

  for (const [setting, own, inherited, none] of [
    ['updateOn', 'submit', 'blur', ''],
    ['debounce', 50, 20, undefined],
  ]) {
    it(`take the group's ${setting} again once their own is cleared`, () => {
      const field = new FormControl({ [setting]: own });
      new FormGroup({ field }, { [setting]: inherited });
      field[setting] = none;
      assert.equal(field[setting], inherited);
    });
  }

  for (const steps of ['parsers', 'formatters']) {
    it(`keep their own list of ${steps}`, () => {
      const given = [String];
      new FormControl({ [steps]: given })[steps].push(Number);
      assert.deepEqual(given, [String]);
    });
  }
});

describe('an error under the same key is replaced', () => {
  const cases = [
    [
      'when only its parameters change',
      invalid(undefined, { left: 1 }),
      invalid(undefined, { left: 2 }),
      'params',
      { left: 2 },
    ],
    ['when only its kind changes', invalid(), unavailable(), 'kind', 'unavailable'],
    ['when only its message changes', 'Too short', 'Too long', 'message', 'Too long'],
  ];
  for (const [name, first, second, part, expected] of cases) {
    it(name, () => {
      const field = new FormControl({ value: 'a', validators: { rule: (text) => (text === 'a' ? first : second) } });
      field.value = 'b';
      assert.deepEqual(field.errors.rule[part], expected);
    });
  }

  for (const rule of [minLength(3), maxLength(1)]) {
    it(`when only the wording of ${rule.name} changes, from characters to items`, () => {
      const form = new FormGroup({ field: new FormControl({ value: 'ab', validators: [rule] }) });
      assert.match(form.issues[0].message, /character/);
      form.controls.field.value = ['a', 'b'];
      assert.doesNotMatch(form.issues[0].message, /character/);
    });
  }
});

it('a validator may throw its failure', () => {
  const rule = () => {
    throw invalid('No');
  };
  const { errors } = new FormControl({ value: 'a', validators: { rule } });
  assert.deepEqual([errors.rule.kind, errors.rule.message], ['invalid', 'No']);
});

describe('leaving a field keeps its text', () => {
  it('when the text waits for a submit', () => {
    const field = new FormControl({ codec: number({ locale: 'en' }), value: 5, updateOn: 'submit' });
    field.setViewValue('1234');
    handleBlur(field.node);
    assert.equal(field.viewValue, '1234');
  });

  it('when the text did not parse, and the field has been disabled', () => {
    const field = new FormControl({ codec: number({ locale: 'en' }) });
    field.setViewValue('12abc');
    field.disabled = true;
    handleBlur(field.node);
    assert.equal(field.viewValue, '12abc');
  });
});

it('a date that is written back as it was typed is no edit', () => {
  const field = new FormControl({ codec: date({ format: 'dd-MM-yyyy' }), updateOn: 'blur' });
  field.setViewValue('5/3/2031');
  handleBlur(field.node);
  const form = new FormGroup({ field });
  form.setErrors({ field: 'Full' });
  field.setViewValue('5/3/2031');
  handleBlur(field.node);
  assert.deepEqual(Object.values(kinds(field.errors)), ['server']);
});

it("a server's error about a disabled field shows on the form", () => {
  const form = new FormGroup({ name: new FormControl(), plan: new FormControl({ disabled: true }) });
  form.setErrors({ plan: 'Sold out' });
  assert.deepEqual(
    form.issues.map(({ path, message }) => [path, message]),
    [[[], 'Sold out']],
  );
});

it("a form whose fields are all disabled shows a server's error", () => {
  const form = new FormGroup({ plan: new FormControl({ disabled: true }) });
  form.setErrors('Sold out');
  form.setValidity('mine', false);
  assert.deepEqual(
    Object.values(form.errors).map(({ message }) => message),
    ['Sold out'],
  );
});

describe('a value that holds itself', () => {
  const loop = (name) => {
    const item = { name };
    return Object.assign(item, { self: item });
  };
  it('can be set, and replaced by one like it', (t) => {
    const logged = faults(t);
    const field = new FormControl({ value: loop('a') });
    field.value = loop('a');
    field.value = loop('b');
    assert.deepEqual([field.value.name, logged()], ['b', []]);
  });
});

it('a list with NaN in it is unchanged when it is set again', () => {
  const field = new FormControl({ value: [NaN] });
  field.value = [NaN];
  assert.equal(field.changed, false);
});

it('a rule may read a row that is not there yet', async (t) => {
  const logged = faults(t);
  const rule = (_value, _text, { get }) => get('guests.4') === undefined;
  const form = () =>
    new FormGroup({ guests: new FormArray(() => new FormControl()), host: new FormControl({ validators: { rule } }) });
  assert.equal((await validateData(form, { host: 'Ann' })).valid, true);
  assert.deepEqual(logged(), []);
});
