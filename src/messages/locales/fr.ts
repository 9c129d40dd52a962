// French. Model-written, and not reviewed by a native speaker.
import type { Catalog } from '../wording.js';
import { defineLanguage } from '../define.js';

const catalog: Catalog = {
  invalid: 'Vérifiez cette valeur',
  unavailable: 'Nous n’avons pas pu vérifier cette valeur. Réessayez',
  pending: 'Vérification en cours…',
  required: 'Remplissez ce champ',
  'required.choice': 'Sélectionnez une option',
  'required.checkbox': 'Cochez cette case pour continuer',
  'required.file': 'Choisissez un fichier',
  parse: 'Vérifiez le format de cette valeur',
  'parse.date': 'Saisissez une date, par exemple {example}',
  'parse.number': 'Saisissez un nombre, par exemple {example}',
  'parse.integer': 'Saisissez un nombre entier, par exemple {example}',
  'parse.decimals': { one: 'Saisissez au plus {max} décimale', other: 'Saisissez au plus {max} décimales' },
  'parse.year': 'Saisissez les quatre chiffres de l’année, par exemple {example}',
  'parse.time': 'Saisissez une heure, par exemple {example}',
  'parse.period': 'Saisissez {am} ou {pm}',
  'parse.incomplete': 'Saisissez une date ou une heure complète',
  minlength: {
    one: 'Saisissez au moins {min} caractère',
    many: 'Saisissez au moins {min} de caractères',
    other: 'Saisissez au moins {min} caractères',
  },
  'minlength.items': {
    one: 'Indiquez au moins {min} élément',
    many: 'Indiquez au moins {min} d’éléments',
    other: 'Indiquez au moins {min} éléments',
  },
  maxlength: {
    one: 'Saisissez au maximum {max} caractère',
    many: 'Saisissez au maximum {max} de caractères',
    other: 'Saisissez au maximum {max} caractères',
  },
  'maxlength.items': {
    one: 'Indiquez au maximum {max} élément',
    many: 'Indiquez au maximum {max} d’éléments',
    other: 'Indiquez au maximum {max} éléments',
  },
  pattern: 'Respectez le format demandé',
  email: 'Saisissez une adresse e-mail, par exemple nom@example.com',
  url: 'Saisissez une adresse web, par exemple https://example.com',
  min: 'Saisissez une valeur supérieure ou égale à {min}',
  'min.date': 'Saisissez {min} ou plus tard',
  max: 'Saisissez une valeur inférieure ou égale à {max}',
  'max.date': 'Saisissez {max} ou plus tôt',
  step: 'Saisissez une valeur par pas de {step}',
  sameAs: 'Saisissez la même valeur dans les deux champs',
  accept: 'Choisissez un fichier de type {types}',
  maxSize: 'Choisissez un fichier de {max:bytes} au maximum',
  summary: 'Il y a un problème',
  submit: 'Nous n’avons pas pu envoyer le formulaire. Réessayez',
  'submit.waiting': 'Le formulaire sera envoyé une fois vérifié',
  'send.unknown': 'Le formulaire a peut-être été envoyé. Vérifiez avant de le renvoyer',
  'send.file': 'Ce fichier a changé ou n’existe plus. Choisissez-le à nouveau',
  'rows.name': 'Ligne {number}',
  'rows.added': 'Ligne {number} ajoutée',
  'rows.removed': 'Ligne {number} supprimée',
  'rows.moved': 'Ligne déplacée en position {number} sur {count}',
  'counter.left': { one: '{count} caractère restant', other: '{count} caractères restants' },
  'counter.over': { one: '{count} caractère en trop', other: '{count} caractères en trop' },
  'draft.restored': 'Nous avons restauré votre saisie précédente.',
  'draft.discard': 'Supprimer le brouillon',
  'draft.discarded': 'Brouillon supprimé',
  'limit.entries': 'Le formulaire dépasse la limite de {limit} entrées',
  'limit.depth': 'Le formulaire dépasse la limite de {limit} niveaux',
};

defineLanguage('fr', catalog);

export default catalog;
