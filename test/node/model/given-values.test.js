import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormControl, FormGroup, number, required } from '../../../src/core.ts';

describe('a value that code gives', () => {
  it('is empty when it is NaN or an Invalid Date', () => {
    for (const [codec, value] of [
      [number(), NaN],
      [date(), new Date('never')],
    ]) {
      const control = new FormControl({ codec, value, validators: { required: required() } });
      assert.deepEqual([control.value, Object.keys(control.errors), control.changed], [null, ['required'], false]);
    }
  });

  it('may be the JSON that the form wrote', () => {
    const form = new FormGroup({ day: new FormControl({ codec: date({ format: 'dd-MM-yyyy' }) }) });
    form.reset({ day: '2031-03-05' });
    assert.deepEqual([form.value.day, form.viewValue.day, form.changed], [new Date(2031, 2, 5), '05-03-2031', false]);
  });
});
