import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Launcher } from 'chrome-launcher';
import puppeteer from 'puppeteer-core';

const quietChromium = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

// Puppeteer's own profile already turns off updates, safe browsing and health reports.
const quietFirefox = {
  'app.normandy.enabled': false,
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
  if (process.env.BROWSER === 'firefox') return firefox();
  const args = [...quietChromium, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const executablePath = setting('CHROME_PATH') ?? installedChrome();
  return executablePath ? { executablePath, args } : packagedChromium(args);
}

export async function launchBrowser() {
  return puppeteer.launch(await launchOptions());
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
  const { default: chromium } = await import('@sparticuz/chromium');
  const entry = import.meta.resolve('@sparticuz/chromium');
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
