import { extname } from 'node:path';
import type { Issue } from 'fieldpipe/core';
import { readDemoFile, startPage } from './layout.js';
import { listing } from './listing.js';
import type { Page } from './page.js';

/** What the page says about the last post. */
interface LastPost {
  confirmation?: string;
  posted?: FormData;
  issues?: Issue[];
}

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Renders a form beside its inspector and its source. After a refused post, the form has its text and the errors. */
export async function render(pages: Page[], page: Page, { confirmation, posted, issues }: LastPost) {
  const html = await startPage('site/workbench.html', pages, page.path);
  const { document, find, element } = html;

  document.title = `${issues ? 'Error: ' : ''}${page.title} · fieldpipe`;
  find('h1').textContent = page.headline;
  find('#lead').textContent = page.lead;

  find('#example').innerHTML = await readDemoFile(`${page.folder}/form.html`);
  find('fp-inspector').setAttribute('for', page.inspect);
  page.fill?.(document, posted);

  for (const [index, file] of page.sources.entries()) {
    const source = listing(html, await readDemoFile(`${page.folder}/${file}`), extname(file).slice(1));
    source.tabIndex = 0;
    source.setAttribute('role', 'group');
    source.setAttribute('aria-label', file);
    find('#source').append(
      element('details', { name: 'source', ...(!index && { open: '' }) }, element('summary', {}, file), source),
    );
  }

  if (confirmation) find('#done').textContent = confirmation;
  if (posted) {
    for (const input of find('#example').querySelectorAll<Input>(':is(input, select, textarea)[name]')) {
      refill(input, posted.get(input.name));
      const issue = issues?.find(({ path }) => flatName(path) === input.name);
      if (!issue) continue;
      const field = input.closest('fp-field');
      if (field) field.setAttribute('error', issue.message);
      else input.setAttribute('data-fp-error', issue.message);
    }
  }
  if (issues) {
    const items = issues.map(({ path, message }) => {
      const label = find('#example').querySelector<Input>(`[name="${flatName(path)}"]`)?.labels?.[0];
      return element('li', {}, label ? `${label.textContent.trim()}: ${message}` : message);
    });
    find('fp-form').before(
      element(
        'div',
        { class: 'refused', role: 'alert' },
        element('h3', {}, 'There is a problem'),
        element('ul', {}, ...items),
      ),
    );
  }
  return html.serialize();
}

/** Puts posted text back into an input. A password is never sent back. */
function refill(input: Input, text: unknown) {
  if (typeof text !== 'string' || input.type === 'password') return;
  if (input.type === 'checkbox') input.setAttribute('checked', '');
  else if (input.localName === 'input') input.setAttribute('value', text);
  else if (input.localName === 'textarea') input.textContent = text;
  else for (const option of input.querySelectorAll('option')) option.toggleAttribute('selected', option.value === text);
}

/** Turns `['guests', 0, 'name']` into the input's name, `guests[0].name`. */
function flatName(path: Issue['path']) {
  return path.reduce<string>(
    (name, key) => (typeof key === 'number' ? `${name}[${key}]` : name ? `${name}.${key}` : key),
    '',
  );
}
