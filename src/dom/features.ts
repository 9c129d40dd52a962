import { features as modelFeatures, type ModelFeature } from '../model/features.js';
import type { Node } from '../model/nodes/node.js';
import type { ValidatorObject } from '../model/types.js';
import { addDefinition } from '../registry.js';
import type { Codec } from '../shared/codec.js';
import { importHint } from '../shared/faults.js';
import { ATTRIBUTES, type Attributes } from './attributes.js';
import type { Behaviour } from './behaviour.js';
import type { Member } from './bind/member.js';
import type { Input } from './input/adapters/adapter.js';
import type { ShowRefusalReason } from './submit/response.js';

/**
 * Everything that a field's validators are made from. It is plain data, so that no validator holds on to an element.
 */
export interface FieldRuleSettings extends Readonly<Attributes> {
  readonly codec?: Codec<unknown>;
  /**
   * The `min`, `max` and `step` attributes of a text input that has a codec. The browser ignores them on such an input.
   */
  readonly typed?: { min: string; max: string; step: string };
  /**
   * The `required` validator for this kind of input, for `required-when` to use. Absent if the input is required
   * already.
   */
  readonly required?: ValidatorObject;
}

/**
 * Adds the validator that `make` builds from an attribute's value `given`, unless that is empty. If `make` throws, the
 * field is made invalid, and the console says why.
 */
export type AddRule = <Given>(
  key: string,
  given: Given | null | undefined,
  make: (given: Given) => ValidatorObject,
) => void;

/** A part of the library that a page may leave out. Its module registers it when it is imported. */
export interface Feature extends ModelFeature {
  /** Functions that make codecs, by the name used in `as="…"`. */
  codecs?: Record<string, (attributes: Readonly<Attributes>) => Codec<unknown>>;
  /** Adds the validators that a field's attributes ask for. */
  rules?(spec: FieldRuleSettings, add: AddRule, addAsync: AddRule): void;
  /** Lets a feature choose which of a field's controls is bound. Return `undefined` to keep the default, `first`. */
  pickInput?(controls: Input[], first: Input, field: Element): Input | undefined;
  /**
   * Returns a behaviour to add to `member`, if it needs one. Called after each change to the member's markup, until it
   * returns one.
   */
  attach?(member: Member): Behaviour | undefined;
  /**
   * Reads the result of the promise that `respondWith` was given. Resolves to a refusal, or to `undefined` for a
   * success.
   */
  refusalOf?(group: Node, promise: Promise<unknown>): Promise<ShowRefusalReason | undefined>;
}

/** The registered features. This is the model's own map, typed with the hooks that `Feature` adds. */
export const features: Map<string, Feature> = modelFeatures;

/** Forms that are already in the page start to use the feature too. */
export function defineFeature(name: string, feature: Feature): void {
  if (!features.has(name)) addDefinition(features, name, feature);
}

let cachedFeaturesWithAttach: Feature[] = [];
let cachedFeatureCount = 0;

/** The features that have an `attach` hook. The list is cached, since every member loops over it at each scan. */
export function featuresWithAttachHook(): readonly Feature[] {
  if (cachedFeatureCount !== features.size)
    cachedFeaturesWithAttach = [...features.values()].filter((feature) => feature.attach);
  cachedFeatureCount = features.size;
  return cachedFeaturesWithAttach;
}

/** The feature that provides each built-in codec: `as="date"` needs `dates`, and so on. */
const CODEC_FEATURES = new Map(['date', 'time', 'number', 'list'].map((codec) => [codec, `${codec}s`]));

/** A message for the developer, if an attribute or a codec in `names` needs a feature that has not been imported. */
export function missingFeatureMessage(names: string[]): string | undefined {
  for (const name of names) {
    const { feature = CODEC_FEATURES.get(name), isOptional } = ATTRIBUTES[name] ?? {};
    if (feature && !isOptional && !features.has(feature)) return `"${name}" needs a feature. ${importHint(feature)}`;
  }
  return undefined;
}
