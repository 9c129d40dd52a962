// Runs the tests that docs/testing.md shows, against the tutorial's files.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';
import { filesIn } from '../../support/blocks.js';
import { startProject } from './project.js';

/** The `puppeteer` package is `puppeteer-core` and a browser that it downloads. This one has the browser under test. */
const PUPPETEER = {
  'node_modules/puppeteer/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/puppeteer/index.js': `
    import { launchBrowser } from '${new URL('../../support/browser.js', import.meta.url)}';
    export default { launch: launchBrowser };`,
};

describe("the manual's own test", () => {
  for (const name of ['rules.test.js', 'page.test.js']) {
    it(`${name} passes`, async (t) => {
      const files = { ...filesIn('docs/tutorial.md'), ...filesIn('docs/testing.md'), ...PUPPETEER };
      const { folder, url } = await startProject(t, files);
      // With this variable, the child would report to the present run, and always exit with 0.
      const { NODE_TEST_CONTEXT, ...env } = process.env;
      const options = { cwd: folder, env: { ...env, PORT: new URL(url).port } };
      const { stdout } = await promisify(execFile)(process.execPath, ['--test', '--test-reporter=tap', name], options);
      assert.match(stdout, /^# pass 1\n# fail 0$/m);
    });
  }
});
