import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

/** The manual's code blocks. `name` is the file name in a comment on the first line, as in `// server.js`. */
export const BLOCKS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => {
    const name = /^(?:\/\/|<!--) ([\w.-]+\.\w+)(?: -->)?\n/.exec(code)?.[1];
    return { page, language, name, code };
  }),
);

/** The manual's code blocks in one language. */
export const blocks = (language) => BLOCKS.filter((block) => block.language === language);

/** A page's named blocks, as the files that a reader would save. */
export const filesIn = (page) =>
  Object.fromEntries(BLOCKS.filter((block) => block.page === page && block.name).map(({ name, code }) => [name, code]));
