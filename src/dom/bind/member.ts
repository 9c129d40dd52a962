import type { ReactiveElement } from '@lit/reactive-element';
import { batch } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import type { Attributes } from '../attributes.js';
import type { Behaviour, Display, Kind, Member, Messages, Observer, Role, Root } from '../contracts.js';
import { features, type Feature } from '../features.js';
import type { Input } from '../input/adapters/adapter.js';
import { checkAttributes } from '../mistakes.js';
import { ScheduledController } from '../scheduled-controller.js';
import { schedule } from '../scheduler.js';
import { Feedback } from '../show/feedback.js';
import { memberAt, noteDisplaced, noteShown, noteTag } from '../tree.js';
import { CommitAttributes } from './commit-attributes.js';
import { EarlyProperties } from './early-properties.js';
import { langOf } from './language.js';
import { SubtreeObserver } from './observer.js';
import { containerFrom, keyOf, noteOutermost, ownFormOf, parentOf } from './placement.js';
import { checkReferences } from './references.js';
import { FormLink } from './root.js';

const NONE: readonly never[] = [];

/** The reactive controller that gives an element its place in a form, and binds it to its control. */
export class MemberController extends ScheduledController implements Member {
  readonly attributes: Attributes = {};
  readonly early: EarlyProperties;
  readonly role: Role;
  readonly display: Display;
  behaviours: readonly Behaviour[];
  parent?: Member;
  /** The member around it in the DOM, whose observer serves it too. */
  #around?: Member;
  key?: string;
  shownNode?: Node;
  assigned = false;
  #own?: Node;
  /** The control that its parent found for it in the author's model. */
  #fromModel?: Node;
  #unwatch?: () => void;
  #ownRoot?: FormLink;
  #ownObserver?: SubtreeObserver;
  #commitAttributes?: CommitAttributes;
  #attached: readonly Feature[] = NONE;
  #waiting?: (() => void)[];
  #moved = false;
  /** Whether it has ever shown a control. */
  everBound = false;

  constructor(element: ReactiveElement, createRole: (member: Member) => Role, createMessages: () => Messages) {
    super(element);
    this.early = new EarlyProperties(element);
    this.display = new Feedback(this, createMessages);
    this.role = createRole(this);
    this.behaviours = [this.role];
    element.addController(this.role);
  }

  get kind(): Kind {
    return this.role.kind;
  }
  get node(): Node {
    return this.#fromModel ?? this.own;
  }
  get own(): Node {
    return (this.#own ??= this.role.createNode());
  }
  get modelFirst(): boolean {
    return this.assigned || !!this.#fromModel;
  }
  get inputs(): readonly Input[] {
    return this.role.inputs ?? NONE;
  }
  get form(): HTMLFormElement | null {
    return this.kind === 'form' ? this.role.form! : this.parent ? this.parent.form : ownFormOf(this);
  }
  get root(): Root | undefined {
    return this.parent ? this.parent.root : this.#ownRoot;
  }
  get observer(): Observer | undefined {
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
    this.parent?.role.memberChanged?.(this);
    if (this.node !== this.shownNode) batch(() => this.#release());
    if (!this.element.isConnected) return;
    this.#nodeChanged();
    // A form with a model needs the feature that binds its plain inputs.
    if (this.kind === 'form') this.rescan();
  }

  useModelControl(node?: Node): void {
    if (node === this.#fromModel) return;
    this.#fromModel = node;
    this.#release();
    this.#nodeChanged();
  }

  whenBound(task: () => void): void {
    (this.#waiting ??= []).push(task);
    if (this.element.isConnected) schedule('finish', this);
  }

  apply(): void {
    const { element, node, attributes } = this;
    this.display.update();
    if (!element.isConnected) return;
    if (node !== this.shownNode) {
      noteShown(this, (this.shownNode = node), true);
      this.#unwatch = node.watch(() => this.#onChange());
    }
    this.display.followShowErrors();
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
    this.role.scan?.();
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
      if (parent !== lastParent) lastParent?.role.memberChanged?.(this);
      parent?.role.memberChanged?.(this);
      if (parent !== lastParent) this.useModelControl();
      checkReferences();
    }

    if (!isConnected || this.#around) this.#ownObserver = void this.#ownObserver?.dispose();
    else if (moved || !this.#ownObserver) (this.#ownObserver ??= new SubtreeObserver(this)).connect();
    if (!isConnected || parent) this.#ownRoot = void this.#ownRoot?.dispose();
    else if (moved || !this.#ownRoot) (this.#ownRoot ??= new FormLink(this)).connect();
  }

  #attachFeatures(): void {
    features.forEach((feature) => {
      const behaviour = feature.attach && !this.#attached.includes(feature) && feature.attach(this);
      if (!behaviour) return;
      this.#attached = this.#attached.concat(feature);
      this.behaviours = this.behaviours.concat(behaviour);
      this.element.addController(behaviour);
    });
  }

  #nodeChanged(): void {
    if (this.role.arrange) schedule('arrange', this.role as Required<Role>);
    schedule('apply', this);
  }

  #onChange(): void {
    this.display.update();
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
