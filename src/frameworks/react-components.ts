import {
  Children,
  createElement,
  isValidElement,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { FieldElement } from '../elements/field-element.js';
import type { EventsOf, SubmitEventOf, Tags } from './props.js';

/** React listens for whatever follows `on`, letter for letter: `onfp-submit`. */
type Listeners<Events> = { [Type in keyof Events & string as `on${Type}`]?: (event: Events[Type]) => void };

export type Props = {
  [Tag in keyof Tags]: DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']> &
    Tags[Tag]['props'] &
    Listeners<EventsOf<Tag>>;
};

export type FpFormProps<Group> = Omit<Props['fp-form'], 'group' | 'onfp-submit'> & {
  group?: Group;
  'onfp-submit'?: (event: SubmitEventOf<Group>) => void;
};

/** Whether React sets this prop rightly on an element that it hydrates, or that is not yet defined. */
function isSafeEarly([name, value]: [string, unknown]): boolean {
  // As an attribute, `true` would be `''`, and `2` would be `'2'`.
  if (name === 'value') return typeof value === 'string';
  return Object(value) !== value || /^(style|dangerouslySetInnerHTML|on[A-Z].*)$/.test(name);
}

const isMessages = (child: ReactNode): boolean => isValidElement(child) && child.type === 'fp-messages';

export type Component<Tag extends keyof Tags> = (props: Props[Tag]) => ReactElement;

/** Any of the four elements. Only a field has a `control`. */
type Rendered = FieldElement & Partial<Record<'group' | 'array', { reset(value: unknown): void }>>;

interface Given {
  children?: ReactNode;
  ref?: Ref<Rendered>;
  value?: unknown;
  error?: string;
}

/**
 * Makes a `value` that was held back the element's initial one, as it is with no hydration. Text that was typed into a
 * field meanwhile is put back as an edit.
 */
function useHeldValue(element: Rendered | null, ready: boolean, { value, error }: Given): void {
  // This reads the text in the render that releases the value, before React overwrites it.
  const start = useMemo(() => {
    if (!ready || !element || value == null || typeof value === 'string') return undefined;
    const typed = element.changed ? element.control?.viewValue : undefined;
    return () => {
      (element.group ?? element.array ?? element.control).reset(value);
      if (typed !== undefined) element.control.setViewValue(typed);
      else if (error) element.error = error;
    };
  }, [ready]);
  useLayoutEffect(() => start?.(), [start]);
}

/** Makes the component for a tag. It calls `defineTags` if the tag is still undefined once it is in the page. */
export function component<Tag extends keyof Tags>(tag: Tag, defineTags: () => unknown): Component<Tag> {
  const isDefined = () => !!customElements.get(tag);
  const onDefined = (notify: () => void) => {
    if (!isDefined()) defineTags();
    void customElements.whenDefined(tag).then(notify);
    return () => {};
  };

  return function FieldpipeElement({ children, ref, ...props }: Given) {
    const element = useRef<Rendered>(null);
    useImperativeHandle(ref, () => element.current!, []);
    // React 19 gives no objects or listeners to a custom element that it hydrates. It does set those that are new in a
    // later render, so they are held back for one.
    const ready = useSyncExternalStore(onDefined, isDefined, () => false);
    useHeldValue(element.current, ready, props);
    if (ready) return createElement(tag, { ...props, ref: element }, children, null);

    // An element that shows a message before hydration would otherwise add a child that React does not expect.
    const needsMessages = tag !== 'fp-form' && !Children.toArray(children).some(isMessages);
    return createElement(
      tag,
      {
        ref: element,
        suppressHydrationWarning: true,
        ...Object.fromEntries(Object.entries(props).filter(isSafeEarly)),
      },
      children,
      needsMessages && createElement('fp-messages', { suppressHydrationWarning: true }),
    );
  } as Component<Tag>;
}
