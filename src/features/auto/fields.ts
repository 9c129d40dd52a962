import type { Behaviour, Member } from '../../dom/contracts.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { isNamed } from '../../dom/input/adapters/choose.js';
import { schedule } from '../../dom/scheduler.js';
import { controlsOf, memberOf, membersBelow } from '../../dom/tree.js';
import { isOn } from '../../dom/util.js';
import { warn } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import { anchorOf, isForField, MARK, PREFIX, unclaimedControls } from './controls.js';

/** A field that `auto` has made, and what it was last given. */
interface Made {
  element: HTMLElement;
  inputs?: Input[];
  attributes?: Map<string, string>;
}

/** Any other field with the mark came with a copy of the page, or of a row. */
const originals = new WeakSet<Element>();

const NOTABLE = '[name], [for], [required]';

const mayMatter = (node: Node): boolean =>
  node instanceof Element && (!!memberOf(node) || node.matches(NOTABLE) || !!node.querySelector(NOTABLE));

/** Keeps an empty field after each control that has none, bound to that control. */
export class AutoFields implements Behaviour {
  readonly #form: Member;
  readonly #tag: string;
  readonly #known: string[];
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  #fields = new Map<Input, Made>();
  /** The page was there first, so someone may have typed into it. */
  #isFirst = true;
  #wasOn = true;

  constructor(form: Member) {
    this.#form = form;
    // The elements may be registered under another prefix.
    this.#tag = form.element.localName.replace(/form$/, 'field');
    this.#known = (customElements.get(this.#tag) as { observedAttributes?: string[] })?.observedAttributes ?? [];
  }

  hostConnected(): void {
    const attributeFilter = [
      'name',
      'type',
      'required',
      'form',
      'for',
      ...[...this.#known, 'ignore'].map((name) => PREFIX + name),
    ];
    this.#mutations.observe(this.#form.element, { subtree: true, childList: true, attributeFilter });
    this.#update();
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
  }

  apply(): void {
    const isNowOn = isOn(this.#form.attributes.auto);
    if (isNowOn !== this.#wasOn) this.#update();
    this.#wasOn = isNowOn;
  }

  takeInRows(): void {
    this.#update();
  }

  /** This runs once the page's own fields have found their inputs. */
  arrange(): void {
    this.#fill(false);
  }

  /** A control with no name may be a widget's stand-in for a named one, which is known once that one is bound. */
  finish(): void {
    this.#fill(true);
  }

  #fill(areNamedBound: boolean): void {
    const { form, attributes, observer, element } = this.#form;
    const members = membersBelow(this.#form);
    const claimed = new Set(members.flatMap((member) => (originals.has(member.element) ? [] : member.inputs)));
    const shown = new Set<Element>(members.flatMap((member) => (member.key ? controlsOf(member) : [])));
    const isPart = (part: Element | null): boolean =>
      !!part && part !== form && (shown.has(part) || isPart(part.parentElement));
    const unused = new Set(this.#fields.values());
    const fields = new Map<Input, Made>();
    observer?.unobserved(() => {
      for (const inputs of form && isOn(attributes.auto) ? unclaimedControls(form, claimed) : []) {
        if (!isNamed(inputs[0])) {
          if (!areNamedBound) schedule('finish', this);
          if (areNamedBound ? isPart(inputs[0]) : !this.#fields.has(inputs[0])) continue;
        }
        const field =
          inputs.map((input) => this.#fields.get(input)!).find((last) => unused.delete(last)) ?? this.#make();
        for (const input of inputs) fields.set(input, field);
        this.#configure(field, inputs);
        place(field.element, anchorOf(inputs.at(-1)!));
      }
      for (const field of unused) field.element.remove();
    });
    this.#fields = fields;
    this.#isFirst = false;
    this.#mutations.takeRecords();
    // Another library's control joins the form once it is defined.
    for (const { localName } of element.querySelectorAll('[name]:not(:defined)')) {
      customElements.whenDefined(localName).then(
        () => this.#update(),
        () => {},
      );
    }
  }

  #onMutations(records: MutationRecord[]): void {
    const matters = ({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
      !!attributeName || [...addedNodes, ...removedNodes].some(mayMatter);
    if (records.some(matters)) this.#update();
  }

  #update(): void {
    const root = this.#form.element.getRootNode() as Document;
    for (const field of root.querySelectorAll(`[${MARK}]`)) if (!originals.has(field)) field.remove();
    schedule('arrange', this);
  }

  #make(): Made {
    const element = document.createElement(this.#tag);
    element.setAttribute(MARK, '');
    // It takes no room, and no cell of a grid, until it has a message.
    element.style.display = 'contents';
    originals.add(element);
    return { element };
  }

  #configure(field: Made, inputs: Input[]): void {
    const { element } = field;
    if (!equal(inputs, field.inputs)) memberOf(element)?.role.useInputs!((field.inputs = inputs), this.#isFirst);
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

/** Puts a field after `anchor`, and after the fields of the other controls there. */
function place(field: Element, anchor: Element): void {
  let last = anchor;
  while (last !== field && originals.has(last.nextElementSibling!)) last = last.nextElementSibling!;
  if (last !== field) last.after(field);
}
