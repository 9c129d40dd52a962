import { ArrayElement, FieldElement, FormElement, GroupElement, MessagesElement, SummaryElement } from './elements.js';

export * from './core.js';
export * from './elements.js';

declare global {
  interface HTMLElementTagNameMap {
    'fp-form': FormElement;
    'fp-group': GroupElement;
    'fp-array': ArrayElement;
    'fp-field': FieldElement;
    'fp-messages': MessagesElement;
    'fp-summary': SummaryElement;
  }
}

if (typeof document !== 'undefined') {
  const elements = {
    'fp-form': FormElement,
    'fp-group': GroupElement,
    'fp-array': ArrayElement,
    'fp-field': FieldElement,
    'fp-messages': MessagesElement,
    'fp-summary': SummaryElement,
  };
  for (const [tag, element] of Object.entries(elements)) {
    // The author may have registered the class under another tag already, and a class takes only one.
    if (!customElements.get(tag))
      customElements.define(
        tag,
        customElements.getName?.(element) ? class extends (element as CustomElementConstructor) {} : element,
      );
  }
}
