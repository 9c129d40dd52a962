/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { ARRAY_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { ArrayBehaviour } from '../dom/bind/by-position.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { FormArray } from '../model/controls/form-array.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';
import { declareProperties } from './properties.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to repeat the class's type parameter
export interface ArrayElement<Rows extends FormArray<Untyped> = FormArray> extends PropertiesOf<
  typeof ARRAY_ATTRIBUTES
> {}

/**
 * Nests the fields or groups inside it as an array, in DOM order. With a `<template>` child, it makes its own rows.
 *
 * @tag fp-array
 */
export class ArrayElement<Rows extends FormArray<Untyped> = FormArray> extends ControlElement<Rows> {
  static override properties: PropertyDeclarations = declareProperties(ARRAY_ATTRIBUTES);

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
  protected createBehaviour(member: Member): MainBehaviour {
    return new ArrayBehaviour(member);
  }
}
