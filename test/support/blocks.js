import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

/** The manual's code blocks in one language. */
export function blocks(language) {
  return PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
      .filter(([, found]) => found === language)
      .map(([, , code], index) => ({ page, name: `${page.replace(/\W/g, '-')}-${index + 1}`, code })),
  );
}
