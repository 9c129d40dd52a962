import type { Input } from '../input/adapters/adapter.js';
import { CONSTRAINT_ATTRIBUTES } from '../input/rules.js';
import { catchUp } from '../scheduler.js';
import { fieldOf, closestMember, membersInsideElement } from '../tree.js';
import { listen } from '../util.js';
import type { Member } from './member.js';
import { subscribeToPage, flushPageChanges, type PageListener } from './page.js';
import { endPress } from './pointer.js';
import { recheckIdReferences } from './references.js';

const INPUT_EVENTS = 'input change focusin focusout keydown compositionstart compositionend';

const OBSERVER_OPTIONS: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: [
    ...CONSTRAINT_ATTRIBUTES,
    ...'name form value checked selected disabled readonly novalidate slot aria-invalid aria-describedby'.split(' '),
  ],
};

/** The field whose bound control contains `element`, as a custom radio group contains its radios. */
function fieldAround(element: Element): Member | undefined {
  const field = closestMember(element);
  return field?.inputs.some((input) => input.contains(element)) ? field : undefined;
}

/**
 * Watches the events and DOM changes inside an outermost element, such as an `<fp-form>`, and passes them to its
 * fields. So a field needs no listeners or `MutationObserver` of its own.
 */
export class SubtreeObserver implements PageListener {
  readonly #member: Member;
  readonly #mutationObserver = new MutationObserver((records) => this.#onMutations(records));
  /** The functions that remove the listeners: from the element, and from each bound input that stands outside it. */
  readonly #listenerRemovers = new Map<Element, () => void>();
  #unsubscribe?: () => void;

  constructor(member: Member) {
    this.#member = member;
    this.#listenTo(member.element);
  }

  /** Called when the element is put in the page, or moved. */
  connect(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = subscribeToPage(this, this.#member.element);
  }

  dispose(): void {
    for (const stop of this.#listenerRemovers.values()) stop();
    this.#unsubscribe?.();
    this.#mutationObserver.disconnect();
  }

  /** Starts to listen to those of a field's inputs that stand outside the element, as the target of `for` may. */
  listen(inputs: readonly Input[]): void {
    for (const [target, stop] of this.#listenerRemovers)
      if (!target.isConnected && this.#listenerRemovers.delete(target)) stop();
    for (const input of inputs)
      if (!this.#member.element.contains(input) && !this.#listenerRemovers.has(input)) this.#listenTo(input);
  }

  /** Acts on the changes to the DOM that the browser has not reported yet. This is the first step of `catchUp`. */
  takeChanges(): void {
    flushPageChanges();
    this.#onMutations(this.#mutationObserver.takeRecords());
  }

  /** Runs `change`, and discards the mutation records that it causes, so that our own DOM writes start no rescan. */
  unobserved(change: () => void): void {
    this.#onMutations(this.#mutationObserver.takeRecords());
    change();
    this.#mutationObserver.takeRecords();
  }

  /**
   * Has the members read their markup again. With `changed`, such as a fieldset, only the members in or around that
   * element do.
   */
  rescan(changed?: Element): void {
    const member = this.#member;
    const inside = changed && changed !== member.element && member.element.contains(changed);
    for (const each of membersInsideElement(inside ? changed : member.element)) this.#rescanMember(each);
    this.#rescanMember(inside ? closestMember(changed) : member);
    // Also rescan the fields of the inputs inside `changed`: with `for`, such a field may stand outside it.
    if (inside)
      for (const input of Element.prototype.querySelectorAll.call(changed, '[id]')) this.#rescanMember(fieldOf(input));
  }

  #listenTo(target: Element): void {
    this.#mutationObserver.observe(target, OBSERVER_OPTIONS);
    const stops = [
      // Capture phase: the page's listeners then see the new state, and cannot stop the event before it gets here.
      listen(target, INPUT_EVENTS, (event) => this.#onInputEvent(event)),
      // Bubble phase too, to read text that one of the page's listeners rewrote, as an input mask does.
      listen(target, 'input', (event) => fieldOf(event.target)?.binding?.checkForEdit(), false),
    ];
    this.#listenerRemovers.set(target, () => stops.forEach((stop) => stop()));
  }

  #onInputEvent(event: Event): void {
    const { type, target, isTrusted } = event;
    if (type === 'input') endPress();
    // Catch up first, as the input may have been added in this same task. But not for `focusout` or a native `change`:
    // removing an input fires those while the DOM is only half changed.
    const mayBeRemoval = type === 'focusout' || (type === 'change' && isTrusted);
    const knownField = fieldOf(target);
    if (!mayBeRemoval && !knownField) recheckIdReferences();
    if (!mayBeRemoval || (knownField ?? this.#member).root?.resetting)
      catchUp(knownField ?? this.#member, !!knownField);
    const field = fieldOf(target) ?? (type.startsWith('focus') ? fieldAround(target as Element) : undefined);
    if (type === 'input' && isTrusted) (field ?? this.#member).root?.guard.onInput?.();
    field?.asField?.onInputEvent(event);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, type, previousSibling } of records) {
      const input = (target as Element).localName === 'option' ? (target as Element).closest('select') : target;
      this.#rescanMember(fieldOf(input) ?? closestMember(target as Element));
      // A widget inserts its elements just after the input. With `for`, that input's field is not around them.
      fieldOf(previousSibling)?.rescan();
      if (type === 'childList') recheckIdReferences();
    }
  }

  #rescanMember(member?: Member): void {
    member?.rescan();
    member?.parent?.asContainer!.memberMutated?.();
  }
}
