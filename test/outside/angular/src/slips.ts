// The compiler must refuse each line that ends in a comment, and no other.
import { Component } from '@angular/core';
import { FormArray, FormControl, FormGroup, number, required } from 'fieldpipe';
import { FieldpipeModule } from 'fieldpipe/angular';

@Component({
  imports: [FieldpipeModule],
  template: `
    <fp-form
      [group]="order"
      (fp-submit)="count($event.value.seats)"
      (fp-sent)="count($event.response.status)"
      send
      auto
    />
    <fp-form (fp-submit)="count($event.value.anything)" [sendTimeout]="5" [hidden]="true" />
    <fp-array [array]="rows" min-rows="1" [maxRows]="3" (fp-state)="count($event.state.pendingKeys.length)" />
    <fp-group [group]="order" [disabled]="false" />
    <fp-field [control]="order.controls.seats" strict remote-on="blur" [remoteOn]="'blur'" [min]="today" #field />
    <fp-field [validators]="rules" />
    {{ field.control.valid }}
    <fp-messages multiple [for]="'id'" /><fp-summary /><fp-counter /><fp-inspector [for]="'id'" />

    <fp-form [group]="order" (fp-submit)="count($event.value.saets)" /><!-- no such control -->
    <fp-form [group]="rows" /><!-- no group -->
    <fp-form (fp-invalid)="count($event.issues)" /><!-- no number -->
    <fp-array [array]="order" /><!-- no array -->
    <fp-field [mni]="1" /><!-- no such property -->
    <fp-field [min]="true" /><!-- no bound -->
    <fp-field update-on="change" /><!-- no such time -->
    <fp-field [validators]="3" /><!-- no validators -->
    <fp-feild /><!-- no such tag -->
  `,
})
export class Slips {
  readonly order = new FormGroup({ seats: new FormControl({ codec: number(), validators: { required: required() } }) });
  readonly rows = new FormArray(() => new FormControl());
  readonly rules = [required()];
  readonly today = new Date();

  count(seats: number): number {
    return seats;
  }
}
