/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { ARRAY_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { ArrayBehaviour } from '../dom/bind/by-position.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to repeat the class's type parameter
export interface ArrayElement<Rows extends FormArray<Untyped> = FormArray> extends PropertiesOf<
  typeof ARRAY_ATTRIBUTES
> {}

/**
 * Nests the fields or groups inside it as rows.
 *
 * **With a `<template>` child**, the array makes its own rows. The template holds one element, which is a field or a
 * group, or has one inside it. Under `auto` or a model, plain inputs are enough: each row then gets an `<fp-group>`
 * that takes no room. New rows go after the last row, or where the template is. For a list, put the template in the
 * `<ul>`.
 *
 * - `__index__`: In a template's attributes, the row's number from 0. Django's `__prefix__` works too. The number stays
 *   right when rows move or go. Arrays may nest: in `orders[__index__][lines][__index__]`, the first is the outer
 *   row's.
 * - `data-fp="number"`: Shows the row's position, from 1.
 * - `data-fp="add"`: The button that adds a row. The row goes at the end, or after the button's own row, and gets
 *   focus.
 * - `data-fp="remove"`: The button that removes its row. Focus goes to the next row, else the one before, else the Add
 *   button.
 * - `data-fp="up"`: The button that moves its row up. Focus stays on the button.
 * - `data-fp="down"`: The button that moves its row down.
 *
 * Each change is announced. A button that cannot act has `aria-disabled="true"`. These buttons never submit once the
 * script has loaded. So without JavaScript, `<button data-fp="add" name="add" formnovalidate>` can ask your server for
 * a row.
 *
 * Rows that the server rendered count like any other. Render them beside the template, with numbers in place of
 * `__index__`, and with each row's id in a hidden input.
 *
 * **In Django and Rails**, a saved row that is removed leaves the page and the value. Its hidden inputs are still
 * posted, with `DELETE` or `_destroy` set. A saved row without that input cannot be removed, and the console says why.
 * Django's `TOTAL_FORMS` follows the rows, saved rows keep the first numbers, and a move fills in `ORDER`. A new row
 * that is still blank gets no `ORDER`. Answer a save with a redirect, since the page does not know the new rows' ids.
 *
 * **Without a template**, the array makes and removes no elements. Add, move or remove a row's element, and the value
 * follows in the order of the page. A reset then keeps the page's rows, unless you gave a model.
 *
 * After Back, the browser does not fill in rows that had moved, so that no text lands in another row.
 *
 * @tag fp-array
 */
export class ArrayElement<Rows extends FormArray<Untyped> = FormArray> extends ControlElement<Rows> {
  static override properties = ARRAY_ATTRIBUTES as PropertyDeclarations;

  /**
   * The `FormArray`, which you may replace.
   *
   * Assign your own model, and the first row element shows its first row, and so on.
   *
   * With a `<template>`, the page follows `push`,
   * `insert`, `removeAt`, `move`, `value` and `load`. Without one, change both the array and the page:
   *
   * - After `push()` alone, the row is in the value but not in the page. The next row element that you add shows it.
   * - After `removeAt()` alone, the element that is left gets a row again, so that nothing is posted unchecked.
   * - An element that you add gets a new row.
   */
  get array(): Rows {
    const { member } = this;
    // Do not bind here: the caller may have changed the DOM but not yet the array, and rows would be paired wrongly.
    return member.modelFirst ? (member.node.control as Rows) : boundControl(member);
  }
  set array(array: Rows) {
    assignControl(this.member, array);
  }

  /** @internal */
  protected createBehaviour(member: Member): MainBehaviour {
    return new ArrayBehaviour(member);
  }
}
