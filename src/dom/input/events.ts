import { batch } from '../../model/batch.js';
import { handleBlur, pressEnter } from '../../model/interaction.js';
import type { Member } from '../bind/member.js';
import { pressedElement } from '../bind/pointer.js';
import { visibleControlsOf, closestMember } from '../tree.js';
import { hasFocus, isVisible } from '../util.js';
import type { InputBinding } from './binding.js';
import { vueModelKey } from './vue-model.js';

// Kana, Hangul, Han and full-width letters: text that is unfinished during a composition, even on Android.
const IME_CHARACTERS = /[\u1100-\u11ff\u3000-\ud7ff\uff00-\uffef]/;

/**
 * Whether to ignore the text until the composition ends. Android's keyboards treat every Latin word as a composition,
 * so waiting there would leave the model a word behind.
 */
function mustWaitForComposition({ data }: InputEvent | CompositionEvent): boolean {
  return !/Android/.test(navigator.userAgent) || IME_CHARACTERS.test(data ?? '');
}

export function leaveField(binding: InputBinding): void {
  binding.readSilentEdit();
  handleBlur(binding.node);
}

export function onFocusOut(field: Member, binding: InputBinding, { isTrusted, relatedTarget }: FocusEvent): void {
  const controls = visibleControlsOf(field);
  // If the whole window lost focus, as on a switch of tabs, the person has not left the field.
  if (isTrusted && !document.hasFocus() && controls.some(hasFocus)) return;
  // Pressing a label blurs the input, and the click then focuses the label's control. So that control is where focus
  // goes.
  const next = pressedElement()?.closest?.('label')?.control ?? (relatedTarget as Element | null) ?? undefined;
  if (next && [...controls, ...field.inputs].some((control) => control.contains(next))) return;
  // If a dialog closed or a widget's calendar took focus, commit the text, but do not mark the field as touched.
  if ((isTrusted && !controls.some(isVisible)) || binding.widget?.keepsFocus(next)) {
    binding.readSilentEdit();
    return pressEnter(binding.node);
  }
  for (let above = field.parent; above; above = above.parent) {
    above.feedback.setFocusInside(!!next && above.element.contains(next) && closestMember(next) !== above);
  }
  leaveField(binding);
}

/** Passes what a user does in a field's input to its control. */
export function onInputEvent(binding: InputBinding, event: Event): void {
  const { node } = binding;
  switch (event.type) {
    case 'compositionstart':
      binding.composing = mustWaitForComposition(event as CompositionEvent);
      break;
    case 'input':
    case 'change':
    case 'compositionend': {
      const { isComposing } = event as InputEvent;
      // An `input` event that a script dispatches lacks `isComposing`, so such an event does not end a composition.
      if (isComposing) binding.composing = mustWaitForComposition(event as InputEvent);
      else if (event.isTrusted || event.type !== 'input') binding.composing = false;
      // Under Vue's `v-model`, wait for the bubble phase. An edit now would make Vue render, and put the old text back
      // before its own listener had read the new.
      if (binding.composing || (event.type === 'input' && vueModelKey(event.target!))) break;
      binding.edit();
      // Autofill and password managers fill fields that have no focus. No blur will commit that text, so commit it now.
      if (node.text.uncommitted && !binding.hasFocus) binding.edit(true);
      break;
    }
    case 'keydown': {
      const { key, isComposing, keyCode } = event as KeyboardEvent;
      if (key !== 'Enter' || (event.composedPath()[0] as Element).matches('textarea,select')) break;
      // An Enter that confirms an IME's text must not submit. Safari sends it after `compositionend`, with key code
      // 229.
      if (binding.composing || keyCode === 229 || (isComposing && !/Android/.test(navigator.userAgent))) {
        event.preventDefault();
        break;
      }
      batch(() => {
        binding.readSilentEdit();
        pressEnter(node);
      });
    }
  }
}
