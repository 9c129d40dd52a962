import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FormControl, FormGroup, number, sameAs } from '../../../src/core.ts';

it('sameAs tells the developer of a misspelt name, once, and not of a field that did not parse', (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const again = (name) => new FormControl({ validators: { sameAs: sameAs(name) } });
  const { controls } = new FormGroup({
    pin: new FormControl({ codec: number() }),
    right: again('pin'),
    wrong: again('pn'),
  });
  for (const text of ['x', 'xy']) for (const control of Object.values(controls)) control.setViewValue(text);
  assert.deepEqual(
    mock.calls.map((call) => call.arguments),
    [['fieldpipe: sameAs found no field named "pn".']],
  );
});

it('sameAs has its own message under any key', () => {
  const group = new FormGroup({
    pin: new FormControl(),
    again: new FormControl({ validators: { twice: sameAs('pin') } }),
  });
  group.controls.again.setViewValue('1');
  assert.equal(group.issues[0].message, 'Enter the same value in both fields');
});
