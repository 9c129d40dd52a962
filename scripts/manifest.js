import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

/** The Custom Elements Manifest, from which editors complete tags and attributes. */
export function manifest() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^(elements|inspector)\/.*\.ts$/.test(file))
    .sort()
    .map((file) => {
      const built = `dist/lib/${file.replace(/\.ts$/, '.js')}`;
      return ts.createSourceFile(
        built,
        readFileSync(`src/${file}`, 'utf8'),
        ts.ScriptTarget.Latest,
        true,
        ts.ScriptKind.TS,
      );
    });
  const whole = create({ modules, plugins: litPlugin() });
  whole.modules = whole.modules.filter(({ declarations }) => declarations.some(({ tagName }) => tagName));
  for (const declaration of whole.modules.flatMap(({ declarations }) => declarations)) {
    declaration.members &&= declaration.members.filter(
      ({ privacy = 'public', static: isStatic }) => privacy === 'public' && !isStatic,
    );
  }
  return whole;
}
