import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { firstValueFrom, map, Observable } from 'rxjs';
import { computed, reactive, ref } from 'vue';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';
import { handleBlur } from '../../../src/model/interaction.ts';
import { held, record } from './support.js';

const pair = (options) => new FormGroup({ a: new FormControl(), b: new FormControl() }, options);

describe('state', () => {
  it('is frozen, and the same object until something in it changes', () => {
    const control = new FormControl({ validators: { required: required() } });
    const { state } = control;
    control.validate();
    control.setPristine();
    control.reset();
    assert.equal(control.state, state);
    assert.ok([state, state.errors, state.errors.required, state.pendingKeys].every(Object.isFrozen));
    control.setViewValue('a');
    assert.deepEqual([state.value, state.valid, control.state.value, control.state.valid], [null, false, 'a', true]);
  });

  it('of a group keeps the values of its moment, however late they are first read', () => {
    const rows = new FormArray(() => pair(), { value: [{}, {}] });
    const form = new FormGroup({ rows, c: new FormControl() });
    const twin = [];
    const states = record(form.state$);
    const note = () => (twin[states.length - 1] = form.toJSON());
    note();
    for (let step = 0; step < 30; step++) {
      rows.get(step % 2, step % 3 ? 'a' : 'b').setViewValue(`${step}`);
      note();
      if (step % 7 === 0) (rows.move(0, 1), note());
      if (step % 11 === 0) ((form.get('c').disabled = !form.get('c').disabled), note());
    }
    assert.deepEqual(
      states.map(({ value }) => value),
      twin,
    );
  });
});

describe('streams', () => {
  it('are Observables that give the current one at once, and then each change once', async () => {
    const control = new FormControl({ updateOn: 'blur' });
    const [values, views] = [record(control.value$), record(control.state$.pipe(map((state) => state.viewValue)))];
    control.setViewValue('a');
    handleBlur(control.node);
    handleBlur(control.node);
    assert.deepEqual(
      [values, views],
      [
        [null, 'a'],
        ['', 'a', 'a'],
      ],
    );
    assert.ok(control.value$ instanceof Observable);
    assert.equal(await firstValueFrom(control.value$), 'a');
  });

  it('never show a half-updated state', async () => {
    const check = held();
    const control = new FormControl({ validators: { required: required() }, asyncValidators: { check } });
    const states = record(control.state$);
    control.setViewValue('a');
    await check.calls[0].resolve(true);
    assert.deepEqual(
      states.map(({ value, status, dirty }) => [value, status, dirty]),
      [
        [null, 'invalid', false],
        ['a', 'pending', true],
        ['a', 'valid', true],
      ],
    );
  });

  it("emit once for a group's value, and once for its reset", () => {
    const form = pair({ validators: { same: ({ a, b }) => a === b } });
    const states = record(form.state$);
    form.value = { a: '1', b: '1' };
    form.reset();
    assert.deepEqual(
      states.map(({ value, valid }) => [value.b, valid]),
      [
        [null, true],
        ['1', true],
        [null, true],
      ],
    );
  });

  it('keep their order for everyone when a subscriber sets the value', () => {
    const control = new FormControl({ value: 'a' });
    const before = record(control.value$);
    const inside = [];
    control.value$.subscribe((value) => {
      control.value = value.toUpperCase();
      inside.push([value, control.value]);
    });
    const after = record(control.value$);
    control.setViewValue('b');
    assert.deepEqual(
      [before, after],
      [
        ['a', 'A', 'b', 'B'],
        ['A', 'b', 'B'],
      ],
    );
    assert.deepEqual(inside, [
      ['a', 'A'],
      ['A', 'A'],
      ['b', 'B'],
      ['B', 'B'],
    ]);
  });

  it('stop at once when unsubscribed, even in the middle of a change', () => {
    const control = new FormControl();
    control.value$.subscribe((value) => value && second.unsubscribe());
    const seen = [];
    const second = control.value$.subscribe({ next: (value) => seen.push(value) });
    control.setViewValue('a');
    assert.deepEqual(seen, [null]);
  });

  it('carry a change down a long chain of subscribers', () => {
    const controls = Array.from({ length: 1000 }, () => new FormControl({ value: 0 }));
    controls.slice(1).forEach((next, index) => controls[index].value$.subscribe((total) => (next.value = total + 1)));
    controls[0].value = 1;
    assert.equal(controls.at(-1).value, 1000);
  });
});

describe('in Vue', () => {
  it('a control works inside ref()', async () => {
    const control = ref(new FormControl());
    control.value.validators.required = required();
    assert.equal(await control.value.validate(), false);
    control.value.setViewValue('a');
    assert.equal(control.value.state.valid, true);
  });

  it('a form works inside reactive(), and its state drives a computed', () => {
    const store = reactive({ form: new FormGroup({ rows: new FormArray(pair) }), state: undefined });
    store.form.state$.subscribe((state) => (store.state = state));
    const first = computed(() => store.state.value.rows[0]?.a);
    assert.equal(first.value, undefined);
    store.form.controls.rows.push(reactive({ a: 'x' }));
    assert.equal(first.value, 'x');
  });

  it('a reactive array is a value like any other', () => {
    const tags = reactive(['a']);
    const control = new FormControl({ value: tags, validators: { few: (all) => all.length < 2 } });
    tags.push('b');
    control.value = tags;
    assert.deepEqual([control.invalid, control.changed], [true, true]);
  });
});
