import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';
import { catchUp } from '../dom/scheduler.js';
import { fieldOf, closestMember } from '../dom/tree.js';
import { warn } from '../shared/faults.js';

/**
 * Warns when `formControlName` is on the input of a field that has a codec. Angular would write the number 1.234 as the
 * text `1.234`, which a field in a German page reads as 1234.
 */
@Directive({
  selector: `input[formControlName], input[formControl], input[ngModel],
    textarea[formControlName], textarea[formControl], textarea[ngModel],
    select[formControlName], select[formControl], select[ngModel]`,
  // The field may get its codec later.
  host: { '(input)': 'check()' },
})
export class InputWarning {
  readonly #input = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.check());
  }

  /** Warns if the field of this input has a codec. Called after the first render, and at each edit. */
  protected check(): void {
    catchUp(closestMember(this.#input));
    const binding = fieldOf(this.#input)?.binding;
    const codec = binding?.node.pipeline.codec;
    // The text of a native number or date input is the same in every language.
    if (!codec || codec === binding.adapter.codec) return;
    const mend = 'Move formControlName, formControl or ngModel to the <fp-field>.';
    warn(this.#input, `Angular holds this input's text, and not the value that its field reads. ${mend}`);
  }
}
