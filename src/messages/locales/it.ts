// Italian. Model-written, and not reviewed by a native speaker.
import type { Catalog, Translation } from '../../shared/catalog.js';
import { defineLanguage } from '../define.js';

const catalog: Catalog = {
  invalid: 'Controlla questo valore',
  unavailable: 'Non è stato possibile eseguire la verifica. Riprova',
  pending: 'Verifica in corso…',
  required: 'Compila questo campo',
  'required.choice': 'Seleziona un’opzione',
  'required.checkbox': 'Seleziona questa casella per continuare',
  'required.file': 'Scegli un file',
  parse: 'Controlla il formato di questo valore',
  'parse.date': 'Inserisci una data, ad esempio {example}',
  'parse.number': 'Inserisci un numero, ad esempio {example}',
  'parse.integer': 'Inserisci un numero intero, ad esempio {example}',
  'parse.decimals': {
    one: 'Inserisci al massimo {max} cifra decimale',
    other: 'Inserisci al massimo {max} cifre decimali',
  },
  'parse.year': 'Inserisci tutte e quattro le cifre dell’anno, ad esempio {example}',
  'parse.time': 'Inserisci un orario, ad esempio {example}',
  'parse.period': 'Inserisci {am} o {pm}',
  'parse.incomplete': 'Inserisci una data o un’ora completa',
  minlength: {
    one: 'Inserisci almeno {min} carattere',
    many: 'Inserisci almeno {min} di caratteri',
    other: 'Inserisci almeno {min} caratteri',
  },
  'minlength.items': {
    one: 'Indica almeno {min} elemento',
    many: 'Indica almeno {min} di elementi',
    other: 'Indica almeno {min} elementi',
  },
  maxlength: {
    one: 'Inserisci al massimo {max} carattere',
    many: 'Inserisci al massimo {max} di caratteri',
    other: 'Inserisci al massimo {max} caratteri',
  },
  'maxlength.items': {
    one: 'Indica al massimo {max} elemento',
    many: 'Indica al massimo {max} di elementi',
    other: 'Indica al massimo {max} elementi',
  },
  pattern: 'Rispetta il formato richiesto',
  email: 'Inserisci un indirizzo email, ad esempio nome@example.com',
  url: 'Inserisci un indirizzo web, ad esempio https://example.com',
  min: 'Inserisci un valore maggiore o uguale a {min}',
  'min.date': 'Inserisci {min} o un valore successivo',
  max: 'Inserisci un valore minore o uguale a {max}',
  'max.date': 'Inserisci {max} o un valore precedente',
  step: 'Inserisci un valore a intervalli di {step}',
  sameAs: 'Inserisci lo stesso valore in entrambi i campi',
  accept: 'Scegli un file di tipo {types}',
  maxSize: 'Scegli un file che non superi {max:bytes}',
  summary: 'C’è un problema',
  submit: 'Non è stato possibile inviare il modulo. Riprova',
  'submit.waiting': 'Il modulo sarà inviato al termine della verifica',
  'send.unknown': 'Il modulo potrebbe essere stato inviato. Controlla prima di inviarlo di nuovo',
  'send.file': 'Il file è cambiato o non esiste più. Sceglilo di nuovo',
  'rows.name': 'Riga {number}',
  'rows.added': 'Riga {number} aggiunta',
  'rows.removed': 'Riga {number} rimossa',
  'rows.moved': 'Riga spostata alla posizione {number} di {count}',
  'counter.left': { one: '{count} carattere rimanente', other: '{count} caratteri rimanenti' },
  'counter.over': { one: '{count} carattere di troppo', other: '{count} caratteri di troppo' },
  'draft.restored': 'Abbiamo ripristinato i dati che avevi inserito.',
  'draft.discard': 'Elimina la bozza',
  'draft.discarded': 'Bozza eliminata',
  'draft.sent': 'Hai già inviato questo modulo.',
  'draft.earlier': 'C’è una bozza precedente. Potrebbe non essere aggiornata.',
  'draft.restore': 'Recupera il testo',
  'limit.entries': 'Il modulo supera il limite di {limit} voci',
  'limit.depth': 'Il modulo supera il limite di {limit} livelli',
} satisfies Translation;

defineLanguage('it', catalog);

export default catalog;
