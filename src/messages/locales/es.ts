// Spanish. Model-written, and not reviewed by a native speaker.
import type { Catalog } from '../wording.js';
import { defineLanguage } from '../define.js';

const catalog: Catalog = {
  invalid: 'Revise este valor',
  unavailable: 'No hemos podido comprobarlo. Inténtelo de nuevo',
  pending: 'Comprobando…',
  required: 'Complete este campo',
  'required.choice': 'Seleccione una opción',
  'required.checkbox': 'Marque esta casilla para continuar',
  'required.file': 'Elija un archivo',
  parse: 'Revise el formato de este valor',
  'parse.date': 'Introduzca una fecha como {example}',
  'parse.number': 'Introduzca un número como {example}',
  'parse.integer': 'Introduzca un número entero como {example}',
  'parse.decimals': { one: 'Introduzca como máximo {max} decimal', other: 'Introduzca como máximo {max} decimales' },
  'parse.year': 'Introduzca el año con cuatro cifras, como en {example}',
  'parse.time': 'Introduzca una hora como {example}',
  'parse.period': 'Introduzca {am} o {pm}',
  'parse.incomplete': 'Introduzca una fecha u hora completa',
  minlength: {
    one: 'Introduzca al menos {min} carácter',
    many: 'Introduzca al menos {min} de caracteres',
    other: 'Introduzca al menos {min} caracteres',
  },
  'minlength.items': {
    one: 'Indique al menos {min} elemento',
    many: 'Indique al menos {min} de elementos',
    other: 'Indique al menos {min} elementos',
  },
  maxlength: {
    one: 'Introduzca como máximo {max} carácter',
    many: 'Introduzca como máximo {max} de caracteres',
    other: 'Introduzca como máximo {max} caracteres',
  },
  'maxlength.items': {
    one: 'Indique como máximo {max} elemento',
    many: 'Indique como máximo {max} de elementos',
    other: 'Indique como máximo {max} elementos',
  },
  pattern: 'Utilice el formato solicitado',
  email: 'Introduzca una dirección de correo como nombre@example.com',
  url: 'Introduzca una dirección web como https://example.com',
  min: 'Introduzca {min} o más',
  'min.date': 'Introduzca {min} o posterior',
  max: 'Introduzca {max} o menos',
  'max.date': 'Introduzca {max} o anterior',
  step: 'Introduzca un valor en incrementos de {step}',
  sameAs: 'Introduzca el mismo valor en ambos campos',
  accept: 'Elija un archivo de tipo {types}',
  maxSize: 'Elija un archivo de {max:bytes} como máximo',
  summary: 'Hay un problema',
  submit: 'No hemos podido enviar el formulario. Inténtelo de nuevo',
  'submit.waiting': 'El formulario se enviará cuando se haya comprobado',
  'send.unknown': 'Es posible que el formulario se haya enviado. Compruébelo antes de enviarlo de nuevo',
  'send.file': 'El archivo ha cambiado o ya no existe. Elíjalo de nuevo',
  'rows.name': 'Fila {number}',
  'rows.added': 'Fila {number} añadida',
  'rows.removed': 'Fila {number} eliminada',
  'rows.moved': 'Fila movida a la posición {number} de {count}',
  'counter.left': { one: 'Queda {count} carácter', other: 'Quedan {count} caracteres' },
  'counter.over': { one: 'Sobra {count} carácter', other: 'Sobran {count} caracteres' },
  'draft.restored': 'Hemos recuperado lo que introdujo antes.',
  'draft.discard': 'Descartar borrador',
  'draft.discarded': 'Borrador descartado',
  'limit.entries': 'El formulario supera el límite de {limit} entradas',
  'limit.depth': 'El formulario supera el límite de {limit} niveles',
};

defineLanguage('es', catalog);

export default catalog;
