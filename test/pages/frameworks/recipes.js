import { readFileSync } from 'node:fs';
import { PAGES } from '../../support/blocks.js';

const NAMED_BLOCK = /^```\w+\n((?:\/\/|<!--) ([\w-]+\.\w+)(?: -->)?\n.*?)^```/gms;

/** A page's code blocks, by the file name in the comment on their first line. */
export const filesIn = (page) =>
  Object.fromEntries([...readFileSync(page, 'utf8').matchAll(NAMED_BLOCK)].map(([, code, name]) => [name, code]));

/** Those of every page but the tutorial, whose blocks are parts of files. */
export const recipes = Object.assign({}, ...PAGES.filter((page) => page !== 'docs/tutorial.md').map(filesIn));
