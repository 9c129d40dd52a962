import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date, FormArray, FormControl, FormGroup, number, validateData } from '../../../src/core.ts';

const REFUSED = Symbol('refused');
const field = (options) => () => new FormControl(options);
const rows = (row) => () => new FormArray(row);
const group = (controls) => () => new FormGroup(controls());
const file = new File(['a'], 'a.txt');

describe('what validateData makes of an entry', () => {
  const CASES = {
    'numbers for a checkbox': [
      field({ value: false }),
      [
        [0, false],
        [1, true],
        [2, REFUSED],
      ],
    ],
    'numbers in a set': [
      field({ value: [] }),
      [
        [
          [1, 'a'],
          ['1', 'a'],
        ],
        [[true], REFUSED],
      ],
    ],
    dates: [
      field({ codec: date() }),
      [
        [new Date(2031, 2, 5), new Date(2031, 2, 5)],
        [new Date(NaN), REFUSED],
      ],
    ],
    'files, for a control that starts with one': [
      field({ value: file }),
      [
        [file, [file]],
        ['text', REFUSED],
      ],
    ],
    'files, for a control that starts with a list of them': [field({ value: [file] }), [[file, [file]]]],
    'a nameless file that has content': [field(), [[new File(['a'], ''), REFUSED]]],
    'the rows of fields': [
      rows(field()),
      [
        [
          ['a', 'b'],
          ['a', 'b'],
        ],
        ['a', ['a']],
        [{ 0: 'a', 30: 'b' }, ['a', 'b']],
        [{ x: 'a' }, REFUSED],
        [4, REFUSED],
      ],
    ],
  };
  for (const [what, [make, examples]] of Object.entries(CASES)) {
    it(`is right for ${what}`, async () => {
      for (const [a, expected] of examples) {
        const { valid, value } = await validateData(
          group(() => ({ a: make() })),
          { a },
        );
        assert.deepEqual(valid ? value.a : REFUSED, expected);
      }
    });
  }

  it('is text for a parser that comes before the codec', async () => {
    const make = group(() => {
      const a = new FormControl({ codec: number() });
      a.parsers.unshift((text) => text.replace('4', '5'));
      return { a };
    });
    assert.deepEqual((await validateData(make, { a: 4 })).value, { a: 5 });
  });

  it('is one row for a list that repeats inside a row with no number', async () => {
    const make = group(() => ({ g: new FormArray(group(() => ({ tags: new FormControl({ value: [] }) }))) }));
    const { value } = await validateData(make, new URLSearchParams('g[][tags][]=a&g[][tags][]=b'));
    assert.deepEqual(value, { g: [{ tags: ['a', 'b'] }] });
  });

  it('is a row for each text under a name with empty brackets', async () => {
    const make = group(() => ({ tags: rows(field())() }));
    for (const data of [new URLSearchParams('tags[]=a&tags[]=b'), { 'tags[]': ['a', 'b'] }]) {
      assert.deepEqual((await validateData(make, data)).value, { tags: ['a', 'b'] });
    }
  });

  it('is a refusal when there is no request at all', async () => {
    for (const data of [null, undefined])
      assert.equal(
        (
          await validateData(
            group(() => ({})),
            data,
          )
        ).valid,
        false,
      );
  });
});
