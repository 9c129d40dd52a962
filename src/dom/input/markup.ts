import { plainTextToPost } from '../../model/plain-text.js';
import { markupDefaultsByField } from '../../model/records/write.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { warn } from '../../shared/faults.js';
import { isFailure } from '../../shared/results.js';
import { ATTRIBUTES, type Attribute, type Attributes } from '../attributes.js';
import { localeOf } from '../bind/language.js';
import type { Member } from '../bind/member.js';
import { definitionsVersion } from '../bind/page.js';
import { warnOfMisplacedAttributes } from '../mistakes.js';
import { alwaysInvalid } from '../named-rules.js';
import { inheritedAttribute } from '../tree.js';
import { isAttributeOn } from '../util.js';
import { fitsMaxLengthAndPattern, textAdapter } from './adapters/text.js';
import type { InputBinding } from './binding.js';
import { installCodec } from './codec.js';
import { CONSTRAINT_ATTRIBUTES, fieldRules } from './rules.js';

/**
 * Validators by a description of the markup that they were made from, so that identical plain text fields share one
 * set. Cleared in the next microtask.
 */
const rulesCacheByMarkup = new Map<string, { markup: string; rules: RuleSet }>();

function cacheRulesForMarkup(markup: string, rules: RuleSet): void {
  if (!rulesCacheByMarkup.size) queueMicrotask(() => rulesCacheByMarkup.clear());
  rulesCacheByMarkup.set(markup, { markup, rules });
}

/** A string that changes whenever the input's tag or a constraint such as `maxlength` changes. */
function constraintsFingerprint(input: Element, names: string[]): string {
  let description = input.localName;
  for (const name of names) {
    if (CONSTRAINT_ATTRIBUTES.includes(name)) description += `\0${name}=${input.getAttribute(name)}`;
  }
  return description;
}

/**
 * A string that changes whenever a field attribute that affects validation changes, or a name that it may use is
 * defined.
 */
function attributesFingerprint(attributes: Readonly<Attributes>): string {
  if (!Object.keys(attributes).length) return '';
  const { name, error, for: id, ...others } = attributes;
  return Object.keys(others).length ? JSON.stringify(others) + definitionsVersion() : '';
}

/**
 * A string that changes whenever an attribute changes that has `trait`, such as `optionOf`, in the table `ATTRIBUTES`.
 */
function fingerprintOfAttributesWith(trait: keyof Attribute, attributes: Readonly<Record<string, unknown>>): string {
  let description = '';
  for (const name in attributes) if (ATTRIBUTES[name]?.[trait]) description += `\0${name}=${attributes[name]}`;
  return description;
}

/**
 * Passes the attributes of a field and of its input to the field's control. It acts only on what has changed, so that
 * an unrelated change in the markup neither runs validators nor overwrites an option that the author set.
 */
export class FieldMarkup {
  readonly #field: Member;
  readonly #binding: InputBinding;
  /** True if trimming was turned off last time, as for a password or `no-trim`. */
  #wasTrimTurnedOff = false;
  #lastCodecFingerprint?: string;
  /** The locale and the format options that were last applied, as one string to compare. */
  #lastFormatFingerprint?: string;
  #codecErrorMessage?: string;
  #lastRulesFingerprint?: string;
  #remoteUrl?: string;

  constructor(field: Member, binding: InputBinding) {
    this.#field = field;
    this.#binding = binding;
  }

  /** Passes on the codec, the trimming and the validators. */
  apply(isPassword: boolean): void {
    this.#applyCodec();
    this.#applyTrim(isPassword);
    this.#applyRules();
  }

  #applyTrim(isPassword: boolean): void {
    const { element, attributes, modelFirst } = this.#field;
    const { node, adapter, inputs } = this.#binding;
    const trims = node.pipeline.options.trim !== false;
    if (isPassword && trims && modelFirst) {
      warn(element, "A password's control needs `trim: false`, or the server would trim what the page keeps.");
    }
    // Under `auto` a textarea is not trimmed, since leading spaces matter in wiki text or in code.
    const isAutoTextarea = inputs[0].type === 'textarea' && isAttributeOn(inheritedAttribute(this.#field, 'auto'));
    const untrimmed =
      isPassword || isAutoTextarea || isAttributeOn(attributes.noTrim) || (!!adapter.neverTrim && !node.pipeline.codec);
    if (untrimmed ? trims : this.#wasTrimTurnedOff) node.setTrim(!untrimmed);
    this.#wasTrimTurnedOff = untrimmed;
  }

  #applyCodec(): void {
    const field = this.#field;
    const { attributes, element } = field;
    const { as, format, locale } = attributes;
    const { node, adapter } = this.#binding;
    const pageLocale = localeOf(field);
    const codec = (as ? `${as} ${definitionsVersion()}` : '') + fingerprintOfAttributesWith('optionOf', attributes);
    const formatKey = `${locale || pageLocale} ${fingerprintOfAttributesWith('setsSpelling', attributes)}`;
    if (codec === this.#lastCodecFingerprint && formatKey === this.#lastFormatFingerprint) return;
    if (
      this.#lastFormatFingerprint &&
      formatKey !== this.#lastFormatFingerprint &&
      node.pipeline.codec &&
      !node.setting('serialized')
    ) {
      this.#keepValueOnFormatChange();
    }
    this.#lastCodecFingerprint = codec;
    this.#lastFormatFingerprint = formatKey;
    if (adapter === textAdapter && (as || node.pipeline.codec))
      node.configure({ display: (shown) => this.#textWithinLimits(shown) });
    this.#codecErrorMessage = installCodec(field, this.#binding, pageLocale);
    for (const name in attributes) {
      const wanted = name === 'format' && format && !as && !node.pipeline.codec ? 'date' : ATTRIBUTES[name]?.optionOf;
      if (wanted && wanted !== as) warn(element, `The attribute "${name}" does nothing without as="${wanted}".`);
    }
  }

  /**
   * Before the locale or format changes, makes the field keep its value and not its text: `1,234` means something else
   * in German.
   */
  #keepValueOnFormatChange(): void {
    const { node } = this.#binding;
    const pageText = markupDefaultsByField.get(node)?.text;
    const value = pageText === undefined ? undefined : node.pipeline.parse(pageText);
    if (value !== undefined && !isFailure(value)) markupDefaultsByField.set(node, { value });
    node.commit();
    node.forgetSource();
    node.reread();
  }

  /**
   * The text to show: `formatted` if the input's `maxlength` and `pattern` allow it, or else a plainer form that they
   * do allow.
   */
  #textWithinLimits(formatted: string): string {
    const { node, inputs } = this.#binding;
    if (fitsMaxLengthAndPattern(inputs[0], formatted)) return formatted;
    const others = [plainTextToPost(node, formatted), node.pipeline.trimmed(node.text.source)];
    return (
      others.find((other): other is string => typeof other === 'string' && fitsMaxLengthAndPattern(inputs[0], other)) ??
      formatted
    );
  }

  #applyRules(): void {
    const field = this.#field;
    const { node, inputs, adapter, widget } = this.#binding;
    const { attributes } = field;
    const mistake = this.#codecErrorMessage;
    const names = inputs[0].getAttributeNames();
    warnOfMisplacedAttributes(inputs[0], false, names);
    const required = `${inputs.some((each) => each.required)} ${widget?.control?.hasAttribute('required')}`;
    const markup = `${required} ${mistake}\0${attributesFingerprint(attributes)}\0${constraintsFingerprint(inputs[0], names)}`;
    if (markup === this.#lastRulesFingerprint) return;
    const shareable = adapter === textAdapter && !node.pipeline.codec && !mistake && !attributes.min && !attributes.max;
    const shared = shareable ? rulesCacheByMarkup.get(markup) : undefined;
    const rules =
      shared?.rules ?? (mistake ? { validators: { as: alwaysInvalid(mistake) } } : fieldRules(field, this.#binding));
    if (shareable && !shared) cacheRulesForMarkup(markup, rules);
    node.runner.setMarkupRules(rules);
    // If `remote` has a new URL, check again: the old URL's answers no longer apply.
    if (this.#remoteUrl && attributes.remote !== this.#remoteUrl) node.runner.restart();
    this.#lastRulesFingerprint = shared?.markup ?? markup;
    this.#remoteUrl = attributes.remote;
  }
}
