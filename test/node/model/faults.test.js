import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Observable } from 'rxjs';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';
import { handleBlur } from '../../../src/model/interaction.ts';
import { faults, kinds, record } from './support.js';

const fail = () => {
  throw new Error('Oops');
};

describe("a fault in the author's code", () => {
  const unavailable = { rule: 'unavailable' };
  const cases = {
    'a parser that throws': [{ parsers: [fail] }, { parse: 'parse' }, /parser.*Oops/],
    'a formatter that throws': [{ formatters: [fail] }, {}, /formatter.*Oops/],
    'a listener that throws': [{ viewChangeListeners: [fail] }, {}, /listener.*Oops/],
    'an isEmpty that throws': [{ isEmpty: fail }, {}, /isEmpty.*Oops/],
    'a validator that throws': [{ validators: { rule: fail } }, unavailable, /"rule".*Oops/],
    'a when that throws': [{ validators: { rule: { when: fail, validate: () => true } } }, unavailable, /"rule"/],
    'a sync validator that is async': [
      { validators: { rule: async () => fail() } },
      unavailable,
      /"rule".*asyncValidators/,
    ],
    'a built-in validator that was not called': [{ validators: { rule: required } }, unavailable, /"rule".*Call it/],
    'a validator that is no function': [{ validators: { rule: 'email' } }, unavailable, /"rule"/],
    'an async validator that throws at once': [{ asyncValidators: { rule: fail } }, unavailable, /"rule".*Oops/],
    'an async validator that returns nothing': [{ asyncValidators: { rule() {} } }, unavailable, /"rule".*Return/],
  };
  for (const [name, [options, errors, report]] of Object.entries(cases)) {
    it(`leaves the form usable and is reported once: ${name}`, (t) => {
      const told = faults(t);
      const form = new FormGroup({ faulty: new FormControl(options), other: new FormControl() });
      const { faulty, other } = form.controls;
      for (const text of ['a', 'ab']) (faulty.setViewValue(text), handleBlur(faulty.node));
      other.setViewValue('x');
      assert.deepEqual([faulty.viewValue, kinds(faulty.errors), form.value.other], ['ab', errors, 'x']);
      assert.equal(told().length, 1);
      assert.match(told()[0], report);
    });
  }

  it('in a subscriber keeps no other from hearing', (t) => {
    const told = faults(t);
    const control = new FormControl();
    control.value$.subscribe(fail);
    control.state$.subscribe({ next: fail });
    const values = record(control.value$);
    for (const text of ['a', 'b']) control.setViewValue(text);
    assert.deepEqual([values, told().length], [[null, 'a', 'b'], 2]);
  });

  it("in an Observable's teardown does not stop the next check", (t) => {
    const told = faults(t);
    const rule = (text) => (text === 'c' ? false : new Observable(() => fail));
    const control = new FormControl({ asyncValidators: { rule } });
    for (const text of ['a', 'b', 'c']) control.setViewValue(text);
    assert.deepEqual([kinds(control.errors), told().length], [{ rule: 'invalid' }, 1]);
  });

  const feeds = {
    subscribers: (from, to) => from.value$.subscribe((count) => count && (to.value = count + 1)),
    listeners: (from, to) => from.viewChangeListeners.push((count) => count && to.setViewValue(count + 1)),
    validators: (from, to) => (from.validators.feed = (count) => (to.value = count + 1)),
  };
  for (const [name, feed] of Object.entries(feeds)) {
    it(`is stopped and reported once when ${name} feed each other`, async (t) => {
      const told = faults(t);
      const form = new FormGroup({ a: new FormControl(), b: new FormControl(), c: new FormControl() });
      const { a, b, c } = form.controls;
      feed(a, b);
      feed(b, a);
      await null;
      a.setViewValue(1);
      a.setViewValue(2);
      const values = record(c.value$);
      c.setViewValue('x');
      assert.deepEqual([values, told().length], [[null, 'x'], 1]);
      assert.match(told()[0], /endless loop/);
    });
  }
});

describe('a wrong argument', () => {
  const row = () => new FormControl();
  const cases = [
    ['a bare initial value', () => new FormControl('Ann'), /\{ value \}/],
    ['a lone validator', () => new FormControl({ validators: () => false }), /by error key/],
    ['a nameless function in a list', () => (row().asyncValidators = [() => false]), /by error key/],
    ['an unknown updateOn', () => new FormControl({ updateOn: 'change' }), /"change".*input, blur, submit/],
    ['a negative debounce', () => new FormControl({ debounce: -1 }), /milliseconds/],
    ['a child that is no control', () => new FormGroup({ name: 'Ann' }), /"name" must be a FormControl/],
    ["another group's child", () => new FormGroup(new FormGroup({ a: row() }).controls), /another group/],
    ['a group inside itself', (form = new FormGroup()) => form.add('self', form), /itself/],
    ['a row in place of its function', () => new FormArray(row()), /function/],
    ['the same row twice', (same = row()) => new FormArray(() => same, { value: [1, 2] }), /new control each time/],
    ['an index past the end', () => new FormArray(row).removeAt(0), /Index 0 is outside/],
    ['text for a group', () => (new FormGroup().value = 'a'), /must be an object/],
    ['text for an array', () => (new FormArray(row).value = 'a'), /must be an array/],
  ];
  for (const [name, act, message] of cases) {
    it(`throws an error that names the cause: ${name}`, () => assert.throws(() => act(), message));
  }
});
