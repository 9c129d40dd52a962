import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { elements } from '../surface/describe.js';
import { blocks, PAGES } from '../../support/blocks.js';

describe('the manual', () => {
  it('has TypeScript that compiles against the built package', () => {
    const sources = new Map(
      blocks('ts').map(({ name, code }) => {
        // A block that is named on its first line can be imported by another.
        const file = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `${name}.ts`;
        return [resolve('docs', file).replaceAll('\\', '/'), code];
      }),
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
    const broken = PAGES.flatMap((page) =>
      [
        ...readFileSync(page, 'utf8')
          .replace(/^```.*?^```/gms, '')
          .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
      ]
        .filter(([, file, anchor]) => {
          const target = file ? join(dirname(page), file) : page;
          return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it("has each page in the README's table, and each recipe in the list of recipes", () => {
    const unlisted = PAGES.slice(1).filter((page) => {
      const recipe = /^docs\/recipes\/(?!README)(.*)/.exec(page)?.[1];
      return !readFileSync(recipe ? 'docs/recipes/README.md' : 'README.md', 'utf8').includes(`](${recipe ?? page})`);
    });
    assert.deepEqual(unlisted, []);
  });
});
