import { ArrayElement, FieldElement, FormElement, GroupElement, MessagesElement, SummaryElement } from './classes.js';
import { register } from './register.js';
import { watchForOtherReleases } from './releases.js';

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

watchForOtherReleases();
register({
  'fp-form': FormElement,
  'fp-group': GroupElement,
  'fp-array': ArrayElement,
  'fp-field': FieldElement,
  'fp-messages': MessagesElement,
  'fp-summary': SummaryElement,
});
