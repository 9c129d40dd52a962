import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { describe, it } from 'node:test';
import ts from 'typescript';

/** A folder may import its own layer and those below. The entry points, at the top of src/, may import any. */
const LAYERS = [
  ['shared'],
  ['registry.ts'],
  ['messages', 'http'],
  ['model'],
  ['validators', 'codecs'],
  ['server'],
  ['dom'],
  ['elements'],
  ['features', 'inspector', 'drafts', 'widgets', 'frameworks', 'angular'],
];
const layerOf = (file) => (LAYERS.findIndex((folders) => folders.includes(file.split('/')[0])) + 1 || Infinity) - 1;

const sources = new Map(
  readdirSync('src', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replaceAll('\\', '/'), readFileSync(`src/${file}`, 'utf8')]),
);

/** A file's imports and re-exports, with or without those of types alone. One of ours is given as its path below src/. */
function importsOf(file, withTypes = true) {
  const text = withTypes ? sources.get(file) : sources.get(file).replace(/^(im|ex)port type \{[^;]*;/gm, '');
  return ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith('.') ? join(dirname(file), fileName).replace(/\.js$/, '.ts') : fileName,
    );
}

/** The circles among `items`, where `next` gives those that an item leads to. */
function circles(items, next) {
  const [found, finished] = [[], new Set()];
  function visit(item, path) {
    if (path.includes(item)) return found.push([...path.slice(path.indexOf(item)), item].join(' > '));
    if (finished.has(item) || !items.includes(item)) return;
    for (const target of next(item)) visit(target, [...path, item]);
    finished.add(item);
  }
  for (const item of items) visit(item, []);
  return found;
}

const folderOf = (file) => file.split('/')[0];

/** Counts `any`, and each use of an alias of it. */
function countAny() {
  const trees = [...sources].map(([file, text]) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  const nodes = [];
  const collect = (node) => void (nodes.push(node), node.forEachChild(collect));
  trees.forEach(collect);
  const isAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword;
  const aliases = nodes
    .filter((node) => ts.isTypeAliasDeclaration(node) && isAny(node.type))
    .map(({ name }) => name.text);
  return nodes.filter((node) => isAny(node) || (ts.isTypeReferenceNode(node) && aliases.includes(node.typeName.text)))
    .length;
}

describe('the source', () => {
  const files = [...sources.keys()];

  it('has no circle of imports that run', () => {
    assert.ok(importsOf('core.ts', false).includes('controls.ts'));
    assert.deepEqual(
      circles(files, (file) => importsOf(file, false)),
      [],
    );
  });

  it('keeps each circle of imported types inside one folder', () => {
    const foldersUsedBy = (folder) =>
      new Set(files.filter((file) => folderOf(file) === folder).flatMap((file) => importsOf(file).map(folderOf)));
    const next = (folder) => [...foldersUsedBy(folder)].filter((other) => other !== folder);
    assert.ok(next('dom').includes('model'));
    assert.deepEqual(circles([...new Set(files.map(folderOf))], next), []);
  });

  it('keeps what is private to a feature from all but the entry point that exports it', () => {
    const featureOf = (file) => /^features\/([\w-]+)/.exec(file)?.[1];
    const leaks = files.flatMap((file) =>
      importsOf(file)
        .filter((target) => /^features\/.*\//.test(target) && featureOf(target) !== featureOf(file))
        .map((target) => `${file} imports ${target}`),
    );
    assert.deepEqual(leaks, ['index.ts imports features/counter/counter-element.ts']);
  });

  it('imports down its layers, and lit only from the DOM layer up', () => {
    const needs = (target) => (sources.has(target) ? layerOf(target) : /^@?lit/.test(target) ? layerOf('dom') : 0);
    const wrong = [...sources.keys()].flatMap((file) =>
      importsOf(file)
        .filter((target) => needs(target) > layerOf(file))
        .map((target) => `${file} imports ${target}`),
    );
    assert.deepEqual(wrong, []);
  });

  it('imports Angular for fieldpipe/angular alone', () => {
    const importers = [...sources.keys()].filter((file) => importsOf(file).some((target) => /^@?angular/.test(target)));
    assert.ok(importers.includes('angular.ts'));
    assert.deepEqual(
      importers.filter((file) => !file.startsWith('angular')),
      [],
    );
  });

  it('has at most 40 internal members', () => {
    const count = [...sources.values()].join().match(/@internal/g).length;
    assert.ok(count <= 40, `${count} are marked @internal`);
  });

  it('has at most 70 uses of any, under any name', () => {
    const count = countAny();
    assert.ok(count > 0 && count <= 70, `${count} uses`);
  });
});
