import { defineFeature } from '../dom/features.js';
import { pickPostedInput } from './widgets/controls.js';
import { WidgetBehaviour } from './widgets/behaviour.js';
import { InheritedAttributeWatcher } from './widgets/feedback.js';

// Supports pickers, rich selects, editors, masks and scripts that fill inputs, and implements `check-readonly` and
// `invalid-class`.
defineFeature('widgets', {
  pickInput: pickPostedInput,
  attach(member) {
    if (member.asField) return (member.asField.widget = new WidgetBehaviour(member));
    const { checkReadonly, invalidClass } = member.attributes;
    return (checkReadonly ?? invalidClass) === undefined ? undefined : new InheritedAttributeWatcher(member);
  },
});
