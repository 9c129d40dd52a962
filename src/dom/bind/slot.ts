import type { Node } from '../../model/nodes/node.js';

interface NodeMaker {
  createNode(): Node;
}

/** Which control an element stands for: the one that its parent found in the author's model, or else its own. */
export class Slot {
  readonly #maker: NodeMaker;
  #own?: Node;
  assigned = false;
  #fromModel?: Node;

  constructor(maker: NodeMaker) {
    this.#maker = maker;
  }

  get node(): Node {
    return this.#fromModel ?? this.own;
  }

  /** The one that the element made, or that the author assigned to it. */
  get own(): Node {
    return (this.#own ??= this.#maker.createNode());
  }

  /** Whether the author made the control. */
  get modelFirst(): boolean {
    return this.assigned || !!this.#fromModel;
  }

  /** Whether the element made `node` itself. */
  made(node: Node): boolean {
    return node === this.#own && !this.assigned;
  }

  /** Returns whether that was a change. */
  assign(node?: Node): boolean {
    if (node ? node === this.#own : !this.assigned) return false;
    this.assigned = !!node;
    this.#own = node;
    return true;
  }

  /** Returns whether that was a change. */
  useModelControl(node?: Node): boolean {
    if (node === this.#fromModel) return false;
    this.#fromModel = node;
    return true;
  }
}
