import type { ReactiveElement } from '@lit/reactive-element';
import { batch } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import type { Attributes } from '../attributes.js';
import type { Behaviour } from '../behaviour.js';
import { featuresWithAttachHook, type Feature } from '../features.js';
import type { Input } from '../input/adapters/adapter.js';
import type { InputBinding } from '../input/binding.js';
import type { FieldBehaviour } from '../input/field.js';
import type { FieldWidget } from '../input/widget.js';
import { warnOfMisplacedAttributes } from '../mistakes.js';
import { ScheduledController } from '../scheduled-controller.js';
import { schedule } from '../scheduler.js';
import { Feedback } from '../show/feedback.js';
import type { MessagesController } from '../show/messages.js';
import { closestMember, setPlacedOutsideParent, setMemberOfNode, rememberTag } from '../tree.js';
import type { ArrayBehaviour } from './by-position.js';
import { CommitAttributes } from './commit-attributes.js';
import type { ContainerBehaviour } from './container.js';
import { EarlyProperties } from './early-properties.js';
import type { FormBehaviour } from './form.js';
import { langOf } from './language.js';
import { SubtreeObserver } from './observer.js';
import { closestContainer, nameInParentOf, setOutermost, findNativeForm, parentOf } from './placement.js';
import { recheckIdReferences } from './references.js';
import { Root } from './root.js';

const EMPTY_LIST: readonly never[] = [];

export type MemberKind = 'field' | 'group' | 'array' | 'form';

/** The behaviour that makes a member a field, a group, an array or a form. */
export interface MainBehaviour extends Behaviour {
  readonly kind: MemberKind;
  /** The node of a new control of its kind. */
  createNode(): Node;
  /** Reads the element's part of the DOM, as a field finds its inputs. Runs before the member is given its control. */
  scan?(): void;
}

/**
 * The reactive controller of an `<fp-field>`, `<fp-group>`, `<fp-array>` or `<fp-form>`. It finds the element's parent
 * and control, and calls the element's behaviours.
 */
export class Member extends ScheduledController {
  readonly attributes: Attributes = {};
  /** Holds the properties and attributes that were set before the element could use them. */
  readonly early: EarlyProperties;
  readonly feedback: Feedback;
  readonly kind: MemberKind;
  /** True if the element was in the page before its tag was defined, so that someone may have typed into its inputs. */
  readonly wasInPage: boolean = this.element.isConnected;
  /** The main behaviour first, and then those that features have added. */
  behaviours: readonly Behaviour[];
  readonly #mainBehaviour: MainBehaviour;
  /** The group, array or form that this member belongs to. */
  parent?: Member;
  /** The nearest member around this one in the DOM. The two share one `SubtreeObserver`. */
  #enclosingMember?: Member;
  /** The name of this member's control in its parent's group. */
  key?: string;
  /** The node whose state the element shows, while it is in the page. */
  shownNode?: Node;
  /** True if the author has set the element's `control`, `group` or `array` property. */
  assigned = false;
  /** The nearest `lang` attribute on or around the element, as read by the last `apply`. */
  lang?: string;
  #ownNode?: Node;
  /** The node that the parent found for this member in the author's model, if any. */
  #modelNode?: Node;
  #unwatch?: () => void;
  #ownRoot?: Root;
  #ownObserver?: SubtreeObserver;
  #commitAttributes?: CommitAttributes;
  /** The features that have added a behaviour to this member. */
  #attachedFeatures: readonly Feature[] = EMPTY_LIST;
  #tasksWhenBound?: (() => void)[];
  /** True if the element was inserted, moved or removed since its parent was last looked up. */
  #hasMovedInDom = false;
  /** True once the member has been bound to a control for the first time. */
  everBound = false;

  constructor(
    element: ReactiveElement,
    createBehaviour: (member: Member) => MainBehaviour,
    createMessages: () => MessagesController,
  ) {
    super(element);
    this.early = new EarlyProperties(element);
    this.feedback = new Feedback(this, createMessages);
    const main = (this.#mainBehaviour = createBehaviour(this));
    this.kind = main.kind;
    this.behaviours = [main];
  }

  get asField(): FieldBehaviour | undefined {
    return this.kind === 'field' ? (this.#mainBehaviour as FieldBehaviour) : undefined;
  }
  /** The main behaviour of a group, an array or a form. A field has none. */
  get asContainer(): ContainerBehaviour | undefined {
    return this.kind === 'field' ? undefined : (this.#mainBehaviour as ContainerBehaviour);
  }
  get asArray(): ArrayBehaviour | undefined {
    return this.kind === 'array' ? (this.#mainBehaviour as ArrayBehaviour) : undefined;
  }
  get asForm(): FormBehaviour | undefined {
    return this.kind === 'form' ? (this.#mainBehaviour as FormBehaviour) : undefined;
  }

  /** The node of the member's control. After a change to the DOM, call `catchUp` first, or this may be the old node. */
  get node(): Node {
    return this.#modelNode ?? this.own;
  }
  /** The node of the control that the element made, or that the author assigned to it. */
  get own(): Node {
    return (this.#ownNode ??= this.#mainBehaviour.createNode());
  }
  /** True if the author made the control: they assigned it to the element, or the parent found it in their model. */
  get modelFirst(): boolean {
    return this.assigned || !!this.#modelNode;
  }
  /** The native controls whose value is posted. Only a field has any. */
  get inputs(): readonly Input[] {
    return this.asField?.inputs ?? EMPTY_LIST;
  }
  get binding(): InputBinding | undefined {
    return this.asField?.binding;
  }
  get widget(): FieldWidget | undefined {
    return this.asField?.widget;
  }
  get form(): HTMLFormElement | null {
    return this.asForm ? this.asForm.form : this.parent ? this.parent.form : findNativeForm(this);
  }
  get root(): Root | undefined {
    return this.parent ? this.parent.root : this.#ownRoot;
  }
  get observer(): SubtreeObserver | undefined {
    return this.#enclosingMember ? this.#enclosingMember.observer : this.#ownObserver;
  }

  override hostConnected(): void {
    rememberTag(this.element);
    this.#hasMovedInDom = true;
    this.rescan();
    for (const behaviour of this.behaviours) behaviour.hostConnected?.();
  }

  override hostDisconnected(): void {
    this.#hasMovedInDom = true;
    this.rescan();
    for (const behaviour of this.behaviours) behaviour.hostDisconnected?.();
  }

  /** Called when the author sets the element's `control`, `group` or `array`. Without `node`, they have cleared it. */
  assign(node?: Node): void {
    if (node ? node === this.#ownNode : !this.assigned) return;
    this.assigned = !!node;
    this.#ownNode = node;
    this.parent?.asContainer!.memberChanged();
    if (this.node !== this.shownNode) batch(() => this.#stopShowingNode());
    if (!this.element.isConnected) return;
    this.#scheduleRebind();
    // Scan again to attach the feature `auto`, which binds the plain inputs of a form that has a model.
    if (this.kind === 'form') this.rescan();
  }

  /** Binds the member to a control of the author's model. Without `node`, the member uses its own control again. */
  useModelControl(node?: Node): void {
    if (node === this.#modelNode) return;
    this.#modelNode = node;
    this.#stopShowingNode();
    this.#scheduleRebind();
  }

  /** Runs `task` once this member and those below it are bound. */
  whenBound(task: () => void): void {
    (this.#tasksWhenBound ??= []).push(task);
    if (this.element.isConnected) schedule('finish', this);
  }

  /** The scheduler's `apply` phase: watches the member's control, and passes the markup to it. */
  apply(): void {
    const { element, node, attributes } = this;
    this.feedback.update();
    if (!element.isConnected) return;
    if (node !== this.shownNode) {
      setMemberOfNode(this, (this.shownNode = node), true);
      this.#unwatch = node.watch(() => this.#onControlStateChange());
    }
    this.feedback.applyShowErrors();
    node.configure({ lang: (this.lang = langOf(element)) });
    if (attributes.updateOn || attributes.debounce != null) this.#commitAttributes ??= new CommitAttributes();
    this.#commitAttributes?.apply(this);
    for (const behaviour of this.behaviours) behaviour.apply?.(node);
    this.#ownRoot?.apply(node);
    this.everBound = true;
    if (this.#tasksWhenBound) schedule('finish', this);
  }

  /** The scheduler's `finish` phase: runs the tasks that `whenBound` was given. */
  finish(): void {
    const tasks = this.#tasksWhenBound ?? [];
    this.#tasksWhenBound = undefined;
    for (const task of tasks) task();
  }

  /** Finds the member's inputs and its parent in the DOM, and attaches the features. */
  protected scanPage(): void {
    const { element } = this;
    this.#mainBehaviour.scan?.();
    this.early.apply();
    this.#updatePlaceInTree();
    if (!element.isConnected) this.#stopShowingNode();
    else {
      if (element.hasAttributes()) warnOfMisplacedAttributes(element, true);
      this.#attachFeatures();
    }
    schedule('apply', this);
  }

  /**
   * Finds the member's parent and key. Creates a `Root` if it has no parent, and a `SubtreeObserver` if no member is
   * around it, and disposes of either when no longer needed.
   */
  #updatePlaceInTree(): void {
    const { element } = this;
    const { isConnected } = element;
    const lastParent = this.parent;
    const lastKey = this.key;
    const moved = this.#hasMovedInDom;
    const container = closestContainer((this.#enclosingMember = closestMember(element.parentElement)));
    const parent = (this.parent = isConnected || this.kind === 'form' ? parentOf(this, container) : container);
    this.key = nameInParentOf(this);
    this.#hasMovedInDom = false;
    setPlacedOutsideParent(this, isConnected && parent !== container);
    setOutermost(this, isConnected && !parent);
    if (moved || parent !== lastParent || this.key !== lastKey) {
      if (parent !== lastParent) lastParent?.asContainer!.memberChanged();
      parent?.asContainer!.memberChanged();
      if (parent !== lastParent) this.useModelControl();
      recheckIdReferences();
    }

    if (!isConnected || this.#enclosingMember) this.#ownObserver = void this.#ownObserver?.dispose();
    else if (moved || !this.#ownObserver) (this.#ownObserver ??= new SubtreeObserver(this)).connect();
    if (!isConnected || parent) this.#ownRoot = void this.#ownRoot?.dispose();
    else if (moved || !this.#ownRoot) (this.#ownRoot ??= new Root(this)).connect();
  }

  #attachFeatures(): void {
    for (const feature of featuresWithAttachHook()) {
      const behaviour = !this.#attachedFeatures.includes(feature) && feature.attach!(this);
      if (!behaviour) continue;
      this.#attachedFeatures = this.#attachedFeatures.concat(feature);
      this.behaviours = this.behaviours.concat(behaviour);
      behaviour.hostConnected?.();
    }
  }

  #scheduleRebind(): void {
    if (this.asContainer) schedule('arrange', this.asContainer);
    schedule('apply', this);
  }

  #onControlStateChange(): void {
    this.feedback.update();
    this.root?.guard.changed?.(this);
    for (const behaviour of this.behaviours) behaviour.changed?.();
  }

  /** Stops showing the current node. Must run before any member binds its next node, which may be this same node. */
  #stopShowingNode(): void {
    const node = this.shownNode;
    if (!node) return;
    this.shownNode = this.#commitAttributes = undefined;
    this.#unwatch?.();
    setMemberOfNode(this, node, false);
    let ownedByPage = this.assigned || node !== this.#ownNode;
    for (let above = this.parent; above; above = above.parent) ownedByPage ||= above.assigned;
    for (const behaviour of this.behaviours) behaviour.release?.(node, ownedByPage);
  }
}
