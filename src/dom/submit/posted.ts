import { plainText } from '../../model/plain-text.js';
import { batch } from '../../model/batch.js';
import type { FieldNode } from '../../model/nodes/field.js';
import type { Member } from '../bind/member.js';
import type { InputBinding } from '../input/binding.js';
import { catchUp } from '../scheduler.js';
import { membersFrom } from '../tree.js';
import { formProperty, isOn, listen } from '../util.js';

/** What is posted for a field, in place of its input's text. */

/** The bindings of the fields in and below `root` whose text is typed, and will be posted. */
export function typedFields(root: Member): InputBinding[] {
  return membersFrom(root).flatMap(({ binding }) =>
    binding && !binding.adapter.choice && !binding.node.disabled ? [binding] : [],
  );
}

/** The text that the page or a record gave to a field, unless someone has changed it. */
export function untouchedText({ text, value, pageText, pipeline }: FieldNode): string | undefined {
  const { view, source = value, uncommitted } = text;
  const isGiven = text.source === undefined || source === pageText;
  // A formatter shows the same text in another way.
  const isUnchanged = view === source || (text.source && pipeline.options.formatters?.length && !uncommitted);
  return isGiven && isUnchanged && typeof source === 'string' ? source : undefined;
}

/** Untouched text as it came. Other text as it was judged: trimmed, and with no grouping marks. */
function textToPost(root: Member, node: FieldNode, text: unknown): unknown {
  const { pipeline } = node;
  const wantsAnotherForm = pipeline.codec && isOn(root.attributes.serialize);
  return (!wantsAnotherForm && text === node.text.view && untouchedText(node)) || plainText(node, text);
}

/** Replaces each field's entry with the texts that `textsOf` gives for it. */
export function replaceEntries(
  data: FormData,
  fields: InputBinding[],
  textsOf: (field: InputBinding, text: string) => string[],
): void {
  /** By name and then by text, since rows may share a name. */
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
  // `set` would collapse repeated names, so all entries are written again, in their order.
  const entries = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, entry] of entries) {
    for (const item of replacements.get(name)?.get(entry)?.shift() ?? [entry]) data.append(name, item);
  }
}

/** Posts each field's text without what formatting added, since a server would take a grouping mark for a decimal one. */
export function postPlainText(data: FormData, root: Member): void {
  replaceEntries(data, typedFields(root), ({ node, widget }, held) => [
    textToPost(root, node, widget?.read(held) ?? held) as string,
  ]);
}

/**
 * Puts the plain text into the inputs, for the listeners that read those and not a `FormData`, as jQuery and Rails' UJS
 * do. Gives the function that shows the former text again.
 */
export function showPlainText(root: Member): () => void {
  const swaps = typedFields(root).flatMap((binding) => {
    const { node, widget } = binding;
    const { view } = node.text;
    const plain = textToPost(root, node, view);
    return plain === view || widget?.ownsText ? [] : { binding, node, view, plain, edits: node.edits };
  });
  batch(() => swaps.forEach(({ node, plain }) => node.showText(plain)));
  return () => {
    // A listener may have reset the form, or have written to an input.
    catchUp(root);
    batch(() => {
      for (const { binding, node, view, plain, edits } of swaps) {
        if (node.edits === edits && node.text.view === plain && binding.read() === plain) node.showText(view);
      }
    });
  };
}

/** Calls `task` once the page's listeners have had a `submit` event, also if one of them stops it. */
export function afterListeners(submit: Event, task: () => void): void {
  const top = formProperty(submit.target as HTMLFormElement, 'getRootNode')();
  const timer = setTimeout(end);
  const stop = listen((top as Document).defaultView ?? top, 'submit', (event) => event === submit && end(), false);
  function end(): void {
    clearTimeout(timer);
    stop();
    task();
  }
}
