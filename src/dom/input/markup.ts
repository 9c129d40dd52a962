import { plainText } from '../../model/plain-text.js';
import { pageDefaults } from '../../model/records/write.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { warn } from '../../shared/faults.js';
import { isFailure } from '../../shared/results.js';
import { ATTRIBUTES, type Attribute, type Attributes } from '../attributes.js';
import { localeOf } from '../bind/language.js';
import type { Member } from '../bind/member.js';
import { definitionsVersion } from '../bind/page.js';
import { blocker } from '../named-rules.js';
import { inherited } from '../tree.js';
import { isOn } from '../util.js';
import { fits, text } from './adapters/text.js';
import type { InputBinding } from './binding.js';
import { installCodec } from './codec.js';
import { CONSTRAINTS, fieldRules } from './rules.js';

/** The rules of a text input with no codec depend on its markup alone, so fields that are bound together share them. */
const sharedRules = new Map<string, { markup: string; rules: RuleSet }>();

function share(markup: string, rules: RuleSet): void {
  if (!sharedRules.size) queueMicrotask(() => sharedRules.clear());
  sharedRules.set(markup, { markup, rules });
}

/** Text that differs whenever the input's tag, or an attribute that rules are made from, does. */
function describeConstraints(input: Element): string {
  let description = input.localName;
  for (const name of input.getAttributeNames()) {
    if (CONSTRAINTS.includes(name)) description += `\0${name}=${input.getAttribute(name)}`;
  }
  return description;
}

/** The same for the field's own attributes. Those may name something that is defined later. */
function describeAttributes(attributes: Readonly<Attributes>): string {
  if (!Object.keys(attributes).length) return '';
  const { name, error, for: id, ...others } = attributes;
  return Object.keys(others).length ? JSON.stringify(others) + definitionsVersion() : '';
}

/** Text that differs whenever one of the attributes with that trait does. */
function describeWith(trait: keyof Attribute, attributes: Readonly<Record<string, unknown>>): string {
  let description = '';
  for (const name in attributes) if (ATTRIBUTES[name]?.[trait]) description += `\0${name}=${attributes[name]}`;
  return description;
}

/**
 * Passes the attributes of a field and of its input to the control, for as long as those two are bound. It remembers
 * what it passed, so that a change elsewhere in the markup runs no validator and undoes no option of the author's.
 */
export class FieldMarkup {
  readonly #field: Member;
  readonly #binding: InputBinding;
  #untrimmed = false;
  #codec?: string;
  #spelling?: string;
  #codecMistake?: string;
  #rules?: string;
  #remote?: string;

  constructor(field: Member, binding: InputBinding) {
    this.#field = field;
    this.#binding = binding;
  }

  /** Passes on all that bears on how the text is read and judged. */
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
    // In a wiki's text or in code, the spaces at the start have a meaning.
    const isAutoTextarea = inputs[0].type === 'textarea' && isOn(inherited(this.#field, 'auto'));
    const untrimmed =
      isPassword || isAutoTextarea || isOn(attributes.noTrim) || (!!adapter.authored && !node.pipeline.codec);
    if (untrimmed ? trims : this.#untrimmed) node.setTrim(!untrimmed);
    this.#untrimmed = untrimmed;
  }

  #applyCodec(): void {
    const field = this.#field;
    const { attributes, element } = field;
    const { as, format, locale } = attributes;
    const { node, adapter } = this.#binding;
    const pageLocale = localeOf(element);
    const codec = (as ? `${as} ${definitionsVersion()}` : '') + describeWith('optionOf', attributes);
    const spelling = `${locale || pageLocale} ${describeWith('setsSpelling', attributes)}`;
    if (codec === this.#codec && spelling === this.#spelling) return;
    if (this.#spelling && spelling !== this.#spelling && node.pipeline.codec && !node.setting('serialized')) {
      this.#keepValues();
    }
    this.#codec = codec;
    this.#spelling = spelling;
    if (adapter === text && (as || node.pipeline.codec)) node.configure({ display: (shown) => this.#fitting(shown) });
    this.#codecMistake = installCodec(field, this.#binding, pageLocale);
    for (const name in attributes) {
      const wanted = name === 'format' && format && !as && !node.pipeline.codec ? 'date' : ATTRIBUTES[name]?.optionOf;
      if (wanted && wanted !== as) warn(element, `The attribute "${name}" does nothing without as="${wanted}".`);
    }
  }

  /** In another language or format the same text could mean something else, so it is the values that stay. */
  #keepValues(): void {
    const { node } = this.#binding;
    const pageText = pageDefaults.get(node)?.text;
    const value = pageText === undefined ? undefined : node.pipeline.parse(pageText);
    if (value !== undefined && !isFailure(value)) pageDefaults.set(node, { value });
    node.commit();
    node.forgetSource();
    node.reread();
  }

  /** The browser lets no one type past `maxlength`, so formatting must not take text past that, or past `pattern`. */
  #fitting(formatted: string): string {
    const { node, inputs } = this.#binding;
    if (fits(inputs[0], formatted)) return formatted;
    const others = [plainText(node, formatted), node.pipeline.trimmed(node.text.source)];
    return others.find((other): other is string => typeof other === 'string' && fits(inputs[0], other)) ?? formatted;
  }

  #applyRules(): void {
    const field = this.#field;
    const { node, inputs, adapter, widget } = this.#binding;
    const { attributes } = field;
    const mistake = this.#codecMistake;
    const required = `${inputs.some((each) => each.required)} ${widget?.control?.hasAttribute('required')}`;
    const markup = `${required} ${mistake}\0${describeAttributes(attributes)}\0${describeConstraints(inputs[0])}`;
    if (markup === this.#rules) return;
    const shareable = adapter === text && !node.pipeline.codec && !mistake && !attributes.min && !attributes.max;
    const shared = shareable ? sharedRules.get(markup) : undefined;
    const rules =
      shared?.rules ?? (mistake ? { validators: { as: blocker(mistake) } } : fieldRules(field, this.#binding));
    if (shareable && !shared) share(markup, rules);
    node.runner.setMarkupRules(rules);
    // What another address answered says nothing about this one.
    if (this.#remote && attributes.remote !== this.#remote) node.runner.restart();
    this.#rules = shared?.markup ?? markup;
    this.#remote = attributes.remote;
  }
}
