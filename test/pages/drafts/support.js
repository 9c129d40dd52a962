import { html, script } from '../site.js';
import { bundleOf, eventually } from '../visitor.js';

export const SCRIPTS = script('/fieldpipe.js') + script('/drafts.js');
export const redirect = (location) => ({ status: 303, headers: { location } });
export const input = (name, value = '', more = '') => `<input name="${name}" value="${value}" ${more}>`;
export const hidden = (name, value) => input(name, value, 'type="hidden"');

export const form = (fields, { attributes = '', action = '/save', own = '' } = {}) =>
  `<fp-form auto draft="order" ${attributes}><form method="post" action="${action}" ${own}>${fields}
    <button id="save">Save</button></form></fp-form>`;

export const page = (fields, { head = '', ...options } = {}) => html(form(fields, options), SCRIPTS + head);

const shown = (user, selector) =>
  user.readAll(
    selector,
    (all) => all.filter((one) => one.offsetHeight).map((one) => one.textContent.trim())[0] ?? null,
  );

/** A visitor to a site that has `/drafts.js` too. */
export async function openWith(visit, t, markup, routes) {
  const user = await visit(t, { '/': markup, '/drafts.js': bundleOf('drafts'), ...routes });
  const accept = (dialog) => dialog.accept().catch(() => {});
  user.page.on('dialog', accept);
  t.after(() => user.page.off('dialog', accept));
  return Object.assign(user, {
    /** A new visit, in which the browser restores no text by itself. The server may have another page by then. */
    async return(next) {
      if (next) user.site.routes['/'] = next;
      await user.page.goto(`${user.site.url}/?${Math.random()}`);
    },
    stored: (area = 'sessionStorage') => user.page.evaluate((area) => Object.values(window[area]).join(), area),
    hasStored: (text, area) => eventually(async () => (await user.stored(area)).includes(text)),
    seesOffer: (text) => eventually(() => shown(user, '[data-fp=sent]'), text && `${text} Bring back the text`),
    takeOffer: () => user.click('[data-fp=restore]'),
  });
}

export const SENT = 'You sent this form earlier.';
export const EARLIER = 'There is an earlier draft. It may be out of date.';
