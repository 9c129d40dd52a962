// The project's settings for the browser's test runner, changed to run chosen tests and to log them.
import { readFileSync } from 'node:fs';
import { chromeLauncher } from '@web/test-runner';
import { build } from 'esbuild';
import { launchOptions } from '../../test/support/browser.js';
import config from '../../web-test-runner.config.js';
import { connect, log } from './log.js';

const { plan } = JSON.parse(readFileSync(process.env.MUTATE_PLAN, 'utf8'));

/** Runs in the page, ahead of the test file. */
const hooks = ({ file, names }) => `
  const log = (event) => mutateLog(JSON.stringify(event));
  const names = ${JSON.stringify(names)};
  log({ file: ${JSON.stringify(file)} });
  const sendMarks = () => globalThis.mutateSeen && (log({ marks: [...mutateSeen] }), mutateSeen.clear());
  globalThis.mutateSendsLater = true;
  before(function () {
    sendMarks();
    this.test.parent.eachTest((test) => (test.pending ||= !!names && !names.includes(test.title)));
  });
  beforeEach(function () {
    log({ started: this.currentTest.title });
  });
  afterEach(function () {
    const { title, state, err } = this.currentTest;
    if (state === 'failed') log({ failed: title, why: err?.message });
    sendMarks();
    log({ ended: title });
  });`;

/** One bundle loads in a fraction of the time that some hundred modules take. */
const bundled = {
  name: 'bundled',
  async serve({ path }) {
    const step = plan.find(({ file }) => `/${file}` === path);
    if (!step) return undefined;
    const { outputFiles } = await build({
      entryPoints: [step.file],
      banner: { js: `{${hooks(step)}}` },
      bundle: true,
      format: 'esm',
      target: 'es2022',
      conditions: ['production'],
      external: ['/__web-dev-server__*'],
      keepNames: true,
      ignoreAnnotations: true,
      logLevel: 'error',
      write: false,
    });
    return outputFiles[0].text;
  },
};

const browser = chromeLauncher({
  launchOptions: await launchOptions(),
  async createPage({ context }) {
    log({ browser: context.browser().process().pid });
    return connect(await context.newPage());
  },
});

/** A file that does not load, or whose hook throws, has no failed test of its own. */
const reporter = {
  reportTestFileResults({ sessionsForTestFile: [{ passed, errors, testFile }] }) {
    if (!passed)
      log({ failed: '', why: errors[0]?.message, in: plan.find(({ file }) => testFile.endsWith(file)).file });
  },
};

log({ ready: true });

export default {
  ...config,
  rootDir: process.cwd(),
  files: plan.map(({ file }) => file),
  browsers: [browser],
  nodeResolve: false,
  plugins: [bundled, ...config.plugins.filter(({ name }) => name !== 'esbuild')],
  reporters: [reporter],
};
