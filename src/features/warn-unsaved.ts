import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';
import { Delivery } from '../dom/submit/delivery.js';

function warnUnsaved(form: Member): Behaviour {
  const delivery = new Delivery(form);
  function askBeforeLeaving(event: Event): void {
    delivery.onUnload(event);
    if (!delivery.result && !delivery.isPosting) event.preventDefault();
  }
  // Listen only while there are changes: Firefox keeps a page with a `beforeunload` listener out of its back/forward
  // cache.
  function update(): void {
    const isNeeded =
      form.element.isConnected && isAttributeOn(form.attributes.warnUnsaved) && form.node.control.changed;
    window[isNeeded ? 'addEventListener' : 'removeEventListener']('beforeunload', askBeforeLeaving);
  }
  const recordAsSent = (): void => delivery.record('sent');
  return { apply: update, changed: update, hostDisconnected: update, saved: recordAsSent, redirected: recordAsSent };
}

// Implements `<fp-form warn-unsaved>`.
defineFeature('warn-unsaved', {
  attach: (form) => (isAttributeOn(form.attributes.warnUnsaved) ? warnUnsaved(form) : undefined),
});
