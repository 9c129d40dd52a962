import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { bundleOf, eventually, useBrowser } from '../../pages/visitor.js';
import { watchTimers } from './rest.js';

/** The files that a page loads for each package, from test/outside/node_modules. The CSS kits are in the root's. */
const FILES = {
  air: ['air-datepicker/air-datepicker.js', 'air-datepicker/air-datepicker.css'],
  alpine: ['alpinejs/dist/cdn.min.js'],
  bootstrap: ['bootstrap/dist/css/bootstrap.min.css'],
  choices: ['choices.js/public/assets/scripts/choices.min.js', 'choices.js/public/assets/styles/choices.min.css'],
  cleave: ['cleave.js/dist/cleave.min.js'],
  codemirror: ['codemirror/lib/codemirror.js', 'codemirror/lib/codemirror.css'],
  flatpickr: ['flatpickr/dist/flatpickr.min.js', 'flatpickr/dist/flatpickr.min.css'],
  govuk: ['govuk-frontend/dist/govuk/govuk-frontend.min.css'],
  idiomorph: ['idiomorph/dist/idiomorph.min.js'],
  imask: ['imask/dist/imask.min.js'],
  inputmask: ['inputmask/dist/inputmask.min.js'],
  jquery: ['jquery/dist/jquery.min.js'],
  phone: ['intl-tel-input/dist/js/intlTelInputWithUtils.min.js', 'intl-tel-input/dist/css/intlTelInput.min.css'],
  pikaday: ['pikaday/pikaday.js', 'pikaday/css/pikaday.css'],
  quill: ['quill/dist/quill.js', 'quill/dist/quill.snow.css'],
  select2: ['jquery/dist/jquery.min.js', 'select2/dist/js/select2.min.js', 'select2/dist/css/select2.min.css'],
  tailwind: ['@tailwindcss/browser/dist/index.global.js'],
  tinymce: ['tinymce/tinymce.min.js'],
  tomSelect: ['tom-select/dist/js/tom-select.complete.min.js', 'tom-select/dist/css/tom-select.min.css'],
  trix: ['trix/dist/trix.umd.min.js', 'trix/dist/trix.css'],
};

const tagFor = (file) =>
  file.endsWith('.css')
    ? `<link rel="stylesheet" href="/node_modules/${file}">`
    : `<script src="/node_modules/${file}"></script>`;

// Firefox complains in the console of GOV.UK's fonts.
const withoutFonts = (text, extension) => (extension === 'css' ? text.replace(/@font-face{[^}]*}/g, '') : text);

/** Serves any script or style sheet of a package, as some load their own parts. */
const packageFiles = new Proxy(
  {},
  {
    get(_, path) {
      const [, extension] = /^\/node_modules\/.*\.(js|css)$/.exec(path) ?? [];
      const headers = { 'content-type': extension === 'js' ? 'text/javascript' : 'text/css' };
      return (
        extension && {
          headers,
          body: withoutFonts(readFileSync([`test/outside${path}`, `.${path}`].find(existsSync), 'utf8'), extension),
        }
      );
    },
  },
);

/** One module from the source of one, with the packages that it imports. */
export function moduleOf(contents) {
  const stdin = { contents, resolveDir: 'test/outside', loader: 'jsx' };
  return buildSync({
    stdin,
    bundle: true,
    alias: { 'fieldpipe/widgets': './dist/lib/widgets.js' },
    format: 'esm',
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text;
}

export const form = (fields, attributes = '') => `
  <fp-form ${attributes}><form method="post" action="/save">
    ${fields}
    <p style="position: absolute; top: 0; right: 0; margin: 0">
      <input id="elsewhere" aria-label="Elsewhere"><button id="send">Send</button>
    </p>
  </form></fp-form>`;

/**
 * Gives `open(t, { uses, body, script })`. The script runs after fieldpipe has bound the page, or with `early`, before
 * fieldpipe loads. It has the adapters as `widgets`.
 */
export function useWidgets() {
  const visit = useBrowser();
  return async (t, { uses = [], body, script = '', early = false, head = '', routes }) => {
    const user = await visit(t, {}, { open: false });
    const load = `await import('/fieldpipe.js'); await new Promise((resolve) => setTimeout(resolve));`;
    const page = `<!doctype html><html lang="en"><title>Test</title>
      <script>(${watchTimers})()</script>
      <script type="importmap">{ "imports": { "fieldpipe": "/fieldpipe.js", "fieldpipe/widgets": "/widgets.js" } }</script>
      ${uses.flatMap((name) => FILES[name].map(tagFor)).join('')}${head}
      <body style="padding-top: 2em">${body}
      <script type="module">
        import * as widgets from 'fieldpipe/widgets';
        ${early ? `${script}; ${load}` : `${load} ${script}`};
        document.documentElement.dataset.ready = '';
      </script>`;
    Object.assign(user.site.routes, { '/': page, '/widgets.js': bundleOf('widgets'), ...routes });
    Object.setPrototypeOf(user.site.routes, packageFiles);
    await user.page.goto(user.site.url);
    await user.find('[data-ready]');
    return Object.assign(user, actions, pacedActionsOf(user));
  };
}

/** Each click and key waits until the widgets have done what the last one set off. */
function pacedActionsOf(user) {
  const { click, press } = user;
  const rest = () => user.page.evaluate('window.atRest?.()');
  return {
    rest,

    async click(selector = 'button', options) {
      await user.find(selector);
      await rest();
      await click.call(user, selector, options);
    },

    async press(key) {
      await rest();
      await press.call(user, key);
    },

    async type(text) {
      for (const character of text) {
        await rest();
        await user.page.keyboard.type(character);
      }
    },

    async fill(name, text) {
      await user.read(`[name="${name}"]:not(fp-field)`, (input) => (input.focus(), input.select()));
      await (text ? user.type(text) : user.press('Backspace'));
    },
  };
}

const actions = {
  send() {
    return this.click('#send');
  },

  leaveField() {
    return this.click('#elsewhere');
  },

  /** Waits until the form's value, as JSON, is this. */
  hasValue(json) {
    return eventually(() => this.read('fp-form', ({ group }) => group.toJSON()), json);
  },

  /** Has the form show a record. `record` is source text, so that it can hold dates. */
  loads(record) {
    return this.page.evaluate(`document.querySelector('fp-form').reset(${record})`);
  },

  /** Waits until these are the messages that can be seen, in the page's order. */
  async seesErrors(...texts) {
    await this.rest();
    const read = (messages) =>
      messages
        .filter((message) => message.checkVisibility() && parseFloat(getComputedStyle(message).fontSize) > 0)
        .map((message) => (message.querySelector('slot')?.assignedNodes()[0] ?? message).textContent.trim());
    await eventually(() => this.readAll('[part~=error]', read), texts);
  },

  hasFocusOn(selector) {
    return eventually(() => this.read(selector, (element) => element.getRootNode().activeElement === element));
  },

  /** Waits until an element is marked invalid, and a message with this text describes it. */
  hearsError(selector, text) {
    const read = (control) => [
      control.getAttribute('aria-invalid'),
      (control.ariaDescribedByElements ?? []).map(({ shadowRoot }) => shadowRoot?.textContent ?? '').join(''),
    ];
    return eventually(() => this.read(selector, read), ['true', text]);
  },

  /** Waits until the form has been posted once, with these entries. */
  async postedEntries(entries) {
    const read = () => this.site.posts('/save').map(({ body }) => [...new URLSearchParams(body)]);
    await eventually(read, [Array.isArray(entries) ? entries : Object.entries(entries)]);
    // Firefox can lose a navigation that starts while this one is under way.
    await this.sees('h1', 'Thanks');
  },

  /** Waits for one warning in the console, which is then no fault. */
  async isWarned(pattern) {
    await eventually(() => this.faults.length > 0);
    assert.match(this.faults.shift(), pattern);
  },
};
