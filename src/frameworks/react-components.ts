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

/** React takes what follows `on` as the event's exact name, so the prop for `fp-submit` is `onfp-submit`. */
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

/** Whether a prop works on an element that React is hydrating, or whose tag is not defined yet. */
function isSafeBeforeHydration([name, value]: [string, unknown]): boolean {
  // React would set `value` as an attribute, which turns `true` into `''` and `2` into `'2'`.
  if (name === 'value') return typeof value === 'string';
  return Object(value) !== value || /^(style|dangerouslySetInnerHTML|on[A-Z].*)$/.test(name);
}

const isMessagesElement = (child: ReactNode): boolean => isValidElement(child) && child.type === 'fp-messages';

export type Component<Tag extends keyof Tags> = (props: Props[Tag]) => ReactElement;

/** A field, group, array or form element. Only a field really has a `control`. */
type RenderedElement = FieldElement & Partial<Record<'group' | 'array', { reset(value: unknown): void }>>;

interface WrapperProps {
  children?: ReactNode;
  ref?: Ref<RenderedElement>;
  value?: unknown;
  error?: string;
}

/**
 * A `value` such as a `Date` is held back during hydration, so it reaches the element late. This hook makes it the
 * initial value all the same. Text that the person typed meanwhile is put back as an edit.
 */
function useInitialValueAfterHydration(
  element: RenderedElement | null,
  ready: boolean,
  { value, error }: WrapperProps,
): void {
  // `useMemo` runs during the render that first passes `value`, so it reads the typed text before React overwrites it.
  const applyValue = useMemo(() => {
    if (!ready || !element || value == null || typeof value === 'string') return undefined;
    const typed = element.changed ? element.control?.viewValue : undefined;
    return () => {
      (element.group ?? element.array ?? element.control).reset(value);
      if (typed !== undefined) element.control.setViewValue(typed);
      else if (error) element.error = error;
    };
  }, [ready]);
  useLayoutEffect(() => applyValue?.(), [applyValue]);
}

/** Makes the component for a tag. It calls `defineTags` if the tag is still undefined once it is in the page. */
export function componentForTag<Tag extends keyof Tags>(tag: Tag, defineTags: () => unknown): Component<Tag> {
  const isDefined = () => !!customElements.get(tag);
  const onDefined = (notify: () => void) => {
    if (!isDefined()) defineTags();
    void customElements.whenDefined(tag).then(notify);
    return () => {};
  };

  return function FieldpipeElement({ children, ref, ...props }: WrapperProps) {
    const element = useRef<RenderedElement>(null);
    useImperativeHandle(ref, () => element.current!, []);
    // React 19 gives no objects or listeners to a custom element that it hydrates. It does set props that are new in a
    // later render. So the first render leaves those props out, and the second passes them.
    const ready = useSyncExternalStore(onDefined, isDefined, () => false);
    useInitialValueAfterHydration(element.current, ready, props);
    if (ready) return createElement(tag, { ...props, ref: element }, children, null);

    // Render an `<fp-messages>` here. Otherwise a field with an error would add its own before hydration, and React
    // would find a child that it does not expect.
    const needsMessages = tag !== 'fp-form' && !Children.toArray(children).some(isMessagesElement);
    return createElement(
      tag,
      {
        ref: element,
        suppressHydrationWarning: true,
        ...Object.fromEntries(Object.entries(props).filter(isSafeBeforeHydration)),
      },
      children,
      needsMessages && createElement('fp-messages', { suppressHydrationWarning: true }),
    );
  } as Component<Tag>;
}
