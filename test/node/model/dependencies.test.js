import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';
import { clock, faults, flush, held } from './support.js';

/** A control whose error message is what it finds at `path`. */
const reader = (...path) =>
  new FormControl({ value: 'x', validators: { read: (_value, _text, { get }) => `${get(...path)}` } });
const found = (control) => control.errors.read.message;
const holding = (value) => new FormControl({ value });

describe('context.get', () => {
  it('looks among siblings, and then outward, as controls come and go', () => {
    const control = reader('a');
    const inner = new FormGroup({ control });
    const outer = new FormGroup({ inner });
    const steps = [
      () => outer.add('a', holding('outer')),
      () => inner.add('a', holding('inner')),
      () => inner.get('a').setViewValue('typed'),
      () => inner.remove('a'),
      () => outer.remove('a'),
    ];
    assert.deepEqual(
      steps.map((step) => (step(), found(control))),
      ['outer', 'inner', 'typed', 'outer', 'undefined'],
    );
  });

  it('follows a disabled control, also in another group', () => {
    const control = reader('address', 'zip');
    const zip = holding('1');
    new FormGroup({ control, address: new FormGroup({ zip, town: holding('') }) });
    zip.disabled = true;
    zip.value = '2';
    assert.equal(found(control), '2');
  });

  it('follows an index as rows move and go', () => {
    const control = reader('rows', 2);
    const rows = new FormArray(() => new FormControl(), { value: ['a', 'b', 'c'] });
    new FormGroup({ control, rows });
    const steps = [() => rows.move(0, 2), () => (rows.value = ['z']), () => rows.reset()];
    assert.deepEqual(
      steps.map((step) => (step(), found(control))),
      ['a', 'undefined', 'c'],
    );
  });

  it('gives each row its own sibling, and a group its own children', () => {
    const rows = new FormArray(() => new FormGroup({ a: holding(''), b: reader('a') }), {
      value: [{ a: '1' }, { a: '2' }],
    });
    const form = new FormGroup({ rows }, { validators: { read: (_value, _text, { get }) => get('rows', 1, 'a') } });
    assert.deepEqual(
      form.issues.map(({ message }) => message),
      ['2', '1', '2'],
    );
  });

  it('validates the reader again, and touches nothing else', (t) => {
    const other = t.mock.fn(() => true);
    const form = new FormGroup({
      a: holding('1'),
      b: reader('a'),
      c: new FormControl({ value: 'x', validators: { other } }),
    });
    form.get('a').setViewValue('2');
    const b = form.get('b');
    assert.deepEqual([found(b), b.dirty, b.touched, other.mock.callCount()], ['2', false, false, 1]);
  });

  it('lets controls depend on each other', () => {
    const same = (name) => new FormControl({ validators: { same: (value, _text, { get }) => value === get(name) } });
    const form = new FormGroup({ a: same('b'), b: same('a') });
    form.value = { a: '1', b: '2' };
    assert.equal(form.issues.length, 2);
    form.get('b').setViewValue('1');
    assert.equal(form.valid, true);
  });

  it('restarts the check that read the value, even after an await, and no other', async (t) => {
    clock(t);
    const [check, other] = [held(), held()];
    const zip = new FormControl({ value: '1', asyncValidators: { check, other } });
    const form = new FormGroup({ zip, country: holding('de') });
    await flush();
    check.calls[0].context.get('country');
    form.value = { country: 'fr' };
    await check.calls[0].resolve(false);
    assert.deepEqual([check.calls.length, other.calls.length, zip.status], [2, 1, 'pending']);
  });

  it('blames no validator that lacked a sibling only while the form was being built', async (t) => {
    const told = faults(t);
    const short = (name) =>
      new FormControl({ value: 'x', validators: { [name]: (_value, _text, { get }) => get(name).length } });
    new FormGroup({ limit: holding('abc'), inner: new FormGroup({ good: short('limit'), bad: short('typo') }) });
    await flush();
    assert.equal(told().length, 1);
    assert.match(told()[0], /"typo"/);
  });
});

describe('when', () => {
  const when = ({ get }) => get('consent');

  it('keeps a check from being sent, and aborts it when it turns false', () => {
    const validate = held();
    const form = new FormGroup({
      name: new FormControl({ value: 'a', asyncValidators: { check: { validate, when } } }),
      consent: holding(false),
    });
    assert.deepEqual([form.status, validate.calls.length], ['valid', 0]);
    form.get('consent').setViewValue(true);
    assert.equal(form.status, 'pending');
    form.get('consent').setViewValue(false);
    assert.deepEqual([form.status, validate.calls[0].signal.aborted], ['valid', true]);
  });

  it('switches a sync validator', () => {
    const form = new FormGroup({
      name: new FormControl({ validators: { required: required({ when }) } }),
      consent: holding(true),
    });
    assert.equal(form.valid, false);
    form.value = { consent: false };
    assert.equal(form.valid, true);
  });
});
