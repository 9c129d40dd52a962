import { Server } from 'node:net';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './test/support/browser.js';
import { bundledTests } from './test/support/bundles.js';
import { commands } from './test/support/commands.js';
import { endpoints } from './test/support/endpoints.js';
import { freePort } from './test/support/port.js';
import { runnerReporter } from './test/support/runner-reporter.js';

// Given `localhost` or `127.0.0.1` as its host, the runner listens on every address, and no option changes that.
const { listen } = Server.prototype;
Server.prototype.listen = function (where, ...rest) {
  return listen.call(this, where?.port ? { ...where, host: '127.0.0.1' } : where, ...rest);
};

// The runner can watch only the files that it serves one by one.
const rereadsFiles = process.argv.includes('--watch') || process.argv.includes('--manual');

// No test here listens to Puppeteer's network events, which are slow, above all in Firefox.
const browser = chromeLauncher({
  launchOptions: { ...(await launchOptions()), networkEnabled: false, timeout: 240_000 },
});
if (process.env.BROWSER === 'firefox') browser.name = 'Firefox';

const { FUZZ_RUNS, FUZZ_SEED } = process.env;

export default {
  files: 'test/browser/**/*.test.js',
  // The runner's own search starts at 8000, so runs that start together would choose the same port.
  port: await freePort(),
  browsers: [browser],
  // Only one page can have the keyboard focus.
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  // a11ySnapshot() and emulateMedia() need Chromium's own protocol, so a test that uses them skips itself in Firefox.
  plugins: [
    rereadsFiles ? esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }) : bundledTests,
    a11ySnapshotPlugin(),
    ...commands,
  ],
  reporters: [runnerReporter()],
  middleware: [endpoints()],
  testRunnerHtml: (framework) => `<!doctype html>
    <html><body>
      <script>globalThis.fuzzSettings = ${JSON.stringify({ FUZZ_RUNS, FUZZ_SEED })};</script>
      <script type="module" src="${framework}"></script>
    </body></html>`,
  browserStartTimeout: 240_000,
  testsStartTimeout: 240_000,
  testsFinishTimeout: FUZZ_RUNS ? 7_200_000 : 1_200_000,
  testFramework: { config: { timeout: FUZZ_RUNS ? 7_200_000 : 90_000 } },
};
