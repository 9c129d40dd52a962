import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { minifySync as oxc } from 'rolldown/utils';
import { minify as terser } from 'terser';
import { withArrows } from './pack/arrows.js';
import { rename } from './pack/rename.js';
import { reorder } from './pack/reorder.js';

/**
 * A plugin that edits a dependency's files as they are bundled. Each edit is a text and its replacement.
 * It fails if an update has left nothing to edit. Of two plugins for one file, esbuild runs only the first.
 */
function patch(filter, ...edits) {
  function load({ path }) {
    let contents = readFileSync(path, 'utf8');
    for (const [text, replacement] of edits) {
      const edited = contents.replace(text, replacement);
      if (edited === contents) throw new Error(`${path} no longer holds ${text}. Update scripts/bundle.js.`);
      contents = edited;
    }
    return { contents };
  }
  return { name: 'patch', setup: (plugin) => plugin.onLoad({ filter }, load) };
}

// Lit's own build for Node brings a whole DOM shim. A fallback for its base class is enough to make an import harmless.
const BASE_CLASS = ['extends HTMLElement', 'extends (globalThis.HTMLElement ?? Object)'];
const harmlessInNode = patch(/reactive-element\.js$/, BASE_CLASS);

// No element of the two bundles has lit make or style a shadow root. Lit's hook for the shadow DOM polyfills is for
// browsers that fieldpipe does not run in, and only lit's development build reads its list of versions.
const withoutShadowRoot = patch(
  /reactive-element\.js$/,
  BASE_CLASS,
  [/createRenderRoot\(\)\{.*?\}/, ''],
  [/this\.elementStyles=this\.finalizeStyles.*?return \w\}/, '}'],
  [/\w\.elementStyles=\[\],/, ''],
  [/\w\.reactiveElementPolyfillSupport/, 'undefined'],
  [/,\(\w\.reactiveElementVersions.*?\);/, ';'],
);

// No page can reach the `config` of a bundled rxjs, so every setting stays off.
const withoutRxjsSettings = patch(/rxjs.*[\\/](Observable|Subscriber|errorContext|reportUnhandledError)\.js$/, [
  /\bconfig\.\w+|const \{ (\w+) \} = config/g,
  (_, name) => (name ? `const ${name} = undefined` : 'undefined'),
]);

// Only rxjs's subjects and schedulers use this, and the bundles have none.
const withoutEmptySubscription = patch(
  /rxjs.*[\\/]Subscription\.js$/,
  [/^Subscription\.EMPTY = [^]*?\}\)\(\);/m, ''],
  [/= Subscription\.EMPTY/, '= undefined'],
);

// Only rxjs's own test scheduler replaces its timer.
const withPlainTimer = patch(/rxjs.*[\\/]timeoutProvider\.js$/, [/=[^]*/, '= globalThis;']);

// Lit's fallback for old browsers styles a shadow root, and no element of the two bundles has one.
const withoutStyleFallback = patch(/css-tag\.js$/, [/\w+\.ShadowRoot&&.*?CSSStyleSheet\.prototype/, 'true']);

/** For the full bundle, lite and the features. They use less of their dependencies than the inspector does. */
export const TRIMS = [
  withoutRxjsSettings,
  withoutEmptySubscription,
  withPlainTimer,
  withoutShadowRoot,
  withoutStyleFallback,
];

/** Bundles in memory, with the settings that every script-tag file has. */
export function esbuild({ plugins = [], ...options }) {
  return build({
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    // rxjs's default build is ES5, with helpers for classes and spreads.
    conditions: ['es2015'],
    plugins: [...plugins, harmlessInNode],
    legalComments: 'none',
    logOverride: { 'ignored-bare-import': 'silent' },
    metafile: true,
    write: false,
    ...options,
  });
}

/** One minified ES module with its dependencies inside, from esbuild's `entryPoints` or `stdin`. */
export async function bundle(input, { thorough = true, packed = false, plugins } = {}) {
  const { outputFiles, metafile } = await esbuild({ ...input, plugins, minify: true });
  const code = thorough ? await minifyFurther(outputFiles[0].text) : outputFiles[0].text;
  return notices(modulesIn(Object.values(metafile.outputs)[0])) + asText(packed ? pickNames(arrange(code)) : code);
}

/** The paths of the modules that have code in one of the `outputs` of esbuild's metafile. */
export const modulesIn = ({ inputs }) => Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);

/** Terser inlines what is used once. Oxc then picks names that compress better. */
export async function minifyFurther(text) {
  const inlined = await terser(text, { module: true, ecma: 2020, mangle: false, compress: { passes: 2 } });
  return withOxc(inlined.code);
}

/** Writes a module's definitions in the form and the order that suit gzip. */
export const arrange = (code) => reorder(withOxc(withArrows(code)));

/** Picks the variables' names for gzip. It comes after `arrange`, as the best name depends on the code nearby. */
export const pickNames = (code) => rename(withOxc(code));

/** Oxc writes a NUL as it is, which makes tools take the file for a binary one. */
export const asText = (code) => code.replaceAll('\0', '\\x00');

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

function withOxc(text) {
  const { code, errors } = oxc('bundle.js', text, { module: true, compress: { target: 'es2022' } });
  if (errors.length) throw new Error(errors[0].message);
  return code;
}

/** Gzip finds a repeat only within 32 kB, so the files of each of these folders are kept together. */
const FOLDERS = ['shared', 'codecs', 'http', 'validators', 'model', 'server', 'dom/input'];

/** esbuild's `stdin` for some lines of exports from `./src/`, with the modules in an order that compresses well. */
export function inFolderOrder(exports) {
  const files = FOLDERS.filter((folder) => existsSync(`src/${folder}`)).flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `./src/${folder}/${file.replaceAll('\\', '/')}`)
      .sort(),
  );
  // These imports only set the order. The files have no side effects, so one that is not used is left out.
  const imports = ['@lit/reactive-element', 'rxjs', ...files].map((file) => `import '${file}';`);
  return { contents: imports.join('') + exports, resolveDir: '.' };
}

/** The whole licence of each package that has been bundled so far, by name. */
export const licences = new Map();

/** A comment with the copyright and licence of each package that one of the `modules` is from. */
export function notices(modules) {
  const packages = modules.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const lines = [...new Set(packages)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    licences.set(name, readFileSync(`${folder}/${file}`, 'utf8'));
    const [, copyright] = /^\s*(Copyright \(c\).*)/m.exec(licences.get(name));
    return `${name}: ${license}, ${copyright.trim()}`;
  });
  return lines.length ? `/*! ${lines.join('\n')}\nIn full: THIRD-PARTY-LICENCES.txt */\n` : '';
}
