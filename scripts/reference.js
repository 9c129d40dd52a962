// Makes docs/reference.md from the first sentence of each doc comment. To change a sentence, change its comment.
import { dirname } from 'node:path/posix';
import { format } from 'prettier';
import { attributeTables } from './attributes.js';
import { manifest } from './manifest.js';
import { ENTRY_POINTS, exportsOf, FEATURES } from './reference/source.js';
import { ENTRY_POINT_TEXT, ERROR_KEY_TEXT, FEATURE_TEXT } from './reference/text.js';

export const REFERENCE = 'docs/reference.md';

/** The tags that are most looked up come first. */
const TAG_ORDER = ['fp-field', 'fp-form', 'fp-group', 'fp-array', 'fp-messages', 'fp-summary'];
const rankOf = ({ tagName }) => (TAG_ORDER.includes(tagName) ? TAG_ORDER.indexOf(tagName) : TAG_ORDER.length);

const code = (text) => `\`${text}\``;
const codes = (texts) => texts.map(code).join(', ');
const nameOf = ({ name, isMethod }) => (isMethod ? `${name}()` : name);
const names = (items) => codes(items.map(nameOf));
const isIn = (items, { name }) => items.some((item) => item.name === name);
const within = (items, others) => items.filter((item) => isIn(others, item));
const without = (items, ...others) => items.filter((item) => !isIn(others.flat(), item));
const own = (items = []) => items.filter(({ inheritedFrom }) => !inheritedFrom);
const documented = (items) => items.filter(({ comment }) => comment);

/** The first sentence of a name's comment. A full stop inside backticks does not end it. */
function firstSentence({ name, description, comment = description }) {
  const sentence = /^(?:`[^`]*`|[^`])*?\.(?=\s|$)/.exec(comment ?? '')?.[0];
  if (!sentence) throw new Error(`"${name}" needs a doc comment that begins with a sentence.`);
  return sentence.replace(/\s+/g, ' ');
}

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '-'), ...rows].map(line).join('\n') : '';
}

const sentences = (heading, items) =>
  table(
    [heading, 'Meaning'],
    items.map((item) => [code(nameOf(item)), firstSentence(item)]),
  );

/** Names the files that hold the whole comments of `items`, or their folder where there are several in one. */
function whereToRead(items) {
  const files = [...new Set(items.map(({ file }) => file))];
  const hasSibling = (file) => file.includes('/') && files.some((it) => it !== file && dirname(it) === dirname(file));
  return `Exact rules: ${codes([...new Set(files.map((file) => (hasSibling(file) ? `${dirname(file)}/` : file)))])}.`;
}

function entryPoints() {
  const rows = ENTRY_POINTS.map((name) => {
    if (!ENTRY_POINT_TEXT[name]) throw new Error(`Describe "${name}" in scripts/reference/text.js.`);
    const [file, text] = ENTRY_POINT_TEXT[name];
    return [code(name), file && code(file), text];
  });
  return ['## Entry points', table(['Import', 'With no build, in `dist/`', 'Gives'], rows)];
}

function tagSection(element, common) {
  const attributes = own(element.attributes);
  // The other properties are attributes, or the base class's overrides of the DOM's own methods.
  const properties = element.properties.filter(({ file }) => /(?<!light)-element\.d\.ts$/.test(file));
  return [
    `### \`<${element.tagName}>\``,
    firstSentence(element),
    sentences('Attribute', attributes),
    sentences('Property', without(documented(properties), attributes, common)),
    sentences('Slot', own(element.slots)),
    sentences('Part', own(element.cssParts)),
  ];
}

function elements(classes) {
  const { attributes, cssStates } = classes.find(({ name }) => name === 'ControlElement');
  const tags = classes.filter(({ tagName }) => tagName).sort((a, b) => rankOf(a) - rankOf(b));
  const properties = tags[0].properties.filter(({ file }) => file.endsWith('control-element.d.ts'));
  const flags = within(properties, cssStates).filter(({ name }) => name !== 'disabled');
  const inherited = attributes.filter(({ description }) => /inside\s+inherit/.test(description));
  return [
    '## Elements',
    'Each attribute is also a property: `update-on` is `updateOn`. After `await element.updateComplete`, the page has\n' +
      'caught up with a change. Exact rules: `dom/attributes.d.ts`, `elements/`.',
    '### Every field, form, group and array',
    sentences('Attribute', attributes),
    `The fields inside inherit ${names(inherited)}.`,
    sentences('Property', without(documented(properties), flags)),
    `There are also the booleans ${names(flags)}: see [states](#states).`,
    ...tags.flatMap((element) => tagSection(element, properties)),
  ];
}

/** A comment declares a marker as a list item, such as "- `data-fp="add"`: The button that adds a row." */
function markers(classes) {
  const comments = classes.flatMap((element) => [element, ...(element.attributes ?? [])]);
  const found = comments.flatMap(({ description = '' }) => [
    ...description.matchAll(/^- `((?:data-fp|__)[^`]*)`: (.*)/gm),
  ]);
  const byName = new Map(found.map(([, name, comment]) => [name, { name, comment }]));
  return [
    '## Markers',
    'These go on your own elements. Their rules are with `<fp-array>`, `auto`, `error`, `draft` and `no-draft`.',
    sentences('Marker', [...byName.values()]),
  ];
}

/** Each class's own events or states, with the tag that has them. */
const declaredIn = (classes, kind) =>
  classes.flatMap((element) => own(element[kind]).map((item) => ({ ...item, tagName: element.tagName })));

function events(classes, exported) {
  const rows = declaredIn(classes, 'events').map((event) => [
    code(event.name),
    event.tagName ? event.tagName.replace('fp-', '') : 'field, form, group, array',
    firstSentence(event),
    names(exported.find(({ name }) => name === event.type.text).properties),
  ]);
  return [
    '## Events',
    'All but `fp-state` bubble, also out of a shadow root. `fp-submit` can be cancelled. Exact rules: `dom/events.d.ts`.',
    table(['Event', 'On', 'When', 'Has'], rows),
  ];
}

function states(classes) {
  const all = declaredIn(classes, 'cssStates');
  return [
    '## States',
    `Select one as \`fp-field:state(user-invalid)\`. Only a form has ${names(all.filter(({ tagName }) => tagName))}.`,
    sentences('State', all),
  ];
}

/** The options and properties of the model's classes. They are too many for a sentence each. */
function modelLists(core) {
  const of = (type) => core.find(({ name }) => name === type).properties;
  const shared = of('AbstractControl');
  const inContainers = without(within(of('FormGroup'), of('FormArray')), shared);
  const sharedOptions = within(of('FormGroupOptions'), of('FormControlOptions'));
  const row = (type, ...listed) => [
    code(type),
    names(without(of(`${type}Options`), sharedOptions)),
    names(without(of(type), shared, ...listed)),
  ];
  return table(
    ['Class', 'Options', 'Properties and methods'],
    [
      ['All three', names(sharedOptions), names(shared)],
      row('FormControl'),
      ['Both below', '', names(inContainers)],
      row('FormGroup', inContainers),
      row('FormArray', inContainers),
    ],
  );
}

function exportSections(exported) {
  const core = exportsOf('core');
  const [syncOptions, asyncOptions] = ['ValidatorOptions', 'AsyncValidatorOptions'].map(
    (type) => core.find(({ name }) => name === type).properties,
  );
  function section(title, items, ...more) {
    const values = items.filter(({ isType }) => !isType);
    const rows = values.map((item) => {
      const options = without(item.options, asyncOptions);
      return [code(item.name), firstSentence(item) + (options.length ? ` Options: ${names(options)}.` : '')];
    });
    return [
      `### ${title}`,
      table(['Export', 'Meaning'], rows),
      ...more,
      whereToRead(values.flatMap((item) => [item, ...item.properties])),
    ];
  }
  const from = (pattern) => core.filter(({ file }) => pattern.test(file));
  const controls = from(/^controls/);
  const validators = from(/^validators|results/);
  const codecs = from(/^codecs/);
  const others = ['react', 'vue', 'lit', 'angular', 'widgets'];
  const types = [...core, ...others.flatMap(exportsOf)].filter(({ isType }) => isType);
  return [
    '## Exports',
    'The first four tables are in `fieldpipe` and `fieldpipe/core`.',
    ...section('Controls', controls, modelLists(core)),
    ...section(
      'Validators',
      validators,
      `Every validator has the options ${names(syncOptions)}.\n` +
        `An async one also has ${names(without(asyncOptions, syncOptions))}.`,
    ),
    ...section('Codecs', codecs, '`number` also takes the options of `Intl.NumberFormat`, such as `currency`.'),
    ...section('Messages and servers', without(core, controls, validators, codecs)),
    ...others.flatMap((module) => section(code(`fieldpipe/${module}`), exportsOf(module))),
    '### Classes and types',
    `Elements and events: ${names(without(exported, core))}.`,
    `Types: ${codes([...new Set(types.map(nameOf))])}.`,
  ];
}

function errorKeys() {
  const rows = Object.entries(ERROR_KEY_TEXT).map(([keys, text]) => [codes(keys.split(' ')), text]);
  return [
    '## Error keys',
    table(['Key', 'From'], rows),
    '`pending` and `unavailable` are not keys, but each has a slot and a message. `defineMessages` lists every message.',
  ];
}

function features(exported) {
  const attributes = [...attributeTables().values()].flat();
  const rows = FEATURES.map((name) => {
    const needs = [names(attributes.filter(({ feature }) => feature === name)), FEATURE_TEXT[name]].filter(Boolean);
    if (!needs.length) throw new Error(`Say what needs the feature "${name}" in scripts/reference/text.js.`);
    return [code(name), needs.join(', '), names(within(exportsOf(`features/${name}`), exported))];
  });
  return [
    '## Features',
    '`fieldpipe` has them all. With `fieldpipe/lite`, import each as `fieldpipe/features/<name>`.',
    table(['Name', 'Needed for', 'Exports'], rows),
  ];
}

/** The page as it should be. */
export function reference() {
  const exported = [...exportsOf('index'), ...exportsOf('inspector')];
  const classes = manifest()
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ name, tagName }) => tagName || name === 'ControlElement')
    .map((element) => ({
      ...element,
      // The manifest lacks the properties that an interface adds to a class, such as a field's `validators`.
      properties: exported.find(({ name }) => name === element.name)?.properties,
    }));
  const sections = [
    entryPoints(),
    elements(classes),
    markers(classes),
    events(classes, exported),
    states(classes),
    exportSections(exported),
    errorKeys(),
    features(exported),
  ];
  const contents = sections.map(([heading]) => heading.slice('## '.length));
  const page = [
    '# Reference',
    '<!-- Written by `npm run generate` -->',
    'Every name here is public, and keeps working in later releases. What the types leave out is not.',
    "**The exact rule for a name is in your editor's tooltip.** Without one, open the file that its section names, in\n" +
      '`node_modules/fieldpipe/dist/lib/`.',
    contents.map((title) => `[${title}](#${title.toLowerCase().replace(' ', '-')})`).join(' · '),
    ...sections.flat(),
  ];
  return format(page.filter(Boolean).join('\n\n'), { parser: 'markdown' });
}
