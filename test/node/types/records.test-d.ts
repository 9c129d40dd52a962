import {
  date,
  FormArray,
  FormControl,
  FormGroup,
  fromAngular,
  number,
  required,
  type AbstractControl,
  type FormElement,
  type JsonValue,
} from 'fieldpipe';
import { typeOf } from './exact.js';

const epoch = {
  parse: (text: string) => new Date(text),
  format: (day: Date) => day.toISOString(),
  serialize: (day: Date) => day.getTime(),
  deserialize: (time: number) => new Date(time),
};

const invoice = new FormGroup({
  due: new FormControl({ codec: date(), validators: { required: required() } }),
  made: new FormControl({ codec: epoch }),
  lines: new FormArray(() => new FormGroup({ qty: new FormControl({ codec: number() }) })),
});
type Json = { due: string | null; made: number | null; lines: { qty: number | null }[] };

typeOf(invoice.toJSON()).is<Json>();
typeOf(invoice.controls.due.toJSON()).is<string | null>();
typeOf(invoice.toJSON()).is<JsonValue<typeof invoice>>();

// A record is values or their JSON, and may leave any part out.
invoice.load(invoice.toJSON());
invoice.load(invoice.value);
invoice.load({ due: '2031-03-27', lines: [{}] });
invoice.load({ lines: null });
invoice.markSaved();
invoice.markSaved(invoice.toJSON());
invoice.controls.lines.load([{ qty: 1 }]);
// @ts-expect-error There is no such control.
invoice.load({ dew: '2031-03-27' });
// @ts-expect-error A quantity is a number.
invoice.load({ lines: [{ qty: '1' }] });

typeOf(invoice.changes.due).is<Date | null | undefined>();
typeOf(invoice.rawValue).is<typeof invoice.value>();
typeOf(invoice.key).is<string>();
typeOf(invoice.controls.due.parent?.get('made')).is<AbstractControl | undefined>();

declare const form: FormElement<typeof invoice>;
form.load(invoice.toJSON());
form.markSaved(invoice.toJSON());
typeOf(form.changes).is<typeof invoice.changes>();
form.addEventListener('fp-submit', ({ json }) => {
  typeOf(json.due).is<string>();
  form.load(json);
  // @ts-expect-error There is no such control.
  json.dew;
});

// A form that was built from markup takes and gives anything.
const untyped = document.querySelector('fp-form')!;
untyped.load({ anything: 1 });
export const anything: { name: string } = untyped.group.toJSON();

new FormControl({
  validators: { short: fromAngular((control) => (control.value ? null : { required: true })) },
  asyncValidators: { free: fromAngular(async ({ value }) => (value === 'admin' ? { taken: true } : null)) },
});
