import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  accept,
  email,
  FormArray,
  FormControl,
  FormGroup,
  list,
  maxLength,
  maxSize,
  minLength,
  number,
  pattern,
  required,
  sameAs,
  url,
} from '../../../src/core.ts';
import { messageFor, passing } from './helpers.js';

const HUGE = 5_000_000;

describe('required', () => {
  it('fails on blank text, an unticked box and an empty set, each in its own words', () => {
    assert.equal(messageFor(required(), ' \u200b'), 'Fill in this field');
    assert.equal(messageFor(required(), false, { value: true }), 'Select this box to continue');
    assert.equal(messageFor(required(), [], { value: ['a'] }), 'Select an option');
  });

  it('passes zero, and spaces that are not trimmed', () => {
    assert.equal(messageFor(required(), '0', { codec: number() }), undefined);
    assert.equal(messageFor(required(), ' ', { trim: false }), undefined);
  });

  it("follows the control's own idea of empty", () => {
    assert.deepEqual(passing(required(), ['-', 'a'], { isEmpty: (text) => text === '-' }), ['a']);
  });

  it('asks an array for a row', () => {
    const rows = new FormArray(() => new FormControl(), { validators: { required: required() } });
    assert.equal(rows.issues[0].message, 'Give at least 1 item');
    rows.push();
    assert.equal(rows.valid, true);
  });

  it('takes a message, a condition and a severity', () => {
    assert.equal(messageFor(required({ message: 'Name?' }), ''), 'Name?');
    assert.equal(messageFor(required({ when: () => false }), ''), undefined);
    const field = new FormControl({ validators: { required: required({ severity: 'warning' }) } });
    assert.deepEqual([field.valid, Object.keys(field.warnings)], [true, ['required']]);
  });
});

describe('minLength and maxLength', () => {
  it('count UTF-16 code units of the trimmed text, and leave a blank field alone', () => {
    assert.deepEqual(passing(minLength(2), ['', 'a', ' a ', 'ab', '😀']), ['', 'ab', '😀']);
    assert.deepEqual(passing(maxLength(2), ['ab', 'abc', 'a😀']), ['ab']);
    assert.equal(messageFor(maxLength(1), 'ab'), 'Enter at most 1 character');
  });

  it('count the items of a list', () => {
    assert.equal(messageFor(minLength(3), 'red, green', { codec: list() }), 'Give at least 3 items');
    assert.equal(messageFor(maxLength(1), ['a', 'b']), 'Give at most 1 item');
  });

  it('count the text of a number, and the result of a parser that gives text', () => {
    assert.deepEqual(passing(minLength(3), ['007', '7'], { codec: number() }), ['007']);
    assert.deepEqual(passing(maxLength(2), ['1-2', '123'], { parsers: [(text) => text.replace('-', '')] }), ['1-2']);
  });

  it('apply to a value set by code', () => {
    const field = new FormControl({ value: 'abc', validators: { maxlength: maxLength(2) } });
    assert.deepEqual(field.errors, { maxlength: { kind: 'invalid', params: { max: 2 } } });
  });

  it('refuse an unusable length at once', () => {
    for (const length of [NaN, -1, undefined, null]) assert.throws(() => minLength(length), /minLength\(\) needs/);
  });
});

describe('pattern', () => {
  it('matches a string against the whole text', () => {
    assert.deepEqual(passing(pattern('a|b'), ['a', 'b', 'ab', 'a\nb']), ['a', 'b']);
  });

  it('tries the v flag, and then u', () => {
    assert.deepEqual(passing(pattern('[\\p{L}--[a-z]]'), ['a', 'É']), ['É']);
    assert.deepEqual(passing(pattern('[\\w-]+'), ['a-b', 'a b']), ['a-b']);
  });

  it('ignores a broken pattern, and warns once', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    assert.deepEqual(
      [pattern('a)(b'), pattern('a)(b')].map((rule) => messageFor(rule, 'x')),
      [undefined, undefined],
    );
    assert.equal(warn.mock.callCount(), 1);
    assert.match(warn.mock.calls[0].arguments[0], /"a\)\(b" is ignored/);
  });

  it('uses a RegExp as it is, and keeps no state in it', () => {
    assert.deepEqual(passing(pattern(/b/gi), ['aB', 'aB', 'b', 'a']), ['aB', 'aB', 'b']);
  });

  it('checks each item of a set', () => {
    assert.deepEqual(
      passing(pattern('a|b'), [
        ['a', 'b'],
        ['a', 'c'],
      ]),
      [['a', 'b']],
    );
  });
});

describe('email', () => {
  it('takes what the browser takes, and domains in any script', () => {
    const good = ['a@b', "o'b+x@a-b.example", '.a..@1.2', 'a@bücher.example', 'a@例え.テスト', '\u200ba@b.c '];
    assert.deepEqual(passing(email(), good), good);
  });

  it('refuses the rest', () => {
    const bad = [
      'a',
      '@b',
      'a@',
      'a@@b',
      'a b@c',
      'ü@b',
      'a@b.',
      'a@-b',
      'a@ü-',
      'a@b_c',
      'a@ü/x',
      'a@b\u200bc',
      'a@b,c@d',
    ];
    assert.deepEqual(passing(email(), [...bad, `a@${'b'.repeat(64)}`, `a@${'ü'.repeat(60)}`]), []);
  });

  it('takes several under multiple', () => {
    assert.deepEqual(passing(email({ multiple: true }), ['a@b , c@d', 'a@b,', 'a@b;c@d']), ['a@b , c@d']);
  });

  it('gets through a 5 MB paste', () => {
    const pastes = ['a'.repeat(HUGE), `a@${'b.'.repeat(HUGE / 2)}`, `a@${'ü'.repeat(HUGE)}`, `a${' '.repeat(HUGE)}@b`];
    assert.equal(passing(email({ multiple: true }), pastes).length, 0);
  });
});

describe('url', () => {
  it('takes any absolute URL', () => {
    const good = ['HTTPS://EXAMPLE.COM/Ab', 'mailto:a@b', 'http://[::1]:80', 'https://bücher.example'];
    assert.deepEqual(passing(url(), [...good, 'example.com', '//a', 'http://', 'http://a:99999']), good);
  });

  it('gets through a 5 MB paste', () => {
    const host = Array.from({ length: HUGE / 3 }, (_, i) => String.fromCharCode(0x4e00 + (i % 20_000))).join('');
    assert.equal(passing(url(), [`http://${host}`, `ht\ttp:${host}`, '/'.repeat(HUGE)]).length, 0);
    assert.equal(passing(url(), [`https://example.com/${'a'.repeat(HUGE)}`]).length, 1);
  });
});

describe('sameAs', () => {
  const repeat = (name) => new FormControl({ validators: { sameAs: sameAs(name) } });

  it('passes a blank pair, and follows either side', () => {
    const { controls } = new FormGroup({ second: repeat('first'), first: new FormControl() });
    const seen = [controls.second.valid];
    for (const [name, text] of [
      ['first', 'a'],
      ['second', 'a'],
      ['first', ''],
    ]) {
      controls[name].setViewValue(text);
      seen.push(controls.second.valid);
    }
    assert.deepEqual(seen, [true, false, true, false]);
  });

  it('takes a literal name before a flat path', () => {
    const group = new FormGroup({
      a: new FormGroup({ b: new FormControl({ value: 'nested' }) }),
      again: repeat('a.b'),
    });
    group.value = { again: 'nested' };
    assert.equal(group.valid, true);
    group.add('a.b', new FormControl({ value: 'literal' }));
    assert.equal(group.issues[0].message, 'Enter the same value in both fields');
  });
});

describe('accept and maxSize', () => {
  const file = (name, type, size = 1) => new File([new Uint8Array(size)], name, { type });

  it('match extensions and media types in any case', () => {
    const files = [
      file('a.PDF', ''),
      file('b', 'image/png'),
      file('c', 'text/csv;charset=utf-8'),
      file('pdf', 'text/plain'),
    ];
    assert.deepEqual(passing(accept('.pdf, IMAGE/*,text/csv'), files), files.slice(0, 3));
    assert.equal(messageFor(accept(['.pdf', 'image/*']), files), 'Choose a file of type .pdf, image/*');
  });

  it('go by the extension where systems disagree on the type', () => {
    const word = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
    for (const [types, name, declared] of [
      ['text/csv', 'people.csv', 'application/vnd.ms-excel'],
      ['text/csv', 'people.csv', 'text/comma-separated-values'],
      ['image/*', 'IMG.HEIC', ''],
      ['image/*', 'IMG.HEIC', 'application/octet-stream'],
      ['image/heic', 'IMG.HEIC', 'image/heif'],
      ['image/jpeg', 'a.jpg', 'image/jpg'],
      ['application/zip', 'a.zip', 'application/x-zip-compressed'],
      ['application/gzip', 'a.tar.gz', 'application/x-gzip'],
      ['application/xml', 'a.xml', 'text/xml'],
      ['application/rtf', 'a.rtf', 'application/msword'],
      ['audio/wav', 'a.wav', 'audio/x-wav'],
      ['audio/mp4', 'a.m4a', 'audio/x-m4a'],
      ['audio/*', 'a.ogg', 'video/ogg'],
      ['video/*', 'a.mkv', ''],
      ['text/markdown', 'a.md', ''],
      [word, 'a.docx', ''],
    ]) {
      assert.equal(messageFor(accept(types), [file(name, declared)]), undefined, `${name} as ${declared}`);
    }
  });

  it('refuse another extension, and a type that contradicts the name', () => {
    for (const [types, name, declared] of [
      ['text/csv', 'people.xls', 'application/vnd.ms-excel'],
      ['text/csv', 'csv', ''],
      ['image/*', 'a.png.exe', ''],
      ['image/*', 'a.png', 'text/html'],
      ['image/png', 'a.jpg', ''],
      ['image/svg+xml', 'a.xml', 'text/xml'],
      ['audio/mp4', 'a.mp4', 'video/mp4'],
    ]) {
      assert.match(messageFor(accept(types), [file(name, declared)]), /Choose a file/, `${name} as ${declared}`);
    }
  });

  it('ignore a type that means nothing', () => {
    for (const types of ['', 'pdf', '*/*']) assert.equal(messageFor(accept(types), [file('a.exe', '')]), undefined);
  });

  it('limit each file, not their sum', () => {
    assert.equal(messageFor(maxSize(2000), [file('a', '', 2000), file('b', '', 2000)]), undefined);
    assert.equal(messageFor(maxSize(2000), file('a', '', 2001)), 'Choose a file of at most 2 kB');
  });
});
