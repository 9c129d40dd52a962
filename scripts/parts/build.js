// Builds lite and the features so that each statement of the source is in one file only.
//
// Lite is a module like any other, and also lends a table of the values that the features use. The other statements are
// sorted into pieces, by which features need them. A piece is a function that takes values from the table and adds its
// own. A feature's file holds the piece that is its alone, imports the others, and has link.js run them.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { arrange, asText, bundle, minifyFurther, notices, pickNames } from '../bundle.js';
import { sharedFiles } from './sharing.js';
import { readParts } from './statements.js';

const LINK = 'scripts/parts/link.js';

const hashOf = (text) => createHash('sha256').update(text).digest('hex').slice(0, 6);
const textOf = (statements) => statements.map(({ text }) => text).join('\n');
const noticesOf = (statements) => notices(statements.map(({ module }) => module));

/** Gives the code of `lite`, and the files of the folder beside it as a map from name to code. */
export async function buildParts(litePath, featurePaths) {
  const { parts, statements } = await readParts([litePath, ...featurePaths]);
  const [lite, ...features] = parts;
  // What most features need is not worth a request of its own.
  const isInLite = ({ users }) => users.includes(lite) || users.length > features.length / 2;
  const inLite = statements.filter(isInLite);
  const pieces = piecesOf(
    statements.filter((statement) => !isInLite(statement)),
    features,
  );
  const table = tableOf([{ statements: inLite }, ...pieces], pieces, statements);
  for (const piece of pieces) piece.code = await pieceCode(piece, table);
  const groups = sharedFiles(pieces);

  // The table is read by position, so files of two builds must not find each other, in the page or in a cache.
  const contents = groups.map((group) => group.map(({ code }) => code));
  const buildId = hashOf([textOf(statements), table, contents.join(';'), readFileSync(LINK)].join());
  const loan = `loan ${buildId}`;
  const sharedName = (index) => `shared-${buildId}-${index}.js`;

  const options = { define: { LOAN: JSON.stringify(loan) }, external: ['../fieldpipe.lite.min.js'] };
  const files = new Map([[sharedName(0), await bundle({ entryPoints: [LINK], ...options })]]);
  for (const group of groups) {
    const file = sharedName(files.size);
    group.forEach((piece, index) => Object.assign(piece, { file, index }));
    const code = `export default [${group.map(({ code }) => code)}];`;
    files.set(file, noticesOf(group.flatMap((piece) => piece.statements)) + asText(pickNames(code)));
  }
  for (const feature of features) {
    const needed = pieces.filter(({ users }) => users.includes(feature));
    files.set(`${basename(feature.path, '.ts')}.js`, featureCode(feature, needed, sharedName(0)));
  }
  return { lite: await liteCode(lite, inLite, table, loan), files };
}

/** The statements with the same `users` are one piece. A piece needs only those with more users, which come first. */
function piecesOf(statements, features) {
  const byUsers = new Map(features.map((feature) => [feature.path, { users: [feature], statements: [] }]));
  for (const statement of statements) {
    const { users } = statement;
    const key = users.map(({ path }) => path).join();
    if (!byUsers.has(key)) byUsers.set(key, { users, statements: [] });
    byUsers.get(key).statements.push(statement);
  }
  return [...byUsers.values()]
    .sort((a, b) => b.users.length - a.users.length)
    .map(({ users, statements }) => {
      const exports = users.length > 1 ? [] : users[0].exports;
      const mentioned = new Set([...statements.flatMap(({ reads }) => reads), ...exports.map(([, name]) => name)]);
      const declared = new Set(declaredIn(statements));
      const takes = [...mentioned].filter((name) => !declared.has(name));
      return { users, statements, exports, takes };
    });
}

const declaredIn = (statements) => statements.flatMap(({ declares }) => declares);

/** The variables that one of the `givers` declares and a piece takes. Those that are taken together stand together. */
function tableOf(givers, pieces, statements) {
  const takers = (name) => pieces.filter(({ takes }) => takes.includes(name));
  const byUse = (a, b) =>
    takers(b).length - takers(a).length || pieces.indexOf(takers(a)[0]) - pieces.indexOf(takers(b)[0]);
  const table = givers.flatMap((giver) =>
    declaredIn(giver.statements)
      .filter((name) => takers(name).length)
      .sort(byUse),
  );
  for (const { assigns, module } of statements) {
    const name = assigns.find((each) => table.includes(each));
    if (name)
      throw new Error(`${module} assigns to ${name}, which another part reads. Export a function that gives it.`);
  }
  return table;
}

/** The index in the table and the name of each of these variables that is in it. */
const entriesOf = (table, names) => [...table.entries()].filter(([, name]) => names.includes(name));

/** A piece as a function. It is minified as a module first, as only top-level statements can be reordered. */
async function pieceCode({ statements, takes, exports }, table) {
  const places = table.map((name) => (takes.includes(name) ? name : ''));
  const taken = takes.length ? `var [${places.join().replace(/,+$/, '')}] = TABLE;` : '';
  const given = entriesOf(table, declaredIn(statements)).map(([index, name]) => `TABLE[${index}] = ${name};`);
  const exported = exports.map(([name, variable]) => `EXPORT_${name} = ${variable};`);
  const contents = [taken, textOf(statements), ...given, ...exported].join('\n');
  return `TABLE=>{${arrange(await minifyFurther(contents))}}`;
}

function featureCode({ exports }, pieces, linkFile) {
  const [own, others] = [pieces.at(-1), pieces.slice(0, -1)];
  const files = [...new Set(others.map(({ file }) => file))];
  const shared = others.map(({ file, index }) => `FILE_${files.indexOf(file)}[${index}]`);
  const code = [
    `import link from './${linkFile}';`,
    ...files.map((file, index) => `import FILE_${index} from './${file}';`),
    ...exports.map(([name]) => `let EXPORT_${name}; export { EXPORT_${name} as ${name} };`),
    `await link(${[...shared, own.code]});`,
  ];
  return noticesOf(own.statements) + asText(pickNames(code.join('')));
}

async function liteCode({ exports }, statements, table, loan) {
  const shared = statements.find(
    ({ module, declares }) => module === 'src/shared/global.ts' && /^shared\d*$/.test(declares),
  );
  const contents = `${textOf(statements)}
    const LOAN = ${shared.declares}(${JSON.stringify(loan)}, () => ({ waiting: [] }));
    LOAN.table ??= [${entriesOf(table, declaredIn(statements)).map(([, name]) => name)}];
    for (const run of LOAN.waiting.splice(0)) run();
    export { ${exports.map(([name, variable]) => `${variable} as ${name}`)} };`;
  return noticesOf(statements) + (await bundle({ stdin: { contents } }, { packed: true }));
}
