'use client';

import type { ReactElement } from 'react';
import type { AnyGroup } from './frameworks/props.js';
import { componentForTag, type FpFormProps, type Props } from './frameworks/react-components.js';

export type { SubmitEventOf } from './frameworks/props.js';
export { useControl, useForm, useRows } from './frameworks/react-hooks.js';

// A server component's `import 'fieldpipe'` never reaches the browser, so the components load the tags themselves.
const defineTags = () => import('./features.js').then(() => import('./elements/tags.js'));

/**
 * `<fp-form>`, with `fp-submit` typed by its `group`.
 *
 * Listen with `on` and the event's exact name: `onfp-submit`. The `<form>`'s `action` may be a function or a server
 * action, which then runs only for a valid form.
 *
 * In a page that React hydrates, use `FpForm`, `FpField`, `FpGroup` and `FpArray` in place of the tags. React 19 gives
 * no objects or listeners to a custom element that it hydrates (https://github.com/react/react/issues/35446). These
 * components set them straight afterwards, and load `fieldpipe` if the tags are not defined by then.
 *
 * - A plain tag is fine if its props are all strings, and you write its `<fp-messages>` yourself.
 * - Text that was typed before hydration is kept. The `value` prop of a form or a group replaces that text, so give a
 *   record through `group`.
 * - The elements add `novalidate` and ARIA, maybe before React starts. Put `suppressHydrationWarning` on the `<form>`
 *   and the inputs.
 * - What a server component imports never reaches the browser. Import a language, or define a validator, in a client
 *   component.
 *
 * @example
 * ```tsx
 * function Order({ save }: { save: (seats: number) => Promise<Response> }) {
 *   const order = useForm(() => new FormGroup({ seats: new FormControl({ value: 2, validators: [required()] }) }));
 *   return (
 *     <FpForm group={order} onfp-submit={(event) => event.respondWith(save(event.value.seats))}>
 *       <form>
 *         <input name="seats" aria-label="Seats" />
 *         <button>Order</button>
 *       </form>
 *     </FpForm>
 *   );
 * }
 * ```
 */
export const FpForm = /* @__PURE__ */ componentForTag('fp-form', defineTags) as <Group extends AnyGroup = AnyGroup>(
  props: FpFormProps<Group>,
) => ReactElement;
/**
 * `<fp-field>`, with props that survive hydration.
 *
 * - `validators` and `asyncValidators` may be written inline, and use props or state. The newest closure decides, and a
 *   render repeats no check.
 * - To keep the text in state, give the input `value` and `onChange`, as usual. The field takes that text in, and React
 *   puts its own text back over a formatted one.
 * - To keep the parsed value in state, give the field `value` and `onfp-change`, around an uncontrolled input. That
 *   `value` outlasts a form's reset. To empty the field, set the state.
 *
 * @example
 * ```tsx
 * function Day({ day, setDay }: { day: Date | null; setDay: (day: Date | null) => void }) {
 *   return (
 *     <FpField as="date" value={day} onfp-change={(event) => setDay(event.value)}>
 *       <input name="day" aria-label="Day" />
 *     </FpField>
 *   );
 * }
 * ```
 */
export const FpField = /* @__PURE__ */ componentForTag('fp-field', defineTags);
/**
 * `<fp-group>`, with props that survive hydration.
 *
 * @example
 * ```tsx
 * const address = (
 *   <FpGroup name="address">
 *     <FpField>
 *       <input name="address.city" aria-label="City" required />
 *     </FpField>
 *   </FpGroup>
 * );
 * ```
 */
export const FpGroup = /* @__PURE__ */ componentForTag('fp-group', defineTags);
/**
 * `<fp-array>`, with props that survive hydration.
 *
 * With a model, render its rows with `useRows`. With no model, render keyed fields or groups: text and errors follow
 * the key.
 *
 * @example
 * ```tsx
 * function Guests({ ids }: { ids: string[] }) {
 *   return (
 *     <FpArray name="guests" maxRows={8}>
 *       {ids.map((id) => (
 *         <FpField key={id}>
 *           <input aria-label="Guest" required />
 *         </FpField>
 *       ))}
 *     </FpArray>
 *   );
 * }
 * ```
 */
export const FpArray = /* @__PURE__ */ componentForTag('fp-array', defineTags);

/**
 * Any import from `fieldpipe/react` types the tags in JSX. For the types alone, write
 * `import type {} from 'fieldpipe/react'` once in the project.
 */
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its tags in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with React's
    interface IntrinsicElements extends Props {}
  }
}
