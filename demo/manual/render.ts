import { navigationLink, startPage, type HtmlPage, type Link } from '../server/layout.js';
import { fillArticle } from './article.js';
import { readContents } from './contents.js';
import { MANUAL_URL, type ManualFiles } from './files.js';

/** Renders the Markdown file `path` as a page, with the manual's navigation. */
export async function renderManualPage(files: ManualFiles, path: string, demos: Link[]) {
  const page = await startPage('manual/page.html', demos);
  // The manual says what fieldpipe is in its own words.
  page.find('.about').remove();
  await fillArticle(page, files, path);
  page.document.title = `${page.find('article h1')?.textContent ?? path} · fieldpipe manual`;
  addNavigation(page, await readContents(files), MANUAL_URL + path);
  return page.serialize();
}

/** Renders the page for an address that leads nowhere. It offers the manual's contents. */
export async function renderNotFound(files: ManualFiles, address: string, demos: Link[]) {
  const page = await startPage('manual/page.html', demos);
  const { document, find, element } = page;
  document.title = 'Page not found · fieldpipe';
  const manual = element('a', { href: `${MANUAL_URL}README.md` }, 'the manual');
  find('article').append(
    element('h1', {}, 'Page not found'),
    element('p', {}, 'There is nothing at ', element('code', {}, address), '.'),
    element('p', {}, 'Go to ', manual, ', or try ', element('a', { href: '/' }, 'the reservation form'), '.'),
  );
  addNavigation(page, await readContents(files));
  return page.serialize();
}

function addNavigation(page: HtmlPage, contents: Link[], currentPath?: string) {
  const { document, find, element } = page;
  const items = contents.map((link) => element('li', {}, navigationLink(page, link, currentPath)));
  find('#Contents ul').append(...items);

  const current = contents.findIndex(({ path }) => path === currentPath);
  if (current < 0) return find('.neighbours').remove();

  const sections = [...document.querySelectorAll('article h2')].map(({ id, textContent }) =>
    element('li', {}, element('a', { href: `#${id}` }, textContent)),
  );
  if (sections.length) items[current].append(element('ul', {}, ...sections));
  for (const [rel, word, link] of [
    ['prev', 'Previous', contents[current - 1]],
    ['next', 'Next', contents[current + 1]],
  ] as const) {
    if (link)
      find('.neighbours').append(element('a', { href: link.path, rel }, element('small', {}, word), ' ', link.title));
  }
}
