import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nestEntries } from '../../../src/http/nest.ts';

const nested = (query) => nestEntries(new URLSearchParams(query));

describe('flat names as JSON', () => {
  const cases = {
    'a[b][0]=x&a.b.1=y&c=z': { a: { b: ['x', 'y'] }, c: 'z' },
    'a[0][q]=x&a[999999999][q]=z&a[2][q]=y': { a: [{ q: 'x' }, { q: 'y' }, { q: 'z' }] },
    'qty[17]=x&qty[42]=y': { qty: { 17: 'x', 42: 'y' } },
    'a[]=x&b=x&b=y&b=z': { a: ['x'], b: ['x', 'y', 'z'] },
    'g[][n]=a&g[][t][]=1&g[][t][]=2&g[][n]=b': { g: [{ n: 'a', t: ['1', '2'] }, { n: 'b' }] },
    'a=x&a[b]=y': { a: 'x', 'a.b': 'y' },
    'a[b]=y&a=x': { a: { b: 'y', '': 'x' } },
    'a[0]=x&a[b]=y': { a: { 0: 'x', b: 'y' } },
    'g[][n]=a&g[][m]=b&g[][n]=c': { g: [{ n: 'a', m: 'b' }, { n: 'c' }] },
    'g[][p][x]=1&g[][p][y]=2&g[][p][x]=3': { g: [{ p: { x: '1', y: '2' } }, { p: { x: '3' } }] },
    'g[][p]=1&g[][p][x]=2': { g: [{ p: '1', 'p.x': '2' }] },
    'items-0-qty=1': { 'items-0-qty': '1' },
  };
  for (const [query, json] of Object.entries(cases)) it(query, () => assert.deepEqual(nested(query).json, json));

  it('takes __proto__ as an ordinary name', () => {
    const { json } = nested('__proto__[a]=x&constructor[prototype][a]=y');
    assert.equal(JSON.stringify(json), '{"__proto__":{"a":"x"},"constructor":{"prototype":{"a":"y"}}}');
    assert.equal({}.a, undefined);
  });

  it('tells what a row is called once the gaps are closed', () => {
    assert.equal(nested('a[0][q]=x&a[5][q]=y').rename('a[5][q]'), 'a.1.q');
  });

  it('keeps the name of an input that is below a text, or was not posted', () => {
    const { rename } = nested('a=x&a[b]=y');
    assert.deepEqual(['a[b]', 'c[0][d]'].map(rename), ['a.b', 'c.0.d']);
  });
});
