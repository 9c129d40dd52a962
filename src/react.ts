'use client';

import type { ReactElement } from 'react';
import type { AnyGroup } from './frameworks/props.js';
import { component, type FpFormProps, type Props } from './frameworks/react-components.js';

export type { SubmitEventOf } from './frameworks/props.js';
export { useControl, useForm, useRows } from './frameworks/react-hooks.js';

// What a server component imports, `fieldpipe` included, never reaches the browser.
const defineTags = () => import('./features.js').then(() => import('./elements/tags.js'));

/** `<fp-form>`, with `fp-submit` typed by its `group`, and with props that survive hydration. */
export const FpForm = /* @__PURE__ */ component('fp-form', defineTags) as <Group extends AnyGroup = AnyGroup>(
  props: FpFormProps<Group>,
) => ReactElement;
/** `<fp-field>`, with props that survive hydration. */
export const FpField = /* @__PURE__ */ component('fp-field', defineTags);
/** `<fp-group>`, with props that survive hydration. */
export const FpGroup = /* @__PURE__ */ component('fp-group', defineTags);
/** `<fp-array>`, with props that survive hydration. */
export const FpArray = /* @__PURE__ */ component('fp-array', defineTags);

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its tags in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with React's
    interface IntrinsicElements extends Props {}
  }
}
