import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EMPTY, Observable, of, Subject, throwError } from 'rxjs';
import { FormControl, FormGroup, invalid, unavailable } from '../../../src/core.ts';
import { handleBlur, prepareSubmit } from '../../../src/model/interaction.ts';
import { clock, flush, held, kinds } from './support.js';

const checked = (check, options) => new FormControl({ value: 'a', asyncValidators: { check }, ...options });

/** Gives Node the browser's global events for one test. */
function network(t) {
  const target = new EventTarget();
  for (const name of ['addEventListener', 'removeEventListener']) {
    globalThis[name] = target[name].bind(target);
    t.after(() => delete globalThis[name]);
  }
  return () => target.dispatchEvent(new Event('online'));
}

describe("an async validator's outcome", () => {
  const resolves = (result) => () => Promise.resolve(result);
  const rejects = (reason) => () => Promise.reject(reason);
  const outcomes = [
    ['resolving with true', resolves(true)],
    ['resolving with nothing', resolves()],
    ['resolving with 0', resolves(0)],
    ['resolving with a record', resolves({ id: 1 })],
    ['resolving with the checked text', async (text) => text],
    ['an Observable of true, then false', () => of(true, false)],
    ['resolving with false', resolves(false), 'invalid'],
    ['resolving with a message', resolves('Taken'), 'invalid', 'Taken'],
    ['resolving with invalid()', resolves(invalid('Taken')), 'invalid', 'Taken'],
    ['rejecting with a plain Error', rejects(new Error('Taken')), 'invalid', 'Taken'],
    ['rejecting with a string', rejects('Taken'), 'invalid', 'Taken'],
    ['rejecting with nothing', rejects(), 'invalid'],
    ['a hand-made subscribable of false', () => ({ subscribe: (observer) => observer.next(false) }), 'invalid'],
    ['rejecting with unavailable()', rejects(unavailable()), 'unavailable'],
    ['rejecting with a DOMException', rejects(new DOMException('', 'AbortError')), 'unavailable'],
    ['rejecting with a subclass of Error', rejects(new TypeError('fetch failed')), 'unavailable'],
    ['an Observable that errs so', () => throwError(() => new SyntaxError()), 'unavailable'],
    ['an Observable that ends empty', () => EMPTY, 'unavailable'],
  ];
  for (const [name, check, kind, message] of outcomes) {
    it(`is ${kind ?? 'a pass'} for ${name}`, async () => {
      const control = checked(check);
      assert.equal(await control.settled(), !kind);
      assert.deepEqual([control.errors.check?.kind, control.errors.check?.message], [kind, message]);
    });
  }
});

describe('checks', () => {
  it('start together, and each reports as it ends', async () => {
    const [slow, fast] = [held(), held()];
    const control = new FormControl({ asyncValidators: { slow, fast } });
    control.setViewValue('a');
    assert.deepEqual([control.status, control.pendingKeys, control.value], ['pending', ['slow', 'fast'], 'a']);
    await fast.calls[0].resolve(false);
    assert.deepEqual([control.status, control.pending, control.pendingKeys], ['invalid', true, ['slow']]);
    await slow.calls[0].resolve(true);
    assert.deepEqual([control.pending, kinds(control.errors)], [false, { fast: 'invalid' }]);
  });

  const endings = {
    'a newer commit': (control) => control.setViewValue('b'),
    'a commit that is empty': (control) => control.setViewValue(''),
    'a value set by code': (control) => (control.value = 'b'),
    'a reset': (control) => control.reset(),
    disabling: (control) => (control.disabled = true),
    "the group's disabling": (control) => (control.parent.disabled = true),
    removal: (control) => control.parent.remove('control'),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`are aborted, unsubscribed and ignored after ${name}`, async (t) => {
      clock(t);
      const [check, replies] = [held(), []];
      const stream = () => replies[replies.push(new Subject()) - 1];
      const control = new FormControl({ value: 'a', asyncValidators: { check, stream } });
      new FormGroup({ control });
      end(control);
      const { state } = control;
      await check.calls[0].resolve('Stale');
      assert.deepEqual([check.calls[0].signal.aborted, replies[0].observed], [true, false]);
      assert.equal(control.state, state);
    });
  }

  it('unsubscribe after the first value', (t) => {
    const teardown = t.mock.fn();
    const control = checked(() => new Observable((subscriber) => (subscriber.next(true), teardown)));
    assert.deepEqual([control.status, teardown.mock.callCount()], ['valid', 1]);
  });

  for (const [timeout, ms] of [
    [undefined, 10_000],
    [50, 50],
  ]) {
    it(`time out after ${ms} ms, and ignore the late pass`, async (t) => {
      const [tick, validate] = [clock(t), held()];
      const control = checked({ validate, timeout });
      tick(ms - 1);
      assert.equal(control.pending, true);
      tick(1);
      await validate.calls[0].resolve(true);
      assert.deepEqual([kinds(control.errors), validate.calls[0].signal.aborted], [{ check: 'unavailable' }, true]);
    });
  }

  it('are pending during their debounce, which does not count toward the timeout', (t) => {
    const [tick, validate] = [clock(t), held()];
    const control = checked({ validate, debounce: 300, timeout: 100 });
    tick(299);
    control.setViewValue('b');
    tick(299);
    assert.deepEqual([control.status, validate.calls.length], ['pending', 0]);
    tick(1);
    assert.deepEqual([control.status, validate.calls.map(({ value }) => value)], ['pending', ['b']]);
  });

  for (const [method, calls, act] of [
    ['leave', 1, (control) => handleBlur(control.node)],
    ['trySubmit', 1, (control) => prepareSubmit(control.node)],
    ['validate', 1, (control) => control.validate()],
    ['settled', 0, (control) => control.settled()],
  ]) {
    it(`${calls ? 'end' : 'keep'} their debounce at ${method}()`, (t) => {
      clock(t);
      const validate = held();
      act(checked({ validate, debounce: 300 }));
      assert.equal(validate.calls.length, calls);
    });
  }

  it('let the initial value pass unasked under skipUnchanged', (t) => {
    clock(t);
    const validate = held();
    const control = checked({ validate, skipUnchanged: true });
    const seen = ['b', 'a', 'c'].map((text) => (control.setViewValue(text), control.status));
    control.reset('c');
    assert.deepEqual([...seen, control.status, validate.calls.length], ['pending', 'valid', 'pending', 'valid', 2]);
  });

  it('that have answered are repeated by validate(), but not by a submit', async (t) => {
    const [check, sync] = [held(), t.mock.fn(() => true)];
    const control = checked(check, { validators: { sync } });
    prepareSubmit(control.node);
    await check.calls[0].resolve(false);
    prepareSubmit(control.node);
    assert.deepEqual([check.calls.length, sync.mock.callCount(), control.invalid], [1, 3, true]);
    const verdict = control.validate();
    await check.calls[1].resolve(true);
    assert.equal(await verdict, true);
  });

  it('are awaited by settled() through a newer edit', async () => {
    const check = held();
    const control = checked(check);
    const verdict = control.settled();
    control.setViewValue('b');
    await check.calls[0].resolve(true);
    await check.calls[1].resolve(false);
    assert.equal(await verdict, false);
  });
});

describe('a check that could not run', () => {
  const outage = (check) => check.calls.at(-1).reject(new TypeError('offline'));

  it('blocks, and alone is tried again at a submit and when the browser is back online', async (t) => {
    const [online, check, other] = [network(t), held(), held()];
    const control = new FormControl({ value: 'a', asyncValidators: { check, other } });
    await other.calls[0].resolve(true);
    for (const retry of [() => prepareSubmit(control.node), online]) {
      await outage(check);
      assert.equal(control.invalid, true);
      retry();
      assert.deepEqual([control.status, control.pendingKeys], ['pending', ['check']]);
    }
    await check.calls[2].resolve(true);
    online();
    assert.deepEqual([control.status, check.calls.length, other.calls.length], ['valid', 3, 1]);
  });

  it("is a warning under whenUnavailable: 'allow', which holds up no submit", async () => {
    const validate = held();
    const control = checked({ validate, whenUnavailable: 'allow' });
    await outage(validate);
    prepareSubmit(control.node);
    assert.deepEqual([control.status, kinds(control.warnings)], ['valid', { check: 'unavailable' }]);
    control.setViewValue('b');
    await validate.calls[1].resolve(false);
    assert.equal(control.status, 'invalid');
  });

  it('is not tried again online once its control is removed', async (t) => {
    const [online, check] = [network(t), held()];
    const form = new FormGroup({ name: checked(check) });
    await outage(check);
    form.remove('name');
    online();
    assert.equal(check.calls.length, 1);
  });

  for (const whenUnavailable of ['block', 'allow']) {
    it(`because its control was removed runs when that is put back, under '${whenUnavailable}'`, async () => {
      const validate = held();
      const control = checked({ validate, whenUnavailable });
      const form = new FormGroup({ control });
      form.remove('control');
      await flush();
      assert.deepEqual(kinds({ ...control.errors, ...control.warnings }), { check: 'unavailable' });
      form.add('control', control);
      await validate.calls[1].resolve(false);
      assert.deepEqual(kinds(control.errors), { check: 'invalid' });
    });
  }
});
