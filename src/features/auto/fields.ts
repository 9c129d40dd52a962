import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { isNamed } from '../../dom/input/adapters/choose.js';
import { runEarly, schedule } from '../../dom/scheduler.js';
import { controlsOf, fieldOf, memberAt, memberOf, membersFrom } from '../../dom/tree.js';
import { create, isOn } from '../../dom/util.js';
import type { Node as ModelNode } from '../../model/nodes/node.js';
import type { ScopeNode } from '../../model/nodes/scope.js';
import { warn } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import { anchorOf, controlsIn, isForAuto, isForField, MARK, PREFIX, wantedSets } from './controls.js';
import { isInModel } from './model.js';

/** A field that `auto` has made, and what it was last given. */
interface Made {
  element: HTMLElement;
  inputs?: Input[];
  attributes?: Map<string, string>;
}

/** Any other field with the mark came with a copy of the page, or of a row. */
const originals = new WeakSet<Element>();

const isAuthors = (member?: Member): member is Member => !!member && !originals.has(member.element);

function isClaimedElsewhere(input: Input): boolean {
  const field = fieldOf(input);
  return isAuthors(field) && field.element.isConnected;
}

/**
 * Keeps an empty field after each control that has none, bound to that control: under `auto`, or if the author's model
 * has a control of its name. After a change it looks through the
 * member that the change is in, so a new row costs nothing for the other rows.
 */
export class AutoFields implements Behaviour {
  readonly #form: Member;
  readonly #tag: string;
  readonly #known: string[];
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  /** By the field's element, and by each of its inputs. */
  readonly #fields = new WeakMap<Element, Made>();
  /** The members to look through. */
  readonly #changed = new Set<Member>();
  /** Those that hold a control with no name, and so need a second look. */
  readonly #withNameless = new Set<Member>();
  /** The page was there first, so someone may have typed into it. */
  #isFirst: boolean;
  /** What decided which controls get a field, the last time that the whole form was looked through. */
  #basis: unknown[] = [];

  constructor(form: Member) {
    this.#form = form;
    this.#isFirst = form.wasInPage || form.everBound;
    // The elements may be registered under another prefix.
    this.#tag = form.element.localName.replace(/form$/, 'field');
    this.#known = (customElements.get(this.#tag) as { observedAttributes?: string[] })?.observedAttributes ?? [];
  }

  hostConnected(): void {
    const ours = [...this.#known, 'ignore'].map((name) => PREFIX + name);
    const attributeFilter = ['name', 'type', 'required', 'form', 'for', ...ours];
    this.#mutations.observe(this.#form.element, { subtree: true, childList: true, attributeFilter });
    this.#update();
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
  }

  apply(): void {
    this.changed();
  }

  /** The author may have switched `auto`, given the form another model, or added a control to that. */
  changed(): void {
    if (this.#presentBasis().some((part, index) => part !== this.#basis[index])) this.#update();
  }

  #presentBasis(): unknown[] {
    const { attributes, assigned, node } = this.#form;
    return [isOn(attributes.auto), assigned && node, assigned && (node as ScopeNode).layout];
  }

  takeInRows(): void {
    this.#update();
  }

  rowAdded(row: Member): void {
    this.#fill([row]);
  }

  /** This runs once the page's own fields have found their inputs. */
  arrange(): void {
    const changed = takeAll(this.#changed);
    // Which inputs the model has is known once each group has its part of the model, from the outside in.
    for (const { asContainer } of this.#form.assigned ? changed.flatMap(membersFrom) : [])
      if (asContainer) runEarly('arrange', asContainer);
    this.#fill(changed);
    this.#isFirst = false;
  }

  /** A control with no name may be a widget's stand-in for a named one, which is known once that one is bound. */
  finish(): void {
    this.#fill(takeAll(this.#withNameless), true);
  }

  #fill(changed: Member[], areNamedBound = false): void {
    const { form, attributes, observer } = this.#form;
    // A field with `for` may claim a control anywhere.
    const isWhole = changed.some((member) => member === this.#form || member.attributes.for);
    const scopes = isWhole ? [this.#form] : changed.filter(({ element }) => element.isConnected);
    this.#onMutations(this.#mutations.takeRecords());
    const present = scopes.flatMap((scope) => this.#marked(scope));
    for (const element of present) if (!originals.has(element)) element.remove();
    const members = scopes.flatMap(membersFrom);
    const claimed = new Set(members.filter(isAuthors).flatMap(({ inputs }) => inputs));
    const shown = new Set<Element>(members.flatMap((member) => (member.key ? controlsOf(member) : [])));
    const isShown = (part: Element | null): boolean =>
      !!part && part !== form && (shown.has(part) || isShown(part.parentElement));
    const controls = form ? scopes.flatMap((scope) => controlsIn(scope, form)) : [];
    const unclaimed = controls.filter((input) => !claimed.has(input) && !isClaimedElsewhere(input));
    let taken: Set<ModelNode> | undefined;
    const isTaken = (node: ModelNode): boolean =>
      (taken ??= new Set(members.filter(isAuthors).map((member) => member.node))).has(node);
    const sets = wantedSets(
      unclaimed,
      (input) => (isOn(attributes.auto) && isForAuto(input, form!)) || isInModel(input, this.#form, isTaken),
    );
    if (isWhole) this.#basis = this.#presentBasis();
    const kept = new Set<Made>();
    observer?.unobserved(() => {
      for (const inputs of sets) {
        const last = inputs.map((input) => this.#fields.get(input)).find((field) => field?.inputs && !kept.has(field));
        if (!isNamed(inputs[0]) && !areNamedBound) {
          this.#withNameless.add(memberAt(inputs[0]) ?? this.#form);
          schedule('finish', this);
          if (!last) continue;
        } else if (!isNamed(inputs[0]) && isShown(inputs[0])) continue;
        const field = last ?? this.#make();
        kept.add(field);
        for (const each of [field.element, ...inputs]) this.#fields.set(each, field);
        this.#configure(field, inputs);
        place(field.element, anchorOf(inputs.at(-1)!));
      }
      for (const element of present) {
        const field = this.#fields.get(element);
        if (field && !kept.has(field)) drop(field);
      }
    });
    this.#mutations.takeRecords();
    // Another library's control joins the form once it is defined.
    for (const scope of scopes) {
      for (const { localName } of scope.element.querySelectorAll('[name]:not(:defined)')) {
        customElements.whenDefined(localName).then(
          () => this.#update(),
          () => {},
        );
      }
    }
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      const around = memberAt(attributeName ? target.parentElement : (target as Element));
      for (const node of attributeName ? [target] : [...addedNodes, ...removedNodes]) this.#notice(node, around);
    }
  }

  /** Finds the members that a change to `node` can matter to. */
  #notice(node: Node, around?: Member): void {
    if (!(node instanceof Element)) return;
    // A form's inputs may hide its members.
    if (node instanceof HTMLFormElement) return this.#update(around);
    const member = memberOf(node);
    if (isAuthors(member) && !node.hasAttribute(MARK)) this.#update(member);
    else if (member || node.matches('[name],[required]')) this.#update(around);
    else for (const child of node.children) this.#notice(child, around);
  }

  #update(scope = this.#form): void {
    this.#changed.add(scope);
    schedule('arrange', this);
  }

  /** The marked fields in a member. The form's may stand outside it, with an input that has a `form` attribute. */
  #marked({ element, kind }: Member): Element[] {
    return [...(kind === 'form' ? (element.getRootNode() as Document) : element).querySelectorAll(`[${MARK}]`)];
  }

  #make(): Made {
    const element = create(this.#tag, { [MARK]: '' });
    // It takes no room, and no cell of a grid, until it has a message.
    element.style.display = 'contents';
    originals.add(element);
    return { element };
  }

  #configure(field: Made, inputs: Input[]): void {
    const { element } = field;
    if (!equal(inputs, field.inputs)) memberOf(element)?.asField!.useInputs((field.inputs = inputs), this.#isFirst);
    const attributes = new Map<string, string>();
    for (const input of inputs) {
      for (const given of input.getAttributeNames()) {
        if (!isForField(given)) continue;
        const name = given.slice(PREFIX.length);
        if (this.#known.includes(name)) attributes.set(name, input.getAttribute(given)!);
        else warn(input, `The attribute "${given}" does nothing: a field has no "${name}".`);
      }
    }
    // Only a change is passed on, since a field removes its `error` once that is mended.
    for (const [name, value] of attributes)
      if (field.attributes?.get(name) !== value) element.setAttribute(name, value);
    for (const name of field.attributes?.keys() ?? []) if (!attributes.has(name)) element.removeAttribute(name);
    field.attributes = attributes;
  }
}

function takeAll(members: Set<Member>): Member[] {
  const all = [...members];
  members.clear();
  return all;
}

function drop(field: Made): void {
  // Else it would take its inputs back from the field that has them now.
  memberOf(field.element)?.asField!.useInputs([], false);
  field.inputs = undefined;
  field.element.remove();
}

/** Puts a field after `anchor`, and after the fields of the other controls there. */
function place(field: Element, anchor: Element): void {
  let last = anchor;
  while (last !== field && originals.has(last.nextElementSibling!)) last = last.nextElementSibling!;
  if (last !== field) last.after(field);
}
