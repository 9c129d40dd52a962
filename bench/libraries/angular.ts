// Compiled ahead of time, with no zone.js, and with an OnPush component for each field, so a key checks one field's view.
import { ChangeDetectionStrategy, Component, createComponent, input } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { INITIAL, MESSAGES } from '../page/form.js';

interface Field {
  name: string;
  label: string;
}

@Component({
  selector: 'bench-field',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label [for]="field().name">{{ field().label }}</label>
    <input [id]="field().name" [name]="field().name" [formControl]="control()" />
    @if (control().dirty && control().invalid) {
      <div>{{ control().hasError('required') ? messages.required : messages.minlength }}</div>
    }
  `,
})
export class FieldComponent {
  readonly field = input.required<Field>();
  readonly control = input.required<FormControl>();
  readonly messages = MESSAGES;
}

@Component({
  selector: 'bench-form',
  imports: [ReactiveFormsModule, FieldComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="group()">
      @for (field of fields(); track field.name) {
        <bench-field [field]="field" [control]="group().controls[field.name]" />
      }
      <button>Send</button>
    </form>
  `,
})
export class FormComponent {
  readonly fields = input.required<Field[]>();
  readonly group = input.required<FormGroup<Record<string, FormControl>>>();
}

const app = await createApplication();

export function mount(host: Element, fields: Field[]) {
  const control = () => new FormControl(INITIAL, [Validators.required, Validators.minLength(3)]);
  const group = new FormGroup(Object.fromEntries(fields.map(({ name }) => [name, control()])));
  const form = createComponent(FormComponent, { environmentInjector: app.injector, hostElement: host });
  form.setInput('fields', fields);
  form.setInput('group', group);
  app.attachView(form.hostView);
  app.tick();
  // Its scheduler would run this same tick after a timer, and idle time is not script time.
  return { caughtUp: () => app.tick(), valid: () => group.valid, unmount: () => form.destroy() };
}
