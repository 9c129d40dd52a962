import { readFileSync } from 'node:fs';
import ts from 'typescript';

const FILE = 'src/dom/attributes.ts';

/** Reads one row of a table, such as `updateOn: text<UpdateOn>(null)`. */
function rowOf({ name: { text: property }, initializer: call, jsDoc }) {
  if (!jsDoc) throw new Error(`The attribute "${property}" in ${FILE} has no doc comment.`);
  const isBoolean = call.expression.text === 'boolean';
  return {
    property,
    name: property.replace(/[A-Z]/g, '-$&').toLowerCase(),
    isBoolean,
    type: isBoolean ? 'boolean' : (call.typeArguments?.[0].getText() ?? 'string'),
    feature: call.arguments[0].text,
    comment: jsDoc.at(-1).getText(),
  };
}

/** The rows of each table in src/dom/attributes.ts, by the table's name, with their types and doc comments. */
export function attributeTables() {
  const source = ts.createSourceFile(FILE, readFileSync(FILE, 'utf8'), ts.ScriptTarget.Latest, true);
  const tables = source.statements
    .flatMap((statement) => statement.declarationList?.declarations ?? [])
    .filter(({ name }) => name.text.endsWith('_ATTRIBUTES'));
  return new Map(tables.map(({ name, initializer }) => [name.text, initializer.properties.map(rowOf)]));
}
