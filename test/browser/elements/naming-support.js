import fc from 'fast-check';
import { date, FormArray, FormControl, FormGroup, number } from '../../../src/index.ts';

/** Draws a model, with a way to write its markup. A "shape" is a field, a group or an array of that model. */

const input = (type) => (attributes) => `<input type="${type}" ${attributes}>`;
const CHOICES = ['x', 'y', 'z'];
const boxes = (type) => (attributes) => CHOICES.map((value) => input(type)(`${attributes} value="${value}"`)).join('');
const select = (values) => (attributes) =>
  `<select ${attributes}>${values.map((value) => `<option>${value}</option>`).join('')}</select>`;
const day = (n) => new Date(Date.UTC(2031, 0, 1 + n)).toJSON().slice(0, 10);
const subset = (n) => CHOICES.filter((_, bit) => n & (1 << bit));

/** Each kind of field: its control's options, its markup, its JSON for a number `n`, and that of a new control. */
export const KINDS = {
  text: { html: input('text'), json: (n) => `t${n}` },
  number: { options: () => ({ codec: number() }), html: input('text'), json: (n) => n + 0.5 },
  date: { options: () => ({ codec: date() }), html: input('text'), json: day },
  count: { options: () => ({ value: 1 }), html: input('text'), json: (n) => n, blank: 1 },
  numberInput: { options: () => ({ value: 1 }), html: input('number'), json: (n) => n, blank: 1 },
  day: {
    options: () => ({ value: new Date(2031, 0, 1) }),
    html: input('text'),
    json: day,
    blank: day(0),
  },
  checkbox: { options: () => ({ value: false }), html: input('checkbox'), json: (n) => n % 2 > 0, blank: false },
  set: { options: () => ({ value: [] }), html: boxes('checkbox'), json: subset, blank: [], isList: true },
  radios: { html: boxes('radio'), json: (n) => CHOICES[n % 3] },
  select: { html: select(['', ...CHOICES]), json: (n) => CHOICES[n % 3] },
  multiple: {
    options: () => ({ value: [] }),
    html: (attributes) => select(CHOICES)(`multiple ${attributes}`),
    json: subset,
    blank: [],
    isList: true,
  },
  id: { options: () => ({ codec: number() }), html: input('hidden'), json: (n) => n },
};

const fields = (kinds) => fc.record({ kind: fc.constantFrom(...kinds), tagged: fc.boolean() });
// A browser posts nothing for an empty box or set, so a row that is no more than that could not be counted.
const ROW_KINDS = ['text', 'number', 'date', 'count', 'select'];

function shapes(depth, isRow) {
  const field = fields(isRow ? ROW_KINDS : Object.keys(KINDS));
  if (!depth) return field;
  const array = fc.record({
    row: shapes(depth - 1, true),
    length: fc.nat(3),
    tagged: fc.boolean(),
    template: fc.boolean(),
    unnumbered: fc.boolean(),
  });
  return isRow ? fc.oneof(field, groups(depth, true), groups(depth, true)) : fc.oneof(field, groups(depth), array);
}

/** The keys are few, so that a path often has the same one twice. */
function groups(depth, isRow) {
  const keys = fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 3 });
  const first = isRow ? fields(ROW_KINDS) : shapes(depth - 1);
  return fc
    .tuple(keys, first, fc.array(shapes(depth - 1), { maxLength: 2 }), fc.boolean())
    .map(([names, one, others, tagged]) => ({
      tagged,
      children: Object.fromEntries([one, ...others].map((child, index) => [names[index], child])),
    }));
}
export const models = fc.oneof(groups(2), groups(3), groups(4), groups(5));

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** The control of a shape. Each field has `rule`. */
export function controlOf(shape, rule) {
  if (shape.row) return new FormArray(() => controlOf(shape.row, rule));
  if (shape.children) return new FormGroup(mapValues(shape.children, (child) => controlOf(child, rule)));
  return new FormControl({ ...KINDS[shape.kind].options?.(), validators: { rule } });
}

/** The JSON of a shape: a record with numbers from `next`, or without `next` that of a page that nobody has filled in. */
export function dataOf(shape, next) {
  const { row, children, kind, template, length } = shape;
  if (row) return Array.from({ length: next || !template ? length : 0 }, () => dataOf(row, next));
  if (children) return mapValues(children, (child) => dataOf(child, next));
  return next ? KINDS[kind].json(next()) : (KINDS[kind].blank ?? null);
}

/** Each part of `data` with its shape and its path, in the order of the page. */
export function partsOf(shape, data, path = []) {
  const inner = shape.kind ? [] : shape.row ? [...data.keys()] : Object.keys(data);
  const below = inner.flatMap((key) => partsOf(shape.row ?? shape.children[key], data[key], [...path, key]));
  return [{ shape, data, path }, ...below];
}

const holdsArray = (shape) => !!shape.row || Object.values(shape.children ?? {}).some(holdsArray);

/** A copy of a drawn shape that keeps to the manual. Each shape in it has an `id`, by which a test finds its elements. */
export function documented(shape, id = 'form', { inTemplate, plain } = {}) {
  const tagged = shape.tagged && !plain;
  if (shape.kind) return { ...shape, id, tagged };
  if (shape.children) {
    const around = { inTemplate, plain };
    const children = mapValues(shape.children, (child, key) => documented(child, `${id}-${key}`, around));
    return { id, tagged, children };
  }
  const template = inTemplate || (tagged && shape.template);
  // A template makes its inner rows with a template, and a row with tags in it has a group around them.
  const row = { ...shape.row, tagged: shape.row.tagged || (template && holdsArray(shape.row)) };
  const isBare = (tagged || template) && !row.tagged;
  const unnumbered = shape.unnumbered && !!row.kind;
  const inner = { inTemplate: template, plain: plain || isBare };
  return { ...shape, id, tagged: tagged || template, template, unnumbered, row: documented(row, `${id}-row`, inner) };
}

export const SPELLINGS = {
  dots: (step) => `.${step}`,
  brackets: (step) => `[${step}]`,
  mixed: (step) => (/^[a-z]/.test(step) ? `.${step}` : `[${step}]`),
};

const ROW_BUTTONS = '<button data-fp="up">Up</button><button data-fp="remove">Remove</button>';

/** Writes markup. `slip` may change a field's, given `{ shape, path, write }`. */
export function writer(spelling, slip) {
  const spell = ([first, ...rest]) =>
    first + rest.map((step) => (step === '' ? '[]' : SPELLINGS[spelling](step))).join('');

  /** `from` is the length of the path of the nearest tag around the shape. */
  function html(shape, data, path, from, isRowOfTag) {
    const { id, kind, tagged } = shape;
    if (kind) {
      const write = (steps = path, as = kind, inField = tagged) => {
        const inputs = KINDS[as].html(`name="${spell(steps)}${KINDS[as].isList ? '[]' : ''}"`);
        return `<span class="${id}">${inField ? `<fp-field>${inputs}</fp-field>` : inputs}</span>`;
      };
      return slip?.({ shape, path, write }) ?? write();
    }
    const inner = tagged ? path.length : from;
    let content;
    if (shape.children) {
      const child = ([key, each]) => html(each, data?.[key], [...path, key], inner);
      content = Object.entries(shape.children).map(child).join('');
    } else if (shape.template) {
      const template = row(shape, undefined, path, '__index__', inner);
      content = `<template>${template}</template><button data-fp="add">Add</button>`;
    } else content = data.map((each, index) => row(shape, each, path, index, inner)).join('');
    const tag = !tagged ? 'div' : shape.row ? 'fp-array' : 'fp-group';
    const name = tagged && !isRowOfTag ? `name="${spell(path.slice(from))}"` : '';
    return `<${tag} class="${id}" ${name} data-from="${inner}">${content}</${tag}>`;
  }

  function row(array, data, path, index, from) {
    const content = html(array.row, data, [...path, array.unnumbered ? '' : index], from, array.tagged);
    return `<div>${content}${array.template ? ROW_BUTTONS : ''}</div>`;
  }
  return { row, form: (shape, data) => html({ ...shape, tagged: false }, data, [], 0) };
}
