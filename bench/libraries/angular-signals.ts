// Signal forms, built like angular.ts: ahead of time, with no zone.js, and with an OnPush component for each field.
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  createEnvironmentInjector,
  input,
  signal,
} from '@angular/core';
import { form, FormField, minLength, required, type FieldTree } from '@angular/forms/signals';
import { createApplication } from '@angular/platform-browser';
import { INITIAL, MESSAGES } from '../page/form.js';

interface Field {
  name: string;
  label: string;
}

@Component({
  selector: 'bench-field',
  imports: [FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let state = control()();
    <label [for]="field().name">{{ field().label }}</label>
    <input [id]="field().name" [formField]="control()" />
    @if (state.dirty() && state.invalid()) {
      <div>{{ state.errors()[0].message }}</div>
    }
  `,
})
export class FieldComponent {
  readonly field = input.required<Field>();
  readonly control = input.required<FieldTree<string>>();
}

// The rows are looked up beforehand. Reading the tree here would check this view again at every key.
@Component({
  selector: 'bench-form',
  imports: [FieldComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form novalidate>
      @for (row of rows(); track row.field.name) {
        <bench-field [field]="row.field" [control]="row.control" />
      }
      <button>Send</button>
    </form>
  `,
})
export class FormComponent {
  readonly rows = input.required<{ field: Field; control: FieldTree<string> }[]>();
}

const app = await createApplication();

export function mount(host: Element, fields: Field[]) {
  const injector = createEnvironmentInjector([], app.injector);
  const model = signal<Record<string, string>>(Object.fromEntries(fields.map(({ name }) => [name, INITIAL])));
  const tree = form(
    model,
    (path) => {
      for (const { name } of fields) {
        required(path[name], { message: MESSAGES.required });
        minLength(path[name], 3, { message: MESSAGES.minlength });
      }
    },
    { injector },
  );
  const view = createComponent(FormComponent, { environmentInjector: injector, hostElement: host });
  view.setInput(
    'rows',
    fields.map((field) => ({ field, control: tree[field.name] })),
  );
  app.attachView(view.hostView);
  app.tick();
  return {
    caughtUp: () => app.tick(),
    valid: () => tree().valid(),
    unmount() {
      view.destroy();
      injector.destroy();
    },
  };
}
