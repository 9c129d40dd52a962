import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';
import { held, record } from './support.js';

const name = () => new FormControl({ validators: { required: required() } });
const names = (...value) => new FormArray(name, { value });
const guests = (value, options) => new FormArray(() => new FormGroup({ name: name() }), { value, ...options });

describe('a FormArray', () => {
  it('adds, moves and removes rows, and emits once for each', () => {
    const rows = names();
    const values = record(rows.value$);
    rows.push('a');
    rows.insert(0, 'b');
    rows.push();
    rows.move(0, 2);
    rows.removeAt(1);
    assert.deepEqual(values, [[], ['a'], ['b', 'a'], ['b', 'a', null], ['a', null, 'b'], ['a', 'b']]);
  });

  it("keeps a row's text, flags and running check with the row", async () => {
    const check = held();
    const rows = new FormArray(() => new FormControl({ asyncValidators: { check } }), { value: [null, null] });
    rows.get(0).setViewValue('a ');
    rows.move(0, 1);
    rows.insert(0);
    await check.calls[0].resolve(false);
    assert.deepEqual(
      [rows.get(2).viewValue, rows.get(2).dirty, rows.issues[0].path, check.calls.length],
      ['a ', true, [2], 1],
    );
  });

  it('resizes to fit a value, and keeps the rows that stay', () => {
    const rows = names('a', 'b');
    const [first] = rows.controls;
    const values = record(rows.value$);
    rows.value = ['a', 'c', 'd'];
    rows.value = ['a', 'c', 'd'];
    rows.value = ['z'];
    assert.deepEqual(values.slice(1), [['a', 'c', 'd'], ['z']]);
    assert.equal(rows.get(0), first);
  });

  it('leaves no gap for a disabled row, in the value or in an issue', () => {
    const rows = names('a', 'b', null);
    rows.get(0).disabled = true;
    assert.deepEqual([rows.value, rows.issues[0].path], [['b', null], [1]]);
  });

  for (const [how, set] of [
    ['set', (rows, value) => (rows.value = value)],
    ['reset', (rows, value) => rows.reset(value)],
  ]) {
    it(`keeps a disabled row when its value is changed and ${how}`, () => {
      const rows = names('a', 'b', 'c');
      rows.get(0).disabled = true;
      set(
        rows,
        rows.value.map((text) => text.toUpperCase()),
      );
      assert.deepEqual(
        rows.controls.map(({ value }) => value),
        ['a', 'B', 'C'],
      );
    });

    it(`takes rows that are ${how} while it is disabled, but not an echo of its empty value`, () => {
      const rows = names('a');
      rows.disabled = true;
      set(rows, ['x', 'y']);
      set(rows, rows.value);
      assert.equal(rows.status, 'disabled');
      rows.disabled = false;
      assert.deepEqual(rows.value, ['x', 'y']);
    });
  }

  it('resets to its initial rows, or to new ones', () => {
    const rows = guests([{ name: 'a' }, { name: 'b' }]);
    rows.get(0, 'name').setViewValue('x');
    rows.removeAt(0);
    rows.push({ name: 'c' });
    rows.reset();
    assert.deepEqual([rows.value, rows.dirty, rows.changed], [[{ name: 'a' }, { name: 'b' }], false, false]);
    rows.reset([{ name: 'z' }]);
    rows.push();
    rows.reset();
    assert.deepEqual(rows.value, [{ name: 'z' }]);
  });

  it('is changed by content, whichever rows hold it', () => {
    const rows = guests([{ name: 'a' }, { name: 'b' }], { updateOn: 'blur' });
    const steps = [
      [() => rows.move(0, 1), true],
      [() => rows.move(0, 1), false],
      [() => rows.removeAt(1), true],
      [() => rows.push({ name: 'b' }), false],
      [() => rows.get(1, 'name').setViewValue('c'), true],
      [() => rows.rollbackViewValue(), false],
      [() => (rows.get(1, 'name').value = 'c'), true],
    ];
    for (const [step, changed] of steps) assert.equal((step(), rows.changed), changed, String(step));
  });

  it('is validated, and can be touched, while it has no rows', () => {
    const rows = guests([], { validators: { required: required() } });
    rows.setTouched();
    assert.deepEqual([rows.invalid, rows.touched], [true, true]);
    rows.reset();
    assert.equal(rows.touched, false);
  });
});
