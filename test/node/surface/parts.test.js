import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { RELEASE } from '../../../src/shared/global.ts';

const modules = readdirSync('src/features', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll('\\', '/').replace(/\.ts$/, ''));
const features = modules.filter((name) => !name.includes('/'));

describe('the files in dist/features', () => {
  const codeOf = (file) => readFileSync(`dist/features/${file}`, 'utf8');
  const importsOf = (file) => [...codeOf(file).matchAll(/\bfrom"\.\/([^"]+)"/g)].map(([, name]) => name);

  it('export what the modules do, even with no lite loaded before them', async () => {
    const kinds = (module) => Object.entries(module).map(([name, value]) => `${name}: ${typeof value}`);
    for (const name of features) {
      const built = await import(`../../../dist/features/${name}.js`);
      assert.deepEqual(kinds(built), kinds(await import(`fieldpipe/features/${name}`)), name);
    }
  });

  it('need one further round of requests, and no more', () => {
    const shared = features.flatMap((name) => importsOf(`${name}.js`));
    assert.ok(shared.length > 0);
    assert.deepEqual(shared.flatMap(importsOf), []);
  });
});

describe('fieldpipe/features/*', () => {
  function resolvesInNode(name) {
    try {
      return !!import.meta.resolve(`fieldpipe/features/${name}`);
    } catch (fault) {
      if (fault.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return false;
      throw fault;
    }
  }

  it('has each feature in Node, and no file that is private to one', () => {
    const mend = 'Each folder of src/features needs a line in the exports of package.json: "./features/FOLDER/*": null';
    assert.deepEqual(modules.filter(resolvesInNode), features, mend);
  });

  for (const resolution of ['NodeNext', 'Bundler']) {
    it(`has the same for TypeScript's ${resolution}`, () => {
      const options = { moduleResolution: ts.ModuleResolutionKind[resolution] };
      const resolves = (name) =>
        ts.resolveModuleName(`fieldpipe/features/${name}`, `${process.cwd()}/app.ts`, options, ts.sys).resolvedModule;
      assert.deepEqual(modules.filter(resolves), features);
    });
  }
});

describe("the page's state", () => {
  it('is kept under the version in package.json', () => {
    assert.equal(RELEASE, JSON.parse(readFileSync('package.json', 'utf8')).version);
  });
});
