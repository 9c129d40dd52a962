import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';

const field = () => new FormControl({ value: 'a', validators: { required: required() } });
const fields = (size) => Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, field()]));
const rows = (size, options) =>
  new FormArray(() => new FormGroup(fields(1)), { value: Array(size).fill({}), ...options });

/** How many times `act` reads a member of any control in `form`. Every pass over children has to read one. */
function work(form, act) {
  let reads = 0;
  form.node.walk((node) => {
    for (const key of ['flags', 'name', 'disabled']) {
      Object.defineProperty(node, key, { get: () => (reads++, Reflect.get(Object.getPrototypeOf(node), key, node)) });
    }
  });
  act();
  return reads;
}

describe('one edit costs the same at any size', () => {
  const pair = { validators: { pair: ({ f0, f1 }) => f0 !== f1 } };
  const shapes = {
    'in a group': (size) => new FormGroup(fields(size)),
    'under a rule across two fields': (size) => new FormGroup(fields(size), pair),
    'under a rule two levels up': (size) =>
      new FormGroup({ inner: new FormGroup(fields(size)) }, { validators: { rule: ({ inner }) => !!inner.f0 } }),
    'in an array with a rule on its length': (size) => rows(size, { validators: { some: (all) => all.length > 1 } }),
    'in an array whose rows were moved': (size, array = rows(size)) => (array.move(0, size - 1), array),
  };
  for (const [name, make] of Object.entries(shapes)) {
    it(`${name}, with a subscriber to its state`, () => {
      const [small, large] = [100, 2000].map((size) => {
        const form = make(size);
        let last;
        form.node.walk(({ control }) => (last = control));
        form.state$.subscribe((state) => state.valid);
        return work(form, () => ['', 'b', 'a'].forEach((text) => last.setViewValue(text)));
      });
      assert.ok(small > 0);
      assert.equal(large, small);
    });
  }
});

describe('adding at the end costs the same at any size', () => {
  const options = { validators: { any: (value) => !!value } };
  const adds = {
    'to a group': [(size) => new FormGroup(fields(size), options), (form) => form.add('last', field())],
    'to an array': [(size) => rows(size, options), (form) => form.push()],
  };
  for (const [name, [make, add]] of Object.entries(adds)) {
    it(`${name} with a rule and a subscriber`, () => {
      const [small, large] = [100, 2000].map((size) => {
        const form = make(size);
        form.state$.subscribe((state) => state.valid);
        return work(form, () => add(form));
      });
      assert.ok(small > 0);
      assert.equal(large, small);
    });
  }
});

describe('work on the whole form grows no faster than the form', () => {
  const acts = {
    reset: (form) => form.reset(),
    'reset to a record': (form, size) => form.reset(Array(size).fill({ f0: 'b' })),
    validate: (form) => form.validate(),
    'value=': (form, size) => (form.value = Array(size / 2).fill({ f0: 'b' })),
    'disabled=': (form) => (form.disabled = true),
    setErrors: (form, size) => form.setErrors(Array.from({ length: size }, (_, index) => ({ path: [index, 'f0'] }))),
  };
  for (const [name, act] of Object.entries(acts)) {
    it(name, () => {
      const [small, large] = [100, 1000].map((size) => {
        const form = rows(size, { validators: { all: (all) => all.every(Boolean) } });
        return work(form, () => act(form, size));
      });
      assert.ok(large < small * 11, `${small} reads, then ${large}`);
    });
  }
});

describe("a large group's value, as its validators get it", () => {
  function given(make) {
    const values = [];
    return [make({ validators: { keep: (value) => values.push(value) } }), values];
  }

  it('reads like the plain object', () => {
    const [form, values] = given((options) => new FormGroup(fields(60), options));
    const reads = [
      (value) => [value.f0, value.f1, value.none],
      (value) => ({ ...value }),
      (value) => ['f0' in value, 'f1' in value],
      JSON.stringify,
    ];
    form.get('f1').disabled = true;
    for (const read of reads) {
      form.validate();
      assert.deepEqual(read(values.at(-1)), read(form.value));
    }
  });

  it('reads like the plain array', () => {
    const [form, values] = given((options) => new FormArray(field, { value: [...Array(60).keys()], ...options }));
    const reads = [
      (all) => [all.length, all[1], all[59], Array.isArray(all)],
      (all) => [...all],
      (all) => all.map(String),
      JSON.stringify,
    ];
    form.get(1).disabled = true;
    for (const read of reads) {
      form.validate();
      assert.deepEqual(read(values.at(-1)), read(form.value));
    }
  });

  it('keeps the values of its moment', () => {
    const [form, values] = given((options) => new FormGroup(fields(60), options));
    form.value = { f0: 'b' };
    assert.deepEqual(
      values.map(({ f0 }) => f0),
      ['a', 'b'],
    );
  });
});
