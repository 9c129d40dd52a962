import type { ValidatorObject } from '../model/types.js';
import { define } from '../registry.js';
import type { Codec } from '../shared/codec.js';
import { missingImport } from '../shared/faults.js';
import { shared } from '../shared/global.js';
import type { Attributes } from './attributes.js';
import type { Behaviour, Member } from './contracts.js';
import type { Input } from './input/adapters/adapter.js';

/** All that a field's rules are made from. It is plain data: a rule never takes the element. */
export interface FieldSpec extends Readonly<Attributes> {
  readonly codec?: Codec<unknown>;
  /** A text input's own `min`, `max` and `step`. The browser ignores them, but with a codec they have a meaning. */
  readonly typed?: { min: string; max: string; step: string };
  /** The rule that makes this kind of input required, unless the input is so already. */
  readonly required?: ValidatorObject;
}

/** Adds the rule for an attribute, if that is `given`. If `make` throws, the field is blocked, and the console says why. */
export type AddRule = <Given>(
  key: string,
  given: Given | null | undefined,
  make: (given: Given) => ValidatorObject,
) => void;

/** A part of the library that a page may leave out. Its module registers it when it is imported. */
export interface Feature {
  /** By their names in `as`. */
  codecs?: Record<string, (attributes: Readonly<Attributes>) => Codec<unknown>>;
  rules?(spec: FieldSpec, add: AddRule, addAsync: AddRule): void;
  /** The control that a field is to bind, if that is not the `first` that it would take by itself. */
  pickInput?(controls: Input[], first: Input, field: Element): Input | undefined;
  /** Asked whenever a member's markup has changed, until it gives a behaviour, which the member then keeps. */
  attach?(member: Member): Behaviour | undefined;
}

export const features = /* @__PURE__ */ shared('features', () => new Map<string, Feature>());

/** Forms that are already in the page take it up. */
export function defineFeature(name: string, feature: Feature): void {
  if (!features.has(name)) define(features, name, feature);
}

/** The feature that each attribute, and each built-in `as`, needs. */
const NEEDS: Record<string, string | undefined> = {
  date: 'dates',
  time: 'times',
  number: 'numbers',
  list: 'lists',
  min: 'bounds',
  max: 'bounds',
  remote: 'remote',
  sameAs: 'same-as',
  maxSize: 'max-size',
  requiredWhen: 'conditions',
  showWhen: 'show-when',
  minRows: 'rows',
  maxRows: 'rows',
  serialize: 'serialize',
  serializedValues: 'serialized-values',
  send: 'send',
  auto: 'auto',
  checkReadonly: 'widgets',
  invalidClass: 'widgets',
};

/** What to tell the developer, if one of `names` needs a feature that has not been imported. */
export function missingFeature(names: string[]): string | undefined {
  const name = names.find((each) => Object.hasOwn(NEEDS, each) && !features.has(NEEDS[each]!));
  return name && `"${name}" needs a feature. ${missingImport(NEEDS[name]!)}`;
}
