import { defineFeature } from '../dom/features.js';
import { schedule } from '../dom/scheduler.js';
import { register } from '../elements/register.js';
import { CounterElement, counterByField, linkCounterToInput, showCount } from './counter/counter-element.js';

declare global {
  interface HTMLElementTagNameMap {
    'fp-counter': CounterElement;
  }
}

// `<fp-counter>`
defineFeature('counter', {
  attach(field) {
    if (!counterByField.has(field)) return undefined;
    const task = { render: () => showCount(field) };
    const changed = (): void => schedule('render', task);
    return { changed, apply: () => (linkCounterToInput(field), changed()) };
  },
});
register({ 'fp-counter': CounterElement });

export { CounterElement };
