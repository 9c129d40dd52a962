import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { date, FormArray, FormControl, FormGroup, list, number, required } from '../../../src/core.ts';
import { fuzzOptions } from './support.js';

const text = fc.constantFrom('', 'a', 'b ', 'banana', '2031-03-27', '4.5');

/** Each kind of field: how to make one, and what a record may hold for it. */
const FIELDS = [
  [() => new FormControl({ validators: { required: required() } }), text],
  [() => new FormControl({ value: 'default' }), text],
  [() => new FormControl({ value: true }), fc.boolean()],
  [() => new FormControl({ value: 'locked', disabled: true }), text],
  [() => new FormControl({ codec: number({ locale: 'de' }), value: 7 }), fc.oneof(fc.integer(), text)],
  [() => new FormControl({ codec: date() }), fc.oneof(fc.constant(new Date(2031, 2, 5)), text)],
  [() => new FormControl({ codec: list(), value: ['x'] }), fc.array(fc.constantFrom('x', 'y'), { maxLength: 2 })],
].map(([make, values]) => ({ make, records: fc.option(values) }));

const { group: definitions } = fc.letrec((tie) => ({
  control: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...FIELDS), tie('group'), tie('array')),
  group: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('control'), { minKeys: 1 }).map((children) => {
    const each = (pick) => Object.fromEntries(Object.entries(children).map(([name, child]) => [name, pick(child)]));
    return {
      make: () => new FormGroup(each(({ make }) => make())),
      records: fc.option(
        fc.record(
          each(({ records }) => records),
          { requiredKeys: [] },
        ),
      ),
    };
  }),
  array: fc.tuple(tie('control'), fc.nat(2)).map(([row, rows]) => ({
    make: () => new FormArray(row.make, { value: Array(rows).fill(undefined) }),
    records: fc.option(fc.array(row.records, { maxLength: 3 })),
  })),
}));

const controlsIn = (control) => [control, ...Object.values(control.controls ?? {}).flatMap(controlsIn)];
const pictureOf = (form) => [form.rawValue, form.changes, controlsIn(form).map(({ state }) => ({ ...state }))];

it('load(a) and then load(b) leaves exactly what load(b) leaves in a new form', () => {
  const edits = fc.array(fc.tuple(fc.nat(), text), { maxLength: 4 });
  const cases = definitions.chain(({ make, records }) => fc.tuple(fc.constant(make), records, edits, records));
  const property = fc.property(cases, ([make, a, typed, b]) => {
    const [used, fresh] = [make(), make()];
    used.load(a);
    for (const [at, view] of typed) {
      const controls = controlsIn(used);
      const control = controls[at % controls.length];
      control.setViewValue?.(view);
      control.push?.();
      control.setTouched();
    }
    used.load(b);
    fresh.load(b);
    assert.deepEqual(pictureOf(used), pictureOf(fresh));
    assert.deepEqual([used.changed, used.dirty, used.touched], [false, false, false]);
    // The initial values must be the same too.
    used.reset();
    assert.deepEqual(pictureOf(used), pictureOf(fresh));
  });
  fc.assert(property, fuzzOptions(400));
});
