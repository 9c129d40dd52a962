import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { FormArray, FormControl, FormGroup, required } from '../../../src/core.ts';
import { handleBlur, prepareSubmit } from '../../../src/model/interaction.ts';
import { clock, faults, flush, fuzzOptions, record } from './support.js';

const childrenOf = (control) => Object.values(control.controls ?? {});
const all = (control) => [control, ...childrenOf(control).flatMap(all)];
const leaves = (control) => all(control).filter((each) => !each.controls);
const layoutOf = (control) =>
  all(control)
    .map(({ node }) => node.layout)
    .join();
const pick = (items, index) => items[index % items.length];
const parsers = [(text) => (text === 'bad' ? undefined : text.toLowerCase())];

/** A form whose every check names what it was asked about, so that an answer to an older question shows. */
function makeWorld() {
  const calls = [];
  const question = (control) =>
    JSON.stringify([control.value, control === form.controls.b ? form.controls.a.value : 0]);
  const validate = (value, _text, { control, signal, get }) =>
    new Promise((resolve, reject) => {
      const asked = JSON.stringify([value, control.node.name === 'b' ? get('a') : 0]);
      calls.push({ control, signal, asked, resolve, reject });
    });
  const field = (options, debounce) =>
    new FormControl({
      parsers,
      validators: { short: (text) => text.length < 3 },
      asyncValidators: { check: { validate, debounce } },
      ...options,
    });
  const row = () =>
    new FormGroup({ x: field({ updateOn: 'blur' }), y: field({ validators: { required: required() } }) });
  const rows = new FormArray(row, { value: [{ y: 'p' }, { y: 'q' }], asyncValidators: { check: validate } });
  const extra = field({ value: 'e' });
  const form = new FormGroup({
    a: field({ debounce: 50 }),
    b: field({}, 300),
    c: field({ updateOn: 'submit' }),
    rows,
    extra,
  });
  const streams = [form, rows, extra, form.controls.b].map((control) => ({
    control,
    states: record(control.state$),
    values: record(control.value$),
  }));
  return { form, rows, extra, calls, question, streams, typed: new Map(), initialRows: rows.value };
}

/** Code has replaced the text of everything in `control`. */
const overwritten = ({ typed }, control) => leaves(control).forEach((leaf) => typed.delete(leaf));

const actions = {
  type({ form, typed }, index, choice) {
    const [control, text] = [pick(leaves(form), index), pick(['', 'p', 'P ', 'q', 'long', 'bad'], choice)];
    control.setViewValue(text);
    typed.set(control, text);
  },
  // The check of `b` reads `a`.
  writeOneOfThePair: (world, index, choice) => actions.write(world, index % 2, choice),
  blur: ({ form }, index) => handleBlur(pick(leaves(form), index).node),
  write(world, index, choice) {
    const [control, value] = [pick(leaves(world.form), index), pick([null, 'p', 'q'], choice)];
    if (value !== control.value) overwritten(world, control);
    control.value = value;
  },
  echo: ({ form }) => (form.value = structuredClone(form.value)),
  reset(world, index) {
    const control = pick([world.form, world.rows], index);
    control.reset();
    overwritten(world, control);
    assert.deepEqual([control.changed, control.dirty, control.touched], [false, false, false]);
  },
  toggle({ form }, index) {
    const control = pick(all(form), index);
    control.disabled = !control.disabled;
  },
  insert: ({ rows }, index, choice) => rows.insert(index % (rows.controls.length + 1), { y: pick(['p', 'q'], choice) }),
  removeAt: ({ rows }, index) => rows.controls.length && rows.removeAt(index % rows.controls.length),
  move: (
    {
      rows,
      rows: {
        controls: { length },
      },
    },
    from,
    to,
  ) => length && rows.move(from % length, to % length),
  addOrRemove: ({ form, extra }) => (form.get('extra') ? form.remove('extra') : form.add('extra', extra)),
  submit: ({ form }) => prepareSubmit(form.node),
  wait: ({ tick }, index) => tick(pick([10, 50, 300, 10_000], index)),
  reply({ calls }, index, choice) {
    const call = pick(calls.filter(({ answer }) => !answer).reverse(), index % 6);
    if (!call) return;
    call.answer = pick(['pass', 'pass', 'fail', 'outage'], choice);
    if (call.answer === 'outage') call.reject(new TypeError('offline'));
    else call.resolve(call.answer === 'pass' || call.asked);
  },
};

function assertNoStaleResult({ form, rows, calls, question }) {
  for (const control of [...leaves(form), rows]) {
    const own = calls.filter((call) => call.control === control);
    const last = own.at(-1);
    const { check, ...others } = control.errors;
    assert.ok(
      own.slice(0, -1).every(({ answer, signal }) => answer || signal.aborted),
      'an older check runs on',
    );
    if (control.disabled || control.value === null || Object.keys(others).length) {
      assert.deepEqual([check, control.pendingKeys], [undefined, []]);
    } else if (!control.pendingKeys.length && check?.kind !== 'unavailable') {
      assert.deepEqual(
        [last.asked, last.answer, last.signal.aborted],
        [question(control), check ? 'fail' : 'pass', false],
      );
      assert.equal(check?.message, check && last.asked);
    }
  }
}

function assertDerived({ form, rows }) {
  for (const group of all(form).filter((control) => childrenOf(control).length)) {
    const some = (flag) => childrenOf(group).some((child) => child[flag]);
    const enabled = Object.entries(group.controls).filter(([, child]) => !child.disabled);
    const gather = (facet) =>
      group === rows
        ? enabled.map(([, row]) => row[facet])
        : Object.fromEntries(enabled.map(([name, child]) => [name, child[facet]]));
    const invalid = some('invalid') || Object.keys(group.errors).length > 0;
    const pending = some('pending') || group.pendingKeys.length > 0;
    const status = !enabled.length ? 'disabled' : invalid ? 'invalid' : pending ? 'pending' : 'valid';
    const expected = {
      status,
      pending,
      dirty: some('dirty'),
      touched: some('touched'),
      value: gather('value'),
      viewValue: gather('viewValue'),
    };
    assert.deepEqual(
      { ...group.state },
      { ...group.state, ...expected, ...(group !== rows && { changed: some('changed') }) },
    );
    assert.equal(group.issues.length > 0, invalid);
  }
}

function assertRowsChanged({ rows, initialRows }) {
  const edited = leaves(rows).some((leaf) => leaf.node.text.uncommitted);
  assert.equal(rows.changed, edited || !isDeepStrictEqual(rows.value, initialRows));
}

function assertStreams({ streams }, emitted, action) {
  for (const [index, { control, states, values }] of streams.entries()) {
    const before = emitted[index];
    assert.equal(states.at(-1), control.state);
    assert.equal(values.at(-1), control.value);
    // Several timers may end in one wait.
    if (action !== 'wait') assert.ok(states.length <= before.states + 1 && values.length <= before.values + 1);
    // A group tells of a change to its children even if the value is equal, as a view has rows to draw.
    if (control.node.layout !== undefined && layoutOf(control) !== before.layout) continue;
    if (states.length > before.states) assert.notDeepEqual({ ...states.at(-2) }, { ...control.state });
    if (values.length > before.values) assert.notDeepEqual(values.at(-2), control.value);
  }
}

const names = [
  ...Object.keys(actions),
  'type',
  'type',
  'type',
  'reply',
  'reply',
  'reply',
  'reply',
  'blur',
  'writeOneOfThePair',
  'writeOneOfThePair',
];
const scripts = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(23), fc.nat(11)), { maxLength: 50, size: 'max' });

describe('any interleaving of edits, resets, row moves, submits and replies', () => {
  it('lands no stale result, loses no text, emits each change once, and ends with nothing pending', async (t) => {
    const [tick, told] = [clock(t), faults(t)];
    const holds = async (script) => {
      const world = { ...makeWorld(), tick };
      let toggled = false;
      for (const [name, ...choices] of script) {
        const emitted = world.streams.map(({ control, states, values }) => ({
          states: states.length,
          values: values.length,
          layout: layoutOf(control),
        }));
        actions[name](world, ...choices);
        await flush();
        assertNoStaleResult(world);
        assertDerived(world);
        // Disabling takes a field out of the value, but is nothing to save.
        toggled ||= name === 'toggle';
        if (!toggled) assertRowsChanged(world);
        assertStreams(world, emitted, name);
        for (const [control, text] of world.typed) assert.equal(control.viewValue, text);
      }
      let verdict;
      world.form.settled().then((valid) => (verdict = valid));
      for (const ms of [50, 300, 10_000]) tick(ms);
      await flush();
      assert.deepEqual(
        [typeof verdict, world.form.pending, world.extra.pending, told()],
        ['boolean', false, false, []],
      );
    };
    await fc.assert(fc.asyncProperty(scripts, holds), fuzzOptions(100));
  });
});
