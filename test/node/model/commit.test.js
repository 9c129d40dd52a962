import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormControl, FormGroup, list, required } from '../../../src/core.ts';
import { batch } from '../../../src/model/batch.ts';
import { handleBlur, pressEnter, prepareSubmit } from '../../../src/model/interaction.ts';
import { clock, flush, held, kinds, record } from './support.js';

describe('a commit', () => {
  const moments = { input: ['a', 'a', 'a'], blur: [null, 'a', 'a'], submit: [null, null, 'a'] };
  for (const [updateOn, expected] of Object.entries(moments)) {
    for (const [action, act] of Object.entries({ blur: handleBlur, enter: pressEnter })) {
      it(`under ${updateOn} comes at its moment among typing, ${action} and submit`, () => {
        const control = new FormControl({ updateOn });
        const steps = [() => control.setViewValue('a'), () => act(control.node), () => prepareSubmit(control.node)];
        assert.deepEqual(
          steps.map((step) => (step(), control.value)),
          expected,
        );
      });
    }
  }

  it("follows the nearest group's updateOn, unless the control has its own", () => {
    const [heir, own] = [new FormControl(), new FormControl({ updateOn: 'input' })];
    const form = new FormGroup({ inner: new FormGroup({ heir, own }) }, { updateOn: 'submit' });
    assert.deepEqual([heir.updateOn, own.updateOn], ['submit', 'input']);
    form.updateOn = 'blur';
    own.updateOn = undefined;
    assert.deepEqual([heir.updateOn, own.updateOn], ['blur', 'blur']);
  });

  it('waits out the debounce from the last keystroke, and settled() waits with it', async (t) => {
    const tick = clock(t);
    const control = new FormControl({ debounce: 100, validators: { no: () => false } });
    control.setViewValue('a');
    const settled = control.settled();
    tick(99);
    control.setViewValue('ab');
    tick(99);
    await flush();
    assert.equal(control.value, null);
    tick(1);
    assert.deepEqual([control.value, await settled], ['ab', false]);
  });

  for (const [name, act, value] of [
    ['blur', (control) => handleBlur(control.node), 'typed'],
    ['a reset', (control) => control.reset(), null],
    ['a rollback', (control) => control.rollbackViewValue(), null],
    ['a value set by code', (control) => (control.value = 'set'), 'set'],
    ['removal', (control) => control.parent.remove('control'), 'typed'],
  ]) {
    it(`leaves no debounce running after ${name}`, (t) => {
      const tick = clock(t);
      const { control } = new FormGroup({ control: new FormControl({ debounce: 100 }) }).controls;
      control.setViewValue('typed');
      act(control);
      const values = record(control.value$);
      tick(100);
      assert.deepEqual([values, control.viewValue], [[value], value ?? '']);
    });
  }

  it('of unchanged text does nothing', async () => {
    const check = held();
    const control = new FormControl({ value: 'a', updateOn: 'blur', asyncValidators: { check } });
    await check.calls[0].resolve(true);
    for (const text of ['ab', 'a', 'a ', 'a  ']) control.setViewValue(text);
    control.commitViewValue();
    assert.deepEqual([check.calls.length, control.dirty, control.changed, control.viewValue], [1, false, false, 'a  ']);
  });

  it('removes a stray space that code had set', () => {
    const control = new FormControl({ value: 'Ann ' });
    control.setViewValue('Ann');
    assert.equal(control.value, 'Ann');
  });

  it('calls the listeners only when the value changed, with the state up to date', () => {
    const control = new FormControl({ parsers: [Number], validators: { small: (count) => count < 2 } });
    const heard = [];
    control.viewChangeListeners.push((value) => heard.push([value, control.status]));
    for (const text of ['1', '01', '2']) control.viewValue = text;
    assert.deepEqual(heard, [
      [1, 'valid'],
      [2, 'invalid'],
    ]);
  });

  it('is formatted on blur only if it is valid', () => {
    const control = new FormControl({
      parsers: [Number],
      formatters: [(n) => n.toFixed(1)],
      validators: { small: (n) => n < 2 },
    });
    const shown = ['1', '3', 'x'].map(
      (text) => (control.setViewValue(text), handleBlur(control.node), control.viewValue),
    );
    assert.deepEqual(shown, ['1.0', '3', 'x']);
  });
});

describe('flags', () => {
  it('turn dirty at the commit, and touched at blur', () => {
    const control = new FormControl({ updateOn: 'blur' });
    control.setViewValue('a');
    assert.deepEqual([control.pristine, control.untouched], [true, true]);
    handleBlur(control.node);
    assert.deepEqual([control.dirty, control.touched], [true, true]);
  });

  it('are set one at a time', () => {
    const control = new FormControl();
    const seen = ['setDirty', 'setTouched', 'setPristine', 'setUntouched'].map(
      (name) => (control[name](), [control.dirty, control.touched]),
    );
    assert.deepEqual(seen, [
      [true, false],
      [true, true],
      [false, true],
      [false, false],
    ]);
  });

  it('say changed for an uncommitted edit, and compare dates and arrays by content', () => {
    for (const make of [(n) => new Date(2031, 0, n), (n) => [n]]) {
      const control = new FormControl({ value: make(1), updateOn: 'blur' });
      control.value = make(2);
      assert.equal(control.changed, true);
      control.value = make(1);
      assert.equal(control.changed, false);
      control.setViewValue('x');
      assert.equal(control.changed, true);
    }
  });

  it('say changed for text that does not parse, but not for a list that is empty again', () => {
    const count = new FormControl({ parsers: [Number] });
    count.setViewValue('x');
    const tags = new FormControl({ value: [], codec: list() });
    tags.setViewValue('a');
    tags.setViewValue('');
    assert.deepEqual([count.changed, tags.changed], [true, false]);
  });

  it('show no error while disabled, and validate again after', () => {
    const control = new FormControl({ disabled: true, validators: { required: required() } });
    assert.deepEqual([control.status, control.valid, control.invalid, control.errors], ['disabled', false, false, {}]);
    control.disabled = false;
    assert.equal(control.status, 'invalid');
  });
});

describe('reset', () => {
  it('goes back to the initial value, pristine and untouched', () => {
    const control = new FormControl({ value: 1, parsers: [Number] });
    const before = { ...control.state };
    control.setViewValue('x');
    handleBlur(control.node);
    control.setValidity('outside', false);
    control.reset();
    assert.deepEqual({ ...control.state }, before);
  });

  it("is unchanged at a page's initial text, even if that gives a new object each time or does not parse", () => {
    for (const parser of [(text) => new Set(text), () => undefined]) {
      const control = new FormControl({ parsers: [parser] });
      batch(() => control.node.adoptText('a'));
      control.setViewValue('b');
      assert.equal(control.changed, true);
      control.reset();
      assert.deepEqual([control.viewValue, control.changed], ['a', false]);
    }
  });

  it('takes a new initial value, null included', () => {
    const control = new FormControl({ value: 'a' });
    for (const value of ['b', null]) {
      control.reset(value);
      assert.equal(control.changed, false);
      control.setViewValue('x');
      control.reset();
      assert.equal(control.value, value);
    }
  });
});

describe('setValidity', () => {
  it('sets an error that outlasts validate(), until it is cleared or an edit is committed', async () => {
    const control = new FormControl({ updateOn: 'blur' });
    control.setValidity('a', false, 'No');
    control.setValidity('b', false);
    control.setValidity('b', true);
    assert.equal(await control.validate(), false);
    control.setViewValue('x');
    assert.deepEqual(control.errors, { a: { kind: 'invalid', message: 'No' } });
    control.commitViewValue();
    assert.equal(control.valid, true);
  });
});

describe('collections', () => {
  it('catch up by the next microtask, once for a batch', async (t) => {
    const control = new FormControl();
    control.setViewValue('1');
    const states = record(control.state$);
    const rule = t.mock.fn((count) => count > 5);
    control.parsers.push((count) => count + 1);
    control.parsers.unshift(Number);
    control.validators.a = rule;
    control.validators.b = () => false;
    await null;
    assert.deepEqual([control.value, states.length, rule.mock.callCount()], [2, 2, 1]);
    delete control.validators.a;
    await null;
    assert.deepEqual(kinds(control.errors), { b: 'invalid' });
    control.validators = {};
    control.parsers = [];
    await null;
    assert.deepEqual([control.value, control.valid], ['1', true]);
  });

  it('show a value set by code through a new formatter, but keep an edit', async () => {
    const control = new FormControl({ value: 'a', updateOn: 'blur' });
    control.formatters.push((text) => text.toUpperCase());
    await null;
    assert.deepEqual([control.viewValue, control.dirty], ['A', false]);
    control.setViewValue('typed');
    control.formatters.length = 0;
    await null;
    assert.equal(control.viewValue, 'typed');
  });

  it('start a check under a new key, and abort one under a deleted key', async () => {
    const check = held();
    const control = new FormControl({ value: 'a' });
    control.asyncValidators.check = check;
    await null;
    assert.deepEqual(control.pendingKeys, ['check']);
    delete control.asyncValidators.check;
    await null;
    assert.deepEqual([check.calls[0].signal.aborted, control.status], [true, 'valid']);
  });

  for (const typed of ['Ann ', 'Bo', 'bad']) {
    it(`take new closures at every render with "${typed}" typed, and neither check nor emit`, async () => {
      const check = held();
      const props = () => ({
        parsers: [(text) => (text === 'bad' ? undefined : text)],
        formatters: [(text) => text],
        validators: { weak: { severity: 'warning', params: { n: [1] }, validate: () => false } },
        asyncValidators: { check: (...all) => check(...all) },
        isEmpty: (text) => !text,
        trim: true,
      });
      const control = new FormControl({ value: 'Ann', ...props() });
      control.setViewValue(typed);
      const [states, calls] = [record(control.state$), check.calls.length];
      Object.assign(control, props());
      await flush();
      assert.deepEqual([states.length, check.calls.length, control.viewValue], [1, calls, typed]);
      control.disabled = true;
    });
  }

  it('take a new closure that makes an equal instance as no change', async () => {
    const control = new FormControl({ parsers: [(text) => new URL(text)] });
    control.setViewValue('https://example.com/a');
    const values = record(control.value$);
    for (const path of ['', '', '/b']) {
      control.parsers = [(text) => new URL(text + path)];
      await null;
    }
    assert.deepEqual(values.map(String), ['https://example.com/a', 'https://example.com/a/b']);
  });

  it('are not shared between controls made from the same options', async () => {
    const options = { value: 'a', validators: {}, parsers: [] };
    const [first, second] = [new FormControl(options), new FormControl(options)];
    first.validators.no = () => false;
    first.parsers.push(Number);
    assert.deepEqual([await second.validate(), second.parsers.length], [true, 0]);
  });
});
