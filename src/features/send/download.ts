import { create } from '../../dom/util.js';

/** Milliseconds for which the browser may still be reading the file after the click. */
const KEEP_TIME = 60_000;

const dispositionOf = (response: Response): string => response.headers.get('content-disposition') ?? '';

export const isAttachment = (response: Response): boolean => /^\s*attachment/i.test(dispositionOf(response));

/** The name in `filename*=UTF-8''caf%C3%A9.csv`, or else in `filename="café.csv"`. */
function fileNameOf(response: Response): string {
  const disposition = dispositionOf(response);
  const [, extended] = /filename\*\s*=.*?'.*?'([^;\s]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(disposition) ?? [];
  const name = extended ?? quoted?.replace(/\\(.)/g, '$1') ?? bare ?? response.url.split('?')[0].split('/').at(-1);
  try {
    // A header has one character for each byte, and browsers read those bytes as UTF-8 if they can.
    return decodeURIComponent(escape(unescape(name)));
  } catch {
    return unescape(name);
  }
}

/** Has the browser save the reply as a file. Gives a copy of the reply whose body has not been read. */
export async function download(response: Response): Promise<Response> {
  const file = await response.blob();
  const href = URL.createObjectURL(file);
  create('a', { href, download: fileNameOf(response) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_TIME);
  return new Response(file.size ? file : null, response);
}
