import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import { pressedElement } from '../../dom/bind/pointer.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { leaveField } from '../../dom/input/events.js';
import type { FieldWidget } from '../../dom/input/widget.js';
import { visibleControlsOf, inheritedAttribute } from '../../dom/tree.js';
import { formProperty, hasFocus, isAttributeOn, listen } from '../../dom/util.js';
import { batch } from '../../model/batch.js';
import { warn } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import { WIDGET_KEY, type Widget, type WidgetInput } from '../../shared/widget.js';
import { findVisibleControl, hasWidgetInstance, isInPopup } from './controls.js';
import {
  setShadowInputAria,
  moveMessageAboveLabel,
  labelControl,
  setInvalidClass,
  type AppliedInvalidClasses,
} from './feedback.js';
import { watchSetters } from './setters.js';

/** Matches the HTML that an editor leaves when all its text is deleted, such as `<p><br></p>`. */
const EMPTY_HTML = /^(<\/?(p|div|br)\b[^>]*>|&nbsp;|\s)*$/;
/** Milliseconds to wait for a popup to open, before checking whether it covers the message. */
const POPUP_DELAY = 50;
const CONNECT_ADVICE = "Connect the widget with an adapter from 'fieldpipe/widgets'.";
const LATE_TEXT_WARNING = `This editor's text reaches its input too late to be validated. ${CONNECT_ADVICE}`;

/**
 * Keeps a field in sync with a widget or a script that fills its input, such as a date picker or a rich text editor.
 */
export class WidgetBehaviour implements Behaviour, FieldWidget {
  control?: HTMLElement;
  readonly #field: Member;
  #stopListening?: () => void;
  /** Removes the listener of `#setPopupFocusTracking`. Set only while focus is in the widget's popup or toolbar. */
  #stopTrackingFocus?: () => void;
  /**
   * True once the person has focused or pressed the widget. From then on, what it writes is an edit and not its initial
   * text.
   */
  #wasVisited = false;
  /** True if the person has typed in the widget, and the widget has not copied that text to the input yet. */
  #hasUncopiedText = false;
  /** True once the input's text was changed from a popup, which shows that a picker fills it. */
  #wasPickedInPopup = false;
  /** True once the input was edited while read-only, which shows that a picker fills it. */
  #wasEditedWhileReadOnly = false;
  #appliedInvalidClasses?: AppliedInvalidClasses;
  #isErrorShown = false;
  /** The animation that holds the message above the label, while a popup covers its usual place. */
  #messageMoveAnimation?: Animation;

  constructor(field: Member) {
    this.#field = field;
  }

  get #input(): Input {
    return this.#field.inputs[0];
  }
  /** The widget that the author connected to the input with `fieldpipe/widgets`, if any. */
  get #connectedWidget(): Widget | undefined {
    return (this.#input as WidgetInput | undefined)?.[WIDGET_KEY];
  }

  get ownsText(): boolean {
    return !!(this.control ?? this.#connectedWidget) || this.#wasPickedInPopup || hasWidgetInstance(this.#input);
  }
  get hasNoDefault(): boolean {
    return !!(this.#connectedWidget?.read ?? (this.control && this.#input.type === 'hidden'));
  }
  get checksReadOnly(): boolean {
    const isEditable = this.control?.matches(':not([readonly])');
    return (
      this.#wasEditedWhileReadOnly || isEditable || isAttributeOn(inheritedAttribute(this.#field, 'checkReadonly'))
    );
  }

  /** Finds the widget's visible control, and listens to it. */
  scan(): void {
    const field = this.#field;
    field.inputs.forEach(watchSetters);
    const control = this.#connectedWidget?.control ?? findVisibleControl(field);
    if (control === this.control) return;
    this.control = control;
    this.#stopListening?.();
    const stops = control && [
      listen(control, 'focusin focusout input', (event) => this.#onControlEvent(event)),
      listen(field.element, 'pointerdown', () => (this.#wasVisited = true)),
    ];
    this.#stopListening = () => stops?.forEach((stop) => stop());
  }

  /** Called when the markup has changed, to warn of `required` on a read-only input. */
  apply(): void {
    const { node, element } = this.#field;
    if (this.#input?.readOnly && this.#input.required && !this.#input.value && !this.checksReadOnly && !node.disabled) {
      warn(
        element,
        'A read-only input is not validated, so "required" does nothing. For a picker, add check-readonly.',
      );
    }
  }

  /** Stops tracking focus in the widget. */
  release(): void {
    this.#setPopupFocusTracking();
  }

  /** The field's text, given the input's content `held`. An editor's empty markup counts as no text. */
  read(held: unknown, initial?: boolean): unknown {
    const { binding } = this.#field;
    if (initial && !this.hasNoDefault) return held;
    if (initial && this.#wasVisited) return binding?.node.initial.text ?? '';
    const isEmptyEditor = this.control?.isContentEditable && EMPTY_HTML.test(held as string);
    return this.#connectedWidget?.read?.() ?? (isEmptyEditor ? '' : held);
  }

  /** The text to write to the input in place of `view`, in a form that the widget reads. */
  textFor(view: unknown): unknown {
    const { node, attributes } = this.#field;
    // Give a picker its date as `2031-03-27`, which pickers read by default, unless the field has a `format`.
    const needsIso = node.value instanceof Date && !attributes.format && !this.#connectedWidget?.read && this.ownsText;
    return needsIso ? node.toJSON() : view;
  }

  /** Has the widget show `text`, which the input now holds. */
  show(text: unknown, byField: boolean): void {
    const { node, element } = this.#field;
    const widget = this.#connectedWidget;
    if (widget) widget.write?.(`${text}`, node.value);
    else if (byField && (this.control ?? findVisibleControl(this.#field)))
      warn(element, `A value was set that this widget may not show. ${CONNECT_ADVICE}`);
  }

  onEvent({ type }: Event): void {
    if (type === 'focusin') this.#wasVisited = true;
    if (this.#isErrorShown && type.startsWith('focus')) this.#moveCoveredMessageSoon();
    if (type === 'input' || type === 'change') this.#detectPicker();
  }

  onScriptWrite(): void {
    const field = this.#field;
    const { binding } = field;
    if (!binding || binding.writing) return;
    this.#hasUncopiedText = false;
    if (this.#stopTrackingFocus || visibleControlsOf(field).some(hasFocus)) this.#detectPicker();
    const { event } = window;
    // A custom element has no default value to compare with. So a write counts as an edit if the person has been at the
    // element.
    const isEdit = binding.adapter.isCustom && (this.#wasVisited || event instanceof UIEvent);
    if (event instanceof SubmitEvent && this.control) this.#onWriteDuringSubmit(event);
    // Wait for a microtask, as the script may go on to set more.
    else queueMicrotask(() => batch(() => (isEdit ? field.binding?.checkForEdit() : field.binding?.afterMutation())));
  }

  /** Whether `next`, which is getting focus, is part of the widget. */
  keepsFocus(next = pressedElement()): boolean {
    const keeps = !!next && this.#isPartOfWidget(next);
    if (keeps) this.#setPopupFocusTracking(true);
    return keeps;
  }

  /**
   * Looks for a widget again before a submit. One may have started by changing only `style` or `class`, which is not
   * observed.
   */
  syncRows(): void {
    if (!this.control && findVisibleControl(this.#field)) this.#field.rescan();
  }

  /** Called before a submit, to warn of an editor that may not have copied its text to the input. */
  syncText(): void {
    const isEditor = this.#input?.localName === 'textarea' && !this.#connectedWidget;
    if (isEditor && (this.#hasUncopiedText || this.control?.localName === 'iframe'))
      warn(this.#field.element, LATE_TEXT_WARNING);
  }

  render(errorShown: boolean): void {
    const field = this.#field;
    const isRefused = errorShown && !this.#isErrorShown && field.node.errorsShown;
    this.#isErrorShown = errorShown;
    if (!errorShown) this.#messageMoveAnimation?.cancel();
    else if (isRefused && field.binding?.hasFocus) this.#moveCoveredMessageSoon();
    for (const input of field.inputs) if (input.shadowRoot) setShadowInputAria(input, errorShown);
    if (this.control) labelControl(this.control, field);
    if (this.#appliedInvalidClasses || inheritedAttribute(field, 'invalidClass'))
      this.#appliedInvalidClasses = setInvalidClass(field, errorShown, this.#appliedInvalidClasses);
  }

  /**
   * Moves the message if a popup covers it. Waits first, as the popup may be about to open, and measuring now would
   * force a layout.
   */
  #moveCoveredMessageSoon(): void {
    setTimeout(() => {
      this.#messageMoveAnimation?.cancel();
      this.#messageMoveAnimation =
        this.#isErrorShown && this.#field.binding?.hasFocus ? moveMessageAboveLabel(this.#field) : undefined;
    }, POPUP_DELAY);
  }

  #isPartOfWidget(element: Element): boolean {
    const { control } = this;
    return (
      (!!control && (control.contains(element) || this.#field.element.contains(element))) ||
      isInPopup(element, this.#input)
    );
  }

  /**
   * With `inPopup`, watches the window to learn when focus leaves the widget's popup or toolbar, as the input gets no
   * event then. Without it, stops watching.
   */
  #setPopupFocusTracking(inPopup = false): void {
    this.#stopTrackingFocus?.();
    this.#stopTrackingFocus = !inPopup
      ? undefined
      : listen(window, 'focusin mousedown', (event) => {
          const field = this.#field;
          const path = event.composedPath() as Element[];
          const isBack = visibleControlsOf(field).some((control) => path.includes(control));
          if (!isBack && this.#isPartOfWidget(path[0])) return;
          this.#setPopupFocusTracking();
          if (!isBack && field.binding) leaveField(field.binding);
        });
  }

  #onControlEvent(event: Event): void {
    const field = this.#field;
    if (event.type !== 'input') return field.asField!.onInputEvent(event);
    this.#hasUncopiedText = true;
    // An editor updates its input only after this event, so read the text in a later task.
    setTimeout(() => field.binding?.checkForEdit());
  }

  #detectPicker(): void {
    const { binding } = this.#field;
    if (!binding || equal(binding.read(), binding.node.text.view)) return;
    this.#wasPickedInPopup ||=
      !!this.#stopTrackingFocus || (!!pressedElement() && this.#isPartOfWidget(pressedElement()!));
    if (!this.#input.readOnly) return;
    this.#wasEditedWhileReadOnly = true;
    batch(() => binding.readDisabled());
  }

  /**
   * Handles an editor that copies its text to the input during `submit`, after validation. If the form is not valid
   * with that text, the submit is cancelled and started again.
   */
  #onWriteDuringSubmit(event: SubmitEvent): void {
    const { binding, node, element } = this.#field;
    const { edits } = node;
    binding!.checkForEdit(true);
    if (node.edits === edits || (event.submitter as Input | null)?.formNoValidate) return;
    warn(element, LATE_TEXT_WARNING);
    if (node.control.valid) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    setTimeout(() => formProperty(event.target as HTMLFormElement, 'requestSubmit')(event.submitter));
  }
}
