// Without an app's build, the compiler has to finish the directives as they are imported.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as angular from 'fieldpipe/angular';
import { ANGULAR_TAGS, angularTags } from '../../../scripts/angular-inputs.js';
import { elements, isForAuthors } from './describe.js';

const directives = Object.values(angular).flatMap((type) => type.ɵdir ?? []);
const directiveOf = (tag) => directives.find(({ selectors }) => selectors.some((parts) => parts.join() === tag));

describe('fieldpipe/angular', () => {
  it('has one export for an author', () => {
    const names = Object.keys(angular).filter((name) => isForAuthors({ name }));
    assert.deepEqual(names, ['FieldpipeModule']);
  });

  it('is compiled partially, so that a later Angular can link it', () => {
    const code = readFileSync('dist/lib/angular/tags.js', 'utf8');
    assert.match(code, /ɵɵngDeclareDirective/);
    assert.doesNotMatch(code, /ɵɵdefine/);
  });

  it('has the inputs that `npm run generate` would write', () => {
    assert.equal(readFileSync(ANGULAR_TAGS, 'utf8'), angularTags());
  });

  it('has an input for each attribute of each tag, and for its property', () => {
    for (const { tagName, attributes = [] } of elements()) {
      const properties = attributes.map(({ name }) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
      const { inputs } = directiveOf(tagName);
      const missing = [...attributes.map(({ name }) => name), ...properties].filter((each) => !(each in inputs));
      assert.deepEqual(missing, [], tagName);
    }
  });
});
