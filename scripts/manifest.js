import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { attributeTables } from './attributes.js';

/** The type of an attribute's text. `number | string` is a number there, and no attribute holds a `Date` or `true`. */
const asText = (type) =>
  type.includes('Date') ? 'string' : type.replace(/^number \| string$/, 'number').replace('boolean | ', '');

/** Writes a class's attributes out as its members, since the analyzer cannot follow them into their table. */
function withAttributes(source, tables) {
  return source.replace(/declareProperties\((\w+_ATTRIBUTES)\);/, (statement, table) =>
    [
      statement,
      ...tables
        .get(table)
        .map(({ comment, name, property, type }) => `${comment.slice(0, -2)}\n@attr ${name} */ ${property}?: ${type};`),
    ].join('\n'),
  );
}

/** The Custom Elements Manifest, from which editors complete tags and attributes. It is read from the JSDoc. */
export function manifest() {
  const tables = attributeTables();
  const modules = readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^((elements|inspector)\/.*|dom\/events|features\/.*-element)\.ts$/.test(file))
    .sort()
    .map((file) => {
      const built = `dist/lib/${file.replace(/\.ts$/, '.js')}`;
      return ts.createSourceFile(
        built,
        withAttributes(readFileSync(`src/${file}`, 'utf8'), tables),
        ts.ScriptTarget.Latest,
        true,
        ts.ScriptKind.TS,
      );
    });
  // An attribute shares its type's object with its property, until this copy is made.
  const whole = JSON.parse(JSON.stringify(create({ modules })));
  whole.modules = whole.modules.filter(({ declarations }) =>
    declarations.some(({ name }) => /(Element|Event)$/.test(name)),
  );
  for (const declaration of whole.modules.flatMap(({ declarations }) => declarations)) {
    for (const { type } of declaration.attributes ?? [])
      if (type) type.text = asText(type.text.replace(' | undefined', ''));
    // The analyzer takes the first argument of any dispatched event for its name.
    declaration.events &&= declaration.events.filter(({ name }) => name?.startsWith('fp-'));
    declaration.members &&= declaration.members.filter(
      ({ privacy = 'public', static: isStatic }) => privacy === 'public' && !isStatic,
    );
  }
  return whole;
}
