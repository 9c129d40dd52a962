import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { date, FormArray, FormControl, FormGroup, list, number, validateData } from '../../../src/core.ts';
import { fuzzOptions } from '../validators/helpers.js';

const isText = (value) => typeof value === 'string';
const isTexts = (value) => Array.isArray(value) && value.every(isText);

/** Each validator notes a value of the wrong shape in `strays`. */
function form(strays = []) {
  const field = (fits, options) =>
    new FormControl({ ...options, validators: { shape: (value) => fits(value) || !strays.push(value) } });
  const row = () => new FormGroup({ text: field(isText), set: field(isTexts, { value: [] }) });
  return new FormGroup({
    text: field(isText),
    box: field((value) => typeof value === 'boolean', { value: false }),
    count: field(Number.isFinite, { value: 1 }),
    price: field(Number.isFinite, { codec: number({ locale: 'de' }) }),
    day: field((value) => value instanceof Date && !isNaN(value), { codec: date() }),
    list: field(isTexts, { codec: list() }),
    rows: new FormArray(row),
  });
}

const segment = fc.constantFrom(
  ...'text box count price day list rows set 0 1 10000 -1 __proto__ length fp-serialized'.split(' '),
  '',
);
const tail = fc.oneof(
  segment.map((name) => `.${name}`),
  segment.map((name) => `[${name}]`),
  fc.constantFrom('[', ']', '.'),
);
const name = fc.tuple(segment, fc.array(tail, { maxLength: 3 })).map(([head, rest]) => head + rest.join(''));
const text = fc.oneof(fc.string(), fc.constantFrom('', '1', '1,5', '2031-03-27', 'on'));
const { value: anything } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      text,
      fc.double(),
      fc.boolean(),
      fc.date(),
      fc.bigInt(),
      fc.constantFrom(null, undefined, new File(['x'], 'x')),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.oneof(segment, name, fc.constant('toString')), tie('value'), { maxKeys: 4 }),
  ),
}));

it('answers any request, and lets no wrong shape reach a validator', (t) => {
  const error = t.mock.method(console, 'error', () => {});
  const query = fc.array(fc.tuple(name, text)).map((pairs) => new URLSearchParams(pairs));
  return fc.assert(
    fc.asyncProperty(
      fc.oneof(query, anything, fc.dictionary(segment, anything)),
      fc.boolean(),
      async (data, serialized) => {
        const strays = [];
        const { valid, issues, value, json } = await validateData(() => form(strays), data, { serialized });
        assert.deepEqual([strays, error.mock.calls], [[], []]);
        assert.equal(valid, !issues.length);
        assert.ok(issues.every(({ message }) => message));
        if (valid)
          assert.deepEqual(
            (await validateData(form, JSON.parse(JSON.stringify(json)), { serialized: true })).issues,
            [],
            value,
          );
      },
    ),
    fuzzOptions(300),
  );
});

it('reads flat names in any spelling as it reads the nested data', () => {
  const word = fc.stringMatching(/^[a-z]{1,5}$/);
  const row = fc.record({ text: word, set: fc.uniqueArray(word), spelling: fc.nat(2) });
  return fc.assert(
    fc.asyncProperty(fc.array(row), fc.nat(9000), async (rows, first) => {
      const query = new URLSearchParams();
      rows.forEach(({ text, set, spelling }, position) => {
        const index = first + rows.length - position;
        const flat = (key) => [`rows[${index}].${key}`, `rows[${index}][${key}]`, `rows.${index}.${key}`][spelling];
        query.append(flat('text'), text);
        for (const item of set) query.append(flat('set') + (spelling ? '[]' : ''), item);
      });
      assert.deepEqual(
        (await validateData(form, query)).value.rows,
        rows.map(({ text, set }) => ({ text, set })),
      );
    }),
    fuzzOptions(100),
  );
});

it('takes anything as server errors, and words each of them', () => {
  const issue = fc.dictionary(
    fc.constantFrom('path', 'pointer', 'key', 'kind', 'message', 'detail'),
    fc.oneof(name, anything),
  );
  fc.assert(
    fc.property(fc.oneof(anything, fc.array(issue)), (errors) => {
      const group = form();
      group.value = { rows: [{}] };
      group.setErrors(errors);
      assert.ok(group.issues.every(({ message }) => message && isText(message)));
      group.setErrors([]);
      assert.equal(group.valid, true);
    }),
    fuzzOptions(300),
  );
});
