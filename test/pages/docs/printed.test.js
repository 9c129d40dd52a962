import assert from 'node:assert/strict';
import { it } from 'node:test';
import { format } from 'node:util';
import { BLOCKS } from '../../support/blocks.js';
import { onServer } from '../frameworks/build.js';

for (const name of ['colour.ts', 'person.ts', 'no-spaces.ts']) {
  it(`the manual's ${name} prints what its comments say`, async (t) => {
    const { code } = BLOCKS.find((block) => block.name === name);
    const said = [...code.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, text]) => text);
    const { mock } = t.mock.method(console, 'log', () => {});
    await onServer(`import 'recipe:${name}'`);
    assert.ok(said.length > 0);
    assert.deepEqual(
      mock.calls.map((call) => format(...call.arguments)),
      said,
    );
  });
}
