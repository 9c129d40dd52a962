import { readFileSync } from 'node:fs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const titled = (title, npm) => `${title} ${dependencies[npm]}`;
const peer = (title, npm, renders = true) => ({ title: titled(title, npm), peer: true, renders });

export const LIBRARIES = {
  fieldpipe: { title: 'fieldpipe' },
  baseline: { title: 'Baseline' },
  angularjs: peer('AngularJS', 'angular'),
  angular: peer('Angular reactive', '@angular/forms'),
  'angular-signals': peer('Angular signals', '@angular/forms'),
  'react-hook-form': peer('React Hook Form', 'react-hook-form'),
  tanstack: peer('TanStack lit-form', '@tanstack/lit-form'),
  lion: peer('Lion', '@lion/ui'),
  'final-form': peer('Final Form', 'final-form', false),
  floor: { title: 'Plain listener (floor)' },
  zod: { title: titled('Zod', 'zod') },
};

/** This checkout's fieldpipe, and the one that `--baseline` names. */
export const OURS = ['fieldpipe', 'baseline'];
export const FORM_LIBRARIES = Object.keys(LIBRARIES).filter((name) => name !== 'zod');
