import { basename } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import { build, type Loader, type Plugin } from 'esbuild';
import { builtFileOf, FULL_BUNDLE, LITE_BUNDLE } from '../server/built-files.js';
import type { Block } from './blocks.js';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const IN_MEMORY = { bundle: true, write: false, outdir: 'example', logLevel: 'silent' } as const;

/**
 * Bundles the `modules` of an HTML example, as a reader's own bundler would. They may import fieldpipe, an installed
 * package, or one of the page's `blocks` by its name.
 */
export async function bundleExample(modules: string[], example: Block, blocks: Block[]) {
  const { outputFiles } = await build({
    ...IN_MEMORY,
    stdin: { contents: modules.map((_, index) => `import 'script:${index}';`).join('') },
    format: 'esm',
    jsx: 'automatic',
    // GOV.UK's styles name fonts and pictures that its users copy to /assets.
    external: ['/assets/*'],
    plugins: [scriptTags(modules), installedFiles, namedBlocks(example, blocks)],
  });
  const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const scripts = output('.js');
  return {
    // Most examples do not say that fieldpipe is loaded.
    scripts: scripts.includes(LITE_BUNDLE) ? scripts : `import '${FULL_BUNDLE}';\n${scripts}`,
    // The demo serves no fonts.
    styles: output('.css').replace(/@font-face\s*\{[^}]*\}/g, ''),
  };
}

/** Bundles the block `server` with the blocks that it imports. The result calls `require` for each package. */
export async function bundleServer(server: Block, blocks: Block[]) {
  const { outputFiles } = await build({
    ...IN_MEMORY,
    entryPoints: [`./${server.name}`],
    format: 'cjs',
    packages: 'external',
    plugins: [namedBlocks(server, blocks)],
  });
  return outputFiles[0].text;
}

/** Makes each of the example's `<script>` tags a module, under the names `script:0`, `script:1` and so on. */
const scriptTags = (modules: string[]): Plugin => ({
  name: 'script-tags',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^script:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'script' }));
    onLoad({ filter: /./, namespace: 'script' }, ({ path }) => ({ contents: modules[+path], resolveDir: PROJECT }));
  },
});

/** Resolves fieldpipe to the demo's /dist, and any other path through `node_modules/` to this project's. */
const installedFiles: Plugin = {
  name: 'installed-files',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^fieldpipe|node_modules\// }, ({ path }) => {
      const builtFile = builtFileOf(path);
      // The frame has loaded the theme already.
      if (builtFile?.endsWith('.css')) return { path, namespace: 'empty' };
      if (builtFile) return { path: builtFile, external: true };
      const [, installed] = path.split('node_modules/');
      return installed ? { path: `${PROJECT}node_modules/${installed}` } : undefined;
    });
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** Resolves `./invoice.js` to the block that is named `invoice.js` or `invoice.ts` on its first line. */
const namedBlocks = (user: Block, blocks: Block[]): Plugin => ({
  name: 'named-blocks',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[./]/ }, ({ path, namespace, kind }) => {
      const isInsidePackage = namespace === 'file' && kind !== 'entry-point';
      if (isInsidePackage) return;
      const block = nearestNamed(path, user, blocks);
      if (block) return { path: block.name, namespace: 'block', pluginData: block };
      return { errors: [{ text: `No block on this page is named ${basename(path)} on its first line` }] };
    });
    onLoad({ filter: /./, namespace: 'block' }, ({ pluginData }) => {
      const { code, language } = pluginData as Block;
      return { contents: code, loader: language as Loader, resolveDir: PROJECT };
    });
  },
});

/** A page may show a file more than once as it grows. This finds the version that stands nearest to the block `user`. */
function nearestNamed(path: string, user: Block, blocks: Block[]): Block | undefined {
  const stem = (name: string) => basename(name).replace(/\.[jt]sx?$/, '');
  const distance = (block: Block) => Math.abs(blocks.indexOf(block) - blocks.indexOf(user));
  const named = blocks.filter(({ name }) => name && stem(name) === stem(path));
  // Reversed, so that of two equally near blocks the one below wins.
  return named.reverse().sort((a, b) => distance(a) - distance(b))[0];
}
