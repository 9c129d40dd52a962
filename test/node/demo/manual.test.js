import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { startDemo } from '../../../demo/server/app.ts';
import { PAGES } from '../../support/blocks.js';

const AS_BROWSER = { accept: 'text/html' };
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const all = (document, selector, read) => [...document.querySelectorAll(selector)].map(read);

async function open(url, options) {
  const response = await fetch(url, { ...options, headers: { ...AS_BROWSER, ...options?.headers } });
  const { document } = new JSDOM(await response.text(), { url: response.url }).window;
  return Object.assign(document, { status: response.status });
}

describe('the manual, as the demo serves it', () => {
  let demo;
  const pages = new Map();
  before(async () => {
    demo = await startDemo(0);
    for (const page of PAGES) pages.set(`/manual/${page}`, await open(`${demo.url}/manual/${page}`));
  });
  after(() => demo.close());

  it('has no dead link, anchor or picture', async () => {
    const dead = [];
    for (const [path, document] of pages) {
      for (const { origin, pathname, hash } of document.querySelectorAll('.manual a')) {
        const target = pages.get(pathname);
        const found = target && (!hash || target.getElementById(decodeURIComponent(hash.slice(1))));
        if (origin === demo.url && !found) dead.push(`${path}: ${pathname}${hash}`);
      }
      for (const { src } of document.images) {
        const response = src.startsWith(demo.url) && (await fetch(src));
        if (!response.headers?.get('content-type').startsWith('image/')) dead.push(`${path}: ${src}`);
      }
    }
    assert.deepEqual(dead, []);
  });

  it('lists every page, in the order of the README’s table', () => {
    const table = [...readFileSync('README.md', 'utf8').matchAll(/^\|.*?\((docs\/.*?\.md)\)/gm)].map(
      ([, page]) => page,
    );
    const listed = all(pages.get('/manual/README.md'), '#Contents > ul > li > a', (link) => link.pathname);
    assert.deepEqual(
      listed,
      ['README.md', ...table].map((page) => `/manual/${page}`),
    );
    assert.deepEqual(listed.toSorted(), [...pages.keys()].sort());
  });

  it('shows each block as it was written, with a copy button, and runs each HTML block', () => {
    for (const page of PAGES) {
      const written = [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)\n```/gms)];
      const document = pages.get(`/manual/${page}`);
      assert.deepEqual(
        all(document, 'article > .block, article > .example', (block) => [
          block.querySelector('.copy').closest('.block').querySelector('pre').textContent,
          !!block.querySelector('iframe'),
        ]),
        written.map(([, language, code]) => [code, language === 'html']),
      );
    }
  });
});

describe('the demo server, given a small manual', () => {
  const FORM = '<form method="post"><input name="a"></form>';
  const FILES = {
    'README.md': `# Home

| Peer | See |
| - | - |
| Other | [A](docs/a.md) |

| Page |
| - |
| [Bee](docs/deep/b.md) |
| [Ay](docs/a.md) |
| [Notes](NOTES.md) |`,
    'NOTES.md': 'secret',
    'docs/a.md': `# A\n## Who posts: \`send\`?\n## Who posts: send\n## Größe & \`<fp-form>\`\n## max_rows, min-rows\n${fence('html', FORM)}`,
    'docs/deep/b.md': [
      '# B\n[the notes](../../NOTES.md) [out](https://example.com/)\n',
      fence('django', '{% if a %}<input>{% endif %}'),
      fence('nonsense', '<script>alert(1)</script>'),
      fence('html', '<script type="module" src="gone.js"></script>'),
      fence('html', `${FORM}<script type="module" src="gone.js"></script>`),
    ].join('\n'),
    'docs/own.md': [
      fence('html', FORM),
      fence('js', '// count.js\nlet count = 0;\nexport const next = () => ++count;'),
      fence(
        'js',
        `// server.js
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { next } from './count.js';
createServer(async ({ url }, response) => {
  response.end(url === '/count' ? String(next()) : await readFile('.' + url).catch(({ code }) => code));
}).listen(0, '127.0.0.1');`,
      ),
    ].join('\n'),
  };
  let demo, root;
  before(async () => {
    root = mkdtempSync(join(tmpdir(), 'manual-'));
    for (const [path, content] of Object.entries(FILES)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
    symlinkSync(join(root, 'NOTES.md'), join(root, 'docs/link.md'));
    demo = await startDemo(0, root);
  });
  after(async () => {
    await demo.close();
    rmSync(root, { recursive: true });
  });

  const fromExample = (page = 'a') => ({ referer: `${demo.url}/examples/docs/${page}.md/0/` });

  it('opens /manual on the README, whose table of pages gives the navigation', async () => {
    const document = await open(`${demo.url}/manual`);
    assert.deepEqual(
      all(document, '#Contents a', (link) => link.textContent),
      ['Overview', 'Bee', 'Ay'],
    );
    assert.equal(document.querySelector('[rel=next]').pathname, '/manual/docs/deep/b.md');
  });

  it('gives headings the ids that GitHub does', async () => {
    assert.deepEqual(
      all(await open(`${demo.url}/manual/docs/a.md`), 'article h2', ({ id }) => id),
      ['who-posts-send', 'who-posts-send-1', 'größe--fp-form', 'max_rows-min-rows'],
    );
  });

  it('names a file outside the manual in place of a link to it', async () => {
    const paragraph = (await open(`${demo.url}/manual/docs/deep/b.md`)).querySelector('article p');
    assert.equal(paragraph.textContent, 'the notes (NOTES.md in the repository) out');
    assert.deepEqual(
      all(paragraph, 'a', ({ href }) => href),
      ['https://example.com/'],
    );
  });

  it('only shows a template, an unknown language, and HTML with nothing to try', async () => {
    const document = await open(`${demo.url}/manual/docs/deep/b.md`);
    assert.deepEqual(
      all(document, '.block', (block) => !!block.closest('.example')),
      [false, false, false, true],
    );
    assert.ok(document.querySelector('.hljs-template-tag'));
    assert.equal(document.querySelector('article script'), null);
  });

  it('names the script that an example lacks', async () => {
    const document = await open(`${demo.url}/examples/docs/deep/b.md/3/`);
    assert.equal(document.status, 500);
    assert.match(document.body.textContent, /No block on this page is named gone\.js/);
  });

  it('answers an unknown address with a page for a browser, and with JSON for a script', async () => {
    for (const path of ['/nothing', '/manual/docs/<b>.md', '/examples/docs/a.md/9/', '/demo/nothing.css']) {
      const document = await open(demo.url + path);
      assert.equal(document.status, 404);
      assert.equal(document.querySelector('article code').textContent, path);
      assert.ok(document.querySelector('#Contents a'));
    }
    assert.deepEqual(await (await fetch(`${demo.url}/nothing`)).json(), { message: 'There is nothing at /nothing' });
  });

  it('serves no file outside README.md and docs/', async () => {
    for (const path of [
      '/manual/NOTES.md',
      '/manual/docs/../NOTES.md',
      '/manual/docs/%2e%2e/NOTES.md',
      '/manual/docs/..%2fNOTES.md',
      '/manual/docs/..%5cNOTES.md',
      `/manual/${root}/NOTES.md`,
      '/manual/docs/link.md',
      '/manual/docs/a.md%00',
      '/manual/docs/%',
      '/manual/docs',
      '/examples/docs/../NOTES.md/0/',
    ]) {
      // Unlike fetch, this sends the dots as they are.
      const response = await new Promise((resolve) => get(demo.url, { path }, resolve));
      assert.equal(response.statusCode, 404, path);
      assert.doesNotMatch(await text(response), /secret/);
    }
  });

  it('shows an example’s submit as text, files too, and keeps it from the demo’s own routes', async () => {
    const body = new FormData();
    body.set('<i>', '<b>bold</b>');
    body.set('photo', new File([new Uint8Array(200_000)], 'me.png'));
    const document = await open(`${demo.url}/api/reservations`, { method: 'POST', body, headers: fromExample() });
    assert.equal(document.querySelector('#request').textContent, 'POST /api/reservations');
    assert.deepEqual(
      all(document, 'dt, dd', (item) => item.textContent),
      ['<i>', '<b>bold</b>', 'photo', 'file "me.png", 200000 bytes'],
    );
  });

  it('says why it cannot show a submit', async () => {
    const document = await open(`${demo.url}/save`, { method: 'POST', body: 'a=1', headers: fromExample() });
    assert.match(document.body.textContent, /Its entries cannot be shown\. The Content-Type must be/);
  });

  it('runs a page’s own server, which remembers and can read no file', async () => {
    const ask = async (path) => (await fetch(demo.url + path, { headers: fromExample('own') })).text();
    assert.deepEqual([await ask('/count'), await ask('/count'), await ask('/package.json')], ['1', '2', 'ENOENT']);
  });
});
