import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse as parseQuery } from 'node:querystring';
import {
  accept,
  date,
  defineMessages,
  FormArray,
  FormControl,
  FormGroup,
  list,
  maxLength,
  maxSize,
  minLength,
  number,
  pattern,
  remote,
  required,
  validateData,
} from '../../../src/core.ts';
import { serve } from '../validators/helpers.js';

const query = (text) => new URLSearchParams(text);
const post = (data) => (typeof data === 'string' ? query(data) : data);
const keys = ({ issues }) => issues.map(({ path, key }) => `${path.join('.')}:${key}`);
const needed = { validators: { required: required() } };

/** The value of a form's only field `a`, or the key of its first issue. */
async function read(options, data, settings) {
  const { valid, value, issues } = await validateData(
    () => new FormGroup({ a: new FormControl(options) }),
    post(data),
    settings,
  );
  return valid ? value.a : `!${issues[0].key}`;
}

async function expectReads(options, rows, settings) {
  for (const [data, expected] of rows)
    assert.deepEqual(await read(options, data, settings), expected, JSON.stringify(data));
}

const guest = () => new FormGroup({ name: new FormControl(needed), vip: new FormControl({ value: false }) });
const party = () => new FormGroup({ guests: new FormArray(guest), tags: new FormArray(() => new FormControl()) });
const names = async (data) => (await validateData(party, post(data))).value.guests.map(({ name }) => name);

describe('validateData', () => {
  const booking = () => new FormGroup({ day: new FormControl({ codec: date({ format: 'dd-MM-yyyy' }), ...needed }) });

  it('gives the value, its JSON and the issues, and drops unknown keys', async () => {
    const result = await validateData(booking, { day: ' 27-03-2031 ', admin: true });
    assert.deepEqual(result, {
      valid: true,
      value: { day: new Date(2031, 2, 27) },
      json: { day: '2031-03-27' },
      issues: [],
    });
    assert.equal(Object.isFrozen(result.value), false);
    assert.deepEqual((await validateData(booking, parseQuery('day='))).issues, [
      { path: ['day'], key: 'required', kind: 'invalid', message: 'Fill in this field' },
    ]);
  });

  it('reads and answers in the locale given, whatever that is', async () => {
    defineMessages('nb', { required: 'Fyll ut' });
    assert.equal((await validateData(booking, {}, { locale: 'nb-NO' })).issues[0].message, 'Fyll ut');
    assert.equal((await validateData(booking, {}, { locale: '*;q=0.1' })).issues[0].message, 'Fill in this field');
    await expectReads(
      { codec: number() },
      [
        ['a=1,5', 1.5],
        [{ a: 1.234 }, 1.234],
        ['a=1.234&fp-serialized=1', 1.234],
      ],
      { locale: 'de' },
    );
  });

  it('runs each validator once, and none on an initial value', async () => {
    const seen = [];
    const note = (value) => !!seen.push(value);
    await read(
      { value: 'old', validators: { note }, asyncValidators: { note: { validate: note, debounce: 1e9 } } },
      'a=new',
    );
    assert.deepEqual(seen, ['new', 'new']);
  });

  it('takes a missing entry as empty, and parses text that equals the initial text', async () => {
    await expectReads({ value: 'old', parsers: [(text) => `${text}!`] }, [
      [{}, null],
      [{ a: null }, null],
      ['a=old', 'old!'],
    ]);
    const { value } = await validateData(
      () => new FormGroup({ rows: new FormArray(() => new FormControl(), { value: ['x'] }) }),
      {},
    );
    assert.deepEqual(value, { rows: [] });
  });

  it('lets skipUnchanged see the initial value', async () => {
    const free = { validate: async () => false, skipUnchanged: true };
    await expectReads({ value: 'me', asyncValidators: { free } }, [
      ['a=me', 'me'],
      ['a=you', '!free'],
    ]);
  });

  it('waits for checks, and refuses when one could not run', async (t) => {
    const { url } = await serve(t, (response) => response.writeHead(503).end());
    const form = () => new FormGroup({ a: new FormControl({ asyncValidators: { remote: remote(url) } }) });
    const { valid, issues } = await validateData(form, { a: 'x' });
    assert.deepEqual([valid, issues[0].kind], [false, 'unavailable']);
  });

  it('works from inside a validator', async () => {
    const nested = async (day) => (await validateData(booking, { day })).valid;
    await expectReads({ asyncValidators: { nested } }, [
      ['a=soon', '!nested'],
      ['a=27-03-2031', '27-03-2031'],
    ]);
  });

  it('gives a disabled control no data', async () => {
    const form = () =>
      new FormGroup({
        role: new FormControl({ value: 'user', disabled: true }),
        a: new FormControl({ validators: { isUser: (_value, _text, { get }) => get('role') === 'user' } }),
      });
    const { valid, value } = await validateData(form, { role: 'admin', a: 'x' });
    assert.deepEqual([valid, value], [true, { a: 'x' }]);
  });

  it("follows the definition's listeners, which cannot wipe what was posted", async () => {
    const form = () => {
      const state = new FormControl({ value: 'AK', disabled: true, ...needed });
      const city = new FormControl();
      const onCountry = (country) => {
        state.disabled = country !== 'US';
        city.value = null;
      };
      return new FormGroup({ state, city, country: new FormControl({ viewChangeListeners: [onCountry] }) });
    };
    assert.deepEqual(keys(await validateData(form, { country: 'US' })), ['state:required']);
    const data = { state: 'NY', city: 'Troy', country: 'US' };
    assert.deepEqual((await validateData(form, data)).value, data);
  });

  it("throws on the author's mistakes", async () => {
    await assert.rejects(validateData(booking(), {}), /takes a function/);
    await assert.rejects(
      validateData(() => ({}), {}),
      /must return a FormGroup/,
    );
  });
});

describe('a posted field', () => {
  it('is text, whatever else the client sends', () =>
    expectReads({}, [
      [{ a: 42 }, '42'],
      ['a=&a=radio', 'radio'],
      ...[true, {}, ['x'], NaN, new File(['x'], 'x')].map((a) => [{ a }, '!parse']),
      ...['a=1&a=2', 'a[]=1', 'a[$ne]=1'].map((data) => [data, '!parse']),
    ]));

  it('counts a line break as one character', () =>
    expectReads({ validators: { max: maxLength(3) } }, [['a=x%0D%0Ay', 'x\ny']]));

  it('is a checkbox when its initial value is a boolean', () =>
    expectReads({ value: true }, [
      ...['a=on', 'a=0&a=1', 'a=true&a=false', { a: true }, { a: 1 }, { a: ['0', '1'] }].map((data) => [data, true]),
      ...['', 'a=', 'a=0', 'a=False', { a: false }, { a: null }].map((data) => [data, false]),
      ...[{ a: {} }, { a: 2 }, 'a[x]=1'].map((data) => [data, '!parse']),
    ]));

  it('is a set when its initial value is an array', async () => {
    await expectReads({ value: ['old'] }, [
      ['', []],
      ['a=x,y', ['x,y']],
      ...['a=x&a=y', 'a[]=&a[]=x&a[]=y', 'a[0]=x&a[1]=y', { a: ['x', 'y'] }, { 'a[]': ['x', 'y'] }].map((data) => [
        data,
        ['x', 'y'],
      ]),
      ...[{}, [{}], [['x']], [null], new File(['x'], 'x')].map((a) => [{ a }, '!parse']),
    ]);
    assert.equal(await read({ value: [], validators: { two: minLength(2) } }, 'a=x&a=x'), '!two');
  });

  it('is typed text to a list codec, unless it is serialized', () =>
    expectReads({ value: [], codec: list() }, [
      ['a=x, y', ['x', 'y']],
      [{ a: ['x, y'] }, ['x, y']],
      ['a=x, y&fp-serialized=1', ['x, y']],
      ['a=x&a=x&fp-serialized=1', ['x', 'x']],
      ['', []],
      [{ a: [1] }, '!parse'],
    ]));

  it('keeps the type of an initial number or Date', async () => {
    await expectReads({ value: 1 }, [
      ['a=2.5', 2.5],
      [{ a: 0 }, 0],
      ['a=0x10', '!parse'],
      ['a=1e999', '!parse'],
      ['', null],
    ]);
    await expectReads({ value: new Date(0) }, [
      ['a=2031-03-27', new Date(2031, 2, 27)],
      [{ a: new Date(1234) }, new Date(1234)],
      ['a=2031-02-30', '!parse'],
      [{ a: 5 }, '!parse'],
    ]);
  });

  it('still meets every other parser when it is serialized', () =>
    expectReads(
      { codec: number(), parsers: [(n) => (n > 0 ? n : undefined)] },
      [
        [{ a: -1 }, '!parse'],
        [{ a: '2' }, 2],
        [{ a: [] }, null],
      ],
      {
        serialized: true,
      },
    ));

  it('meets a rule about its text in its formatted form when it is serialized', async () => {
    const options = { codec: date({ format: 'dd-MM-yyyy' }), validators: { pattern: pattern('01-.*') } };
    await expectReads(
      options,
      [
        ['a=2031-03-01', new Date(2031, 2, 1)],
        ['a=2031-03-02', '!pattern'],
      ],
      { serialized: true },
    );
  });

  it('reaches a codec as an object only when it is serialized', async () => {
    const codec = {
      parse: Number,
      format: String,
      serialize: (cents) => ({ cents }),
      deserialize: ({ cents }) => cents,
    };
    await expectReads({ codec }, [
      [{ a: { cents: 5 }, 'fp-serialized': 1 }, 5],
      [{ a: { cents: 5 } }, '!parse'],
    ]);
  });

  it('holds files when it has a file rule', async () => {
    const options = { validators: { required: required(), accept: accept('.txt'), maxSize: maxSize(3) } };
    const upload = (name, content) => {
      const part = `Content-Disposition: form-data; name="a"; filename="${name}"\r\nContent-Type: application/octet-stream`;
      const headers = { 'content-type': 'multipart/form-data; boundary=B' };
      return new Response(`--B\r\n${part}\r\n\r\n${content}\r\n--B--\r\n`, { headers }).formData();
    };
    assert.equal((await read(options, await upload('a.txt', 'abc')))[0].name, 'a.txt');
    await expectReads(options, [
      [await upload('', ''), '!required'],
      [await upload('a.txt', 'abcd'), '!maxSize'],
      ['a=a.txt', '!parse'],
      [{ a: [{ name: 'a.txt', size: 1, type: '' }] }, '!parse'],
    ]);
  });
});

describe('posted names', () => {
  it('reach rows in every spelling', async () => {
    for (const data of [
      'guests[0].name=A&guests[1].name=B',
      'guests[0][name]=A&guests.1.name=B&guests.Index=0',
      'guests[][name]=A&guests[][vip]=1&guests[][name]=B',
      { guests: [{ name: 'A' }, { name: 'B' }] },
      { guests: { 0: { name: 'A' }, 30: { name: 'B' } } },
      { 'guests[0]': { name: 'A' }, 'guests[1].name': 'B' },
    ]) {
      assert.deepEqual(await names(data), ['A', 'B'], JSON.stringify(data));
    }
  });

  it('give rows in the order posted, with gaps closed', async () => {
    const result = await validateData(
      party,
      query('guests[7].name=A&guests[2].name=&guests[7].vip=on&tags=x&tags[]=y'),
    );
    assert.deepEqual(result.value, {
      guests: [
        { name: 'A', vip: true },
        { name: null, vip: false },
      ],
      tags: ['x', 'y'],
    });
    assert.deepEqual(keys(result), ['guests.1.name:required']);
  });

  it('keep a blank row of fields, but make no group out of a blank', async () => {
    assert.deepEqual((await validateData(party, query('guests=&tags=&tags=x'))).value, {
      guests: [],
      tags: [null, 'x'],
    });
  });

  it('are literal first, at every level', async () => {
    const fields = (...all) => new FormGroup(Object.fromEntries(all.map((name) => [name, new FormControl()])));
    const form = () =>
      new FormGroup({ 'a.b': new FormControl(), a: fields('b', 'c.d', 'e[0]', '__proto__', 'constructor') });
    const { value } = await validateData(form, query('a.b=1&a[b]=2&a[c.d]=3&a.e[0]=4&a[__proto__]=5&__proto__[x]=6'));
    assert.equal(
      JSON.stringify(value),
      '{"a.b":"1","a":{"b":"2","c.d":"3","e[0]":"4","__proto__":"5","constructor":null}}',
    );
    assert.equal({}.x, undefined);
  });

  it('give an issue where a group or an array gets another shape', async () => {
    for (const data of [null, undefined, '', 'text', 5, [], new Map()])
      assert.equal(keys(await validateData(party, data))[0], ':parse');
    for (const guests of [5, true, 'text', { name: 'A' }])
      assert.deepEqual(keys(await validateData(party, { guests })), ['guests:parse']);
    assert.equal(keys(await validateData(party, { guests: [['A']] }))[0], 'guests.0:parse');
  });
});

describe('the limits', () => {
  const nest = (levels) => (levels ? { a: nest(levels - 1) } : 'x');
  const many = (count) => query('tags=x&'.repeat(count));

  it('let 10,000 entries and 32 levels through', async () => {
    assert.equal((await validateData(party, many(10_000))).value.tags.length, 10_000);
    for (const data of [nest(32), query(`a${'[a]'.repeat(31)}=x&tags[9999]=x`)])
      assert.equal((await validateData(party, data)).valid, true);
  });

  it('refuse more before any validator runs, and name the limit', async (t) => {
    const validate = t.mock.fn(() => true);
    const form = () =>
      new FormGroup(
        {
          a: new FormControl({ value: 'x', validators: { validate } }),
          tags: new FormArray(guest),
          list: new FormControl({ codec: list() }),
        },
        { validators: { validate } },
      );
    const cycle = {};
    cycle.a = cycle;
    for (const [limit, requests] of [
      [
        /10,000 entries/,
        [many(10_001), query('a=y&tags[10000].name=x'), { tags: new Array(2 ** 31) }, { list: 'x,'.repeat(10_001) }],
      ],
      [/32 levels/, [nest(33), cycle, query(`a${'[a]'.repeat(32)}=x`), { ['.'.repeat(5_000_000)]: 1 }]],
    ]) {
      for (const data of requests) {
        const { valid, issues } = await validateData(form, data);
        assert.deepEqual([valid, keys({ issues })], [false, [':limit']]);
        assert.match(issues[0].message, limit);
      }
    }
    assert.equal(validate.mock.callCount(), 0);
  });
});
