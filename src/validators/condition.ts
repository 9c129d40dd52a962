import type { ValidatorContext } from '../model/types.js';
import { isEmpty, toJSON, trimText } from '../shared/values.js';
import { compare } from './measure.js';

type Comparison = (value: unknown, literal: string) => boolean;

const TOKEN = /"[^"]*"|'[^']*'|[=!<>]+|[^\s=!<>]+/g;

const textOf = (value: unknown): string => String(toJSON(value) ?? '');

/**
 * Compares a field's value with a literal, by the value's type. The text `007` does not equal `7`, but the number 7
 * does. A list of one item equals that item.
 */
function equalsLiteral(value: unknown, literal: string): boolean {
  if (Array.isArray(value)) return value.length < 2 && equalsLiteral(value[0], literal);
  return typeof value === 'number' || value instanceof Date ? compare(value, literal) === 0 : textOf(value) === literal;
}

const OPERATORS: Record<string, Comparison> = {
  '=': equalsLiteral,
  '!=': (value, literal) => !equalsLiteral(value, literal),
  '<': (value, literal) => compare(value, literal) < 0,
  '<=': (value, literal) => compare(value, literal) <= 0,
  '>': (value, literal) => compare(value, literal) > 0,
  '>=': (value, literal) => compare(value, literal) >= 0,
  contains: (value, literal) =>
    Array.isArray(value) ? value.some((item) => equalsLiteral(item, literal)) : textOf(value).includes(literal),
  startsWith: (value, literal) => [value].flat().some((item) => textOf(item).startsWith(literal)),
  endsWith: (value, literal) => [value].flat().some((item) => textOf(item).endsWith(literal)),
};

const isFilled: Comparison = (value) => value !== false && !isEmpty(value);

const isOperator = (token: string): boolean => Object.hasOwn(OPERATORS, token);

/** One comparison in a condition, such as `guests > 4` or `not email`. */
interface Clause {
  negated: boolean;
  name: string;
  test: Comparison;
  literal: string;
}

/** Parses `a and b or c` into `[[a, b], [c]]`: a list of alternatives, each a list of clauses that must all be true. */
function parseCondition(source: string): Clause[][] {
  const matches = [...source.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  let index = 0;

  function throwExpected(what: string): never {
    const found = index < tokens.length ? `"${tokens[index]}" at character ${matches[index].index + 1}` : 'the end';
    throw new SyntaxError(
      `In the condition "${source}", expected ${what} but found ${found}. Write it like "not email or guests > 4".`,
    );
  }
  function readWord(what: string): string {
    const token = tokens[index];
    if (!token || /^([=!<>]|and$)/.test(token)) throwExpected(what);
    const quoted = /^["']/.test(token);
    if (quoted && !token.slice(1).endsWith(token[0])) throwExpected('a closing quote');
    index++;
    return quoted ? token.slice(1, -1) : token;
  }
  function readClause(): Clause {
    const next = tokens[index + 1] ?? 'and';
    // A field may be called `not`, as in `not = 1`, so `not` negates only when a name follows it.
    const negated = tokens[index] === 'not' && next !== 'and' && !isOperator(next);
    if (negated) index++;
    if (/^\([^)]*$/.test(tokens[index])) throwExpected('no brackets ("and" binds before "or")');
    const name = readWord("a field's name");
    const test = isOperator(tokens[index]) ? OPERATORS[tokens[index++]] : undefined;
    const literal = test ? readWord('a value') : '';
    if (!/^(and|or)$/.test(tokens[index] ?? 'and')) {
      throwExpected(
        `"and", "or" ${test ? '(quote a value with spaces)' : `or one of ${Object.keys(OPERATORS).join(' ')}`}`,
      );
    }
    return { negated, name, test: test ?? isFilled, literal };
  }

  const alternatives = [[readClause()]];
  while (index < tokens.length) {
    if (tokens[index++] === 'or') alternatives.push([]);
    alternatives[alternatives.length - 1].push(readClause());
  }
  return alternatives;
}

/**
 * Turns text such as `not email or guests > 4` into a `when` function. Text that cannot be read throws a `SyntaxError`
 * that names the place.
 *
 * - `email` is true when that field is neither empty nor an unticked checkbox.
 * - `contact = phone` and `!=` compare by the field's type: a number, a `yyyy-MM-dd` day, `true` or `false`, or the
 *   exact text.
 * - `guests > 4`, `>=`, `<` and `<=` follow the order of numbers, dates or times, also where those are text. They are
 *   never true of an empty field.
 * - `notes contains cot`, `startsWith` and `endsWith` test text. On a set of checkboxes, `contains` asks for a whole
 *   item.
 *
 * `not` turns the next clause around. `a and b or c` means "both a and b, or else c", and there are no brackets. Quote
 * a value with spaces: `city = "New York"`.
 * The text is read as data, and is never run as code.
 *
 * @example
 * ```ts
 * const form = new FormGroup({
 *   email: new FormControl(),
 *   phone: new FormControl({ validators: [required({ when: condition('not email') })] }),
 * });
 * form.valid; // => false
 * form.controls.email.value = 'ann@example.com';
 * form.valid; // => true
 * ```
 */
export function condition(source: string): (context: ValidatorContext) => boolean {
  const alternatives = parseCondition(source);
  return (context) => {
    const isTrue = ({ negated, name, test, literal }: Clause): boolean => {
      const value: unknown = context.get(name);
      return negated !== test(typeof value === 'string' && !trimText(value) ? null : value, literal);
    };
    // Every field is read, with no early exit, so that a misspelt name is reported at once.
    return alternatives.map((clauses) => clauses.map(isTrue).every(Boolean)).some(Boolean);
  };
}
