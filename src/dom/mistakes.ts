import { isArrayNode } from '../model/nodes/array.js';
import type { Node } from '../model/nodes/node.js';
import { importHint, logErrorOnce, warn } from '../shared/faults.js';
import { ATTRIBUTES } from './attributes.js';
import type { Member } from './bind/member.js';
import { features, missingFeatureMessage } from './features.js';
import type { Input } from './input/adapters/adapter.js';
import { isControl } from './input/adapters/choose.js';
import { fieldOf, memberAndDescendants, memberOfNode, memberTags } from './tree.js';
import { formProperty } from './util.js';

/** Warns in the console of mistakes in markup that would otherwise go unnoticed. */

const DEFAULT_TAG_NAMES = ['fp-field', 'fp-form', 'fp-array'];
/** Attributes of ours that native controls have too, so that finding one on an input is no mistake. */
const ALSO_NATIVE_ATTRIBUTES = /^(name|value|disabled|min|max)$/;
/** Attributes that belong on the input, and do nothing on an element such as `<fp-field>`. */
const INPUT_ONLY_ATTRIBUTES = /^(required|pattern|m(in|ax)length|step|accept)$/;

const observesAttribute = (type: unknown, name: string): boolean =>
  !!(type as { observedAttributes?: string[] } | undefined)?.observedAttributes?.includes(name);

/**
 * For each attribute name seen so far, the tag that takes it, such as `fp-field` for `as`. It is `''` if none of our
 * tags does.
 */
const tagsByAttribute = new Map<string, string>();

function findTagTakingAttribute(name: string): string {
  const rightTag =
    [...DEFAULT_TAG_NAMES, ...memberTags()].find((tag) => observesAttribute(customElements.get(tag), name)) ?? '';
  tagsByAttribute.set(name, rightTag);
  return rightTag;
}

/**
 * Warns of each attribute that is on the wrong element, such as `as` on an `<input>`. `ours` is true for an element
 * such as `<fp-field>`.
 */
export function warnOfMisplacedAttributes(
  element: Element,
  ours = false,
  names = Element.prototype.getAttributeNames.call(element),
): void {
  // Skip another library's element, whose own attributes may have the same names as ours.
  if (!ours && `${element.localName}`.includes('-')) return;
  for (const name of names) {
    const rightTag =
      ours && INPUT_ONLY_ATTRIBUTES.test(name) ? 'input' : (tagsByAttribute.get(name) ?? findTagTakingAttribute(name));
    if (!rightTag) continue;
    const isUsed = ours
      ? name.replace(/-(.)/g, (_, next) => next.toUpperCase()) in element
      : ALSO_NATIVE_ATTRIBUTES.test(name);
    if (!isUsed && !(ours && observesAttribute(element.constructor, name))) {
      warn(element, `The attribute "${name}" does nothing on this element. Put it on the <${rightTag}>.`);
    }
  }
}

/**
 * The features that a member's markup uses but can work without, such as `counter`. A missing one is only warned of.
 */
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

/** A name's keys without row numbers, for comparing: `lines[0][qty]` and `lines.0.qty` both give `,lines,qty`. */
const pathWithoutRowNumbers = (name: string): string => `,${name.match(/[^\d.[\]]+/g)}`;

/**
 * Whether a field agrees with its control in the author's model: no other field binds that control, the input gives the
 * right type of value, and the input's `name` matches the control's path.
 */
function matchesModel(field: Member, name: string): boolean {
  const { node, adapter, inputs } = field.binding!;
  const view = adapter.read(inputs as Input[]) as object;
  const hasType = node.pipeline.options.parsers?.length
    ? !node.pipeline.codec || typeof view !== 'boolean'
    : adapter.isCustom || (node.definedValue ?? view).constructor === view.constructor;
  // Allow a name with a prefix, as `order[qty]` for `qty`, and a name that has only the end of the path.
  const hasPath =
    pathWithoutRowNumbers(name).endsWith(pathWithoutRowNumbers(pathOf(node))) ||
    pathWithoutRowNumbers(pathOf(node)).endsWith(pathWithoutRowNumbers(name)) ||
    !/[.[]/.test(name) ||
    !!field.attributes.name;
  return hasType && hasPath && memberOfNode(node) === field;
}

/**
 * Warns if some inputs match no control of the model while some controls have no input, which suggests a misspelt name.
 */
function warnOfModelMismatch(root: Member, controls: Input[]): void {
  const pathsWithoutInput: string[] = [];
  const unmatchedNames: string[] = [];
  root.node.walk((node) => {
    const isLeaf = isArrayNode(node) ? !node.rows.length : node.kind === 'field';
    if (isLeaf && !memberOfNode(node) && !node.disabled) pathsWithoutInput.push(pathOf(node));
  });
  for (const input of controls) {
    const field = fieldOf(input);
    if (field?.modelFirst && field.binding) {
      if (!input.name || matchesModel(field, input.name)) continue;
      pathsWithoutInput.push(pathOf(field.node));
    }
    if (input.name && isControl(input) && (field || input.type !== 'hidden')) unmatchedNames.push(input.name);
  }
  if (!pathsWithoutInput.length || !unmatchedNames.length) return;
  const list = (names: string[]): string => `"${[...new Set(names)].slice(0, 10).join('", "')}"`;
  const advice = features.has('auto') ? 'Give each control one input of its name and kind.' : importHint('auto');
  warn(root.element, `${list(unmatchedNames)} does not fit the model's ${list(pathsWithoutInput)}. ${advice}`);
}

/**
 * Warns of missing inputs and features. Runs a while after loading, or at a submit, since until then they may still
 * arrive.
 */
export function warnOfMarkupMistakes(root: Member): void {
  const members = memberAndDescendants(root);
  for (const { element, kind, inputs, attributes } of members) {
    const missing = missingFeatureMessage([attributes.as!, ...Object.keys(attributes)]);
    if (missing) logErrorOnce(element, missing, element);
    if (kind === 'field' && !inputs.length) {
      warn(element, 'This field has no control. Put an <input> in it, or give the id of one as "for".');
    }
  }
  for (const name of members.flatMap(optionalFeaturesOf)) {
    if (!features.has(name))
      warn(root.element, `Its markup needs a feature. ${importHint(name).replace('features/drafts', 'drafts')}`);
  }
  const controls = root.kind === 'form' && root.form ? [...formProperty(root.form, 'elements')] : [];
  for (const control of controls) warnOfMisplacedAttributes(control);
  if (root.assigned) warnOfModelMismatch(root, controls as Input[]);
}
