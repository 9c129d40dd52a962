import { ChangeDetectionStrategy, ChangeDetectorRef, Component, inject, signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { FieldpipeModule } from 'fieldpipe/angular';

async function isFree({ value }: AbstractControl): Promise<ValidationErrors | null> {
  if (!value) return null;
  const reply = await fetch('/free', { method: 'POST', body: value });
  return (await reply.json()) ? null : { taken: 'Pick another name' };
}

const inOrder = ({ value }: AbstractControl) => (value.from > value.to ? { order: 'End after the start' } : null);
const notBoth = ({ value }: AbstractControl) => (value.amount === 13 && value.code === '13' ? { luck: true } : null);

@Component({
  selector: 'app-page',
  imports: [ReactiveFormsModule, FieldpipeModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fp-form>
      <form [formGroup]="form()" (ngSubmit)="saved.push(form().value)">
        <fp-summary />
        @if (hasAmount()) {
          <fp-field formControlName="amount" as="number" [max]="max()" (fp-change)="heard.push(form().value.amount)">
            <input name="amount" />
          </fp-field>
        }
        <fp-field formControlName="day" as="date" format="dd-MM-yyyy" [remote]="remote()"
          ><input name="day"
        /></fp-field>
        <fp-field formControlName="user"><input name="user" /></fp-field>
        <fp-field formControlName="code"><input name="code" /></fp-field>
        <fp-field formControlName="note"><input name="note" /></fp-field>
        <fp-group formGroupName="range" name="range">
          <fp-field formControlName="from" as="number"><input name="from" /></fp-field>
          <fp-field formControlName="to" as="number"><input name="to" /></fp-field>
        </fp-group>
        <input formControlName="plain" name="plain" />
        <button>Save</button>
        <button type="reset">Reset</button>
        <output>{{ form().status }}</output>
      </form>
    </fp-form>
    <fp-field [formControl]="lone" as="number"><input name="lone" /></fp-field>
  `,
})
export class Reactive {
  readonly saved: object[] = [];
  readonly heard: unknown[] = [];
  readonly max = signal(100);
  readonly remote = signal('/check');
  readonly hasAmount = signal(true);
  readonly lone = new FormControl(2.5);
  readonly form = signal(this.makeForm(1.234));

  makeForm(amount: number) {
    return new FormGroup(
      {
        amount: new FormControl(amount, { nonNullable: true, validators: Validators.min(1) }),
        day: new FormControl<Date | null>(null),
        user: new FormControl('', Validators.minLength(3), isFree),
        code: new FormControl('', { updateOn: 'blur', validators: Validators.maxLength(2) }),
        note: new FormControl('', { updateOn: 'submit', validators: Validators.email }),
        range: new FormGroup({ from: new FormControl(1), to: new FormControl(2) }, inOrder),
        plain: new FormControl('', Validators.maxLength(1)),
      },
      notBoth,
    );
  }
}

@Component({
  selector: 'app-page',
  imports: [FormsModule, FieldpipeModule],
  template: `
    <fp-form>
      <form #form="ngForm" (ngSubmit)="saved.push(form.value)">
        <fp-field name="amount" as="number" [(ngModel)]="amount" [disabled]="locked()"
          ><input name="amount" required
        /></fp-field>
        <fp-field name="code" [(ngModel)]="code" [ngModelOptions]="{ updateOn: 'blur' }"
          ><input name="code"
        /></fp-field>
        <fp-field name="agreed" [(ngModel)]="agreed"><input name="agreed" type="checkbox" /></fp-field>
        <button>Save</button>
        <output>{{ form.status }} {{ amount() }} {{ code }}</output>
      </form>
    </fp-form>
  `,
})
export class TemplateDriven {
  readonly saved: object[] = [];
  readonly amount = signal(1.234);
  readonly locked = signal(false);
  code = 'a';
  agreed = true;
}

@Component({
  selector: 'app-page',
  imports: [FormsModule, ReactiveFormsModule, FieldpipeModule],
  template: `
    <fp-field as="number"><input name="amount" [(ngModel)]="amount" /></fp-field>
    <form [formGroup]="group">
      <fp-field as="date"><input name="day" formControlName="day" /></fp-field>
    </form>
    <fp-field><input name="text" [(ngModel)]="text" /></fp-field>
    <fp-field><input name="native" type="number" [(ngModel)]="amount" /></fp-field>
  `,
})
export class Misplaced {
  amount = 1.234;
  text = '';
  readonly group = new FormGroup({ day: new FormControl('') });
}

@Component({
  selector: 'app-page',
  imports: [FieldpipeModule],
  template: `
    <fp-form
      [show-errors]="'always'"
      (fp-submit)="$event.preventDefault(); events.push($event.json)"
      (fp-invalid)="events.push($event.issues[0].key)"
    >
      <form>
        <fp-field
          [value]="1.5"
          [as]="'number'"
          [min]="min()"
          [validators]="rules"
          [for]="'size'"
          (fp-change)="events.push($event.value)"
        />
        <input id="size" name="size" />
        <button>Save</button>
      </form>
    </fp-form>
  `,
})
export class Bindings {
  readonly events: unknown[] = [];
  readonly min = signal<number | null>(1);
  readonly rules = { lucky: (size: number) => size !== 13 || 'Not 13' };
}

@Component({
  selector: 'app-page',
  imports: [ReactiveFormsModule, FieldpipeModule],
  template: `
    <fp-form>
      <form [formGroup]="group" (ngSubmit)="saved.push(group.value)">
        <fp-array formArrayName="sizes" name="sizes">
          @for (size of sizes.controls; track size) {
            <fp-field [formControlName]="$index" as="number"><input [name]="'size' + $index" /></fp-field>
          }
        </fp-array>
        <fp-field [value]="big()"><input name="big" type="checkbox" /></fp-field>
        <fp-field formControlName="reason" show-when="big"><input name="reason" /></fp-field>
        <button>Save</button>
      </form>
    </fp-form>
  `,
})
export class Rows {
  readonly changes = inject(ChangeDetectorRef);
  readonly saved: object[] = [];
  readonly big = signal(false);
  readonly sizes = new FormArray(
    [1.5, 2.5, 3.5].map((size) => new FormControl(size)),
    Validators.minLength(2),
  );
  readonly group = new FormGroup({ sizes: this.sizes, reason: new FormControl('', Validators.required) });
}
