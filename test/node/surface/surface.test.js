import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as fieldpipe from 'fieldpipe';
import { describeSurface, elements } from './describe.js';

const SNAPSHOT = 'test/surface/surface.txt';

describe('the public surface', () => {
  it('is as recorded; UPDATE_SURFACE=1 records a deliberate change', async () => {
    const surface = await describeSurface();
    if (process.env.UPDATE_SURFACE) writeFileSync(SNAPSHOT, surface);
    assert.deepEqual(surface.split('\n'), readFileSync(SNAPSHOT, 'utf8').split(/\r?\n/));
  });

  it('has in the manifest only attributes that the elements observe', () => {
    const ours = elements().filter(({ name }) => name in fieldpipe);
    assert.equal(ours.length, 7);
    for (const { name, attributes = [] } of ours) {
      const unobserved = attributes
        .map((attribute) => attribute.name)
        .filter((attribute) => !fieldpipe[name].observedAttributes.includes(attribute));
      assert.deepEqual(unobserved, [], name);
    }
  });

  it('is named in the reference: each export, tag, attribute, event, state, slot and part', () => {
    const reference = readFileSync('docs/reference.md', 'utf8');
    const names = elements().flatMap(
      ({ tagName, attributes = [], events = [], cssStates = [], slots = [], cssParts = [] }) => [
        `<${tagName}>`,
        ...[...attributes, ...events, ...cssStates, ...slots, ...cssParts].map(({ name }) => name),
      ],
    );
    assert.deepEqual(
      [...Object.keys(fieldpipe), ...names].filter((name) => !reference.includes(`\`${name}\``)),
      [],
    );
  });
});
