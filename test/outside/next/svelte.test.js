import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { html, json, script } from '../../pages/site.js';
import { eventually, useBrowser } from '../../pages/visitor.js';

/** Bundles a module that imports a Svelte component, for the `server` or the `client`. */
async function bundle(generate, contents) {
  const setup = (plugin) => {
    plugin.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { generate }).js.code,
    }));
  };
  const { outputFiles } = await build({
    stdin: { contents: `import Order from './Order.svelte'; ${contents}`, resolveDir: 'test/outside/next' },
    bundle: true,
    format: 'esm',
    platform: generate === 'server' ? 'node' : 'browser',
    alias: { fieldpipe: './src/index.ts' },
    plugins: [{ name: 'svelte', setup }],
    write: false,
  });
  return outputFiles[0].text;
}

describe('Svelte that a server renders', () => {
  const visit = useBrowser();
  let routes;

  before(async () => {
    const server = await bundle('server', `import { render } from 'svelte/server'; export default render(Order).body`);
    const { default: markup } = await import(`data:text/javascript,${encodeURIComponent(server)}`);
    assert.match(markup, /group="\[object \w+\]"/);
    const client = `import { hydrate } from 'svelte'; window.hydrate = () => void hydrate(Order, { target: root })`;
    routes = {
      '/': html(`<div id="root">${markup}</div>`, script('/app.js')),
      '/app.js': await bundle('client', client),
      '/save': json({}),
    };
  });

  it('gives its objects as it hydrates, with no warning, and keeps what was typed before', async (t) => {
    const user = await visit(t, routes);
    await user.fill('code', 'ABCD');
    await user.page.evaluate('hydrate()');
    await user.click();
    await user.seesMessages('name: Fill in this field', 'code: Use three letters');
    await user.fill('name', 'Ada');
    await user.fill('code', 'ABC');
    await user.click();
    await user.posted('/save', '{"name":"Ada","code":"ABC"}');
  });

  it('is warned when the form is submitted while its objects are still missing', async (t) => {
    const user = await visit(t, routes);
    await user.read('form', (form) => form.setAttribute('method', 'dialog'));
    await user.click();
    await eventually(() => user.faults.length, 2);
    assert.match(user.faults.splice(0).join(), /"group" became the attribute.*"validators" became the attribute/);
  });
});
