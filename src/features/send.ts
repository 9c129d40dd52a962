import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';
import { Sender } from './send/sender.js';
import './server-errors.js';

// Implements `<fp-form send>`.
defineFeature('send', { attach: (form) => (isAttributeOn(form.attributes.send) ? new Sender(form) : undefined) });
