import { formProperty } from '../../dom/util.js';

/**
 * Encodes a form's entries in a legacy encoding such as Shift_JIS. `TextDecoder` reads those, but `TextEncoder` writes
 * only UTF-8.
 */

export type TextEntry = [name: string, text: string];

function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding in which the browser would post the form, or `undefined` if that is UTF-8. */
export function legacyEncodingOf(form: HTMLFormElement): string | undefined {
  const labels = [...formProperty(form, 'acceptCharset').split(/[\s,]/), document.characterSet];
  const encoding = labels.map(knownEncoding).find(Boolean);
  return encoding?.startsWith('utf') ? undefined : encoding;
}

/**
 * Whether `encoderFor` supports an encoding. GB18030 and ISO-2022-JP need more than its table of one- and two-byte
 * codes.
 */
export const canEncode = (encoding = ''): boolean => !/gb18030|2022/.test(encoding);

/**
 * Returns a function that encodes text as bytes. As in the browser, a character that the encoding lacks, such as ☃,
 * becomes `&#9731;`.
 */
export function encoderFor(encoding: string): (text: string) => number[] {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  function add(...bytes: number[]): boolean {
    const character = decoder.decode(new Uint8Array(bytes));
    const isWhole = !character.includes('\ufffd');
    // If a character has two codes, browsers write the first. But they never write Shift_JIS codes that start with 0xED
    // or 0xEE.
    const isDuplicateCode = encoding === 'shift_jis' && (bytes[0] === 0xed || bytes[0] === 0xee);
    if (isWhole && !isDuplicateCode && !table.has(character)) table.set(character, bytes);
    return isWhole;
  }
  for (let first = 0; first < 256; first++) {
    if (!add(first)) for (let second = 64; second < 256; second++) add(first, second);
  }
  const encode = (text: string): number[] =>
    [...text].flatMap((character) => table.get(character) ?? encode(`&#${character.codePointAt(0)};`));
  return encode;
}

/** Builds `name=text&…` in a legacy encoding, with each byte escaped as `URLSearchParams` would. */
export function encodeUrlEncoded(entries: TextEntry[], encoding: string): string {
  const encode = encoderFor(encoding);
  const escapeByte = (byte: number): string =>
    byte > 127
      ? `%${byte.toString(16).toUpperCase()}`
      : `${new URLSearchParams([['', String.fromCharCode(byte)]])}`.slice(1);
  return entries.map((entry) => entry.map((text) => encode(text).map(escapeByte).join('')).join('=')).join('&');
}

export const withCrlf = (text: string): string => text.replace(/\r?\n|\r/g, '\r\n');

export function encodeMultipart(data: FormData, encoding: string): Blob {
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
