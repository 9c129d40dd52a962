import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { elements } from '../surface/describe.js';
import { FIXTURES } from '../../pages/frameworks/recipes.js';
import { BLOCKS, blocks, PAGES } from '../../support/blocks.js';

/** The links of a page that are not to the web. `target` is a path from the project's root. */
const linksIn = (page) =>
  [
    ...readFileSync(page, 'utf8')
      .replace(/^```.*?^```/gms, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ].map(([text, file, anchor]) => ({
    text: `${page}: ${text}`,
    target: file ? join(dirname(page), file) : page,
    anchor,
  }));

describe('the manual', () => {
  it('has at most 22 pages and 16,000 words, code included', () => {
    const tokens = PAGES.flatMap((page) => readFileSync(page, 'utf8').split(/\s+/));
    const words = tokens.filter((token) => /[\p{L}\p{N}]/u.test(token));
    assert.ok(PAGES.length <= 22, `${PAGES.length} pages`);
    assert.ok(words.length <= 16_000, `${words.length} words`);
  });

  it('gives no two blocks or fixtures the same name', () => {
    const fixtures = FIXTURES.flatMap((folder) => readdirSync(folder));
    const names = [...BLOCKS.flatMap(({ name }) => name ?? []), ...fixtures];
    assert.deepEqual(
      names.filter((name, index) => names.indexOf(name) !== index),
      [],
    );
  });

  it('names each example, so that a test can run it', () => {
    const isExample = ({ language }) => !['', 'sh'].includes(language);
    // readme.test.js runs the README's, and test/node/http/recipes.test.js finds a server's in its tested app.
    const isFoundUnnamed = ({ page, language }) =>
      page === 'README.md'
        ? language === 'html'
        : page.startsWith('docs/server') && /^(js|python|django|ruby|erb|php|blade)$/.test(language);
    assert.deepEqual(
      BLOCKS.filter((block) => isExample(block) && !block.name && !isFoundUnnamed(block)),
      [],
    );
  });

  it('has TypeScript that compiles against the built package', () => {
    const sources = new Map(
      blocks('ts').map(({ name, code }, index) => [resolve('docs', name ?? `${index}.ts`).replaceAll('\\', '/'), code]),
    );
    const options = {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      skipLibCheck: true,
      types: [],
    };
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
    host.fileExists = (file) => sources.has(file) || ts.sys.fileExists(file);
    const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...sources.keys()], options, host));
    assert.ok(sources.size > 10);
    assert.equal(ts.formatDiagnostics(diagnostics, host), '');
  });

  it('has no control that is typed as a number or a date, with nothing to read its text', () => {
    const typed = ['ts', 'tsx', 'vue']
      .flatMap(blocks)
      // Angular's own controls get their codec from the field that they are on.
      .filter(({ code }) => !code.includes("from '@angular/forms'"))
      .flatMap(({ page, code }) =>
        [...code.matchAll(/new FormControl<(?:number|Date)\b.*?>\((?:\)|.*?\}\))/gs)].map(
          ([call]) => `${page}: ${call}`,
        ),
      );
    assert.ok(typed.length > 0);
    assert.deepEqual(
      typed.filter((call) => !/\b(codec|parsers)\b/.test(call)),
      [],
    );
  });

  it('has HTML with only the tags and attributes that exist', () => {
    const known = new Map(
      elements().map(({ tagName, attributes = [] }) => [
        tagName,
        ['id', 'lang', 'class', 'hidden', ...attributes.map(({ name }) => name)],
      ]),
    );
    const used = blocks('html').flatMap(({ code }) => [
      ...code.replace(/="[^"]*"/g, '').matchAll(/<(fp-\w+)([^>]*)>/g),
    ]);
    const unknown = used.filter(
      ([, tag, attributes]) =>
        !known.has(tag) || attributes.match(/\S+/g)?.some((name) => !known.get(tag).includes(name)),
    );
    assert.ok(used.length > 10);
    assert.deepEqual(
      unknown.map(([tag]) => tag),
      [],
    );
  });

  it('has links that lead somewhere', () => {
    const anchorsIn = (page) =>
      [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = [...PAGES, 'CONTRIBUTING.md', 'bench/README.md']
      .flatMap(linksIn)
      .filter(({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)));
    assert.deepEqual(
      broken.map(({ text }) => text),
      [],
    );
  });

  it('has no link that leaves it, since the package holds nothing else to read', () => {
    const outside = PAGES.flatMap(linksIn).filter(({ target }) => !/^(README\.md$|docs[\\/])/.test(target));
    assert.deepEqual(
      outside.map(({ text }) => text),
      [],
    );
  });

  it("has each page in the README's table", () => {
    const readme = readFileSync('README.md', 'utf8');
    const rows = readme.match(/^\|.*/gm).join('\n');
    assert.deepEqual(
      PAGES.slice(1).filter((page) => !rows.includes(`](${page})`)),
      [],
    );
  });
});
