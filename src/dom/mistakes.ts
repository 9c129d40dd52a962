import { isArray } from '../model/nodes/array.js';
import type { Node } from '../model/nodes/node.js';
import { missingImport, report, warn } from '../shared/faults.js';
import { ATTRIBUTES } from './attributes.js';
import type { Member } from './bind/member.js';
import { features, missingFeature } from './features.js';
import type { Input } from './input/adapters/adapter.js';
import { isControl } from './input/adapters/choose.js';
import { fieldOf, membersFrom, memberShowing, seenTags } from './tree.js';
import { formProperty } from './util.js';

/** Names in the console the mistakes in markup that would otherwise pass in silence. */

const TAGS = ['fp-field', 'fp-form', 'fp-array'];
/** These mean something on a native control too. */
const NATIVE = /^(name|value|disabled|min|max)$/;
const FOR_THE_INPUT = /^(required|pattern|m(in|ax)length|step|accept)$/;

const observes = (type: unknown, name: string): boolean =>
  !!(type as { observedAttributes?: string[] } | undefined)?.observedAttributes?.includes(name);

/** The tag that each attribute belongs on, or `''` if it is not one of ours. */
const homes = new Map<string, string>();

function findHome(name: string): string {
  const home = [...TAGS, ...seenTags()].find((tag) => observes(customElements.get(tag), name)) ?? '';
  homes.set(name, home);
  return home;
}

/** Names each attribute of ours that `element` ignores. */
export function checkAttributes(element: Element, ours = false): void {
  // Another library's element has attributes of its own.
  if (!ours && `${element.localName}`.includes('-')) return;
  for (const name of Element.prototype.getAttributeNames.call(element)) {
    const home = ours && FOR_THE_INPUT.test(name) ? 'input' : (homes.get(name) ?? findHome(name));
    if (!home) continue;
    const heeded = ours ? name.replace(/-(.)/g, (_, next) => next.toUpperCase()) in element : NATIVE.test(name);
    if (!heeded && !(ours && observes(element.constructor, name))) {
      warn(element, `The attribute "${name}" does nothing on this element. Put it on the <${home}>.`);
    }
  }
}

/** The features that a member's markup asks for, and without which its form still works. */
function optionalFeaturesOf({ attributes, element, kind }: Member): string[] {
  const wanted = [
    ...Object.entries(attributes).map(
      ([name, value]) => value && ATTRIBUTES[name]?.isOptional && ATTRIBUTES[name].feature,
    ),
    !features.has('counter') && element.querySelector('fp-counter:not(:defined)') && 'counter',
    kind === 'array' && element.querySelector('[data-fp=add]') && 'rows',
  ];
  return wanted.filter((name) => name) as string[];
}

const pathOf = ({ parent, name }: Node): string =>
  parent?.parent ? `${pathOf(parent)}.${String(name)}` : String(name);

/** A name without its row numbers: `lines[0][qty]` and `lines.0.qty` both give `,lines,qty`. */
const keysOf = (name: string): string => `,${name.match(/[^\d.[\]]+/g)}`;

/** Whether a field is its control's only one, gives it the type that it was defined with, and is posted under its path. */
function fits(field: Member, name: string): boolean {
  const { node, adapter, inputs } = field.binding!;
  const view = adapter.read(inputs as Input[]) as object;
  const hasType = node.pipeline.options.parsers?.length
    ? !node.pipeline.codec || typeof view !== 'boolean'
    : adapter.foreign || (node.definedValue ?? view).constructor === view.constructor;
  // A name may have a prefix, or say only the end of its path.
  const hasPath =
    keysOf(name).endsWith(keysOf(pathOf(node))) ||
    keysOf(pathOf(node)).endsWith(keysOf(name)) ||
    !/[.[]/.test(name) ||
    !!field.attributes.name;
  return hasType && hasPath && memberShowing(node) === field;
}

/** A misspelt name leaves an input with no rules, and the model's control with no text. */
function checkModel(root: Member, controls: Input[]): void {
  const unshown: string[] = [];
  const unknown: string[] = [];
  root.node.walk((node) => {
    const isEnd = isArray(node) ? !node.rows.length : node.kind === 'field';
    if (isEnd && !memberShowing(node) && !node.disabled) unshown.push(pathOf(node));
  });
  for (const input of controls) {
    const field = fieldOf(input);
    if (field?.modelFirst && field.binding) {
      if (!input.name || fits(field, input.name)) continue;
      unshown.push(pathOf(field.node));
    }
    if (input.name && isControl(input) && (field || input.type !== 'hidden')) unknown.push(input.name);
  }
  if (!unshown.length || !unknown.length) return;
  const list = (names: string[]): string => `"${[...new Set(names)].slice(0, 10).join('", "')}"`;
  const mend = features.has('auto') ? 'Give each control one input of its name and kind.' : missingImport('auto');
  warn(root.element, `${list(unknown)} does not fit the model's ${list(unshown)}. ${mend}`);
}

/** Names what could still have been on its way while the page was loading. */
export function checkSettledMarkup(root: Member): void {
  const members = membersFrom(root);
  for (const { element, kind, inputs, attributes } of members) {
    const missing = missingFeature([attributes.as!, ...Object.keys(attributes)]);
    if (missing) report(element, missing, element);
    if (kind === 'field' && !inputs.length) {
      warn(element, 'This field has no control. Put an <input> in it, or give the id of one as "for".');
    }
  }
  for (const name of members.flatMap(optionalFeaturesOf)) {
    if (!features.has(name))
      warn(root.element, `Its markup needs a feature. ${missingImport(name).replace('features/drafts', 'drafts')}`);
  }
  const controls = root.kind === 'form' && root.form ? [...formProperty(root.form, 'elements')] : [];
  for (const control of controls) checkAttributes(control);
  if (root.assigned) checkModel(root, controls as Input[]);
}
