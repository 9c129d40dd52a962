import {
  defineFeature as defineModelFeature,
  features as modelFeatures,
  type ModelFeature,
} from '../model/features.js';
import type { Node } from '../model/nodes/node.js';
import type { ValidatorObject } from '../model/types.js';
import type { Codec } from '../shared/codec.js';
import { missingImport } from '../shared/faults.js';
import { ATTRIBUTES, type Attributes } from './attributes.js';
import type { Behaviour } from './behaviour.js';
import type { Member } from './bind/member.js';
import type { Input } from './input/adapters/adapter.js';
import type { Refusal } from './submit/response.js';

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
export interface Feature extends ModelFeature {
  /** By their names in `as`. */
  codecs?: Record<string, (attributes: Readonly<Attributes>) => Codec<unknown>>;
  rules?(spec: FieldSpec, add: AddRule, addAsync: AddRule): void;
  /** The control that a field is to bind, if that is not the `first` that it would take by itself. */
  pickInput?(controls: Input[], first: Input, field: Element): Input | undefined;
  /** Asked whenever a member's markup has changed, until it gives a behaviour, which the member then keeps. */
  attach?(member: Member): Behaviour | undefined;
  /** What the promise that `respondWith` was given says. A success gives nothing. */
  refusalOf?(group: Node, promise: Promise<unknown>): Promise<Refusal | undefined>;
}

/** The model's registry, with the types that this layer adds. */
export const features: ReadonlyMap<string, Feature> = modelFeatures;
export const defineFeature: (name: string, feature: Feature) => void = defineModelFeature;

/** The feature that holds each built-in codec, by its name in `as`. */
const CODEC_FEATURES = new Map(['date', 'time', 'number', 'list'].map((codec) => [codec, `${codec}s`]));

/** What to tell the developer, if an attribute or a codec among `names` cannot work until a feature is imported. */
export function missingFeature(names: string[]): string | undefined {
  for (const name of names) {
    const { feature = CODEC_FEATURES.get(name), isOptional } = ATTRIBUTES[name] ?? {};
    if (feature && !isOptional && !features.has(feature)) return `"${name}" needs a feature. ${missingImport(feature)}`;
  }
  return undefined;
}
