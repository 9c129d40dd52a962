import { createElement } from '../../dom/util.js';

/** Milliseconds to keep the file's object URL after the click, as the browser may still be reading it. */
const OBJECT_URL_LIFETIME = 60_000;

const dispositionOf = (response: Response): string => response.headers.get('content-disposition') ?? '';

export const isAttachment = (response: Response): boolean => /^\s*attachment/i.test(dispositionOf(response));

/**
 * The download's file name: from `filename*=UTF-8''caf%C3%A9.csv`, else from `filename="café.csv"`, else from the URL.
 */
function fileNameOf(response: Response): string {
  const disposition = dispositionOf(response);
  const [, extended] = /filename\*\s*=.*?'.*?'([^;\s]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(disposition) ?? [];
  const name = extended ?? quoted?.replace(/\\(.)/g, '$1') ?? bare ?? response.url.split('?')[0].split('/').at(-1);
  try {
    // `fetch` gives a header as one character for each byte. Decode those bytes as UTF-8, as browsers do for a file
    // name.
    return decodeURIComponent(escape(unescape(name)));
  } catch {
    return unescape(name);
  }
}

/** Has the browser save the reply as a file. Returns a copy of the reply with an unread body. */
export async function download(response: Response): Promise<Response> {
  const file = await response.blob();
  const href = URL.createObjectURL(file);
  createElement('a', { href, download: fileNameOf(response) }).click();
  setTimeout(() => URL.revokeObjectURL(href), OBJECT_URL_LIFETIME);
  return new Response(file.size ? file : null, response);
}
