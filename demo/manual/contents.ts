import { marked } from 'marked';
import { parsePage, type Link } from '../server/layout.js';
import { linkedFile, MANUAL_URL, type ManualFiles } from './files.js';

/** The manual's navigation: the README, and then the pages in the order of the README's table of pages. */
export async function readContents(files: ManualFiles): Promise<Link[]> {
  const tables = marked.lexer(String(await files.read('README.md'))).filter(({ type }) => type === 'table');
  const { document } = parsePage(marked.parser(tables));
  const pagesOf = (table: Element) =>
    [...table.querySelectorAll('a')].flatMap((link) => {
      const file = linkedFile(link.getAttribute('href')!, 'README.md');
      return file?.endsWith('.md') && files.has(file) ? { path: MANUAL_URL + file, title: link.textContent } : [];
    });
  // The README may have other tables. The table of pages is the one that links to the most.
  const [pages = []] = [...document.querySelectorAll('table')].map(pagesOf).sort((a, b) => b.length - a.length);
  return [{ path: `${MANUAL_URL}README.md`, title: 'Overview' }, ...pages].filter(
    ({ path }, index, all) => all.findIndex((other) => other.path === path) === index,
  );
}
