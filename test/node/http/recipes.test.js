import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { it } from 'node:test';

const squeeze = (code) => code.replace(/\s+| ?\/(?=>)/g, '');

for (const name of ['django', 'rails', 'laravel', 'node']) {
  it(`each block of the ${name} recipe is a part of the app that is tested`, () => {
    const folder = `test/outside/servers/${name}`;
    const files = readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
    const sources = files.filter((file) => statSync(file).isFile()).map((file) => squeeze(readFileSync(file, 'utf8')));
    const blocks = [...readFileSync(`docs/recipes/${name}.md`, 'utf8').matchAll(/^```\w+\n(.*?)^```/gms)];
    assert.ok(blocks.length > 1);
    for (const [, code] of blocks)
      assert.ok(
        sources.some((source) => source.includes(squeeze(code))),
        code,
      );
  });
}
