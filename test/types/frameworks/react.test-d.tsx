import { FormArray, FormControl, FormGroup, date, required } from 'fieldpipe';
import type { FieldChangeEvent, FieldElement, FormInvalidEvent, FormSubmitEvent, StateEvent } from 'fieldpipe';
import type {} from 'fieldpipe/react';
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
  // @ts-expect-error -- it is read-only
  <fp-field valid />,
  // @ts-expect-error -- React would listen for "FpSubmit"
  <fp-form onFpSubmit={() => {}} />,
  // @ts-expect-error -- it takes an id
  <fp-inspector for={group} />,
];
