import { defineFeature } from '../dom/features.js';
import { pickPosted } from './widgets/controls.js';
import { WidgetBehaviour } from './widgets/behaviour.js';
import { InheritedAttributes } from './widgets/looks.js';

// Pickers, rich selects, editors, masks, scripts that fill inputs, `check-readonly` and `invalid-class`
defineFeature('widgets', {
  pickInput: pickPosted,
  attach(member) {
    if (member.asField) return (member.asField.widget = new WidgetBehaviour(member));
    const { checkReadonly, invalidClass } = member.attributes;
    return (checkReadonly ?? invalidClass) === undefined ? undefined : new InheritedAttributes(member);
  },
});
