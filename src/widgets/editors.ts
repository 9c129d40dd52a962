import {
  connectWidget,
  joinDisconnects,
  listenToWidget,
  reportEdit,
  type Disconnect,
  type Emitter,
} from './connect.js';

type InputOrTextarea = HTMLInputElement | HTMLTextAreaElement;

interface TrixEditor extends HTMLElement {
  inputElement?: HTMLInputElement;
  editor?: { loadHTML(html: string): void };
}

/**
 * Connects a Trix editor.
 *
 * The editor then shows a loaded record and a reset. Call it once Trix has loaded.
 *
 * @example
 * ```ts
 * await customElements.whenDefined('trix-editor');
 * connectTrix(document.querySelector<HTMLElement>('trix-editor')!);
 * ```
 */
export function connectTrix(element: TrixEditor): Disconnect {
  return connectWidget(element.inputElement ?? element, {
    write: (html) => element.editor?.loadHTML(html),
    control: element,
  });
}

interface CodeMirror extends Emitter<'change', (editor: unknown, change: { origin?: string }) => void> {
  getTextArea(): HTMLTextAreaElement;
  getValue(): string;
  setValue(text: string): void;
}

/**
 * Connects a CodeMirror 5 editor.
 *
 * The field then reads the present text, and the editor shows a loaded record. Without this call, `required` refuses a
 * full editor, and `event.json` has the old text.
 *
 * @example
 * ```ts
 * declare const CodeMirror: any; // From its script tag
 *
 * connectCodeMirror(CodeMirror.fromTextArea(document.querySelector('textarea')));
 * ```
 */
export function connectCodeMirror(editor: CodeMirror): Disconnect {
  const input = editor.getTextArea();
  return joinDisconnects(
    listenToWidget(editor, 'change', (_, { origin }) => origin === 'setValue' || reportEdit(input)),
    connectWidget(input, { read: () => editor.getValue(), write: (text) => editor.setValue(text) }),
  );
}

interface Quill extends Emitter<'text-change'> {
  root: HTMLElement;
  clipboard: { convert(content: { html: string }): unknown };
  getLength(): number;
  setContents(delta: never, source: 'silent'): unknown;
}

/**
 * Connects a Quill 2 editor.
 *
 * `input` is the hidden input that posts the editor's HTML. The editor starts with that input's HTML, fills the input
 * at each edit, and shows a loaded record.
 *
 * @example
 * ```ts
 * declare const Quill: any; // From its script tag
 *
 * connectQuill(new Quill('#editor'), document.querySelector<HTMLInputElement>('[name=body]')!);
 * ```
 */
export function connectQuill(quill: Quill, input: InputOrTextarea): Disconnect {
  // An empty editor still holds a line break.
  const read = (): string => (quill.getLength() > 1 ? quill.root.innerHTML : '');
  const write = (html: string): unknown => quill.setContents(quill.clipboard.convert({ html }) as never, 'silent');
  if (input.value) write(input.value);
  return joinDisconnects(
    listenToWidget(quill, 'text-change', () => {
      input.value = read();
      reportEdit(input);
    }),
    connectWidget(input, { write, control: quill.root }),
  );
}

interface TinyMce extends Emitter<string> {
  getElement(): HTMLElement;
  getContent(): string;
  setContent(html: string): unknown;
}

/**
 * Connects a TinyMCE editor.
 *
 * The field then reads the present text, and the editor shows a loaded record. Without this call, `required` refuses a
 * full editor, and `event.json` has the old text.
 *
 * @example
 * ```ts
 * declare const tinymce: any; // From its script tag
 *
 * const [editor] = await tinymce.init({ target: document.querySelector('textarea') });
 * connectTinyMce(editor);
 * ```
 */
export function connectTinyMce(editor: TinyMce): Disconnect {
  const input = editor.getElement();
  return joinDisconnects(
    // TinyMCE edits in a frame, from which no event reaches the field.
    listenToWidget(editor, 'input change undo redo', () => reportEdit(input)),
    listenToWidget(editor, 'blur', () => input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))),
    connectWidget(input, { read: () => editor.getContent(), write: (html) => editor.setContent(html) }),
  );
}
