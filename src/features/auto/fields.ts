import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { isNamed } from '../../dom/input/adapters/choose.js';
import { runNowIfQueued, schedule } from '../../dom/scheduler.js';
import { visibleControlsOf, fieldOf, closestMember, memberOf, memberAndDescendants } from '../../dom/tree.js';
import { createElement, isAttributeOn } from '../../dom/util.js';
import type { Node as ModelNode } from '../../model/nodes/node.js';
import type { ContainerNode } from '../../model/nodes/container.js';
import { warn } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import {
  messageAnchorOf,
  controlsIn,
  needsAutoField,
  isFieldAttribute,
  AUTO_FIELD_ATTRIBUTE,
  FIELD_ATTRIBUTE_PREFIX,
  groupInputsByField,
} from './controls.js';
import { matchesModelField } from './model.js';

/** An `<fp-field>` that `auto` has made, with the inputs and attributes that it was last given. */
interface GeneratedField {
  element: HTMLElement;
  inputs?: Input[];
  attributes?: Map<string, string>;
}

/**
 * The fields that `auto` has made. A field with `data-fp-auto` that is not in this set is a clone, from a cached page
 * or a copied row.
 */
const generatedElements = new WeakSet<Element>();

const isWrittenByAuthor = (member?: Member): member is Member => !!member && !generatedElements.has(member.element);

function hasAuthorsField(input: Input): boolean {
  const field = fieldOf(input);
  return isWrittenByAuthor(field) && field.element.isConnected;
}

/**
 * Inserts an empty `<fp-field>` after each control that has no field, and binds it to that control. It does so under
 * `auto`, or if the author's model has a control of that name. After a change it searches only the member in which the
 * change happened, so adding a row costs nothing for the other rows.
 */
export class AutoFields implements Behaviour {
  readonly #form: Member;
  readonly #fieldTag: string;
  readonly #fieldAttributeNames: string[];
  readonly #mutationObserver = new MutationObserver((records) => this.#onMutations(records));
  /** Each generated field, by its element and by each of its inputs. */
  readonly #fieldByElement = new WeakMap<Element, GeneratedField>();
  /** The members whose content has changed, and has to be searched for controls. */
  readonly #changedMembers = new Set<Member>();
  /** The members that contain a control with no name. They are searched again in `finish`. */
  readonly #membersWithNamelessInputs = new Set<Member>();
  /** True for the first search, if the page was showing before it, so that someone may have typed into the inputs. */
  #mayHaveTypedText: boolean;
  /** The result of `#currentSettings()` when the whole form was last searched. */
  #lastSettings: unknown[] = [];

  constructor(form: Member) {
    this.#form = form;
    this.#mayHaveTypedText = form.wasInPage || form.everBound;
    // The tags may have another prefix: inside <my-form>, make <my-field>.
    this.#fieldTag = form.element.localName.replace(/form$/, 'field');
    this.#fieldAttributeNames =
      (customElements.get(this.#fieldTag) as { observedAttributes?: string[] })?.observedAttributes ?? [];
  }

  hostConnected(): void {
    const ours = [...this.#fieldAttributeNames, 'ignore'].map((name) => FIELD_ATTRIBUTE_PREFIX + name);
    const attributeFilter = ['name', 'type', 'required', 'form', 'for', ...ours];
    this.#mutationObserver.observe(this.#form.element, { subtree: true, childList: true, attributeFilter });
    this.#queueInputSearch();
  }

  hostDisconnected(): void {
    this.#mutationObserver.disconnect();
  }

  /** Called when the form's markup or control has changed, to search again if the settings differ. */
  apply(): void {
    this.changed();
  }

  /**
   * Searches again if the author has switched `auto`, given the form another model, or added a control to the model.
   */
  changed(): void {
    if (this.#currentSettings().some((part, index) => part !== this.#lastSettings[index])) this.#queueInputSearch();
  }

  #currentSettings(): unknown[] {
    const { attributes, assigned, node } = this.#form;
    return [isAttributeOn(attributes.auto), assigned && node, assigned && (node as ContainerNode).layout];
  }

  /** Called before a submit, to search for inputs that have no field yet. */
  syncRows(): void {
    this.#queueInputSearch();
  }

  /** Makes the fields of a row that was just copied from a `<template>`. */
  rowAdded(row: Member): void {
    this.#syncFields([row]);
  }

  /** Makes the missing fields. This runs after `scan`, so the author's own fields have found their inputs by now. */
  arrange(): void {
    const changed = drainSet(this.#changedMembers);
    // Arrange the groups first, outermost first: an input is looked up in the part of the model that its group binds.
    for (const { asContainer } of this.#form.assigned ? changed.flatMap(memberAndDescendants) : [])
      if (asContainer) runNowIfQueued('arrange', asContainer);
    this.#syncFields(changed);
    this.#mayHaveTypedText = false;
  }

  /**
   * Makes fields for controls with no name. One may be a widget's search box, which is known only once the widget's
   * named input is bound.
   */
  finish(): void {
    this.#syncFields(drainSet(this.#membersWithNamelessInputs), true);
  }

  /**
   * Adds, updates and removes the generated fields in the `changed` members. Nameless controls get a new field only if
   * `areNamedBound`.
   */
  #syncFields(changed: Member[], areNamedBound = false): void {
    const { form, attributes, observer } = this.#form;
    // A field with `for` may bind an input anywhere in the form, so a change to it needs a search of the whole form.
    const isWholeForm = changed.some((member) => member === this.#form || member.attributes.for);
    const scopes = isWholeForm ? [this.#form] : changed.filter(({ element }) => element.isConnected);
    this.#onMutations(this.#mutationObserver.takeRecords());
    const present = scopes.flatMap((scope) => this.#autoFieldElementsIn(scope));
    for (const element of present) if (!generatedElements.has(element)) element.remove();
    const members = scopes.flatMap(memberAndDescendants);
    const claimed = new Set(members.filter(isWrittenByAuthor).flatMap(({ inputs }) => inputs));
    const shown = new Set<Element>(members.flatMap((member) => (member.key ? visibleControlsOf(member) : [])));
    const isShown = (part: Element | null): boolean =>
      !!part && part !== form && (shown.has(part) || isShown(part.parentElement));
    const controls = form ? scopes.flatMap((scope) => controlsIn(scope, form)) : [];
    const unclaimed = controls.filter((input) => !claimed.has(input) && !hasAuthorsField(input));
    let taken: Set<ModelNode> | undefined;
    const isBoundByAuthorsField = (node: ModelNode): boolean =>
      (taken ??= new Set(members.filter(isWrittenByAuthor).map((member) => member.node))).has(node);
    const sets = groupInputsByField(
      unclaimed,
      (input) =>
        (isAttributeOn(attributes.auto) && needsAutoField(input, form!)) ||
        matchesModelField(input, this.#form, isBoundByAuthorsField),
    );
    if (isWholeForm) this.#lastSettings = this.#currentSettings();
    const kept = new Set<GeneratedField>();
    observer?.unobserved(() => {
      for (const inputs of sets) {
        const last = inputs
          .map((input) => this.#fieldByElement.get(input))
          .find((field) => field?.inputs && !kept.has(field));
        if (!isNamed(inputs[0]) && !areNamedBound) {
          this.#membersWithNamelessInputs.add(closestMember(inputs[0]) ?? this.#form);
          schedule('finish', this);
          if (!last) continue;
        } else if (!isNamed(inputs[0]) && isShown(inputs[0])) continue;
        const field = last ?? this.#createField();
        kept.add(field);
        for (const each of [field.element, ...inputs]) this.#fieldByElement.set(each, field);
        this.#setInputsAndAttributes(field, inputs);
        insertField(field.element, messageAnchorOf(inputs.at(-1)!));
      }
      for (const element of present) {
        const field = this.#fieldByElement.get(element);
        if (field && !kept.has(field)) removeField(field);
      }
    });
    this.#mutationObserver.takeRecords();
    // A custom element cannot be recognised as a control until it is defined, so search again then.
    for (const scope of scopes) {
      for (const { localName } of scope.element.querySelectorAll('[name]:not(:defined)')) {
        customElements.whenDefined(localName).then(
          () => this.#queueInputSearch(),
          () => {},
        );
      }
    }
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      const around = closestMember(attributeName ? target.parentElement : (target as Element));
      for (const node of attributeName ? [target] : [...addedNodes, ...removedNodes]) this.#onNodeChanged(node, around);
    }
  }

  /** Queues a search of the members that an added, removed or changed `node` can affect. */
  #onNodeChanged(node: Node, around?: Member): void {
    if (!(node instanceof Element)) return;
    // Do not inspect a form: inputs named `children` or `matches` would hide those properties.
    if (node instanceof HTMLFormElement) return this.#queueInputSearch(around);
    const member = memberOf(node);
    if (isWrittenByAuthor(member) && !node.hasAttribute(AUTO_FIELD_ATTRIBUTE)) this.#queueInputSearch(member);
    else if (member || node.matches('[name],[required]')) this.#queueInputSearch(around);
    else for (const child of node.children) this.#onNodeChanged(child, around);
  }

  #queueInputSearch(scope = this.#form): void {
    this.#changedMembers.add(scope);
    schedule('arrange', this);
  }

  /**
   * The fields with `data-fp-auto` in a member. For a form, the whole document is searched, as `<input form>` may stand
   * outside it.
   */
  #autoFieldElementsIn({ element, kind }: Member): Element[] {
    return [
      ...(kind === 'form' ? (element.getRootNode() as Document) : element).querySelectorAll(
        `[${AUTO_FIELD_ATTRIBUTE}]`,
      ),
    ];
  }

  #createField(): GeneratedField {
    const element = createElement(this.#fieldTag, { [AUTO_FIELD_ATTRIBUTE]: '' });
    // With `display: contents`, an empty field takes up no space and no cell of a grid.
    element.style.display = 'contents';
    generatedElements.add(element);
    return { element };
  }

  #setInputsAndAttributes(field: GeneratedField, inputs: Input[]): void {
    const { element } = field;
    if (!equal(inputs, field.inputs))
      memberOf(element)?.asField!.useInputs((field.inputs = inputs), this.#mayHaveTypedText);
    const attributes = new Map<string, string>();
    for (const input of inputs) {
      for (const given of input.getAttributeNames()) {
        if (!isFieldAttribute(given)) continue;
        const name = given.slice(FIELD_ATTRIBUTE_PREFIX.length);
        if (this.#fieldAttributeNames.includes(name)) attributes.set(name, input.getAttribute(given)!);
        else warn(input, `The attribute "${given}" does nothing: a field has no "${name}".`);
      }
    }
    // Set only the attributes that changed. A field removes its own `error` once that is corrected, and it must not
    // come back.
    for (const [name, value] of attributes)
      if (field.attributes?.get(name) !== value) element.setAttribute(name, value);
    for (const name of field.attributes?.keys() ?? []) if (!attributes.has(name)) element.removeAttribute(name);
    field.attributes = attributes;
  }
}

function drainSet(members: Set<Member>): Member[] {
  const all = [...members];
  members.clear();
  return all;
}

function removeField(field: GeneratedField): void {
  // Take its inputs away first, or its last scan would claim them from the field that has them now.
  memberOf(field.element)?.asField!.useInputs([], false);
  field.inputs = undefined;
  field.element.remove();
}

/** Puts a field after `anchor`, and after any generated fields that already follow `anchor`. */
function insertField(field: Element, anchor: Element): void {
  let last = anchor;
  while (last !== field && generatedElements.has(last.nextElementSibling!)) last = last.nextElementSibling!;
  if (last !== field) last.after(field);
}
