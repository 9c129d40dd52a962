import { formProperty } from '../../dom/util.js';

/** Writes a form's entries in a legacy encoding such as Shift_JIS. The platform reads those, but writes only UTF-8. */

export type TextEntry = [name: string, text: string];

function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that the browser would post the form in, unless that is UTF-8. */
export function legacyEncodingOf(form: HTMLFormElement): string | undefined {
  const labels = [...formProperty(form, 'acceptCharset').split(/[\s,]/), document.characterSet];
  const encoding = labels.map(knownEncoding).find(Boolean);
  return encoding?.startsWith('utf') ? undefined : encoding;
}

/** These two need more than a table of one or two bytes for each character. */
export const canWrite = (encoding = ''): boolean => !/gb18030|2022/.test(encoding);

/** Gives a function from text to bytes. As in the browser, a character that the encoding lacks becomes `&#9731;`. */
export function encoderFor(encoding: string): (text: string) => number[] {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  function add(...bytes: number[]): boolean {
    const character = decoder.decode(new Uint8Array(bytes));
    const isWhole = !character.includes('\ufffd');
    // Of two codes for one character, browsers write the first, but never Shift_JIS's copies under 0xED and 0xEE.
    const isCopy = encoding === 'shift_jis' && (bytes[0] === 0xed || bytes[0] === 0xee);
    if (isWhole && !isCopy && !table.has(character)) table.set(character, bytes);
    return isWhole;
  }
  for (let first = 0; first < 256; first++) {
    if (!add(first)) for (let second = 64; second < 256; second++) add(first, second);
  }
  const encode = (text: string): number[] =>
    [...text].flatMap((character) => table.get(character) ?? encode(`&#${character.codePointAt(0)};`));
  return encode;
}

/** `name=text&…`, with each byte of the encoding escaped as `URLSearchParams` would. */
export function urlEncoded(entries: TextEntry[], encoding: string): string {
  const encode = encoderFor(encoding);
  const escapeByte = (byte: number): string =>
    byte > 127
      ? `%${byte.toString(16).toUpperCase()}`
      : `${new URLSearchParams([['', String.fromCharCode(byte)]])}`.slice(1);
  return entries.map((entry) => entry.map((text) => encode(text).map(escapeByte).join('')).join('=')).join('&');
}

export const withCrlf = (text: string): string => text.replace(/\r?\n|\r/g, '\r\n');

export function multipart(data: FormData, encoding: string): Blob {
  const encode = encoderFor(encoding);
  const bytes = (text: string): BlobPart => new Uint8Array(encode(text));
  const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join('');
  const parts = [...data].flatMap(([name, item]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof item === 'string') return bytes(`${head}\r\n\r\n${withCrlf(item)}\r\n`);
    const type = item.type || 'application/octet-stream';
    return [bytes(`${head}; filename=${quoted(item.name)}\r\nContent-Type: ${type}\r\n\r\n`), item, '\r\n'];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}
