import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The manual's files, by paths such as `docs/tutorial.md`. */
export interface ManualFiles {
  has(path: string): boolean;
  read(path: string): Promise<Buffer>;
}

/** The manual is served under its own file names, so that its relative links work as they are written. */
export const MANUAL_URL = '/manual/';

/**
 * Lists README.md and the files below docs/ in the folder `root`. A request can only pick from this list, so a path
 * such as `docs/../package.json` finds nothing.
 */
export async function listManual(root: string): Promise<ManualFiles> {
  async function filesIn(folder: string): Promise<string[]> {
    const paths = [];
    // A symbolic link is neither a file nor a directory here, so it is left out.
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      if (entry.isDirectory()) paths.push(...(await filesIn(`${folder}/${entry.name}`)));
      else if (entry.isFile()) paths.push(`${folder}/${entry.name}`);
    }
    return paths;
  }
  const paths = new Set(['README.md', ...(await filesIn('docs'))]);
  return {
    has: (path) => paths.has(path),
    async read(path) {
      if (!paths.has(path)) throw new Error(`${path} is not a file of the manual`);
      return readFile(join(root, path));
    },
  };
}

/** The file that a link on `page` leads to: `../forms.md#rows` on `docs/recipes/rows.md` gives `docs/forms.md`. */
export function linkedFile(href: string, page: string): string | undefined {
  const { protocol, pathname } = new URL(href, `file:///${page}`);
  return protocol === 'file:' ? decodePath(pathname.slice(1)) : undefined;
}

/** Decodes `%20` and the like. A malformed path stays as it is, and so matches no file. */
export function decodePath(path: string) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
