import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { defineMessages } from '../../../src/messages/define.ts';
import { english } from '../../../src/shared/english.ts';
import { translate } from '../../../src/messages/wording.ts';

const TAGS = 'ar cs da de en es fr he hi it ja ko nl pl pt ru sv tr uk zh'.split(' ');
const COUNTED = ['minlength', 'minlength.items', 'maxlength', 'maxlength.items'];
// Their nouns do not change after a number, or those used here do not.
const UNINFLECTED = { de: ['minlength', 'maxlength'], sv: ['minlength', 'maxlength'], da: ['minlength', 'maxlength'] };
for (const tag of ['hi', 'ja', 'ko', 'tr', 'zh']) UNINFLECTED[tag] = COUNTED;

const forms = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholders = (text) => (text.match(/\{.*?\}/g) ?? []).sort();

defineMessages('en', { summary: 'Something needs your attention' });
const catalogs = {};
for (const tag of TAGS) catalogs[tag] = (await import(`../../../src/messages/locales/${tag}.ts`)).default;

describe('the languages', () => {
  it('are the twenty that are promised', () => {
    const files = readdirSync(new URL('../../../src/messages/locales/', import.meta.url));
    assert.deepEqual(
      files.sort(),
      TAGS.map((tag) => `${tag}.ts`),
    );
  });

  it('leave an author’s earlier English messages in force', () => {
    assert.equal(translate(['summary'], {}, 'en'), 'Something needs your attention');
  });

  for (const [tag, catalog] of Object.entries(catalogs)) {
    it(`${tag} has every key, and every parameter in each form`, () => {
      assert.deepEqual(Object.keys(catalog).sort(), Object.keys(english).sort());
      for (const [key, message] of Object.entries(catalog)) {
        for (const form of forms(message)) {
          assert.deepEqual(placeholders(form), placeholders(forms(english[key])[0]), key);
          if (tag !== 'en') assert.ok(!forms(english[key]).includes(form), `${key} is not translated`);
        }
      }
    });

    it(`${tag} has the plural forms of its grammar`, () => {
      const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
      for (const key of COUNTED) {
        if (UNINFLECTED[tag]?.includes(key)) assert.equal(typeof catalog[key], 'string', key);
        else assert.deepEqual(Object.keys(catalog[key]).sort(), pluralCategories.sort(), key);
      }
    });

    it(`${tag} is in use once it is imported`, () => {
      assert.equal(translate(['required'], {}, tag), catalog.required);
    });
  }

  it('word an English count as Intl does, whether it is small or not', () => {
    for (const lang of ['en', 'en-IN', 'en-u-nu-arab']) {
      for (const min of [0, 1, 1.5, 2, -1, 9999, 10_000, 1_000_000]) {
        const count = new Intl.NumberFormat(lang, { useGrouping: 'min2' }).format(min);
        const form = english.minlength[new Intl.PluralRules(lang).select(min)];
        assert.equal(translate(['minlength'], { min }, lang), form.replace('{min}', count));
      }
    }
  });

  it('choose the form that the number asks for', () => {
    const atLeast = (min, tag) => translate(['minlength'], { min }, tag);
    assert.deepEqual(
      [1, 2, 5, 22].map((min) => atLeast(min, 'pl').replace('Wpisz co najmniej ', '')),
      ['1 znak', '2 znaki', '5 znaków', '22 znaki'],
    );
    assert.equal(atLeast(21, 'ru'), 'Введите минимум 21 символ');
    assert.equal(atLeast(1, 'fr'), 'Saisissez au moins 1 caractère');
    assert.match(atLeast(2, 'ar'), /حرفين/);
  });

  it('isolate examples in text that runs from right to left', () => {
    for (const tag of ['ar', 'he']) {
      assert.match(translate(['parse.date'], { example: '27-03-2031' }, tag), /\u206827-03-2031\u2069/);
      assert.match(translate(['email'], {}, tag), /\u2068name@example\.com\u2069/);
      assert.match(translate(['accept'], { types: '.pdf' }, tag), /\u2068\.pdf\u2069/);
    }
  });
});
