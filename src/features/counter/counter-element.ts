import type { Member } from '../../dom/bind/member.js';
import { schedule } from '../../dom/scheduler.js';
import { announce } from '../../dom/show/announcer.js';
import { closestMember } from '../../dom/tree.js';
import { byId, hasFocus, setOrRemoveAttribute, shadowOf } from '../../dom/util.js';
import { translate } from '../../messages/wording.js';
import { warn } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';

/** Milliseconds without a key after which the count is announced. */
const ANNOUNCE_AFTER_IDLE_MS = 1000;
/** It is announced once no more than these are left, or a tenth of the limit. */
const ANNOUNCE_WHEN_LEFT = 20;

const COUNTER_ID_PREFIX = 'fp-counter-';

/** Each field's `<fp-counter>`. */
export const counterByField = /* @__PURE__ */ shared('counters', () => new WeakMap<Member, HTMLElement>());

const announceTimers = new WeakMap<Member, ReturnType<typeof setTimeout>>();

/** Makes the counter a part of its input's description, for as long as it is there. */
export function linkCounterToInput(field: Member): void {
  const own = counterByField.get(field)?.id;
  for (const input of field.inputs) {
    const given = input.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
    const ids = new Set([...given.filter((id) => id === own || !id.startsWith(COUNTER_ID_PREFIX)), own ?? []].flat());
    setOrRemoveAttribute(input, 'aria-describedby', [...ids].join(' '));
  }
}

/** Shows how many characters are left, counted as the browser counts them for `maxlength`. */
export function showCount(field: Member): void {
  const counter = counterByField.get(field);
  const [input] = field.inputs;
  if (!counter || !input) return;
  const limit = parseInt(input.getAttribute('maxlength')!);
  if (isNaN(limit)) warn(counter, 'A counter needs a limit. Put "maxlength" on the input.');
  const left = limit - `${input.value}`.length;
  const key = left < 0 ? 'counter.over' : 'counter.left';
  const text = isNaN(limit) ? '' : translate([key], { count: Math.abs(left) }, field.node.setting('lang'))!;
  // In a shadow root, the change does not have the field read its markup again.
  const shadow = shadowOf(counter);
  if (shadow.textContent === text) return;
  shadow.textContent = text;
  counter.toggleAttribute('data-over', left < 0);
  clearTimeout(announceTimers.get(field));
  if (left > Math.max(ANNOUNCE_WHEN_LEFT, limit / 10) || !hasFocus(input)) return;
  announceTimers.set(
    field,
    setTimeout(() => hasFocus(input) && announce(counter, text), ANNOUNCE_AFTER_IDLE_MS),
  );
}

/**
 * In a field with `maxlength`, shows how many characters are left. Over the limit, it has the attribute `data-over`.
 *
 * The counter is part of its input's description for a screen reader. Near the limit, the count is also announced, once
 * typing pauses.
 *
 * @tag fp-counter
 */
export class CounterElement extends (globalThis.HTMLElement ?? Object) {
  #field?: Member;

  connectedCallback(): void {
    // By then the field has found its input.
    schedule('finish', { finish: () => this.#attachToField() });
  }

  disconnectedCallback(): void {
    this.connectedCallback();
  }

  #attachToField(): void {
    const last = this.#field;
    const field = (this.#field = this.isConnected ? closestMember(this) : undefined);
    if (last && counterByField.get(last) === this) counterByField.delete(last);
    if (field?.kind === 'field') counterByField.set(field, this);
    else if (this.isConnected) this.#waitForField();
    // A copy brings the original's id along.
    if (field && byId(this, this.id) !== this) this.id = COUNTER_ID_PREFIX + Math.random().toString(36).slice(2);
    for (const each of [last, field]) each?.rescan();
  }

  /** The counter may be defined before its field is, and the field's tag may be one that the author chose. */
  #waitForField(): void {
    const isTooEarly = !customElements.get('fp-field') && this.closest(':not(:defined)');
    if (!isTooEarly) warn(this, 'A counter has no field. Put it in an <fp-field>.');
    const undefinedAround = ({ parentElement }: Element): Element | null | undefined =>
      parentElement?.closest(':not(:defined)');
    for (let above = undefinedAround(this); above; above = undefinedAround(above)) {
      void customElements.whenDefined(above.localName).then(() => this.connectedCallback());
    }
  }
}
