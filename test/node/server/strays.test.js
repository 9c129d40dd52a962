import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FormArray, FormControl, FormGroup, required, validateData } from '../../../src/core.ts';

const party = () => new FormGroup({ guests: new FormArray(() => new FormGroup({ name: new FormControl() })) });
const post = (make, query) => validateData(make, new URLSearchParams(query));

it('a row without a number is an issue, and is never dropped in silence', async () => {
  for (const name of ['guests[new_1][name]', 'guests.name', 'guests[-1].name']) {
    const { issues } = await post(party, `guests[0][name]=Bo&${name}=Ann`);
    assert.deepEqual(
      issues.map(({ path, kind }) => [path, kind]),
      [[['guests'], 'parse']],
    );
  }
  assert.deepEqual((await post(party, 'guests.Index=0&guests[0].name=Bo')).value, { guests: [{ name: 'Bo' }] });
});

it('the text that FormData makes of null and undefined ticks no box', async () => {
  const terms = () => new FormGroup({ terms: new FormControl({ value: false, validators: { required: required() } }) });
  for (const text of ['null', 'undefined']) assert.equal((await post(terms, `terms=${text}`)).valid, false);
});
