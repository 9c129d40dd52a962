import type { Input } from '../input/adapters/adapter.js';
import { CONSTRAINTS } from '../input/rules.js';
import { catchUp } from '../scheduler.js';
import { fieldOf, memberAt, membersIn } from '../tree.js';
import { listen } from '../util.js';
import type { Member } from './member.js';
import { joinPage, takePageChanges, type PageListener } from './page.js';
import { endPress } from './pointer.js';
import { checkReferences } from './references.js';

const INPUT_EVENTS = 'input change focusin focusout keydown compositionstart compositionend';

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: [
    ...CONSTRAINTS,
    ...'name form value checked selected disabled readonly novalidate slot aria-invalid aria-describedby'.split(' '),
  ],
};

/** The field whose control holds `element`, as another library's radio group holds its radios. */
function fieldAround(element: Element): Member | undefined {
  const field = memberAt(element);
  return field?.inputs.some((input) => input.contains(element)) ? field : undefined;
}

/** One set of listeners and one mutation observer for an outermost element, so that a field costs none of its own. */
export class SubtreeObserver implements PageListener {
  readonly #member: Member;
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  /** How to stop listening to the element, and to each input outside it that a field inside it binds. */
  readonly #stops = new Map<Element, () => void>();
  #leavePage?: () => void;

  constructor(member: Member) {
    this.#member = member;
    this.#listenTo(member.element);
  }

  /** The element is in the page, perhaps in a new place. */
  connect(): void {
    this.#leavePage?.();
    this.#leavePage = joinPage(this, this.#member.element);
  }

  dispose(): void {
    for (const stop of this.#stops.values()) stop();
    this.#leavePage?.();
    this.#mutations.disconnect();
  }

  /** Listens to a field's inputs, wherever they stand. */
  follow(inputs: readonly Input[]): void {
    for (const [target, stop] of this.#stops) if (!target.isConnected && this.#stops.delete(target)) stop();
    for (const input of inputs)
      if (!this.#member.element.contains(input) && !this.#stops.has(input)) this.#listenTo(input);
  }

  /** Acts on the changes to the DOM that the browser has not reported yet. This is the first step of `catchUp`. */
  takeChanges(): void {
    takePageChanges();
    this.#onMutations(this.#mutations.takeRecords());
  }

  /** Changes the DOM without hearing back about it. */
  unobserved(change: () => void): void {
    this.#onMutations(this.#mutations.takeRecords());
    change();
    this.#mutations.takeRecords();
  }

  /** Has the members read their markup again: all, or those that a change to `changed` can reach. */
  rescan(changed?: Element): void {
    const member = this.#member;
    const inside = changed && changed !== member.element && member.element.contains(changed);
    for (const each of membersIn(inside ? changed : member.element)) this.#rescanMember(each);
    this.#rescanMember(inside ? memberAt(changed) : member);
    // A field with `for` may stand outside the fieldset that its input is in.
    if (inside)
      for (const input of Element.prototype.querySelectorAll.call(changed, '[id]')) this.#rescanMember(fieldOf(input));
  }

  #listenTo(target: Element): void {
    this.#mutations.observe(target, OBSERVED);
    const stops = [
      // On the way down, so that the page's listeners see the new state and cannot hide the event.
      listen(target, INPUT_EVENTS, (event) => this.#onInputEvent(event)),
      // And on the way up, for text that one of them rewrote, as an input mask does.
      listen(target, 'input', (event) => fieldOf(event.target)?.binding?.followScript(), false),
    ];
    this.#stops.set(target, () => stops.forEach((stop) => stop()));
  }

  #onInputEvent(event: Event): void {
    const { type, target, isTrusted } = event;
    if (type === 'input') endPress();
    // The input may have been added in this very task. But removing an input fires these two from the middle of
    // a change to the DOM, which must not be bound half done.
    const leaving = type === 'focusout' || (type === 'change' && isTrusted);
    const known = fieldOf(target);
    if (!leaving && !known) checkReferences();
    if (!leaving || (known ?? this.#member).root?.resetting) catchUp(known ?? this.#member);
    const field = fieldOf(target) ?? (type.startsWith('focus') ? fieldAround(target as Element) : undefined);
    if (type === 'input' && isTrusted) (field ?? this.#member).root?.guard.onInput?.();
    field?.asField?.onInputEvent(event);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, type, previousSibling } of records) {
      const input = (target as Element).localName === 'option' ? (target as Element).closest('select') : target;
      this.#rescanMember(fieldOf(input) ?? memberAt(target as Element));
      // A widget puts itself after the input, whose field may stand elsewhere.
      fieldOf(previousSibling)?.rescan();
      if (type === 'childList') checkReferences();
    }
  }

  #rescanMember(member?: Member): void {
    member?.rescan();
    member?.parent?.asContainer!.memberMutated?.();
  }
}
