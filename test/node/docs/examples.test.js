// An `@example` is a fenced block that is whole but for its imports from fieldpipe. `x; // => 3` states a result.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  skipLibCheck: true,
  types: [],
};
const CORE = 'fieldpipe/core';
const RESULT = /^( *)(.+); \/\/ => (.+)$/gm;

const absolute = (path) => resolve(path).replaceAll('\\', '/');

/** The declaration file of each entry point, by the name that it is imported under. `fieldpipe/core` comes first. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.entries(exports).flatMap(([path, file]) => {
    if (!/^\.\/dist\/lib\/.*\.js$/.test(file)) return [];
    const built = path.endsWith('*') ? readdirSync(dirname(file)).filter((name) => name.endsWith('.js')) : [''];
    return built.map((name) => [
      path.replace('.', 'fieldpipe').replace('*', basename(name, '.js')),
      absolute(file.replace('*.js', name).replace(/js$/, 'd.ts')),
    ]);
  });
  return new Map([entries.find(([name]) => name === CORE), ...entries]);
}

// The second program reuses the files that the first has parsed.
const [parsed, exampleFiles] = [new Map(), new Map()];
const host = ts.createCompilerHost(OPTIONS);
const { getSourceFile } = host;
host.readFile = (file) => exampleFiles.get(file) ?? ts.sys.readFile(file);
host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, getSourceFile(file, ...rest)).get(file);

const entries = entryPoints();
const library = ts.createProgram([...entries.values()], OPTIONS, host);
const checker = library.getTypeChecker();

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(library.getSourceFile(entries.get(entry)));
  return module ? checker.getExportsOfModule(module) : [];
}

const entriesByExport = new Map();
for (const entry of entries.keys()) {
  for (const { name } of exportsOf(entry)) entriesByExport.set(name, [...(entriesByExport.get(name) ?? []), entry]);
}

/** The names that `code` uses as variables or types, and does not declare. */
function freeNames(code, extension) {
  const [used, declared] = [new Set(), new Set()];
  function visit(node, parent) {
    if (ts.isIdentifier(node)) {
      if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
      else if (!ts.isPropertyAccessExpression(parent) && !ts.isObjectLiteralElement(parent)) declared.add(node.text);
    }
    node.forEachChild((child) => visit(child, node));
  }
  visit(ts.createSourceFile(`example.${extension}`, code, OPTIONS.target));
  return [...used].filter((name) => !declared.has(name));
}

/** Adds the imports to an example, and tells whether it needs a page. */
function complete(code, extension, declarationFile) {
  const names = freeNames(code, extension);
  const imports = names.flatMap((name) => {
    const candidates = entriesByExport.get(name) ?? [];
    // React and Vue both have a `useControl`, so prefer the entry point whose name is in the file's.
    const entry = candidates.find((each) => each === CORE || basename(declarationFile).startsWith(basename(each)));
    return candidates.length ? [`import { ${name} } from '${entry ?? candidates[0]}';`] : [];
  });
  const source = `${imports.join(' ')}\n${code}`;
  const needsPage =
    extension === 'tsx' ||
    /['"]fieldpipe(?!\/core|\/locales)/.test(source) ||
    names.some((name) => /^(document|window|customElements|location|HTML\w*Element)$/.test(name));
  return { source, needsPage };
}

function examplesIn({ fileName, text }) {
  const found = text.matchAll(/\* @example\b((?:(?!\*\/|\* @)[^])*)(?=[^]*?\*\/\s*([^\n(<:={;]*))/g);
  return Array.from(found, ([, comment, declaration], index) => {
    const [, extension, code] = /```(\w+)\n([^]*?)```/.exec(comment.replace(/^ *\* ?/gm, '')) ?? [];
    const name = `${fileName.split('/dist/lib/')[1]}: ${declaration.replace(/^export (declare )?/, '').trim()}`;
    const file = absolute(`test/node/docs/${name.replace(/\W+/g, '-')}-${index}.${extension}`);
    return { name, file, extension, ...(/^tsx?$/.test(extension) && complete(code, extension, fileName)) };
  });
}

/** Runs an example, and asserts each result that it states. */
async function run(source) {
  const asserting = source.replace(RESULT, '$1assert.deepEqual($2, $3);');
  assert.doesNotMatch(asserting, /\/\/ =>/, 'Write a result on one line, as `expression; // => value`.');
  const { outputText } = ts.transpileModule(`import assert from 'node:assert/strict';${asserting}`, {
    compilerOptions: { target: OPTIONS.target, module: ts.ModuleKind.ESNext },
  });
  // A `data:` module has no folder from which to find a package.
  const resolved = outputText.replace(
    /^(import .*?)['"](.+)['"];$/gm,
    (_, start, name) => `${start}${JSON.stringify(import.meta.resolve(name))};`,
  );
  await import(`data:text/javascript;base64,${Buffer.from(resolved).toString('base64')}`);
}

const examples = library
  .getSourceFiles()
  .filter(({ fileName }) => fileName.startsWith(absolute('dist/lib')))
  .flatMap(examplesIn);

describe('the examples in doc comments', () => {
  it('are on every function and class of fieldpipe/core', () => {
    const callable = exportsOf(CORE)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .filter((symbol) => symbol.flags & ts.SymbolFlags.Value);
    assert.ok(callable.length > 25);
    const lacking = callable.filter((symbol) => !symbol.getJsDocTags(checker).some(({ name }) => name === 'example'));
    assert.deepEqual(
      lacking.map(({ name }) => name),
      [],
    );
  });

  it('are fenced blocks that name their language', () => {
    assert.deepEqual(
      examples.filter(({ extension }) => !extension).map(({ name }) => name),
      [],
    );
  });

  it('compile against the built package', () => {
    for (const { file, source } of examples) if (source) exampleFiles.set(file, source);
    assert.ok(exampleFiles.size > 25);
    const program = ts.createProgram([...exampleFiles.keys(), ...entries.values()], OPTIONS, host);
    assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), '');
  });

  for (const { name, source, needsPage } of examples) {
    if (source && !needsPage) it(`give the results that they state, in ${name}`, () => run(source));
  }
});
