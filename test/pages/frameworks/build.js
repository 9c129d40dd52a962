import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { html, json, script } from '../site.js';
import { recipes } from './recipes.js';

const resolveDir = 'test/pages/frameworks/apps';

function load(name, code, ssr) {
  if (!name.endsWith('.vue')) return { contents: code, loader: extname(name).slice(1), resolveDir };
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('fp-') };
  const { descriptor } = parse(code, { templateParseOptions: compilerOptions });
  const { content } = compileScript(descriptor, {
    id: name,
    inlineTemplate: true,
    templateOptions: { compilerOptions, ssr, ssrCssVars: [] },
  });
  return { contents: content, loader: 'ts', resolveDir };
}

const sources = {
  name: 'sources',
  setup(plugin) {
    const inNode = plugin.initialOptions.platform === 'node';
    plugin.onResolve({ filter: /^fieldpipe(\/|$)/ }, ({ path }) => {
      const entry = path.split('/')[1] ?? (inNode && 'index');
      return entry ? { path: resolve(`src/${entry}.ts`) } : { path: '/fieldpipe.js', external: true };
    });
    // What `fieldpipe/react` loads when it finds the tags undefined.
    plugin.onResolve({ filter: /\/(features|tags)\.js$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: '/fieldpipe.js', external: true } : undefined,
    );
    plugin.onResolve({ filter: /^recipe:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'recipe' }));
    plugin.onResolve({ filter: /^\.\//, namespace: 'recipe' }, ({ path }) => ({
      path: path.slice(2).replace(/\.js$/, '.ts'),
      namespace: 'recipe',
    }));
    plugin.onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) => load(path, recipes[path], inNode));
    plugin.onLoad({ filter: /\.vue$/ }, ({ path }) => load(path, readFileSync(path, 'utf8'), inNode));
  },
};

/**
 * Bundles a module that may import from ./apps, and a block of the manual as `recipe:NAME`. It takes the frameworks'
 * development builds, whose warnings fail a test.
 */
export async function compile(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: 'jsx' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [sources],
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** The routes of a page that runs `code`, and has `markup` in its `#root`. `/save` takes any post. */
export async function app(code, markup = '') {
  return {
    '/': html(`<div id="root">${markup}</div>`, script('/app.js')),
    '/app.js': await compile(code),
    '/save': json({}),
  };
}

/** Runs a module in Node, as a server would, and gives its exports. */
export async function onServer(contents) {
  const module = { exports: {} };
  const code = await compile(contents, { format: 'cjs', platform: 'node', external: ['vue', 'vue/*'] });
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports;
}
