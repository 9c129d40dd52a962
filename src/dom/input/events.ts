import { batch } from '../../model/batch.js';
import { leave, pressEnter } from '../../model/interaction.js';
import type { Member } from '../bind/member.js';
import { pressedElement } from '../bind/pointer.js';
import { controlsOf, memberAt } from '../tree.js';
import { hasFocus, isVisible } from '../util.js';
import type { InputBinding } from './binding.js';
import { vueModelKey } from './vue-model.js';

// Kana, Hangul, Han and full-width letters, which an IME composes on Android too.
const COMPOSED_SCRIPT = /[\u1100-\u11ff\u3000-\ud7ff\uff00-\uffef]/;

/** Android's keyboards compose every word, so waiting for the end of that would leave the field behind. */
function mustWait({ data }: InputEvent | CompositionEvent): boolean {
  return !/Android/.test(navigator.userAgent) || COMPOSED_SCRIPT.test(data ?? '');
}

export function leaveField(binding: InputBinding): void {
  binding.takeSilentEdit();
  leave(binding.node);
}

export function onFocusOut(field: Member, binding: InputBinding, { isTrusted, relatedTarget }: FocusEvent): void {
  const controls = controlsOf(field);
  // When it is the window that lost focus, the user is not done with the field.
  if (isTrusted && !document.hasFocus() && controls.some(hasFocus)) return;
  // A press on a label takes focus away, and the click then gives it to the label's input.
  const next = pressedElement()?.closest?.('label')?.control ?? (relatedTarget as Element | null) ?? undefined;
  if (next && [...controls, ...field.inputs].some((control) => control.contains(next))) return;
  // Focus also goes when a dialog closes, or a calendar takes it. Neither is a reason to show an error.
  if ((isTrusted && !controls.some(isVisible)) || binding.widget?.keepsFocus(next)) {
    binding.takeSilentEdit();
    return pressEnter(binding.node);
  }
  for (let above = field.parent; above; above = above.parent) {
    above.feedback.setFocusInside(!!next && above.element.contains(next) && memberAt(next) !== above);
  }
  leaveField(binding);
}

/** Passes what a user does in a field's input to its control. */
export function onInputEvent(binding: InputBinding, event: Event): void {
  const { node } = binding;
  switch (event.type) {
    case 'compositionstart':
      binding.composing = mustWait(event as CompositionEvent);
      break;
    case 'input':
    case 'change':
    case 'compositionend': {
      const { isComposing } = event as InputEvent;
      // A script's event says nothing of composition, so there it is the composition events that count.
      if (isComposing) binding.composing = mustWait(event as InputEvent);
      else if (event.isTrusted || event.type !== 'input') binding.composing = false;
      // A render that the edit caused would put the model's old text back before Vue had read the new. So under
      // `v-model` the text is taken in as the event goes up.
      if (binding.composing || (event.type === 'input' && vueModelKey(event.target!))) break;
      binding.edit();
      // Autofill and password managers fill fields that have no focus, and so no blur to come.
      if (node.text.uncommitted && !binding.hasFocus) binding.edit(true);
      break;
    }
    case 'keydown': {
      const { key, isComposing, keyCode } = event as KeyboardEvent;
      if (key !== 'Enter' || (event.composedPath()[0] as Element).matches('textarea,select')) break;
      // This Enter is the IME's. Safari sends it after the composition has ended, and tells only by the code.
      if (binding.composing || keyCode === 229 || (isComposing && !/Android/.test(navigator.userAgent))) {
        event.preventDefault();
        break;
      }
      batch(() => {
        binding.takeSilentEdit();
        pressEnter(node);
      });
    }
  }
}
