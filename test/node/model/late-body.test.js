import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { FormControl } from '../../../src/core.ts';

it('a check that is replaced while its reply is being read leaves nothing to retry', async (t) => {
  const page = new EventTarget();
  globalThis.addEventListener = page.addEventListener.bind(page);
  t.after(() => delete globalThis.addEventListener);
  let calls = 0;
  const free = async (text) => (calls++, text === 'slow' ? new Response(new ReadableStream()) : true);
  const control = new FormControl({ asyncValidators: { free }, validators: { counted: () => ++calls > 0 } });
  control.setViewValue('slow');
  await setImmediate();
  control.setViewValue('quick');
  await setImmediate();
  const before = calls;
  page.dispatchEvent(new Event('online'));
  assert.deepEqual([control.status, calls], ['valid', before]);
});
