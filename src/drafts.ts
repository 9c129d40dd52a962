import { defineFeature } from './dom/features.js';
import { DraftKeeper } from './drafts/keeper.js';
import { removeExpiredDrafts } from './drafts/store.js';

if (typeof document !== 'undefined') removeExpiredDrafts();

// `<fp-form draft>`
defineFeature('drafts', {
  attach: (form) => (form.kind === 'form' && form.attributes.draft ? new DraftKeeper(form) : undefined),
});
