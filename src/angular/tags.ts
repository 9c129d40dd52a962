import { Directive, ElementRef, inject, Input, Output, type OnChanges, type SimpleChanges } from '@angular/core';
import { NEVER, type Observable } from 'rxjs';
import type { AnyGroup, SubmitEventOf, Tags } from '../frameworks/props.js';
import { writeNowAndWhenBound } from '../dom/bind/writes.js';
import { ControlElement } from '../elements/control-element.js';
import { reset } from '../model/records/write.js';
import type { AsyncValidator, Validator } from '../model/types.js';

/**
 * A directive for each tag, which tells Angular's compiler what a template may bind. A name of two words has two
 * inputs, as in `[updateOn]` and `update-on`. Events need no outputs: Angular finds their types in the DOM's.
 */

type Field = Tags['fp-field']['props'];
type Form = Tags['fp-form']['props'];
type Rows = Tags['fp-array']['props'];

/** Every input takes `null`, which the `async` pipe gives until it has a value. */
type Given<Value> = Value | null;
/** A boolean input also takes `''`, which a bare attribute such as `<fp-form auto>` gives. */
type Switch = Given<boolean | ''>;

/** Passes each input on to the element. */
@Directive()
export abstract class Tag implements OnChanges {
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  ngOnChanges({ value, ...others }: SimpleChanges): void {
    const element = this.#element;
    for (const [name, { currentValue }] of Object.entries(others)) {
      const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      Reflect.set(element, property, currentValue);
    }
    // Angular puts an element in the page before it binds the inputs, so the element would take its first `value` for a
    // later change. Make that value the initial one here.
    if (value?.firstChange && element instanceof ControlElement && element.pristine) {
      writeNowAndWhenBound(element.member, (node) => reset(node, value.currentValue ?? undefined));
    } else if (value) Reflect.set(element, 'value', value.currentValue);
  }
}

// The `fp-state` listener does nothing, but Angular checks the view after any listener. So a template that reads the
// model stays up to date, with no zone and no signal.
@Directive({ host: { '(fp-state)': 'null' } })
export abstract class ControlTag extends Tag {
  // #region Written by `npm run generate`, from COMMON_ATTRIBUTES
  @Input() name?: Given<Field['name']>;
  @Input() use?: Given<Field['use']>;
  @Input() updateOn?: Given<Field['updateOn']>;
  @Input() 'update-on'?: Given<Field['updateOn']>;
  @Input() debounce?: Given<Field['debounce']>;
  @Input() showErrors?: Given<Field['showErrors']>;
  @Input() 'show-errors'?: Given<Field['showErrors']>;
  @Input() showWhen?: Given<Field['showWhen']>;
  @Input() 'show-when'?: Given<Field['showWhen']>;
  @Input() noDraft?: Switch;
  @Input() 'no-draft'?: Switch;
  @Input() checkReadonly?: Switch;
  @Input() 'check-readonly'?: Switch;
  @Input() invalidClass?: Given<Field['invalidClass']>;
  @Input() 'invalid-class'?: Given<Field['invalidClass']>;
  // #endregion
  @Input() disabled?: Switch;
  @Input() value?: unknown;
}

@Directive({ selector: 'fp-field' })
export class FieldTag extends ControlTag {
  @Input() control?: Given<Field['control']>;
  @Input() parsers?: Given<Field['parsers']>;
  @Input() formatters?: Given<Field['formatters']>;
  @Input() validators?: Given<Field['validators'] | readonly Validator[]>;
  @Input() asyncValidators?: Given<Field['asyncValidators'] | readonly AsyncValidator[]>;
  // #region Written by `npm run generate`, from FIELD_ATTRIBUTES
  @Input() for?: Given<Field['for']>;
  @Input() as?: Given<Field['as']>;
  @Input() format?: Given<Field['format']>;
  @Input() locale?: Given<Field['locale']>;
  @Input() strict?: Switch;
  @Input() currency?: Given<Field['currency']>;
  @Input() integer?: Switch;
  @Input() decimals?: Given<Field['decimals']>;
  @Input() century?: Given<Field['century']>;
  @Input() min?: Given<Field['min']>;
  @Input() max?: Given<Field['max']>;
  @Input() remote?: Given<Field['remote']>;
  @Input() remoteBody?: Given<Field['remoteBody']>;
  @Input() 'remote-body'?: Given<Field['remoteBody']>;
  @Input() remoteMethod?: Given<Field['remoteMethod']>;
  @Input() 'remote-method'?: Given<Field['remoteMethod']>;
  @Input() remoteOn?: Given<Field['remoteOn']>;
  @Input() 'remote-on'?: Given<Field['remoteOn']>;
  @Input() remoteWith?: Given<Field['remoteWith']>;
  @Input() 'remote-with'?: Given<Field['remoteWith']>;
  @Input() skipUnchanged?: Switch;
  @Input() 'skip-unchanged'?: Switch;
  @Input() error?: Given<Field['error']>;
  @Input() sameAs?: Given<Field['sameAs']>;
  @Input() 'same-as'?: Given<Field['sameAs']>;
  @Input() maxSize?: Given<Field['maxSize']>;
  @Input() 'max-size'?: Given<Field['maxSize']>;
  @Input() requiredWhen?: Given<Field['requiredWhen']>;
  @Input() 'required-when'?: Given<Field['requiredWhen']>;
  @Input() noTrim?: Switch;
  @Input() 'no-trim'?: Switch;
  // #endregion
}

@Directive({ selector: 'fp-group' })
export class GroupTag extends ControlTag {
  @Input() group?: Given<AnyGroup>;
}

@Directive({ selector: 'fp-array' })
export class ArrayTag extends ControlTag {
  @Input() array?: Given<Rows['array']>;
  // #region Written by `npm run generate`, from ARRAY_ATTRIBUTES
  @Input() minRows?: Given<Rows['minRows']>;
  @Input() 'min-rows'?: Given<Rows['minRows']>;
  @Input() maxRows?: Given<Rows['maxRows']>;
  @Input() 'max-rows'?: Given<Rows['maxRows']>;
  // #endregion
}

@Directive({ selector: 'fp-form' })
export class FormTag<Group extends AnyGroup = AnyGroup> extends ControlTag {
  @Input() group?: Given<Group>;
  // #region Written by `npm run generate`, from FORM_ATTRIBUTES
  @Input() serialize?: Switch;
  @Input() serializedValues?: Switch;
  @Input() 'serialized-values'?: Switch;
  @Input() send?: Given<Form['send']>;
  @Input() sendTimeout?: Given<Form['sendTimeout']>;
  @Input() 'send-timeout'?: Given<Form['sendTimeout']>;
  @Input() submitListeners?: Switch;
  @Input() 'submit-listeners'?: Switch;
  @Input() auto?: Switch;
  @Input() warnUnsaved?: Switch;
  @Input() 'warn-unsaved'?: Switch;
  @Input() draft?: Given<Form['draft']>;
  @Input() draftKeep?: Given<Form['draftKeep']>;
  @Input() 'draft-keep'?: Given<Form['draftKeep']>;
  // #endregion

  /** Only gives `$event` its type, from `group`. The output never emits: Angular hears the element's own event. */
  @Output() readonly 'fp-submit': Observable<SubmitEventOf<Group>> = NEVER;
}

@Directive({ selector: 'fp-messages' })
export class MessagesTag extends Tag {
  @Input() multiple?: Switch;
  @Input() for?: Given<string>;
}

@Directive({ selector: 'fp-inspector' })
export class InspectorTag extends Tag {
  @Input() for?: Given<string>;
}

@Directive({ selector: 'fp-summary, fp-counter' })
export class PlainTag {}
