import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { attributeTables } from '../../../scripts/attributes.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const ENTRIES = [
  'core',
  'elements',
  'index',
  'lite',
  'inspector',
  'react',
  'vue',
  'lit',
  'angular',
  'messages/locales/de',
];

/** Angular's compiler needs some exports and members of its own, which it marks with `ɵ`. */
export const isForAuthors = ({ name }) => !name.startsWith('ɵ');

const TABLE_TYPES = /^(Attributes|PropertiesOf|\w+_ATTRIBUTES)$/;

/** An element's class gets most properties from a table of attributes. They are recorded as the class's own. */
function propertiesOf({ text }) {
  const rows = attributeTables().get(/PropertiesOf<typeof (\w+)>/.exec(text)?.[1]) ?? [];
  return rows.map(({ property, type }) => `${property}?: ${type};`);
}

/** Each entry point's exports, then the published declaration of each, and of every type of ours that those name. */
function declarations() {
  const files = ENTRIES.map((entry) => resolve(`dist/lib/${entry}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const printed = new Map();

  function add(node) {
    const source = node.getSourceFile();
    if (printed.has(node) || !source.fileName.includes('/dist/lib/') || source.fileName.includes('/node_modules/'))
      return;
    const text = printer
      .printNode(ts.EmitHint.Unspecified, node, source)
      .replace(/ extends PropertiesOf<typeof \w+>/, '')
      .replace(/static properties: .*(\n.*observedAttributes.*)?/, (line) =>
        [line, ...propertiesOf(source)].join('\n    '),
      );
    printed.set(
      node,
      text.replace(/^.*interface [^]*\{\n\}$|^(export )?(declare )?|\n *(#private;|static ɵ[^;]*;)/g, ''),
    );
    const visit = (child) => {
      if (child.name?.text?.startsWith('ɵ') || TABLE_TYPES.test(child.text ?? '')) return;
      if (ts.isIdentifier(child)) addSymbol(checker.getSymbolAtLocation(child));
      child.forEachChild(visit);
    };
    visit(node);
  }

  function addSymbol(symbol) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      if (node.parent && (ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node))) add(node);
    }
  }

  program
    .getSourceFile(resolve('dist/lib/dom/attributes.d.ts'))
    .statements.filter(({ name }) => name?.text === 'ShowErrors')
    .forEach(add);
  const lists = files.map((file, index) => {
    const source = program.getSourceFile(file);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source)).filter(isForAuthors);
    symbols.forEach(addSymbol);
    source.statements.filter(ts.isModuleDeclaration).forEach(add);
    return [`## ${ENTRIES[index]}`, ...symbols.map(({ name }) => name).sort()].join('\n');
  });
  return [...lists, '## Declarations', ...[...printed.values()].filter(Boolean).sort()];
}

/** The elements of the manifest, as `{ tagName, attributes, events, cssStates, cssParts }`. */
export function elements() {
  return readJson('custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);
}

/** All that a page or a program can depend on, as text that diffs well. It reads the build. */
export async function describeSurface() {
  const { default: english } = await import('fieldpipe/locales/en');
  const { exports } = readJson('package.json');
  const tags = elements().flatMap((element) =>
    ['attributes', 'events', 'cssStates', 'cssParts'].flatMap((kind) =>
      (element[kind] ?? []).map(({ name }) => `${element.tagName} ${kind} ${name}`),
    ),
  );
  const messages = Object.entries(english).map(([key, text]) =>
    [key, ...((text.other ?? text).match(/\{\w+/g) ?? [])].join(' ').replaceAll('{', ''),
  );
  return (
    [
      ['## Entry points', ...Object.keys(exports).filter((path) => exports[path])].join('\n'),
      [
        '## Elements',
        ...elements()
          .map(({ tagName }) => tagName)
          .sort(),
        ...tags.sort(),
      ].join('\n'),
      ['## Error keys and their parameters', ...messages].join('\n'),
      ...declarations(),
    ].join('\n\n') + '\n'
  );
}
