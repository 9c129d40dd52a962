import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exceedsItemLimit } from '../../../src/codecs/list-limit.ts';
import { list } from '../../../src/codecs/list.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { assertReads, assertRefuses } from './helpers.js';

describe('a list', () => {
  it('trims its items and drops empty ones', () => {
    assertReads(list(), ['a,b c', ' a ,, b c, ', '\u200ea,\u00a0b c'], ['a', 'b c']);
    assertReads(list(), [' , ,'], []);
  });

  it('takes the comma of any keyboard, or a new line, for a comma', () => {
    assertReads(list(), ['a，b', 'a、b', 'a، b', 'a\r\nb'], ['a', 'b']);
  });

  it('takes another separator as plain text', () => {
    assertReads(list({ separator: '; ' }), ['a,1;b', 'a,1；b'], ['a,1', 'b']);
    assertReads(list({ separator: '|' }), ['a | b'], ['a', 'b']);
    assertReads(list({ separator: '\n' }), ['a, 1\r\n\r\nb'], ['a, 1', 'b']);
    assertReads(list({ separator: ' ' }), ['a \t b'], ['a', 'b']);
    assertReads(list({ separator: ' and ' }), ['Sandy and Andy'], ['Sandy', 'Andy']);
  });

  it('prints the separator as it was given', () => {
    assert.equal(list().format(['a', 'b']), 'a, b');
    assert.equal(list({ separator: ';' }).format(['a', 'b']), 'a;b');
  });

  it('quotes an item that holds the separator, and reads it back', () => {
    const items = ['Paris, Texas', '5" nail', '"x"'];
    const text = '"Paris, Texas", 5" nail, """x"""';
    assert.equal(list().format(items), text);
    assertReads(list(), [text], items);
  });

  it('keeps quotes that do not enclose a whole item', () => {
    assertReads(list(), ['"a" b, "c'], ['"a" b', '"c']);
  });

  it('reads a paste of five megabytes', () => {
    for (const [unit, count] of [
      [' ', 0],
      ['"', 1],
      ['x', 1],
      ['"a, ', 1_250_000],
    ]) {
      assert.equal(list().parse(unit.repeat(5_000_000 / unit.length)).length, count);
    }
  });

  it('passes on an array of strings, and refuses all else that is no text', () => {
    const items = ['a,b'];
    assert.equal(list().parse(items), items);
    assertRefuses(list(), [[1], [['a']], new Array(1), 5, null, {}]);
    assert.equal(list().format([{}]), '');
  });

  it('is an array of strings on the wire, or one item', () => {
    assert.deepEqual(list().deserialize([' a', '', 'b,c']), ['a', 'b,c']);
    assert.deepEqual(list().deserialize('b,c'), ['b,c']);
    for (const data of [[1], [null], { 0: 'a', length: 1 }, 5]) assert.ok(isFailure(list().deserialize(data)));
  });

  it('throws at once for a separator that cannot work', () => {
    for (const separator of ['', '"', /,/]) assert.throws(() => list({ separator }), /separator/);
  });
});

describe('the limit on a list', () => {
  it('counts the items that would be read', () => {
    assert.equal(exceedsItemLimit(list(), 'a,,"b,c", d,', 3), false);
    assert.equal(exceedsItemLimit(list(), 'a,b,c,d', 3), true);
    assert.equal(exceedsItemLimit({ parse: String }, 'a,b,c,d', 3), false);
  });

  it('stops reading at the limit', (t) => {
    const codec = list();
    const exec = t.mock.method(RegExp.prototype, 'exec');
    for (const piece of ['a,', ',']) assert.equal(exceedsItemLimit(codec, piece.repeat(100_000), 10), true);
    exec.mock.restore();
    assert.ok(exec.mock.callCount() > 10 && exec.mock.callCount() < 500);
  });
});
