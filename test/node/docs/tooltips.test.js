// What an editor shows for an attribute: in HTML through the manifest, and elsewhere through TypeScript.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { elements } from '../surface/describe.js';

const CODECS = ['date', 'list', 'number', 'time'];
const FILE = resolve('test/node/docs/page.tsx').replaceAll('\\', '/');
const SOURCE = `
import 'fieldpipe';
import { FpField, FpForm } from 'fieldpipe/react';
import type {} from 'fieldpipe/vue';
import type { GlobalComponents } from 'vue';

const field = document.querySelector('fp-field')!;
field.as = '';
field.updateOn;

<fp-field as="" updateOn="blur" />;
<FpField as="" updateOn="blur" />;
<FpForm updateOn="blur" />;

declare const vueProps: InstanceType<GlobalComponents['fp-field']>['$props'];
vueProps.as = '';
vueProps.updateOn;
`;

const read = (file) => (file === FILE ? SOURCE : ts.sys.readFile(file));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ''),
});

function endOf(text) {
  assert.ok(SOURCE.includes(text));
  return SOURCE.indexOf(text) + text.length;
}

describe('an editor', () => {
  for (const typed of ["field.as = '", '<fp-field as="', '<FpField as="', "vueProps.as = '"]) {
    it(`offers the built-in codecs after ${typed}`, () => {
      const { entries } = service.getCompletionsAtPosition(FILE, endOf(typed));
      assert.deepEqual(entries.map(({ name }) => name).sort(), CODECS);
    });
  }

  for (const hovered of [
    'field.updateOn',
    '<fp-field as="" updateOn',
    '<FpField as="" updateOn',
    '<FpForm updateOn',
    'vueProps.updateOn',
  ]) {
    it(`shows the attribute's whole comment over ${hovered}`, () => {
      const { documentation } = service.getQuickInfoAtPosition(FILE, endOf(hovered) - 1);
      assert.match(ts.displayPartsToString(documentation), /^When an edit is validated[^]*inherit it\.$/);
    });
  }

  it('finds in the manifest a comment for every attribute, and the words that an attribute takes', () => {
    const attributes = elements().flatMap((element) => element.attributes ?? []);
    const find = (wanted) => attributes.find(({ name }) => name === wanted);
    const wordsOf = (name) => Array.from(find(name).type.text.matchAll(/'(\w+)'/g), ([, word]) => word).sort();
    assert.deepEqual(
      attributes.filter(({ description }) => !description),
      [],
    );
    assert.match(find('update-on').description, /^When an edit is validated[^]*inherit it\.$/);
    assert.deepEqual(wordsOf('as'), CODECS);
    assert.deepEqual(wordsOf('update-on'), ['blur', 'input', 'submit']);
  });
});
