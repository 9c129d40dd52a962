import type { PropertyDeclarations } from '@lit/reactive-element';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import type { Member, Role } from '../dom/contracts.js';
import { COLLECTIONS, GivenCollections } from '../dom/input/collections.js';
import { FieldRole } from '../dom/input/field.js';
import { vueModelKey } from '../dom/input/vue-model.js';
import type { FormControl } from '../model/controls/form-control.js';
import type { AsyncValidator, AsyncValidators, Formatter, Parser, Validator, Validators } from '../model/types.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';
import { declareProperties } from './properties.js';

export interface FieldElement<T = Untyped> {
  get validators(): Validators<T>;
  set validators(validators: Validators<T> | readonly Validator<T>[]);
  get asyncValidators(): AsyncValidators<T>;
  set asyncValidators(validators: AsyncValidators<T> | readonly AsyncValidator<T>[]);
}

/**
 * Binds the native control inside it to a `FormControl`.
 *
 * @tag fp-field
 * @attr {string} name - The control's key. Default: the input's name, or in a group or array its last segment.
 * @attr {string} for - The id of the control to bind, which may stand anywhere in the form.
 * @attr {string} as - The codec: `date`, `time`, `number`, `list`, or a defined one.
 * @attr {string} format - A date's format, such as `dd-MM-yyyy`.
 * @attr {string} locale - The codec's locale. Default: the nearest `lang`.
 * @attr {boolean} strict - Accepts the exact format alone.
 * @attr {string} currency - A number's currency, such as `EUR`.
 * @attr {boolean} integer - Refuses a number with a fraction.
 * @attr {number} decimals - Refuses a number with more decimals.
 * @attr {'past' | 'future'} century - How a two-digit year is read.
 * @attr {string} min - The least value, serialized; or `today+18m`; or another field's, as in `checkIn + 1`.
 * @attr {string} max - The greatest value, serialized; or `today+18m`; or another field's, as in `checkIn + 1`.
 * @attr {string} use - The names of defined validators, separated by spaces.
 * @attr {string} remote - The URL of a server's check.
 * @attr {'json' | 'form'} remote-body - How the check is encoded.
 * @attr {string} remote-method - The check's HTTP method.
 * @attr {'input' | 'blur'} remote-on - With `blur`, the check waits for blur, Enter or a submit.
 * @attr {string} remote-with - The names of other fields whose values go with the check.
 * @attr {boolean} skip-unchanged - The initial value passes the async checks unasked.
 * @attr {string} error - A server's message, shown at once. It is removed when the field is edited.
 * @attr {string} same-as - The name of a field whose value this one must equal.
 * @attr {string} max-size - The size of the largest file, in bytes or as `2MB`.
 * @attr {string} required-when - A condition over other fields, such as `contact = phone and guests > 4`.
 * @attr {'input' | 'blur' | 'submit'} update-on - When an edit is validated.
 * @attr {number} debounce - Milliseconds by which validation is delayed while typing.
 * @attr {'touched' | 'dirty' | 'submit' | 'always'} show-errors - When an error is shown.
 * @attr {boolean} no-trim - Keeps spaces at either end of the text.
 * @fires {FieldChangeEvent} fp-change - A user's edit changed the value.
 * @fires {StateEvent} fp-state - The state changed.
 * @cssstate pristine
 * @cssstate dirty
 * @cssstate untouched
 * @cssstate touched
 * @cssstate valid
 * @cssstate invalid
 * @cssstate pending
 * @cssstate disabled
 * @cssstate user-invalid - An error is shown.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the static block defines these members
export class FieldElement<T = Untyped> extends ControlElement<FormControl<T>> {
  static override properties: PropertyDeclarations = declareProperties(
    [
      'for',
      'as',
      'format',
      'locale',
      'currency',
      'decimals',
      'century',
      'min',
      'max',
      'remote',
      'remoteBody',
      'remoteMethod',
      'remoteOn',
      'remoteWith',
      'error',
      'sameAs',
      'maxSize',
      'requiredWhen',
    ],
    ['strict', 'integer', 'skipUnchanged', 'noTrim'],
  );

  static {
    for (const name of COLLECTIONS) {
      Object.defineProperty(this.prototype, name, {
        get(this: FieldElement): unknown {
          return this.control[name];
        },
        set(this: FieldElement, collection: unknown): void {
          this.member.early.given = true;
          ((this.member.role as FieldRole).given ??= new GivenCollections()).set(name, collection, this.control);
        },
      });
    }
  }

  declare for?: string;
  declare as?: string;
  declare format?: string;
  declare locale?: string;
  declare strict?: boolean;
  declare currency?: string;
  declare integer?: boolean;
  declare decimals?: number | string;
  declare century?: 'past' | 'future';
  declare min?: string | number | Date;
  declare max?: string | number | Date;
  declare remote?: string;
  declare remoteBody?: 'json' | 'form';
  declare remoteMethod?: string;
  declare remoteOn?: 'input' | 'blur';
  declare remoteWith?: string;
  declare skipUnchanged?: boolean;
  declare error?: string;
  declare sameAs?: string;
  declare maxSize?: string | number;
  declare requiredWhen?: string;
  declare noTrim?: boolean;

  declare parsers: Parser[];
  declare formatters: Formatter[];

  #listenersSinceModel = 0;

  get control(): FormControl<T> {
    return boundControl(this.member);
  }
  set control(control: FormControl<T>) {
    assignControl(this.member, control);
  }

  /** @internal Vue's `v-model` takes a field for a text input, and has no hook for it. So its listeners are adapted. */
  override addEventListener(type: string, listener: Untyped, options?: boolean | AddEventListenerOptions): void {
    const key = vueModelKey(this);
    const count = key && this.#listenersSinceModel++;
    // The first assigns the model. Under `.trim`, a second writes the trimmed value back.
    const isVues = count === 0 || (count === 1 && type === 'change' && !listener.length);
    if (!isVues) return super.addEventListener(type, listener, options);
    const adapted = (event: Event): void => {
      try {
        listener(event);
      } catch {
        // Vue has called `trim()` on a value such as `null` or a `Date`.
        (this as Untyped)[key!](this.value);
      }
    };
    super.addEventListener(type, adapted);
    // Vue passes over `input` while an IME is at work, and a debounced edit has no `input` at its end.
    if (type === 'input') super.addEventListener('fp-change', adapted);
  }

  /** @internal */
  protected createRole(member: Member): Role {
    return new FieldRole(member);
  }
}
