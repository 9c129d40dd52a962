import { readdirSync, readFileSync } from 'node:fs';
import { filesIn, PAGES } from '../../support/blocks.js';

/** Examples that the manual has no room for. They are run and type-checked like its own. */
export const FIXTURES = ['test/pages/docs/fixtures', 'test/pages/frameworks/fixtures', 'test/outside/widgets/fixtures'];

export const filesInFolder = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]));

/** The manual's named blocks and the fixtures, by file name. */
export const recipes = Object.assign({}, ...FIXTURES.map(filesInFolder), ...PAGES.map(filesIn));
