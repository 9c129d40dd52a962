// A test runner plugin that serves each test file as one bundle. A browser takes longer to load a file's hundreds of
// modules one by one, even from its cache, than esbuild takes to join them.
import { basename } from 'node:path';
import { build } from 'esbuild';

async function bundle(file, options) {
  const { outputFiles } = await build({
    entryPoints: [file],
    // Nothing is written, but a source map's paths start from here.
    outfile: `${file}.bundle`,
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    // The runner serves its web socket's module itself.
    external: ['/__web-dev-server__*'],
    // Every imported module runs, as it would unbundled, whatever a package's `sideEffects` says.
    ignoreAnnotations: true,
    // The inspector shows functions' names, and esbuild would number those that two modules share.
    keepNames: true,
    ...options,
  });
  return outputFiles[0].text;
}

export const bundledTests = {
  name: 'bundled-tests',
  async serve({ path }) {
    const file = path.slice(1);
    if (file.endsWith('.test.js')) return `${await bundle(file)}//# sourceMappingURL=${basename(file)}.map\n`;
    // The runner asks for the map only when it has a stack trace to print.
    if (file.endsWith('.test.js.map')) return bundle(file.replace(/\.map$/, ''), { sourcemap: 'external' });
    return undefined;
  },
};
