// Reads lite and all the features as one list of top-level statements, and finds which of them each part needs.
import { esbuild, gzipped, inFolderOrder, modulesIn, TRIMS } from '../bundle.js';
import { readModule } from '../pack/syntax.js';

/**
 * Takes the paths of entry points, and gives `statements`, in the order in which they run, and `parts`.
 *
 * A statement has its `text`, the `module` that it is from, the variables that it `declares`, `reads` and `assigns`,
 * and `users`: the parts that need it. No two variables have one name.
 *
 * A part has its `path`, its `exports` as pairs of a name and a variable, and `sizeAlone`: its gzipped size as a bundle
 * with its own copy of everything.
 */
export async function readParts(paths) {
  const alone = await esbuild({ entryPoints: paths, outdir: 'alone', minify: true, plugins: TRIMS });
  const outputs = Object.entries(alone.metafile.outputs);
  const parts = paths.map((path) => {
    const [file, output] = outputs.find(([, { entryPoint }]) => entryPoint === path);
    const { text } = alone.outputFiles.find((each) => each.path.replaceAll('\\', '/').endsWith(file));
    return { path, names: output.exports, modules: new Set(modulesIn(output)), sizeAlone: gzipped(text) };
  });

  // Two parts may export one name, so each name gets the path of its part.
  const lines = parts.map(
    ({ path, names }) => `export { ${names.map((name) => `${name} as "${path} ${name}"`)} } from './${path}';`,
  );
  const together = await esbuild({ stdin: inFolderOrder(lines.join('')), plugins: TRIMS });
  const { statements, exported } = split(together.outputFiles[0].text);

  for (const part of parts) {
    part.exports = part.names.map((name) => [name, exported.get(`${part.path} ${name}`)]);
    const exportsOne = ({ declares }) => part.exports.some(([, variable]) => declares.includes(variable));
    const needed = new Set(
      statements.filter((each) => exportsOne(each) || (each.acts && part.modules.has(each.module))),
    );
    for (const statement of needed) {
      statement.users.push(part);
      for (const other of statement.needs) needed.add(other);
    }
  }
  return { parts, statements: statements.filter(({ users }) => users.length) };
}

/** Splits a bundle that esbuild has not minified. */
function split(code) {
  const { program, scopes } = readModule(code);
  let module = '';
  const statements = program.body.slice(0, -1).map((node, index) => {
    // Each module's code comes after a comment with its path.
    const gap = code.slice(program.body[index - 1]?.end ?? 0, node.start);
    module = [...gap.matchAll(/^\/\/ (.+\.[cm]?[jt]s)$/gm)].at(-1)?.[1] ?? module;
    const acts = !node.type.endsWith('Declaration') || hasEffect(node, code);
    const text = code.slice(node.start, node.end);
    return { end: node.end, text, module, acts, declares: [], reads: [], assigns: [], needs: [], users: [] };
  });
  const holderOf = ({ start }) => statements.find(({ end }) => start < end);

  for (const { name, identifiers, references } of scopes[1].variables) {
    const home = holderOf(identifiers[0]);
    home.declares.push(name);
    for (const reference of references) {
      const holder = holderOf(reference.identifier);
      holder?.reads.push(name);
      holder?.needs.push(home);
      if (reference.isWrite() && !reference.init) holder.assigns.push(name);
    }
    // A value is handed to another file only once, so a variable that changes stays with the code around it.
    if (statements.some(({ assigns }) => assigns.includes(name))) {
      home.needs.push(...statements.filter((each) => each.module === home.module && each.reads.includes(name)));
    }
  }
  const exported = new Map(program.body.at(-1).specifiers.map((each) => [each.exported.value, each.local.name]));
  return { statements, exported };
}

/** Whether a declaration may do more than declare, as `const stop = listen()` does. */
function hasEffect(node, code) {
  if (/Function/.test(node.type) || (node.type === 'PropertyDefinition' && !node.static)) return false;
  if (/^(Assignment|Update|Await|TaggedTemplate)Expression$|StaticBlock/.test(node.type)) return true;
  if (/^(Call|New)Expression$/.test(node.type) && !code.endsWith('/* @__PURE__ */ ', node.start)) return true;
  return Object.values(node)
    .flat()
    .some((child) => child?.type && hasEffect(child, code));
}
