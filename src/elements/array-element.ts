import type { PropertyDeclarations } from '@lit/reactive-element';
import { ArrayRole } from '../dom/bind/by-position.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { Member, Role } from '../dom/contracts.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';
import { declareProperties } from './properties.js';

/**
 * Nests the fields or groups inside it as an array, in DOM order. With a `<template>` child, it makes its own rows.
 *
 * @tag fp-array
 * @attr {number} min-rows - The fewest rows.
 * @attr {number} max-rows - The most rows.
 */
export class ArrayElement<Rows extends FormArray<Untyped> = FormArray> extends ControlElement<Rows> {
  static override properties: PropertyDeclarations = declareProperties(['minRows', 'maxRows']);

  declare minRows?: number | string;
  declare maxRows?: number | string;

  /** Assign a `FormArray`, and the rows inside bind to its controls by position. */
  get array(): Rows {
    const { member } = this;
    // The author may be halfway through changing both the page and the array.
    return member.modelFirst ? (member.node.control as Rows) : boundControl(member);
  }
  set array(array: Rows) {
    assignControl(this.member, array);
  }

  /** @internal */
  protected createRole(member: Member): Role {
    return new ArrayRole(member);
  }
}
