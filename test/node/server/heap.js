// Run by heap.test.js in a small heap. Prints the key of the first issue for each request in the named set.
import * as core from '../../../src/core.ts';

const { FormArray, FormControl, FormGroup, validateData } = core;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const amount = () =>
  new FormControl({
    codec: core.number(),
    validators: { required: core.required(), min: core.min(1), max: core.max(9) },
  });
const row = () => new FormGroup(Object.fromEntries(times(20, (index) => [`field${index}`, amount()])));
const table = () => new FormGroup({ rows: new FormArray(row) });
const emptyRows = (count) => [table, { rows: times(count, () => ({})) }];

const HUGE = 8_000_000;
const text = (options, a) => [() => new FormGroup({ a: new FormControl(options) }), { a }];

const SETS = {
  rows: () => [emptyRows(10_000), emptyRows(2380), emptyRows(2381)],
  text: () => [
    text({ codec: core.list() }, '"'.repeat(HUGE)),
    text({ codec: core.list() }, `"${'""一'.repeat(HUGE / 3)}"`),
    text({}, `a${'\r\n'.repeat(HUGE / 2)}a`),
    text({ validators: { email: core.email() } }, `a@${'aa.'.repeat(HUGE / 3)}`),
  ],
};

for (const [form, data] of SETS[process.argv[2]]()) {
  console.log((await validateData(form, data)).issues[0]?.key ?? 'valid');
}
