import { defineFeature } from '../dom/features.js';
import { isOn } from '../dom/util.js';
import { Sender } from './send/sender.js';
import './server-errors.js';

// Implements `<fp-form send>`.
defineFeature('send', { attach: (form) => (isOn(form.attributes.send) ? new Sender(form) : undefined) });
