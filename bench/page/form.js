// The one form that every library builds. All fields start valid, so one field decides the form's validity.

export const INITIAL = 'abc';
export const TOO_SHORT = 'ab';
export const MESSAGES = { required: 'Fill in this field', minlength: 'Enter at least 3 characters' };

export const fieldsOf = (size) => Array.from({ length: size }, (_, i) => ({ name: `f${i}`, label: `Field ${i}` }));

/** The two rules, for the libraries that have none built in. */
export const messageFor = (text) => (!text ? MESSAGES.required : text.length < 3 ? MESSAGES.minlength : undefined);

/** The markup, for the libraries that render none. */
export function plainForm(fields) {
  const row = ({ name, label }) =>
    `<div><label for="${name}">${label}</label><input id="${name}" name="${name}" value="${INITIAL}"><div></div></div>`;
  return `<form novalidate>${fields.map(row).join('')}<button>Send</button></form>`;
}
