import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { minifySync as oxc } from 'rolldown/utils';
import { minify as terser } from 'terser';

// Lit's own build for Node brings a whole DOM shim. A stand-in for its base class is enough to make an import harmless.
const harmlessInNode = {
  name: 'harmless-in-node',
  setup(plugin) {
    plugin.onLoad({ filter: /reactive-element\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('extends HTMLElement', 'extends (globalThis.HTMLElement ?? Object)'),
    }));
  },
};

/** One minified ES module with its dependencies inside, from esbuild's `entryPoints` or `stdin`. */
export async function bundle(input, { thorough = true } = {}) {
  const { outputFiles, metafile } = await build({
    ...input,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    // rxjs's default build is ES5, with helpers for classes and spreads.
    conditions: ['es2015'],
    plugins: [harmlessInNode],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [{ text }] = outputFiles;
  return notices(metafile) + (thorough ? await minifyFurther(text) : text);
}

/** Terser inlines what is used once. Oxc then picks names that compress better. */
async function minifyFurther(text) {
  const inlined = await terser(text, { module: true, ecma: 2020, mangle: false, compress: { passes: 2 } });
  const { code, errors } = oxc('bundle.js', inlined.code, { module: true, compress: { target: 'es2022' } });
  if (errors.length) throw new Error(errors[0].message);
  return code;
}

/** Gzip finds a repeat only within 32 kB, so the files of each of these folders are kept together. */
const FOLDERS = ['shared', 'codecs', 'http', 'validators', 'model', 'server', 'dom/input'];

/** The full or the lite bundle. */
export function mainBundle(entry) {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `./src/${folder}/${file.replaceAll('\\', '/')}`)
      .sort(),
  );
  // These imports only set the order. The files have no side effects, so one that `entry` does not use is left out.
  const imports = ['@lit/reactive-element', 'rxjs', ...files].map((file) => `import '${file}';`);
  const contents = `${imports.join('')} export * from './${entry}';`;
  return bundle({ stdin: { contents, resolveDir: '.' }, logOverride: { 'ignored-bare-import': 'silent' } });
}

/** The whole licence of each package that has been bundled so far, by name. */
export const licences = new Map();

/** The copyright and licence of each package that has code in the output. */
function notices({ outputs }) {
  const packages = Object.entries(Object.values(outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .flatMap(([path]) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const lines = [...new Set(packages)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    licences.set(name, readFileSync(`${folder}/${file}`, 'utf8'));
    const [, copyright] = /^\s*(Copyright \(c\).*)/m.exec(licences.get(name));
    return `${name}: ${license}, ${copyright.trim()}`;
  });
  return lines.length ? `/*! ${lines.join('\n')}\nIn full: THIRD-PARTY-LICENCES.txt */\n` : '';
}
