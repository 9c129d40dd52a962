import { spawnSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../support/browser.js';
import { bytes, count, duration } from './format.js';
import { OPERATIONS, VARIANTS } from './libraries.js';
import { heapPerField, keystroke, leak, medianOf, time, timeAndMemory } from './measures.js';
import { readOptions } from './options.js';
import { Profile } from './profile.js';
import { machine, tables, write } from './report.js';
import { serve } from './site.js';
import { Tab } from './tab.js';

const root = new URL('../../', import.meta.url);
const options = readOptions();
const { libraries, measures } = options;
const ours = libraries.includes('fieldpipe');
const sizesOf = (library) => options.sizes.filter((size) => library === 'fieldpipe' || size <= 1000);

async function smoke(session) {
  for (const library of libraries) {
    const tasks = [['mount'], ['keystroke']];
    if (library === 'fieldpipe') {
      tasks.push(...Object.keys(VARIANTS).map((variant) => ['keystroke', variant]));
      tasks.push(
        ...Object.keys(OPERATIONS)
          .slice(1)
          .map((operation) => [operation]),
      );
    }
    for (const [task, variant] of tasks) {
      await Tab.with(session, library, (tab) => tab.call('open', task, 10, variant).then(() => tab.round()));
    }
    console.log(`${library}: ok`);
  }
}

function bundleSizes() {
  const { stdout, stderr } = spawnSync(process.execPath, ['scripts/size.js'], { cwd: root, encoding: 'utf8' });
  const lines = [...stdout.matchAll(/^(.+): (\d+) of (\d+)/gm)];
  if (!lines.length) throw new Error(`scripts/size.js gave no sizes.\n${stderr}`);
  return lines.map(([, name, gzipped, budget]) => ({ name, gzipped: +gzipped, budget: +budget }));
}

async function measure(session) {
  const results = { keystroke: {}, mount: {}, scale: {}, heap: {}, size: [] };
  const inTab = (library, take, ...args) => Tab.with(session, library, (tab) => take(tab, ...args));
  const record = (kind, name, size, figure) => {
    (results[kind][name] ??= {})[size] = figure;
    console.error(`${kind}, ${name}, ${count(size)} fields: ${duration(figure.time ?? figure)}`);
    if (session.profile) console.log(`${session.profile.flush()}\n`);
  };

  // A browser that has just started is still busy, which would count against whoever comes first.
  await Tab.with({ ...session, profile: undefined }, libraries[0], (tab) => keystroke(tab, 10));

  for (const library of libraries) {
    const variants = library === 'fieldpipe' ? Object.keys(VARIANTS) : [];
    for (const variant of ['keystroke', ...variants].filter((name) => measures.includes(name))) {
      for (const size of sizesOf(library)) {
        if (variant !== 'keystroke' && size === 100) continue;
        // The compiler's choices differ from one page to the next by more than batches do within a page.
        const figure = await medianOf(3, 3500, () => inTab(library, keystroke, size, variant));
        record('keystroke', variant === 'keystroke' ? library : variant, size, figure);
      }
    }
    for (const size of measures.includes('mount') ? sizesOf(library) : []) {
      const scales = library === 'fieldpipe' && size >= 1000;
      const figure = await inTab(library, scales ? timeAndMemory : time, 'mount', size);
      if (scales) (results.scale.mount ??= {})[size] = figure;
      record('mount', library, size, figure.time ?? figure);
    }
    if (measures.includes('heap')) {
      results.heap[library] = await inTab(library, heapPerField, 1000);
      console.error(`heap, ${library}: ${bytes(results.heap[library])} per field`);
    }
  }
  if (!ours) return results;

  for (const operation of measures.filter((name) => name !== 'mount' && name in OPERATIONS)) {
    for (const size of options.sizes.filter((size) => size >= 1000)) {
      record('scale', operation, size, await inTab('fieldpipe', timeAndMemory, operation, size));
    }
  }
  if (measures.includes('leak')) results.leak = await inTab('fieldpipe', leak);
  if (measures.includes('size')) results.size = bundleSizes();
  return results;
}

// The heap and the profiler are read through Chromium's own protocol.
delete process.env.BROWSER;
const site = await serve(libraries, options.profile);
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 600_000 });
try {
  const session = { browser, url: site.url, profile: options.profile && new Profile(site.files.get('/bundle.js')) };
  if (options.smoke) {
    await smoke(session);
  } else {
    const results = await measure(session);
    const version = await browser.version();
    if (!options.profile) console.log(`\n${tables(results)}\n\n${machine(version)}`);
    if (options.write) write(new URL('docs/', root), results, version);
  }
} finally {
  await browser.close();
  site.close();
}
