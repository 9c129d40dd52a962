import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { isOn } from '../dom/util.js';
import { Delivery } from '../dom/submit/delivery.js';

function warnUnsaved(form: Member): Behaviour {
  const delivery = new Delivery(form);
  function ask(event: Event): void {
    delivery.onUnload(event);
    if (!delivery.result && !delivery.isPosting) event.preventDefault();
  }
  // Listen only while there are changes: Firefox keeps a page with a `beforeunload` listener out of its back/forward
  // cache.
  function update(): void {
    const isNeeded = form.element.isConnected && isOn(form.attributes.warnUnsaved) && form.node.control.changed;
    window[isNeeded ? 'addEventListener' : 'removeEventListener']('beforeunload', ask);
  }
  const confirm = (): void => delivery.confirm('sent');
  return { apply: update, changed: update, hostDisconnected: update, saved: confirm, redirected: confirm };
}

// Implements `<fp-form warn-unsaved>`.
defineFeature('warn-unsaved', {
  attach: (form) => (isOn(form.attributes.warnUnsaved) ? warnUnsaved(form) : undefined),
});
