import { definitions } from '../../registry.js';
import { listen } from '../util.js';
import { watchPointer } from './pointer.js';

/** Is told of changes and events outside its own element: in the document, or in a shadow root around the element. */
export interface PageListener {
  /**
   * Called when a validator, codec, feature or message was defined, or when `lang` or `disabled` changed on `changed`.
   */
  rescan?(changed?: Element): void;
  onFormEvent?(event: Event): void;
  onPageShow?(event: PageTransitionEvent): void;
}

/**
 * The event listeners and the observer that all the forms in one document or shadow root share. They are removed when
 * the last form leaves.
 */
interface TreeWatcher {
  listeners: Set<PageListener>;
  observer: MutationObserver;
  stop: () => void;
}

const treeWatchers = new Map<Node, TreeWatcher>();
let definitionsVersionCounter = 0;
let stopWatchingPage: (() => void) | undefined;

/** A number that goes up whenever a validator, a codec, a feature or messages may have been defined. */
export const definitionsVersion = (): number => definitionsVersionCounter;

const allPageListeners = (): Set<PageListener> =>
  new Set([...treeWatchers.values()].flatMap(({ listeners }) => [...listeners]));

function rescanAfterDefinition(): void {
  definitionsVersionCounter++;
  for (const listener of allPageListeners()) listener.rescan?.();
}

function watchPage(): () => void {
  const { listeners } = definitions();
  listeners.add(rescanAfterDefinition);
  definitionsVersionCounter++;
  const stops = [
    watchPointer(),
    listen<PageTransitionEvent>(window, 'pageshow', (event) =>
      allPageListeners().forEach((each) => each.onPageShow?.(event)),
    ),
  ];
  return () => {
    listeners.delete(rescanAfterDefinition);
    for (const stop of stops) stop();
  };
}

function onMutations(listeners: Set<PageListener>, records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (attributeName !== 'lang' && !(target instanceof HTMLFieldSetElement)) continue;
    for (const listener of listeners) listener.rescan?.(target as Element);
  }
}

function watchTree(node: Node): TreeWatcher {
  const listeners = new Set<PageListener>();
  const observer = new MutationObserver((records) => onMutations(listeners, records));
  observer.observe(node, { subtree: true, attributeFilter: ['lang', 'disabled'] });
  // Capture on the window or shadow root, so that a refused submit can be stopped before the page's listeners get it.
  const stop = listen((node as Document).defaultView ?? node, 'submit reset click change formdata', (event) => {
    for (const listener of [...listeners]) listener.onFormEvent?.(event);
  });
  return { listeners, observer, stop };
}

/** Acts now on the changes to `lang` and to fieldsets that have not been reported yet. */
export function flushPageChanges(): void {
  for (const { listeners, observer } of treeWatchers.values()) onMutations(listeners, observer.takeRecords());
}

/**
 * Subscribes `listener` to the document and to each shadow root around `element`. Returns a function that unsubscribes.
 */
export function subscribeToPage(listener: PageListener, element: Element): () => void {
  stopWatchingPage ??= watchPage();
  const nodes: Node[] = [];
  for (let from: unknown = element; from instanceof Element; from = (nodes.at(-1) as ShadowRoot).host) {
    const node = from.getRootNode();
    nodes.push(node);
    if (!treeWatchers.has(node)) treeWatchers.set(node, watchTree(node));
    treeWatchers.get(node)!.listeners.add(listener);
  }
  return () => {
    for (const node of nodes) {
      const { listeners, observer, stop } = treeWatchers.get(node)!;
      listeners.delete(listener);
      if (listeners.size) continue;
      observer.disconnect();
      stop();
      treeWatchers.delete(node);
    }
    if (treeWatchers.size) return;
    stopWatchingPage?.();
    stopWatchingPage = undefined;
  };
}
