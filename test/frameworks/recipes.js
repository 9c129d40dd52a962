import { readFileSync } from 'node:fs';

/** The code blocks of docs/frameworks.md, by the file name in the comment on their first line. */
export const recipes = Object.fromEntries(
  [...readFileSync('docs/frameworks.md', 'utf8').matchAll(/^```\w+\n((?:\/\/|<!--) (\S+\.\w+)\b.*?)^```/gms)].map(
    ([, code, name]) => [name, code],
  ),
);
