// The test runner's suite in WebKitGTK, which has no headless mode: `npm run test:webkit` gives it a display.
import config from '../../../web-test-runner.config.js';
import { WebKitLauncher } from './launcher.js';

export default { ...config, browsers: [new WebKitLauncher()] };
