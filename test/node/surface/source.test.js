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
  ['features', 'inspector', 'drafts', 'widgets', 'bindings', 'angular'],
];
const layerOf = (file) => (LAYERS.findIndex((folders) => folders.includes(file.split('/')[0])) + 1 || Infinity) - 1;

const sources = new Map(
  readdirSync('src', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replaceAll('\\', '/'), readFileSync(`src/${file}`, 'utf8')]),
);

/** Every import and re-export, those of types too. One of ours is given as its path below src/. */
const importsOf = (file) =>
  ts
    .preProcessFile(sources.get(file))
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith('.') ? join(dirname(file), fileName).replace(/\.js$/, '.ts') : fileName,
    );

function circles() {
  const [found, finished] = [[], new Set()];
  function visit(file, path) {
    if (path.includes(file)) return found.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (finished.has(file) || !sources.has(file)) return;
    for (const target of importsOf(file)) visit(target, [...path, file]);
    finished.add(file);
  }
  for (const file of sources.keys()) visit(file, []);
  return found;
}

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
  it('has no circle of imports, those of types included', () => {
    assert.ok(importsOf('core.ts').includes('controls.ts'));
    assert.deepEqual(circles(), []);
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
