import { isUtf8 } from 'node:buffer';

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const NOT_TEXT = [
  ['504b0304', 'an Excel workbook or a zip archive'],
  ['d0cf11e0', 'an Excel workbook'],
  ['1f8b', 'compressed with gzip'],
  ['5047444d50', 'a pg_dump archive'],
  ['53514c69746520666f726d6174', 'a SQLite database'],
  ['fffe0000', 'in UTF-32'],
  ['0000feff', 'in UTF-32'],
] as const;

// Both are matched against bytes, read as Latin-1.
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** What Western European text seldom has: whole words outside ASCII, quotes inside a word, signs like ‰ and ³. */
const NOT_WESTERN =
  /[\x80-\xff]{4,}|\w[\x93-\x95]\w|[\x81-\x83\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d\xa4-\xa6\xb1-\xb3\xb6\xb9\xbc-\xbe]/g;

/**
 * Gives a file's text, with \n for every kind of line end. `requested` is the encoding of a file that has no byte-order
 * mark.
 */
export function decode(bytes: Buffer, requested?: string): { text: string; encoding: string } {
  const start = bytes.toString('hex', 0, 16);
  const kind = NOT_TEXT.find(([magic]) => start.startsWith(magic))?.[1];
  if (kind) throw new Error(`The file is ${kind}. Save the users as CSV or JSON in UTF-8.`);

  const decoder = decoderFor(MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? requested ?? guessEncoding(bytes));
  try {
    return { text: decoder.decode(bytes).replace(/\r\n?/g, '\n'), encoding: decoder.encoding };
  } catch {
    const line = lineOf(new TextDecoder(decoder.encoding).decode(bytes), /\ufffd/);
    throw new Error(`The text on line ${line} is not valid ${decoder.encoding}. Mend it, or export it again.`);
  }
}

function decoderFor(encoding: string) {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Error(`--encoding takes a name such as utf-8, windows-1251 or shift_jis, and not ${encoding}.`);
  }
}

function guessEncoding(bytes: Buffer): string {
  // A table starts with ASCII, of which UTF-16 makes every second byte zero.
  if (bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';

  // Any bytes are valid Windows-1252, so only a heuristic can keep names in another code page from being garbled.
  const latin1 = bytes.toString('latin1');
  const count = (pattern: RegExp) => latin1.length - latin1.replace(pattern, '').length;
  const tolerated = count(/[\x80-\xff]/g) / 5;
  if (count(UTF8_SEQUENCE) <= tolerated && count(NOT_WESTERN) <= tolerated) return 'windows-1252';
  throw new Error(
    `The text on line ${lineOf(bytes.toString(), /\ufffd/)} is not UTF-8, and the file does not look like Windows-1252. ` +
      'If it mixes encodings, mend that line. If not, name its encoding, as in --encoding windows-1251 or --encoding shift_jis.',
  );
}

function lineOf(text: string, pattern: RegExp): number {
  return text.slice(0, text.search(pattern)).split(/\r\n?|\n/).length;
}
