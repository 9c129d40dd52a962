import assert from 'node:assert/strict';
import { it } from 'node:test';
import { email, FormControl, list, maxLength, min, number, step } from '../../../src/core.ts';

function errorsFor(options, text) {
  const control = new FormControl(options);
  control.setViewValue(text);
  return Object.keys(control.errors);
}

it("step() counts from the control's min(), as the browser does", () => {
  const options = { codec: number(), validators: { min: min(1), step: step(2) } };
  assert.deepEqual([errorsFor(options, '3'), errorsFor(options, '4')], [[], ['step']]);
});

it('a text rule judges a list item by item', () => {
  const options = { codec: list(), validators: { email: email() } };
  assert.deepEqual([errorsFor(options, 'a@b.c, d@e.f'), errorsFor(options, 'a@b.c, d')], [[], ['email']]);
});

it("a text rule does not count a number's group marks", () => {
  const options = { codec: number({ locale: 'en' }), validators: { maxlength: maxLength(4) } };
  assert.deepEqual([errorsFor(options, '1,234'), errorsFor(options, '12,345')], [[], ['maxlength']]);
});
