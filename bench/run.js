import { spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../test/support/browser.js';
import { cost, count } from './format.js';
import { OURS } from './libraries.js';
import { leak, median } from './measures.js';
import { readOptions } from './options.js';
import { MEASURES } from './plan.js';
import { Profile } from './profile.js';
import { machine, tables, write } from './report.js';
import { serve } from './site.js';
import { Tab } from './tab.js';

const root = new URL('../', import.meta.url);
const options = readOptions();
const chosen = Object.entries(MEASURES).filter(([name]) => options.measures.includes(name));

/** The chosen libraries that a measure runs in. No peer is quick enough for the largest form. */
async function librariesFor(session, { libraries, needs }, size) {
  const all = libraries.filter((name) => options.libraries.includes(name) && (size <= 1000 || OURS.includes(name)));
  if (!needs || !all.includes('baseline')) return all;
  const has = await Tab.with(session, 'baseline', (tab) => tab.call('hasAttribute', ...needs));
  return all.filter((name) => has || name !== 'baseline');
}

function sizesFor({ sizes }) {
  if (options.sizes) return sizes.filter((size) => options.sizes.includes(size));
  return options.profile ? [sizes.includes(1000) ? 1000 : sizes[0]] : sizes;
}

async function smoke(session) {
  for (const [name, measure] of chosen) {
    for (const library of await librariesFor(session, measure, 10)) {
      await Tab.with(session, library, (tab) =>
        tab.call('open', measure.task, 10, measure.variant).then(() => tab.round()),
      );
    }
    console.log(`${name}: ok`);
  }
}

function bundleSizes() {
  const { stdout, stderr } = spawnSync(process.execPath, ['scripts/size.js'], { cwd: root, encoding: 'utf8' });
  const lines = [...stdout.matchAll(/^(.+): (\d+) of (\d+)/gm)];
  if (!lines.length) throw new Error(`scripts/size.js gave no sizes.\n${stderr}`);
  return lines.map(([, name, gzipped, budget]) => ({ name, gzipped: +gzipped, budget: +budget }));
}

/** Each library's figure. The libraries take turns, so that a busy moment of the machine falls on all alike. */
async function compare(session, measure, size) {
  const { task, variant, take, pages } = measure;
  const taken = new Map((await librariesFor(session, measure, size)).map((library) => [library, []]));
  for (let page = 0; page < (pages?.[size] ?? 1); page++) {
    for (const [library, figures] of taken) {
      figures.push(await Tab.with(session, library, (tab) => take(tab, task, size, variant)));
    }
  }
  return [...taken].map(([library, figures]) => [
    library,
    figures.length > 1 ? { time: median(figures.map(({ time }) => time)) } : figures[0],
  ]);
}

/** Gives `figures[measure][library][size]`, and the two results that have another shape. */
async function measureAll(session) {
  // A browser that has just started is still busy, which would count against whoever comes first.
  await Tab.with(session, options.libraries[0], () => setTimeout(1500));

  const figures = {};
  for (const [name, measure] of chosen) {
    for (const size of sizesFor(measure)) {
      for (const [library, figure] of await compare(session, measure, size)) {
        ((figures[name] ??= {})[library] ??= {})[size] = figure;
        console.error(`${name}, ${library}, ${count(size)} fields: ${cost(figure)}`);
      }
      if (session.profile) console.log(`${session.profile.flush()}\n`);
    }
  }
  const wants = (name) => options.libraries.includes('fieldpipe') && options.measures.includes(name);
  return {
    figures,
    leak: wants('leak') && (await Tab.with(session, 'fieldpipe', leak)),
    sizes: wants('size') ? bundleSizes() : [],
  };
}

// The heap and the profiler are read through Chromium's own protocol.
delete process.env.BROWSER;
const site = await serve(options);
const browser = await puppeteer.launch({ ...(await launchOptions()), protocolTimeout: 600_000 });
try {
  const session = { browser, url: site.url, profile: options.profile && new Profile(site.files.get('/bundle.js')) };
  if (options.smoke) {
    await smoke(session);
  } else {
    const results = await measureAll(session);
    const version = await browser.version();
    if (!options.profile) console.log(`\n${tables(results)}\n\n${machine(version)}`);
    if (options.write) write(new URL('bench/', root), results, version);
  }
} finally {
  await browser.close();
  site.close();
}
