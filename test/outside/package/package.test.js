import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { install, pack, repository, run } from './install.js';
import { reserve } from './reserve.js';

const tool = (name) => resolve(name === 'tsc' ? '.' : 'test/outside', 'node_modules/.bin', name);

for (const [origin, makeSource] of [
  ['npm pack', pack],
  ['a git URL', repository],
]) {
  describe(`the package, installed from ${origin}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'fieldpipe-'));
    const project = join(folder, 'project');
    const installed = (path) => join(project, 'node_modules/fieldpipe', path);
    let source;
    before(async () => install(project, (source = await makeSource(folder))));
    after(() => rmSync(folder, { recursive: true }));

    it('runs the reservation form from script tags, with a language and the inspector', (t) =>
      reserve(t, project, 'script-tag.html'));

    it('runs the reservation form in a Vite build', async (t) => {
      await run(project, tool('vite'), 'build');
      await reserve(t, join(project, 'dist'), 'index.html');
    });

    it('validates a reservation in Node', async () => {
      const output = await run(
        project,
        process.execPath,
        'in-node.js',
        '27-03-2099',
        'bald',
        '27-03-2001',
        '13-03-2099',
      );
      const [accepted, ...refused] = JSON.parse(output);
      assert.deepEqual([accepted.valid, accepted.json], [true, { reservationStartDate: '2099-03-27' }]);
      assert.deepEqual(
        refused.map(({ issues }) => issues[0].key),
        ['parse', 'afterToday', 'isDateAvailable'],
      );
      assert.match(refused[0].issues[0].message, /Datum/);
    });

    it('brings no framework with it', () => {
      const folders = readdirSync(join(project, 'node_modules'));
      assert.deepEqual(
        folders.filter((name) => /^(@angular|react|vue)$/.test(name)),
        [],
      );
    });

    it('can be imported in Node through every entry point', async () => {
      // The optional peers, which only their own entry points import.
      for (const peer of ['react', 'vue'])
        symlinkSync(resolve('node_modules', peer), join(project, 'node_modules', peer), 'junction');
      const languages = readdirSync(installed('dist/locales')).map((file) => `/locales/${file.replace('.js', '')}`);
      assert.equal(languages.length, readdirSync('src/messages/locales').length);
      const entries = ['', '/core', '/elements', '/inspector', '/bundle', '/react', '/vue', '/lit', ...languages];
      const script = `${entries.map((entry) => `import 'fieldpipe${entry}';`).join('')}
        for (const name of ['fieldpipe', 'fieldpipe/bundle']) console.log(Object.keys(await import(name)).join());`;
      const [modules, bundle] = (await run(project, process.execPath, '--input-type=module', '-e', script)).split('\n');
      assert.match(modules, /FormControl/);
      assert.equal(bundle, modules);
    });

    for (const [module, resolution] of [
      ['nodenext', 'nodenext'],
      ['preserve', 'bundler'],
    ]) {
      it(`has types that resolve under ${resolution}, tags included`, async () => {
        const options = [
          '--noEmit',
          '--strict',
          '--target',
          'es2022',
          '--module',
          module,
          '--moduleResolution',
          resolution,
        ];
        assert.equal(await run(project, tool('tsc'), ...options, 'types.ts'), '');
      });
    }

    it('describes its tags for editors', () => {
      const { modules } = JSON.parse(readFileSync(installed('custom-elements.json'), 'utf8'));
      const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
      const tags = [
        'fp-array',
        'fp-counter',
        'fp-field',
        'fp-form',
        'fp-group',
        'fp-inspector',
        'fp-messages',
        'fp-summary',
      ];
      assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), tags);
      const field = elements.find(({ tagName }) => tagName === 'fp-field');
      const has = (list, name) =>
        assert.ok(
          field[list].some((item) => item.name === name),
          `${list} lacks ${name}`,
        );
      has('attributes', 'update-on');
      has('events', 'fp-change');
      has('cssStates', 'user-invalid');
    });

    it('carries the licence notices of what it bundles', () => {
      const notice = (file) => /^\/\*!.*?\*\//s.exec(readFileSync(installed(`dist/${file}`), 'utf8'))[0];
      for (const name of ['reactive-element', 'date-fns', 'rxjs'])
        assert.match(notice('fieldpipe.min.js'), new RegExp(`${name}: .*Copyright`));
      assert.match(notice('inspector.js'), /lit-html: BSD-3-Clause, Copyright/);
      assert.match(readFileSync(installed('dist/THIRD-PARTY-LICENCES.txt'), 'utf8'), /# rxjs\s+Apache License/);
    });

    if (makeSource === pack) {
      it('passes publint', () => run('.', tool('publint'), 'run', source, '--strict'));
      it('passes attw as an ES module package', () =>
        run('.', tool('attw'), source, '--profile', 'esm-only', '--exclude-entrypoints', 'styles.css'));
    }
  });
}
