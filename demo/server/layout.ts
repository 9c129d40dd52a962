import { readFile } from 'node:fs/promises';
import { JSDOM } from 'jsdom';

export interface Link {
  path: string;
  title: string;
}

/** Reads a file of demo/, such as `site/layout.html`. */
export const readDemoFile = (path: string) => readFile(new URL(`../${path}`, import.meta.url), 'utf8');

/** Parses HTML into a document, and gives the few helpers with which the server fills it in. */
export function parsePage(html: string) {
  const dom = new JSDOM(html);
  const { document } = dom.window;
  return {
    document,
    find: (selector: string) => document.querySelector(selector)!,
    /** Makes an element. A string among its children stays text. */
    element(tag: string, attributes: Record<string, string> = {}, ...children: (Node | string)[]) {
      const node = document.createElement(tag);
      for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
      node.append(...children);
      return node;
    },
    serialize: () => dom.serialize(),
  };
}

export type HtmlPage = ReturnType<typeof parsePage>;

/** Starts a page of the site: the header with a link to each of `demos`, and below it the HTML file `content`. */
export async function startPage(content: string, demos: Link[], currentPath?: string): Promise<HtmlPage> {
  const page = parsePage(await readDemoFile('site/layout.html'));
  const { document, find } = page;
  find('nav').append(...demos.map((demo) => navigationLink(page, demo, currentPath)));
  document.body.insertAdjacentHTML('beforeend', await readDemoFile(content));
  document.head.append(...document.querySelectorAll('body > :is(link, script)'));
  return page;
}

export function navigationLink({ element }: HtmlPage, { path, title }: Link, currentPath?: string) {
  return element('a', { href: path, ...(path === currentPath && { 'aria-current': 'page' }) }, title);
}
