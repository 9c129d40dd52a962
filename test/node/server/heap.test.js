import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { FormArray, FormControl, FormGroup, maxLength, validateData } from '../../../src/core.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const flat = (count, name) => new URLSearchParams(times(count, (index) => [name(index), '']));

describe('in a heap of 256 MB', () => {
  const answers = (set) =>
    execFileSync(process.execPath, ['--max-old-space-size=256', '--import', 'tsx', 'test/node/server/heap.js', set])
      .toString()
      .trim()
      .split('\n');

  it('the most rows that the limit allows are judged, and more are refused', () => {
    assert.deepEqual(answers('rows'), ['limit', 'required', 'limit']);
  });

  it('millions of quotation marks, line breaks or dots give a result', () => {
    assert.deepEqual(answers('text'), ['valid', 'valid', 'valid', 'email']);
  });
});

describe('a request for too many controls', () => {
  let made;
  const field = () => (made++, new FormControl());
  const wide = (width) => () => new FormGroup(Object.fromEntries(times(width, (index) => [`f${index}`, field()])));
  const table =
    (row = wide(20), options) =>
    () =>
      new FormGroup({ rows: new FormArray(row, options) });
  const empties = (count) => times(count, () => ({}));
  const formData = new FormData();
  for (const [name] of flat(5000, (index) => `rows[${index}].f0`)) formData.append(name, 'x');

  const REQUESTS = {
    'empty objects': [table(wide(20), { validators: { maxlength: maxLength(5) } }), { rows: empties(10_000) }],
    nulls: [table(), { rows: times(10_000, () => null) }],
    holes: [table(), { rows: new Array(10_000) }],
    'rows of the wrong shape': [table(), { rows: times(10_000, () => 0) }],
    'numbered keys': [table(), { rows: { ...empties(5000) } }],
    'flat names': [table(), flat(5000, (index) => `rows[${index}][f0]`)],
    'names without numbers': [table(), flat(5000, () => 'rows[][f0]')],
    FormData: [table(), formData],
    'rows beside a null and a blank': [table(), { rows: null, '[rows]': '', 'rows[]': empties(5000) }],
    'wide rows': [table(wide(200)), { rows: empties(300) }],
    'nested arrays that are each small': [table(table()), { rows: times(90, () => ({ rows: empties(90) })) }],
    'rows that start with rows of their own': [table(table(wide(20), { value: empties(10) })), { rows: empties(300) }],
    'rows for an array that a listener enables': [
      () => {
        const rows = new FormArray(wide(20), { disabled: true });
        const on = new FormControl({ viewChangeListeners: [() => (rows.disabled = false)] });
        return new FormGroup({ on, rows });
      },
      { on: 'x', rows: empties(5000) },
    ],
  };

  for (const [name, [form, data]] of Object.entries(REQUESTS)) {
    it(`is refused before they are made: ${name}`, async () => {
      made = 0;
      const { issues } = await validateData(form, data);
      assert.deepEqual([issues.length, issues[0]?.key], [1, 'limit']);
      assert.match(issues[0].message, /50,000/);
      assert.ok(made <= 200, `${made} fields were made`);
    });
  }
});
