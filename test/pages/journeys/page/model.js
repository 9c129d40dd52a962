import { FormArray, FormControl, FormGroup } from 'fieldpipe';
import 'fieldpipe/drafts';

const makeGuest = () => new FormGroup({ id: new FormControl(), name: new FormControl(), note: new FormControl() });

export function makeModel({ title, byPhone, phone, rows }) {
  const model = new FormGroup({
    title: new FormControl(),
    byPhone: new FormControl({ value: false }),
    phone: new FormControl(),
    guests: new FormArray(makeGuest),
  });
  model.load({ title, byPhone, phone, guests: rows });
  return model;
}
