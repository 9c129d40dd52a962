const FILE_EXTENSIONS_BY_KIND: Record<string, RegExp> = {
  image: /^(avif|bmp|gif|hei[cf]|ico|jpe?g|jxl|png|svg|tiff?|webp)$/,
  audio: /^(aac|flac|m4a|mp3|ogg|opus|wav)$/,
  video: /^(avi|m[4k]v|mov|mp4|mpe?g|webm)$/,
  text: /^([ct]sv|ics|md|txt|vcf|xml|ya?ml)$/,
};

/** For file extensions that differ from their media subtype, a piece of that subtype: `jpg` is `image/jpeg`. */
const SUBTYPE_BY_EXTENSION = new Map(
  Object.entries({
    avi: 'msvideo',
    doc: 'msword',
    docx: 'ml.document',
    gz: 'gzip',
    heic: 'heif',
    ico: 'icon',
    ics: 'calendar',
    jpg: 'jpeg',
    js: 'javascript',
    m4a: 'mp4',
    md: 'markdown',
    mkv: 'matroska',
    mov: 'quicktime',
    mp3: 'mpeg',
    pptx: 'ml.presentation',
    tif: 'tiff',
    tsv: 'tab-sep',
    txt: 'plain',
    vcf: 'vcard',
    xls: 'ms-excel',
    xlsx: 'ml.sheet',
    yml: 'yaml',
  }),
);

/** Whether files with this file extension can have the media type, as `wav` can have `audio/x-wav` and `audio/*`. */
function typeFitsExtension(type: string, extension: string): boolean {
  const [kind, subtype = ''] = type.split('/');
  const usualKind = Object.keys(FILE_EXTENSIONS_BY_KIND).find((each) => FILE_EXTENSIONS_BY_KIND[each].test(extension));
  if (subtype === '*') return kind === usualKind;
  // An `.mp4` file is a video, so it must not pass as `audio/mp4`.
  if (usualKind === 'video' && kind === 'audio') return false;
  return (
    subtype.replace(/^x-|-compressed$|\+.*/g, '') === extension ||
    subtype.includes(SUBTYPE_BY_EXTENSION.get(extension) ?? '/')
  );
}

/**
 * Whether a file's extension shows that the file has the `wanted` media type. Operating systems disagree on types, so
 * the `declared` type may be missing, or be another name for the same format. If it names a different format, the file
 * fails.
 */
export function hasTypeByExtension(wanted: string, name: string, declared: string): boolean {
  const extension = /\.(\w{1,9})$/.exec(name)?.[1];
  if (!extension || !typeFitsExtension(wanted, extension)) return false;
  // Windows takes a text file's type from the program that opens it, so `people.csv` is declared as an Excel file.
  const isNamedAfterProgram =
    /plain|excel|msword|separated/.test(declared) &&
    (FILE_EXTENSIONS_BY_KIND.text.test(extension) || extension === 'rtf');
  return (
    isNamedAfterProgram ||
    !declared ||
    declared === 'application/octet-stream' ||
    typeFitsExtension(declared, extension)
  );
}
