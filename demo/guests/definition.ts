import { email, FormArray, FormControl, FormGroup, max, min, number, required } from 'fieldpipe/core';

const guest = () =>
  new FormGroup({
    name: new FormControl({ validators: [required()] }),
    price: new FormControl({ codec: number({ locale: 'en' }), validators: [required(), min(0), max(1000)] }),
    email: new FormControl({ validators: [required(), email()] }),
  });

const someone = (rows: readonly unknown[]) => rows.length > 0 || 'Add at least one guest';

/** The rules, for the page and the server. The list starts with one empty row. */
export const guestList = () => new FormGroup({ guests: new FormArray(guest, { value: [{}], validators: [someone] }) });
