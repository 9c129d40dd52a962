import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as core from '../../../src/core.ts';
import { definitions } from '../../../src/registry.ts';
import { faults } from '../model/support.js';
import { check, outcomeOf, serve } from './helpers.js';

const { FormControl, FormGroup, fromAngular, maxSize, min, number, pattern, remote, showWhen, step, validateData } =
  core;

/** The outcome of one rule on a value, beside a field called `start`. */
function outcomeFor(rule, value, start) {
  const field = new FormControl({ value, validators: { rule } });
  new FormGroup({ start: new FormControl({ value: start }), field });
  return outcomeOf(field);
}

describe('a rule', () => {
  const onEmpty = { onEmpty: true };
  const cases = [
    ['min fails on an empty value that it is asked to check', min(5, onEmpty), null, 'fail'],
    ['min cannot check text against a limit that is no number', min(() => NaN), 'abc', 'unavailable'],
    ['min cannot check text against a list', min(() => ['b']), 'abc', 'unavailable'],
    ['min cannot add days to a time', min('start + 2d'), '12:00', 'unavailable', '09:00'],
    ['min cannot check a checkbox against a missing field', min('strat'), true, 'unavailable'],
    ['step counts from 0 while the field of its base is empty', step(2, { base: 'start' }), 4, 'pass'],
    ['step cannot count from what is no number', step(2, { base: '1,5' }), 4, 'unavailable'],
    ['step counts whole days from a base with a time', step(2, { base: '2031-03-01T10:00' }), '2031-03-03', 'pass'],
    ['pattern tests an empty value as empty text', pattern('a*', onEmpty), null, 'pass'],
  ];
  for (const [name, rule, value, outcome, start] of cases) {
    it(name, (t) => {
      faults(t);
      assert.equal(outcomeFor(rule, value, start), outcome);
    });
  }

  it('step names a base that it cannot count from', (t) => {
    const logged = faults(t);
    outcomeFor(step(2, { base: '1,5' }), 4);
    assert.match(logged().join(), /cannot count from "1,5"/);
  });

  it('step names the start that it cannot count from, when min() or a function gives that', (t) => {
    const logged = faults(t);
    for (const validators of [[min('1,5'), step(2)], [step(2, { base: () => '2,5' })]]) {
      assert.equal(new FormControl({ value: 4, validators }).valid, false);
    }
    assert.deepEqual(
      logged()
        .join()
        .match(/(?<=cannot count from )"[^"]*"/g),
      ['"1,5"', '"2,5"'],
    );
  });

  it('pattern takes a number as it is posted', () => {
    const field = new FormControl({ codec: number({ locale: 'de' }), validators: [pattern('\\d+,\\d')] });
    field.setViewValue('1.234,50');
    assert.equal(outcomeOf(field), 'pass');
  });

  it("pattern tests a codec's own text when the input holds no text", () => {
    const codec = {
      parse: ([x, y]) => ({ x, y }),
      format: ({ x, y }) => `${x}/${y}`,
      serialize: (v) => v,
      deserialize: (v) => v,
    };
    const field = new FormControl({ codec, validators: [pattern('\\d/\\d')] });
    field.setViewValue([1, 2]);
    assert.equal(outcomeOf(field), 'pass');
    field.setViewValue([1, 22]);
    assert.equal(outcomeOf(field), 'fail');
  });

  it("of Angular's gives its required length to the message", () => {
    const rule = fromAngular(() => ({ minlength: { requiredLength: 3, actualLength: 1 } }));
    const form = new FormGroup({ name: new FormControl({ value: 'a', validators: { rule } }) });
    assert.match(form.issues[0].message, /3 characters/);
  });

  it('about files refuses a Blob, which has no name', async () => {
    const form = () => new FormGroup({ scan: new FormControl({ validators: [maxSize(9)] }) });
    const { issues } = await validateData(form, { scan: new Blob(['a']) });
    assert.deepEqual(
      issues.map(({ key }) => key),
      ['parse'],
    );
  });

  it('remote adds to the query that its address has', async (t) => {
    const { url, requests } = await serve(t, (response) => response.end());
    await check(remote(`${url}/free?shop=1`, { method: 'GET' }));
    assert.equal(requests[0].url, '/free?shop=1&name=&value=ann');
  });

  it('showWhen throws without a condition', () => {
    assert.throws(() => showWhen(undefined, new FormControl()), /Pass a condition and a control/);
  });
});

describe('a definition by name', () => {
  const validate = () => true;
  const cases = [
    ['keeps a function as a validator', core.defineValidator, validate, false],
    ['keeps an object as a validator', core.defineValidator, { validate }, false],
    ['keeps a function as an async validator', core.defineAsyncValidator, validate, true],
  ];
  for (const [index, [name, define, validator, async]] of cases.entries()) {
    it(name, () => {
      define(`rule${index}`, validator);
      assert.deepEqual(definitions().validators.get(`rule${index}`), { validator, async });
    });
  }

  it('keeps the function that makes a codec', () => {
    core.defineCodec('amount', number);
    assert.equal(definitions().codecs.get('amount'), number);
  });
});
