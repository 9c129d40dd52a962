import { defineFeature } from '../dom/features.js';
import { isOn } from '../dom/util.js';
import { MARK } from './auto/controls.js';
import { AutoFields } from './auto/fields.js';
import { hideWithField } from './auto/hiding.js';

// `<fp-form auto>`, and the plain inputs of a form that has the author's model
defineFeature('auto', {
  attach(member) {
    const { attributes, element, inputs } = member;
    if (isOn(attributes.auto) || (member.kind === 'form' && member.assigned)) return new AutoFields(member);
    return attributes.showWhen && inputs.length && element.hasAttribute(MARK) ? hideWithField(member) : undefined;
  },
});
