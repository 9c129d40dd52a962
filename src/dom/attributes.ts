import type { UpdateOn } from '../model/types.js';

export type ShowErrors = 'touched' | 'dirty' | 'submit' | 'always';

/** A boolean attribute. React and Vue set it as a property, where `''` is true: ask `isOn`. */
type Switch = boolean | string;

/** The attributes that an element has been given, as plain data under their properties' names. */
export interface Attributes {
  // Any element
  name?: string;
  use?: string;
  updateOn?: UpdateOn;
  debounce?: number | string;
  showErrors?: ShowErrors;
  showWhen?: string;
  noDraft?: Switch;
  checkReadonly?: Switch;
  invalidClass?: string;

  // A field
  for?: string;
  as?: string;
  format?: string;
  locale?: string;
  strict?: Switch;
  currency?: string;
  integer?: Switch;
  decimals?: number | string;
  century?: 'past' | 'future';
  min?: string | number | Date;
  max?: string | number | Date;
  remote?: string;
  remoteBody?: string;
  remoteMethod?: string;
  remoteOn?: 'input' | 'blur';
  remoteWith?: string;
  skipUnchanged?: Switch;
  error?: string;
  sameAs?: string;
  maxSize?: string | number;
  requiredWhen?: string;
  noTrim?: Switch;

  // An array
  minRows?: number | string;
  maxRows?: number | string;

  // A form
  serialize?: Switch;
  serializedValues?: Switch;
  send?: Switch;
  sendTimeout?: number | string;
  submitListeners?: Switch;
  auto?: Switch;
  warnUnsaved?: Switch;
  draft?: string;
  draftKeep?: string;
}
