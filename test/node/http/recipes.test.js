import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { it } from 'node:test';
import { BLOCKS } from '../../support/blocks.js';

const LANGUAGES = { django: ['python', 'django'], rails: ['ruby', 'erb'], laravel: ['php', 'blade'], node: ['js'] };

const squeeze = (code) => code.replace(/\s+| ?\/(?=>)/g, '');

for (const [app, languages] of Object.entries(LANGUAGES)) {
  it(`each block of the ${app} recipe is a part of the app that is tested`, () => {
    const folder = `test/outside/servers/${app}`;
    const files = readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
    const sources = files.filter((file) => statSync(file).isFile()).map((file) => squeeze(readFileSync(file, 'utf8')));
    const blocks = BLOCKS.filter(
      ({ page, language, name }) => page.startsWith('docs/server') && languages.includes(language) && !name,
    );
    assert.ok(blocks.length > 0);
    for (const { code } of blocks)
      assert.ok(
        sources.some((source) => source.includes(squeeze(code))),
        code,
      );
  });
}
