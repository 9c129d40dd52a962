export { ArrayElement } from './elements/array-element.js';
export { FieldChangeEvent, FormInvalidEvent, FormSubmitEvent, StateEvent } from './elements/events.js';
export { FieldElement } from './elements/field-element.js';
export { FormElement } from './elements/form-element.js';
export { GroupElement } from './elements/group-element.js';
export { MessagesElement } from './elements/messages-element.js';
export { SummaryElement } from './elements/summary-element.js';
