import { html, script } from '../site.js';

const PROBE = '<script src="/probe.js"></script>';

const SECRETS = {
  password: { input: { name: 'key', type: 'password' } },
  'one-time-code': { input: { name: 'key', autocomplete: 'one-time-code' } },
  'no-draft': { field: { 'no-draft': '' }, input: { name: 'passport' } },
  'nameless cvc': { field: { name: 'cvc' } },
};

const written = (attributes = {}) =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');

function rowMarkup({ id = '', name = '', note = '' }, index, isFormset) {
  const nameOf = (field) => (isFormset ? `guests-${index}-${field}` : `guests[${index}][${field}]`);
  const hidden = (field, value) => `<input type="hidden" data-is="${field}" name="${nameOf(field)}" value="${value}">`;
  return `<fp-group class="row">
    ${hidden('id', id)} ${isFormset ? hidden('DELETE', '') + hidden('ORDER', id ? index + 1 : '') : ''}
    <fp-field><input data-is="name" name="${nameOf('name')}" value="${name}"></fp-field>
    <fp-field><input data-is="note" name="${nameOf('note')}" value="${note}"></fp-field>
    <button data-is="up" data-fp="up">Up</button> <button data-is="remove" data-fp="remove">Remove</button>
  </fp-group>`;
}

function formMarkup({ record, attributes, action, hidden, secret, error, content }, isFormset) {
  const saved = content.rows.filter(({ id }) => id);
  // A formset's saved rows come first.
  const rows = isFormset ? [...saved, ...content.rows.filter(({ id }) => !id)] : content.rows;
  const counts = `<input type="hidden" name="guests-TOTAL_FORMS" value="${rows.length}">
    <input type="hidden" name="guests-INITIAL_FORMS" value="${saved.length}">`;
  return `<fp-form ${written(attributes)}><form method="post" action="${action}">
    ${hidden ? `<input type="hidden" ${written(hidden)}>` : ''} ${isFormset ? counts : ''}
    <fp-field ${written({ error })}><input data-is="title" name="title" value="${content.title}"></fp-field>
    <fp-field><input data-is="byPhone" name="byPhone" type="checkbox" ${content.byPhone ? 'checked' : ''}></fp-field>
    <fp-field show-when="byPhone"><input data-is="phone" name="phone" value="${content.phone}"></fp-field>
    <fp-field ${written(secret.field)}><input data-is="secret" ${written(secret.input)}></fp-field>
    <fp-array name="guests">
      ${rows.map((row, index) => rowMarkup(row, index, isFormset)).join('')}
      <template>${rowMarkup({}, isFormset ? '__prefix__' : '__index__', isFormset)}</template>
      <button data-is="add" data-fp="add">Add</button>
    </fp-array>
    <button data-is="save">Save</button>
    <button data-is="preview" formaction="/preview/${record}" formtarget="_blank">Preview</button>
  </form></fp-form>`;
}

export const isRenderedByServer = ({ view }) => view === 'plain' || view === 'django';

export const textPage = (text) => html(`<h1>${text}</h1>`, PROBE);

/** The page that edits a record. React and Vue render the same form from `window.given`. */
export function formPage(form, record, content, error) {
  const { view, draft, postedBy, recordIn, secret, backForwardCache } = form;
  const action = { path: `/save/${record}`, query: `/save?ticket=${record}` }[recordIn];
  const given = {
    record,
    content,
    error,
    backForwardCache,
    attributes: {
      ...(draft !== 'none' && { draft: 'party' }),
      ...(draft === 'draft-keep' && { 'draft-keep': '7d' }),
      ...(postedBy === 'send' && { send: '' }),
    },
    action: action ?? '/save',
    hidden: action ? null : { name: recordIn, value: record },
    secret: SECRETS[secret] ?? { input: { name: secret } },
  };
  const head = `<script>window.given = ${JSON.stringify(given)}</script>${PROBE}`;
  return isRenderedByServer(form)
    ? html(formMarkup(given, view === 'django'), head + script('/plain.js'))
    : html('<div id="root"></div>', head + script(`/${view}.js`));
}
