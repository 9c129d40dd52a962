import { expect } from 'chai';
import fc from 'fast-check';
import { FormGroup, validateData } from '../../../src/index.ts';
import { afterTest, mountForm, nextTask, recordConsole, until } from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { controlOf, dataOf, documented, KINDS, models, partsOf, SPELLINGS, writer } from './naming-support.js';

const { FUZZ_RUNS = 50, FUZZ_SEED = 20310327 } = globalThis.fuzzSettings ?? {};

const pages = fc.record({
  drawn: models,
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  auto: fc.constantFrom('', 'auto'),
  send: fc.constantFrom('send="json"', 'send serialize'),
  modelComes: fc.constantFrom('before', 'with', 'after'),
  loaded: fc.constantFrom('never', 'before', 'after'),
  moves: fc.array(fc.tuple(fc.constantFrom('add', 'up', 'remove'), fc.nat(9), fc.nat(9), fc.boolean()), {
    maxLength: 3,
  }),
});

/** Each gives the wrong markup for one field, except `prefix` and `gap`, which are made in every name. */
const SLIPS = {
  misspelt: ({ path, write }) => write(path.with(path.findLastIndex(isKey), 'typo')),
  // A control with no value and no codec has no kind, and a codec may read a set as a list.
  box: ({ shape, path, write }) =>
    KINDS[shape.kind].options && !KINDS[shape.kind].isList
      ? write(path, shape.kind === 'checkbox' ? 'text' : 'checkbox')
      : null,
  set: ({ shape, path, write }) =>
    'blank' in KINDS[shape.kind] ? write(path, KINDS[shape.kind].isList ? 'text' : 'set') : null,
  long: ({ path, write }) => write([...path, 'extra']),
  // Where the rows are fields, a second input is one more row, and in a set it is one more choice.
  twice: ({ shape, path, write }) =>
    !isKey(path.at(-1)) || /set|radios/.test(shape.kind)
      ? null
      : `${write()}<i>${write(path, shape.kind, false).replace('class', 'title')}</i>`,
  prefix: ({ path, write }) => write(['invoice', ...path]),
  gap: ({ path, write }) => write(path.map((step) => (step > 0 ? step + 1 : step))),
};
const isKey = (step) => /^[a-z]/.test(step);

/** Makes the inputs in `box` say `json`, as a person would. */
function enter(box, json) {
  const text = String(json);
  const isChosen = ({ value }) => json === true || [json].flat().includes(value);
  for (const input of box.querySelectorAll('input:not([type=hidden]), select')) {
    input.focus();
    if (input.options) {
      for (const option of input.options) option.selected = isChosen(option);
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    } else if (/checkbox|radio/.test(input.type)) {
      if (input.checked !== isChosen(input)) input.click();
    } else {
      input.select();
      document.execCommand('insertText', false, text);
    }
  }
}

const plain = (json) => JSON.parse(JSON.stringify(json));

describe('any model, however its inputs are named', () => {
  let api, lines, posts;
  beforeEach(async () => {
    api = await endpoint({ json: {} });
    afterTest(api.close);
    lines = recordConsole();
    posts = 0;
  });

  /** Builds the page, changes its rows, fills it in and saves it. Throws where what was typed is not what came out. */
  async function visit({ drawn, spelling, auto, send, modelComes, loaded, moves }, [slipName, slipAt] = []) {
    const shape = documented(drawn);
    let count = 0;
    const next = () => ++count;
    const data = dataOf(shape, loaded === 'never' ? undefined : next);
    const visible = () => partsOf(shape, data).filter((part) => part.shape.kind && part.shape.kind !== 'id');
    const slipped = visible()[slipAt % visible().length]?.shape;
    const isEverywhere = slipName === 'prefix' || slipName === 'gap';
    const write = writer(spelling, (field) =>
      isEverywhere || field.shape === slipped ? SLIPS[slipName](field) : null,
    );

    let refused;
    const define = () => controlOf(shape, (value) => value !== refused || 'Refused');
    const model = define();
    if (loaded === 'before') model.load(data);
    lines.length = 0;
    const markup = `${write.form(shape, data)}<button id="save">Save</button>`;
    const { element, form, $ } = await mountForm(modelComes === 'after' ? markup : '', `${send} ${auto}`);
    try {
      form.setAttribute('method', 'post');
      form.setAttribute('action', api.url);
      // Until it has its model, a group takes `a.b.c` and `a.c.c` for one name, and says so.
      if (!slipName) lines.length = 0;
      element.group = model;
      if (modelComes === 'before') await nextTask();
      if (modelComes !== 'after') form.innerHTML = markup;
      await nextTask();
      if (loaded === 'after') element.load(data);
      await nextTask();
      expect(plain(model.toJSON()), 'at first').to.eql(data);
      // Rows that reach the page after its model, and that no record has, are new.
      if (modelComes === 'after' || loaded !== 'never') expect(element.changed, 'changed').to.equal(false);

      const boxOf = (part) => {
        const alike = partsOf(shape, data).filter((other) => other.shape === part.shape);
        return form.querySelectorAll(`.${part.shape.id}`)[alike.findIndex(({ path }) => `${path}` === `${part.path}`)];
      };
      for (const [action, which, position, byCode] of slipName === 'gap' ? [] : moves) {
        // Rows with no template are the page's to render, which it does here only for rows that are all alike.
        const canChange = (part) =>
          part.shape.template || (part.shape.row && !JSON.stringify(part.shape.row).includes('"row"'));
        const arrays = partsOf(shape, data).filter(canChange);
        const part = arrays[which % arrays.length];
        if (!part) break;
        const { shape: array, data: rows, path } = part;
        const index = position % rows.length;
        if (action !== 'add' && !(index >= (action === 'up' ? 1 : 0))) continue;
        const box = boxOf(part);
        const control = path.reduce((parent, key) => parent.controls[key], model);
        if (array.template && !byCode) {
          const place = action === 'add' ? box : box.children[index];
          [...place.querySelectorAll(`[data-fp=${action}]`)].at(-1).click();
        } else if (action === 'up') control.move(index, index - 1);
        else if (action === 'remove') control.removeAt(index);
        else if (byCode) control.push();

        if (action === 'add') rows.push(dataOf(array.row));
        else if (action === 'up') rows.splice(index - 1, 0, ...rows.splice(index, 1));
        else rows.splice(index, 1);
        if (!array.template && action === 'remove') box.lastElementChild.remove();
        if (!array.template && action === 'add')
          box.insertAdjacentHTML('beforeend', write.row(array, rows.at(-1), path, rows.length - 1, +box.dataset.from));
        await nextTask();
        expect(plain(model.toJSON()), `after ${action}`).to.eql(data);
      }

      const events = [];
      element.addEventListener('fp-submit', (event) => events.push(event));
      async function save() {
        $('#save').click();
        await nextTask();
        await until(() => !element.submitting && !element.pending);
        return events.length ? { json: events.pop().json, body: (await api.request(posts++)).body } : undefined;
      }
      function retype(part, json = KINDS[part.shape.kind].json(next())) {
        part.path.slice(0, -1).reduce((parent, key) => parent[key], data)[part.path.at(-1)] = json;
        enter(boxOf(part), json);
      }

      const text = visible().findLast((part) => part.shape.kind === 'text');
      if (text) {
        retype(text, (refused = 'refused'));
        expect([await save(), model.issues.map(({ path }) => path)], 'a rule').to.eql([undefined, [text.path]]);
      }
      // Every third field of a record is left as it was loaded.
      for (const [index, part] of visible().entries())
        if (index % 3 < 2 || part.data === refused || part.shape === slipped) retype(part);
      for (const second of form.querySelectorAll('i')) {
        enter(second, KINDS[slipped.kind].json(next()));
        // Which of two inputs is right, nobody knows.
        await save();
        expect.fail('Two inputs for one control');
      }
      const saved = await save();
      expect(plain(model.toJSON()), 'the model').to.eql(data);
      expect(saved, 'saved').to.be.an('object');
      expect(plain(saved.json), 'event.json').to.eql(data);
      const posted = send === 'send="json"' ? JSON.parse(saved.body) : new URLSearchParams(saved.body);
      // A prefix is for a server that expects the record under that name.
      const isPrefixed = slipName === 'prefix';
      if (send === 'send="json"' && !isPrefixed) expect(posted, 'posted').to.eql(data);
      const received = isPrefixed ? () => new FormGroup({ invoice: define() }) : define;
      const server = await validateData(received, posted, { serialized: send === 'send="json"' });
      expect([server.issues, plain(server.json)], `the server, from ${saved.body}`).to.eql([
        [],
        isPrefixed ? { invoice: data } : data,
      ]);
      if (!slipName) expect(lines, 'the console').to.eql([]);
    } catch (failure) {
      // Some mistakes are named only at a submit.
      if (slipName && !lines.length) {
        element.addEventListener('fp-submit', (event) => event.preventDefault());
        $('#save').click();
        await nextTask();
      }
      if (slipName && lines.length) return;
      const values = JSON.stringify({ got: failure.actual, wanted: failure.expected, lines });
      throw new Error(`${failure.message}\n${values}\n${markup}`, { cause: failure });
    } finally {
      element.remove();
    }
  }

  const check = (...parts) =>
    fc.assert(fc.asyncProperty(...parts), {
      numRuns: Number(FUZZ_RUNS),
      seed: Number(FUZZ_SEED),
      includeErrorInReport: true,
    });

  it('judges and posts what is typed, and the console is silent', () => check(pages, (page) => visit(page)));

  it('does so after a slip in the markup too, or the console says why not', () =>
    check(pages, fc.tuple(fc.constantFrom(...Object.keys(SLIPS)), fc.nat(20)), visit));
});
