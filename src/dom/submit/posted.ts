import { plainTextToPost } from '../../model/plain-text.js';
import { batch } from '../../model/batch.js';
import type { FieldNode } from '../../model/nodes/field.js';
import type { Member } from '../bind/member.js';
import type { InputBinding } from '../input/binding.js';
import { catchUp } from '../scheduler.js';
import { memberAndDescendants } from '../tree.js';
import { formProperty, isAttributeOn, listen } from '../util.js';

/** Decides which text is posted for a field. For example, an input that shows `1,234` posts `1234`. */

/**
 * The bindings of the enabled fields in and below `root` that a person types into. Selects, checkboxes and files are
 * left out.
 */
export function textInputBindings(root: Member): InputBinding[] {
  return memberAndDescendants(root).flatMap(({ binding }) =>
    binding && !binding.adapter.choice && !binding.node.disabled ? [binding] : [],
  );
}

/** The text that the markup or a loaded record gave to a field. Gives `undefined` if it has been edited since. */
export function uneditedText({ text, value, pageText, pipeline }: FieldNode): string | undefined {
  const { view, source = value, uncommitted } = text;
  const isGiven = text.source === undefined || source === pageText;
  // Text that a formatter only shows differently, as `1,234` for `1234`, still counts as unchanged.
  const isUnchanged = view === source || (text.source && pipeline.options.formatters?.length && !uncommitted);
  return isGiven && isUnchanged && typeof source === 'string' ? source : undefined;
}

/**
 * The text to post for a field. Unedited text goes back as it came. Edited text is posted trimmed, and with no
 * thousands separators.
 */
function textToPost(root: Member, node: FieldNode, text: unknown): unknown {
  const { pipeline } = node;
  const isSerialized = pipeline.codec && isAttributeOn(root.attributes.serialize);
  return (!isSerialized && text === node.text.view && uneditedText(node)) || plainTextToPost(node, text);
}

/** Replaces each field's entry in `data` with the texts that `textsOf` returns for that field. */
export function replaceEntries(
  data: FormData,
  fields: InputBinding[],
  textsOf: (field: InputBinding, text: string) => string[],
): void {
  /** The new texts, by name and then by old text, since several rows may share a name. */
  const replacements = new Map<string, Map<unknown, string[][]>>();
  let differs = false;
  for (const field of fields) {
    const { name, value } = field.inputs[0];
    const texts = textsOf(field, value);
    const byText = replacements.get(name) ?? new Map<unknown, string[][]>();
    if (!byText.get(value)?.push(texts)) byText.set(value, [texts]);
    replacements.set(name, byText);
    differs ||= texts.length !== 1 || texts[0] !== value;
  }
  if (!differs) return;
  // `data.set` would keep only one entry of a repeated name, so all entries are written again, in their order.
  const entries = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, entry] of entries) {
    for (const item of replacements.get(name)?.get(entry)?.shift() ?? [entry]) data.append(name, item);
  }
}

/**
 * Rewrites `data` to hold each field's text without formatting, since a server could read `1,234` as a decimal number.
 */
export function unformatFormData(data: FormData, root: Member): void {
  replaceEntries(data, textInputBindings(root), ({ node, widget }, held) => [
    textToPost(root, node, widget?.read(held) ?? held) as string,
  ]);
}

/**
 * Briefly puts the unformatted text into the inputs, for `submit` listeners that read the inputs and not a `FormData`,
 * as jQuery and Rails' UJS do. Returns a function that puts the formatted text back.
 */
export function unformatInputsTemporarily(root: Member): () => void {
  const swaps = textInputBindings(root).flatMap((binding) => {
    const { node, widget } = binding;
    const { view } = node.text;
    const plain = textToPost(root, node, view);
    return plain === view || widget?.ownsText ? [] : { binding, node, view, plain, edits: node.edits };
  });
  batch(() => swaps.forEach(({ node, plain }) => node.showText(plain)));
  return () => {
    // A listener may have reset the form or written to an input. Such a field keeps its new text.
    catchUp(root, true);
    batch(() => {
      for (const { binding, node, view, plain, edits } of swaps) {
        if (node.edits === edits && node.text.view === plain && binding.read() === plain) node.showText(view);
      }
    });
  };
}

/** Calls `task` after the page's listeners have handled a `submit` event, even if a listener stops its propagation. */
export function runAfterSubmitListeners(submit: Event, task: () => void): void {
  const top = formProperty(submit.target as HTMLFormElement, 'getRootNode')();
  const timer = setTimeout(stopWaitingAndRunTask);
  const stop = listen(
    (top as Document).defaultView ?? top,
    'submit',
    (event) => event === submit && stopWaitingAndRunTask(),
    false,
  );
  function stopWaitingAndRunTask(): void {
    clearTimeout(timer);
    stop();
    task();
  }
}
