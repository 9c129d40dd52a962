import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { invariantEntries } from '../../../src/http/aspnet.ts';
import { tokenHeaders } from '../../../src/http/csrf.ts';

describe('the CSRF headers of a page', () => {
  const cases = [
    ["hold a hidden input's token", '<input name="_token" value="t">', { 'x-csrf-token': 't' }],
    ['hold nothing of another input', '<input name="email" value="ann@example.com">', {}],
    ['hold nothing for an empty token', '<input name="_token">', {}],
    [
      "use the usual header when Spring's name for it is empty",
      '<meta name="_csrf" content="t"><meta name="_csrf_header" content="">',
      { 'x-csrf-token': 't' },
    ],
  ];
  for (const [name, html, headers] of cases) {
    it(name, () => {
      const { document } = new JSDOM(html).window;
      assert.deepEqual(tokenHeaders(document, document.querySelectorAll('input')), headers);
    });
  }
});

describe("ASP.NET's list of fields to read in no culture", () => {
  const inputs = new Set(['__RequestVerificationToken']);
  const codec = {};
  const cases = [
    ['gains a field with a codec', ['Price', codec], [['__Invariant', 'Price']]],
    ['does not gain a field with no codec', ['Name', undefined], []],
    ['does not gain a field that it has already', ['Weight', codec], []],
    ['does not gain a field with no name', ['', codec], []],
  ];
  for (const [name, field, entries] of cases) {
    it(name, () => assert.deepEqual(invariantEntries(inputs, [field], ['Weight']), entries));
  }
});
