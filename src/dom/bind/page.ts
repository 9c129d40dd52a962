import { definitions } from '../../registry.js';
import { listen } from '../util.js';
import { watchPointer } from './pointer.js';

/** Hears of what happens around its element. */
export interface PageListener {
  /** A definition changed, or the `lang` or `disabled` of `changed`. */
  rescan?(changed?: Element): void;
  onFormEvent?(event: Event): void;
  onPageShow?(event: PageTransitionEvent): void;
}

/** What all the forms in a document or a shadow root share. It lasts only as long as one of them is there. */
interface Tree {
  listeners: Set<PageListener>;
  observer: MutationObserver;
  stop: () => void;
}

const trees = new Map<Node, Tree>();
let version = 0;
let stopPage: (() => void) | undefined;

/** Changes whenever a validator, a codec, a feature or messages may have been defined. */
export const definitionsVersion = (): number => version;

const allListeners = (): Set<PageListener> => new Set([...trees.values()].flatMap(({ listeners }) => [...listeners]));

function onDefinition(): void {
  version++;
  for (const listener of allListeners()) listener.rescan?.();
}

function watchPage(): () => void {
  const { listeners } = definitions();
  listeners.add(onDefinition);
  version++;
  const stops = [
    watchPointer(),
    listen<PageTransitionEvent>(window, 'pageshow', (event) =>
      allListeners().forEach((each) => each.onPageShow?.(event)),
    ),
  ];
  return () => {
    listeners.delete(onDefinition);
    for (const stop of stops) stop();
  };
}

function onMutations(listeners: Set<PageListener>, records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (attributeName !== 'lang' && !(target instanceof HTMLFieldSetElement)) continue;
    for (const listener of listeners) listener.rescan?.(target as Element);
  }
}

function watchTree(node: Node): Tree {
  const listeners = new Set<PageListener>();
  const observer = new MutationObserver((records) => onMutations(listeners, records));
  observer.observe(node, { subtree: true, attributeFilter: ['lang', 'disabled'] });
  // As early on the event's path as can be, so that the page's listeners can be kept from a refused submit.
  const stop = listen((node as Document).defaultView ?? node, 'submit reset click change formdata', (event) => {
    for (const listener of [...listeners]) listener.onFormEvent?.(event);
  });
  return { listeners, observer, stop };
}

/** Acts now on the changes to `lang` and to fieldsets that have not been reported yet. */
export function takePageChanges(): void {
  for (const { listeners, observer } of trees.values()) onMutations(listeners, observer.takeRecords());
}

/** Has `listener` told of what happens around `element`. Gives the function that ends this. */
export function joinPage(listener: PageListener, element: Element): () => void {
  stopPage ??= watchPage();
  const nodes: Node[] = [];
  for (let from: unknown = element; from instanceof Element; from = (nodes.at(-1) as ShadowRoot).host) {
    const node = from.getRootNode();
    nodes.push(node);
    if (!trees.has(node)) trees.set(node, watchTree(node));
    trees.get(node)!.listeners.add(listener);
  }
  return () => {
    for (const node of nodes) {
      const { listeners, observer, stop } = trees.get(node)!;
      listeners.delete(listener);
      if (listeners.size) continue;
      observer.disconnect();
      stop();
      trees.delete(node);
    }
    if (trees.size) return;
    stopPage?.();
    stopPage = undefined;
  };
}
