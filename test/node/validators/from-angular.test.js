import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { of, throwError } from 'rxjs';
import { FormControl, FormGroup, fromAngular } from '../../../src/core.ts';
import { faults, flush } from '../model/support.js';
import { check } from './helpers.js';

describe('fromAngular', () => {
  it('gives the validator the control, also when that is empty, and makes its object the params', async () => {
    const matches = (control) => (control.value === control.parent?.get('first').value ? null : { mismatch: true });
    const second = new FormControl({ validators: { same: fromAngular(matches) } });
    const form = new FormGroup({ first: new FormControl({ value: 'a' }), second });
    assert.deepEqual(
      [await form.validate(), second.errors],
      [false, { same: { kind: 'invalid', params: { mismatch: true } } }],
    );
    second.setViewValue('a');
    assert.equal(form.valid, true);
  });

  const answers = [
    ['pass', async () => null],
    ['pass', () => of({})],
    ['fail', async () => ({ taken: true })],
    ['fail', () => of({ taken: true })],
    ['unavailable', () => Promise.reject(new Error('Down'))],
    ['unavailable', () => throwError(() => new Error('Down'))],
  ];
  for (const [outcome, validator] of answers) {
    it(`gives ${outcome} for ${validator}`, async () => assert.equal(await check(fromAngular(validator)), outcome));
  }
});

describe("a validator in Angular's style that is not wrapped", () => {
  const styles = {
    'an object': { validators: { free: () => ({ taken: true }) } },
    null: { validators: { free: () => null } },
    'a promise of an object': { asyncValidators: { free: async () => ({ taken: true }) } },
  };
  for (const [result, options] of Object.entries(styles)) {
    it(`is named once, with its mend, when it returns ${result}`, async (t) => {
      const told = faults(t);
      const control = new FormControl(options);
      for (const text of ['a', 'b']) await (control.setViewValue(text), flush());
      assert.equal(told().length, 1);
      assert.match(told()[0], /"free".*fromAngular/);
    });
  }
});
