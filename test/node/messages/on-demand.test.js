import assert from 'node:assert/strict';
import { it } from 'node:test';
import { defineMessages } from '../../../src/messages/define.ts';
import { translate } from '../../../src/messages/wording.ts';

it("keeps the author's messages when their language is loaded later", async () => {
  defineMessages('de', { required: 'Bitte ausfüllen!' });
  const { default: german } = await import('../../../src/messages/locales/de.ts');
  assert.equal(translate(['required'], {}, 'de'), 'Bitte ausfüllen!');
  assert.equal(translate(['pending'], {}, 'de'), german.pending);
});
