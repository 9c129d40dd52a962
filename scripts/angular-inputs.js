// Angular's compiler checks a binding only against a member of the directive, so each attribute is written out as one.
import { readFileSync } from 'node:fs';
import { attributeTables } from './attributes.js';

export const ANGULAR_TAGS = 'src/angular/tags.ts';

/** The type in that file that holds each table's properties. */
const PROPS = {
  COMMON_ATTRIBUTES: 'Field',
  FIELD_ATTRIBUTES: 'Field',
  ARRAY_ATTRIBUTES: 'Rows',
  FORM_ATTRIBUTES: 'Form',
};

/** The file as it should be, with an input for each attribute and for its property. */
export function angularTags() {
  const tables = attributeTables();
  const inputsOf = (table) =>
    tables.get(table).flatMap(({ property, name, isBoolean }) => {
      const type = isBoolean ? 'Switch' : `Given<${PROPS[table]}['${property}']>`;
      return (name === property ? [name] : [property, `'${name}'`]).map((key) => `  @Input() ${key}?: ${type};\n`);
    });
  return readFileSync(ANGULAR_TAGS, 'utf8').replace(
    /(#region .* (\w+_ATTRIBUTES)\r?\n)[^]*?( *\/\/ #endregion)/g,
    (_, start, table, end) => start + inputsOf(table).join('') + end,
  );
}
