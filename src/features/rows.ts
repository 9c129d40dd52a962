import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { defineFeature } from '../dom/features.js';
import { schedule } from '../dom/scheduler.js';
import { logErrorOnce } from '../shared/faults.js';
import { maxLength } from '../validators/max-length.js';
import { minLength } from '../validators/min-length.js';
import { belongsToArray, rowLimitOf } from './rows/buttons.js';
import { RowList } from './rows/list.js';
import { onRowButtonClick } from './rows/press.js';
import { RowTemplate } from './rows/template.js';

function attachRowLimits(array: Member): Behaviour {
  const { attributes, element } = array;
  const main = array.asArray!;
  main.featureRules = () => {
    const [min, max] = [rowLimitOf(array, 'min'), rowLimitOf(array, 'max')];
    const { minRows = min, maxRows = max } = attributes;
    if (+minRows !== min || +maxRows !== max || min > max) {
      const given = `min-rows="${attributes.minRows ?? ''}" and max-rows="${attributes.maxRows ?? ''}"`;
      logErrorOnce(element, `Cannot use ${given}. Give whole numbers, the smaller first.`, element);
    }
    // Have the rows arranged again, since the limits decide whether Add and Remove are disabled.
    main.memberChanged();
    return { minlength: minLength(min), ...(max < Infinity && { maxlength: maxLength(max) }) };
  };
  return {};
}

function attachTemplate(array: Member): Behaviour | undefined {
  const { element } = array;
  // While the page is loading, the template may be only half parsed. Try again afterwards.
  if (document.readyState === 'loading') {
    return void document.addEventListener('DOMContentLoaded', () => array.rescan());
  }
  const template = RowTemplate.of(array);
  if (!template) {
    const add = element.querySelector('[data-fp=add]');
    if (add && belongsToArray(array, add) && !element.querySelector('template')) {
      logErrorOnce(element, 'This array cannot add a row. Put a <template> with one row in it.', element);
    }
    return undefined;
  }
  const main = array.asArray!;
  const list = (main.rows = new RowList(array, template));
  element.addEventListener('click', (event) => onRowButtonClick(event, array, list));
  main.memberChanged();
  return { changed: () => list.isStale && schedule('arrange', main) };
}

// Implements the attributes `min-rows` and `max-rows`.
defineFeature('rows', {
  attach: (member) =>
    (member.attributes.minRows ?? member.attributes.maxRows) != null ? attachRowLimits(member) : undefined,
});
// Implements `<fp-array>` with a `<template>`.
defineFeature('row-template', { attach: (member) => (member.kind === 'array' ? attachTemplate(member) : undefined) });
