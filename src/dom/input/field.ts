import { batch, queueCallback } from '../../model/batch.js';
import { FormControl } from '../../model/controls/form-control.js';
import type { FieldNode } from '../../model/nodes/field.js';
import type { Node } from '../../model/nodes/node.js';
import { startBlurChecksInForm } from '../../model/nodes/tree.js';
import type { MainBehaviour, Member } from '../bind/member.js';
import { trackIdReference, type IdReference } from '../bind/references.js';
import { FieldChangeEvent } from '../events.js';
import { fieldOf, registerInputs } from '../tree.js';
import type { Input } from './adapters/adapter.js';
import { checkboxSetAdapter } from './adapters/checkable.js';
import { chooseAdapter, findInputs, findInputsById } from './adapters/choose.js';
import { InputBinding } from './binding.js';
import type { AssignedPipelineProperties } from './collections.js';
import { ErrorAttributeSync } from './error-attribute.js';
import { onFocusOut, onInputEvent } from './events.js';
import { FieldMarkup } from './markup.js';
import type { FieldWidget } from './widget.js';

/** The main behaviour of an `<fp-field>`: finds its inputs, and ties them to its control. */
export class FieldBehaviour implements MainBehaviour, IdReference {
  readonly kind = 'field';
  inputs: Input[] = [];
  binding?: InputBinding;
  /** True if the field holds a password, or did before a "show password" button changed or replaced its input. */
  wasPassword = false;
  /** True if the person has typed in the field since the last submit or `validate()`. */
  typing = false;
  /** Set by the feature `widgets`. */
  widget?: FieldWidget;
  /** The parsers, formatters and validators that the author has assigned to the element. */
  given?: AssignedPipelineProperties;
  readonly #member: Member;
  /** True if the inputs were in the page before the field was ready, so that someone may have typed into them. */
  #mayHaveTypedText: boolean;
  #inputsFromAuto?: Input[];
  #markup?: FieldMarkup;
  #errorAttributeSync?: ErrorAttributeSync;
  /** The node that the field was last bound to, and whether the author made that node. */
  #lastBoundControl?: { node: Node; modelFirst: boolean };

  constructor(member: Member) {
    this.#member = member;
    this.#mayHaveTypedText = member.wasInPage;
  }

  createNode(): Node {
    return new FormControl().node;
  }

  /** True if the field may not wrap its inputs: it names them with `for`, or `auto` gave them to it. */
  get bindsOutside(): boolean {
    return !!(this.#member.attributes.for ?? this.#inputsFromAuto);
  }

  /** Binds these inputs, wherever they stand. `typedInto` is true if a person may have typed into them already. */
  useInputs(inputs: Input[], typedInto: boolean): void {
    this.#inputsFromAuto = inputs;
    this.#mayHaveTypedText = typedInto;
    this.#member.rescan();
  }

  /** Finds the field's inputs in the DOM. */
  scan(): void {
    const member = this.#member;
    const { element, attributes } = member;
    const inputs = (this.inputs =
      this.#inputsFromAuto ?? (attributes.for ? findInputsById(element, attributes.for) : findInputs(element)));
    registerInputs(member);
    trackIdReference(this, attributes.for && element.isConnected);
    if (inputs.length && inputs[0].type !== 'hidden') return;
    // The control may be a custom element that is not defined yet. Scan again once it is.
    for (const { localName } of element.querySelectorAll(':not(:defined)')) {
      customElements.whenDefined(localName).then(
        () => member.rescan(),
        () => {},
      );
    }
  }

  /**
   * Scans again if the target of `for` may have changed: it was removed, its set may have a new radio or checkbox, or a
   * widget may have hidden it.
   */
  checkTarget(): void {
    const [input] = this.inputs;
    if (!input?.isConnected || input.matches('[type=radio],[type=checkbox],[type=hidden],[tabindex],[style]'))
      this.#member.rescan();
  }

  /** Called when the markup or the control has changed, to bind the inputs and pass on the markup's rules. */
  apply(node: FieldNode): void {
    const member = this.#member;
    const { inputs, widget, binding: last } = this;
    widget?.scan();
    if (!inputs.length) return last && this.release(node, true);

    const valueIsArray = last?.adapter === checkboxSetAdapter || Array.isArray(node.value);
    const adapter = chooseAdapter(inputs, valueIsArray, !!widget?.control || this.bindsOutside);
    const keepsBinding =
      last?.node === node && last.adapter === adapter && last.inputs.some((input) => inputs.includes(input));
    if (!keepsBinding) last?.release();
    const binding = (this.binding = keepsBinding ? last : new InputBinding(node, inputs, adapter));
    if (!keepsBinding) {
      this.#markup = new FieldMarkup(member, binding);
      this.#errorAttributeSync = undefined;
    }
    if (this.bindsOutside) member.observer?.listen(inputs);
    binding.widget = widget;
    binding.setInputs(inputs);
    this.wasPassword ||=
      inputs[0].type === 'password' || !!inputs[0].getAttribute('autocomplete')?.includes('-password');
    this.#markup!.apply(this.wasPassword);
    if (!keepsBinding) this.#initBinding(binding);
    else if (!member.root?.resetting) binding.afterMutation();
    binding.show();
    binding.readDisabled();
    if (member.attributes.error) this.#errorAttributeSync ??= new ErrorAttributeSync(member, node);
    this.#errorAttributeSync?.apply();
  }

  /** Called when the control's state has changed, to bring the inputs and the `error` attribute up to date. */
  changed(): void {
    this.binding?.show();
    this.#errorAttributeSync?.changed();
  }

  /**
   * Starts the checks that wait for blur, if no field has focus. After an edit by autofill or a script, no blur will
   * come.
   */
  render(): void {
    const { binding } = this;
    if (!binding?.node.setting('untilBlur')?.size || binding.hasFocus) return;
    if (fieldOf((this.#member.element.getRootNode() as Document).activeElement)) return;
    queueMicrotask(() => batch(() => startBlurChecksInForm(binding.node)));
  }

  /** Takes the markup's rules and the binding off a control that the page keeps. */
  release(node: FieldNode, ownedByPage: boolean): void {
    if (!ownedByPage) return;
    node.runner.setMarkupRules();
    node.configure({ display: undefined });
    this.binding?.release();
    this.binding = this.#markup = this.#errorAttributeSync = node.onEdit = undefined;
  }

  /** Called before a submit, to read any text that reached the input without an event. */
  syncText(): void {
    this.typing = false;
    this.binding?.readSilentEdit(true);
    if (this.inputs[0]?.readOnly) this.binding?.readDisabled();
  }

  /** Called after a form reset, to bring the inputs and the `error` attribute in step with the control. */
  afterReset(): void {
    this.binding?.afterReset();
    this.#errorAttributeSync?.afterReset();
  }

  onInputEvent(event: Event): void {
    const { binding } = this;
    // A widget may fire events while a value is being written to it. Those are not edits.
    if (!binding || binding.writing) return;
    this.typing ||= event.type === 'input' && event.isTrusted;
    this.widget?.onEvent(event);
    if (event.type === 'focusin') this.#member.feedback.speech?.startVisit();
    else if (event.type === 'focusout') onFocusOut(this.#member, binding, event as FocusEvent);
    else onInputEvent(binding, event);
  }

  /**
   * Makes the first sync of a new binding. If the author swapped one of their controls for another, the control's text
   * wins. Otherwise the field starts from the input's text.
   */
  #initBinding(binding: InputBinding): void {
    const { element, modelFirst } = this.#member;
    const { node } = binding;
    const last = this.#lastBoundControl;
    const isNewModelControl = modelFirst && node !== last?.node;
    node.onEdit = (value) => queueCallback(() => element.dispatchEvent(new FieldChangeEvent(value)));
    this.given?.passTo(node.control as FormControl<unknown>);
    if (isNewModelControl && last?.modelFirst) {
      binding.initFromModel();
    } else {
      // If the page replaced the input with one that holds other text, drop the field's old value.
      if (last && !modelFirst && !binding.holdsFieldsText()) node.reset(null);
      binding.initFromPage(last ? isNewModelControl && last.node.control.changed : this.#mayHaveTypedText);
    }
    this.#lastBoundControl = { node, modelFirst };
  }
}
