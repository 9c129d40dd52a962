// Reads the exports of src/ and their doc comments. It needs no build.
import { readdirSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import ts from 'typescript';

const { exports: entryPoints } = JSON.parse(readFileSync('package.json', 'utf8'));

const modulesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))
    .sort();

export const ENTRY_POINTS = Object.keys(entryPoints)
  .filter((path) => entryPoints[path] && path !== './package.json')
  .map((path) => path.replace('.', 'fieldpipe'));
export const FEATURES = modulesIn('src/features');

// Only names and comments are read, so the program leaves out the standard library and other packages.
const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
const program = ts.createProgram(
  files.map((file) => resolve('src', file)),
  { module: ts.ModuleKind.NodeNext, noLib: true, noResolve: true, types: [] },
);
const checker = program.getTypeChecker();

const fileOf = (node) => relative('src', node.getSourceFile().fileName).replaceAll('\\', '/');

function isPublic({ name, declarations = [] }) {
  const isHidden = (node) =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
  return /^[a-z]/i.test(name) && declarations.length > 0 && !declarations.some(isHidden);
}

/** `file` is the declaration file that holds the comment, below `dist/lib/` in the package. */
function describe(symbol) {
  return {
    name: symbol.name,
    file: fileOf(symbol.declarations[0]).replace(/ts$/, 'd.ts'),
    comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    isMethod: !!(symbol.flags & ts.SymbolFlags.Method),
  };
}

const propertiesOf = (type) => checker.getPropertiesOfType(type).filter(isPublic).map(describe);

/** The properties of a function's options, which are its last parameter if that is of a type named `…Options`. */
function optionsOf({ valueDeclaration }) {
  const type = valueDeclaration?.parameters?.at(-1)?.type;
  return type?.getText().includes('Options') ? propertiesOf(checker.getTypeFromTypeNode(type)) : [];
}

/** The public exports of a module such as `core` or `features/dates`, sorted by name. */
export function exportsOf(module) {
  const symbol = checker.getSymbolAtLocation(program.getSourceFile(resolve(`src/${module}.ts`)));
  return (symbol ? checker.getExportsOfModule(symbol) : [])
    .filter(isPublic)
    .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each))
    .map((each) => ({
      ...describe(each),
      isType: !(each.flags & ts.SymbolFlags.Value),
      options: optionsOf(each),
      properties: each.flags & ts.SymbolFlags.Type ? propertiesOf(checker.getDeclaredTypeOfSymbol(each)) : [],
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
