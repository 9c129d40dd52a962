import type { ReactiveElement } from '@lit/reactive-element';
import { batch } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import type { Attributes } from '../attributes.js';
import type { Behaviour } from '../behaviour.js';
import { features, type Feature } from '../features.js';
import type { Input } from '../input/adapters/adapter.js';
import type { InputBinding } from '../input/binding.js';
import type { FieldBehaviour } from '../input/field.js';
import type { FieldWidget } from '../input/widget.js';
import { checkAttributes } from '../mistakes.js';
import { ScheduledController } from '../scheduled-controller.js';
import { schedule } from '../scheduler.js';
import { Feedback } from '../show/feedback.js';
import type { Messages } from '../show/messages.js';
import { memberAt, noteDisplaced, noteShown, noteTag } from '../tree.js';
import type { ArrayBehaviour } from './by-position.js';
import { CommitAttributes } from './commit-attributes.js';
import type { ContainerBehaviour } from './container.js';
import { EarlyProperties } from './early-properties.js';
import type { FormBehaviour } from './form.js';
import { langOf } from './language.js';
import { SubtreeObserver } from './observer.js';
import { containerFrom, keyOf, noteOutermost, ownFormOf, parentOf } from './placement.js';
import { checkReferences } from './references.js';
import { Root } from './root.js';

const NONE: readonly never[] = [];

export type Kind = 'field' | 'group' | 'array' | 'form';

/** The behaviour that makes a member a field, a group, an array or a form. */
export interface MainBehaviour extends Behaviour {
  readonly kind: Kind;
  /** The node of a new control of its kind. */
  createNode(): Node;
  /** Looks at the element's part of the DOM, before the member is given its control. */
  scan?(): void;
}

/** The reactive controller of an `<fp-field>`, `<fp-group>`, `<fp-array>` or `<fp-form>`: finds its parent and its control. */
export class Member extends ScheduledController {
  readonly attributes: Attributes = {};
  readonly early: EarlyProperties;
  readonly feedback: Feedback;
  readonly kind: Kind;
  /** The element was in the page before its tag was defined, so someone may have typed into its inputs. */
  readonly wasInPage: boolean = this.element.isConnected;
  /** The main behaviour first, and then those that features have added. */
  behaviours: readonly [MainBehaviour, ...Behaviour[]];
  /** The group, array or form that it belongs to. */
  parent?: Member;
  /** The member around it in the DOM, whose observer serves it too. */
  #around?: Member;
  /** The name that its parent knows it by. */
  key?: string;
  /** The node whose state the element shows, while it is in the page. */
  shownNode?: Node;
  /** The author has set the element's `control`, `group` or `array`. */
  assigned = false;
  #own?: Node;
  /** The control that its parent found for it in the author's model. */
  #fromModel?: Node;
  #unwatch?: () => void;
  #ownRoot?: Root;
  #ownObserver?: SubtreeObserver;
  #commitAttributes?: CommitAttributes;
  #attached: readonly Feature[] = NONE;
  #waiting?: (() => void)[];
  #moved = false;
  /** Whether it has ever shown a control. */
  everBound = false;

  constructor(
    element: ReactiveElement,
    createBehaviour: (member: Member) => MainBehaviour,
    createMessages: () => Messages,
  ) {
    super(element);
    this.early = new EarlyProperties(element);
    this.feedback = new Feedback(this, createMessages);
    const main = createBehaviour(this);
    this.kind = main.kind;
    this.behaviours = [main];
    element.addController(main);
  }

  get asField(): FieldBehaviour | undefined {
    return this.kind === 'field' ? (this.behaviours[0] as FieldBehaviour) : undefined;
  }
  /** A group, an array and a form are all containers. */
  get asContainer(): ContainerBehaviour | undefined {
    return this.kind === 'field' ? undefined : (this.behaviours[0] as ContainerBehaviour);
  }
  get asArray(): ArrayBehaviour | undefined {
    return this.kind === 'array' ? (this.behaviours[0] as ArrayBehaviour) : undefined;
  }
  get asForm(): FormBehaviour | undefined {
    return this.kind === 'form' ? (this.behaviours[0] as FormBehaviour) : undefined;
  }

  /** The node of its control. After a change to the DOM, it may be the old one until `catchUp`. */
  get node(): Node {
    return this.#fromModel ?? this.own;
  }
  /** The node of the control that the element made, or that the author assigned to it. */
  get own(): Node {
    return (this.#own ??= this.behaviours[0].createNode());
  }
  /** The author made its control: they assigned it, or its parent found it in their model. */
  get modelFirst(): boolean {
    return this.assigned || !!this.#fromModel;
  }
  /** The native controls whose value is posted. Only a field has any. */
  get inputs(): readonly Input[] {
    return this.asField?.inputs ?? NONE;
  }
  get binding(): InputBinding | undefined {
    return this.asField?.binding;
  }
  get widget(): FieldWidget | undefined {
    return this.asField?.widget;
  }
  get form(): HTMLFormElement | null {
    return this.asForm ? this.asForm.form : this.parent ? this.parent.form : ownFormOf(this);
  }
  get root(): Root | undefined {
    return this.parent ? this.parent.root : this.#ownRoot;
  }
  get observer(): SubtreeObserver | undefined {
    return this.#around ? this.#around.observer : this.#ownObserver;
  }

  override hostConnected(): void {
    noteTag(this.element);
    this.#moved = true;
    this.rescan();
  }

  override hostDisconnected(): void {
    this.#moved = true;
    this.rescan();
  }

  /** The author has assigned a control, or taken theirs away. */
  assign(node?: Node): void {
    if (node ? node === this.#own : !this.assigned) return;
    this.assigned = !!node;
    this.#own = node;
    this.parent?.asContainer!.memberChanged();
    if (this.node !== this.shownNode) batch(() => this.#release());
    if (!this.element.isConnected) return;
    this.#nodeChanged();
    // A form with a model needs the feature that binds its plain inputs.
    if (this.kind === 'form') this.rescan();
  }

  /** Binds the member to a control of the author's model. With no `node`, it goes back to its own. */
  useModelControl(node?: Node): void {
    if (node === this.#fromModel) return;
    this.#fromModel = node;
    this.#release();
    this.#nodeChanged();
  }

  /** Runs `task` once this member and those below it are bound. */
  whenBound(task: () => void): void {
    (this.#waiting ??= []).push(task);
    if (this.element.isConnected) schedule('finish', this);
  }

  apply(): void {
    const { element, node, attributes } = this;
    this.feedback.update();
    if (!element.isConnected) return;
    if (node !== this.shownNode) {
      noteShown(this, (this.shownNode = node), true);
      this.#unwatch = node.watch(() => this.#onChange());
    }
    this.feedback.followShowErrors();
    node.configure({ lang: langOf(element) });
    if (attributes.updateOn || attributes.debounce != null) this.#commitAttributes ??= new CommitAttributes();
    this.#commitAttributes?.apply(this);
    for (const behaviour of this.behaviours) behaviour.apply?.(node);
    this.#ownRoot?.apply(node);
    this.everBound = true;
    if (this.#waiting) schedule('finish', this);
  }

  finish(): void {
    const tasks = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const task of tasks) task();
  }

  protected scanPage(): void {
    const { element } = this;
    this.behaviours[0].scan?.();
    this.early.apply();
    this.#place();
    if (!element.isConnected) this.#release();
    else {
      checkAttributes(element, true);
      this.#attachFeatures();
    }
    schedule('apply', this);
  }

  /** Finds its parent and its key, and takes or gives up the duties of an outermost member. */
  #place(): void {
    const { element } = this;
    const { isConnected } = element;
    const lastParent = this.parent;
    const lastKey = this.key;
    const moved = this.#moved;
    const container = containerFrom((this.#around = memberAt(element.parentElement)));
    const parent = (this.parent = isConnected || this.kind === 'form' ? parentOf(this, container) : container);
    this.key = keyOf(this);
    this.#moved = false;
    noteDisplaced(this, isConnected && parent !== container);
    noteOutermost(this, isConnected && !parent);
    if (moved || parent !== lastParent || this.key !== lastKey) {
      if (parent !== lastParent) lastParent?.asContainer!.memberChanged();
      parent?.asContainer!.memberChanged();
      if (parent !== lastParent) this.useModelControl();
      checkReferences();
    }

    if (!isConnected || this.#around) this.#ownObserver = void this.#ownObserver?.dispose();
    else if (moved || !this.#ownObserver) (this.#ownObserver ??= new SubtreeObserver(this)).connect();
    if (!isConnected || parent) this.#ownRoot = void this.#ownRoot?.dispose();
    else if (moved || !this.#ownRoot) (this.#ownRoot ??= new Root(this)).connect();
  }

  #attachFeatures(): void {
    features.forEach((feature) => {
      const behaviour = feature.attach && !this.#attached.includes(feature) && feature.attach(this);
      if (!behaviour) return;
      this.#attached = this.#attached.concat(feature);
      this.behaviours = [...this.behaviours, behaviour];
      this.element.addController(behaviour);
    });
  }

  #nodeChanged(): void {
    if (this.asContainer) schedule('arrange', this.asContainer);
    schedule('apply', this);
  }

  #onChange(): void {
    this.feedback.update();
    this.root?.guard.changed?.(this);
    for (const behaviour of this.behaviours) behaviour.changed?.();
  }

  /** This comes before any member takes up its next control, which may be the one that this member had. */
  #release(): void {
    const node = this.shownNode;
    if (!node) return;
    this.shownNode = this.#commitAttributes = undefined;
    this.#unwatch?.();
    noteShown(this, node, false);
    let authors = this.assigned || node !== this.#own;
    for (let above = this.parent; above; above = above.parent) authors ||= above.assigned;
    for (const behaviour of this.behaviours) behaviour.release?.(node, authors);
  }
}
