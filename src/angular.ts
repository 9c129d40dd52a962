import { NgModule } from '@angular/core';
import { FieldAccessor } from './angular/field-accessor.js';
import { GroupConnector } from './angular/group-connector.js';
import { InputWarning } from './angular/input-warning.js';
import { ArrayTag, FieldTag, FormTag, GroupTag, InspectorTag, MessagesTag, PlainTag } from './angular/tags.js';
import './index.js';

const DIRECTIVES = [
  FormTag,
  GroupTag,
  ArrayTag,
  FieldTag,
  MessagesTag,
  InspectorTag,
  PlainTag,
  FieldAccessor,
  GroupConnector,
  InputWarning,
];

/**
 * Defines the tags, types them in templates, and connects Angular's forms.
 *
 * It needs Angular 21.2 or later, and works with no zone and with server rendering.
 *
 * **With Angular's forms**, put `formControlName`, `[formControl]` or `[(ngModel)]` on the `<fp-field>`, not on its
 * input. Put `required` and `pattern` on the input. Angular's control then holds the parsed value: `null` for no text,
 * and `undefined` for text that does not parse.
 *
 * - The field's errors are in the control's `errors`. While the field's check runs, the control is pending.
 * - The control's errors show at the field, and block the submit. Its async validators hold the submit.
 * - Angular's built-in validators get fieldpipe's messages. Your own can give a message, as in
 *   `{ taken: 'Pick another name' }`, or be worded by its key.
 * - A group's errors show at the `<fp-group>` that has its `formGroupName`, or else at the form.
 * - A change of touched, dirty or disabled on either side reaches the other. A refused submit marks every control
 *   touched.
 * - Angular's `reset()` and a reset button both give the controls' default values.
 * - The field follows the control's `updateOn`, unless it has its own `update-on`.
 * - Inside an `<fp-form>`, `ngSubmit` fires only for a valid form, once the checks have ended.
 *
 * **With a fieldpipe model**, bind it with `[group]`, which also types the `fp-submit` event. The template may read the
 * model, since it is checked again whenever the model changes.
 *
 * @example
 * ```ts
 * import { Component } from '@angular/core';
 * import { FormControl, ReactiveFormsModule } from '@angular/forms';
 *
 * const day = new FormControl<Date | null>(null);
 *
 * // The options of a component that has `day` as a property
 * const options: Component = {
 *   imports: [ReactiveFormsModule, FieldpipeModule],
 *   template: `<fp-field [formControl]="day" as="date"><input aria-label="Day" required /></fp-field>`,
 * };
 * ```
 */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class FieldpipeModule {}

// Angular's compiler imports each directive from here when it builds an app. The `ɵ` marks them as not public.
export {
  ArrayTag as ɵArrayTag,
  FieldAccessor as ɵFieldAccessor,
  FieldTag as ɵFieldTag,
  FormTag as ɵFormTag,
  GroupConnector as ɵGroupConnector,
  GroupTag as ɵGroupTag,
  InputWarning as ɵInputWarning,
  InspectorTag as ɵInspectorTag,
  MessagesTag as ɵMessagesTag,
  PlainTag as ɵPlainTag,
};
