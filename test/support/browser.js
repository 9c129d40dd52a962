import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Launcher } from 'chrome-launcher';
import puppeteer from 'puppeteer-core';
import { installPackages } from './packages.js';

const inFirefox = () => process.env.BROWSER === 'firefox';

const quietChromium = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each window would load two pages for its address bar.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
];

// Chromium would start a process for each page that a test opens, which costs more than most tests do.
const fewProcesses = [
  '--renderer-process-limit=1',
  '--disable-site-isolation-trials',
  '--disable-features=SpareRendererForSitePerProcess',
];

// Puppeteer's own profile already turns off updates, safe browsing and health reports.
const quietFirefox = {
  'app.normandy.enabled': false,
  'browser.download.alwaysOpenPanel': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** Puppeteer's launch options for the browser under test: Firefox under `BROWSER=firefox`, else Chrome or Chromium. */
export async function launchOptions() {
  if (inFirefox()) return firefox();
  const args = [...quietChromium, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const executablePath = setting('CHROME_PATH') ?? installedChrome();
  return executablePath ? { executablePath, args } : packagedChromium(args);
}

/** Starts a browser that is set up for tests. A test file calls `launchBrowser` instead. */
export async function startBrowser({ backForwardCache = true, networkEnabled = false } = {}) {
  const options = await launchOptions();
  if (inFirefox()) {
    // This gives pages `TestUtils.gc()`.
    const prefs = { ...options.extraPrefsFirefox, 'dom.testing.testutils.enabled': true };
    if (!backForwardCache) prefs['browser.sessionhistory.max_total_viewers'] = 0;
    options.extraPrefsFirefox = prefs;
  } else {
    options.args.push(...fewProcesses, ...(backForwardCache ? [] : ['--disable-back-forward-cache']));
  }
  return puppeteer.launch({ ...options, networkEnabled, timeout: 240_000 });
}

/**
 * Gives a browser with no cookies, storage or cache, until its `close()`. Under scripts/test.js, that is a new context
 * in the browser which the whole suite shares. `downloads` is the folder that downloaded files go to.
 *
 * Puppeteer's network events slow every request, above all in Firefox. So a test that needs `page.on('request')`,
 * `page.on('response')`, interception, `waitForNetworkIdle` or the response that `goto` gives must set `networkEnabled`.
 */
export async function launchBrowser({ backForwardCache = true, downloads, networkEnabled = false } = {}) {
  const { browser, release } = await borrowOrStart({ backForwardCache, networkEnabled });
  const downloadBehavior = downloads && { policy: 'allow', downloadPath: downloads };
  const context = await browser.createBrowserContext({ downloadBehavior });
  return Object.assign(browser, {
    // The methods for cookies go through this one.
    defaultBrowserContext: () => context,
    async newPage(options) {
      const page = await context.newPage(options);
      page.setDefaultTimeout(120_000);
      return networkEnabled ? page : refuseNetworkListeners(page);
    },
    close: () => context.close().finally(release),
  });
}

/** A listener that is never called would let a check such as "no request failed" pass. */
function refuseNetworkListeners(page) {
  const on = page.on.bind(page);
  page.on = (type, listener) => {
    if (/^(request|response)/.test(String(type))) throw new Error(`"${type}" events need the setting networkEnabled.`);
    return on(type, listener);
  };
  return page;
}

let hasBorrowed = false;

async function borrowOrStart({ networkEnabled, ...settings }) {
  if (!process.env.BROWSER_LENDER || hasBorrowed) {
    const browser = await startBrowser({ ...settings, networkEnabled });
    return { browser, release: browser.close.bind(browser) };
  }
  hasBorrowed = true;
  const browserWSEndpoint = await askLender('/borrow', settings);
  const protocol = inFirefox() ? 'webDriverBiDi' : 'cdp';
  const browser = await puppeteer.connect({ browserWSEndpoint, protocol, networkEnabled });
  async function release() {
    await browser.disconnect();
    await askLender('/return');
    hasBorrowed = false;
  }
  return { browser, release };
}

async function askLender(path, settings) {
  const response = await fetch(process.env.BROWSER_LENDER + path, { method: 'POST', body: JSON.stringify(settings) });
  if (!response.ok) throw new Error(`The shared browser did not start: ${await response.text()}`);
  return response.text();
}

function installedChrome() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    // On Linux, finding none is an error.
    return undefined;
  }
}

function firefox() {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
  const executablePath =
    setting('FIREFOX_PATH') ??
    ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync) ??
    stop('No Firefox was found: install it, or set FIREFOX_PATH.');
  // A release build heeds `services.settings.server` only under this variable.
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
  return { browser: 'firefox', executablePath, extraPrefsFirefox: quietFirefox, env };
}

async function packagedChromium(args) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    stop('No browser was found: install Chrome or Chromium, or set CHROME_PATH.');
  }
  installPackages(fileURLToPath(new URL('chromium', import.meta.url)));
  const entry = new URL('chromium/node_modules/@sparticuz/chromium/build/esm/index.js', import.meta.url);
  const { default: chromium } = await import(entry);
  // The package unpacks the libraries that its browser needs (NSS and others) by itself only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const libraries = join(await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))), 'lib');
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    args,
    env: {
      FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
      ...process.env,
      LD_LIBRARY_PATH: [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
    },
  };
}

function setting(name) {
  const path = process.env[name] || undefined;
  if (path && !existsSync(path)) stop(`${name} is ${path}, but there is no such file.`);
  return path;
}

function stop(advice) {
  console.error(advice);
  process.exit(1);
}
