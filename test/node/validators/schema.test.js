import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { FormArray, FormControl, FormGroup, number, schema } from '../../../src/core.ts';

const LIBRARIES = {
  Zod: {
    word: z.string().min(3),
    optional: z.string().min(3).optional(),
    nullable: z.string().min(3).nullable(),
    length: z.string().transform((text) => text.length),
    person: z.object({ name: z.string().min(3), nick: z.string().optional(), age: z.number().nullable() }),
    rows: z.array(z.object({ name: z.string().min(3) })).min(1),
  },
  Valibot: {
    word: v.pipe(v.string(), v.minLength(3)),
    optional: v.optional(v.pipe(v.string(), v.minLength(3))),
    nullable: v.nullable(v.pipe(v.string(), v.minLength(3))),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    person: v.object({
      name: v.pipe(v.string(), v.minLength(3)),
      nick: v.optional(v.string()),
      age: v.nullable(v.number()),
    }),
    rows: v.pipe(v.array(v.object({ name: v.pipe(v.string(), v.minLength(3)) })), v.minLength(1)),
  },
  ArkType: {
    word: type('string >= 3'),
    optional: type('string >= 3 | undefined'),
    nullable: type('string >= 3 | null'),
    length: type('string').pipe((text) => text.length),
    person: type({ name: 'string >= 3', 'nick?': 'string', age: 'number | null' }),
    rows: type({ name: 'string >= 3' }).array().atLeastLength(1),
  },
};

async function found(group) {
  await group.settled();
  return group.issues.map(({ path, key }) => `${path.join('.')}:${key}`);
}

const person = (options) =>
  new FormGroup(
    { name: new FormControl(), nick: new FormControl(), age: new FormControl({ codec: number() }) },
    options,
  );

for (const [library, schemas] of Object.entries(LIBRARIES)) {
  for (const [how, using] of Object.entries({
    'in schema()': (standard) => ({ validators: { s: schema(standard) } }),
    bare: (s) => ({ validators: { s } }),
    'among the async validators': (s) => ({ asyncValidators: { s } }),
  })) {
    describe(`${library}, ${how}`, () => {
      const field = (standard, value) => new FormGroup({ a: new FormControl({ value, ...using(standard) }) });

      it("checks a control, in the library's words", async () => {
        const group = field(schemas.word, 'ab');
        assert.deepEqual(await found(group), ['a:s']);
        assert.match(group.issues[0].message, /3/);
        assert.deepEqual(await found(field(schemas.word, 'abc')), []);
      });

      it('requires an empty control, unless it is optional or nullable', async () => {
        assert.deepEqual(await found(field(schemas.word)), ['a:required']);
        assert.deepEqual(await found(field(schemas.optional)), []);
        assert.deepEqual(await found(field(schemas.nullable)), []);
      });

      it('leaves the value as it is', async () => {
        const group = field(schemas.length, 'abc');
        assert.deepEqual([await found(group), group.value], [[], { a: 'abc' }]);
      });

      it("puts a group's issues on its controls", async () => {
        const group = person(using(schemas.person));
        assert.deepEqual(await found(group), ['name:required']);
        group.value = { name: 'Al' };
        assert.deepEqual(await found(group), ['name:s']);
        group.value = { name: 'Ann' };
        assert.deepEqual(await found(group), []);
        group.get('age').setViewValue('old');
        assert.deepEqual(await found(group), ['age:parse']);
      });

      it('does not block on a disabled control', async () => {
        const group = person(using(schemas.person));
        group.get('name').disabled = true;
        assert.deepEqual(await found(group), []);
      });

      it("puts an array's issues on its rows, and follows a move", async () => {
        const rows = new FormArray(() => new FormGroup({ name: new FormControl() }), using(schemas.rows));
        assert.deepEqual(await found(rows), [':s']);
        rows.value = [{ name: 'Ann' }, { name: 'Al' }];
        assert.deepEqual(await found(rows), ['1.name:s']);
        rows.move(1, 0);
        assert.deepEqual(await found(rows), ['0.name:s']);
      });
    });
  }
}

describe('a schema', () => {
  const isFree = async (name) => name !== 'admin';
  for (const [library, s] of Object.entries({
    Zod: z.object({ name: z.string().refine(isFree, 'Taken'), age: z.number().nullable() }),
    Valibot: v.objectAsync({
      name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')),
      age: v.nullable(v.number()),
    }),
  })) {
    it(`of ${library} that is async keeps its group pending, in either collection`, async () => {
      for (const collection of ['validators', 'asyncValidators']) {
        const group = person({ [collection]: { s } });
        group.value = { name: 'admin' };
        assert.equal(group.status, 'pending');
        assert.deepEqual([await found(group), group.issues[0].message], [['name:s'], 'Taken']);
        group.value = { name: 'admin', age: 1 };
        group.value = { name: 'Ann' };
        assert.deepEqual(await found(group), []);
      }
    });
  }

  it('still runs its rules across fields when a key that it needs is disabled', async () => {
    const group = person({
      validators: { s: LIBRARIES.Zod.person.refine(({ name, nick }) => name !== nick, { path: ['nick'] }) },
    });
    group.value = { name: 'Ann', nick: 'Ann' };
    group.get('name').disabled = true;
    assert.deepEqual(await found(group), ['nick:s']);
  });

  it('is unavailable when it rejects', async (t) => {
    t.mock.method(console, 'error', () => {});
    const s = v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error('Down'))),
    );
    const field = new FormControl({ value: 'a', validators: { s } });
    await field.settled();
    assert.equal(field.errors.s.kind, 'unavailable');
  });

  it('takes options, and refuses what is no schema', () => {
    const field = new FormControl({
      value: 'a',
      validators: { s: schema(LIBRARIES.Zod.word, { severity: 'warning', message: 'Short' }) },
    });
    assert.deepEqual([field.valid, field.warnings.s.message], [true, 'Short']);
    assert.throws(() => schema({}), /Standard Schema/);
  });
});
