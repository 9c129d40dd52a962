import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../../pages/visitor.js';
import { form, useWidgets } from './support.js';

const open = useWidgets();

const field = (inner) => form(`<fp-field use="polite"><label for="text">Story</label>${inner}</fp-field>`);
const POLITE = `(await import('/fieldpipe.js')).defineValidator('polite', (text) => !/darn/.test(text) || 'Be polite');`;

const EDITORS = {
  trix: {
    markup: '<input type="hidden" id="story" name="story"><trix-editor id="text" input="story" required></trix-editor>',
    script: 'widgets.connectTrix(text)',
    control: 'trix-editor',
    html: (text) => `<div>${text}</div>`,
  },
  quill: {
    markup: '<div id="text"></div><input type="hidden" id="story" name="story" required>',
    script: `widgets.connectQuill(new Quill('#text', { theme: 'snow' }), story)`,
    control: '.ql-editor',
    html: (text) => `<p>${text}</p>`,
  },
  codemirror: {
    markup: '<textarea id="text" name="story" required></textarea>',
    script: 'widgets.connectCodeMirror(CodeMirror.fromTextArea(text))',
    control: '.CodeMirror textarea',
    box: '.CodeMirror-code',
    html: (text) => text,
  },
  tinymce: {
    markup: '<textarea id="text" name="story" required></textarea>',
    script: `widgets.connectTinyMce((await tinymce.init({ target: text, license_key: 'gpl', height: 250 }))[0])`,
    control: 'iframe',
    html: (text) => `<p>${text}</p>`,
  },
};

const shownIn = (element) => (element.contentDocument?.body ?? element).textContent;

for (const [name, { markup, script, control, box = control, html }] of Object.entries(EDITORS)) {
  describe(`${name}, with its adapter,`, () => {
    const start = (t) => open(t, { uses: [name], body: field(markup), script: POLITE + script });

    it('is refused while empty, takes focus, and then posts its text', async (t) => {
      const user = await start(t);
      await user.send();
      await user.hasFocusOn(control);
      await user.hearsError(control, 'Fill in this field');
      await user.type('Once');
      await user.hasValue({ story: html('Once') });
      await user.seesErrors();
      await user.send();
      await user.postedEntries({ story: html('Once') });
    });

    it('has its text judged once it is left', async (t) => {
      const user = await start(t);
      await user.click(box);
      await user.type('darn');
      await user.seesErrors();
      await user.leaveField();
      await user.seesErrors('Be polite');
    });

    it('shows a record, and is unchanged by that', async (t) => {
      const user = await start(t);
      await user.loads(JSON.stringify({ story: html('Saved') }));
      await eventually(() => user.read(box, shownIn), 'Saved');
      await user.click(box);
      await user.leaveField();
      assert.equal(await user.read('fp-form', ({ changed }) => changed), false);
      await user.send();
      await user.postedEntries({ story: html('Saved') });
    });
  });
}

describe('an editor that has been disconnected', () => {
  const CONNECTS = {
    quill: [`new Quill('#text')`, 'connectQuill(editor, story)'],
    codemirror: ['CodeMirror.fromTextArea(text)', 'connectCodeMirror(editor)'],
    tinymce: [`(await tinymce.init({ target: text, license_key: 'gpl', height: 250 }))[0]`, 'connectTinyMce(editor)'],
  };
  for (const [name, [make, connect]] of Object.entries(CONNECTS)) {
    const { markup, control, box = control, html } = EDITORS[name];

    it(`leaves its input alone until it is connected again: ${name}`, async (t) => {
      const script = `${POLITE} const editor = ${make};
        window.connect = () => widgets.${connect};
        window.connect()();
        window.heard = [];
        for (const type of ['input', 'focusout'])
          document.querySelector('[name=story]').addEventListener(type, () => heard.push(type));
        editor.on('blur', () => (window.wasLeft = true));`;
      const user = await open(t, { uses: [name], body: field(markup), script });
      await user.click(box);
      await user.type('a');
      await eventually(() => user.read(box, shownIn), 'a');
      assert.equal(await user.read('[name=story]', ({ value }) => value), '');
      await user.leaveField();
      if (name === 'tinymce') await eventually(() => user.page.evaluate('window.wasLeft'));
      assert.deepEqual(await user.page.evaluate('heard'), []);
      await user.page.evaluate('void connect()');
      await user.click(box);
      await user.press('End');
      await user.type('b');
      await user.hasValue({ story: html('ab') });
    });
  }
});

describe('quill, when a button of the page inserts text,', () => {
  it('has that counted as an edit, which a reset takes back', async (t) => {
    const user = await open(t, {
      uses: ['quill'],
      body: `${field(EDITORS.quill.markup)}<button id="sign">Sign</button>`,
      script: `${POLITE} const quill = new Quill('#text');
        widgets.connectQuill(quill, story);
        sign.onclick = () => quill.insertText(0, 'Ann');`,
    });
    await user.click('#sign');
    await user.hasValue({ story: '<p>Ann</p>' });
    assert.deepEqual(await user.read('fp-form', ({ dirty, changed }) => [dirty, changed]), [true, true]);
    await user.read('form', (form) => form.reset());
    await eventually(() => user.read('.ql-editor', shownIn), '');
  });
});

describe('an editor with no adapter', () => {
  const trix = (t, markup = EDITORS.trix.markup) => open(t, { uses: ['trix'], body: field(markup), script: POLITE });

  it("has its hidden input bound, and not its toolbar's control", async (t) => {
    const user = await trix(t);
    await user.click('trix-editor');
    await user.type('darn');
    await user.hasValue({ story: '<div>darn</div>' });
    assert.deepEqual(await user.read('fp-form', ({ dirty, changed }) => [dirty, changed]), [true, true]);
    await user.send();
    await user.hearsError('trix-editor', 'Be polite');
    await user.posted('/save');
  });

  it('is not left while its toolbar is used', async (t) => {
    const user = await trix(t);
    await user.click('trix-editor');
    await user.click('[data-trix-action=link]');
    await user.hasFocusOn('[name=href]');
    await user.seesErrors();
    await user.hasValue({ story: null });
    await user.leaveField();
    await user.seesErrors('Fill in this field');
  });

  it('is empty when it holds only an empty paragraph', async (t) => {
    const user = await open(t, {
      uses: ['quill'],
      body: field(EDITORS.quill.markup),
      script: `${POLITE} const quill = new Quill('#text', { theme: 'snow' });
        quill.on('text-change', () => (story.value = quill.root.innerHTML))`,
    });
    await user.click('.ql-editor');
    await user.type('a');
    await user.hasValue({ story: '<p>a</p>' });
    await user.press('Backspace');
    await user.send();
    await user.seesErrors('Fill in this field');
  });

  const codeMirror = (t, text) =>
    open(t, {
      uses: ['codemirror'],
      body: field(`<textarea id="text" name="story" required>${text}</textarea>`),
      script: `${POLITE} CodeMirror.fromTextArea(text)`,
    });

  it('cannot post invalid text by copying it during the submit', async (t) => {
    const user = await codeMirror(t, 'Fine ');
    await user.click('.CodeMirror-code');
    await user.type('darn');
    await user.send();
    await user.seesErrors('Be polite');
    await user.posted('/save');
    await user.isWarned(/fieldpipe\/widgets/);
  });

  it('is pointed to the adapters when what is typed does not reach its input', async (t) => {
    const user = await codeMirror(t, '');
    await user.click('.CodeMirror-code');
    await user.type('Once');
    await user.send();
    await user.isWarned(/fieldpipe\/widgets/);
  });
});
