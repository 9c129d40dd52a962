// test/node/surface holds the reference to the tags, attributes, events and states. This file holds it to the rest.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import ts from 'typescript';
import english from 'fieldpipe/locales/en';
import { REFERENCE, reference as generated } from '../../../scripts/reference.js';
import { isForAuthors } from '../surface/describe.js';

const reference = readFileSync(REFERENCE, 'utf8').replaceAll('\r\n', '\n');
const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));

function assertNamed(heading, names) {
  const section = reference.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  assert.ok(names.length > 5);
  assert.deepEqual(
    [...new Set(names)].filter((name) => !section.includes(`\`${name}\``)),
    [],
  );
}

describe('the reference', () => {
  it('is as `npm run generate` would write it', async () => {
    assert.deepEqual(reference.split('\n'), (await generated()).split('\n'));
  });

  it('has at most 2,400 words', () => {
    const words = reference.split(/\s+/).filter((token) => /[\p{L}\p{N}]/u.test(token));
    assert.ok(words.length <= 2400, `${words.length} words`);
  });

  it('sends the reader to files of the package for the exact rules', () => {
    const paths = reference.match(/Exact rules: .*/g).flatMap((line) => line.match(/(?<=`)[\w/.-]+(?=`)/g));
    assert.ok(paths.includes('dom/attributes.d.ts'));
    assert.deepEqual(
      paths.filter((path) => !existsSync(`dist/lib/${path}`)),
      [],
    );
    assert.match(readFileSync('dist/lib/dom/attributes.d.ts', 'utf8'), /A 307 looks like a 303/);
  });

  it('names each entry point', () => {
    const paths = Object.keys(entries).filter((path) => entries[path] && path !== './package.json');
    assertNamed(
      'Entry points',
      paths.map((path) => path.replace('.', 'fieldpipe')),
    );
  });

  it('names each export of each entry point, types included', () => {
    const files = Object.values(entries)
      .filter((file) => /^\.\/dist\/lib\/\w+\.js$/.test(file))
      .map((file) => file.replace(/js$/, 'd.ts'));
    const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const symbols = files.flatMap((file) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file));
      return module ? checker.getExportsOfModule(module) : [];
    });
    assertNamed(
      'Exports',
      symbols.filter(isForAuthors).map(({ name }) => name),
    );
  });

  it('names each feature', () => {
    assertNamed(
      'Features',
      readdirSync('dist/features').flatMap((file) => (file.startsWith('shared-') ? [] : file.replace('.js', ''))),
    );
  });

  it('names each error key that markup can give, or that has a message', () => {
    const inMarkup = readdirSync('src', { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?<![.\w])add(?:Async)?\(\s*'(\w+)'/g)])
      .map(([, key]) => key);
    assert.ok(inMarkup.includes('remote'));
    const worded = Object.keys(english).filter((key) => !key.includes('.') && key !== 'summary');
    assertNamed('Error keys', [...inMarkup, ...worded]);
  });
});
