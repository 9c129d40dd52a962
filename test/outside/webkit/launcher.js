import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../../support/port.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

/** Runs the test runner's pages in WebKitGTK. Its `send…` methods are those that the runner's commands call. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver';
  #driver;
  #url;
  #active;

  async initialize() {
    const port = await freePort();
    this.#driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
    await once(this.#driver, 'spawn').catch(() => {
      throw new Error('WebKitWebDriver was not found. On Debian, install webkit2gtk-driver and xvfb.');
    });
    this.#url = `http://127.0.0.1:${port}`;
    while (!(await this.#send('GET', '/status').catch(() => false))) {
      if (this.#driver.exitCode !== null) throw new Error('WebKitWebDriver ended as it started.');
      await setTimeout(100);
    }
    const { sessionId, capabilities } = await this.#send('POST', '/session', { capabilities: {} });
    this.#url += `/session/${sessionId}`;
    this.name = `WebKit ${capabilities.browserVersion}`;
  }

  async stop() {
    await this.#send('DELETE', '').catch(() => {});
    this.#driver?.kill();
  }

  async startSession(id, url) {
    this.#active = { id, url };
    await this.#send('POST', '/url', { url });
  }

  async stopSession() {
    this.#active = undefined;
    await this.#send('POST', '/url', { url: 'about:blank' });
    return {};
  }

  isActive(id) {
    return this.#active?.id === id;
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }

  /** As much of Puppeteer's page as the `choose-files` command uses. */
  getPage() {
    const $ = async (value) => {
      const [element] = Object.values(await this.#send('POST', '/element', { using: 'css selector', value }));
      const uploadFile = async (...paths) => {
        // WebDriver adds to the files that a `multiple` input already has.
        await this.#send('POST', `/element/${element}/clear`, {});
        await this.#send('POST', `/element/${element}/value`, { text: paths.join('\n') });
      };
      return { uploadFile };
    };
    return { $ };
  }

  sendKeys(_id, keys) {
    return this.#act(
      'key',
      keys.flatMap((key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }))),
    );
  }

  sendMouseMove(_id, x, y) {
    return this.#act('pointer', [{ type: 'pointerMove', x, y, duration: 0 }]);
  }

  sendMouseDown(_id, button = 'left') {
    return this.#act('pointer', [{ type: 'pointerDown', button: BUTTONS[button] }]);
  }

  sendMouseUp(_id, button = 'left') {
    return this.#act('pointer', [{ type: 'pointerUp', button: BUTTONS[button] }]);
  }

  async sendMouseClick(id, x, y, button) {
    await this.sendMouseMove(id, x, y);
    await this.sendMouseDown(id, button);
    await this.sendMouseUp(id, button);
  }

  resetMouse() {
    return this.#send('DELETE', '/actions');
  }

  #act(type, actions) {
    return this.#send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }

  async #send(method, path, body) {
    const response = await fetch(this.#url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }
}
