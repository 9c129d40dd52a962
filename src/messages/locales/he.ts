// Hebrew. Model-written, and not reviewed by a native speaker.
// U+2068 and U+2069 isolate an example, which may run from left to right.
import type { Catalog, Translation } from '../../shared/catalog.js';
import { defineLanguage } from '../define.js';

const catalog: Catalog = {
  invalid: 'יש לבדוק את הערך הזה',
  unavailable: 'לא הצלחנו לבדוק את הערך. יש לנסות שוב',
  pending: 'מתבצעת בדיקה…',
  required: 'יש למלא את השדה הזה',
  'required.choice': 'יש לבחור אפשרות',
  'required.checkbox': 'יש לסמן את התיבה הזו כדי להמשיך',
  'required.file': 'יש לבחור קובץ',
  parse: 'יש לבדוק את הפורמט של הערך הזה',
  'parse.date': 'יש להזין תאריך, למשל \u2068{example}\u2069',
  'parse.number': 'יש להזין מספר, למשל \u2068{example}\u2069',
  'parse.integer': 'יש להזין מספר שלם, למשל \u2068{example}\u2069',
  'parse.decimals': 'מספר הספרות אחרי הנקודה יכול להיות {max} לכל היותר',
  'parse.year': 'יש להזין את כל ארבע ספרות השנה, למשל \u2068{example}\u2069',
  'parse.time': 'יש להזין שעה, למשל \u2068{example}\u2069',
  'parse.period': 'יש להזין \u2068{am}\u2069 או \u2068{pm}\u2069',
  'parse.incomplete': 'יש להזין תאריך מלא או שעה מלאה',
  minlength: { one: 'יש להזין לפחות תו {min}', two: 'יש להזין לפחות {min} תווים', other: 'יש להזין לפחות {min} תווים' },
  'minlength.items': {
    one: 'יש לציין לפחות פריט {min}',
    two: 'יש לציין לפחות {min} פריטים',
    other: 'יש לציין לפחות {min} פריטים',
  },
  maxlength: {
    one: 'יש להזין לכל היותר תו {max}',
    two: 'יש להזין לכל היותר {max} תווים',
    other: 'יש להזין לכל היותר {max} תווים',
  },
  'maxlength.items': {
    one: 'יש לציין לכל היותר פריט {max}',
    two: 'יש לציין לכל היותר {max} פריטים',
    other: 'יש לציין לכל היותר {max} פריטים',
  },
  pattern: 'יש להשתמש בפורמט המבוקש',
  email: 'יש להזין כתובת אימייל, למשל \u2068name@example.com\u2069',
  url: 'יש להזין כתובת אתר, למשל \u2068https://example.com\u2069',
  min: 'יש להזין \u2068{min}\u2069 או יותר',
  'min.date': 'יש להזין \u2068{min}\u2069 או מועד מאוחר יותר',
  max: 'יש להזין \u2068{max}\u2069 או פחות',
  'max.date': 'יש להזין \u2068{max}\u2069 או מועד מוקדם יותר',
  step: 'יש להזין ערך בקפיצות של {step}',
  sameAs: 'יש להזין את אותו הערך בשני השדות',
  accept: 'יש לבחור קובץ מסוג \u2068{types}\u2069',
  maxSize: 'יש לבחור קובץ בגודל \u2068{max:bytes}\u2069 לכל היותר',
  summary: 'יש בעיה',
  submit: 'לא הצלחנו לשלוח את הטופס. יש לנסות שוב',
  'submit.waiting': 'הטופס יישלח בסיום הבדיקה',
  'send.unknown': 'ייתכן שהטופס נשלח. יש לבדוק לפני ששולחים אותו שוב',
  'send.file': 'הקובץ השתנה או אינו קיים עוד. יש לבחור אותו שוב',
  'rows.name': 'שורה {number}',
  'rows.added': 'שורה {number} נוספה',
  'rows.removed': 'שורה {number} הוסרה',
  'rows.moved': 'השורה הועברה למקום {number} מתוך {count}',
  'counter.left': 'תווים שנותרו: {count}',
  'counter.over': 'תווים מעבר למותר: {count}',
  'draft.restored': 'שחזרנו את מה שהזנת קודם.',
  'draft.discard': 'מחיקת הטיוטה',
  'draft.discarded': 'הטיוטה נמחקה',
  'draft.sent': 'כבר שלחת את הטופס הזה.',
  'draft.earlier': 'קיימת טיוטה קודמת. ייתכן שהיא אינה עדכנית.',
  'draft.restore': 'שחזור הטקסט',
  'limit.entries': 'הטופס חורג מהמגבלה של {limit} רשומות',
  'limit.depth': 'הטופס חורג מהמגבלה של {limit} רמות',
} satisfies Translation;

defineLanguage('he', catalog);

export default catalog;
