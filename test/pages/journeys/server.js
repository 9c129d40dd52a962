import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { json, serve } from '../site.js';
import { formPage, textPage } from './markup.js';
import { idOf, labelOf, tokenFor } from './tokens.js';

/** Serves the pages' scripts, with the library from the folder `source`. */
export async function serveScripts(source) {
  const { outputFiles } = await build({
    entryPoints: ['probe.js', 'plain.js', 'react.jsx', 'vue.js'].map((file) => `test/pages/journeys/page/${file}`),
    plugins: [
      {
        name: 'source',
        setup: (plugin) =>
          plugin.onResolve({ filter: /^fieldpipe(\/|$)/ }, ({ path }) => ({
            path: resolve(source, `${path.split('/')[1] ?? 'index'}.ts`),
          })),
      },
    ],
    // One copy of each framework, also for another checkout's source.
    alias: { react: 'react', vue: 'vue' },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    target: 'es2022',
    jsx: 'automatic',
    outdir: 'unused',
    write: false,
  });
  const headers = { 'cache-control': 'max-age=86400' };
  const scripts = outputFiles.map(({ path, text }) => [`/${basename(path)}`, { headers, body: text }]);
  return serve({ ...Object.fromEntries(scripts), '/still.css': { headers, body: '' } });
}

const BLANK = { title: '', byPhone: false, phone: '', rows: [] };

function firstContent(record) {
  const text = (row, field) => tokenFor({ record, row, field }, 0);
  const rows = [1, 2, 3].map((place) => `${record}${place}`).map((id) => ({ id, name: text(id, 'name'), note: '' }));
  return { ...BLANK, title: text('top', 'title'), rows };
}

function contentOf(entries) {
  const rows = [];
  for (const [name, value] of entries) {
    const [, index, field] = /^guests[[-](\d+)\W+(\w+)/.exec(name) ?? [];
    if (field) (rows[index] ??= { id: '', name: '', note: '' })[field] = value;
  }
  return {
    title: entries.get('title'),
    byPhone: entries.has('byPhone'),
    phone: entries.get('phone') ?? '',
    rows: rows
      .filter((row) => !row.DELETE)
      .sort((one, other) => (one.ORDER || 99) - (other.ORDER || 99))
      .map(({ id, name, note }) => ({ id, name, note })),
  };
}

const redirect = (location) => ({ status: 303, headers: { location }, body: '' });

/** The application of one journey, with two records. It saves whatever it is sent. */
export class Server {
  /** What the next submit gets: `saved`, `refused`, `sign in` or `502`. */
  answer;
  /** Each is `{ record, content }`. Previews are among the posts. */
  posts = [];
  saves = [];
  #form;
  #records;
  #deleted = new Set();

  constructor(site, form) {
    this.#form = form;
    this.#records = form.purpose === 'edit' ? { 1: firstContent(1), 2: firstContent(2) } : {};
    site.requests.length = 0;
    for (const path of ['/elsewhere', '/thanks', '/login']) site.routes[path] = textPage(path);
    site.routes['/save'] = (request) => this.#submit(request);
    for (const record of [1, 2]) {
      site.routes[`/edit/${record}`] = () => formPage(form, record, this.#records[record] ?? BLANK);
      site.routes[`/save/${record}`] = site.routes['/save'];
      site.routes[`/preview/${record}`] = (request) => (this.#receive(request), textPage('Preview'));
    }
  }

  /** Whether a save has deleted the row. */
  hasDeleted({ record, row }) {
    return this.#deleted.has(`${record} ${row}`);
  }

  #receive({ url, body }) {
    const entries = new URLSearchParams(body);
    const post = { record: Number(entries.get(this.#form.recordIn) ?? url.at(-1)), content: contentOf(entries) };
    this.posts.push(post);
    return post;
  }

  #submit(request) {
    const { record, content } = this.#receive(request);
    if (this.answer === '502') return { status: 502, body: textPage('Bad gateway') };
    if (this.answer === 'sign in') return redirect(`/login?next=/edit/${record}`);
    if (this.answer === 'refused') return { status: 422, body: formPage(this.#form, record, content, 'Try another') };
    this.saves.push({ record, content });
    if (this.#form.purpose === 'edit') {
      const rows = content.rows.filter(labelOf).map((row) => ({ ...row, id: idOf(labelOf(row)) }));
      for (const { id } of this.#records[record].rows) {
        if (!rows.some((row) => row.id === id)) this.#deleted.add(`${record} ${id}`);
      }
      this.#records[record] = { ...content, rows };
    }
    return this.#form.postedBy === 'send' ? json({}) : redirect(`/thanks?back=/edit/${record}`);
  }
}
