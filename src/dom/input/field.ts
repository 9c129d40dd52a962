import { batch, deliver } from '../../model/batch.js';
import { FormControl } from '../../model/controls/form-control.js';
import type { FieldNode } from '../../model/nodes/field.js';
import type { Node } from '../../model/nodes/node.js';
import { endTyping } from '../../model/nodes/tree.js';
import type { MainBehaviour, Member } from '../bind/member.js';
import { noteReference, type Reference } from '../bind/references.js';
import { FieldChangeEvent } from '../events.js';
import { checkAttributes } from '../mistakes.js';
import { fieldOf, noteInputs } from '../tree.js';
import type { Input } from './adapters/adapter.js';
import { checkboxes } from './adapters/checkable.js';
import { chooseAdapter, findInputs, findInputsById } from './adapters/choose.js';
import { InputBinding } from './binding.js';
import type { GivenCollections } from './collections.js';
import { ErrorAttribute } from './error-attribute.js';
import { onFocusOut, onInputEvent } from './events.js';
import { FieldMarkup } from './markup.js';
import type { FieldWidget } from './widget.js';

/** The main behaviour of an `<fp-field>`: finds its inputs, and ties them to its control. */
export class FieldBehaviour implements MainBehaviour, Reference {
  readonly kind = 'field';
  inputs: Input[] = [];
  binding?: InputBinding;
  /** The field holds a password, or did before a "show password" button changed or replaced its input. */
  wasPassword = false;
  /** The person has typed in the field since the last submit or `validate()`. */
  typing = false;
  /** Set by the feature `widgets`. */
  widget?: FieldWidget;
  /** The parsers, formatters and validators that the author has assigned to the element. */
  given?: GivenCollections;
  readonly #member: Member;
  /** It was in the page before it was defined, so someone may have typed into it. */
  #upgraded: boolean;
  #givenInputs?: Input[];
  #markup?: FieldMarkup;
  #error?: ErrorAttribute;
  /** The control that it was last bound to. */
  #last?: { node: Node; modelFirst: boolean };

  constructor(member: Member) {
    this.#member = member;
    this.#upgraded = member.wasInPage;
  }

  createNode(): Node {
    return new FormControl().node;
  }

  /** The field need not be around its inputs and their labels: it names them with `for`, or was given them. */
  get standsApart(): boolean {
    return !!(this.#member.attributes.for ?? this.#givenInputs);
  }

  /** Binds these inputs, wherever they stand. With `typedInto`, a person may have typed into them already. */
  useInputs(inputs: Input[], typedInto: boolean): void {
    this.#givenInputs = inputs;
    this.#upgraded = typedInto;
    this.#member.rescan();
  }

  scan(): void {
    const member = this.#member;
    const { element, attributes } = member;
    const inputs = (this.inputs =
      this.#givenInputs ?? (attributes.for ? findInputsById(element, attributes.for) : findInputs(element)));
    noteInputs(member);
    noteReference(this, attributes.for && element.isConnected);
    if (inputs.length) checkAttributes(inputs[0]);
    if (inputs.length && inputs[0].type !== 'hidden') return;
    // The control may be another library's element that has yet to be defined.
    for (const { localName } of element.querySelectorAll(':not(:defined)')) {
      customElements.whenDefined(localName).then(
        () => member.rescan(),
        () => {},
      );
    }
  }

  /** The input that `for` names may have been replaced, a set may have gained a member, and a widget may have come. */
  checkTarget(): void {
    const [input] = this.inputs;
    if (!input?.isConnected || input.matches('[type=radio],[type=checkbox],[type=hidden],[tabindex],[style]'))
      this.#member.rescan();
  }

  apply(node: FieldNode): void {
    const member = this.#member;
    const { inputs, widget, binding: last } = this;
    widget?.scan();
    if (!inputs.length) return last && this.release(node, true);

    const holdsSet = last?.adapter === checkboxes || Array.isArray(node.value);
    const adapter = chooseAdapter(inputs, holdsSet, !!widget?.control || this.standsApart);
    const kept = last?.node === node && last.adapter === adapter && last.inputs.some((input) => inputs.includes(input));
    if (!kept) last?.release();
    const binding = (this.binding = kept ? last : new InputBinding(node, inputs, adapter));
    if (!kept) {
      this.#markup = new FieldMarkup(member, binding);
      this.#error = undefined;
    }
    if (this.standsApart) member.observer?.follow(inputs);
    binding.widget = widget;
    binding.setInputs(inputs);
    this.wasPassword ||=
      inputs[0].type === 'password' || !!inputs[0].getAttribute('autocomplete')?.includes('-password');
    this.#markup!.apply(this.wasPassword);
    if (!kept) this.#start(binding);
    else if (!member.root?.resetting) binding.afterMutation();
    binding.show();
    binding.followDisabled();
    if (member.attributes.error) this.#error ??= new ErrorAttribute(member, node);
    this.#error?.apply();
  }

  changed(): void {
    this.binding?.show();
    this.#error?.changed();
  }

  /** Autofill and scripts edit a field that has no focus, and so no blur to come. */
  render(): void {
    const { binding } = this;
    if (!binding?.node.setting('untilBlur')?.size || binding.hasFocus) return;
    if (fieldOf((this.#member.element.getRootNode() as Document).activeElement)) return;
    queueMicrotask(() => batch(() => endTyping(binding.node)));
  }

  release(node: FieldNode, authors: boolean): void {
    if (!authors) return;
    node.runner.setMarkupRules();
    node.configure({ display: undefined });
    this.binding?.release();
    this.binding = this.#markup = this.#error = node.onEdit = undefined;
  }

  takeInText(): void {
    this.typing = false;
    this.binding?.takeSilentEdit(true);
    if (this.inputs[0]?.readOnly) this.binding?.followDisabled();
  }

  afterReset(): void {
    this.binding?.afterReset();
    this.#error?.afterReset();
  }

  onInputEvent(event: Event): void {
    const { binding } = this;
    // A widget that is shown a value may answer with events, which are no edit.
    if (!binding || binding.writing) return;
    this.typing ||= event.type === 'input' && event.isTrusted;
    this.widget?.onEvent(event);
    if (event.type === 'focusin') this.#member.feedback.speech?.startVisit();
    else if (event.type === 'focusout') onFocusOut(this.#member, binding, event as FocusEvent);
    else onInputEvent(binding, event);
  }

  /** Settles whose text stands when a control and an input first meet. */
  #start(binding: InputBinding): void {
    const { element, modelFirst } = this.#member;
    const { node } = binding;
    const last = this.#last;
    const isAnother = modelFirst && node !== last?.node;
    node.onEdit = (value) => deliver(() => element.dispatchEvent(new FieldChangeEvent(value)));
    this.given?.passTo(node.control as FormControl<unknown>);
    if (isAnother && last?.modelFirst) {
      binding.giveToPage();
    } else {
      // The page swapped the input, and what the new one holds is the truth.
      if (last && !modelFirst && !binding.holdsFieldsText()) node.reset(null);
      binding.takeFromPage(last ? isAnother && last.node.control.changed : this.#upgraded);
    }
    this.#last = { node, modelFirst };
  }
}
