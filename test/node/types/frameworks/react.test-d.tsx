import { FormArray, FormControl, FormGroup, date, required } from 'fieldpipe';
import type { FieldChangeEvent, FieldElement, FormInvalidEvent, FormSubmitEvent, StateEvent } from 'fieldpipe';
import { FpField, FpForm, useControl, useForm, useRows, type SubmitEventOf } from 'fieldpipe/react';
import { createRef } from 'react';
import { typeOf } from '../exact.js';

const day = new FormControl({ codec: date(), validators: { required: required() } });
const rows = new FormArray(() => new FormControl({ value: 1 }));
const group = new FormGroup({ day, rows });

export const allowed = (
  <fp-form
    id="form"
    className="wide"
    group={group}
    serialize
    update-on="blur"
    showErrors="dirty"
    debounce={200}
    onfp-submit={(event) => typeOf(event).is<FormSubmitEvent>()}
    onfp-invalid={(event) => typeOf(event).is<FormInvalidEvent>()}
    onfp-change={(event) => typeOf(event).is<FieldChangeEvent>()}
  >
    <fp-summary />
    <fp-group name="stay" use="inOrder" group={group} onfp-state={(event) => typeOf(event).is<StateEvent>()} />
    <fp-array name="rows" array={rows} key="rows" />
    <fp-field ref={createRef<FieldElement<Date>>()} control={day} value={new Date()} error={undefined} />
    <fp-field as="date" format="dd-MM-yyyy" locale="de" strict min="today" max={new Date()} remote="/check" />
    <fp-field skip-unchanged same-as="a" max-size="2MB" required-when="a" no-trim />
    <fp-field skipUnchanged sameAs="a" maxSize={2000} requiredWhen="a" noTrim disabled />
    <fp-field
      parsers={[(text) => text.trim()]}
      formatters={[String]}
      validators={{ short: (text) => text.length < 9 }}
      asyncValidators={{ free: (text, _view, { signal }) => fetch(text, { signal }) }}
    />
    <fp-field for="price" as="number" currency="EUR" decimals={2} show-when="a" remote-body="form" invalid-class="x" />
    <fp-form send="json" auto warn-unsaved draft="a" serializedValues />
    <fp-array min-rows="1" maxRows={6} />
    <fp-counter />
    <fp-messages for="day" multiple />
    <fp-inspector for="form" />
  </fp-form>
);

export const refused = [
  // @ts-expect-error -- not a moment to update on
  <fp-field update-on="change" />,
  // @ts-expect-error -- not a moment to show errors at
  <fp-form showErrors="never" />,
  // @ts-expect-error -- a group is no field's control
  <fp-field control={group} />,
  // @ts-expect-error -- an array is no group
  <fp-form group={rows} />,
  // @ts-expect-error -- only a form is sent
  <fp-field send />,
  // @ts-expect-error -- it is read-only
  <fp-field valid />,
  // @ts-expect-error -- React would listen for "FpSubmit"
  <fp-form onFpSubmit={() => {}} />,
  // @ts-expect-error -- it takes an id
  <fp-inspector for={group} />,
];

export function Hooks() {
  const form = useForm(() => group);
  typeOf(form).is<typeof group>();
  typeOf(useControl(day).value).is<Date | null | undefined>();
  typeOf(useControl(form, ({ valid }) => valid)).is<boolean>();
  typeOf(useRows(rows)).is<typeof rows.controls>();
  // @ts-expect-error -- the group has no such control
  useControl(form).value.dya;
  // @ts-expect-error -- a group has no rows
  useRows(form);
}

const apart = (event: SubmitEventOf<typeof group>) => typeOf(event.json.day).is<string>();

export const typed = [
  <FpForm group={group} onfp-submit={({ value }) => typeOf(value.day).is<Date>()} />,
  <FpForm group={group} onfp-submit={apart} update-on="blur" />,
  <FpForm group={group} onfp-submit={(event: FormSubmitEvent) => event.json} />,
  <FpForm onfp-submit={(event) => event.json.anything} />,
  <FpField control={day} validators={{ short: (text) => text.length < 9 }} />,
  // @ts-expect-error -- the value has no such key
  <FpForm group={group} onfp-submit={(event) => event.value.dya} />,
  // @ts-expect-error -- nor has the JSON
  <FpForm group={group} onfp-submit={(event) => event.json.dya} />,
  // @ts-expect-error -- an array is no group
  <FpForm group={rows} />,
];
