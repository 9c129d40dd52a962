import type { Behaviour } from '../../dom/behaviour.js';
import type { Member } from '../../dom/bind/member.js';
import { pressedElement } from '../../dom/bind/pointer.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { leaveField } from '../../dom/input/events.js';
import type { FieldWidget } from '../../dom/input/widget.js';
import { controlsOf, inherited } from '../../dom/tree.js';
import { formProperty, hasFocus, isOn, listen } from '../../dom/util.js';
import { batch } from '../../model/batch.js';
import { warn } from '../../shared/faults.js';
import { equal } from '../../shared/values.js';
import { WIDGET, type Widget, type WidgetInput } from '../../shared/widget.js';
import { findVisible, hasInstance, isInPopup } from './controls.js';
import { describeInner, liftMessage, nameControl, setInvalidClass, type Marked } from './looks.js';
import { watchSetters } from './setters.js';

/** What an editor leaves behind when all its text is deleted. */
const EMPTY_HTML = /^(<\/?(p|div|br)\b[^>]*>|&nbsp;|\s)*$/;
/** Milliseconds that a popup is given to open, once its input has focus. */
const POPUP_DELAY = 50;
const CONNECT = "Connect the widget with an adapter from 'fieldpipe/widgets'.";
const COPIES_LATE = `This editor's text reaches its input too late to be validated. ${CONNECT}`;

/** Whatever stands between a person and a field's input: a widget, or a script. */
export class WidgetBehaviour implements Behaviour, FieldWidget {
  control?: HTMLElement;
  readonly #field: Member;
  #stopListening?: () => void;
  /** Set while focus is in the widget's popup or toolbar. */
  #stopFollowing?: () => void;
  /** The person has been at the widget, so what it writes is an edit and no longer its start. */
  #visited = false;
  /** The person has typed in the widget, and nothing has reached the input since. */
  #stale = false;
  #picked = false;
  #editedReadOnly = false;
  #marked?: Marked;
  #errorShown = false;
  /** Set while the message is lifted from under a popup. */
  #lifted?: Animation;

  constructor(field: Member) {
    this.#field = field;
  }

  get #input(): Input {
    return this.#field.inputs[0];
  }
  get #connected(): Widget | undefined {
    return (this.#input as WidgetInput | undefined)?.[WIDGET];
  }

  get ownsText(): boolean {
    return !!(this.control ?? this.#connected) || this.#picked || hasInstance(this.#input);
  }
  get hasNoDefault(): boolean {
    return !!(this.#connected?.read ?? (this.control && this.#input.type === 'hidden'));
  }
  get checksReadOnly(): boolean {
    const isOpen = this.control?.matches(':not([readonly])');
    return this.#editedReadOnly || isOpen || isOn(inherited(this.#field, 'checkReadonly'));
  }

  scan(): void {
    const field = this.#field;
    field.inputs.forEach(watchSetters);
    const control = this.#connected?.control ?? findVisible(field);
    if (control === this.control) return;
    this.control = control;
    this.#stopListening?.();
    const stops = control && [
      listen(control, 'focusin focusout input', (event) => this.#onControlEvent(event)),
      listen(field.element, 'pointerdown', () => (this.#visited = true)),
    ];
    this.#stopListening = () => stops?.forEach((stop) => stop());
  }

  apply(): void {
    const { node, element } = this.#field;
    if (this.#input?.readOnly && this.#input.required && !this.#input.value && !this.checksReadOnly && !node.disabled) {
      warn(
        element,
        'A read-only input is not validated, so "required" does nothing. For a picker, add check-readonly.',
      );
    }
  }

  release(): void {
    this.#follow();
  }

  read(held: unknown, initial?: boolean): unknown {
    const { binding } = this.#field;
    if (initial && !this.hasNoDefault) return held;
    if (initial && this.#visited) return binding?.node.initial.text ?? '';
    const isEmptyEditor = this.control?.isContentEditable && EMPTY_HTML.test(held as string);
    return this.#connected?.read?.() ?? (isEmptyEditor ? '' : held);
  }

  textFor(view: unknown): unknown {
    const { node, attributes } = this.#field;
    // Pickers read this form unless they are told another.
    const needsIso = node.value instanceof Date && !attributes.format && !this.#connected?.read && this.ownsText;
    return needsIso ? node.toJSON() : view;
  }

  show(text: unknown, byField: boolean): void {
    const { node, element } = this.#field;
    const widget = this.#connected;
    if (widget) widget.write?.(`${text}`, node.value);
    else if (byField && (this.control ?? findVisible(this.#field)))
      warn(element, `A value was set that this widget may not show. ${CONNECT}`);
  }

  onEvent({ type }: Event): void {
    if (type === 'focusin') this.#visited = true;
    if (this.#errorShown && type.startsWith('focus')) this.#placeMessageSoon();
    if (type === 'input' || type === 'change') this.#noteEdit();
  }

  onScriptWrite(): void {
    const field = this.#field;
    const { binding } = field;
    if (!binding || binding.writing) return;
    this.#stale = false;
    if (this.#stopFollowing || controlsOf(field).some(hasFocus)) this.#noteEdit();
    const { event } = window;
    // Another library's element has no default to tell an edit by.
    const isEdit = binding.adapter.foreign && (this.#visited || event instanceof UIEvent);
    if (event instanceof SubmitEvent && this.control) this.#takeLateCopy(event);
    // Not at once, as the script may have more to set.
    else queueMicrotask(() => batch(() => (isEdit ? field.binding?.followScript() : field.binding?.afterMutation())));
  }

  keepsFocus(next = pressedElement()): boolean {
    const keeps = !!next && this.#isPart(next);
    if (keeps) this.#follow(true);
    return keeps;
  }

  /** A widget may have started by changing only attributes, which no observer reports. */
  takeInRows(): void {
    if (!this.control && findVisible(this.#field)) this.#field.rescan();
  }

  takeInText(): void {
    const isEditor = this.#input?.localName === 'textarea' && !this.#connected;
    if (isEditor && (this.#stale || this.control?.localName === 'iframe')) warn(this.#field.element, COPIES_LATE);
  }

  render(errorShown: boolean): void {
    const field = this.#field;
    const isRefused = errorShown && !this.#errorShown && field.node.errorsShown;
    this.#errorShown = errorShown;
    if (!errorShown) this.#lifted?.cancel();
    else if (isRefused && field.binding?.hasFocus) this.#placeMessageSoon();
    for (const input of field.inputs) if (input.shadowRoot) describeInner(input, errorShown);
    if (this.control) nameControl(this.control, field);
    if (this.#marked || inherited(field, 'invalidClass'))
      this.#marked = setInvalidClass(field, errorShown, this.#marked);
  }

  /** Not at once: a popup may be about to open, and asking where the message is would lay out the page. */
  #placeMessageSoon(): void {
    setTimeout(() => {
      this.#lifted?.cancel();
      this.#lifted = this.#errorShown && this.#field.binding?.hasFocus ? liftMessage(this.#field) : undefined;
    }, POPUP_DELAY);
  }

  #isPart(element: Element): boolean {
    const { control } = this;
    return (
      (!!control && (control.contains(element) || this.#field.element.contains(element))) ||
      isInPopup(element, this.#input)
    );
  }

  /** While focus is in a popup or a toolbar, the input hears nothing of where it goes next. */
  #follow(away = false): void {
    this.#stopFollowing?.();
    this.#stopFollowing = !away
      ? undefined
      : listen(window, 'focusin mousedown', (event) => {
          const field = this.#field;
          const path = event.composedPath() as Element[];
          const isBack = controlsOf(field).some((control) => path.includes(control));
          if (!isBack && this.#isPart(path[0])) return;
          this.#follow();
          if (!isBack && field.binding) leaveField(field.binding);
        });
  }

  #onControlEvent(event: Event): void {
    const field = this.#field;
    if (event.type !== 'input') return field.asField!.onInputEvent(event);
    this.#stale = true;
    // An editor takes in a key only after this event.
    setTimeout(() => field.binding?.followScript());
  }

  #noteEdit(): void {
    const { binding } = this.#field;
    if (!binding || equal(binding.read(), binding.node.text.view)) return;
    this.#picked ||= !!this.#stopFollowing || (!!pressedElement() && this.#isPart(pressedElement()!));
    if (!this.#input.readOnly) return;
    this.#editedReadOnly = true;
    batch(() => binding.followDisabled());
  }

  /** The form has been judged without this text. Unless the text is valid too, the submit has to start again. */
  #takeLateCopy(event: SubmitEvent): void {
    const { binding, node, element } = this.#field;
    const { edits } = node;
    binding!.followScript(true);
    if (node.edits === edits || (event.submitter as Input | null)?.formNoValidate) return;
    warn(element, COPIES_LATE);
    if (node.control.valid) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    setTimeout(() => formProperty(event.target as HTMLFormElement, 'requestSubmit')(event.submitter));
  }
}
