import { Marked } from 'marked';
import type { HtmlPage } from '../server/layout.js';
import { listing } from '../server/listing.js';
import { blocksOf, isExample, toBlock, type Block } from './blocks.js';
import { exampleUrl } from './example.js';
import { linkedFile, type ManualFiles } from './files.js';
import { serverBlockOf } from './own-server.js';

/** A cell with more characters than this holds a sentence, which a phone cannot fit in one of several columns. */
const LONG_CELL = 32;
/** Code of up to this many characters fits any line, so `--fp-error` need not break at a hyphen. */
const SHORT_CODE = 24;

/** Renders the Markdown file `path` into the page's `<article>`. */
export async function fillArticle(page: HtmlPage, files: ManualFiles, path: string) {
  const article = page.find('article');
  const source = String(await files.read(path));
  const server = serverBlockOf(blocksOf(source));
  let blockCount = 0;
  let exampleCount = 0;
  const markdown = new Marked({
    renderer: {
      code(token) {
        const block = toBlock(token);
        const url = exampleUrl(path, blockCount++);
        return (isExample(block) ? exampleView(page, block, url, ++exampleCount, server) : blockView(page, block))
          .outerHTML;
      },
    },
  });
  article.innerHTML = await markdown.parse(source);
  anchorHeadings(page, article);
  unlinkOtherFiles(page, article, path);
  for (const code of article.querySelectorAll(':is(p, li, td) code:not(pre code)')) {
    code.classList.toggle('unbroken', code.textContent.length <= SHORT_CODE);
  }
  for (const [index, table] of [...article.querySelectorAll('table')].entries()) fitTable(page, table, index + 1);
}

function blockView(page: HtmlPage, { code, language, name }: Block) {
  const { element } = page;
  const copy = element('button', { type: 'button', class: 'copy scripted' }, 'Copy');
  const bar = element('div', { class: 'bar' }, element('span', {}, name ?? language), copy);
  return element('div', { class: 'block' }, bar, listing(page, code, language));
}

function exampleView(page: HtmlPage, block: Block, url: string, number: number, server?: Block) {
  const { element } = page;
  const template = page.find(server ? '#Own-server' : '#Stand-in') as HTMLTemplateElement;
  const requests = template.content.cloneNode(true) as DocumentFragment;
  if (server) requests.querySelector('code')!.textContent = server.name!;
  const result = element(
    'div',
    { class: 'result' },
    element('div', { class: 'bar' }, element('span', {}, 'Try it')),
    element('iframe', { src: url, title: `Example ${number}, running` }),
    requests,
  );
  return element('div', { class: 'example' }, blockView(page, block), result);
}

/** Gives each heading the id that GitHub gives it: "Who posts: `send`" is `who-posts-send`, a second one `who-posts-send-1`. */
function anchorHeadings({ element }: HtmlPage, article: Element) {
  const taken = new Set<string>();
  for (const heading of article.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const slug = heading.textContent
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, '')
      .replaceAll(' ', '-');
    let id = slug;
    for (let repeat = 1; taken.has(id); repeat++) id = `${slug}-${repeat}`;
    taken.add(id);
    heading.id = id;
    if (!heading.querySelector('a')) heading.append(element('a', { href: `#${id}` }, ...heading.childNodes));
  }
}

/** A link to `../bench/README.md` would be dead, since only the manual is served. It becomes text that names the file. */
function unlinkOtherFiles({ element }: HtmlPage, article: Element, path: string) {
  for (const link of article.querySelectorAll('a[href]')) {
    const file = linkedFile(link.getAttribute('href')!, path);
    if (file === undefined || file === 'README.md' || file.startsWith('docs/')) continue;
    const where = link.textContent === file ? ['in the repository'] : [element('code', {}, file), ' in the repository'];
    link.replaceWith(...link.childNodes, element('span', { class: 'elsewhere' }, ' (', ...where, ')'));
  }
}

/** On a phone, a table of sentences shows each row as a paragraph, and a table of figures scrolls sideways. */
function fitTable({ element }: HtmlPage, table: HTMLTableElement, number: number) {
  const headings = [...table.rows[0].cells].map((cell) => cell.textContent);
  const cells = [...table.querySelectorAll('td')];
  const holdsSentences = cells.some((cell) => cell.textContent.length > LONG_CELL);
  table.classList.toggle('sentences', holdsSentences);
  for (const cell of cells) cell.dataset.heading = headings[cell.cellIndex];
  // A keyboard can scroll only what takes focus.
  const scroller = element('div', { class: 'table', tabindex: '0', role: 'group', 'aria-label': `Table ${number}` });
  table.replaceWith(scroller);
  scroller.append(table);
}
