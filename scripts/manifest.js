import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { attributeTables } from './attributes.js';

/** The words of a type such as `UpdateOn`. An editor can offer them only if the manifest spells them out. */
function wordsOfType(name) {
  const source = ['src/dom/attributes.ts', 'src/model/types.ts'].map((file) => readFileSync(file, 'utf8')).join('');
  return new RegExp(`export type ${name} = ('.*');`).exec(source)?.[1] ?? name;
}

/** An attribute's type, from its property's: `number | string` is a number, and text cannot be a `Date` or `true`. */
function attributeType(propertyType) {
  if (propertyType.includes('Date')) return 'string';
  return propertyType
    .replace(/^number \| string$/, 'number')
    .replace('boolean | ', '')
    .replace(/^[A-Z]\w+$/, wordsOfType);
}

/** Adds a property to a class's source for each of its attributes. The analyzer cannot read them from their table. */
function withAttributes(source, tables) {
  return source.replace(/(\w+_ATTRIBUTES) as PropertyDeclarations;/, (statement, table) =>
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
  // The analyzer gives an attribute and its property the same type object. The copy lets one change without the other.
  const whole = JSON.parse(JSON.stringify(create({ modules })));
  whole.modules = whole.modules.filter(({ declarations }) =>
    declarations.some(({ name }) => /(Element|Event)$/.test(name)),
  );
  for (const declaration of whole.modules.flatMap(({ declarations }) => declarations)) {
    for (const { type } of declaration.attributes ?? [])
      if (type) type.text = attributeType(type.text.replace(' | undefined', ''));
    // The analyzer takes the first argument of any dispatched event for an event's name, so keep only the real ones.
    declaration.events &&= declaration.events.filter(({ name }) => name?.startsWith('fp-'));
    declaration.members &&= declaration.members.filter(
      ({ privacy = 'public', static: isStatic }) => privacy === 'public' && !isStatic,
    );
  }
  return whole;
}
