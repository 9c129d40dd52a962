import { once } from 'node:events';
import { createServer } from 'node:net';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './test/support/browser.js';
import { commands } from './test/support/commands.js';
import { endpoints } from './test/support/endpoints.js';
import { runnerReporter } from './test/support/runner-reporter.js';

// The runner's own search starts at 8000, so runs that start together would choose the same port.
const probe = createServer().listen(0);
await once(probe, 'listening');
const { port } = probe.address();
probe.close();

const browser = chromeLauncher({ launchOptions: await launchOptions() });
if (process.env.BROWSER === 'firefox') browser.name = 'Firefox';

const { FUZZ_RUNS, FUZZ_SEED } = process.env;

export default {
  files: 'test/browser/**/*.test.js',
  port,
  browsers: [browser],
  // Only one page can have the keyboard focus.
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  // a11ySnapshot() and emulateMedia() need Chromium's own protocol, so a test that uses them skips itself in Firefox.
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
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
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: FUZZ_RUNS ? 7_200_000 : 600_000,
  testFramework: { config: { timeout: FUZZ_RUNS ? 7_200_000 : 15_000 } },
};
